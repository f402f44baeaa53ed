/** Which plan may use which rail, and when. */
import type { Plan } from '../../../shared/model/plan.ts';
import type { RevisionSummary } from '../../../shared/model/records.ts';
import { movesOf } from '../../../shared/model/task.ts';
import { overlap } from '../../../shared/model/time.ts';
import type { Reservation } from '../../../shared/planner/request.ts';
import type { Database } from '../../store/database.ts';
import { getRevision, supersede, trainIdsOf, trainNamesOf, yardIdOf } from '../../store/revisions.ts';
import { stateOf, unfinishedRevisions } from '../../store/summaries.ts';
import { findTrain } from '../../store/trains.ts';

export interface Claim extends Reservation {
  trainIds: number[];
  /** These are missing for the plan of the whole yard. `holder` names the trains. */
  revision?: RevisionSummary;
  holder?: string;
  begun?: boolean;
}

/** A rail that another train holds at the same time. */
export interface Clash {
  rail: string;
  holder: string;
}

export const hasBegun = (revision: RevisionSummary): boolean => stateOf(revision) === 'sorting';

/** A plan holds its rails by the clock until its first wagon moves, and then for as long as it needs them. */
function claimOf(db: Database, revision: RevisionSummary): Claim {
  const { id, rails, hold, done } = revision;
  const claim = { revision, trainIds: trainIdsOf(db, id), holder: trainNamesOf(db, id).join(' + ') };
  if (!hasBegun(revision)) return { ...claim, rails, hold };
  const rest = movesOf(getRevision(db, id).plan).slice(done);
  return { ...claim, rails: [...new Set(rest.map(({ rail }) => rail))], begun: true };
}

/** Those of single trains. */
export const claimsIn = (db: Database, yardId: number): Claim[] =>
  unfinishedRevisions(db, yardId).map((revision) => claimOf(db, revision));

export function findClash(own: Reservation, others: Claim[]): Clash | undefined {
  for (const other of others) {
    const rail = overlap(own.hold, other.hold) && own.rails.find((rail) => other.rails.includes(rail));
    if (rail) return { rail, holder: other.holder ?? '' };
  }
  return undefined;
}

/** Only these can clash. Cars that stand on a rail must be fetched, whoever else holds it. */
export const railsCutTo = ({ steps }: Plan, done = 0): string[] =>
  steps.slice(done).flatMap((step) => (step.do === 'cut' || step.do === 'set-out' ? step.rail : []));

/** `exceptId` is a revision that is about to give up its rails. */
export function clashWithReleased(db: Database, id: number, exceptId = id): Clash | undefined {
  const { plan, done, hold } = getRevision(db, id);
  const others = claimsIn(db, yardIdOf(db, id)).filter(
    ({ revision }) => revision?.releasedAt && revision.id !== id && revision.id !== exceptId,
  );
  return findClash({ rails: railsCutTo(plan, done), hold }, others);
}

/** Takes the unreleased plans of these trains out of force, once the yard's plan has taken them over. */
export function dropDrafts(db: Database, trainIds: number[]): void {
  for (const trainId of trainIds) {
    const record = findTrain(db, trainId);
    if (record?.state === 'planned') supersede(db, record.revisions[0].id);
  }
}
