import type { Time } from '../../shared/model/time.ts';
import { timeOfMoment, type Zoned } from '../../shared/model/zone.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';

/** Every logged move asks, so the yard's document is opened only when it has changed. */
let last: Zoned & { digest?: string } = {};

/** What the clocks show in a yard. */
export function nowIn(db: Database, yardId: number): Time {
  const [digest] = db.column<string>('SELECT digest FROM yards WHERE id = ?', yardId);
  if (digest !== last.digest) {
    const [document] = db.column<Buffer>('SELECT document FROM yards WHERE id = ?', yardId);
    last = { digest, timeZone: document && unpack<Zoned>(document).timeZone };
  }
  return timeOfMoment(db.clock(), last);
}

export const nowAtRevision = (db: Database, id: number): Time =>
  nowIn(db, db.column<number>('SELECT yard_id FROM revisions WHERE id = ?', id)[0]);
