/** Who holds the hump, the engines and each rail over the hours, if the work is done as planned. */
import type { CarNumber } from '../model/plan.ts';
import type { Shift, Work } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { endOfWork } from './times.ts';

export interface TimedWork {
  work: Work;
  from: Time;
  until: Time;
}

/** A time in which a rail holds cars for the same departures. */
export interface Occupation {
  /** Left out if the cars stand there already. */
  from?: Time;
  /** Left out if they stay beyond the plan. */
  until?: Time;
  /** In the order of leaving. Empty if no departure takes any of the cars. */
  departures: string[];
}

/** The timeline asks at every tick, which changes only one piece of work. */
const ends = new WeakMap<Work, { yard: Yard; until: Time }>();

export const timedWorkOf = ({ plan, yard }: Pick<Shift, 'plan' | 'yard'>): TimedWork[] =>
  (plan?.work ?? []).flatMap((work) => {
    if (!work.at) return [];
    const known = ends.get(work);
    const until = known?.yard === yard ? known.until : endOfWork(work, work.at, yard);
    ends.set(work, { yard, until });
    return { work, from: work.at, until };
  });

/** Gives each piece of work to the first engine that is free, which takes the fewest (interval partitioning). */
export function byEngine(timed: TimedWork[]): TimedWork[][] {
  const engines: TimedWork[][] = [];
  for (const each of timed.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const free = engines.find((own) => own[own.length - 1].until <= each.from);
    if (free) free.push(each);
    else engines.push([each]);
  }
  return engines;
}

/** One rail's cars, counted by their departure's place on the board. */
class RailOccupancy {
  readonly occupations: Occupation[] = [];
  readonly #counts = new Map<number | undefined, number>();

  add(departure: number | undefined, cars: number): void {
    const count = (this.#counts.get(departure) ?? 0) + cars;
    if (count > 0) this.#counts.set(departure, count);
    else this.#counts.delete(departure);
  }

  /** Begins a new occupation if other departures now have cars here. */
  settle(names: string[], at?: Time): void {
    const departures = [...this.#counts.keys()]
      .filter((index) => index !== undefined)
      .sort((a, b) => a - b)
      .map((index) => names[index]);
    const last = this.occupations.at(-1);
    const open = last?.until === undefined ? last : undefined;
    const isEmpty = this.#counts.size === 0;
    if (open && !isEmpty && open.departures.join('\n') === departures.join('\n')) return;
    if (open && at) open.until = at;
    if (!isEmpty) this.occupations.push({ ...(at && { from: at }), departures });
  }
}

/** By the name of the rail. A rail is held from the first minute of the work that fills it to the last that clears it. */
export function occupationsOf(shift: Shift): Map<string, Occupation[]> {
  const names = shift.departures.map(({ name }) => name);
  const departureOf = new Map<CarNumber, number>();
  for (const [index, { cars, state }] of shift.departures.entries())
    for (const car of state === 'cancelled' ? [] : cars) departureOf.set(car, index);

  const coming = new Set(shift.arrivals.flatMap(({ cars }) => cars));
  const rails = new Map<string, RailOccupancy>();
  function add(name: string, cars: CarNumber[], each: 1 | -1): RailOccupancy {
    const rail = rails.get(name) ?? new RailOccupancy();
    rails.set(name, rail);
    for (const car of cars) rail.add(departureOf.get(car), each);
    return rail;
  }

  for (const { place, cars } of shift.now.rows)
    if (place.kind === 'rail') add(place.name, cars, 1).settle(names);
  for (const { work, from, until } of timedWorkOf(shift)) {
    const changedAt = new Map<RailOccupancy, Time>();
    for (const { does, rail, cars } of work.steps[0].awaits ?? []) {
      const isToCome =
        does === 'leave' ? shift.now.rows.some((row) => row.cars.includes(cars[0])) : coming.has(cars[0]);
      if (isToCome) add(rail, cars, does === 'arrive' ? 1 : -1).settle(names, from);
    }
    for (const step of work.steps) {
      if (step.done || step.do === 'hump') continue;
      const fills = step.do === 'cut' || step.do === 'set-out';
      const rail = add(step.rail, step.cars, fills ? 1 : -1);
      if (!changedAt.has(rail)) changedAt.set(rail, fills ? from : until);
    }
    for (const [rail, at] of changedAt) rail.settle(names, at);
  }

  // In a flat yard a train leaves from its rail, with no step.
  const leaves = new Map(shift.departures.map(({ name, departure }) => [name, departure]));
  function untilLeaving(occupation: Occupation): Occupation {
    const last = leaves.get(occupation.departures.at(-1) ?? '');
    const isSooner = shift.yard.kind === 'flat' && last && (!occupation.until || last < occupation.until);
    return isSooner ? { ...occupation, until: last } : occupation;
  }
  return new Map([...rails].map(([name, { occupations }]) => [name, occupations.map(untilLeaving)]));
}
