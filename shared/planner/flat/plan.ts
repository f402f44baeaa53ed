/** Makes up departures and serves sidings in a yard without a hump. docs/flat-yards.md has the method. */
import type { Move } from '../../model/move.ts';
import { Refusal } from '../../model/refusal.ts';
import type { FlatSituation, MakeUpPlan, YardRequest } from '../../model/situation.ts';
import { replayMakeUp } from '../../replay/yard/make-up.ts';
import { Budget } from '../../search/budget.ts';
import type { Cost } from '../../search/cost.ts';
import { type Candidate, improving, lastOf } from '../../search/improving.ts';
import { checkSituation } from './check.ts';
import { boundOf, planOf } from './compose.ts';
import { Progress } from './day/progress.ts';
import { Schedule, type Solve } from './day/schedule.ts';
import { priceOfChange, releasedFor } from './released.ts';
import type { Clocks, Incumbent } from './search.ts';
import { solving } from './solve.ts';

/** A longer time limit buys more work. A shorter one cuts the usual work short. */
const USUAL_LIMIT_MS = 10_000;
/** However short the limit, the first plan is looked for this long. */
const FIRST_PLAN_MS = 1000;
/** The shares of the usual work with which a day is planned, one after the other. Trials get the first. */
const EFFORTS = [0.004, 0.08, 1];

interface Job {
  situation: FlatSituation;
  start: Progress;
  released: Move[];
  clocks: Clocks;
  effort: number;
}

/** Without a clock, all is one piece of work, and all trains stand made up at its end. */
function* allAtOnce({ situation, start, released, clocks, effort }: Job): Generator<Candidate<MakeUpPlan>> {
  const aim = { loads: [...start.loads()], servesSidings: true };
  const search = solving(start.taskFor(aim), released, clocks, effort);
  for (let step = search.next(); step.value; step = search.next()) {
    if (step.done) throw new Refusal('no-fit', step.value);
    const found = step.value;
    yield {
      cost: [...found.cost, -found.secondsAtLeast],
      plan: () => planOf(situation, start, start.after(aim, found)),
    };
  }
}

const solver =
  ({ released, clocks }: Job, effort: number): Solve =>
  (now, aim, isTrial) => {
    const task = now.taskFor(aim);
    const search = solving(
      task,
      releasedFor(task, released, now.steps),
      clocks,
      isTrial ? EFFORTS[0] : effort,
    );
    let found: Incumbent | undefined;
    for (let step = search.next(); step.value; step = search.next()) {
      if (step.done) return step.value;
      found = step.value;
    }
    return now.after(aim, found);
  };

function costOf(plan: MakeUpPlan, end: Progress, released: Move[]): Cost {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  return [
    plan.missed,
    end.notes.length,
    sum(end.searches.map(({ cost: [penalty] }) => penalty)),
    sum(end.madeUp.map(({ run, ready, cars }) => (cars.length > 0 ? Math.max(0, ready - run.cutOff) : 0))),
    plan.seconds * priceOfChange(released, plan.steps),
    -boundOf(end),
  ];
}

/** A better piece of work changes where the next one starts from, so each effort plans the whole day anew. */
function* throughTheDay(job: Job): Generator<Candidate<MakeUpPlan>> {
  const { situation, start, released, clocks } = job;
  let [pieces, hasPlan] = [1, false];
  let end = start;
  for (const share of EFFORTS) {
    const effort = Math.max(EFFORTS[0], (share * job.effort) / pieces);
    end = new Schedule(solver(job, effort), situation.atOnce ?? false).run(start);
    pieces = Math.max(1, end.searches.filter(({ solution }) => solution.transfers.length > 0).length);
    if (!end.isHolding && (end.steps.length > 0 || !end.shortage)) {
      const plan = planOf(situation, start, end);
      hasPlan = true;
      yield { cost: costOf(plan, end, released), plan: () => plan };
    }
    if (clocks[hasPlan ? 'limit' : 'firstPlan'].isLate) break;
  }
  if (!hasPlan && end.shortage) throw new Refusal('no-fit', end.shortage);
}

/** Yields a first plan at once, and then each better one. Throws a `Refusal` for bad input, or if there is no plan. */
export function* planningMakeUp(request: YardRequest<FlatSituation>): Generator<MakeUpPlan, void> {
  const { timeLimitMs, released = [] } = request;
  const started = performance.now();
  const situation: FlatSituation = {
    ...request.situation,
    yard: { ...request.situation.yard, kind: 'flat' },
  };
  checkSituation(situation);
  const job = {
    situation,
    start: new Progress(situation),
    released,
    clocks: {
      limit: new Budget(Infinity, started + timeLimitMs),
      firstPlan: new Budget(Infinity, started + Math.max(timeLimitMs, FIRST_PLAN_MS)),
    },
    effort: Math.max(1, Math.round(timeLimitMs / USUAL_LIMIT_MS)),
  };
  const candidates = situation.start === undefined ? allAtOnce(job) : throughTheDay(job);
  yield* improving(candidates, (plan) => replayMakeUp(situation, plan));
}

export const planMakeUp = (request: YardRequest<FlatSituation>): MakeUpPlan =>
  lastOf(planningMakeUp(request));
