/** Gives each train of a plan its arrival or departure rail. The work that fetches it or makes it up carries the rail. */
import type { Work } from '../model/shift.ts';
import { freeLength, isForTrains, type Rail } from '../model/yard.ts';
import { byCost } from '../search/cost.ts';
import { onRail, Standing } from '../standing/standing.ts';
import {
  fitsOn,
  isClosedFor,
  makingUpOf,
  overlap,
  railNamed,
  type Stay,
  staysOf,
  trainRailsOf,
  type Trains,
} from './train-rails.ts';

/** What speaks against a rail that is free in time, the weightiest first. `freeFrom` is when its last train goes. */
type Preference = (rail: Rail, freeFrom: number) => number[];

/** The rail that has been free the longest forgives a delay, and the shortest leaves room for long trains. */
const PREFERENCES: Preference[] = [
  (rail, freeFrom) => [freeFrom, freeLength(rail)],
  (rail, freeFrom) => [freeLength(rail), freeFrom],
];

function allot(
  stays: Stay[],
  trains: Trains,
  prefer: Preference,
): { rails: Map<Stay, Rail>; faults: number } {
  const { yard, now } = trains;
  const standing = new Standing(now.rows);
  const rails = new Map<Stay, Rail>();
  const holders = (rail: Rail): Stay[] => [...rails.keys()].filter((stay) => rails.get(stay) === rail);
  const isFree = (stay: Stay, rail: Rail): boolean => !holders(rail).some((other) => overlap(stay, other));
  const usable = (stay: Stay): Rail[] =>
    trainRailsOf(yard, stay.purpose).filter(
      (rail) =>
        !isClosedFor(stay, rail, yard) &&
        fitsOn(stay, rail) &&
        standing.carsAt(onRail(rail.name)).length === 0,
    );
  const keep = (test: (stay: Stay, rail: Rail) => boolean): void => {
    for (const stay of stays) {
      const rail = railNamed(yard, stay.rail);
      if (rail && !rails.has(stay) && test(stay, rail)) rails.set(stay, rail);
    }
  };

  keep((stay) => stay.hasBegun);
  keep((stay, rail) => stay.isChosen && isForTrains(rail) && !isClosedFor(stay, rail, yard));
  // The crews' paper stays right where it can.
  keep((stay, rail) => usable(stay).includes(rail) && isFree(stay, rail));

  let faults = 0;
  for (const stay of stays.filter((one) => !rails.has(one) && one.work.length > 0)) {
    const costOf = (rail: Rail): number[] => {
      const ahead = holders(rail).filter((other) => other.from <= stay.from || overlap(stay, other));
      const freeFrom = Math.max(...ahead.map(({ until }) => until));
      // With no rail free in time, the train waits for the first that will be.
      return isFree(stay, rail) ? [0, ...prefer(rail, freeFrom)] : [1, freeFrom, 0];
    };
    const best = usable(stay)
      .sort((a, b) => byCost(costOf(a), costOf(b)))
      .at(0);
    if (!best || !isFree(stay, best)) faults++;
    if (best) rails.set(stay, best);
  }
  return { rails, faults };
}

/** `before` is the work that the crews have. A train's own `rail` is the one that was chosen for it, if any. */
export function withTrainRails<Train extends Trains['departures'][number]>(
  work: Work[],
  trains: Omit<Trains, 'departures'> & { departures: Train[] },
  before: Work[] = [],
): { work: Work[]; departures: Train[] } {
  const had = new Map(before.map(({ key, rail }) => [key, rail]));
  const carried = work.map((one) => ({ ...one, rail: one.rail ?? had.get(one.key) }));
  const stays = staysOf(trains, carried).sort((a, b) => byCost([a.from], [b.from]));
  const [{ rails }] = PREFERENCES.map((prefer) => allot(stays, trains, prefer)).sort(
    (a, b) => a.faults - b.faults,
  );
  const given = new Map(stays.flatMap((stay) => stay.work.map(({ key }) => [key, rails.get(stay)?.name])));
  const railed = work.map((one) => (given.has(one.key) ? { ...one, rail: given.get(one.key) } : one));
  const departures = trains.departures.map((train) => ({
    ...train,
    rail: makingUpOf(train.name, train.cars, railed).at(-1)?.rail ?? train.rail,
  }));
  return { work: railed, departures };
}
