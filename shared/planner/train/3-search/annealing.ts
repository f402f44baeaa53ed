/** Simulated annealing over encodings: first until the plan fits, then for less re-humping and fewer cuts. */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import { seededRandom } from '../../../search/random.ts';
import type { Problem } from '../1-problem/problem.ts';
import { byPenalty, Decoding } from './decoder.ts';
import { neighbourOf } from './neighbourhood.ts';
import { type Solution, solutionOf } from './solution.ts';

/** In metres of penalty. */
export const FITTING = { first: 4, last: 4 };
/** In cuts. */
const SAVING = { first: 0.7, last: 0.2 };
/** For the figures of a cost, in cuts. */
const WEIGHTS = [1e12, 0, 1e9, 1e3, 1];

/** A small train has few encodings: after so many steps without a gain, more will not help. */
const patienceFor = ({ units }: Decoding): number => 10 * units.length ** 2;

/** The first decoding found that fits, or else the nearest. */
export function annealToFit(problem: Problem, start: Decoding, budget: Budget, seed?: number): Decoding {
  if (start.penalty === 0) return start;
  const random = seededRandom(seed);
  let nearest = start;
  function neighbour(current: Decoding): Decoding {
    const next = neighbourOf(problem, current, random, budget);
    if (byPenalty(next, nearest) < 0) nearest = next;
    return next;
  }
  const energy = ({ penalty }: Decoding): number => penalty;
  const patience = patienceFor(start);
  for (const { penalty } of anneal({
    start,
    neighbour,
    energy,
    temperature: FITTING,
    patience,
    budget,
    random,
  })) {
    if (penalty === 0) break;
  }
  return nearest;
}

/** The cheapest solution found from a decoding that fits. */
export function annealToSave(problem: Problem, start: Decoding, budget: Budget): Solution {
  const random = seededRandom();
  function neighbour(current: Decoding): Decoding | undefined {
    const next = neighbourOf(problem, current, random, budget);
    return budget.spend(next.units.length / 2) && next.penalty === 0 ? next : undefined;
  }
  const energy = (decoding: Decoding): number =>
    solutionOf(problem, decoding).cost.reduce((total, figure, rank) => total + figure * WEIGHTS[rank], 0);
  const found = [
    ...anneal({
      start,
      neighbour,
      energy,
      temperature: SAVING,
      patience: patienceFor(start),
      budget,
      random,
    }),
  ];
  return solutionOf(problem, found.at(-1) ?? start);
}
