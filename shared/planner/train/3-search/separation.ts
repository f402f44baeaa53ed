/** How well dangerous goods can be kept apart when rails and pulls do not count. No plan is asked to do better. */
import type { Budget } from '../../../search/budget.ts';
import { range } from '../../numbers.ts';
import { firstEncodings, type Problem } from '../1-problem/problem.ts';
import { ENDLESS_RAIL } from '../1-problem/rails.ts';
import { annealToFit } from './annealing.ts';
import { branchAndBound } from './branch-and-bound.ts';
import { Decoding } from './decoder.ts';
import { anyOrderNetwork } from './network.ts';

/** Safety gets this work in full, however many jobs there are. */
const WORK = { annealing: 4e6, branchAndBound: 1e5 };

/** The problem with its `separation`. */
export function withSeparation(problem: Problem, effort: Budget): Problem {
  if (problem.bars.length === 0 || problem.leastPulls === Infinity || effort.isSpent) return problem;
  const starts = problem.starts.map((rail) => ({ ...rail, capacity: 0 }));
  // One for the train, one for cars set aside, and one more behind each rail whose cars stay.
  const endless = range(2 + starts.filter(({ canPull }) => !canPull).length).map(() => ENDLESS_RAIL);
  const network = anyOrderNetwork(problem, [...starts, ...endless]);
  const start = new Decoding(network, firstEncodings(problem, problem.formations.base)[0]);
  const { encoding, clashes } = annealToFit(start, effort.of(WORK.annealing));
  const separation = { encoding, clashes, isProven: false };
  while (separation.clashes > 0) {
    const fewer = { clashes: separation.clashes - 1 };
    const { routing, isComplete } = branchAndBound(network, effort.of(WORK.branchAndBound), fewer);
    separation.isProven = isComplete;
    if (!routing) break;
    separation.clashes = routing.clashes;
  }
  return { ...problem, separation };
}
