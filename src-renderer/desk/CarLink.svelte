<!-- @component A wagon's code and number, which picks it out. -->
<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import type { CarNumber } from '../../shared/model/plan.ts';
  import Chip from '../drawing/Chip.svelte';
  import { getView } from './view.svelte.ts';

  const { number }: { number: CarNumber } = $props();
  const view = getView();
  const { id, destination } = $derived(view.context.carOf(number));
</script>

<button type="button" onclick={() => (view.chosen = { car: number })}>
  <Chip {destination} />
  {formatCarId(id)}
</button>

<style>
  button {
    min-height: 24px;
    margin-right: 10px;
    padding: 0;
    border: 0;
    background: none;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    color: var(--accent);
  }
</style>
