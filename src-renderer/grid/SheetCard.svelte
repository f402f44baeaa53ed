<!-- @component A grid with its tools above, and below it what there is to say about the cell at the cursor. -->
<script lang="ts" generics="Row">
  import {
    ArrowDown,
    ArrowDownFromLine,
    ArrowUp,
    BetweenHorizontalStart,
    type LucideIcon,
    Trash,
    TriangleAlert,
  } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Grid from './Grid.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    sheet: Sheet<Row>;
    title: string;
    summary?: string;
    /** Shown at the foot while there is nothing more urgent. */
    hint: string;
    tools?: Snippet;
  }

  const { sheet, title, summary, hint, tools }: Props = $props();

  let grid: { focus(): void };

  const none = $derived(sheet.filledRows.length === 0);
  const warned = $derived(
    sheet.slots.flatMap((slot, row) => {
      const column = slot ? sheet.columns.findIndex(({ warn }) => warn?.(slot)) : -1;
      return column < 0 ? [] : { row, column };
    }),
  );
  const warning = $derived.by(() => {
    const slot = sheet.slots[sheet.cursor.row];
    const { columns } = sheet;
    return slot && [columns[sheet.cursor.column], ...columns].map(({ warn }) => warn?.(slot)).find(Boolean);
  });

  export function focus(): void {
    grid.focus();
  }

  function use(tool: () => void): void {
    if (!sheet.commit()) return;
    tool();
    grid.focus();
  }

  const nextWarning = (): void => sheet.goTo(warned.find(({ row }) => row > sheet.cursor.row) ?? warned[0]);
</script>

{#snippet tool(label: string, icon: LucideIcon, action: () => void, disabled: boolean)}
  <Button {label} {icon} {disabled} iconOnly look="quiet" onclick={() => use(action)} />
{/snippet}

<section class="card">
  <header class="row">
    <h2>{title}</h2>
    <p class="soft">{summary}</p>
    {@render tools?.()}
    {#if sheet.editor}<div class="tools">
        {@render tool(words.insert, BetweenHorizontalStart, () => sheet.insert(), false)}
        {@render tool(words.moveUp, ArrowUp, () => sheet.move(-1), !sheet.canMove(-1))}
        {@render tool(words.moveDown, ArrowDown, () => sheet.move(1), !sheet.canMove(1))}
        {@render tool(words.fillDown, ArrowDownFromLine, () => sheet.fillDown(), none)}
        {@render tool(words.remove, Trash, () => sheet.remove(), none)}
      </div>{/if}
  </header>
  <Grid {sheet} label={title} bind:this={grid} />
  <footer>
    <div class="message">
      {#if sheet.reason}
        <Callout tone="bad">{sheet.reason}</Callout>
      {:else if sheet.filledRows.length > 1}
        <p class="soft">{words.selected(sheet.filledRows.length)}</p>
      {:else if warning}
        <Callout tone="warn">{warning}</Callout>
      {:else}
        <p class="soft">{hint}</p>
      {/if}
    </div>
    {#if warned.length}
      <Button
        label={words.warnings(warned.length)}
        title={words.nextWarning}
        icon={TriangleAlert}
        look="quiet"
        style="color: var(--warn)"
        onclick={() => use(nextWarning)}
      />
    {/if}
  </footer>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 17rem;
  }
  header {
    min-height: 43px;
    padding: 5px 6px 5px 12px;
    border-bottom: 1px solid var(--line);
  }
  header p {
    flex: 1;
    white-space: nowrap;
  }
  .tools {
    display: flex;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 45px;
    padding: 3px 4px;
    border-top: 1px solid var(--line);
  }
  .message {
    flex: 1;
  }
  .message p {
    padding: 0 8px;
  }
</style>
