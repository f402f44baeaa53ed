/** A single train's plan and its verdict, as `plans.get`, `trains.get` and `board.get` give them. */
import type { Revision, RevisionSummary } from '../../../shared/model/records.ts';
import { replayPlan } from '../../../shared/replay/replay.ts';
import type { Database } from '../../store/database.ts';
import { trainPlan } from '../../store/plans/train-plans.ts';
import { getRevision, yardIdOf } from '../../store/revisions.ts';
import { isOpen } from '../../store/summaries.ts';
import { breachesOfPlan } from '../leaving.ts';
import { narrowing } from '../plans/state.ts';
import { verdictOn } from '../plans/verdict.ts';

/** Gives a function that adds their verdict to revisions. It reads each yard once, so it must not outlast a write. */
export function judge(db: Database): <Summary extends RevisionSummary>(revision: Summary) => Summary {
  const yards = new Map<number, ReturnType<typeof narrowing>>();
  return (revision) => {
    if (!isOpen(revision)) return revision;
    const yardId = yardIdOf(db, revision.id);
    const narrow = yards.get(yardId) ?? narrowing(db, yardId);
    yards.set(yardId, narrow);
    const plan = trainPlan(db, revision.id);
    const state = narrow(plan);
    const railsLeft = state.claims.find((claim) => claim.begun && claim.revision?.id === revision.id)?.rails;
    if (revision.stoppedBy) return { ...revision, outOfDate: true };
    const { stopped, outOfDate, waiting } = verdictOn(state, plan);
    const breaches = breachesOfPlan(plan.single.revision.plan, plan.single.visits, state.yard, state.now);
    return {
      ...revision,
      outOfDate: !waiting && Boolean(stopped ?? outOfDate),
      ...(stopped && { stopped }),
      ...(waiting && { waiting }),
      ...(railsLeft && { railsLeft }),
      ...(!waiting && breaches.length > 0 && { breaches }),
    };
  };
}

/** A stored plan is replayed whenever it leaves the service. */
export function replayedRevisions(db: Database, ids: number[]): Revision[] {
  const revisions = ids.map((id) => getRevision(db, id)).map(judge(db));
  for (const { plan, yard } of revisions) replayPlan(plan, yard);
  return revisions;
}
