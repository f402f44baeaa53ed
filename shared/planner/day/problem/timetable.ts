/** The departures of a day, and which of them each car may take. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import { answersTo } from '../../../model/timetable.ts';
import { destinationsAmong } from '../../../rules/blocks.ts';
import { leadCapacity, metresOf, staysBehind } from '../../../rules/rails.ts';
import { append, type Bar, noGaps } from '../../../rules/separation.ts';
import { AFTER_ALL, type Clock } from './clock.ts';
import { carsOf, type Departure } from './problem.ts';

/** A departure before its blocks are known. */
export interface Timetabled extends Omit<Departure, 'destinations' | 'free'> {
  serves: string[];
  /** The destinations that it can still take, in their order if it has one. */
  takes: string[];
  /** The destination next to which coupling goes on. */
  adjoins?: string;
}

export const tonnesOf = (cars: PlannedCar[]): number => cars.reduce((sum, { grossT = 0 }) => sum + grossT, 0);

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

  function cutOffOf(given: Day['departures'][number], index: number): number {
    const { departure, coupled, cutOffMinutes = clock.times.cutOffMinutes } = given;
    if (departure) return Math.max(0, Math.floor(clock.minuteOf(departure) - cutOffMinutes));
    return coupled?.length ? 0 : AFTER_ALL + index * (clock.couple + 1);
  }

  return departures
    .map((given, index) => {
      const { anyOrder = false, maxLengthM = Infinity, maxT = Infinity, engineM = 0, engineT = 0 } = given;
      const coupled = coupledTo(given.name);
      const aboard = asCoupled(carsOf({ cars }, coupled));
      const serves = among(given.destinations);
      const isSafe = append(bars, noGaps(bars), aboard).clashes === 0;
      return {
        given,
        cutOff: cutOffOf(given, index),
        serves,
        takes: isSafe ? asCoupled(stillTaken(asCoupled(serves), anyOrder, aboard)) : [],
        adjoins: aboard.at(-1)?.destination,
        metres:
          Math.min(maxLengthM - engineM, isFarEnd ? Infinity : leadCapacity(yard)) - metresOf(aboard, yard),
        tonnes: maxT - engineT - tonnesOf(aboard),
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
