/** The destination of each car, in the order of going over the hump. */
export type Destinations = readonly (string | number)[];

/**
 * Whole weights, one a car and one for the seam, that prove a lower bound: every plan on k rails has
 * k·Σweights + (k − 1)·seam ≥ the sum over destinations of the lightest arc.
 */
export interface Certificate {
  weights: number[];
  seam: number;
}

/** What proves a lower bound. The first two come with a certificate; the others are exhaustive searches. */
export type Proof =
  /** At the one weighted car so many destinations are under way that k rails, holding 2k − 1, are needed. */
  | 'overlap'
  /** The weighted cars are bottlenecks that cannot all be relieved at once. */
  | 'weights'
  /** Every order of the destinations was covered. */
  | 'subsets'
  /** Every way to split destinations was covered, car by car. */
  | 'sweep'
  /** Every way to split destinations was covered, case by case. */
  | 'branching';

export interface Solution {
  rails: number;
  /** Each car's rail, from 1. Rails are coupled in the order of their numbers. */
  railOf: number[];
  lowerBound: number;
  /** Whether `rails` equals `lowerBound`. */
  optimal: boolean;
  proof: Proof;
  certificate?: Certificate;
  /** Only on the last solution, if it is not optimal: what the search ran out of. */
  stopped?: 'time' | 'work' | 'memory';
}

export const METHODS = ['auto', 'subset', 'sweep'] as const;
export type Method = (typeof METHODS)[number];

export const DEFAULT_TIME_LIMIT_MS = 10_000;

export interface SolveOptions {
  /** `auto` unless told. */
  method?: Method;
  /** Ten seconds unless told. */
  timeLimitMs?: number;
  /** In units of a few nanoseconds. It is counted, so it stops every computer at the same step. None unless told. */
  workLimit?: number;
}
