import type { RevisionSummary } from '../../shared/model/records.ts';
import { overlap } from '../../shared/model/time.ts';
import type { Reservation } from '../../shared/planner/request.ts';
import type { Database } from '../store/database.ts';
import { trainNamesOf, yardIdOf } from '../store/revisions.ts';
import { unfinishedRevisions } from '../store/summaries.ts';

/** A rail that another train holds at the same time. */
export interface Clash {
  rail: string;
  holder: string;
}

export function findClash(db: Database, own: Reservation, others: RevisionSummary[]): Clash | undefined {
  for (const other of others) {
    const rail = overlap(own.hold, other.hold) && own.rails.find((rail) => other.rails.includes(rail));
    if (rail) return { rail, holder: trainNamesOf(db, other.id).join(' + ') };
  }
  return undefined;
}

export function clashWithReleased(db: Database, own: RevisionSummary): Clash | undefined {
  const others = unfinishedRevisions(db, yardIdOf(db, own.id));
  return findClash(
    db,
    own,
    others.filter(({ id, releasedAt }) => releasedAt && id !== own.id),
  );
}
