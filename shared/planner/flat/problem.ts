/** One piece of work as the search sees it: rails and departures by index, and lengths that add up exactly. */
import type { Departure } from '../../model/departure.ts';
import type { Row } from '../../model/move.ts';
import { carsOf, type CarNumber, type PlannedCar } from '../../model/plan.ts';
import { nameKey } from '../../model/text.ts';
import { type Times, timesOf, type Yard } from '../../model/yard.ts';
import { destinationsAmong } from '../../rules/blocks.ts';
import { brakedWeightOf } from '../../rules/brakes.ts';
import { capacityOf, isReachable, leadCapacity } from '../../rules/rails.ts';
import { type Bar, barsFor } from '../../rules/separation.ts';

/** Sizes are in tenths of a millimetre, which is exact for feet too. */
const SIZE_OF_METRE = 10_000;
const ROUNDING = 1e-4;
const KMH_IN_M_A_SECOND = 3.6;

export const sizeOf = (metres: number): number => Math.ceil(metres * SIZE_OF_METRE - ROUNDING);
export const roomOf = (metres: number): number => Math.floor(metres * SIZE_OF_METRE + ROUNDING);
export const sizeOfCars = (cars: readonly PlannedCar[]): number =>
  cars.reduce((size, { lengthM }) => size + sizeOf(lengthM), 0);
export const metresIn = (size: number): number => size / SIZE_OF_METRE;

/** The departure of a car that stays in the yard, and the customer of a car or a rail that has none. */
export const NONE = -1;

/** Where a car is to stand at its customer. */
export interface Spot {
  /** A car that comes to the customer may as well go to another of its sidings. */
  rail: string;
  /** A car that belongs on the siding already goes back there, behind so many others that do. */
  turn?: number;
}

export interface Load {
  departure: Departure;
  cars: CarNumber[];
}

/** What the engine is to achieve in one piece of work. */
export interface Task {
  yard: Yard;
  cars: PlannedCar[];
  rows: Row[];
  loads: Load[];
  spots: Map<CarNumber, Spot>;
  /** Cars at the far end of their rail that nobody moves. */
  fixed: Set<CarNumber>;
  /** Rails on which a train stands made up. */
  taken: Set<string>;
  /** A rail that is to be empty at the end, for an arrival. */
  cleared?: string;
}

export interface FlatRail {
  name: string;
  /** The size up to which cuts may fill it. */
  capacity: number;
  reachable: boolean;
  /** Only this customer's cars may stand on it at the end. */
  customer: number;
  takesTrains: boolean;
  /** What a move on it takes, without the cars held and the way there. */
  seconds: number;
}

export interface FlatDeparture extends Departure {
  /** Its destinations that have cars. */
  blocks: string[];
  cars: CarNumber[];
  size: number;
  bars: Bar[];
  /** Its cars that the yard's rules keep from the ends, or from standing in a long row. */
  unbraked: Set<CarNumber>;
}

/** Whether the order within its blocks matters. */
export const isParticular = ({ bars, unbraked }: FlatDeparture): boolean => bars.length + unbraked.size > 0;

export interface Problem {
  yard: Yard;
  times: Times;
  cars: PlannedCar[];
  /** Without the cars that are fixed, whose room is taken off the rails. */
  rows: Row[];
  spots: Task['spots'];
  rails: FlatRail[];
  leadCapacity: number;
  /** Only those that have cars. */
  departures: FlatDeparture[];
  /** By a car's number. */
  departureOf: number[];
}

function departuresOf({ yard, cars, loads }: Task): FlatDeparture[] {
  const spell = destinationsAmong(cars, yard);
  const placesUnbraked = yard.brakes?.endsBraked || yard.brakes?.maxUnbrakedInRow !== undefined;
  return loads
    .filter((load) => load.cars.length > 0)
    .map(({ departure, cars: numbers }) => {
      const own = carsOf({ cars }, numbers);
      const present = new Set(own.map(({ destination }) => destination));
      return {
        ...departure,
        blocks: spell(departure.destinations).filter((name) => present.has(name)),
        cars: numbers,
        size: sizeOfCars(own),
        bars: barsFor(own, yard.separations),
        unbraked: new Set(numbers.filter((car) => placesUnbraked && brakedWeightOf(cars[car - 1]) === 0)),
      };
    });
}

function railsOf({ yard, cars, rows, fixed, taken, cleared }: Task): FlatRail[] {
  const times = timesOf(yard);
  const keys = yard.rails.map(({ customer }) => customer && nameKey(customer));
  return yard.rails.map((rail, index) => {
    const { name, lengthM = 0, runSeconds = 0, occupiedM } = rail;
    const row = rows.find(({ place }) => place.kind === 'rail' && place.name === name)?.cars ?? [];
    const fixedSize = sizeOfCars(row.flatMap((car) => (fixed.has(car) ? cars[car - 1] : [])));
    // A rail that must be cleared is like the siding of a customer without cars.
    const customer = name === cleared ? index : keys[index] ? keys.indexOf(keys[index]) : NONE;
    return {
      name,
      capacity: taken.has(name) ? 0 : Math.max(0, roomOf(capacityOf(rail, yard)) - fixedSize),
      reachable: isReachable(rail, 'hump-end'),
      customer,
      takesTrains: customer === NONE && !occupiedM && fixedSize === 0,
      seconds: times.moveSeconds + runSeconds + (KMH_IN_M_A_SECOND * lengthM) / times.speedKmh,
    };
  });
}

export function problemOf(task: Task): Problem {
  const { yard, cars, spots, fixed } = task;
  const departures = departuresOf(task);
  const departureOf = new Array<number>(cars.length + 1).fill(NONE);
  departures.forEach(({ cars }, index) => cars.forEach((car) => (departureOf[car] = index)));
  return {
    yard,
    times: timesOf(yard),
    cars,
    rows: task.rows.map(({ place, cars }) => ({ place, cars: cars.filter((car) => !fixed.has(car)) })),
    spots,
    rails: railsOf(task),
    leadCapacity: Math.max(0, roomOf(leadCapacity(yard))),
    departures,
    departureOf,
  };
}

/** The time of one move. The engine comes from the rail `from`, and holds `held` cars before and after it together. */
export const secondsOf = ({ rails, times }: Problem, rail: number, from: number, held: number): number =>
  rails[rail].seconds + times.heldCarSeconds * held + times.ladderSeconds * Math.abs(rail - from);

/** The engine starts and ends one place before the first rail. */
export const HOME = -1;
export const secondsHome = ({ times }: Problem, from: number): number => times.ladderSeconds * (from - HOME);
