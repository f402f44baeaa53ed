/** A day as the search sees it. Times are whole minutes from the start, and all things count from 0. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import type { Yard } from '../../../model/yard.ts';
import type { Bar } from '../../../rules/separation.ts';
import type { Parameters } from '../parameters.ts';
import { type Clock, NEVER } from './clock.ts';

export const NONE = -1;

export interface Load {
  metres: number;
  tonnes: number;
  axles: number;
}

/** Cars that are never parted: one car, or a group. A guessed unit has a size, but no cars. */
export interface Unit extends Load {
  cars: CarNumber[];
  size: number;
  /** Since when it is in the yard, and when it is on a rail at the soonest. */
  since: number;
  earliest: number;
  /** What each connection that one of its cars misses costs, and the block in which they miss none. */
  missCost: number;
  surest: number;
  /** The blocks in which it may leave, in the order of time. The last is the one that stays. */
  options: number[];
  /** The rails that are kept for it, which come first, and the rails that take any car. */
  ownRails: number[];
  rails: number[];
  /** The rail of its next cut, if it is pinned to one that can take cuts. */
  pin: number;
  isPinned: boolean;
  /** It may not roll free, and nothing may roll onto it. */
  needsEngine: boolean;
  isFragile: boolean;
  /** A separation applies to it. */
  isDangerous: boolean;
}

/** The cars of one departure and destination. Cars for an end of the train or of the block have one of their own. */
export interface Block {
  departure: number;
  destination: number;
  /** Each of the expected trains from the first up to the end is likely to bring it so many cars. */
  carsATrain: number;
  firstTrain: number;
  endTrain: number;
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
  cars: number;
  /** The minutes for which the engine fetches it, and those of its whole pass. */
  fetching: number;
  minutes: number;
  /** If its pass ends later, a car misses a connection. */
  neededBy: number;
  /** The rails to which its cars are pinned. */
  pins: number[];
}

/** An arrival whose list has not come. */
export interface Expected {
  came: number;
  ready: number;
  /** From then on its units are known. It has some only in a guess. */
  knownAt: number;
  units: number[];
}

/** Its load is what it can still take. */
export interface Departure extends Load {
  given: Day['departures'][number];
  cutOff: number;
  /** Its making-up must end by then, and likely takes so long. One that is begun or overdue waits for no engine. */
  endBy: number;
  minutes: number;
  needsEngine: boolean;
  /** Made up any sooner, it would find no departure rail. */
  notBefore: number;
  /** Its blocks, and those of each destination. */
  blocks: number[];
  destinations: number[][];
  /** The search may reorder the destinations from the first of these places up to the second. */
  free: [number, number];
  /** Some of its cars belong at an end. */
  hasEnds: boolean;
  coupled: CarNumber[];
}

export interface Destination {
  name: string;
  /** The rail that it had the last time. */
  rail: number;
  /** What an expected train is likely to bring for it, and one such car. */
  carsATrain: number;
  sample?: Unit;
}

/** What work costs. */
export interface Minutes {
  pull: number;
  car: number;
  furtherRail: number;
  drawUp: number;
  /** For the choice of a rail: a parked car with its share of a pull, and standing behind another train. */
  parkedCar: number;
  sharedRail: number;
}

export interface Problem {
  day: Day;
  cars: PlannedCar[];
  clock: Clock;
  parameters: Parameters;
  minutes: Minutes;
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
  /** Those of them that take cuts. Rails are plenty if there is one for each destination. */
  commonRails: number[];
  hasPlenty: boolean;
  /** The rails on which cars stand, first those with the fewest changes of destination. */
  plainestFirst: number[];
  leadM: number;
  /** The longest rail that has a length, or else the metres of all cars. */
  longestM: number;
  /** The length of a car and the minutes of a pull, as they usually are. */
  carM: number;
  usualPass: number;
  /** How many make up trains; 0 if they are not counted. */
  engines: number;
  hasEngineCuts: boolean;
  /** Those that stand, then those of each arrival, then the guessed ones. */
  units: Unit[];
  standingUnits: number;
  destinations: Destination[];
  /** In the order of time. In a guess they are also among the arrivals. */
  expected: Expected[];
  isGuess: boolean;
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
  {
    units,
    blocks,
    departures,
    connections,
  }: Pick<Problem, 'units' | 'blocks' | 'departures' | 'connections'>,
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

/** More trains than arrival rails may be there at the start, and then as many may be there later. */
export function clearByOf(arrivals: Arrival[], { arrivalRails = Infinity }: Yard): number[] {
  const came = arrivals.flatMap(({ name, came }) => (name === undefined ? [] : came)).sort((a, b) => a - b);
  const limit = Math.max(arrivalRails, came.filter((minute) => minute <= 0).length);
  return arrivals.map((_, place) => {
    const trainsBefore = place - (arrivals.length - came.length);
    return trainsBefore < 0 ? NEVER : (came[trainsBefore + limit] ?? NEVER);
  });
}
