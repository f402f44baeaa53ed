<script lang="ts" generics="Row">
  import { Square, SquareCheck, TriangleAlert } from '@lucide/svelte';
  import Badge from '../ui/Badge.svelte';
  import type { Column } from './table.ts';
  import { words } from './words.ts';

  const { column, row }: { column: Column<Row>; row: Row } = $props();

  const text = $derived(column.show(row));
  const aside = $derived(column.aside?.(row));
  const warning = $derived(column.warn?.(row));
</script>

{#if column.look === 'flag'}
  {@const Box = text ? SquareCheck : Square}
  <span class={['flag', { soft: !text }]} role="img" aria-label={text || words.no} data-flag>
    <Box size={16} aria-hidden="true" />
  </span>
{:else if column.lacks?.(row)}
  <Badge tone="warn" label={words.missing} />
{:else}
  <span class="text" title={text.length > column.width ? text : undefined}>
    {text}
    {#if aside}<span class="soft">{aside}</span>{/if}
  </span>
{/if}
{#if warning}
  <span class="warning" role="img" aria-label={warning} title={warning}>
    <TriangleAlert size={15} aria-hidden="true" />
  </span>
{/if}

<style>
  .text {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .flag {
    display: flex;
    cursor: pointer;
  }
  .flag:not(.soft) {
    color: var(--bad);
  }
  .warning {
    display: flex;
    color: var(--warn);
  }
</style>
