/** Plans a yard's day: when each train is humped, where each cut goes, what is pulled, and what each departure takes. */
import type { Day, DayPlan, YardRequest } from '../../model/situation.ts';
import { replayDay } from '../../replay/yard/day.ts';
import { SLACK_M } from '../../rules/rails.ts';
import { Budget } from '../../search/budget.ts';
import { type Candidate, improving, lastOf } from '../../search/improving.ts';
import { seededRandom } from '../../search/random.ts';
import { wagons } from '../wording/lists.ts';
import { missedAtLeast } from './bound.ts';
import { extraMinutesOf } from './extra-minutes.ts';
import { type Overrides, parametersWith } from './parameters.ts';
import { problemOf } from './problem/intake.ts';
import { carsOf, NONE, type Problem } from './problem/problem.ts';
import { planOf, shortageIn } from './report/compose.ts';
import { cutOffsOf, movesOf } from './report/moves.ts';
import { lengthText } from './report/notes.ts';
import { afresh, again } from './search/start.ts';
import type { Start } from './search/search.ts';
import { plainStrategy } from './search/seeds.ts';
import { usualStrategy } from './search/usual.ts';
import type { Progress, Trail } from './simulation/outcome.ts';
import { Simulation } from './simulation/simulation.ts';
import type { Strategy } from './simulation/strategy.ts';
import * as refuse from './wording/refusals.ts';

export interface DayRequest extends YardRequest<Day> {
  /** The most changes that the search tries. A run that ends by this, and not by the time limit, is repeatable. */
  tries?: number;
  seed?: number;
  parameters?: Overrides;
}

function ensureRails(problem: Problem): void {
  for (const unit of problem.arrivals.flatMap(({ units }) => units)) {
    const { cars, metres, rails, ownRails, pin } = problem.units[unit];
    const takes = (rail: number): boolean => rail !== NONE && metres <= problem.capacity[rail] + SLACK_M;
    if (rails.some(takes) || ownRails.some(takes) || takes(pin)) continue;
    throw refuse.noRailTakes(wagons(carsOf(problem, cars)), lengthText(metres));
  }
}

type Traced = Progress & { trail: Trail };

function traced(simulation: Simulation, strategy: Strategy): Traced {
  const trail: Trail = { work: [], crowdedOut: new Set() };
  return { ...simulation.run(strategy, trail), trail };
}

/** A day, and how usual practice would work it. */
function beginningOf(
  day: Day,
  parameters?: Overrides,
): Pick<Start, 'problem' | 'plain' | 'usual'> & { worked: Traced } {
  const problem = problemOf(day, parametersWith(parameters));
  ensureRails(problem);
  const simulation = new Simulation(problem);
  const plain = plainStrategy(problem);
  const usual = usualStrategy(simulation, plain);
  return { problem, plain, usual, worked: traced(simulation, usual) };
}

function* candidatesFor(request: DayRequest): Generator<Candidate<DayPlan>, void> {
  const { situation, released, timeLimitMs, giveUpMs = timeLimitMs, tries = Infinity, seed = 1 } = request;
  const began = performance.now();
  const { problem, plain, usual, worked } = beginningOf(situation, request.parameters);
  const bound = missedAtLeast(problem);
  const steps = movesOf(problem, worked.trail, cutOffsOf(problem, worked.trail));
  const yardstick = worked.short === 0 && {
    usual: { missed: worked.missed, extraMinutes: extraMinutesOf(steps, situation.yard) },
  };
  // Wording and replaying the last plan takes about half as long as all this took.
  const budget = new Budget(tries, began + timeLimitMs - (performance.now() - began) / 2);
  const start = {
    problem,
    plain,
    usual,
    budget,
    giveUpAt: began + giveUpMs,
    random: seededRandom(seed),
    missedAtLeast: bound,
  };

  let last: Traced | undefined;
  let hasPlan = false;
  for (const { strategy, cost, simulation } of released?.length ? again(start, released) : afresh(start)) {
    const { short, trail } = (last = traced(simulation, strategy));
    if (short > 0) continue;
    hasPlan = true;
    yield { cost: [cost], plan: () => ({ ...planOf(problem, trail, bound, released), ...yardstick }) };
  }
  if (!hasPlan) throw shortageIn(problem, (last ?? worked).trail);
}

/**
 * Yields a plan at once, and then better ones, each replayed. Throws a `Refusal`: `input` for a day that contradicts
 * itself, and `no-fit` if no plan is found.
 */
export function planningDay(request: DayRequest): Generator<DayPlan, void> {
  return improving(candidatesFor(request), (plan) => replayDay(request.situation, plan));
}

/** The last plan of `planningDay`, without the time that it takes to word the others. */
export function planDay(request: DayRequest): DayPlan {
  const plan = lastOf(candidatesFor(request)).plan();
  replayDay(request.situation, plan);
  return plan;
}

/** The day as usual practice works it, replayed. Nothing if that finds no room. */
export function usualPlan(day: Day): DayPlan | undefined {
  const { problem, worked } = beginningOf(day);
  if (worked.short > 0) return undefined;
  const plan = planOf(problem, worked.trail, missedAtLeast(problem));
  replayDay(day, plan);
  return plan;
}
