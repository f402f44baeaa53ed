<!-- @component A dense table of trains, scrolled to the first that still needs work. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** With `close`, its many columns are set closer. */
  const { label, close, children }: { label: string; close?: boolean; children: Snippet } = $props();

  function showFirstOpen(card: HTMLElement): void {
    const row = card.querySelector<HTMLElement>('tbody tr:not(.soft)');
    if (row) card.scrollTop = row.offsetTop - 2 * row.offsetHeight;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class={['card', { close }]} tabindex="0" {@attach showFirstOpen}>
  <table aria-label={label}>{@render children()}</table>
</div>

<style>
  div {
    overflow: auto;
    font-size: 0.93rem;
  }
  div :global(:is(th, td)) {
    height: 27px;
    padding: 0 5px;
    white-space: nowrap;
  }
  .close :global(:is(th, td)) {
    padding: 0 3px;
  }
  div.card :global(:is(th, td):first-child) {
    padding-left: 12px;
  }
  div :global(thead th:first-child) {
    color: var(--ink);
    font-size: 1rem;
    font-weight: 600;
  }
  div :global(tbody th) {
    font-weight: 600;
  }
</style>
