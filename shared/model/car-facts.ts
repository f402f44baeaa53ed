/** What each field of a car bears on. Whoever asks whether a plan still holds for a car asks here. */
import type { Car } from './car.ts';
import { heeded } from './cautions.ts';
import { dangerOf } from './danger.ts';
import { nameKey } from './text.ts';

/**
 * `moves`: the rail that a car goes to, how it gets there, and its place in a train. Every plan rests on that.
 * `departure`: which departure can take it. Only a plan with departures rests on that.
 * `paper`: only what is printed, and the check of a train as it stands, which are both made anew at each reading.
 */
export type Bearing = 'moves' | 'departure' | 'paper';

interface Fact {
  bearsOn: Bearing;
  /** What a plan takes from the field, where two values can mean the same. */
  meaning?(car: Car): unknown;
}

/** A field that is added to a car fails to compile until it is listed. */
export const CAR_FACTS: Record<keyof Car, Fact> = {
  id: { bearsOn: 'paper' },
  destination: { bearsOn: 'moves', meaning: ({ destination = '' }) => nameKey(destination) },
  lengthM: { bearsOn: 'moves' },
  grossT: { bearsOn: 'departure' },
  axles: { bearsOn: 'moves' },
  loaded: { bearsOn: 'moves' },
  restrictions: { bearsOn: 'moves', meaning: ({ restrictions = [] }) => restrictions.toSorted() },
  group: { bearsOn: 'moves' },
  dangerLabels: { bearsOn: 'moves', meaning: (car) => dangerOf(car)?.labels.toSorted() },
  unNumbers: { bearsOn: 'moves', meaning: (car) => dangerOf(car)?.unNumbers.toSorted() },
  // What a remark says of the other fields counts as theirs.
  remark: { bearsOn: 'paper' },
  defective: { bearsOn: 'moves', meaning: ({ defective = false }) => defective },
  held: { bearsOn: 'moves', meaning: ({ held = false }) => held },
  mustGo: { bearsOn: 'departure', meaning: ({ mustGo = false }) => mustGo },
  bookedOn: { bearsOn: 'departure' },
  released: { bearsOn: 'moves', meaning: ({ released = false }) => released },
  doNotMove: { bearsOn: 'moves', meaning: ({ doNotMove = false }) => doNotMove },
  tareT: { bearsOn: 'paper' },
  // Too few brakes are a risk on the board. They stop no work.
  brakedT: { bearsOn: 'paper' },
  brake: { bearsOn: 'paper' },
  maxKmh: { bearsOn: 'paper' },
  type: { bearsOn: 'paper' },
};

const FIELDS = Object.keys(CAR_FACTS) as (keyof Car)[];

function isSame(a: Car, b: Car, field: keyof Car): boolean {
  const { meaning = (car: Car): unknown => car[field] } = CAR_FACTS[field];
  const [one, other] = [meaning(a), meaning(b)];
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}

/** The fields with one of these bearings in which two accounts of a car differ. */
export function changedFacts(a: Car, b: Car, bearings: Bearing[]): (keyof Car)[] {
  // Every reading of a plan asks this of all its cars, and few have changed.
  if (FIELDS.every((field) => a[field] === b[field])) return [];
  const [one, other] = [heeded(a), heeded(b)];
  return FIELDS.filter((field) => bearings.includes(CAR_FACTS[field].bearsOn) && !isSame(one, other, field));
}

/** Whether the plan of a single train, made for the car as it was, no longer holds for it. */
export const isMovedOtherwise = (was: Car, is: Car): boolean => changedFacts(was, is, ['moves']).length > 0;

/** Every reading of a plan asks of the same pairs again. */
const plannedAlike = new WeakMap<Readonly<Car>, Readonly<Car>>();

/** The same for a plan with departures. */
export function isPlannedOtherwise(was: Readonly<Car>, is: Readonly<Car>): boolean {
  if (plannedAlike.get(was) === is) return false;
  const differs = changedFacts(was, is, ['moves', 'departure']).length > 0;
  if (!differs) plannedAlike.set(was, is);
  return differs;
}
