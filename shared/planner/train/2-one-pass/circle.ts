/**
 * The train laid in a circle, each run of units of one part taken as one spot. A one-pass plan is a walk that
 * collects part after part, a rail a turn. A place on the walk is `turn * size + spot`, and it starts at -1.
 */
import { range } from '../../numbers.ts';
import type { Formation } from '../1-problem/formation.ts';

export const START = -1;

export interface Circle {
  size: number;
  /** For each chain, the spots of each of its parts, ascending. */
  chains: number[][][];
  tiers: number[];
  /** The chains that are walked. Cars that are set aside are no part of the walk, and take one more rail. */
  walked: number[];
  aside: number[];
  /** The chains that share their tier with another, and so may change places. */
  movable: number[];
  /** The spot of each unit. */
  spotOf: number[];
  /** The chain at each spot, or -1 where the spot cannot share a cut with the one before. */
  joining: number[];
}

export function circleOf({ units, chains }: Formation): Circle {
  const spots = chains.map(({ parts }) => parts.map((): number[] => []));
  const homes = new Array<{ chain: number; part: number[] }>(units.length);
  chains.forEach(({ parts }, chain) =>
    parts.forEach((part, i) =>
      part.forEach(({ index }) => (homes[index] = { chain, part: spots[chain][i] })),
    ),
  );
  const joining: number[] = [];
  const spotOf = units.map(({ index, leadsArrival }) => {
    const { chain, part } = homes[index];
    const apart = index === 0 || leadsArrival;
    if (apart || part !== homes[index - 1].part) {
      part.push(joining.length);
      joining.push(apart ? -1 : chain);
    }
    return joining.length - 1;
  });
  const tiers = chains.map(({ tier }) => tier);
  const aside = range(chains.length).filter((chain) => chains[chain].aside);
  const walked = range(chains.length - aside.length);
  const movable = walked.filter(
    (chain) => tiers[chain - 1] === tiers[chain] || tiers[chain + 1] === tiers[chain],
  );
  return { size: joining.length, chains: spots, tiers, walked, aside, movable, spotOf, joining };
}

/** How many spots of a part are at or before `spot`. */
export function countUpTo(part: number[], spot: number): number {
  let [low, high] = [0, part.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (part[middle] <= spot) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The earliest place at which a part is collected, setting out from `place`. */
export function finish(size: number, part: number[], place: number): number {
  const turn = Math.floor(place / size) * size;
  const missed = countUpTo(part, place - turn);
  return missed === 0 ? turn + part[part.length - 1] : turn + size + part[missed - 1];
}

/** The latest place from which a part is collected by `place`. */
export function setOutBy(size: number, part: number[], place: number): number {
  const turn = Math.floor(place / size) * size;
  const reached = countUpTo(part, place - turn);
  return (reached === part.length ? turn + part[0] : turn - size + part[reached]) - 1;
}

export function turnsOf({ size, chains }: Circle, order: number[]): number {
  let place = START;
  for (const chain of order) for (const part of chains[chain]) place = finish(size, part, place);
  return Math.floor(place / size) + 1;
}
