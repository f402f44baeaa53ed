/** A day as the search sees it. Times are whole minutes from the start, and all things count from 0. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import type { Bar } from '../../../rules/separation.ts';
import type { Clock } from './clock.ts';

export const NONE = -1;

/** Cars that are never parted: one car, or a group. */
export interface Unit {
  cars: CarNumber[];
  metres: number;
  tonnes: number;
  /** When it is on a rail at the soonest. */
  earliest: number;
  /** The blocks in which it may leave, in the order of time. The last is the one that stays. */
  options: number[];
  /** The rails that are kept for it, which come first, and the rails that take any car. */
  ownRails: number[];
  rails: number[];
  /** The rail of its next cut. */
  pin: number;
  /** A separation applies to it. */
  isDangerous: boolean;
}

/** The cars of one departure and destination. Cars for an end of the train or of the block have one of their own. */
export interface Block {
  departure: number;
  /** With which its cars end: the next destination's first block for a group of two destinations, else itself. */
  endsIn: number;
  end?: 'front' | 'rear';
}

export interface Arrival {
  /** None for the cars that the engine holds at the start. */
  name?: string;
  units: number[];
  came: number;
  ready: number;
  /** Of its pass. */
  minutes: number;
  /** If its pass ends later, a car misses a connection. */
  neededBy: number;
  /** The rails to which its cars are pinned. */
  pins: number[];
}

export interface Departure {
  given: Day['departures'][number];
  cutOff: number;
  /** The blocks of each destination. */
  destinations: number[][];
  /** The search may reorder the destinations from the first of these places up to the second. */
  free: [number, number];
  /** What it can still take. */
  metres: number;
  tonnes: number;
  coupled: CarNumber[];
}

export interface Problem {
  day: Day;
  cars: PlannedCar[];
  clock: Clock;
  /** Departures take their cars from the far end. */
  isFarEnd: boolean;
  /** For each rail, its metres and the units on it at the start. */
  capacity: number[];
  standing: number[][];
  /** No engine passes unknown cars, so some rails can only be pulled, or only be collected from. */
  canPull: boolean[];
  canCollect: boolean[];
  /** A rail that is kept for nothing. */
  isForAll: boolean[];
  leadM: number;
  /** Those that stand, then those of each arrival. */
  units: Unit[];
  blocks: Block[];
  /** By the time at which they are ready, after the lead. */
  arrivals: Arrival[];
  /** By cut-off. A block whose `departure` is their number stays. */
  departures: Departure[];
  /** For each car, the departures that it could reach, in the order of time. */
  connections: number[][];
  /** The n-th pass of an arrival must end by the n-th of these times, or a train finds no arrival rail. */
  clearBy: number[];
  /** By then every train is ready, and every departure with a time is made up. */
  end: number;
  bars: Bar[];
}

export const carsOf = ({ cars }: Pick<Problem, 'cars'>, numbers: CarNumber[]): PlannedCar[] =>
  numbers.map((car) => cars[car - 1]);

/** The connections that the cars of a unit miss if they leave in a block. */
export function missesOf(
  { units, blocks, departures, connections }: Problem,
  unit: number,
  block: number,
): number {
  const leaves = departures[blocks[block].departure]?.cutOff ?? Infinity;
  let misses = 0;
  for (const car of units[unit].cars) {
    for (const departure of connections[car - 1]) {
      if (departures[departure].cutOff >= leaves) break;
      misses++;
    }
  }
  return misses;
}

export const missedBy = (problem: Problem, target: Int32Array): number =>
  target.reduce((missed, block, unit) => missed + missesOf(problem, unit, block), 0);
