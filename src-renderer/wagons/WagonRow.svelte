<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { DAY_MINUTES } from '../../shared/model/timetable.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { minutesBetween } from '../../shared/model/zone.ts';
  import { cautionsOf } from '../../shared/orders/cautions.ts';
  import { duration } from '../../shared/orders/times.ts';
  import type { ListedCar } from '../../shared/shift/inventory.ts';
  import { call } from '../app/api.ts';
  import { history } from '../app/history.svelte.ts';
  import { say, sayTime } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { nameOfPlace, words as places } from '../corrections/words.ts';
  import Chip from '../drawing/Chip.svelte';
  import { words } from './words.ts';

  interface Props {
    listed: ListedCar;
    yardId: number;
    yard: Yard;
    /** The id of the list of known destinations. */
    suggestions: string;
    withCustomer: boolean;
  }

  const { listed, yardId, yard, suggestions, withCustomer }: Props = $props();
  const { number, car, place, since, customer, leavesWith } = $derived(listed);
  const id = $derived(formatCarId(car.id));

  const minutesSince = (time: string, until = present()): number =>
    Math.max(0, minutesBetween(time, until, yard));
  const daysIn = (minutes: number): number => Math.floor(minutes / DAY_MINUTES);
  const waited = (minutes: number): string =>
    minutes < DAY_MINUTES ? duration(minutes) : words.days(daysIn(minutes), Math.floor(minutes / 60) % 24);

  async function destine(input: HTMLInputElement): Promise<void> {
    const destination = input.value.trim();
    // The stored value comes back with the next reading, so a refused one does not stay in sight.
    input.value = car.destination ?? '';
    if (destination === '' || destination === car.destination) return;
    const change = await call('cars.destine', { yardId, car: number, destination });
    history.announce(words.gotDestination(id, destination), change);
  }
</script>

<tr>
  <th scope="row"><a href={hrefOf({ screen: 'desk', car: number })}>{id}</a></th>
  <td class={['number', { soft: !since }]} title={since && sayTime(since)}>
    {since ? waited(minutesSince(since)) : words.expected}
  </td>
  <td>{places.spot(nameOfPlace(place), place.position)}</td>
  <td>
    <div class="row">
      <Chip destination={car.destination} />
      <input
        value={car.destination ?? ''}
        list={suggestions}
        maxlength="200"
        aria-label={words.destinationOf(id)}
        aria-invalid={!car.destination}
        onchange={({ currentTarget }) => destine(currentTarget)}
      />
    </div>
  </td>
  <td>{leavesWith ?? '–'}</td>
  {#if withCustomer}<td>
      {customer ? words.daysAt(customer.name, daysIn(minutesSince(customer.since, customer.until))) : '–'}
    </td>{/if}
  <td class="cautions">{cautionsOf(car).map(say).join(' · ')}</td>
</tr>

<style>
  th,
  td {
    padding-block: 2px;
    white-space: nowrap;
  }
  .row {
    flex-wrap: nowrap;
  }
  input {
    width: 13rem;
    min-height: 26px;
    padding-block: 0;
  }
  input:not(:hover, :focus, [aria-invalid='true']) {
    border-color: transparent;
  }
  .cautions {
    width: 100%;
    white-space: normal;
  }
</style>
