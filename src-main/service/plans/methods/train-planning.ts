/** From jobs to stored revisions. The search takes a while, and the yard does not stand still for it. */
import type { PlanningResult } from '../../../../shared/api.ts';
import type { Plan } from '../../../../shared/model/plan.ts';
import type { Revision, TrainRecord } from '../../../../shared/model/records.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { RailCars, Yard } from '../../../../shared/model/yard.ts';
import type { Outcome, PlanRequest } from '../../../../shared/planner/request.ts';
import { heldByClosures } from '../../../../shared/rules/closures.ts';
import { nowIn } from '../../../store/clock.ts';
import type { Database } from '../../../store/database.ts';
import { digestOf } from '../../../store/documents.ts';
import { addRevision, getRevision } from '../../../store/revisions.ts';
import { closeReports } from '../../../store/plans/reports.ts';
import { getSettings } from '../../../store/settings.ts';
import { shiftClaims } from '../../../store/shift/claims.ts';
import { yardAsDecided } from '../../../store/standing/decisions.ts';
import { uncheckedRails } from '../../../store/standing/rails.ts';
import { findTrain, getTrain } from '../../../store/trains.ts';
import { findYard } from '../../../store/yards.ts';
import { type Claim, claimsIn, type Clash, findClash, railsCutTo } from '../claims.ts';
import { type BoundJob, Jobs } from './jobs.ts';
import { keepingPins, type Pins } from './train-pins.ts';
import { puttingRight } from './train-remarshalling.ts';
import type { Context } from '../../context.ts';
import { type Run, search } from '../../search.ts';
import * as say from '../../wording.ts';

const MOST_ROUNDS = 4;

/** A job, and the records that it was made of. */
export interface Draft extends BoundJob {
  yardId: number;
  yard: Yard;
  /** What stood on the yard's rails when the job was made. */
  standing: RailCars[];
  trainIds: number[];
  pins: Pins;
  /** The revisions in force that its plan will supersede. */
  replaces: number[];
  /** Differs once anything that the plan rests on has changed. The standing has its say when the plan is stored. */
  basis: string;
  resumesId?: number;
  /** Cars may be set out of what is coupled, or into it. */
  remarshal?: boolean;
  /** What is wrong with its trains, so that it cannot be planned. */
  fault?: Text;
}

type Outcomes = Map<Draft, Outcome>;

function basisOf(db: Database, yardId: number, trainIds: number[]): string {
  const trains = trainIds.map((id) => {
    const record = findTrain(db, id);
    return record && { train: record.train, revisions: record.revisions };
  });
  return digestOf({ yard: findYard(db, yardId) && yardAsDecided(db, yardId), trains });
}

function jobOrFault(jobs: Jobs, records: TrainRecord[], earlier?: Revision): BoundJob & { fault?: Text } {
  try {
    return jobs.of(records, earlier);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const job = { trains: records.map(({ train }) => train) };
    return { job, engineOf: records[0].id, visits: [], notes: [], fault: error.text };
  }
}

/** One for each group of trains, which are all of one yard. With `earlier`, it is for the rest of that revision. */
export function draftsOf(db: Database, groups: TrainRecord[][], earlier?: Revision): Draft[] {
  const { yardId } = groups[0][0];
  const jobs = new Jobs(db, yardId);
  const { yard, railCars: standing } = jobs;
  return groups.map((records) => {
    const trainIds = records.map(({ id }) => id);
    const inForce = records.flatMap(({ revisions }) => revisions.filter(({ superseded }) => !superseded));
    const job = jobOrFault(jobs, records, earlier);
    return {
      ...job,
      pins: jobs.pinsOf(job),
      yardId,
      yard,
      standing,
      trainIds,
      replaces: inForce.map(({ id }) => id),
      basis: basisOf(db, yardId, trainIds),
      resumesId: earlier?.id,
    };
  });
}

export function draftsOfTrains(db: Database, jobs: number[][], rails?: number): Draft[] {
  const { yardId } = getTrain(db, jobs[0][0]);
  const seen = new Set<number>();
  const groups = jobs.map((trainIds) =>
    trainIds.map((id) => {
      const record = getTrain(db, id);
      const { name } = record.train;
      if (seen.has(id)) throw new Refusal('input', say.trainTwice(name));
      if (record.yardId !== yardId) throw new Refusal('input', say.otherYard(name));
      if (record.state === 'sorting') throw new Refusal('conflict', say.beingSorted(name));
      if (record.state === 'done') throw new Refusal('conflict', say.alreadyDone(name));
      seen.add(id);
      return record;
    }),
  );
  return draftsOf(db, groups).map((draft) => ({ ...draft, job: { ...draft.job, rails } }));
}

