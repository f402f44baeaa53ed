<script lang="ts">
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import { cautionsFor } from '../../shared/orders/cautions.ts';
  import { wagons } from '../../shared/orders/moves.ts';
  import { reasonForMiss, SHEET_KINDS } from '../../shared/orders/shift.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import { go } from '../app/route.svelte.ts';
  import Chip from '../drawing/Chip.svelte';
  import CarLink from './CarLink.svelte';
  import Cautions from './Cautions.svelte';
  import DepartureState from './DepartureState.svelte';
  import Details from './Details.svelte';
  import LeaveDialog from './LeaveDialog.svelte';
  import { runsOf } from './scene.ts';
  import LeftAt from './time/LeftAt.svelte';
  import { words as timeWords } from './time/words.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { departure }: { departure: ShiftDeparture } = $props();
  const view = getView();

  const { name, state: stage, cars, toCome, missing, risks, breaches } = $derived(departure);
  const { carOf } = $derived(view.context);
  const runs = $derived(stage === 'open' || stage === 'made-up');
  let asking = $state(false);
  let timing = $state(false);
  /** A train without wagons can leave once its cut-off has passed. */
  const isEmpty = $derived(
    stage === 'open' &&
      cars.length === 0 &&
      departure.cutOff !== undefined &&
      departure.cutOff <= (view.shift.present ?? ''),
  );
</script>

{#snippet summary()}
  <DepartureState {departure} />
  {#if departure.departure}{sayTime(departure.departure)}{/if}
  {#if departure.due}<span class="soft">({timeWords.due(sayClock(departure.due))})</span>{/if}
  {#if departure.leftAt}· {timeWords.left(sayClock(departure.leftAt))}{/if}
{/snippet}

{#snippet blocks()}
  {#each runsOf(cars, (car) => carOf(car).destination) as { key, cars: block }, index (index)}
    {@const coming = block.filter((car) => toCome.includes(car)).length}
    <p>
      <Chip destination={key} />
      {key}: {say(wagons(block.length))}
      {#if coming}<span class="soft">({words.stillToCome(coming)})</span>{/if}
    </p>
  {:else}
    <p class="soft">{words.none}</p>
  {/each}
{/snippet}

{#snippet misses()}
  {#each Map.groupBy(missing, (miss) => say(reasonForMiss(miss))) as [reason, alike] (reason)}
    <p><b>{reason}</b></p>
    {#each alike as { car } (car)}<CarLink number={car} />{/each}
  {:else}
    <p class="soft">{words.none}</p>
  {/each}
{/snippet}

{#snippet cautions()}<Cautions cautions={[...risks, ...cautionsFor(cars.map(carOf))]} />{/snippet}

<Details
  title={words.train(name)}
  {summary}
  actions={[
    cars.length > 0 && {
      label: say(SHEET_KINDS['wagon-list']),
      run: () => go({ screen: 'sheets', sheets: [{ kind: 'wagon-list', departure: name }] }),
    },
    stage === 'made-up' &&
      breaches.length === 0 && { label: words.leave, run: () => view.dispatch.leave(name) },
    (stage === 'left' || isEmpty || (stage === 'made-up' && breaches.length === 0)) && {
      label: timeWords.leftAt,
      run: () => (timing = true),
    },
    runs && breaches.length > 0 && { label: words.leaveAnyway, run: () => (asking = true) },
    stage === 'cancelled' && {
      label: words.runsAfterAll,
      run: () => (view.reporting = { kind: 'late', departure: name }),
    },
    stage === 'left' && { label: words.hasNotLeft, run: () => view.dispatch.leave(name, false) },
    runs && { label: words.isLate, run: () => (view.reporting = { kind: 'late', departure: name }) },
    runs && {
      label: words.isCancelled,
      run: () => view.dispatch.report({ kind: 'departure-cancelled', name }),
    },
  ]}
  columns={[
    { heading: words.fromFront, content: blocks },
    { heading: words.missing, content: misses },
    { heading: words.cautions, content: cautions },
  ]}
/>

{#if timing}<LeftAt {departure} onclose={() => (timing = false)} />{/if}
{#if asking}
  <LeaveDialog
    {name}
    {breaches}
    onleave={() => view.dispatch.leave(name, true, { despiteBreaches: true })}
    onclose={() => (asking = false)}
  />
{/if}
