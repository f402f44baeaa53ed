<!-- @component The preview of a timetable's file. It replaces all trains, or only those of the same names. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { TimetableEntry } from '../../shared/model/departure.ts';
  import { nameKey } from '../../shared/model/text.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { call } from '../app/api.ts';
  import Choice from '../grid/Choice.svelte';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { FileReading } from '../import/file-reading.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Shown from '../import/Shown.svelte';
  import Understanding from '../import/Understanding.svelte';
  import { timetableColumns } from './columns.ts';
  import { words } from './words.ts';

  interface Props {
    file: File;
    yard: Yard;
    into: Draft<TimetableEntry[]>;
    onclose: () => void;
  }

  const { file, yard, into, onclose }: Props = $props();

  const list = new FileReading<{ entries: TimetableEntry[] }>(
    untrack(() => file),
    (file, options) => call('timetable.read', { file, options }),
    { entries: [] },
  );
  const { entries } = $derived(list.reading);
  const names = $derived(new Set(entries.map(({ name }) => nameKey(name))));
  const others = $derived(into.value.filter(({ name }) => !names.has(nameKey(name))));
  let keepsOthers = $state(true);

  const sheet = new Sheet({ columns: () => timetableColumns(yard), rows: () => entries });

  async function store(): Promise<void> {
    await list.remember();
    into.edit([...(keepsOthers ? others : []), ...entries]);
    onclose();
  }
</script>

<PreviewDialog
  title={words.importTitle(file.name)}
  action={words.take(entries.length)}
  width="1300px"
  busy={list.busy}
  ready={list.isSound && entries.length > 0}
  onsubmit={store}
  {onclose}
>
  <Understanding {list} choosesColumns={false} />
  {#if entries.length > 0}
    {#if others.length < into.value.length}<p>{words.replaces(into.value.length - others.length)}</p>{/if}
    {#if others.length > 0}
      <Choice
        label={words.others(others.length)}
        value={keepsOthers}
        options={[
          [true, words.keep],
          [false, words.remove],
        ]}
        onchange={(keeps) => (keepsOthers = keeps)}
      />
    {/if}
    <Shown {sheet} label={words.departures} />
  {/if}
</PreviewDialog>
