import { type Hold, later } from '../../shared/model/time.ts';
import type { Train } from '../../shared/model/train.ts';
import type { Yard } from '../../shared/model/yard.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';

/** When a revision's trains need their rails, by their times as they now are. */
export function currentHold(db: Database, revisionId: number): Hold | undefined {
  const rows = db.all<{ train: Buffer; yard: Buffer }>(
    `SELECT t.document AS train, y.document AS yard
     FROM revision_trains rt JOIN trains t ON t.id = rt.train_id JOIN yards y ON y.id = t.yard_id
     WHERE rt.revision_id = ? AND NOT t.deleted`,
    revisionId,
  );
  const { holdMinutes } = unpack<Yard>(rows[0].yard);
  const times = [];
  for (const row of rows) {
    const { arrival, sortFrom: from = arrival, coupledBy } = unpack<Train>(row.train);
    if (!from) return undefined;
    // A late train may start after the time by which it was to be coupled.
    times.push(from, coupledBy && coupledBy > from ? coupledBy : later(from, holdMinutes));
  }
  times.sort();
  return { from: times[0], until: times[times.length - 1] };
}
