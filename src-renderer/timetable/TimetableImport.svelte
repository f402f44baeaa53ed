<!-- @component The preview of a timetable's file. It replaces all trains, or only those of the same names. -->
<script lang="ts" generics="Line extends Calendar & { name: string }">
  import { untrack } from 'svelte';
  import type { FileData } from '../../shared/api.ts';
  import { type Calendar, dateOf } from '../../shared/model/calendar.ts';
  import type { ReadOptions, TimetableReading } from '../../shared/model/reading.ts';
  import { nameKey } from '../../shared/model/text.ts';
  import { present } from '../app/present.ts';
  import Choice from '../grid/Choice.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { FileReading } from '../import/file-reading.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Shown from '../import/Shown.svelte';
  import Understanding from '../import/Understanding.svelte';
  import { runningOn } from './handing-over.ts';
  import { words } from './words.ts';

  interface Props {
    file: File;
    read: (file: FileData, options: ReadOptions) => Promise<TimetableReading<Line>>;
    into: Sheet<Line>;
    label: string;
    onclose: () => void;
  }

  const { file, read, into, label, onclose }: Props = $props();

  const list = new FileReading<{ entries: Line[] }>(
    untrack(() => file),
    untrack(() => read),
    { entries: [] },
  );
  const { entries } = $derived(list.reading);
  const names = $derived(new Set(entries.map(({ name }) => nameKey(name))));
  const others = $derived(into.rows.filter(({ name }) => !names.has(nameKey(name))));
  const staying = $derived(runningOn(into.rows, entries, dateOf(present())));
  let keepsOthers = $state(true);

  const sheet = new Sheet({ columns: () => into.columns, rows: () => entries });

  async function store(): Promise<void> {
    await list.remember();
    into.editor?.save([...(keepsOthers ? others : []), ...staying, ...entries]);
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
    {#if others.length < into.rows.length}<p>{words.replaces(into.rows.length - others.length)}</p>{/if}
    {#if staying.length > 0}<p>{words.runOn(staying.length)}</p>{/if}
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
    <Shown {sheet} {label} />
  {/if}
</PreviewDialog>
