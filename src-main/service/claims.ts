/** Which plan may use which rail, and when. */
import type { Plan } from '../../shared/model/plan.ts';
import type { RevisionSummary } from '../../shared/model/records.ts';
import { movesOf } from '../../shared/model/task.ts';
import { overlap } from '../../shared/model/time.ts';
import type { Reservation } from '../../shared/planner/request.ts';
import type { Database } from '../store/database.ts';
import { getRevision, supersede, trainIdsOf, trainNamesOf, yardIdOf } from '../store/revisions.ts';
import { stateOf, unfinishedRevisions } from '../store/summaries.ts';
import { findTrain } from '../store/trains.ts';

export interface Claim extends Reservation {
  revision: RevisionSummary;
}

/** A rail that another train holds at the same time. */
export interface Clash {
  rail: string;
  holder: string;
}

export const hasBegun = (revision: RevisionSummary): boolean => stateOf(revision) === 'sorting';

/** A plan holds its rails by the clock until its first wagon moves, and then for as long as it needs them. */
function claimOf(db: Database, revision: RevisionSummary): Claim {
  if (!hasBegun(revision)) return { revision, rails: revision.rails, hold: revision.hold };
  const rest = movesOf(getRevision(db, revision.id).plan).slice(revision.done);
  return { revision, rails: [...new Set(rest.map(({ rail }) => rail))] };
}

export const claimsIn = (db: Database, yardId: number): Claim[] =>
  unfinishedRevisions(db, yardId).map((revision) => claimOf(db, revision));

export const holderOf = (db: Database, { revision }: Claim): string =>
  trainNamesOf(db, revision.id).join(' + ');

export function findClash(db: Database, own: Reservation, others: Claim[]): Clash | undefined {
  for (const other of others) {
    const rail = overlap(own.hold, other.hold) && own.rails.find((rail) => other.rails.includes(rail));
    if (rail) return { rail, holder: holderOf(db, other) };
  }
  return undefined;
}

/** Only these can clash. Cars that stand on a rail must be fetched, whoever else holds it. */
export const railsCutTo = ({ steps }: Plan, done = 0): string[] =>
  steps.slice(done).flatMap((step) => (step.do === 'cut' ? step.rail : []));

export function clashWithReleased(db: Database, id: number): Clash | undefined {
  const { plan, done, hold } = getRevision(db, id);
  const others = claimsIn(db, yardIdOf(db, id)).filter(
    ({ revision }) => revision.releasedAt && revision.id !== id,
  );
  return findClash(db, { rails: railsCutTo(plan, done), hold }, others);
}

/** The trains that are worked by released plans of their own, and the rails that those plans still need. */
export function singleTrainClaims(db: Database, yardId: number): { trainIds: number[]; rails: string[] } {
  const claims = claimsIn(db, yardId).filter(({ revision }) => revision.releasedAt || hasBegun(revision));
  return {
    trainIds: claims.flatMap(({ revision }) => trainIdsOf(db, revision.id)),
    rails: [...new Set(claims.flatMap(({ rails }) => rails))],
  };
}

/** Takes the unreleased plans of these trains out of force, once the yard's plan has taken them over. */
export function dropDrafts(db: Database, trainIds: number[]): void {
  for (const trainId of trainIds) {
    const record = findTrain(db, trainId);
    if (record?.state === 'planned') supersede(db, record.revisions[0].id);
  }
}
