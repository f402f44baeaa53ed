<!-- @component The wagons of a departure of some day, from the front. `pointAt` is the wagon that was looked for. -->
<script lang="ts">
  import { Download, Printer } from '@lucide/svelte';
  import type { PastDay } from '../../shared/calls/past.ts';
  import { formatCarId } from '../../shared/model/car.ts';
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import { cautionsOf } from '../../shared/orders/cautions.ts';
  import { reasonForMiss } from '../../shared/orders/shift.ts';
  import { say } from '../app/language.ts';
  import { words as common } from '../app/words.ts';
  import { departureExports } from '../departure/exports.ts';
  import Chip from '../drawing/Chip.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Menu from '../ui/Menu.svelte';
  import { words } from './words.ts';

  interface Props {
    yardId: number;
    departure: ShiftDeparture;
    cars: PastDay['cars'];
    pointAt?: number;
    onprint: () => void;
  }

  const { yardId, departure, cars, pointAt, onprint }: Props = $props();
</script>

{#snippet row(number: number, place: string, remark: string)}
  {@const { id, destination } = cars[number]}
  <tr
    aria-current={number === pointAt}
    {@attach (row) => void (number === pointAt && row.scrollIntoView({ block: 'nearest' }))}
  >
    <td class="number">{place}</td>
    <th scope="row">{formatCarId(id)}</th>
    <td><Chip {destination} /> {destination}</td>
    <td class="remark">{remark}</td>
  </tr>
{/snippet}

<header class="row">
  <h2>{words.wagonsOf(departure.name)}</h2>
  {#if departure.cars.length > 0}<Button small icon={Printer} label={words.printList} onclick={onprint} />
    <Menu small icon={Download} label={common.export} items={departureExports(yardId, departure)} />
  {/if}
</header>
{#each departure.breaches as { text } (text.en)}<Callout tone="bad">{say(text)}</Callout>{/each}
<table aria-label={words.wagonsOf(departure.name)}>
  <thead>
    <tr>
      <th class="number">{words.position}</th>
      <th>{words.wagon}</th>
      <th>{words.destination}</th>
      <th>{words.cautions}</th>
    </tr>
  </thead>
  <tbody>
    {#each departure.cars as number, index (number)}
      {@render row(number, String(index + 1), cautionsOf(cars[number]).map(say).join(' · '))}
    {/each}
    {#if departure.missing.length > 0}<tr><th colspan="4">{words.missedBy}</th></tr>{/if}
    {#each departure.missing as miss, index (index)}{@render row(
        miss.car,
        '–',
        say(reasonForMiss(miss)),
      )}{/each}
  </tbody>
</table>

<style>
  header {
    justify-content: space-between;
    padding: 8px 12px;
  }
  th,
  td {
    padding-block: 3px;
    white-space: nowrap;
  }
  .remark {
    width: 100%;
    white-space: normal;
  }
  [aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
