import type { Output } from '../../shared/api.ts';
import type { Revision } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import type { Database } from '../store/database.ts';
import { getRevision, markReleased, setTicks } from '../store/revisions.ts';
import { getTrain } from '../store/trains.ts';
import { clashWithReleased } from './clashes.ts';
import type { Context, Handlers } from './context.ts';
import { recordStop, withdrawIncident } from './incidents.ts';
import { type Draft, draftOf, planAndStore, requestFor } from './planning.ts';
import { draftOfRest } from './resuming.ts';
import { asRun, type Run, search } from './search.ts';
import * as say from './wording.ts';

/** A stored plan is replayed whenever it leaves the service. */
export function replayedRevision(db: Database, id: number): Revision {
  const revision = getRevision(db, id);
  replayPlan(revision.plan, revision.yard);
  return revision;
}

function draftsOf(db: Database, jobs: number[][], rails?: number): Draft[] {
  const { yardId } = getTrain(db, jobs[0][0]);
  const seen = new Set<number>();
  return jobs.map((trainIds) => {
    const trains = trainIds.map((id) => {
      const { train, state, ...record } = getTrain(db, id);
      if (seen.has(id)) throw new Refusal('input', say.trainTwice(train.name));
      if (record.yardId !== yardId) throw new Refusal('input', say.otherYard(train.name));
      if (state === 'sorting') throw new Refusal('conflict', say.beingSorted(train.name));
      if (state === 'done') throw new Refusal('conflict', say.alreadyDone(train.name));
      seen.add(id);
      return train;
    });
    return draftOf(db, yardId, trainIds, { trains, rails });
  });
}

async function compare(id: number, run: Run, context: Context): Promise<Output<'plans.compare'>> {
  const { request, railsUsed } = await context.storage.read((db) => {
    const revision = getRevision(db, id);
    const draft = draftOfRest(db, { ...revision, stoppedBy: [] }, 0);
    if (draft.fault) throw new Refusal('input', draft.fault);
    return { request: requestFor(db, [draft]), railsUsed: revision.railsUsed };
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

function release(db: Database, id: number): Revision {
  const revision = replayedRevision(db, id);
  const { name } = revision.plan;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(name));
  if (revision.outOfDate) throw new Refusal('conflict', say.outOfDate(name));
  if (revision.releasedAt) return revision;
  const clash = clashWithReleased(db, revision);
  if (clash) throw new Refusal('conflict', say.railReleased(name, clash));
  markReleased(db, id);
  return getRevision(db, id);
}

function tick(db: Database, id: number, from: number, to: number): void {
  const { plan, superseded, releasedAt, stoppedBy, done, tasks } = getRevision(db, id);
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (!releasedAt) throw new Refusal('input', say.notReleased(plan.name));
  if (stoppedBy) throw new Refusal('conflict', say.stopped(plan.name));
  if (from !== done) throw new Refusal('conflict', say.tickedElsewhere(plan.name, done));
  if (to > tasks) throw new Refusal('input', say.noSuchStep(plan.name, tasks));
  setTicks(db, id, to);
}

export const planCalls = {
  'plans.get': ({ id }, { storage }) => storage.read((db) => replayedRevision(db, id)),

  'plans.make': ({ run, jobs, rails }, context) =>
    asRun(run, context, async (run) =>
      planAndStore(await context.storage.read((db) => draftsOf(db, jobs, rails)), run, context),
    ),

  'plans.resume': ({ run, id, done, incident }, context) =>
    asRun(run, context, async (run) => {
      const draft = await context.storage.write((db) => {
        recordStop(db, id, done, incident);
        return draftOfRest(db, getRevision(db, id), done);
      });
      return planAndStore([draft], run, context);
    }),

  'plans.withdrawIncident': ({ id }, { storage }) => storage.write((db) => withdrawIncident(db, id)),
  'plans.compare': ({ run, id }, context) => asRun(run, context, (run) => compare(id, run, context)),
  'plans.cancel': ({ run }, { runs }) => runs.get(run)?.abort(),
  'plans.release': ({ id }, { storage }) => storage.write((db) => release(db, id)),
  'plans.tick': ({ id, from, to }, { storage }) => storage.write((db) => tick(db, id, from, to)),
} satisfies Partial<Handlers>;
