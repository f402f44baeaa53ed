<script lang="ts">
  import { Download } from '@lucide/svelte';
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import { cautionsFor } from '../../shared/orders/cautions.ts';
  import { wagons } from '../../shared/orders/moves.ts';
  import { reasonForMiss, SHEET_KINDS } from '../../shared/orders/shift.ts';
  import { UNREADY } from '../../shared/rules/brake-checks.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import { go } from '../app/route.svelte.ts';
  import { present } from '../app/present.ts';
  import { words as common } from '../app/words.ts';
  import { departureExports } from '../departure/exports.ts';
  import { awaitsInspection, reportReady, takeBackReady } from '../departure/ready.ts';
  import { words as leaving } from '../departure/words.ts';
  import Chip from '../drawing/Chip.svelte';
  import { doneBy } from '../editor/times.ts';
  import Menu from '../ui/Menu.svelte';
  import CarLink from './CarLink.svelte';
  import Cautions from './Cautions.svelte';
  import DepartureState from './DepartureState.svelte';
  import Details from './Details.svelte';
  import { words as flatWords } from './flat/words.ts';
  import LeaveDialog from './LeaveDialog.svelte';
  import { runsOf } from './scene.ts';
  import LeftAt from './time/LeftAt.svelte';
  import TimeDialog from './time/TimeDialog.svelte';
  import { words as timeWords } from './time/words.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { departure }: { departure: ShiftDeparture } = $props();
  const view = getView();

  const {
    name,
    state: stage,
    cars,
    toCome,
    missing,
    risks,
    inspectedAt,
    brakePercent,
    minBrakePercent,
    maxKmh,
  } = $derived(departure);
  const { yardId } = view.dispatch;
  const breaches = $derived([
    ...departure.breaches,
    ...(awaitsInspection(departure, view.shift.yard) ? [UNREADY] : []),
  ]);
  const mayBeReady = $derived(
    view.shift.yard.readyToLeave && stage === 'made-up' && departure.breaches.length === 0,
  );
  const { carOf } = $derived(view.context);
  const runs = $derived(stage === 'open' || stage === 'made-up');
  let asking = $state(false);
  let timing = $state(false);
  let inspecting = $state(false);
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
  {#if inspectedAt && stage !== 'left'}· {leaving.readySince(sayClock(inspectedAt))}{/if}
  {#if departure.leftAt}· {timeWords.left(sayClock(departure.leftAt))}{/if}
{/snippet}

{#snippet exports()}
  {#if cars.length > 0}<Menu
      small
      iconOnly
      icon={Download}
      label={common.export}
      items={departureExports(yardId, departure)}
    />{/if}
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
  {#if brakePercent ?? minBrakePercent}<p>
      {leaving.brakeSummary(String(brakePercent ?? '?'), minBrakePercent)}
    </p>{/if}
  {#if maxKmh}<p>{leaving.lowestSpeed(maxKmh)}</p>{/if}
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
  menu={exports}
  actions={[
    ...(['wagon-list', 'brake-sheet'] as const).map(
      (kind) =>
        cars.length > 0 && {
          label: say(SHEET_KINDS[kind]),
          run: () => go({ screen: 'sheets', sheets: [{ kind, departure: name }] }),
        },
    ),
    mayBeReady && !inspectedAt && { label: leaving.readyAt, run: () => (inspecting = true) },
    stage === 'made-up' &&
      inspectedAt !== undefined && { label: leaving.notReady, run: () => takeBackReady(yardId, departure) },
    stage === 'made-up' &&
      breaches.length === 0 && { label: words.leave, run: () => view.dispatch.leave(name) },
    (stage === 'left' || isEmpty || (stage === 'made-up' && breaches.length === 0)) && {
      label: timeWords.leftAt,
      run: () => (timing = true),
    },
    runs && breaches.length > 0 && { label: words.leaveAnyway, run: () => (asking = true) },
    view.flat &&
      stage === 'made-up' && { label: flatWords.open, run: () => view.dispatch.plan({ open: [name] }) },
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
{#if inspecting}
  <TimeDialog
    title={leaving.reportReady(name)}
    label={leaving.readyWhen}
    time={present()}
    earliest={doneBy(present())}
    ontime={(at) => reportReady(yardId, departure, at)}
    onclose={() => (inspecting = false)}
  />
{/if}
{#if asking}
  <LeaveDialog
    {name}
    {breaches}
    onleave={() => view.dispatch.leave(name, true, { despiteBreaches: true })}
    onclose={() => (asking = false)}
  />
{/if}
