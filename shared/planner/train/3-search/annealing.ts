/** Simulated annealing over encodings: first until the plan fits, then for less re-humping and fewer cuts. */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import { seededRandom } from '../../../search/random.ts';
import { sum } from '../../numbers.ts';
import { byPenalty, type Decoding } from './decoder.ts';
import { neighbourOf } from './neighbourhood.ts';
import { solutionOf } from './solution.ts';

/** In metres of penalty. */
export const FITTING = { first: 4, last: 4 };
/** In cuts. */
const SAVING = { first: 0.7, last: 0.2 };
/** For the figures of a cost, in cuts. */
const WEIGHTS = [1e12, 0, 1e9, 1e3, 1];

/** A small train has few encodings: after so many steps without a gain, more will not help. */
const patienceFor = ({ units }: Decoding): number => 10 * units.length ** 2;

/** The first decoding found that fits, or else the nearest. */
export function annealToFit(start: Decoding, budget: Budget, seed?: number): Decoding {
  if (start.penalty === 0) return start;
  const random = seededRandom(seed);
  let nearest = start;
  function neighbour(current: Decoding): Decoding {
    const next = neighbourOf(current, random, budget);
    if (byPenalty(next, nearest) < 0) nearest = next;
    return next;
  }
  const energy = ({ penalty }: Decoding): number => penalty;
  const steps = { start, neighbour, energy, temperature: FITTING, patience: patienceFor(start) };
  return anneal({ ...steps, budget, random }).find(({ penalty }) => penalty === 0) ?? nearest;
}

/** The cheapest decoding found from one that fits. */
export function annealToSave(start: Decoding, budget: Budget): Decoding {
  const random = seededRandom();
  function neighbour(current: Decoding): Decoding | undefined {
    const next = neighbourOf(current, random, budget);
    return budget.spend(next.units.length / 2) && next.penalty === 0 ? next : undefined;
  }
  const energy = (decoding: Decoding): number =>
    sum(solutionOf(start.network.problem, decoding).cost.map((figure, rank) => figure * WEIGHTS[rank]));
  const steps = { start, neighbour, energy, temperature: SAVING, patience: patienceFor(start) };
  return [...anneal({ ...steps, budget, random })].at(-1) ?? start;
}
