import type { Weights } from '../parameters.ts';

/** One rail on a unit's way through the yard. */
export interface Stay {
  rail: number;
  /**
   * When it is pulled from there: `NEVER` if it leaves from there, and `NONE` if that is left open. Passes of one
   * minute differ in their fractions.
   */
  until: number;
  /** Orders the pulls of one pass, and the couples of one train. */
  turn?: number;
}

/** A unit's stays. For one that stands at the start, the first is where it stands. */
export type Route = readonly Stay[];

/** The settings of usual practice. */
export interface Practice {
  mixingRails: number;
  /** A block gets a rail no sooner than so long before its cut-off. */
  railMinutes: number;
}

/**
 * What the search varies. The simulation turns any strategy into moves that can be made, and decides by itself what
 * is `NONE`. Strategies share their arrays, so one is copied before a change.
 */
export interface Strategy {
  /** Rails are chosen by the weights, or else by usual practice. */
  weights: Weights;
  practice?: Practice;
  /** For each listed arrival, when it is humped if the hump is free. Fractions order the passes of one minute. */
  humpAt: Float64Array;
  /** For each departure, when it is made up if an engine is free. */
  makeUpAt: Int32Array;
  /** For each listed unit, the block in which it is to leave, and the way that it is to take. */
  target: Int32Array;
  routes: (Route | undefined)[];
  /** The blocks by departure, and in each from the front. */
  order: Int32Array;
  /** For each block: until when it is parked, from when others may stand behind it, and when it is pulled. */
  openAt: Int32Array;
  closeAt: Int32Array;
  pullAt: Int32Array;
  /** For each rail, how many of the units that stand there at the start may count as settled. */
  keep: Int32Array;
}

/** Cars that released work will bring to a rail. */
export interface Claim {
  block: number;
  cars: number;
  from: number;
  until: number;
}

/** The work that the crews already have. What it does not name is `NONE`. */
export interface Released extends Pick<Strategy, 'humpAt' | 'makeUpAt' | 'target' | 'routes'> {
  /** For each rail, in the order of time. */
  claims: Claim[][];
  /** For each departure, the units that it was to take, from the front. */
  trains: number[][];
}
