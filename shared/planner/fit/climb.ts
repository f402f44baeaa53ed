/** Local search over the choices of a filling: first until it fits, then for less re-humping and fewer cuts. */
import type { CutLimit } from '../../model/yard.ts';
import { type Budget, type Random, seededRandom } from '../effort.ts';
import { countCuts } from '../train/cuts.ts';
import type { Bar } from '../../rules/separation.ts';
import type { Shape } from '../train/shape.ts';
import { type Choices, Filling } from './fill.ts';
import { shunt } from './layout.ts';
import type { Network } from './network.ts';
import { varied } from './vary.ts';

export interface Rules {
  bars: Bar[];
  /** The clashes that no order of the train was found to avoid. */
  clashes: number;
  cutLimit?: CutLimit;
  /** Where exactly so many rails are asked for. */
  rails?: number;
}

export interface Trial {
  shape: Shape;
  network: Network;
  choices: Choices;
  filling: Filling;
  /** How far it is from fitting, in metres; 0 if it fits. */
  strain: number;
}

const COST = { rail: 1e9, clash: 1e12, rehumped: 1e3 };
const CLASH_M = 30;
/** A change that adds so much strain is taken about one time in three. */
const WARMTH_M = 4;
/** While polishing, a change may be as bad as things were so many steps ago. */
const MEMORY = 30;
const STEP_WORK = 40;

/** A small train has few choices: after so many steps without a gain, more will not help. */
const patienceFor = ({ units }: Shape): number => 10 * units.length ** 2;

export function trialOf(shape: Shape, network: Network, choices: Choices, rules: Rules): Trial {
  const filling = new Filling(shape, network, rules.bars, choices);
  const strain = filling.leftOver + CLASH_M * Math.max(0, filling.clashes - rules.clashes);
  return { shape, network, choices, filling, strain };
}

export function neighbour(trial: Trial, rules: Rules, random: Random, budget: Budget): Trial {
  const { shape, network, choices, filling } = trial;
  const next = trialOf(shape, network, varied(shape, choices, filling, random), rules);
  budget.spend(next.filling.work + STEP_WORK);
  return next;
}

export const tolerates = (moreStrain: number, random: Random): boolean =>
  moreStrain <= 0 || random(2 ** 30) < 2 ** 30 * Math.exp(-moreStrain / WARMTH_M);

/** Negative if `a` is nearer to a plan. One that only clashes is a plan already, if a poor one. */
export const byStrain = (a: Trial, b: Trial): number =>
  Math.sign(a.filling.leftOver) - Math.sign(b.filling.leftOver) || a.strain - b.strain;

/** Anneals until a trial fits, and otherwise returns the nearest. */
export function ease(start: Trial, rules: Rules, budget: Budget, seed?: number): Trial {
  const random = seededRandom(seed);
  const patience = patienceFor(start.shape);
  let [best, current] = [start, start];
  for (let idle = 0; best.strain > 0 && idle < patience && !budget.spent; idle++) {
    const trial = neighbour(current, rules, random, budget);
    if (tolerates(trial.strain - current.strain, random)) current = trial;
    if (byStrain(trial, best) < 0) [best, idle] = [trial, 0];
  }
  return best;
}

function costOf({ filling, strain }: Trial, rules: Rules): number {
  if (strain > 0) return Infinity;
  const used = filling.tracks.map(({ standing }) => standing > 0);
  let cost = filling.clashes * COST.clash;
  shunt(filling, {
    run(units, track) {
      used[track] = true;
      cost += countCuts(units, rules.cutLimit);
    },
    pull(units) {
      for (const { cars } of units) cost += cars.length * COST.rehumped;
    },
  });
  return cost + Math.abs(used.filter(Boolean).length - (rules.rails ?? 0)) * COST.rail;
}

/** The cheapest trial found from one that fits. */
export function polish(start: Trial, rules: Rules, budget: Budget): Trial {
  const random = seededRandom();
  const { length } = start.shape.units;
  let best = { trial: start, cost: costOf(start, rules) };
  let current = best;
  const lately = new Array<number>(MEMORY).fill(best.cost);
  for (let step = 0, idle = 0; idle < patienceFor(start.shape) && budget.spend(length / 2); step++, idle++) {
    const trial = neighbour(current.trial, rules, random, budget);
    const next = { trial, cost: costOf(trial, rules) };
    if (next.cost <= Math.max(current.cost, lately[step % MEMORY])) current = next;
    lately[step % MEMORY] = current.cost;
    if (next.cost < best.cost) [best, idle] = [next, 0];
  }
  return best.trial;
}
