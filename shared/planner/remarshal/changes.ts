/** Which cars to set out of a coupled train, move within it or set into it, so that it keeps its rules. */
import type { Breach } from '../../model/breach.ts';
import { dangerOf } from '../../model/danger.ts';
import type { CarNumber } from '../../model/plan.ts';
import { breachesOf, type TrainToCheck } from '../../rules/breaches.ts';
import { staysBehind } from '../../rules/rails.ts';

/** Neighbours that are handled as one. With a `place`, they then stand behind so many of the others. */
export interface Change {
  cars: CarNumber[];
  place?: number;
}

/** Those that moving cars can mend, in the order in which they are taken up. Setting out for one may mend the next. */
const RULES: Breach['rule'][] = [
  'defective',
  'held',
  'destination',
  'group',
  'order',
  'front',
  'rear',
  'separation',
  'length',
  'mass',
  'axles',
  'brakes',
  'unbraked',
];
export const MUST_GO: Breach['rule'][] = ['defective', 'held', 'destination'];
const MOST_BARRIERS = 3;

export function changed(train: readonly CarNumber[], { cars, place }: Change): CarNumber[] {
  const others = train.filter((car) => !cars.includes(car));
  return place === undefined ? others : others.toSpliced(place, 0, ...cars);
}

export const firstToMend = (breaches: Breach[]): Breach | undefined =>
  RULES.flatMap((rule) => breaches.filter((breach) => breach.rule === rule)).at(0);

const weightOf = (breaches: Breach[]): number =>
  breaches.reduce((sum, { cars }) => sum + Math.max(1, cars.length), 0);

const weightAfter = (train: TrainToCheck, changes: Change[]): number =>
  weightOf(breachesOf({ ...train, cars: changes.reduce(changed, train.cars) }));

/** The runs of the train that hold these cars and the rest of their groups, each for one destination. */
function runsWith(named: CarNumber[], { cars, groups = [], carOf }: TrainToCheck): CarNumber[][] {
  const groupOf = (car: CarNumber): CarNumber[] => groups.find((group) => group.includes(car)) ?? [car];
  const taken = new Set(named.flatMap(groupOf));
  const belong = (a: CarNumber, b: CarNumber): boolean =>
    taken.has(a) && (groupOf(a).includes(b) || carOf(a).destination === carOf(b).destination);
  const runs: CarNumber[][] = [];
  for (const [place, car] of cars.entries()) {
    if (!taken.has(car)) continue;
    if (belong(cars[place - 1], car)) runs[runs.length - 1].push(car);
    else runs.push([car]);
  }
  return runs;
}

const toEachPlace = (cars: CarNumber[], train: TrainToCheck): Change[][] =>
  [...changed(train.cars, { cars }), 0].map((_, place) => [{ cars, place }]);

/** Harmless cars between two that stand too close: one from anywhere, or else a few short ones. */
function barriers([one, other]: CarNumber[], train: TrainToCheck, spare: CarNumber[]): Change[][] {
  const isHarmless = (number: CarNumber): boolean => {
    const car = train.carOf(number);
    return !dangerOf(car) && !staysBehind(car) && car.group === undefined;
  };
  const gap = train.cars.slice(train.cars.indexOf(one), train.cars.indexOf(other));
  const into = (cars: CarNumber[], behind: CarNumber): Change[] => {
    let row = train.cars;
    return cars.map((car) => {
      const change = { cars: [car], place: changed(row, { cars: [car] }).indexOf(behind) + 1 };
      row = changed(row, change);
      return change;
    });
  };
  const pool = [...spare, ...train.cars.filter((car) => !gap.includes(car))].filter(isHarmless);
  const weight = weightAfter(train, []);
  return gap.flatMap((behind) => {
    const fitting = pool.filter((car) => weightAfter(train, into([car], behind)) <= weight);
    const several = Array.from({ length: MOST_BARRIERS - 1 }, (_, more) => fitting.slice(0, more + 2));
    return [...fitting.map((car) => [car]), ...several].map((cars) => into(cars, behind));
  });
}

/** The ways to mend a breach with which every car still leaves. */
function keepingAll({ rule, cars }: Breach, train: TrainToCheck, spare: CarNumber[]): Change[][] {
  if (MUST_GO.includes(rule)) return [];
  const moved = (runs: CarNumber[][]): Change[][] => runs.flatMap((run) => toEachPlace(run, train));
  if (rule === 'separation')
    return [...barriers(cars, train, spare), ...moved(cars.flatMap((car) => runsWith([car], train)))];
  if (rule === 'brakes') return spare.flatMap((car) => toEachPlace([car], train));
  if (rule !== 'group') return moved(runsWith(cars, train));
  const mates = train.groups?.find((group) => group.includes(cars[0])) ?? [];
  // Of two places that will do, the first is taken, and it is to keep the order of the group's list.
  const fetched = mates.flatMap((car, index) => {
    const ways = spare.includes(car) ? toEachPlace([car], train) : [];
    return index > mates.indexOf(cars[0]) ? ways.reverse() : ways;
  });
  return [...fetched, ...moved(runsWith(cars, train))];
}

/** A run with a car that is named. For a limit any will do, or the train's rear in one piece. */
function settingOut({ rule, cars }: Breach, train: TrainToCheck): Change[][] {
  const singly = (some: readonly CarNumber[]): CarNumber[][] =>
    some.toReversed().flatMap((car) => runsWith([car], train));
  const rears = train.cars.map((_, count) => train.cars.slice(-count - 1));
  const runs =
    cars.length === 0
      ? [...singly(train.cars), ...rears]
      : rule === 'separation'
        ? singly(cars)
        : runsWith(cars, train);
  return runs.map((run) => [{ cars: run }]);
}

/**
 * The ways to mend a breach, the best first. Those that keep all cars and leave less to mend come before those that
 * set cars out. `spare` are the cars on the rails that the train could take, the easiest to reach first.
 */
export function waysToMend(breach: Breach, train: TrainToCheck, spare: CarNumber[]): Change[][] {
  const carsIn = (changes: Change[]): number => changes.flatMap(({ cars }) => cars).length;
  const ranked = (ways: Change[][], below: number): Change[][] =>
    ways
      .map((changes) => ({ changes, weight: weightAfter(train, changes) }))
      .filter(({ weight }) => weight < below)
      .sort((a, b) => a.weight - b.weight || carsIn(a.changes) - carsIn(b.changes))
      .map(({ changes }) => changes);
  return [
    ...ranked(keepingAll(breach, train, spare), weightAfter(train, [])),
    ...ranked(settingOut(breach, train), Infinity),
  ];
}
