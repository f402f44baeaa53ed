/** From jobs to stored revisions. The search takes a while, and the yard does not stand still for it. */
import type { PlanningResult } from '../../shared/api.ts';
import { type Note, type Plan, railsOf } from '../../shared/model/plan.ts';
import type { RevisionSummary } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { takeIn } from '../../shared/planner/intake.ts';
import type { Job, Outcome, PlanRequest } from '../../shared/planner/request.ts';
import type { Database } from '../store/database.ts';
import { digestOf } from '../store/documents.ts';
import { addRevision, getRevision } from '../store/revisions.ts';
import { getSettings } from '../store/settings.ts';
import { unfinishedRevisions } from '../store/summaries.ts';
import { findTrain } from '../store/trains.ts';
import { findYard, getYard } from '../store/yards.ts';
import { type Clash, findClash } from './clashes.ts';
import type { Context } from './context.ts';
import { type Run, search } from './search.ts';
import * as say from './wording.ts';

const MOST_ROUNDS = 4;

/** A job, and the records that it was made of. */
export interface Draft {
  job: Job;
  yardId: number;
  yard: Yard;
  trainIds: number[];
  /** The revisions in force that its plan will supersede. */
  replaces: number[];
  /** Differs once anything that the plan rests on has changed. */
  basis: string;
  resumesId?: number;
  notes?: Note[];
  /** What is wrong with its trains, so that it cannot be planned. */
  fault?: Text;
}

type Outcomes = Map<Draft, Outcome>;

function basisOf(db: Database, yardId: number, trainIds: number[]): string {
  const trains = trainIds.map((id) => {
    const record = findTrain(db, id);
    return record && { train: record.train, revisions: record.revisions };
  });
  return digestOf({ yard: findYard(db, yardId)?.yard, trains });
}

function faultOf(job: Job, yard: Yard): Text | undefined {
  try {
    takeIn(job, yard);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.text;
    throw error;
  }
}

export function draftOf(db: Database, yardId: number, trainIds: number[], job: Job): Draft {
  const revisions = trainIds.flatMap((id) => findTrain(db, id)?.revisions ?? []);
  const replaces = revisions.filter(({ superseded }) => !superseded).map(({ id }) => id);
  const { yard } = getYard(db, yardId);
  return {
    job,
    yardId,
    yard,
    trainIds,
    replaces,
    basis: basisOf(db, yardId, trainIds),
    fault: faultOf(job, yard),
  };
}

/** The revisions that go on holding rails if all `drafts` get their plans. */
function staying(db: Database, drafts: Draft[]): RevisionSummary[] {
  const replaced = new Set(drafts.flatMap(({ replaces }) => replaces));
  return unfinishedRevisions(db, drafts[0].yardId).filter(({ id }) => !replaced.has(id));
}

export function requestFor(db: Database, drafts: Draft[]): PlanRequest {
  const { timeLimitS, lengthUnit } = getSettings(db);
  return {
    yard: drafts[0].yard,
    jobs: drafts.map(({ job }) => job),
    reserved: staying(db, drafts).map(({ rails, hold }) => ({ rails, hold })),
    timeLimitMs: timeLimitS * 1000,
    lengthUnit,
  };
}

const plansIn = (outcomes: Outcomes): { draft: Draft; plan: Plan }[] =>
  [...outcomes].flatMap(([draft, { plan }]) => (plan ? [{ draft, plan }] : []));

const notFound = (text: Text): Outcome => ({ shortage: { impossible: false, text } });

/** The first new plan that needs a rail which a revision will go on holding. */
function firstClash(db: Database, outcomes: Outcomes): (Clash & { draft: Draft }) | undefined {
  const plans = plansIn(outcomes);
  if (plans.length === 0) return undefined;
  const drafts = plans.map(({ draft }) => draft);
  const others = staying(db, drafts);
  for (const { draft, plan } of plans) {
    // Cars that already stand on a rail must be fetched, whoever else holds it. Releasing sees to that clash.
    const occupied = plan.start?.rails.map(({ rail }) => rail) ?? [];
    const rails = railsOf(plan).filter((rail) => !occupied.includes(rail));
    const clash = findClash(db, { rails, hold: plan.hold }, others);
    if (clash) return { ...clash, draft };
  }
  return undefined;
}

/** Stores the plans that still hold, and says of the others why not. */
function store(db: Database, outcomes: Outcomes): PlanningResult {
  for (const { draft } of plansIn(outcomes)) {
    const unchanged = draft.basis === basisOf(db, draft.yardId, draft.trainIds);
    if (!unchanged) outcomes.set(draft, notFound(say.changedWhilePlanning));
  }
  for (let clash; (clash = firstClash(db, outcomes));) {
    outcomes.set(clash.draft, notFound(say.railTaken(clash)));
  }
  const ids = plansIn(outcomes).map(({ draft, plan }) =>
    addRevision(db, { ...draft, plan: { ...plan, notes: [...(draft.notes ?? []), ...plan.notes] } }),
  );
  return {
    revisions: ids.map((id) => getRevision(db, id)),
    unplanned: [...outcomes].flatMap(([{ trainIds, job }, { shortage }]) =>
      shortage ? [{ trainIds, name: job.trains.map(({ name }) => name).join(' + '), shortage }] : [],
    ),
  };
}

/** Plans the jobs together, and stores the plans in one transaction. */
export async function planAndStore(drafts: Draft[], run: Run, context: Context): Promise<PlanningResult> {
  const { storage } = context;
  const outcomes: Outcomes = new Map(drafts.map((draft) => [draft, notFound(draft.fault ?? say.noPlanYet)]));
  let open = drafts.filter(({ fault }) => !fault);
  if (open.length === 0) return storage.read((db) => store(db, outcomes));
  for (let round = 1; ; round++) {
    const request = await storage.read((db) => requestFor(db, open));
    const { outcomes: found, interrupted } = await search(request, run, context);
    found?.forEach((outcome, index) => outcomes.set(open[index], outcome));
    // Rails that were offered may be held after all: by a job that got no new plan, or by a plan made meanwhile.
    const mayRetry = !interrupted && round < MOST_ROUNDS;
    const result = await storage.write((db) =>
      mayRetry && firstClash(db, outcomes) ? undefined : store(db, outcomes),
    );
    if (result) return { ...result, ...(interrupted && { interrupted }) };
    open = plansIn(outcomes).map(({ draft }) => draft);
  }
}
