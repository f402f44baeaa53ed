/** Works a day as a yard meets it: every two hours it plans again, knowing only the lists of the next four hours. */
import type { Move } from '../shared/model/move.ts';
import { Refusal } from '../shared/model/refusal.ts';
import type { Day, DayPlan } from '../shared/model/situation.ts';
import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import { DAY_MINUTES } from '../shared/model/timetable.ts';
import { extraMinutesOf } from '../shared/planner/day/extra-minutes.ts';
import { runsOf } from '../shared/planner/day/problem/units.ts';
import { cutOffOf, passMinutes, spareMinutes } from '../shared/shift/times.ts';
import { sum } from './figures.ts';

const EVERY_MINUTES = 120;
const NOTICE_MINUTES = 240;

type Cars = Day['arrivals'][number]['cars'];

/** Cars a day for each destination, as a yard knows them from its past. */
export function trafficOf({ arrivals, start }: Day): Day['traffic'] {
  const times = arrivals.map(({ arrival = start }) => toMinutes(arrival));
  const days = Math.ceil((Math.max(...times) - Math.min(...times) + 1) / DAY_MINUTES);
  const all = arrivals.flatMap(({ cars }) => cars);
  return [...Map.groupBy(all, ({ destination = '' }) => destination)].map(([destination, { length }]) => ({
    destination,
    carsADay: Math.max(1, Math.round(length / days)),
  }));
}

/** If nothing fits, more trains may wait, as at the desk. */
function planOrCrowd(day: Day, plan: (day: Day) => DayPlan): DayPlan {
  try {
    return plan(day);
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'no-fit')) throw error;
    return plan({ ...day, yard: { ...day.yard, arrivalRails: undefined } });
  }
}

/** `leftWith` has the cut-off of the train that took each car, by its id. */
function missedOn({ yard, start, arrivals, departures }: Day, leftWith: Map<string, string>): number {
  return sum(
    arrivals.flatMap(({ arrival = start, cars }) => {
      const reached = departures
        .map((train) => ({ ...train, cutOff: cutOffOf(train, yard) ?? start }))
        .filter(({ cutOff }) => spareMinutes(yard, arrival, cars.length, cutOff) >= 0);
      return cars.map(({ id, destination = '' }) => {
        const left = leftWith.get(id);
        return reached.filter(
          ({ destinations, cutOff }) => destinations.includes(destination) && !(left && cutOff >= left),
        ).length;
      });
    }),
  );
}

/** For a day that begins with an empty yard, and whose cars all have different ids. */
export function asItComes(day: Day, plan: (day: Day) => DayPlan): { missed: number; extraMinutes: number } {
  const { yard } = day;
  const rails = new Map(yard.rails.map(({ name }): [string, Cars] => [name, []]));
  const cutOffs = new Map(day.departures.map((train) => [train.name, cutOffOf(train, yard) ?? day.start]));
  const [traffic, worked, leftWith] = [trafficOf(day), [] as Move[], new Map<string, string>()];
  let { arrivals, departures } = day;

  for (let now = toMinutes(day.start), until; now < Infinity; now = until) {
    const start = fromMinutes(now);
    const timed = arrivals.map((train) => ({ ...train, arrival: train.arrival ?? day.start }));
    const known = timed.filter(({ arrival }) => toMinutes(arrival) <= now + NOTICE_MINUTES);
    const expected = timed
      .filter((train) => !known.includes(train))
      .map(({ name, arrival }) => ({ name, arrival }));
    const standing = [...rails].map(([rail, cars]) => ({ rail, cars }));
    const cars = [...standing, ...known].flatMap((row) => row.cars);
    departures = departures.filter(({ name }) => (cutOffs.get(name) ?? start) >= start);
    until = expected.length > 0 ? now + EVERY_MINUTES : Infinity;
    const { steps } = planOrCrowd(
      { yard, start, standing, arrivals: known, departures, expected, traffic },
      plan,
    );

    for (const work of runsOf(steps, (_, step) => step.at === undefined)) {
      const from = toMinutes(work[0].at ?? start);
      if (from >= until) break;
      for (const step of work) {
        const own = step.cars.map((car) => cars[car - 1]);
        if (step.do === 'hump') arrivals = arrivals.filter(({ name }) => name !== step.train);
        else if (step.do === 'cut') rails.set(step.rail, [...(rails.get(step.rail) ?? []), ...own]);
        else rails.set(step.rail, rails.get(step.rail)?.filter((car) => !own.includes(car)) ?? []);
        if (step.do !== 'couple') continue;
        departures = departures.filter(({ name }) => name !== step.train);
        for (const { id } of own) leftWith.set(id, cutOffs.get(step.train) ?? start);
      }
      const cut = sum(work.map((step) => (step.do === 'cut' ? step.cars.length : 0)));
      const pulls = work.filter((step) => step.do === 'pull').length;
      if (cut > 0) until = Math.max(until, from + passMinutes(yard, cut, pulls || undefined));
      worked.push(...work);
    }
  }
  return { missed: missedOn(day, leftWith), extraMinutes: extraMinutesOf(worked, yard) };
}
