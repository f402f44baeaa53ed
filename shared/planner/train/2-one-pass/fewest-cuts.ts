/** The fewest cuts for one pass on a given number of endless rails: exactly, or by large neighbourhood search. */
import type { Budget } from '../../../search/budget.ts';
import { seededRandom } from '../../../search/random.ts';
import { remembered } from '../../numbers.ts';
import type { Formation } from '../1-problem/formation.ts';
import type { Encoding, OnePass } from '../1-problem/problem.ts';
import { circleOf } from './circle.ts';
import { unroll, walkWithFewestCuts } from './labelling.ts';
import { EXACT, Orders, someChains } from './subset-dp.ts';

const WORK = 600e3;

export interface FewestCuts extends Encoding {
  /** Without regard to any limit on the size of a cut. */
  cuts: number;
  /** No one-pass plan on so many rails has fewer. */
  isProven: boolean;
}

function search(formation: Formation, first: number[], rails: number, effort: Budget): FewestCuts {
  const circle = circleOf(formation);
  const { walked, movable, aside, size, spotOf } = circle;
  let best = { order: first, waits: spotOf.map(() => 0), cuts: size, isProven: false };
  function reinsert(loose: number[], budget: Budget): void {
    const orders = Orders.of(circle, best.order.slice(0, walked.length), loose, budget);
    const walk = orders && walkWithFewestCuts(orders, rails - aside.length, budget);
    if (!walk) return;
    const { order, passes } = unroll(circle, walk);
    const waits = spotOf.map((spot) => passes[spot]);
    best = {
      order: [...order, ...aside],
      waits,
      cuts: size - walk.saved,
      isProven: loose.length === movable.length,
    };
  }

  if (movable.length <= EXACT.chains) reinsert(movable, effort.of(EXACT.work));
  const [budget, random] = [effort.times(WORK), seededRandom()];
  while (!budget.isSpent && !best.isProven) reinsert(someChains(circle, random), budget);
  return best;
}

/** A train that shares the yard asks again for each set of rails. */
const known = new WeakMap<OnePass, Map<number, FewestCuts>>();

/** On at most `rails` rails, or on as few as one pass was found to need. */
export function fewestCuts(
  formation: Formation,
  onePass: OnePass,
  rails: number,
  effort: Budget,
): FewestCuts {
  const count = Math.max(rails, onePass.rails);
  const byRails = remembered(known, onePass, () => new Map<number, FewestCuts>());
  return remembered(byRails, count, () => search(formation, onePass.order, count, effort));
}
