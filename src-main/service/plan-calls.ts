import type { Output } from '../../shared/api.ts';
import type { Revision } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { PlanRequest } from '../../shared/planner/request.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import type { Database } from '../store/database.ts';
import { getRevision, markReleased } from '../store/revisions.ts';
import { isOpen } from '../store/summaries.ts';
import { findTrain, getTrain } from '../store/trains.ts';
import { clashWithReleased } from './claims.ts';
import type { Context, Handlers } from './context.ts';
import { recordStop, withdrawIncident } from './incidents.ts';
import { checkMayLeave } from './leaving.ts';
import { type Draft, draftOfRest, draftsOf, planAndStore, requestFor } from './planning.ts';
import { asRun, type Run, search } from './search.ts';
import { tick, tickUpTo } from './ticking.ts';
import { judge, judgedRevision } from './verdicts.ts';
import * as say from './wording.ts';

/** A stored plan is replayed whenever it leaves the service. */
export function replayedRevisions(db: Database, ids: number[]): Revision[] {
  const revisions = ids.map((id) => getRevision(db, id)).map(judge(db));
  for (const { plan, yard } of revisions) replayPlan(plan, yard);
  return revisions;
}

function draftsOfTrains(db: Database, jobs: number[][], rails?: number): Draft[] {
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

/** Once its cars have moved on, a plan is compared as it began, without the cars of other trains. */
function requestToCompare(db: Database, revision: Revision): PlanRequest {
  const { plan, trainIds, done, stoppedBy } = revision;
  const records = trainIds.flatMap((id) => findTrain(db, id) ?? []);
  if (done === 0 && !stoppedBy && isOpen(revision)) {
    const draft = draftOfRest(db, revision);
    if (draft.fault) throw new Refusal('input', draft.fault);
    return requestFor(db, [draft]);
  }
  const [draft] = draftsOf(db, [records]);
  const resume = plan.start && { cars: plan.cars, standing: plan.start, intended: plan.outbound };
  const job = { trains: records.map(({ train }) => train), resume };
  return { ...requestFor(db, [{ ...draft, job }]), standing: undefined };
}

async function compare(id: number, run: Run, context: Context): Promise<Output<'plans.compare'>> {
  const { request, railsUsed } = await context.storage.read((db) => {
    const revision = getRevision(db, id);
    return { request: requestToCompare(db, revision), railsUsed: revision.railsUsed };
  });
  const counts = [railsUsed - 1, railsUsed + 1].filter((rails) => rails > 0);
  const timeLimitMs = request.timeLimitMs / counts.length;
  const alternatives: Output<'plans.compare'> = [];
  for (const rails of counts) {
    const found = await search(
      { ...request, timeLimitMs, jobs: [{ ...request.jobs[0], rails }] },
      run,
      context,
    );
    const outcome = found.outcomes
      ? found.outcomes[0]
      : { shortage: { impossible: false, text: found.interrupted } };
    alternatives.push({ rails, outcome });
  }
  return alternatives;
}

function release(db: Database, id: number, despiteBreaches?: boolean): Revision {
  const [revision] = replayedRevisions(db, [id]);
  const { name } = revision.plan;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(name));
  if (revision.stopped) throw new Refusal('conflict', say.stopped(name, revision.stopped));
  if (revision.outOfDate) throw new Refusal('conflict', say.outOfDate(name));
  if (revision.releasedAt) return revision;
  const clash = clashWithReleased(db, id);
  if (clash) throw new Refusal('conflict', say.railReleased(name, clash));
  if (revision.tasks === 0) checkMayLeave(name, revision.breaches, despiteBreaches);
  markReleased(db, id);
  // Only wagons that stay behind were left to plan, so the train is complete.
  if (revision.tasks === 0) tickUpTo(db, id, 0);
  return judgedRevision(db, id);
}

export const planCalls = {
  'plans.get': ({ id }, { storage }) => storage.read((db) => replayedRevisions(db, [id])[0]),

  'plans.make': ({ run, jobs, rails }, context) =>
    asRun(run, context, async (run) =>
      planAndStore(await context.storage.read((db) => draftsOfTrains(db, jobs, rails)), run, context),
    ),

  'plans.resume': ({ run, id, done, incident }, context) =>
    asRun(run, context, async (run) => {
      const draft = await context.storage.write((db) => {
        recordStop(db, id, done, incident);
        return draftOfRest(db, getRevision(db, id));
      });
      return planAndStore([draft], run, context);
    }),

  'plans.withdrawIncident': ({ id }, { storage }) => storage.write((db) => withdrawIncident(db, id)),
  'plans.compare': ({ run, id }, context) => asRun(run, context, (run) => compare(id, run, context)),
  'plans.cancel': ({ run }, { runs }) => runs.get(run)?.abort(),
  'plans.release': ({ id, despiteBreaches }, { storage }) =>
    storage.write((db) => release(db, id, despiteBreaches)),
  'plans.tick': ({ id, from, to, despiteBreaches }, { storage }) =>
    storage.write((db) => tick(db, id, from, to, despiteBreaches)),
} satisfies Partial<Handlers>;
