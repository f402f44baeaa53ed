<!-- @component Edits one yard for as long as it is mounted. Every committed edit is saved at once. -->
<script lang="ts">
  import { Download, FileUp, Plus, Trash } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { exportItems } from '../app/files.ts';
  import { history } from '../app/history.svelte.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { words as app } from '../app/words.ts';
  import SaveState from '../grid/SaveState.svelte';
  import Unsaved from '../grid/Unsaved.svelte';
  import { chooseFiles } from '../host/files.ts';
  import Holidays from '../timetable/Holidays.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import Screen from '../ui/Screen.svelte';
  import Clocks from './Clocks.svelte';
  import Closures from './Closures.svelte';
  import Codes from './Codes.svelte';
  import { yardDraft } from './draft.ts';
  import Leaving from './Leaving.svelte';
  import Rails from './Rails.svelte';
  import Rules from './Rules.svelte';
  import Stations from './Stations.svelte';
  import Times from './Times.svelte';
  import { words } from './words.ts';
  import Working from './Working.svelte';
  import YardImport from './YardImport.svelte';

  const { record, onnew }: { record: YardRecord; onnew: () => void } = $props();

  const { id } = untrack(() => record);

  let file = $state.raw<File>();
  let deleting = $state(false);

  const draft = yardDraft(() => record);

  const destinations = loaded(() => call('standing.destinations', { yardId: id }));
  const onpaste = (pasted: File): unknown => (file = pasted);

  async function chooseFile(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
  }

  async function remove(): Promise<void> {
    deleting = false;
    const label = words.deleted(record.yard.name);
    history.announce(label, await call('yards.delete', { id, version: record.version }));
  }
</script>

<Screen title={draft.value.name}>
  {#snippet details()}<SaveState {draft} />{/snippet}
  {#snippet actions()}
    <Button label={words.newYard} icon={Plus} onclick={onnew} />
    <Button label={words.import} icon={FileUp} onclick={chooseFile} />
    <Menu label={app.export} icon={Download} items={exportItems('yard', [id])} />
    <Button label={words.delete} icon={Trash} iconOnly look="danger" onclick={() => (deleting = true)} />
  {/snippet}

  <Unsaved {draft} />
  <div class="panels">
    <Rails {draft} known={destinations.value ?? []} {onpaste} />
    <div class="settings stack">
      <Working {draft} />
      <Times {draft} />
      <Closures {draft} />
      <Clocks {draft} />
      <Holidays {draft} />
      <Rules {draft} />
      <Leaving {draft} />
      <Stations {draft} {onpaste} />
      <Codes {draft} known={destinations.value ?? []} />
    </div>
  </div>
</Screen>

{#if file}<YardImport {file} into={draft} onclose={() => (file = undefined)} />{/if}
{#if deleting}
  <Dialog title={words.deleteTitle(draft.value.name)} onclose={() => (deleting = false)} onsubmit={remove}>
    <p>{words.deleteText}</p>
    {#snippet actions()}
      <Button label={app.cancel} onclick={() => (deleting = false)} />
      <Button label={words.delete} type="submit" look="danger" />
    {/snippet}
  </Dialog>
{/if}

<style>
  .panels {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 30rem;
    gap: 12px;
    min-height: 0;
  }
  .settings {
    min-width: 0;
    overflow: auto;
  }
  @media (width < 1280px) {
    .panels {
      flex: none;
      grid-template: 30rem auto / minmax(0, 1fr);
    }
  }
</style>
