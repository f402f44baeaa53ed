/** A flat yard as the search sees it: rails and departures by index, and lengths that add up exactly. */
import type { Departure } from '../../model/departure.ts';
import type { Row } from '../../model/move.ts';
import type { CarNumber, PlannedCar } from '../../model/plan.ts';
import type { Situation } from '../../model/situation.ts';
import { answersTo } from '../../model/timetable.ts';
import { type Times, timesOf, type Yard } from '../../model/yard.ts';
import { destinationsAmong } from '../../rules/blocks.ts';
import { capacityOf, isReachable, leadCapacity, staysBehind } from '../../rules/rails.ts';
import { type Bar, barsFor } from '../../rules/separation.ts';
import { startOf } from '../../standing/start.ts';

/** Sizes are in tenths of a millimetre, which is exact for feet too. */
const SIZE_OF_METRE = 10_000;
const ROUNDING = 1e-4;
const KMH_IN_M_A_SECOND = 3.6;

export const sizeOf = (metres: number): number => Math.ceil(metres * SIZE_OF_METRE - ROUNDING);
const roomOf = (metres: number): number => Math.floor(metres * SIZE_OF_METRE + ROUNDING);
export const metresIn = (size: number): number => size / SIZE_OF_METRE;

/** The departure of a car that stays in the yard. */
export const NONE = -1;

export interface FlatRail {
  name: string;
  /** The size up to which cuts may fill it. */
  capacity: number;
  reachable: boolean;
  /** What a move on it takes, without the cars held and the way there. */
  seconds: number;
}

export interface FlatDeparture extends Departure {
  /** Its destinations that have cars. */
  blocks: string[];
  cars: CarNumber[];
  size: number;
  bars: Bar[];
}

export interface Problem {
  yard: Yard;
  times: Times;
  cars: PlannedCar[];
  rows: Row[];
  rails: FlatRail[];
  leadCapacity: number;
  /** Only those that have cars. */
  departures: FlatDeparture[];
  /** By a car's number. */
  departureOf: number[];
}

function departuresOf(situation: Situation, cars: PlannedCar[]): FlatDeparture[] {
  const spell = destinationsAmong(cars, situation.yard);
  const all = situation.departures.map((departure) => ({
    departure,
    named: new Set(spell(departure.destinations)),
  }));
  const taken = Map.groupBy(cars.keys(), (index) => {
    const { destination, bookedOn } = cars[index];
    const serving = staysBehind(cars[index]) ? [] : all.filter(({ named }) => named.has(destination));
    return serving.find(({ departure }) => bookedOn && answersTo(departure, bookedOn)) ?? serving.at(0);
  });
  return all.flatMap((entry) => {
    const indices = taken.get(entry);
    if (!indices) return [];
    const own = indices.map((index) => cars[index]);
    const present = new Set(own.map(({ destination }) => destination));
    return {
      ...entry.departure,
      blocks: [...entry.named].filter((name) => present.has(name)),
      cars: indices.map((index) => index + 1),
      size: own.reduce((size, { lengthM }) => size + sizeOf(lengthM), 0),
      bars: barsFor(own, situation.yard.separations),
    };
  });
}

export function problemOf(situation: Situation): Problem {
  const { yard } = situation;
  const { cars, rows } = startOf(situation);
  const times = timesOf(yard);
  const departures = departuresOf(situation, cars);
  const departureOf = new Array<number>(cars.length + 1).fill(NONE);
  departures.forEach(({ cars }, index) => cars.forEach((car) => (departureOf[car] = index)));
  const rails = yard.rails.map((rail) => ({
    name: rail.name,
    capacity: roomOf(capacityOf(rail, yard)),
    reachable: isReachable(rail, 'hump-end'),
    seconds: times.moveSeconds + (KMH_IN_M_A_SECOND * (rail.lengthM ?? 0)) / times.speedKmh,
  }));
  const lead = Math.max(0, roomOf(leadCapacity(yard)));
  return { yard, times, cars, rows, rails, leadCapacity: lead, departures, departureOf };
}

/** The time of one move. The engine comes from the rail `from`, and holds `held` cars before and after it together. */
export const secondsOf = ({ rails, times }: Problem, rail: number, from: number, held: number): number =>
  rails[rail].seconds + times.heldCarSeconds * held + times.ladderSeconds * Math.abs(rail - from);

/** The engine starts and ends one place before the first rail. */
export const HOME = -1;
export const secondsHome = ({ times }: Problem, from: number): number => times.ladderSeconds * (from - HOME);
