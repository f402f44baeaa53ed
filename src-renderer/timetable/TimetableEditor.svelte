<!-- @component Edits one yard's timetable for as long as it is mounted. Every committed edit is saved at once. -->
<script lang="ts">
  import { FileUp } from '@lucide/svelte';
  import { onMount, type Snippet, untrack } from 'svelte';
  import type { Timetable } from '../../shared/calls/shift.ts';
  import type { TimetableEntry } from '../../shared/model/departure.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { history } from '../app/history.svelte.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import { Draft } from '../grid/draft.svelte.ts';
  import SaveState from '../grid/SaveState.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import Unsaved from '../grid/Unsaved.svelte';
  import { chooseFiles } from '../host/files.ts';
  import { pastedFile } from '../import/files.ts';
  import Button from '../ui/Button.svelte';
  import Screen from '../ui/Screen.svelte';
  import { timetableColumns } from './columns.ts';
  import TimetableImport from './TimetableImport.svelte';
  import { words } from './words.ts';

  const { record, timetable, sides }: { record: YardRecord; timetable: Timetable; sides: Snippet } = $props();

  const yardId = untrack(() => record.id);

  let card: { focus(): void };
  let file = $state.raw<File>();

  const draft = new Draft(
    () => ({ version: timetable.version, value: timetable.entries }),
    async (entries, version) => {
      const saved = await call('timetable.save', { yardId, version, entries });
      history.record(words.changed, saved);
      return { version: saved.version, value: saved.entries };
    },
  );

  const met = loaded(() => call('standing.destinations', { yardId }));
  const known = $derived([
    ...new Set([...(met.value ?? []), ...draft.value.flatMap((entry) => entry.destinations)]),
  ]);

  const sheet = new Sheet<TimetableEntry>({
    columns: () => timetableColumns(record.yard, () => known),
    rows: () => draft.value,
    editor: {
      blank: { name: '', destinations: [] },
      prompt: () => words.newTrain,
      save: (entries) => draft.edit(entries),
      list: { is: hasHeader, paste: (text) => (file = pastedFile(text)) },
    },
  });

  async function chooseFile(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
  }

  onCommands({ import: chooseFile });
  onMount(() => card.focus());
</script>

<Screen title={words.timetable}>
  {#snippet details()}{@render sides()}<SaveState {draft} />{/snippet}
  {#snippet actions()}<Button label={words.import} icon={FileUp} onclick={chooseFile} />{/snippet}

  <Unsaved {draft} />
  <SheetCard
    {sheet}
    title={words.departures}
    summary={words.trains(sheet.rows.length)}
    hint={words.hint}
    bind:this={card}
  />
</Screen>

{#if file}<TimetableImport
    {file}
    read={(file, options) => call('timetable.read', { file, options })}
    into={sheet}
    label={words.departures}
    onclose={() => (file = undefined)}
  />{/if}
