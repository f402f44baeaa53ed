/** The departures of a day, and which of them each car may take. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import { answersTo } from '../../../model/timetable.ts';
import { destinationsAmong } from '../../../rules/blocks.ts';
import { ASSUMED_AXLES } from '../../../rules/cuts.ts';
import { leadCapacity, staysBehind } from '../../../rules/rails.ts';
import { append, type Bar, noGaps } from '../../../rules/separation.ts';
import { AFTER_ALL, type Clock, NEVER } from './clock.ts';
import { carsOf, type Departure, type Load } from './problem.ts';

/** A departure before its blocks are known. */
export interface Timetabled extends Omit<
  Departure,
  'blocks' | 'destinations' | 'free' | 'hasEnds' | 'minutes'
> {
  serves: string[];
  /** The destinations that it can still take, in their order if it has one. */
  takes: string[];
  /** The destination next to which coupling goes on. */
  adjoins?: string;
}

/** Departures without a time are simulated so far apart that no making-up reaches the next. */
const UNTIMED_APART = 20_000;

export const loadOf = (cars: PlannedCar[]): Load => ({
  metres: cars.reduce((sum, { lengthM }) => sum + lengthM, 0),
  tonnes: cars.reduce((sum, { grossT = 0 }) => sum + grossT, 0),
  axles: cars.reduce((sum, { axles = ASSUMED_AXLES }) => sum + axles, 0),
});

/** Nothing is added to a train that is already out of order. */
function stillTaken(serves: string[], anyOrder: boolean, coupled: PlannedCar[]): string[] {
  const begun = coupled.map((car) => car.destination).filter((name, at, all) => name !== all[at - 1]);
  const places = begun.map((name) => serves.indexOf(name));
  const inOrder = anyOrder || places.every((place, at) => at === 0 || place > places[at - 1]);
  if (places.includes(-1) || new Set(places).size < places.length || !inOrder) return [];
  return anyOrder
    ? [...begun.slice(-1), ...serves.filter((name) => !begun.includes(name))]
    : serves.slice(places.at(-1) ?? 0);
}

export function timetableOf(
  { yard, departures }: Day,
  cars: PlannedCar[],
  coupledTo: (name: string) => CarNumber[],
  clock: Clock,
  bars: Bar[],
): Timetabled[] {
  const among = destinationsAmong(cars, yard);
  const isFarEnd = yard.collectFrom === 'far-end';
  const asCoupled = <Item>(items: Item[]): Item[] => (isFarEnd ? items : items.toReversed());

  const leavesAt = ({ departure }: Departure['given']): number =>
    departure ? clock.minuteOf(departure) : NEVER;
  const leaving = departures.map(leavesAt);
  const byLeaving = [...leaving.keys()].sort((a, b) => leaving[a] - leaving[b]);
  const departureRails = yard.rails.filter(
    ({ purpose, closed }) => purpose === 'departure' && !closed,
  ).length;

  function timesOf(
    given: Departure['given'],
    index: number,
  ): Pick<Departure, 'cutOff' | 'endBy' | 'needsEngine' | 'notBefore'> {
    const { departure, coupled = [], cutOffMinutes = clock.times.cutOffMinutes } = given;
    const untimed = coupled.length > 0 ? 0 : AFTER_ALL + index * UNTIMED_APART;
    const due = departure ? Math.floor(leaving[index] - cutOffMinutes) : untimed;
    const cutOff = Math.max(0, due);
    const isBound = departure !== undefined && due >= 0 && coupled.length === 0;
    const railFreeAt =
      departureRails > 0 ? (leaving[byLeaving[byLeaving.indexOf(index) - departureRails]] ?? 0) : 0;
    return {
      cutOff,
      endBy: isBound ? Math.max(leaving[index], cutOff + clock.couple) : NEVER,
      needsEngine: isBound && yard.makeUpEngines !== undefined,
      notBefore: departure ? Math.min(cutOff, Math.max(0, railFreeAt)) : cutOff,
    };
  }

  return departures
    .map((given, index) => {
      const { anyOrder = false, maxLengthM = Infinity, maxT = Infinity, engineM = 0, engineT = 0 } = given;
      const coupled = coupledTo(given.name);
      const aboard = asCoupled(carsOf({ cars }, coupled));
      const serves = among(given.destinations);
      const load = loadOf(aboard);
      const isSafe = append(bars, noGaps(bars), aboard).clashes === 0;
      return {
        given,
        ...timesOf(given, index),
        serves,
        takes: isSafe ? asCoupled(stillTaken(asCoupled(serves), anyOrder, aboard)) : [],
        adjoins: aboard.at(-1)?.destination,
        metres: Math.min(maxLengthM - engineM, isFarEnd ? Infinity : leadCapacity(yard)) - load.metres,
        tonnes: maxT - engineT - load.tonnes,
        axles: (given.maxAxles ?? Infinity) - load.axles,
        coupled,
      };
    })
    .sort((a, b) => a.cutOff - b.cutOff || b.coupled.length - a.coupled.length);
}

/** Gives the departures that may take a car, at whatever time. Cars that are alike share one list. */
export function departuresFor(timetable: Timetabled[]): (car: PlannedCar) => number[] {
  const serving = new Map<string, number[]>();
  timetable.forEach(({ serves }, index) => {
    for (const name of serves) serving.set(name, [...(serving.get(name) ?? []), index]);
  });
  const booked = new Map<string, number[]>();

  return (car) => {
    const { destination, bookedOn } = car;
    const all = staysBehind(car) ? [] : (serving.get(destination) ?? []);
    if (bookedOn === undefined || all.length === 0) return all;
    const key = JSON.stringify([destination, bookedOn]);
    let own = booked.get(key);
    if (!own) {
      const answering = all.filter((index) => answersTo(timetable[index].given, bookedOn));
      // Once the last of its own trains has gone, any will do.
      const last = timetable[answering[answering.length - 1]]?.cutOff ?? -1;
      own = [...answering, ...all.filter((index) => timetable[index].cutOff > last)];
      booked.set(key, own);
    }
    return own;
  };
}
