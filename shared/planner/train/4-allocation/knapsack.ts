/** Where trains want more rails than there are, decides which of them make do with fewer, at the fewest pulls. */
import type { Budget } from '../../../search/budget.ts';
import { range, sum } from '../../numbers.ts';
import { amplePulls, railsNeeded } from '../1-problem/bounds.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Solution } from '../3-search/solution.ts';
import { Balance, type Component } from './component.ts';

/** What one train may take. */
export interface Quota {
  rails: number;
  pulls: number;
}

const WAIT: Quota = { rails: 0, pulls: Infinity };
const COST = { wait: 1e13, earliness: 1e8, pull: 1e3 };

/** From the most rails to the fewest. */
function optionsOf(problem: Problem, alone: Solution): Quota[] {
  const options = [{ rails: alone.loads.size, pulls: alone.pulls }];
  for (let pulls = alone.pulls + 1; pulls <= amplePulls(problem); pulls++) {
    const rails = railsNeeded(problem, problem.free, pulls);
    if (rails < options[options.length - 1].rails) options.push({ rails, pulls });
  }
  return [...options, WAIT];
}

/** A multiple-choice knapsack: one option of each train, within `rails` in all. Of two trains, the later one waits. */
function cheapest(trains: Quota[][], rails: number): Quota[] {
  let costs = range(rails + 1).map(() => 0);
  const choices = trains.map((options, index) => {
    const before = costs;
    const total = (option: Quota, allowed: number): number =>
      (before[allowed - option.rails] ?? Infinity) +
      (option === WAIT ? COST.wait - index * COST.earliness : option.pulls * COST.pull + option.rails);
    const chosen = before.map((_, allowed) =>
      options.reduce((a, b) => (total(b, allowed) < total(a, allowed) ? b : a)),
    );
    costs = chosen.map(total);
    return chosen;
  });
  const quotas: Quota[] = [];
  for (const chosen of choices.toReversed()) {
    quotas.unshift(chosen[rails]);
    rails -= quotas[0].rails;
  }
  return quotas;
}

/** The trains that need not wait, in the order of their start. */
export function quotasOf(component: Component, effort: Budget): Map<Problem, Quota> {
  const { problems, peaks } = component;
  const options = new Map(
    problems.map((problem) => [problem, optionsOf(problem, component.aloneOf(problem))]),
  );
  const optionsFor = (problem: Problem): Quota[] => options.get(problem) ?? [WAIT];
  const isServed = (problem: Problem): boolean => optionsFor(problem)[0] !== WAIT;
  const overfull = peaks.map((peak) => {
    const rails = effort.isLate ? Infinity : Balance.of(peak).free.size;
    return { peak, rails, shortfall: (): number => sum(peak.map((one) => optionsFor(one)[0].rails)) - rails };
  });

  for (const peak of peaks) {
    const present = effort.isLate ? [] : peak.filter(isServed);
    if (!Balance.of(present).isShort) continue;
    const admitted: Problem[] = [];
    for (const problem of present) {
      if (Balance.of([...admitted, problem]).isShort) options.delete(problem);
      else admitted.push(problem);
    }
  }
  // The worst peak first, since what is given up there also eases those beside it.
  for (const { peak, rails, shortfall } of overfull.sort((a, b) => b.shortfall() - a.shortfall())) {
    if (shortfall() <= 0 || effort.isLate) continue;
    const present = peak.filter(isServed);
    cheapest(present.map(optionsFor), rails).forEach((quota, i) => {
      const own = optionsFor(present[i]);
      own.splice(0, own.indexOf(quota));
    });
  }
  return new Map(problems.filter(isServed).map((problem) => [problem, optionsFor(problem)[0]]));
}
