<!-- @component Offers the wagon lists that wait in the inbox folder. Nothing is stored without the usual preview. -->
<script lang="ts">
  import { Inbox } from '@lucide/svelte';
  import type { Output } from '../../shared/api.ts';
  import type { InboxFile } from '../../shared/calls/reading.ts';
  import type { Text } from '../../shared/model/text.ts';
  import { timeOfMoment } from '../../shared/model/zone.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { bytesOf } from '../app/files.ts';
  import { say, sayClock } from '../app/language.ts';
  import { textOf } from '../app/notices.svelte.ts';
  import { words as common } from '../app/words.ts';
  import ImportDialog from '../import/ImportDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { words } from './words.ts';

  const { yardId }: { yardId: number } = $props();

  /** A folder on a network share tells of no changes, so it is asked. */
  const LOOK_MS = 3000;

  let inbox = $state.raw<Output<'inbox.list'>>({ folder: '', files: [] });
  let fault = $state.raw<Text>();
  let failure = $state.raw<Text>();
  let open = $state(false);
  let importing = $state.raw<{ offered: InboxFile[]; files: File[] }>();

  const count = $derived(inbox.files.length);

  async function look(): Promise<void> {
    fault = await call('inbox.list').then((answer) => void (inbox = answer), textOf);
  }

  $effect(() => {
    void look();
    const timer = setInterval(look, LOOK_MS);
    return () => clearInterval(timer);
  });

  /** A notice would lie behind the dialog. */
  async function inDialog(work: Promise<unknown>): Promise<void> {
    failure = await work.then(() => undefined, textOf);
  }

  async function preview(offered: InboxFile[]): Promise<void> {
    const contents = await Promise.all(offered.map((file) => call('inbox.get', file)));
    open = false;
    importing = { offered, files: contents.map((file) => new File([bytesOf(file)], file.name)) };
  }

  const putAway = (files: InboxFile[]): Promise<unknown> =>
    Promise.all(files.map((file) => call('inbox.putAway', file))).finally(look);
</script>

<Button
  icon={Inbox}
  iconOnly={count === 0}
  look={count > 0 ? 'primary' : fault ? 'danger' : 'quiet'}
  label={count > 0 ? String(count) : words.inbox}
  title={count > 0 ? words.waiting(count) : words.inbox}
  aria-label={count > 0 ? words.waiting(count) : words.inbox}
  onclick={() => ([open, failure] = [true, undefined])}
/>

{#if open}
  {@const trouble = fault ?? failure}
  <Dialog
    title={words.inbox}
    width="640px"
    onclose={() => (open = false)}
    onsubmit={() => inDialog(preview(inbox.files))}
  >
    <p>{words.where}<br /><code>{inbox.folder}</code></p>
    {#if trouble}<Callout tone="bad">{say(trouble)}</Callout>{/if}
    {#each inbox.files as file (file.name)}
      <div class="row">
        <b>{file.name}</b>
        <span class="soft">{sayClock(timeOfMoment(new Date(file.changedMs), desk.yard?.yard ?? {}))}</span>
        <Button
          small
          label={words.putAside}
          aria-label="{words.putAside}: {file.name}"
          onclick={() => inDialog(putAway([file]))}
        />
      </div>
    {:else}
      <p>{words.empty}</p>
    {/each}
    <p class="soft">{words.afterwards}</p>
    {#snippet actions()}
      <Button label={common.close} onclick={() => (open = false)} />
      {#if count > 0}<Button type="submit" look="primary" label={words.import(count)} />{/if}
    {/snippet}
  </Dialog>
{:else if importing}
  {@const { offered, files } = importing}
  <ImportDialog
    {files}
    {yardId}
    onstored={(_trains, _ids, names) => putAway(offered.filter(({ name }) => names.includes(name)))}
    onclose={() => (importing = undefined)}
  />
{/if}

<style>
  b,
  code {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
