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
import { type Goal, Incumbent } from './incumbent.ts';
import { subsets } from './subsets.ts';
import { sweep } from './sweep/sweep.ts';

export type { Certificate, Method, Proof, Solution, SolveOptions } from './solution.ts';

const SEARCHES: Record<Method, (incumbent: Incumbent) => Search> = { auto, subset: subsets, sweep };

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
  const { incumbent } = outcome(train, 'density', { ...options, method });
  return incumbent.closed ? incumbent.best : undefined;
}

interface Report {
  incumbent: Incumbent;
  stopped?: Solution['stopped'];
}

function* progress(train: Destinations, goal: Goal, options: SolveOptions): Generator<Report, void> {
  const deadline = performance.now() + (options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS);
  const incumbent = new Incumbent(toCircle(train), goal);
  yield { incumbent };
  const search = SEARCHES[options.method ?? 'auto'](incumbent);
  let workLeft = options.workLimit ?? Infinity;
  while (!incumbent.closed) {
    const gap = incumbent.best - incumbent.bound.value;
    if (performance.now() >= deadline) return yield { incumbent, stopped: 'time' };
    if (workLeft <= 0) return yield { incumbent, stopped: 'work' };
    const step = search.next();
    if (step.done && !incumbent.closed) return yield { incumbent, stopped: 'memory' };
    workLeft -= step.value ?? 0;
    if (incumbent.best - incumbent.bound.value < gap) yield { incumbent };
  }
}

function outcome(train: Destinations, goal: Goal, options: SolveOptions): Report {
  const reports = [...progress(train, goal, options)];
  return reports[reports.length - 1];
}

function toSolution({ incumbent, stopped }: Report): Solution {
  const { circle, bound } = incumbent;
  const { n, runStart } = circle;
  const railOf = new Array<number>(runStart[n]);
  for (let car = 0; car < n; car++)
    for (let i = runStart[car]; i < runStart[car + 1]; i++) railOf[i] = incumbent.railOf[car];
  return {
    rails: incumbent.best,
    railOf,
    lowerBound: bound.value,
    optimal: incumbent.closed,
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
