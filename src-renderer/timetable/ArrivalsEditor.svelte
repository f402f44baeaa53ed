<!-- @component Edits the timetable of one yard's arrivals. Every committed edit is saved at once. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FileData } from '../../shared/api.ts';
  import type { ArrivalLine } from '../../shared/model/arrival.ts';
  import type { ReadOptions, TimetableReading } from '../../shared/model/reading.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { nameKey } from '../../shared/model/text.ts';
  import { call } from '../app/api.ts';
  import { language } from '../app/language.ts';
  import { showTime } from '../editor/times.ts';
  import { type Column, withValue } from '../grid/table.ts';
  import { optional } from '../grid/values.ts';
  import { yardDraft } from '../yards/draft.ts';
  import { calendarColumns } from './calendar-columns.ts';
  import { nameColumn, readLineTime } from './columns.ts';
  import LinesScreen from './LinesScreen.svelte';
  import { words } from './words.ts';

  const { record, sides }: { record: YardRecord; sides: Snippet } = $props();

  const draft = yardDraft(() => record);

  const lines = $derived(draft.value.arrivalLines ?? []);
  const columns: Column<ArrivalLine>[] = $derived([
    nameColumn(),
    {
      header: words.arrives,
      width: 11,
      show: ({ arrival }) => showTime(arrival, language()),
      write: (line, text) => withValue(line, 'arrival', optional(text, readLineTime)),
      lacks: ({ arrival }) => !arrival,
    },
    ...calendarColumns<ArrivalLine>(draft.value, ({ arrival }) => arrival),
  ]);

  /** A train that was reported late stays so under its new line. */
  async function read(file: FileData, options: ReadOptions): Promise<TimetableReading<ArrivalLine>> {
    const reading = await call('timetable.readArrivals', { file, options });
    const namesakes = Map.groupBy(lines, ({ name }) => nameKey(name));
    const entries = reading.entries.map((line) => {
      const late = namesakes.get(nameKey(line.name))?.flatMap(({ lateOn = {} }) => Object.entries(lateOn));
      return late?.length ? { ...line, lateOn: Object.fromEntries(late) } : line;
    });
    return { ...reading, entries };
  }
</script>

<LinesScreen
  title={words.arrivals}
  hint={words.arrivalsHint}
  {sides}
  {draft}
  {lines}
  blank={{ name: '' }}
  {columns}
  save={(changed) =>
    draft.edit(withValue(draft.value, 'arrivalLines', changed.length > 0 ? changed : undefined))}
  {read}
/>
