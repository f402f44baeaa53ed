<!-- @component The yard and the next work above, the trains below. What is picked out takes the place of the trains. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { YardRecord } from '../../shared/model/records.ts';
  import type { Shift } from '../../shared/model/shift.ts';
  import { go, route } from '../app/route.svelte.ts';
  import { words as common } from '../app/words.ts';
  import Corrections from '../corrections/Corrections.svelte';
  import Screen from '../ui/Screen.svelte';
  import Actions from './Actions.svelte';
  import Arrivals from './Arrivals.svelte';
  import CarDetails from './CarDetails.svelte';
  import DepartureDetails from './DepartureDetails.svelte';
  import Departures from './Departures.svelte';
  import type { Dispatch } from './dispatch.svelte.ts';
  import { leaveKeysToDesk, pressAtDesk } from './keys.ts';
  import PlanState from './PlanState.svelte';
  import RailDetails from './RailDetails.svelte';
  import ReportDialog from './report/ReportDialog.svelte';
  import { railsOf } from './scene.ts';
  import { setView, View } from './view.svelte.ts';
  import Work from './Work.svelte';
  import YardNow from './YardNow.svelte';

  const { record, dispatch, shift }: { record: YardRecord; dispatch: Dispatch; shift: Shift } = $props();

  const view = setView(
    new View(
      untrack(() => dispatch),
      () => shift,
    ),
  );

  const car = $derived(view.chosen?.car && shift.now.cars[view.chosen.car] && view.chosen.car);
  const rail = $derived(railsOf(shift).find(({ name }) => name === view.chosen?.rail));
  const departure = $derived(shift.departures.find(({ name }) => name === view.chosen?.departure));

  // The address lets go of a wagon that was found, so that the same one can be found again.
  $effect(() => {
    const current = route();
    if (current.screen !== 'desk' || !current.car) return;
    view.look(0);
    view.chosen = { car: current.car };
    go({ screen: 'desk' }, { replace: true });
  });
</script>

<svelte:window onkeydown={(event) => pressAtDesk(event, view)} onclickcapture={leaveKeysToDesk} />

<Screen title={common.desk}>
  {#snippet details()}<PlanState />{/snippet}
  {#snippet actions()}<Actions />{/snippet}

  <div class="desk">
    <YardNow />
    <Work />
    {#if car}
      <CarDetails number={car} />
    {:else if rail}
      <RailDetails {rail} />
    {:else if departure}
      <DepartureDetails {departure} />
    {:else}
      <Departures />
      <Arrivals />
    {/if}
  </div>
</Screen>

{#if view.reporting}<ReportDialog start={view.reporting} onclose={() => (view.reporting = undefined)} />{/if}
{#if view.correcting}<Corrections
    {record}
    now={shift.now}
    rail={view.correcting.rail}
    onclose={() => (view.correcting = undefined)}
  />{/if}

<style>
  .desk {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) clamp(168px, 22vh, 300px) / minmax(0, 1fr) clamp(340px, 27vw, 460px);
    gap: 6px;
    min-height: 480px;
    margin: -6px -6px -8px;
  }
</style>
