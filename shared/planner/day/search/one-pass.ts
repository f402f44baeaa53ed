/** The paper's method over a whole day: if the rails are enough for it, nothing is pulled. */

import { improvements } from '../../../solver/solve.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Strategy } from '../simulation/strategy.ts';
import { orderOf } from './seeds.ts';

/** Of several departures in free order, one with more destinations gets the solver's first plan. */
const QUICKLY_SOLVED = 16;

/** The order of destinations in the solver's plan for the blocks as they are humped. It stops at a plan on `rails`. */
function solvedOrder(
  free: number[][],
  blocks: number[],
  rails: number | undefined,
  timeLimitMs: number,
): number[][] {
  const destinationOf = new Map(free.flatMap((own, index) => own.map((block) => [block, index])));
  const train = blocks.flatMap((block) => destinationOf.get(block) ?? []);
  if (new Set(train).size < 2) return free;
  let railOf: number[] = [];
  for (const solution of improvements(train, { timeLimitMs })) {
    railOf = solution.railOf;
    if (
      rails === undefined
        ? free.length > QUICKLY_SOLVED
        : solution.rails <= rails || solution.lowerBound > rails
    )
      break;
  }
  const coupled = [...train.keys()].sort((a, b) => railOf[a] - railOf[b]).map((car) => train[car]);
  return [...new Set([...coupled, ...free.keys()])].map((index) => free[index]);
}

/** Walks round the units again and again, collecting the blocks in their order. Each turn is a rail. */
function walk(units: number[], { target, order }: Strategy): number[][] {
  const places = Map.groupBy(units.keys(), (place) => target[units[place]]);
  const turns: number[][] = [[]];
  let reached = NONE;
  for (const block of order) {
    const own = places.get(block) ?? [];
    for (const place of [...own.filter((at) => at > reached), ...own.filter((at) => at < reached)]) {
      if (place < reached) turns.push([]);
      turns[turns.length - 1].push(units[place]);
      reached = place;
    }
  }
  return turns;
}

export function* onePassStrategies(problem: Problem, plain: Strategy, deadline: number): Generator<Strategy> {
  const { arrivals, departures, blocks, capacity, units, isForAll, standing } = problem;
  const rails = [...capacity.keys()]
    .filter((rail) => capacity[rail] > 0 && isForAll[rail] && standing[rail].length === 0)
    .sort((a, b) => (capacity[a] === capacity[b] ? a - b : capacity[b] - capacity[a]));
  const humped = arrivals
    .flatMap((arrival) => arrival.units)
    .filter((unit) => units[unit].ownRails.length === 0);
  const byDeparture = Map.groupBy(
    humped.map((unit) => plain.target[unit]),
    (block) => blocks[block].departure,
  );
  const free = departures.filter(({ free: [from, until] }) => until - from > 1).length;
  const order = orderOf(problem, (own, departure) => {
    const train = byDeparture.get(departure) ?? [];
    return solvedOrder(own, train, free === 1 ? rails.length : undefined, (deadline - performance.now()) / 2);
  });
  const solved = { ...plain, order };
  yield solved;

  const metres = (turn: number[]): number => turn.reduce((sum, unit) => sum + units[unit].metres, 0);
  const turns = walk(humped, solved);
  if (turns.length > rails.length) return;
  const routes: Strategy['routes'] = units.map(() => undefined);
  turns
    .sort((a, b) => metres(b) - metres(a))
    .forEach((turn, index) =>
      turn.forEach((unit) => (routes[unit] = [{ rail: rails[index], until: NEVER }])),
    );
  yield { ...solved, routes };
}
