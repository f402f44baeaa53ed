/** Yard and trains in, plans out. docs/planning.md tells how. */
import { type Yard, yardSchema } from '../model/yard.ts';
import { improvements, type Solution } from '../solver/solve.ts';
import { Effort } from './effort.ts';
import { checkYard, takeIn } from './intake.ts';
import { byFigures, sum } from './numbers.ts';
import { Problem } from './problem.ts';
import { replay } from './replay/replay.ts';
import { planOf } from './report/compose.ts';
import { shortageAlone, shortageInCrowd } from './report/shortage.ts';
import type { Subject } from './report/subject.ts';
import type { Outcome, PlanRequest } from './request.ts';
import { Search } from './search.ts';
import { type Claim, Crowd, roomsOf } from './share/crowd.ts';
import { crowdedOut, refine, share } from './share/share.ts';
import { suppliesFor } from './supply.ts';

/** Up to so many jobs, each is searched in full; more of them share that much work. */
const FULLY_SEARCHED_JOBS = 8;
const LEAST_SHARE = 0.1;
/** The drafts shown while the solver improves: never more than this, nor more than so many cars in all. */
const DRAFTS = { most: 12, cars: 20_000 };

interface Entry {
  subject: Subject;
  search: Search;
  claim?: Claim;
}

/** One attempt at the whole request. */
class Round {
  private readonly entries: Entry[];
  private readonly crowds: Crowd[];
  private readonly effort: Effort;

  constructor(subjects: Subject[], effort: Effort) {
    this.effort = effort;
    this.entries = subjects.map((subject) => {
      const { problem, supply } = subject;
      const search = new Search(problem, roomsOf(supply.free), effort).run();
      const alone = search.found.sorting;
      return { subject, search, claim: alone && { problem, free: supply.free, alone } };
    });
    this.crowds = Crowd.among(this.entries.flatMap(({ claim }) => claim ?? []));
    for (const crowd of this.crowds) share(crowd, effort);
  }

  /** Cuts come last, so that the time limit never costs a rail or a pull for their sake. */
  polish(): void {
    for (const { search, claim } of this.entries) {
      if (claim) claim.alone = search.polish().found.sorting ?? claim.alone;
    }
    for (const crowd of this.crowds) refine(crowd, this.effort);
  }

  get outcomes(): Outcome[] {
    return this.entries.map(({ subject, search, claim }) => {
      const crowd = this.crowds.find(({ claims }) => claim && claims.includes(claim));
      if (!claim || !crowd) return { shortage: shortageAlone(subject, search.found, this.effort.late) };
      const placing = crowd.placings.get(claim);
      if (!placing) return { shortage: shortageInCrowd(subject, crowdedOut(crowd, claim)) };
      return { plan: planOf(subject, placing, search.found) };
    });
  }
}

/** What the wishes make of a set of outcomes: the lower, the better. */
function figuresOf(outcomes: Outcome[], { jobs }: PlanRequest): number[] {
  const plans = outcomes.flatMap(({ plan }) => plan ?? []);
  return [
    outcomes.length - plans.length,
    plans.filter(({ notes }) => notes.some(({ broken }) => broken === 'separation')).length,
    sum(plans.map(({ pulls }) => pulls)),
    sum(outcomes.map(({ plan }, i) => (plan ? Math.abs(plan.railsUsed - (jobs[i].rails ?? 0)) : 0))),
  ];
}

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
  round.polish();
  yield round;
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
  for (const { outcomes } of rounds(subjectsOf(request, yard), deadline)) {
    const next = { figures: figuresOf(outcomes, request), json: JSON.stringify(outcomes) };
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
