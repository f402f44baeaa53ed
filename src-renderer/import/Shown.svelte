<!-- @component A grid in a dialog, as high as its rows or as the window allows. -->
<script lang="ts" generics="Row">
  import Grid from '../grid/Grid.svelte';
  import type { Sheet } from '../grid/sheet.svelte.ts';

  const { sheet, label }: { sheet: Sheet<Row>; label: string } = $props();
</script>

<div class="card" style:--rows={sheet.rows.length}><Grid {sheet} {label} /></div>

<style>
  div {
    display: flex;
    flex-direction: column;
    height: clamp(7rem, var(--rows) * 28px + 46px, max(12rem, 100vh - 31rem));
    overflow: hidden;
  }
</style>
