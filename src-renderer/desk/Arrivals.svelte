<script lang="ts">
  import type { ExpectedArrival, ShiftArrival } from '../../shared/model/shift.ts';
  import { trainRailsOf } from '../../shared/shift/train-rails.ts';
  import { isBegun } from '../../shared/shift/work.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { words as board } from '../board/words.ts';
  import RailMenu from '../departure/RailMenu.svelte';
  import { words as leaving } from '../departure/words.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import { plannedRailOf } from './flat/arrivals.ts';
  import { words as flatWords } from './flat/words.ts';
  import { words as timeWords } from './time/words.ts';
  import Trains from './Trains.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { shift } = $derived(view);

  const rows = $derived(
    [...shift.arrivals, ...(shift.expected ?? [])].sort((a, b) =>
      (a.arrival ?? '').localeCompare(b.arrival ?? ''),
    ),
  );

  /** By their cars, since two days' trains may have one name. */
  const passes = $derived(
    new Map(
      view.open.flatMap(({ work, step }) =>
        work.kind === 'hump' ? step.cars.map((car) => [car, work] as const) : [],
      ),
    ),
  );

  const hasRails = $derived(trainRailsOf(shift.yard, 'arrival').length > 0);

  const unbound = ({ cars }: ShiftArrival): number =>
    cars.filter((car) => !view.context.carOf(car).destination).length;
</script>

{#snippet withList(train: ShiftArrival)}
  {@const { trainId: id, name, arrival, cars, ownPlan } = train}
  {@const work = cars
    .values()
    .map((car) => passes.get(car))
    .find(Boolean)}
  {@const lacking = unbound(train)}
  <tr>
    <th scope="row" title={name}>
      {#if id}
        {@const tab = ownPlan ? 'steps' : lacking || shift.departures.length > 0 ? 'cars' : 'plan'}
        <a href={hrefOf({ screen: 'train', id, tab })}>{name}</a>
      {:else}{name}{/if}
    </th>
    <td title={arrival ? sayTime(arrival) : view.flat ? undefined : words.noTime}>
      {arrival ? sayClock(arrival) : '–'}
    </td>
    {#if hasRails}
      <td>
        {#if id}
          <RailMenu
            train={name}
            purpose="arrival"
            rail={train.rail}
            onchoose={(rail) => view.dispatch.report({ kind: 'arrival-rail', trainId: id, rail })}
          />
        {/if}
      </td>
    {/if}
    <td class="number">{cars.length || '–'}</td>
    <td class="state">
      {#if ownPlan}
        <Badge label={words.ownPlan} />
      {:else if work && isBegun(work)}
        <Badge tone="info" label={words.atHump} />
      {:else if view.flat}
        <Button
          small
          label={words.standsOn}
          aria-label="{name}: {words.standsOn}"
          onclick={() => (view.reporting = { kind: 'arrived', arrival: id })}
        />
        {@const rail = plannedRailOf(train, view.open)}
        {#if rail}<span class="soft" title={flatWords.plannedOn(rail)}>→ {rail}</span>{/if}
      {:else if view.plan && !work && cars.length > 0}
        <Badge tone="bad" label={words.notInPlan} />
      {:else if train.railTrouble}
        <span title={say(train.railTrouble)}><Badge tone="warn" label={leaving.railTrouble} /></span>
      {:else if lacking}
        <Badge tone="warn" label={board.missing(lacking)} />
      {:else}
        {work?.at ? words.humpAt(sayClock(work.at)) : words.expected}
      {/if}
    </td>
  </tr>
{/snippet}

{#snippet withoutList({ name, arrival }: ExpectedArrival)}
  <tr>
    <th scope="row" title={name}>{name}</th>
    <td title={sayTime(arrival)}>{sayClock(arrival)}</td>
    {#if hasRails}<td></td>{/if}
    <td class="number">–</td>
    <td class="state" title={timeWords.noListYet}>
      <Badge tone={arrival <= (shift.present ?? '') ? 'warn' : 'plain'} label={timeWords.noList} />
    </td>
  </tr>
{/snippet}

<Trains label={board.arrivals}>
  <thead>
    <tr>
      <th>{board.arrivals}</th>
      <th>{words.arrives}</th>
      {#if hasRails}<th>{words.rail}</th>{/if}
      <th class="number">{board.wagons}</th>
      <th class="state">{words.state}</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as train ('run' in train ? `${train.name} ${train.arrival}` : (train.trainId ?? train.name))}
      {#if 'run' in train}{@render withoutList(train)}{:else}{@render withList(train)}{/if}
    {:else}
      <tr><td class="soft" colspan="5">{words.noArrivals}</td></tr>
    {/each}
  </tbody>
</Trains>

<style>
  th[scope] {
    max-width: 9em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  td.state {
    font-size: 0.9rem;
  }
</style>
