<!-- @component The departure board. -->
<script lang="ts">
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import type { Time } from '../../shared/model/time.ts';
  import { reasonForMiss } from '../../shared/orders/shift.ts';
  import { say, sayClock, sayLength, sayMass, sayTime } from '../app/language.ts';
  import { trainRailsOf } from '../../shared/shift/train-rails.ts';
  import Brakes from '../departure/Brakes.svelte';
  import RailMenu from '../departure/RailMenu.svelte';
  import { awaitsInspection, reportReady } from '../departure/ready.ts';
  import { words as leaving } from '../departure/words.ts';
  import Chip from '../drawing/Chip.svelte';
  import Button from '../ui/Button.svelte';
  import DepartureState from './DepartureState.svelte';
  import Gauge from './Gauge.svelte';
  import { isUnfit, otherRisksOf } from './risks.ts';
  import Trains from './Trains.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { shift, flat } = $derived(view);

  const MOST_CHIPS = 3;

  const hasRails = $derived(trainRailsOf(shift.yard, 'departure').length > 0);
  const hasBrakes = $derived(
    shift.departures.some((train) => train.minBrakePercent ?? train.brakePercent ?? train.maxKmh),
  );

  const wide = $derived(hasRails || hasBrakes);

  function troubleOf(departure: ShiftDeparture): string {
    const causes = departure.missing.map(({ cause }) => say(reasonForMiss({ cause })));
    return [...otherRisksOf(departure).map(say), ...new Set(causes)].join(' · ');
  }
</script>

{#snippet clock(time?: Time)}<td title={time && sayTime(time)}>{time ? sayClock(time) : '–'}</td>{/snippet}

<Trains label={words.departures} close={hasRails && hasBrakes}>
  <thead>
    <tr>
      <th>{words.departures}</th>
      <th>{words.leaves}</th>
      <th>{flat ? words.rail : words.cutOff}</th>
      {#if hasRails}<th>{words.rail}</th>{/if}
      <th>{words.bound}</th>
      {#each [words.standing, words.toCome, words.missing] as heading (heading)}<th class="number">
          {heading}
        </th>{/each}
      <th class="number">{words.length}</th>
      <th class="number">{words.mass}</th>
      {#if hasBrakes}<th class="number">{leaving.brakes}</th><th class="number">{leaving.speed}</th>{/if}
      <th class={['state', { wide }]}>{words.state}</th>
    </tr>
  </thead>
  <tbody>
    {#each shift.departures as departure (departure.name)}
      {@const { name, state, cars, toCome, missing, destinations } = departure}
      {@const trouble = troubleOf(departure)}
      <tr class={{ soft: state === 'left' || state === 'cancelled' }}>
        <th scope="row">
          {#if flat}
            <input
              type="checkbox"
              aria-label={words.makeUp(name)}
              disabled={state !== 'open'}
              bind:checked={() => view.isPicked(departure), (on) => view.picks.set(name, on)}
            />
          {/if}
          <button type="button" title={name} onclick={() => (view.chosen = { departure: name })}>
            {name}
          </button>
        </th>
        {@render clock(departure.leftAt ?? departure.departure)}
        {#if flat}<td>{departure.rail ?? '–'}</td>{:else}{@render clock(departure.cutOff)}{/if}
        {#if hasRails}
          <td>
            {#if state === 'left'}{departure.rail ?? '–'}{:else}
              <RailMenu
                train={name}
                purpose="departure"
                rail={departure.rail}
                onchoose={(rail) => view.dispatch.report({ kind: 'departure-rail', name, rail })}
              />
            {/if}
          </td>
        {/if}
        <td title={destinations.join(', ')}>
          <span class="chips">
            {#each destinations.slice(0, MOST_CHIPS) as destination, index (index)}<Chip
                {destination}
              />{/each}
            {#if destinations.length > MOST_CHIPS}…{/if}
          </span>
          <span class="visually-hidden">{destinations.join(', ')}</span>
        </td>
        {#if !view.isPlanned(departure)}{#each { length: 5 }, index (index)}<td class="number soft">
              –
            </td>{/each}{:else}
          <td class="number">{cars.length - toCome.length}</td>
          <td class="number">{toCome.length}</td>
          <td class={['number', { missing: missing.length > 0 }]}>{missing.length}</td>
          <td class="number">
            <Gauge
              value={departure.lengthM}
              limit={departure.maxLengthM}
              show={(metres) => sayLength(metres, 0)}
            />
          </td>
          <td class="number">
            <Gauge
              value={departure.grossT}
              atLeast={cars.some((car) => !shift.now.cars[car]?.grossT)}
              limit={departure.maxT}
              show={(tonnes) => sayMass(tonnes, 0)}
            />
          </td>
        {/if}
        {#if hasBrakes}
          <td class="number"><Brakes {departure} /></td>
          <td class="number">{departure.maxKmh ?? '–'}</td>
        {/if}
        <td class={['state', { wide }]}>
          <div>
            <DepartureState {departure} />
            {#if awaitsInspection(departure, shift.yard) && !isUnfit(departure)}<Button
                small
                label={leaving.ready}
                aria-label={leaving.reportReady(name)}
                onclick={() => reportReady(view.dispatch.yardId, departure)}
              />{:else if state === 'made-up' && !isUnfit(departure) && !departure.unanswered}<Button
                small
                label={words.leave}
                aria-label={words.hasLeft(name)}
                onclick={() => view.dispatch.leave(name)}
              />{/if}
            <span class="soft" title={trouble}>{trouble}</span>
          </div>
        </td>
      </tr>
    {:else}
      <tr><td class="soft" colspan="13">{words.noDepartures}</td></tr>
    {/each}
  </tbody>
</Trains>

<style>
  button {
    max-width: 8.5em;
    min-height: 24px;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: middle;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
    cursor: pointer;
  }
  input {
    margin: -2px 6px 0 0;
  }
  td {
    position: relative;
  }
  .chips {
    display: flex;
    gap: 2px;
  }
  .missing {
    color: var(--bad);
    font-weight: 650;
  }
  .state {
    width: 100%;
    min-width: 185px;
    max-width: 0;
  }
  /* The state stays in sight where the board is wider than its panel. */
  .wide {
    position: sticky;
    right: 0;
    background: var(--surface);
  }
  .state div {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .state span {
    overflow: hidden;
    font-size: 0.86rem;
    text-overflow: ellipsis;
  }
</style>
