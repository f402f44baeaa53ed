<!-- @component Edits the timetable of one yard's arrivals. Every committed edit is saved at once. -->
<script lang="ts">
  import { FileUp } from '@lucide/svelte';
  import { onMount, type Snippet } from 'svelte';
  import type { FileData } from '../../shared/api.ts';
  import type { ArrivalLine } from '../../shared/model/arrival.ts';
  import type { ReadOptions, TimetableReading } from '../../shared/model/reading.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { nameKey } from '../../shared/model/text.ts';
  import { call } from '../app/api.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { language } from '../app/language.ts';
  import { showTime } from '../editor/times.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import SaveState from '../grid/SaveState.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { withValue } from '../grid/table.ts';
  import Unsaved from '../grid/Unsaved.svelte';
  import { optional } from '../grid/values.ts';
  import { chooseFiles } from '../host/files.ts';
  import { pastedFile } from '../import/files.ts';
  import Button from '../ui/Button.svelte';
  import Screen from '../ui/Screen.svelte';
  import { yardDraft } from '../yards/draft.ts';
  import { calendarColumns } from './calendar-columns.ts';
  import { nameColumn, readLineTime } from './columns.ts';
  import TimetableImport from './TimetableImport.svelte';
  import { words } from './words.ts';

  const { record, sides }: { record: YardRecord; sides: Snippet } = $props();

  let card: { focus(): void };
  let file = $state.raw<File>();

  const draft = yardDraft(() => record);

  const sheet = new Sheet<ArrivalLine>({
    columns: () => [
      nameColumn(),
      {
        header: words.arrives,
        width: 11,
        show: ({ arrival }) => showTime(arrival, language()),
        write: (line, text) => withValue(line, 'arrival', optional(text, readLineTime)),
        lacks: ({ arrival }) => !arrival,
      },
      ...calendarColumns<ArrivalLine>(draft.value, ({ arrival }) => arrival),
    ],
    rows: () => draft.value.arrivalLines ?? [],
    editor: {
      blank: { name: '' },
      prompt: () => words.newTrain,
      save: (lines) =>
        draft.edit(withValue(draft.value, 'arrivalLines', lines.length > 0 ? lines : undefined)),
      list: { is: hasHeader, paste: (text) => (file = pastedFile(text)) },
    },
  });

  async function chooseFile(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
  }

  /** A train that was reported late stays so under its new line. */
  async function read(file: FileData, options: ReadOptions): Promise<TimetableReading<ArrivalLine>> {
    const reading = await call('timetable.readArrivals', { file, options });
    const namesakes = Map.groupBy(sheet.rows, ({ name }) => nameKey(name));
    const entries = reading.entries.map((line) => {
      const late = namesakes.get(nameKey(line.name))?.flatMap(({ lateOn = {} }) => Object.entries(lateOn));
      return late?.length ? { ...line, lateOn: Object.fromEntries(late) } : line;
    });
    return { ...reading, entries };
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
    title={words.arrivals}
    summary={words.trains(sheet.rows.length)}
    hint={words.arrivalsHint}
    bind:this={card}
  />
</Screen>

{#if file}<TimetableImport
    {file}
    {read}
    into={sheet}
    label={words.arrivals}
    onclose={() => (file = undefined)}
  />{/if}
