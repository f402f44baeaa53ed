/** The order of the units on each siding. Those that go back keep theirs, and the others may stand anywhere. */
import type { Random } from '../../search/random.ts';
import type { Layout } from './layout.ts';
import type { Ranks } from './order.ts';
import { NONE, type Problem } from './problem.ts';
import type { Goal, Target } from './target.ts';
import { runsOf, sizeOfAll, type Unit } from './units.ts';

const isNew = ({ turn }: Unit): boolean => turn === NONE;
const ranksOf = (row: Unit[]): Ranks => runsOf(row, (ahead, behind) => isNew(ahead) && isNew(behind));
const inTurn = (units: Unit[]): Unit[] =>
  units.filter((unit) => !isNew(unit)).sort((a, b) => a.turn - b.turn);

/** New units come last, but for those that stand on the siding already. */
export function asItStands(target: Target, { rails }: Layout): Target {
  const own = new Map(target.ranks.flat().map((unit) => [unit.index, unit]));
  const back = inTurn([...own.values()]);
  const begun: Unit[] = [];
  for (const { index } of rails[target.rail]) {
    const unit = own.get(index);
    if (!unit || (!isNew(unit) && unit !== back[0])) break;
    if (!isNew(unit)) back.shift();
    begun.push(unit);
  }
  const coming = [...own.values()].filter((unit) => isNew(unit) && !begun.includes(unit));
  return { ...target, ranks: ranksOf([...begun, ...back, ...coming]) };
}

/** A siding that is to be empty has a target too, so that nothing is left on it. */
export const sidingTargets = (start: Layout): Target[] =>
  start.problem.rails.flatMap(({ customer }, rail) => {
    if (customer === NONE) return [];
    const ranks = [start.units.filter(({ siding }) => siding === rail)];
    return asItStands({ departure: NONE, rail, chains: [], ranks, penalty: 0 }, start);
  });

/** Puts a siding's new units at another place in its row, or one of them on another siding of the customer. */
export function variedSiding(goal: Goal, target: Target, { rails }: Problem, random: Random): Goal {
  const row = target.ranks.flat();
  const [back, coming] = [inTurn(row), row.filter(isNew)];
  if (coming.length === 0) return goal;
  const changed = (rows: Map<Target, Unit[]>): Goal =>
    goal.map((each) => ({ ...each, ranks: rows.has(each) ? ranksOf(rows.get(each) ?? []) : each.ranks }));

  const siblings = goal.filter(({ rail }) => rails[rail].customer === rails[target.rail].customer);
  const other = siblings[random(siblings.length)];
  if (other === target) {
    if (back.length === 0) return goal;
    return changed(new Map([[target, back.toSpliced(random(back.length + 1), 0, ...coming)]]));
  }
  const unit = coming[random(coming.length)];
  const there = [...other.ranks.flat(), unit];
  if (!unit.afterCut.admitted[other.rail] || sizeOfAll(there) > rails[other.rail].capacity) return goal;
  return changed(
    new Map([
      [target, row.filter((each) => each !== unit)],
      [other, there],
    ]),
  );
}
