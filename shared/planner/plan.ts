/** Yard and trains in, plans out. docs/planning.md tells how. */
import { type Yard, yardSchema } from '../model/yard.ts';
import { improvements, type Solution } from '../solver/solve.ts';
import { Effort } from './effort.ts';
import { checkYard, takeIn } from './intake.ts';
import { byFigures, sum } from './numbers.ts';
import { Problem } from './problem.ts';
import { replay } from '../replay/replay.ts';
import type { Subject } from './report/subject.ts';
import type { Outcome, PlanRequest } from './request.ts';
import { Round } from './round.ts';
import { suppliesFor } from './supply.ts';

/** Up to so many jobs, each is searched in full; more of them share that much work. */
const FULLY_SEARCHED_JOBS = 8;
const LEAST_SHARE = 0.1;
/** Before a job is given up without proof, the search is made so many times harder. */
const LAST_TRY = 8;
/** The drafts shown while the solver improves: never more than this, nor more than so many cars in all. */
const DRAFTS = { most: 12, cars: 20_000 };

/** Passes each of the solver's answers on to the job, and yields. */
function* consultSolver(subject: Subject, timeLimitMs: number): Generator<void, void> {
  const { job, endless } = subject.problem;
  if (!endless) return;
  const numbers = job.standing.hump.filter((car) => !job.cars[car - 1].defective);
  const outboundOf = ({ railOf }: Solution): number[] =>
    [...numbers.keys()].sort((a, b) => railOf[a] - railOf[b]).map((index) => numbers[index]);
  const destinations = numbers.map((car) => job.cars[car - 1].destination);
  for (const solution of improvements(destinations, { timeLimitMs })) {
    endless.learn(outboundOf(solution), solution.lowerBound);
    subject.bareBound = solution.lowerBound;
    yield;
  }
}

function subjectsOf(request: PlanRequest, yard: Yard): Subject[] {
  const jobs = request.jobs.map((job) => takeIn(job, yard));
  return suppliesFor(request, jobs).map((supply, index) => ({
    problem: new Problem(jobs[index], yard, supply.starts),
    supply,
    yard,
    lengthUnit: request.lengthUnit ?? 'm',
    bareBound: 0,
  }));
}

/** Quick drafts while the solver works, then the full search, then that with its cuts saved. */
function* rounds(subjects: Subject[], deadline: number): Generator<Round, void> {
  const draft = (): Round => new Round(subjects, new Effort(0, deadline));
  for (const subject of subjects) consultSolver(subject, 0).next();
  yield draft();

  const cars = sum(subjects.map(({ problem }) => problem.job.cars.length));
  let drafts = Math.min(DRAFTS.most, Math.floor(DRAFTS.cars / cars));
  for (const subject of subjects) {
    const answers = consultSolver(subject, Math.max(0, deadline - performance.now()) / 2);
    answers.next();
    while (!answers.next().done) if (drafts-- > 0) yield draft();
  }

  const effort = new Effort(
    Math.max(LEAST_SHARE, Math.min(1, FULLY_SEARCHED_JOBS / subjects.length)),
    deadline,
  );
  for (const { problem } of subjects) problem.prepare(effort);
  const round = new Round(subjects, effort);
  yield round;
  yield round.polish();

  if (effort.late || round.outcomes.every(({ shortage }) => shortage?.impossible !== false)) return;
  const harder = new Round(subjects, effort.scaled(LAST_TRY));
  if (byFigures(harder.figures, round.figures) < 0 || !effort.late) yield harder.polish();
}

/**
 * Yields one outcome a job: at once, and again whenever plans or bounds improve. Each has passed the replay,
 * and the last is the answer. Throws a `Refusal` for bad input.
 */
export function* planning(request: PlanRequest): Generator<Outcome[], void> {
  const deadline = performance.now() + request.timeLimitMs;
  const yard = request.yard ?? yardSchema.parse({ rails: [] });
  checkYard(yard);
  let shown: { figures: number[]; json: string } | undefined;
  for (const { outcomes, figures } of rounds(subjectsOf(request, yard), deadline)) {
    const next = { figures, json: JSON.stringify(outcomes) };
    if (shown && (shown.json === next.json || byFigures(next.figures, shown.figures) > 0)) continue;
    replay(request, outcomes);
    shown = next;
    yield outcomes;
  }
}

/** The best outcome for each job. */
export function plan(request: PlanRequest): Outcome[] {
  let last: Outcome[] = [];
  for (const outcomes of planning(request)) last = outcomes;
  return last;
}
