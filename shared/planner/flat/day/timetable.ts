/** A flat yard's trains in the order of time, and the cars that each departure is there for. Times are instants. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { FlatSituation } from '../../../model/situation.ts';
import type { Row } from '../../../model/move.ts';
import { answersTo } from '../../../model/timetable.ts';
import { instantOf } from '../../../model/zone.ts';
import { destinationsAmong } from '../../../rules/blocks.ts';
import { staysBehind } from '../../../rules/rails.ts';
import { hasCustomers } from '../../../rules/sidings.ts';

export interface Arrival {
  name: string;
  at: number;
  /** The one that was chosen for it. */
  rail?: string;
  /** From the far end of the rail that it will stand on. */
  cars: CarNumber[];
}

export interface Run {
  departure: FlatSituation['departures'][number];
  /** Its place in the order of leaving. */
  turn: number;
  /** Both are infinite for a departure without a time. */
  leaves: number;
  cutOff: number;
  /** When work on it may begin. */
  earliest: number;
  /** The cars of its destinations, but for those that stay behind or are booked on a later train. */
  wanted: CarNumber[];
}

/**
 * A train that stands made up takes no more cars, so it is not begun long before its cut-off. Where customers release
 * cars all day, it is begun only as early as its work may need.
 */
const AHEAD_HOURS = { most: 12, withCustomers: 3 };
const CARS_AN_HOUR = 12;

function minutesAhead({ yard }: FlatSituation, cars: number): number {
  const { most, withCustomers } = AHEAD_HOURS;
  return 60 * (hasCustomers(yard) ? Math.min(most, withCustomers + Math.floor(cars / CARS_AN_HOUR)) : most);
}

export function arrivalsOf({ arrivals = [], start, yard }: FlatSituation, rows: Row[]): Arrival[] {
  if (start === undefined) return [];
  return arrivals
    .map(({ name, arrival = start, rail }) => ({
      name,
      rail,
      at: Math.max(instantOf(arrival, yard), instantOf(start, yard)),
      cars: rows.find(({ place }) => place.kind === 'arrival' && place.name === name)?.cars ?? [],
    }))
    .filter(({ cars }) => cars.length > 0)
    .sort((a, b) => a.at - b.at);
}

/** In the order of leaving. */
export function runsOf(situation: FlatSituation, cars: PlannedCar[]): Run[] {
  const { departures, yard, atOnce } = situation;
  const spell = destinationsAmong(cars, yard);
  const all = departures
    .map((departure) => {
      const leaves = departure.departure ? instantOf(departure.departure, yard) : Infinity;
      const cutOff = leaves - (departure.cutOffMinutes ?? 0);
      return { departure, leaves, cutOff, named: new Set(spell(departure.destinations)) };
    })
    .sort((a, b) => (a.leaves === b.leaves ? 0 : a.leaves - b.leaves));
  return all.map(({ named, ...run }, at) => {
    const later = all.slice(at + 1).filter(({ departure }) => !departure.madeUp);
    const waits = ({ bookedOn, destination }: PlannedCar): boolean =>
      bookedOn !== undefined &&
      !answersTo(run.departure, bookedOn) &&
      later.some((other) => other.named.has(destination) && answersTo(other.departure, bookedOn));
    const isWanted = (car: PlannedCar): boolean =>
      named.has(car.destination) && !staysBehind(car) && !waits(car);
    const wanted = cars.flatMap((car, index) => (isWanted(car) ? index + 1 : []));
    const isTimed = !atOnce && run.cutOff < Infinity;
    return {
      ...run,
      turn: at,
      wanted,
      earliest: isTimed ? run.cutOff - minutesAhead(situation, wanted.length) : -Infinity,
    };
  });
}
