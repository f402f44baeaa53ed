<script lang="ts">
  import { blocksOf, lengthOf, type Plan } from '../../shared/model/plan.ts';
  import { sayLength } from '../app/language.ts';
  import Chip from '../drawing/Chip.svelte';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import { words } from './words.ts';

  const { plan }: { plan: Plan } = $props();
  const pointed = $derived(
    pointer.destination ?? plan.cars.find(({ id }) => id === pointer.carId)?.destination,
  );
</script>

<table onpointerleave={() => (pointer.destination = undefined)}>
  <caption>{words.destinations}</caption>
  <tbody>
    {#each blocksOf(plan) as { destination, cars } (destination)}
      <tr
        class={{ pointed: destination === pointed }}
        onpointerenter={() => (pointer.destination = destination)}
      >
        <th scope="row"><Chip {destination} /> {destination}</th>
        <td class="number">{cars.length}<span class="visually-hidden">{words.wagons}</span></td>
        <td class="number soft">{sayLength(lengthOf(plan, cars), 0)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  caption {
    padding-bottom: 4px;
    font-weight: 600;
    text-align: left;
  }
  th,
  td {
    position: relative;
    padding: 2px 4px;
    border: 0;
    font-weight: 400;
  }
  th {
    overflow-wrap: anywhere;
  }
  td {
    white-space: nowrap;
  }
  .pointed {
    background: var(--accent-soft);
  }
</style>
