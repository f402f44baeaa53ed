/** The calls on a single train's plan by its id and its own numbers. They translate, and `../plans/` does the work. */
import type { Input, Output, PlanningResult } from '../../../shared/api.ts';
import type { Revision } from '../../../shared/model/records.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { remarshallingIn, standingAfter } from '../../../shared/model/task.ts';
import type { PlanRequest } from '../../../shared/planner/request.ts';
import type { Database } from '../../store/database.ts';
import { getRevision } from '../../store/revisions.ts';
import { isOpen } from '../../store/summaries.ts';
import { findTrain } from '../../store/trains.ts';
import type { Context, Handlers } from '../context.ts';
import { recordStop, withdrawIncident } from './incidents.ts';
import {
  type Draft,
  draftOfRest,
  draftsOf,
  draftsOfTrains,
  planAndStore,
  requestFor,
} from '../plans/methods/train-planning.ts';
import { asRun, type Run, search } from '../search.ts';
import { stateOfRevision } from '../plans/state.ts';
import { release, tick, untick } from '../plans/ticking.ts';
import { judge, replayedRevisions } from './revisions.ts';
import * as say from '../wording.ts';

/** Once its cars have moved on, a plan is compared as it began, without the cars of other trains. */
function requestToCompare(db: Database, revision: Revision): PlanRequest {
  const { plan, trainIds, done, stoppedBy } = revision;
  const records = trainIds.flatMap((id) => findTrain(db, id) ?? []);
  const first = remarshallingIn(plan);
  if (done === 0 && first === 0 && !stoppedBy && isOpen(revision)) {
    const draft = draftOfRest(db, revision);
    if (draft.fault) throw new Refusal('input', draft.fault);
    return requestFor(db, [draft]);
  }
  const [draft] = draftsOf(db, [records]);
  const resume = plan.start && {
    cars: plan.cars,
    standing: first > 0 ? standingAfter(plan, first) : plan.start,
    intended: plan.outbound,
  };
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

async function planAndJudge(drafts: Draft[], run: Run, context: Context): Promise<PlanningResult> {
  const result = await planAndStore(drafts, run, context);
  return { ...result, revisions: await context.storage.read((db) => result.revisions.map(judge(db))) };
}

function releaseById(db: Database, { id, despiteBreaches }: Input<'plans.release'>): Revision {
  const [{ plan, number, superseded, stopped, outOfDate }] = replayedRevisions(db, [id]);
  const state = stateOfRevision(db, id);
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (state.plan.single.revision.outOfDate || (outOfDate && !stopped))
    throw new Refusal('conflict', say.outOfDate(plan.name));
  release(db, state, { revision: number, despiteBreaches });
  return replayedRevisions(db, [id])[0];
}

function tickById(db: Database, { id, from, to, despiteBreaches }: Input<'plans.tick'>): void {
  const state = stateOfRevision(db, id);
  const {
    plan,
    number: revision,
    superseded,
    releasedAt,
    stoppedBy,
    done,
    tasks,
  } = state.plan.single.revision;
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (!releasedAt) throw new Refusal('input', say.notReleased(plan.name));
  if (stoppedBy) throw new Refusal('conflict', say.stoppedByIncident(plan.name));
  if (from !== done) throw new Refusal('conflict', say.tickedElsewhere(plan.name, done));
  if (to > tasks) throw new Refusal('input', say.tooFewSteps(plan.name, tasks));
  if (to > done) tick(db, state, { revision, step: to, despiteBreaches });
  if (to < done) untick(db, state, { revision, step: to + 1 });
}

export const planCalls = {
  'plans.get': ({ id }, { storage }) => storage.read((db) => replayedRevisions(db, [id])[0]),

  'plans.make': ({ run, jobs, rails }, context) =>
    asRun(run, context, async (run) =>
      planAndJudge(await context.storage.read((db) => draftsOfTrains(db, jobs, rails)), run, context),
    ),

  'plans.resume': ({ run, id, done, incident, remarshal }, context) =>
    asRun(run, context, async (run) => {
      const draft = await context.storage.write((db) => {
        recordStop(db, id, done, incident);
        return draftOfRest(db, getRevision(db, id));
      });
      return planAndJudge([{ ...draft, remarshal }], run, context);
    }),

  'plans.withdrawIncident': ({ id }, { storage }) =>
    storage.write((db) => replayedRevisions(db, [withdrawIncident(db, id)])[0]),
  'plans.compare': ({ run, id }, context) => asRun(run, context, (run) => compare(id, run, context)),
  'plans.cancel': ({ run }, { runs }) => runs.get(run)?.abort(),
  'plans.release': (input, { storage }) => storage.write((db) => releaseById(db, input)),
  'plans.tick': (input, { storage }) => storage.write((db) => tickById(db, input)),
} satisfies Partial<Handlers>;
