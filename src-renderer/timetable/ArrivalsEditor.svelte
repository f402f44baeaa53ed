<!-- @component Edits the timetable of one yard's arrivals. Every committed edit is saved at once. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { ArrivalLine } from '../../shared/model/arrival.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { language } from '../app/language.ts';
  import { showTime } from '../editor/times.ts';
  import SaveState from '../grid/SaveState.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { withValue } from '../grid/table.ts';
  import Unsaved from '../grid/Unsaved.svelte';
  import { optional } from '../grid/values.ts';
  import Screen from '../ui/Screen.svelte';
  import { yardDraft } from '../yards/draft.ts';
  import { calendarColumns } from './calendar-columns.ts';
  import { nameColumn, readLineTime } from './columns.ts';
  import { words } from './words.ts';

  const { record, sides }: { record: YardRecord; sides: Snippet } = $props();

  let card: { focus(): void };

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
    },
  });

  onMount(() => card.focus());
</script>

<Screen title={words.timetable}>
  {#snippet details()}{@render sides()}<SaveState {draft} />{/snippet}

  <Unsaved {draft} />
  <SheetCard
    {sheet}
    title={words.arrivals}
    summary={words.trains(sheet.rows.length)}
    hint={words.arrivalsHint}
    bind:this={card}
  />
</Screen>
