/** The brake reckoning of a train. Cars are given from the front. */
import type { BrakePosition } from '../model/brakes.ts';
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import type { Yard } from '../model/yard.ts';
import { metresOf, SLACK_M } from './rails.ts';

/** So many cars behind the engine of a heavy train run in G. */
const CARS_IN_G = 5;
/** Sums of decimals must not lose a percent, or pass a threshold, by rounding. */
const ROUNDING = 1e-9;

/** A figure is left out if one that it rests on is unknown. */
export interface Brakes {
  position: BrakePosition;
  /** What the train's mass puts in G, whatever the list says: nothing, the engine, or it and so many cars. */
  inG: { engine: boolean; cars: number };
  /** The braked weights that count, after the yard's deductions. */
  engineBrakedT?: number;
  carsBrakedT?: number;
  /** What the train's length takes from the cars' braked weight. */
  lengthLessPercent: number;
  /** With the engine, and with the decimals cut off. */
  percent?: number;
  /** The percentage that the route needs and the train lacks: 0 if it has enough. */
  missingPercent?: number;
}

export const brakedWeightOf = ({ brake, brakedT }: Car): number | undefined =>
  brake === 'off' ? 0 : brakedT;

/** Nothing, unless all are known. */
export function sumOf(figures: (number | undefined)[]): number | undefined {
  const sum = figures.reduce<number>((sum, figure) => sum + (figure ?? NaN), 0);
  return Number.isNaN(sum) ? undefined : sum;
}

const less = (tonnes: number | undefined, percent: number): number | undefined =>
  tonnes && (tonnes * (100 - percent)) / 100;

export function brakesOf(cars: Car[], departure: Departure, yard: Yard): Brakes {
  const { brake: position = 'P', engineT, minBrakePercent } = departure;
  const rules = (position === 'P' && yard.brakes) || {};
  const { gLessPercent = 0, longTrains = [], engineInGOverT = Infinity, fiveInGOverT = Infinity } = rules;

  const knownT = cars.reduce((sum, { grossT = 0 }) => sum + grossT, 0) - ROUNDING;
  const inG = {
    engine: knownT > Math.min(engineInGOverT, fiveInGOverT),
    cars: knownT > fiveInGOverT ? Math.min(CARS_IN_G, cars.length) : 0,
  };
  const metres = metresOf(cars, yard) - SLACK_M;
  const lengthLessPercent = Math.max(
    0,
    ...longTrains.map((step) => (metres > step.overM ? step.lessPercent : 0)),
  );

  const counted = cars.map((car, place) =>
    less(brakedWeightOf(car), car.brake === 'G' || place < inG.cars ? gLessPercent : 0),
  );
  const carsBrakedT = less(sumOf(counted), lengthLessPercent);
  const engineBrakedT = less(departure.engineBrakedT, inG.engine ? gLessPercent : 0);
  const brakedT = sumOf([engineBrakedT, carsBrakedT]);
  const massT = sumOf([engineT, ...cars.map(({ grossT }) => grossT)]);
  const percent = massT && brakedT !== undefined ? Math.floor((100 * brakedT) / massT + ROUNDING) : undefined;
  const missingPercent =
    percent === undefined || minBrakePercent === undefined
      ? undefined
      : Math.max(0, minBrakePercent - percent);
  return { position, inG, engineBrakedT, carsBrakedT, lengthLessPercent, percent, missingPercent };
}

/** The places, from 0, of unbraked cars that stand where the yard's rules want braked ones. */
export function misplacedUnbraked(cars: Car[], yard: Yard): { atEnds: number[]; inRow: number[] } {
  const { endsBraked, maxUnbrakedInRow = Infinity } = yard.brakes ?? {};
  const rows: number[][] = [];
  for (const [place, car] of cars.entries()) {
    if (brakedWeightOf(car) !== 0) continue;
    if (rows.at(-1)?.at(-1) === place - 1) rows[rows.length - 1].push(place);
    else rows.push([place]);
  }
  return {
    atEnds: endsBraked ? rows.flat().filter((place) => place === 0 || place === cars.length - 1) : [],
    inRow: rows.filter((row) => row.length > maxUnbrakedInRow).flat(),
  };
}

/** The lowest top speed among the cars that state one. */
export function lowestKmh(cars: Car[]): number | undefined {
  const lowest = cars.reduce((lowest, { maxKmh = Infinity }) => Math.min(lowest, maxKmh), Infinity);
  return lowest === Infinity ? undefined : lowest;
}