/** The job that sorts a revision's trains as they now are, from where the cars now stand. */
export const draftOfRest = (db: Database, revision: Revision): Draft =>
  draftsOf(db, [revision.trainIds.flatMap((id) => findTrain(db, id) ?? [])], revision)[0];

/** The revisions that go on holding rails if all `drafts` get their plans. */
function staying(db: Database, drafts: Draft[]): Claim[] {
  const replaced = new Set(drafts.flatMap(({ replaces }) => replaces));
  return claimsIn(db, drafts[0].yardId).filter(({ revision }) => !replaced.has(revision?.id ?? 0));
}

export function requestFor(db: Database, drafts: Draft[]): PlanRequest {
  const { timeLimitS, lengthUnit } = getSettings(db);
  const [{ yardId, yard, standing }] = drafts;
  const barred = [...uncheckedRails(db, yardId).map(({ rail }) => rail), ...shiftClaims(db, yardId).rails];
  const closed = heldByClosures(yard, nowIn(db, yardId));
  return {
    yard,
    jobs: drafts.map(({ job }) => job),
    standing,
    reserved: [
      ...staying(db, drafts).map(({ rails, hold }) => ({ rails, hold })),
      { rails: barred },
      ...closed,
    ],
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
    const clash = findClash({ rails: railsCutTo(plan), hold: plan.hold }, others);
    if (clash) return { ...clash, draft };
  }
  return undefined;
}

/** Stores the plans that still hold, and says of the others why not. */
function store(db: Database, outcomes: Outcomes, onStoring?: (db: Database) => void): PlanningResult {
  for (const { draft } of plansIn(outcomes)) {
    const unchanged = draft.basis === basisOf(db, draft.yardId, draft.trainIds);
    if (!unchanged) outcomes.set(draft, notFound(say.changedWhilePlanning));
  }
  for (let clash; (clash = firstClash(db, outcomes));) {
    outcomes.set(clash.draft, notFound(say.railTaken(clash)));
  }
  const ids = plansIn(outcomes).map(({ draft, plan }) => {
    onStoring?.(db);
    if (!draft.resumesId) closeReports(db, { yardId: draft.yardId, trainId: draft.engineOf });
    return addRevision(db, { ...draft, plan: { ...plan, notes: [...draft.notes, ...plan.notes] } });
  });
  return {
    revisions: ids.map((id) => getRevision(db, id)),
    unplanned: [...outcomes].flatMap(([{ trainIds, job }, { shortage }]) =>
      shortage ? [{ trainIds, name: job.trains.map(({ name }) => name).join(' + '), shortage }] : [],
    ),
  };
}

/** Plans the jobs together, and stores the plans in one transaction. They have no verdict yet. */
export async function planAndStore(
  drafts: Draft[],
  run: Run,
  context: Context,
  onStoring?: (db: Database) => void,
): Promise<PlanningResult> {
  const { storage } = context;
  const outcomes: Outcomes = new Map(drafts.map((draft) => [draft, notFound(draft.fault ?? say.noPlanYet)]));
  let open = drafts.filter(({ fault }) => !fault);
  if (open.length === 0) return storage.read((db) => store(db, outcomes));
  for (let round = 1; ; round++) {
    const request = await storage.read((db) => requestFor(db, open));
    const { outcomes: found, interrupted } = await search(request, run, context);
    found?.forEach((outcome, index) => outcomes.set(open[index], outcome));
    const [{ yard, pins, remarshal }] = open;
    const alone = open.length === 1 && found?.[0].plan;
    if (alone)
      outcomes.set(open[0], { plan: await keepingPins({ ...request, yard }, alone, pins, run, context) });
    const putRight =
      remarshal && found && (await puttingRight({ ...request, yard }, found[0].plan, pins, run, context));
    if (putRight) outcomes.set(open[0], { plan: putRight });
    // Rails that were offered may be held after all: by a job that got no new plan, or by a plan made meanwhile.
    const mayRetry = !interrupted && round < MOST_ROUNDS;
    const result = await storage.write((db) =>
      mayRetry && firstClash(db, outcomes) ? undefined : store(db, outcomes, onStoring),
    );
    if (result) return { ...result, ...(interrupted && { interrupted }) };
    open = plansIn(outcomes).map(({ draft }) => draft);
  }
}
