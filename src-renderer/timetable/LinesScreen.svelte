<!-- @component The lines of a timetable, of departures or of arrivals, to edit and to import. -->
<script lang="ts" generics="Line extends Calendar & { name: string }, Value">
  import { FileUp } from '@lucide/svelte';
  import { onMount, type Snippet, untrack } from 'svelte';
  import type { FileData } from '../../shared/api.ts';
  import type { Calendar } from '../../shared/model/calendar.ts';
  import type { ReadOptions, TimetableReading } from '../../shared/model/reading.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import SaveState from '../grid/SaveState.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import type { Column } from '../grid/table.ts';
  import Unsaved from '../grid/Unsaved.svelte';
  import { chooseFiles } from '../host/files.ts';
  import { pastedFile } from '../import/files.ts';
  import Button from '../ui/Button.svelte';
  import Screen from '../ui/Screen.svelte';
  import TimetableImport from './TimetableImport.svelte';
  import { words } from './words.ts';

  interface Props {
    title: string;
    hint: string;
    /** The choice between departures and arrivals. */
    sides: Snippet;
    /** What the lines are saved in. */
    draft: Draft<Value>;
    lines: Line[];
    blank: Line;
    columns: Column<Line>[];
    save: (lines: Line[]) => void;
    read: (file: FileData, options: ReadOptions) => Promise<TimetableReading<Line>>;
  }

  const { title, hint, sides, draft, lines, blank, columns, save, read }: Props = $props();

  let card: { focus(): void };
  let file = $state.raw<File>();

  const sheet = new Sheet<Line>({
    columns: () => columns,
    rows: () => lines,
    editor: {
      blank: untrack(() => blank),
      prompt: () => words.newTrain,
      save: (changed) => save(changed),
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
  <SheetCard {sheet} {title} summary={words.trains(lines.length)} {hint} bind:this={card} />
</Screen>

{#if file}
  <TimetableImport {file} {read} into={sheet} label={title} onclose={() => (file = undefined)} />
{/if}
