/**
 * Simulated annealing of several trains at once, changing their encodings and exchanging their rails until each
 * fits. It finds tight fits that trying one set of rails after another would take too long to reach.
 */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import { type Random, seededRandom } from '../../../search/random.ts';
import { sum } from '../../numbers.ts';
import { type Encoding, firstEncodings, type Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { FITTING } from '../3-search/annealing.ts';
import { Decoding } from '../3-search/decoder.ts';
import { neighbourOf } from '../3-search/neighbourhood.ts';
import { networkOf } from '../3-search/network.ts';
import { inTurn } from '../3-search/schedules.ts';
import { solutionOf } from '../3-search/solution.ts';
import type { Component } from './component.ts';

/** Steps for each unit without a gain, before the rails are dealt anew. */
const PATIENCE = 400;

type Decodings = Map<Problem, Decoding>;

const energy = (decodings: Decodings): number => sum([...decodings.values()].map(({ penalty }) => penalty));
const anyOf = <Item>(items: Item[], random: Random): Item => items[random(items.length)];

/** `pulls` has the problems to be served. On success the component has its solutions. */
export function annealTogether(component: Component, pulls: Map<Problem, number>, budget: Budget): boolean {
  const problems = [...pulls.keys()];
  const isPlain = ({ starts, wantedRails }: Problem): boolean =>
    starts.length === 0 && wantedRails === undefined;
  if (!problems.every(isPlain) || component.settingAside.length > 0) return false;
  const random = seededRandom();

  function decode(problem: Problem, rails: Rail[], { order, waits }: Encoding): Decoding {
    const network = networkOf(problem, rails, inTurn(rails, [], pulls.get(problem) ?? 0, 1));
    const decoding = new Decoding(network, { order, waits });
    budget.spend(2 * decoding.work);
    return decoding;
  }

  /** Gives a problem `given` in place of `taken`. Either may be missing. */
  function exchange(all: Decodings, problem: Problem, taken?: Rail, given?: Rail): void {
    const own = all.get(problem);
    const rails = own?.encoding.rails.map((index) => own.rails[index]) ?? [];
    rails.splice(taken ? rails.indexOf(taken) : rails.length, 1, ...(given ? [given] : []));
    const [encoding] = own ? [own.encoding] : firstEncodings(problem, problem.formations.base).reverse();
    all.set(problem, decode(problem, rails, encoding));
  }

  const holders = (all: Decodings, problem: Problem, rail: Rail): Problem[] =>
    [problem, ...component.rivalsOf(problem)].filter((one) => all.get(one)?.rails.includes(rail));

  /** Deals rails one at a time, each to the problem that is furthest from fitting. */
  function deal(): Decodings {
    const all: Decodings = new Map();
    const penaltyOf = (problem: Problem): number => all.get(problem)?.penalty ?? 0;
    for (const problem of problems) exchange(all, problem);
    for (const wanting = [...problems]; wanting.length > 0 && !budget.isSpent;) {
      const [problem] = wanting.sort((a, b) => penaltyOf(b) - penaltyOf(a));
      const spare = problem.free.filter((rail) => holders(all, problem, rail).length === 0);
      if (penaltyOf(problem) > 0 && spare.length > 0) exchange(all, problem, undefined, anyOf(spare, random));
      else wanting.shift();
    }
    return all;
  }

  /** Changes a problem that does not fit, or one that is in its way. */
  function neighbour(all: Decodings): Decodings | undefined {
    const unfitting = problems.filter((one) => all.get(one)?.penalty);
    const unfit = anyOf(unfitting, random);
    const problem = random(3) === 0 ? anyOf(component.rivalsOf(unfit), random) : unfit;
    const own = all.get(problem);
    if (!own || !budget.spend(all.size)) return undefined;
    const next = new Map(all);
    const wanted = anyOf(problem.free, random);
    if (random(3) > 0 || own.rails.includes(wanted))
      return next.set(problem, neighbourOf(own, random, budget));
    const offered = own.rails.at(random(own.rails.length + 1));
    exchange(next, problem, offered, wanted);
    for (const holder of holders(all, problem, wanted)) {
      const mayHave = offered && holder.free.includes(offered) && holders(next, holder, offered).length === 0;
      exchange(next, holder, wanted, mayHave ? offered : undefined);
    }
    return next;
  }

  const patience = PATIENCE * sum(problems.map(({ formations }) => formations.base.units.length));
  while (!budget.isSpent) {
    const start = deal();
    const steps = anneal({ start, neighbour, energy, temperature: FITTING, patience, budget, random });
    const found = energy(start) === 0 ? start : steps.find((all) => energy(all) === 0);
    found?.forEach((decoding, problem) => component.solutions.set(problem, solutionOf(problem, decoding)));
    if (found) return true;
  }
  return false;
}
