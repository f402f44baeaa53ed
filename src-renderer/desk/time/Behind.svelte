<!-- @component Says by how much a piece of work is behind, if it is. -->
<script lang="ts">
  import type { Work } from '../../../shared/model/shift.ts';
  import { duration } from '../../../shared/orders/times.ts';
  import { minutesBehind } from '../../../shared/shift/progress.ts';
  import Badge from '../../ui/Badge.svelte';
  import { getView } from '../view.svelte.ts';
  import { words } from './words.ts';

  const { work }: { work: Work } = $props();
  const view = getView();

  const { present, yard } = $derived(view.shift);
  const minutes = $derived(present ? minutesBehind(work, present, yard) : 0);
</script>

{#if minutes > 0}<Badge tone="warn" label={words.behind(duration(minutes))} />{/if}
