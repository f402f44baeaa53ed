/** The two ways into the search: for a day without released work, and for one with. */
import type { Move } from '../../../model/move.ts';
import { Allocation, canAllocate } from '../allocation/allocate.ts';
import type { Parameters } from '../parameters.ts';
import { missedBy, NONE, type Problem } from '../problem/problem.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Released, Strategy } from '../simulation/strategy.ts';
import { onePassStrategies } from './one-pass.ts';
import { releasedOf, repairsOf, verbatimStrategy } from './released.ts';
import { type Found, Search, type Start } from './search.ts';

/** Longer and longer runs, while they fit into their share of the budget and gain something. */
function* allocated({ problem, plain, budget, random }: Start, search: Search): Generator<Found, void> {
  const { changesEach, growth, runs, share, changesATry, fewBlocks } = problem.parameters.allocation;
  const allocation = new Allocation(problem, plain, random);
  const [reserveMs, reserve] = [budget.timeLeftMs * (1 - share), budget.workLeft * (1 - share)];
  const isSmall = allocation.blocks.length < fewBlocks;
  let changes = changesEach * allocation.blocks.length;
  for (let run = 0, idle = 0; run < runs && idle < 2 && changes > 0 && !budget.isSpent; run++) {
    const [began, before] = [performance.now(), search.best];
    yield* search.tryOut([allocation.improved(changes, budget)]);
    idle = search.best === before && (isSmall || search.missesNoMore) ? idle + 1 : 0;
    const byTime = (changes * (budget.timeLeftMs - reserveMs)) / (performance.now() - began);
    const most = Math.min(
      byTime,
      reserve === Infinity ? Infinity : (budget.workLeft - reserve) * changesATry,
    );
    // Where no run would fit after the next, that takes all that is left.
    changes = most < changes ? 0 : most < growth * (growth + 1) * changes ? most : growth * changes;
  }
}

export function* afresh(start: Start, search = new Search(start)): Generator<Found, void> {
  const { problem, plain, usual, budget } = start;
  // Where cars stand, as few as possible may be pulled instead of whole mixing rails.
  const sparing = { ...plain, keep: Int32Array.from(problem.standing, ({ length }) => length) };
  yield* search.tryOut(problem.standingUnits > 0 ? [plain, sparing, usual] : [plain, usual]);
  yield* search.tryOut(onePassStrategies(problem, plain, performance.now() + budget.timeLeftMs));
  if (canAllocate(problem)) yield* allocated(start, search);
  yield* search.improve(plain, problem.parameters.search.rounds);
}

/** Whether released work does all it did with no step changed or added, and its trains still take what they should. */
function isIntact(
  problem: Problem,
  released: Released,
  verbatim: Strategy,
  repaired: Strategy,
  pulls: number,
): boolean {
  const own = new Simulation(problem, released).run(verbatim);
  return (
    own.short + own.changes + own.breaches === 0 &&
    own.pulls <= pulls &&
    own.missed <= missedBy(problem, verbatim.target) &&
    released.target.every((block, unit) => block === NONE || block === repaired.target[unit]) &&
    problem.arrivals.every(({ units }) => units.every((unit) => released.routes[unit]))
  );
}

const pricing = (start: Start, prices: Partial<Parameters>): Start => ({
  ...start,
  problem: { ...start.problem, parameters: { ...start.problem.parameters, ...prices } },
});

const hasNewList = ({ arrivals }: Problem, { humpAt, routes }: Released): boolean =>
  arrivals.some(
    ({ units }, arrival) =>
      humpAt[arrival] === NONE && units.length > 0 && !units.some((unit) => routes[unit]),
  );

/** The released work was planned on a guess at the new list. Holding on to it would cost pull after pull. */
function* withNewList(start: Start, released: Released, repairs: Strategy[]): Generator<Found, void> {
  const { cost, rule, newList } = start.problem.parameters;
  const { displacedCar, ...changes } = newList;
  const priced = pricing(start, { cost: { ...cost, ...changes }, rule: { ...rule, displacedCar } });
  const search = new Search(priced, { ...released, claims: released.claims.map(() => []) });
  yield* search.tryOut(repairs);
  yield* afresh(priced, search);
}

/** Keeps released work that still does all it should, and repairs it otherwise. */
export function* again(start: Start, moves: Move[]): Generator<Found, void> {
  const { plain, usual, missedAtLeast } = start;
  const { parameters } = start.problem;
  const released = releasedOf(start.problem, moves);
  const verbatim = verbatimStrategy(start.problem, plain, released);
  const repairs = [...repairsOf(start.problem, plain, verbatim, released)];
  if (hasNewList(start.problem, released)) return yield* withNewList(start, released, repairs);
  const pulls = moves.filter((move) => move.do === 'pull').length;
  const stays = isIntact(start.problem, released, verbatim, repairs[0], pulls);
  // Work that is intact is changed only to save connections.
  const { miss, changesForAMiss } = parameters.cost;
  const cost = stays
    ? { ...parameters.cost, changedCar: miss / changesForAMiss + 1, changedTime: miss / 100 }
    : parameters.cost;
  const search = new Search(pricing(start, { cost }), released);

  function* repaired(): Generator<Found, void> {
    const afresh = [{ ...repairs[repairs.length - 1], routes: [] }, plain, usual];
    yield* search.tryOut([...repairs, verbatim]);
    if (!search.hasPlan) yield* search.tryOut(afresh);
    yield* search.improve(repairs[0], parameters.search.roundsAgain);
    // Only what a repair cannot save is worth a plan that is new throughout.
    const mended = search.best;
    yield* search.tryOut(afresh);
    if (search.best !== mended) yield* search.improve(plain, parameters.search.roundsAgain);
  }

  if (!stays) return yield* repaired();
  yield* search.tryOut([verbatim]);
  const missed = missedBy(start.problem, verbatim.target);
  if (missed <= missedAtLeast) return;
  for (const found of repaired()) if (found.simulation.run(found.strategy).missed < missed) yield found;
}
