/** Local search over the choices of a filling, by late acceptance: a change may be as bad as things lately were. */
import type { CutLimit } from '../../model/yard.ts';
import { type Budget, type Random, seededRandom } from '../effort.ts';
import { countCuts } from '../train/cuts.ts';
import type { Bar } from '../train/separation.ts';
import type { Shape } from '../train/shape.ts';
import type { Unit } from '../train/units.ts';
import { type Choices, Filling } from './fill.ts';
import { shunt } from './layout.ts';
import type { Network } from './network.ts';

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
  cost: number;
}

const COST = { leftOver: 1e15, clash: 1e12, rail: 1e9, rehumped: 1e3 };
const MOST_CLASHES = COST.leftOver / COST.clash - 1;
const MEMORY = 30;
/** A small train has few choices: after so many tries a unit without a gain, more will not help. */
const PATIENCE = 150;

export const fits = ({ filling }: Trial, rules: Rules): boolean =>
  filling.leftOver === 0 && filling.clashes <= rules.clashes;

/** Lesser wishes are left out while a greater one is unmet, so that they do not stand in its way. */
function costOf(filling: Filling, rules: Rules): number {
  if (filling.leftOver > 0) return COST.leftOver + Math.ceil(filling.leftOver);
  const clashes = Math.min(filling.clashes, MOST_CLASHES) * COST.clash;
  if (filling.clashes > rules.clashes) return clashes + COST.clash / 2;
  const used = filling.tracks.map(({ standing }) => standing > 0);
  let cost = clashes;
  shunt(filling, {
    run(units, track) {
      used[track] = true;
      cost += countCuts(units, rules.cutLimit);
    },
    pull(units) {
      for (const { cars } of units) cost += cars.length * COST.rehumped;
    },
  });
  filling.work += filling.units.length;
  return cost + Math.abs(used.filter(Boolean).length - (rules.rails ?? 0)) * COST.rail;
}

export function trialOf(shape: Shape, network: Network, choices: Choices, rules: Rules): Trial {
  const filling = new Filling(shape, network, rules.bars, choices);
  return { shape, network, choices, filling, cost: costOf(filling, rules) };
}

function moved(list: number[], from: number, count: number, to: number): number[] {
  const rest = list.toSpliced(from, count);
  return rest.toSpliced(Math.min(to, rest.length), 0, ...list.slice(from, from + count));
}

function reordered({ chains }: Shape, order: number[], random: Random): number[] {
  const [from, to] = [random(order.length), random(order.length)];
  const changed =
    random(3) === 0
      ? order.with(from, order[to]).with(to, order[from])
      : moved(order, from, random(2) === 0 ? 1 : 1 + random(4), to);
  return changed.sort((a, b) => chains[a].tier - chains[b].tier);
}

/** One unit, its run of neighbours, or the head or the whole of its part. */
function someUnits(part: Unit[], random: Random): Unit[] {
  const at = random(part.length);
  const sameRun = (unit: Unit, i: number): boolean => unit.index - i === part[at].index - at;
  return [[part[at]], part.filter(sameRun), part.slice(0, at + 1), part][random(4)];
}

function delayed({ chains }: Shape, waits: number[], random: Random): number[] {
  const { parts } = chains[random(chains.length)];
  const changed = [...waits];
  const change = [-Infinity, -1, 1, 1, 2][random(5)];
  for (const { index } of someUnits(parts[random(parts.length)], random)) {
    changed[index] = Math.max(0, changed[index] + change);
  }
  return changed;
}

/** Holds back a unit at or near a clash, to get it out of the way or to put it between. */
function parted({ clashing, sequence }: Filling, waits: number[], random: Random): number[] {
  const place = clashing[random(clashing.length)] - random(2 + random(8));
  const { index } = sequence[Math.max(0, place)];
  return waits.with(index, waits[index] + 1);
}

function varied(trial: Trial, choices: Choices, random: Random): Choices {
  const { shape, filling } = trial;
  const { order, waits, tracks } = choices;
  if (filling.clashes > 0 && random(3) === 0) return { order, tracks, waits: parted(filling, waits, random) };
  const kind = random(10);
  if (kind === 0)
    return { order, waits, tracks: moved(tracks, random(tracks.length), 1, random(tracks.length)) };
  if (kind <= 4) return { order, tracks, waits: delayed(shape, waits, random) };
  const changed = { order: reordered(shape, order, random), waits, tracks };
  return kind === 5 ? varied(trial, changed, random) : changed;
}

/** The best trial found from `start` on, stopping early at one that is `enough`. */
export function climb(start: Trial, rules: Rules, budget: Budget, enough: (trial: Trial) => boolean): Trial {
  const { shape, network } = start;
  const random = seededRandom();
  const lately = new Array<number>(MEMORY).fill(start.cost);
  let [best, current, gainedAt] = [start, start, 0];
  for (let step = 0; step - gainedAt < PATIENCE * shape.units.length && !budget.spent; step++) {
    if (step === gainedAt && enough(best)) break;
    const trial = trialOf(shape, network, varied(current, current.choices, random), rules);
    budget.spend(trial.filling.work + 40);
    if (trial.cost <= Math.max(current.cost, lately[step % MEMORY])) current = trial;
    lately[step % MEMORY] = current.cost;
    if (trial.cost < best.cost) [best, gainedAt] = [trial, step + 1];
  }
  return best;
}
