<!-- @component A sheet's cells. Only the rows in view are drawn, and the one with the cursor. -->
<script lang="ts" generics="Row">
  import { flushSync } from 'svelte';
  import { beforeLeaving } from '../app/leaving.svelte.ts';
  import CellEditor from './CellEditor.svelte';
  import CellValue from './CellValue.svelte';
  import { clipboardOf } from './clipboard.ts';
  import { keyboardOf } from './keys.ts';
  import { pointerOf } from './pointer.ts';
  import { between } from './selection.ts';
  import type { Sheet } from './sheet.svelte.ts';
  import { words } from './words.ts';

  const ROW_PX = 28;
  const SPARE_ROWS = 6;
  const MOST_STRETCH = 1.8;

  const { sheet, label }: { sheet: Sheet<Row>; label: string } = $props();
  const id = $props.id();

  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);

  const { columns, editor } = $derived(sheet);
  const { cursor, slots } = $derived(sheet);
  const typing = $derived(sheet.typed !== undefined);
  const onkeydown = $derived(keyboardOf(sheet));
  const pointer = $derived(pointerOf(sheet));
  const clipboard = $derived(clipboardOf(sheet, () => document.activeElement === grid));

  const drawn = $derived.by(() => {
    const first = Math.floor(scrollTop / ROW_PX) - SPARE_ROWS;
    const rows = between(first, first + Math.ceil(height / ROW_PX) + 2 * SPARE_ROWS);
    if (cursor.row < first) rows.unshift(cursor.row);
    else if (!rows.includes(cursor.row)) rows.push(cursor.row);
    return rows.filter((row) => row >= 0 && row < slots.length);
  });
  const cursorId = $derived(`${id}-${cursor.row}-${cursor.column}`);

  export function focus(): void {
    grid.focus();
  }

  $effect(() => {
    void typing;
    const cell = document.getElementById(cursorId);
    if (grid.contains(document.activeElement)) cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  function onfocusout({ relatedTarget }: FocusEvent): void {
    // A window that loses the focus gives it back to the same field, half a word later.
    if (document.hasFocus() && !grid.contains(relatedTarget as Node | null)) sheet.commit();
  }

  beforeLeaving(() => sheet.commit());

  /** The field would take the focus with it when it closes. */
  $effect.pre(() => {
    if (!typing && grid?.contains(document.activeElement)) grid.focus({ preventScroll: true });
  });
</script>

<svelte:document
  oncopycapture={clipboard.copy}
  oncutcapture={clipboard.cut}
  onpastecapture={clipboard.paste}
/>

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-readonly={!editor}
  aria-multiselectable="true"
  aria-rowcount={slots.length + 1}
  aria-activedescendant={slots.length ? cursorId : undefined}
  style:--row="{ROW_PX}px"
  style:--columns={columns.map(({ width }) => `minmax(${width}rem, ${width * MOST_STRETCH}rem)`).join(' ')}
  style:--width="{columns.reduce((sum, { width }) => sum + width, 0)}rem"
  style:--gutter="{Math.max(3, String(slots.length).length) + 2.5}ch"
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = grid.scrollTop)}
  onkeydown={(event) => flushSync(() => onkeydown(event))}
  {onfocusout}
  {...pointer}
>
  <div class="head" role="row" aria-rowindex="1">
    <div role="columnheader" class="number">{words.position}</div>
    {#each columns as { header, look }, column (column)}
      <div role="columnheader" class={look} data-column={column}>{header}</div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{slots.length * ROW_PX}px">
    {#each drawn as row (row)}
      {@const slot = slots[row]}
      {@const selected = sheet.selectedRows.has(row)}
      <div role="row" aria-rowindex={row + 2} class:selected style:top="{row * ROW_PX}px">
        <div role="rowheader" class="number" data-row={row}>{slot ? row + 1 : '+'}</div>
        {#each columns as definition, column (column)}
          {@const current = row === cursor.row && column === cursor.column}
          <div
            id="{id}-{row}-{column}"
            role="gridcell"
            aria-selected={selected && sheet.selectedColumns.includes(column)}
            class={[definition.look, { current }]}
            data-row={row}
            data-column={column}
          >
            {#if current && typing}
              <CellEditor {sheet} upwards={row * ROW_PX - scrollTop > height / 2} />
            {:else if slot}
              <CellValue column={definition} row={slot} />
            {:else if column === 0}
              <span class="soft">{editor?.prompt()}</span>
            {/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .grid {
    flex: 1 1 0;
    min-height: calc(3 * var(--row));
    overflow: auto;
    isolation: isolate;
    outline: none;
    scroll-padding: var(--row) 0 0 var(--gutter);
    user-select: none;
    cursor: default;
  }
  .head,
  .body {
    min-width: calc(var(--width) + var(--gutter));
  }
  .body {
    position: relative;
    font-variant-numeric: tabular-nums;
  }
  [role='row'] {
    position: absolute;
    display: grid;
    grid-template-columns: var(--gutter) var(--columns);
    width: 100%;
    height: var(--row);
  }
  [role='row'] > div {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
    padding: 0 8px;
    border-right: 1px solid color-mix(in srgb, var(--line) 55%, transparent);
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }
  [role='row'].head {
    position: sticky;
    z-index: 3;
    top: 0;
    background: var(--sunken);
    font-weight: 550;
  }
  [role='columnheader'],
  [role='rowheader'] {
    color: var(--ink-soft);
    font-size: 0.86rem;
  }
  .number {
    justify-content: end;
    text-align: right;
  }
  .flag {
    justify-content: center;
  }
  .selected [role='rowheader'],
  [aria-readonly='true'] .selected,
  [aria-selected='true'] {
    background: var(--sunken);
  }
  .grid:focus-within [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .grid:focus .current {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
