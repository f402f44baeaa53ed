<!-- @component Who is on duty, and what the next shift is to know. What is typed is kept when it closes. -->
<script lang="ts">
  import type { HandoverNote } from '../../shared/model/handover.ts';
  import { call } from '../app/api.ts';
  import { say, sayClock } from '../app/language.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { go } from '../app/route.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { words } from './words.ts';

  const { yardId, onclose }: { yardId: number; onclose: () => void } = $props();

  const stored = loaded(() => call('handover.get', { yardId }));
  const typed = $state<Partial<HandoverNote>>({});
  const valueOf = (key: keyof HandoverNote): string => typed[key] ?? stored.value?.current[key] ?? '';
  const note = $derived({
    onDuty: valueOf('onDuty'),
    relievedBy: valueOf('relievedBy'),
    text: valueOf('text'),
  });

  async function keep(): Promise<void> {
    try {
      if (Object.keys(typed).length > 0) await call('handover.save', { yardId, note });
    } finally {
      onclose();
    }
  }

  async function finish(): Promise<void> {
    await call('handover.finish', { yardId, note });
    onclose();
    go({ screen: 'sheets', sheets: [{ kind: 'handover' }] });
  }
</script>

<Dialog title={words.handover} width="620px" onclose={keep}>
  {#if stored.error}<Callout tone="bad">{say(stored.error)}</Callout>{/if}
  {#if stored.value}
    {@const { current, last } = stored.value}
    {#if last?.until && last.text}
      <Callout><b>{words.lastNote(last.onDuty, sayClock(last.until))}</b> <span>{last.text}</span></Callout>
    {/if}
    <p class="soft">{words.since(sayClock(current.from), current.reports.length)}</p>
    <div class="names">
      {#each ['onDuty', 'relievedBy'] as const as key (key)}
        <Field label={words[key]}>
          <input maxlength="200" bind:value={() => note[key], (name) => (typed[key] = name)} />
        </Field>
      {/each}
    </div>
    <Field label={words.text}>
      <textarea rows="7" maxlength="10000" bind:value={() => note.text, (text) => (typed.text = text)}
      ></textarea>
    </Field>
  {/if}
  {#snippet actions()}
    <Button type="submit" label={words.keep} />
    <Button look="primary" label={words.finish} disabled={!stored.value} onclick={finish} />
  {/snippet}
</Dialog>

<style>
  .names {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
  span {
    white-space: pre-line;
  }
</style>
