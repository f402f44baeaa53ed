/** A rail or the lead in the beam search, with the figures from which its open work is estimated. */
import type { Unit } from './units.ts';

export const NO_RANK = 2 ** 29;

/** A row with one more unit than `below`. Moves share what they leave alone, so a move costs only what it moves. */
export interface Stack {
  /** Neither is there for an empty row. */
  unit: Unit | undefined;
  below: Stack | undefined;
  size: number;
  cars: number;
  hash: number;
  rank: number;
  /** The units at the top that have this rank. */
  run: number;
  /** The run stands next to the rank that it is to meet. */
  meets: boolean;
  /** It and all below stand where they may stay. */
  settled: boolean;
  /** The first rank that is not settled. */
  least: number;
  blocks: boolean;
  points: number;
}

export const emptyStack = (rank: number, seed: number): Stack => ({
  unit: undefined,
  below: undefined,
  size: 0,
  cars: 0,
  hash: Math.imul(seed, 0x85ebca6b) >> 1,
  rank,
  run: 0,
  meets: false,
  settled: true,
  least: NO_RANK,
  blocks: false,
  points: 0,
});

/** Makes `target` the stack of `unit` on `below`, but still with the figures of `below`. */
export function placeAbove(target: Stack, below: Stack, unit: Unit | undefined): Stack {
  target.unit = unit;
  target.below = below;
  target.size = below.size;
  target.cars = below.cars;
  target.hash = below.hash;
  target.rank = below.rank;
  target.run = below.run;
  target.meets = below.meets;
  target.settled = below.settled;
  target.least = below.least;
  target.blocks = below.blocks;
  target.points = below.points;
  return target;
}

export const above = (below: Stack, unit: Unit): Stack => placeAbove(emptyStack(0, 0), below, unit);
