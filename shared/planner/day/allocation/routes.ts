/** Gives every hold of a layout its rail, and so every unit its route. */
import type { Random } from '../../../search/random.ts';
import { AFTER_ALL, HOUR, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { withEngines } from '../search/engines.ts';
import { pullTimesOf } from '../search/seeds.ts';
import type { Stay, Strategy } from '../simulation/strategy.ts';
import type { Hold, Layout } from './layout.ts';
import type { Slot } from './slots.ts';
import type { Tally, Train } from './tally.ts';

interface LaidOut {
  slots: Slot[];
  trains: Train[];
  layouts: Layout[];
  tally: Tally;
}

/** Of a train, or else of a pull. */
interface Held extends Hold {
  units: number[];
  train?: number;
  /** When its first pass begins, and when the rail is free again if its train is not made up early. */
  neededAt: number;
  freeAt: number;
}

/** Each hold takes its destination's usual rail, or else the shortest free one that is long enough. */
function firstFit(problem: Problem, { target }: Strategy, holds: Held[]): Held[][] {
  const { commonRails, capacity, blocks, destinations, longestM } = problem;
  const rows = capacity.map((): Held[] => []);
  const usual = destinations.map(({ rail }) => rail);
  for (const hold of holds.toSorted((a, b) => a.from - b.from || b.metres - a.metres)) {
    const { destination } = blocks[target[hold.units[0]]];
    const misfit = (rail: number): number => {
      const spare = Math.min(capacity[rail], longestM) - hold.metres;
      const isTaken = (rows[rail].at(-1)?.until ?? 0) > hold.from;
      const isSoon = (rows[rail].at(-1)?.freeAt ?? 0) > hold.neededAt;
      const habit =
        usual[destination] === rail && hold.train !== undefined ? 0 : usual.includes(rail) ? 2 : 1;
      return (
        4 * (2 * Number(isTaken) + Number(spare < 0)) +
        (problem.hasPlenty ? habit : 0) +
        (Math.abs(spare) / longestM + Number(isSoon)) / 2
      );
    };
    const rail = commonRails.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));
    rows[rail].push(hold);
    if (hold.train !== undefined && usual[destination] === NONE) usual[destination] = rail;
  }
  return rows;
}

/** Two rails exchange a stretch of their holds, so that none is too long for its rail and trains are made up less early. */
function exchange(problem: Problem, rows: Held[][], tries: number, random: Random): void {
  const { commonRails, capacity, minutes, parameters, hasPlenty } = problem;
  function costOf(row: Held[], rail: number): number {
    let cost = 0;
    row.forEach(({ metres, neededAt }, place) => {
      if (metres > capacity[rail]) cost += parameters.rule.decided * minutes.furtherRail;
      if (place > 0)
        cost += (Math.max(0, row[place - 1].freeAt - neededAt) / HOUR) * parameters.cost.earlyHour;
    });
    return cost;
  }

  const costs = rows.map(costOf);
  for (let left = tries; left > 0; left--) {
    const [one, other] = [commonRails[random(commonRails.length)], commonRails[random(commonRails.length)]];
    // Where rails are plenty, blocks keep theirs unless they must move.
    if (one === other || rows[one].length === 0 || (hasPlenty && costs[one] === 0)) continue;
    let { from, until } = rows[one][random(rows[one].length)];
    if (random(2) === 0) until = NEVER;
    for (let span = 0; span < until - from;) {
      span = until - from;
      for (const row of [rows[one], rows[other]])
        for (const hold of row)
          if (hold.from < until && from < hold.until)
            [from, until] = [Math.min(from, hold.from), Math.max(until, hold.until)];
    }
    const mixed = (outer: Held[], inner: Held[]): Held[] => [
      ...outer.filter((hold) => hold.from < from),
      ...inner.filter((hold) => hold.from >= from && hold.from < until),
      ...outer.filter((hold) => hold.from >= until),
    ];
    const [mine, theirs] = [mixed(rows[one], rows[other]), mixed(rows[other], rows[one])];
    const [myCost, theirCost] = [costOf(mine, one), costOf(theirs, other)];
    if (myCost + theirCost > costs[one] + costs[other] - Number(hasPlenty)) continue;
    [rows[one], rows[other], costs[one], costs[other]] = [mine, theirs, myCost, theirCost];
  }
}

export function routed(
  problem: Problem,
  start: Strategy,
  { slots, trains, layouts, tally }: LaidOut,
  exchanges: number,
  random: Random,
): Strategy {
  const parkings = Map.groupBy(
    layouts.flatMap((layout) => layout.parkings),
    ({ until }) => until,
  );
  const held = ({ from, until, metres }: Hold, units: number[] = [], train?: number): Held => {
    const minutes = train === undefined ? 0 : problem.clock.makingUp(layouts[train].holds.length, 0);
    const freeAt = train === undefined ? 0 : trains[train].latest + minutes;
    return { from, until, metres, units, train, neededAt: slots[from].from, freeAt };
  };
  const holds = [
    ...[...parkings].map(([slot, own]) =>
      held(
        tally.stacks[slot] ?? own[0],
        own.flatMap(({ units = [] }) => units),
      ),
    ),
    ...layouts.flatMap((layout, train) => layout.holds.map((hold) => held(hold, hold.units, train))),
  ];
  const rows = firstFit(problem, start, holds);
  exchange(problem, rows, exchanges, random);

  const timeOf = (slot: number): number => slots[slot].from + slot / slots.length;
  const routes = problem.units.map((): Stay[] => []);
  const makeUpAt = start.makeUpAt.slice();
  rows.forEach((row, rail) =>
    row.forEach(({ units, until, train, freeAt }, place) => {
      for (const unit of units)
        routes[unit].push({ rail, until: train === undefined ? timeOf(until) : NEVER, turn: 0 });
      const departure = train === undefined ? undefined : trains[train].departure;
      if (
        train === undefined ||
        departure === undefined ||
        place + 1 === row.length ||
        makeUpAt[departure] >= AFTER_ALL
      )
        return;
      // A train is made up no sooner than its rail is needed again.
      const needed = trains[train].latest - (freeAt - row[place + 1].neededAt);
      makeUpAt[departure] = Math.min(
        makeUpAt[departure],
        Math.max(needed, tally.makeUpAt(trains[train], layouts[train])),
      );
    }),
  );
  const humpAt = start.humpAt.slice();
  slots.forEach(({ arrival }, slot) => arrival === NONE || (humpAt[arrival] = timeOf(slot)));
  const needs = trains.flatMap(({ departure }, train) => {
    const { lastSlot, holds } = layouts[train];
    const [complete, minutes] = [slots[lastSlot].until, problem.clock.makingUp(holds.length, 0)];
    return departure === undefined ? [] : { departure, complete, latest: makeUpAt[departure], minutes };
  });
  const laidOut = {
    ...start,
    weights: { ...start.weights, earlyBelow: 0 },
    humpAt,
    makeUpAt: withEngines(problem, makeUpAt, needs),
    routes: routes.map((route) => (route.length > 0 ? route.sort((a, b) => a.until - b.until) : undefined)),
  };
  return { ...laidOut, pullAt: pullTimesOf(problem, laidOut) };
}
