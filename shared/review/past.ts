/** What a yard's log says of a period. Moments are minutes since 1970 in UTC, so that clock changes count rightly. */
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import type { Move } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { MissedCar } from '../model/shift.ts';
import type { Hold } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';

export interface PastArrival {
  id: number;
  name: string;
  /** `reported` by the dispatcher, taken from its `list`, or missing. */
  time: 'reported' | 'list' | 'none';
}

export interface OnRail {
  rail: string;
  from: number;
  /** `Infinity` while it stands there. */
  until: number;
  /** The entry of the log that put it there, and its place in the row then. Both rise from the far end. */
  entry: number;
  index: number;
}

/** One visit of a wagon that was in the yard at some time in the period. */
export interface PastCar {
  number: CarNumber;
  car: Car;
  /** Missing for a wagon that came on no train, but was entered. */
  train?: PastArrival;
  /** With its train, or when it was first moved if that was sooner or the train has no time. */
  came: number;
  /** When it first left its train. */
  firstMoved: number;
  /** `Infinity` while it is in the yard. */
  gone: number;
  /** Missing if it is still there, or was taken out of the yard by a correction. */
  leftWith?: string;
  onRails: OnRail[];
}

/** A departure that left in the period, or was due in it and cancelled. */
export interface PastRun {
  departure: Departure;
  /** Missing if it was cancelled. */
  left?: number;
  /** Its time of leaving was entered, and is not just when that was recorded. */
  isTimed: boolean;
  cars: CarNumber[];
  missing: MissedCar[];
}

export interface Past {
  yard: Yard;
  period: Hold;
  /** The period, up to the present. */
  from: number;
  until: number;
  cars: PastCar[];
  runs: PastRun[];
  /** The moves of engines, which in a hump yard leaves out the cuts. */
  moves: { at: number; move: Move & { rail: string; train: string } }[];
}

export const isWithin = (moment: number, { from, until }: Pick<Past, 'from' | 'until'>): boolean =>
  moment >= from && moment < until;
