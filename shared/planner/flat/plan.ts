/** Makes up departures in a yard without a hump. docs/flat-yards.md has the method. */
import { Refusal } from '../../model/refusal.ts';
import type { MakeUpPlan, Situation, YardRequest } from '../../model/situation.ts';
import { replayMakeUp } from '../../replay/yard/make-up.ts';
import { Budget } from '../../search/budget.ts';
import { type Candidate, improving, lastOf } from '../../search/improving.ts';
import { sentences } from '../wording/lists.ts';
import { checkSituation } from './check.ts';
import { Layout } from './layout.ts';
import { notesOn } from './notes.ts';
import { type Problem, problemOf } from './problem.ts';
import { type Incumbent, Search } from './search.ts';
import { shortagesOf } from './shortage.ts';
import { type Strictness, unitsOf } from './units.ts';
import * as say from './wording.ts';

/** A longer time limit buys more work. A shorter one cuts the usual work short. */
const USUAL_LIMIT_MS = 10_000;
/** However short the limit, the first plan is looked for this long. */
const FIRST_PLAN_MS = 1000;
const ROUNDING_S = 1e-4;

const tenths = (seconds: number): number => Math.round(seconds * 10) / 10;

function planOf(situation: Situation, { solution, secondsAtLeast }: Incumbent): MakeUpPlan {
  const { problem, rails, seconds, moves: steps } = solution;
  const made = new Map(
    rails.flatMap((row, rail) => {
      const departure = problem.departures[row[0]?.departure];
      const cars = row.flatMap((unit) => unit.cars);
      return departure ? [[departure.name, { rail: problem.rails[rail].name, cars }]] : [];
    }),
  );
  const departures = situation.departures.map(({ name }) => ({ name, cars: [], ...made.get(name) }));
  const optimal = secondsAtLeast >= seconds - ROUNDING_S;
  return {
    steps,
    seconds: tenths(seconds),
    secondsAtLeast: optimal ? tenths(seconds) : Math.floor(secondsAtLeast * 10) / 10,
    optimal,
    departures,
    cars: problem.cars,
    notes: notesOn(problem, { steps, departures }),
  };
}

/** First the pins are given up, then groups that are longer than the lead, and then all groups. */
function strictnesses({ cars, leadCapacity }: Problem): Strictness[] {
  const hasPins = cars.some(({ pinnedTo }) => pinnedTo !== undefined);
  const hasGroups = cars.some(({ group }) => group !== undefined);
  return (hasGroups ? [Infinity, leadCapacity, 0] : [Infinity]).flatMap((groupsUpTo) =>
    (hasPins ? [true, false] : [false]).map((pins) => ({ pins, groupsUpTo })),
  );
}

function* candidatesFor(request: YardRequest<Situation>): Generator<Candidate<MakeUpPlan>> {
  const { situation, timeLimitMs, released = [] } = request;
  const started = performance.now();
  checkSituation(situation);
  const problem = problemOf(situation);
  const levels = strictnesses(problem);
  const effort = Math.max(1, Math.round(timeLimitMs / USUAL_LIMIT_MS));
  const clocks = {
    limit: new Budget(Infinity, started + timeLimitMs),
    firstPlan: new Budget(Infinity, started + Math.max(timeLimitMs, FIRST_PLAN_MS)),
  };
  let reasons = [say.notFound];

  for (const strictness of levels) {
    const units = unitsOf(problem, strictness);
    const start = Layout.atStart(problem, units);
    const shortages = shortagesOf(start);
    if (shortages.length > 0) {
      reasons = [say.impossible, ...shortages];
      continue;
    }
    const search = new Search(start, units, released, clocks, effort);
    let found = false;
    for (const incumbent of search.run()) {
      found = true;
      yield {
        cost: [...incumbent.cost, -incumbent.secondsAtLeast],
        plan: () => planOf(situation, incumbent),
      };
      if (clocks.limit.isLate) break;
    }
    if (found) return;
    reasons = search.secondsAtLeast === Infinity ? [say.impossible, say.noRoomToShunt] : [say.notFound];
  }
  throw new Refusal('no-fit', sentences(...reasons));
}

/** Yields a first plan at once, and then each better one. Throws a `Refusal` for bad input, or if there is no plan. */
export const planningMakeUp = (request: YardRequest<Situation>): Generator<MakeUpPlan, void> =>
  improving(candidatesFor(request), (plan) => replayMakeUp(request.situation, plan));

export const planMakeUp = (request: YardRequest<Situation>): MakeUpPlan => lastOf(planningMakeUp(request));
