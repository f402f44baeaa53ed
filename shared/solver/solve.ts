import { auto } from './auto.ts';
import { type Circle, toCircle } from './circle.ts';
import type { Search } from './search.ts';
import {
  type Certificate,
  DEFAULT_TIME_LIMIT_MS,
  type Destinations,
  type Method,
  type Solution,
  type SolveOptions,
} from './solution.ts';
import { type Goal, Standing } from './standing.ts';
import { subsets } from './subsets.ts';
import { sweep } from './sweep/sweep.ts';

export type { Certificate, Method, Proof, Solution, SolveOptions } from './solution.ts';

const SEARCHES: Record<Method, (standing: Standing) => Search> = { auto, subset: subsets, sweep };

/** Yields a valid plan at once, and again whenever the plan or the bound improves. The last is the answer. */
export function* improvements(train: Destinations, options: SolveOptions = {}): Generator<Solution, void> {
  for (const report of progress(train, 'rails', options)) yield toSolution(report);
}

/** The plan on the fewest rails or, if time or memory runs out, the best one found and its bound. */
export function solve(train: Destinations, options: SolveOptions = {}): Solution {
  return toSolution(outcome(train, 'rails', options));
}

/**
 * The paper's density D: the fewest rails if the arcs need not be connected. It is K or K − 1.
 * Undefined if time or memory runs out. The subset method cannot find it, and gives way to `auto`.
 */
export function density(train: Destinations, options: SolveOptions = {}): number | undefined {
  const method = options.method === 'sweep' ? 'sweep' : 'auto';
  const { standing } = outcome(train, 'density', { ...options, method });
  return standing.closed ? standing.best : undefined;
}

interface Report {
  standing: Standing;
  stopped?: Solution['stopped'];
}

function* progress(train: Destinations, goal: Goal, options: SolveOptions): Generator<Report, void> {
  const deadline = performance.now() + (options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS);
  const standing = new Standing(toCircle(train), goal);
  yield { standing };
  const search = SEARCHES[options.method ?? 'auto'](standing);
  while (!standing.closed) {
    const gap = standing.best - standing.bound.value;
    if (performance.now() >= deadline) return yield { standing, stopped: 'time' };
    if (search.next().done && !standing.closed) return yield { standing, stopped: 'memory' };
    if (standing.best - standing.bound.value < gap) yield { standing };
  }
}

function outcome(train: Destinations, goal: Goal, options: SolveOptions): Report {
  const reports = [...progress(train, goal, options)];
  return reports[reports.length - 1];
}

function toSolution({ standing, stopped }: Report): Solution {
  const { circle, bound } = standing;
  const { n, runStart } = circle;
  const railOf = new Array<number>(runStart[n]);
  for (let car = 0; car < n; car++)
    for (let i = runStart[car]; i < runStart[car + 1]; i++) railOf[i] = standing.railOf[car];
  return {
    rails: standing.best,
    railOf,
    lowerBound: bound.value,
    optimal: standing.closed,
    proof: bound.proof,
    ...(bound.weights && { certificate: toCertificate(circle, bound.weights) }),
    ...(stopped && { stopped }),
  };
}

/** A merged car's weight goes to the first car of its run. */
function toCertificate({ n, runStart }: Circle, placeWeights: Float64Array): Certificate {
  const weights = new Array<number>(runStart[n]).fill(0);
  for (let car = 0; car < n; car++) if (placeWeights[car] > 0) weights[runStart[car]] = placeWeights[car];
  return { weights, seam: placeWeights[n] };
}
