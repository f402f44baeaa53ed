/** Which train took a wagon away. */
import type { Breach } from '../../../shared/model/breach.ts';
import type { Leaving } from '../../../shared/model/yard-now.ts';
import { daysAfter, dateOf } from '../../../shared/model/calendar.ts';
import type { Database } from '../database.ts';
import { unpack } from '../documents.ts';
import type { DepartureFact } from '../shift/departures.ts';
import type { Entry } from './entries.ts';
import { getPlace } from './places.ts';

/** A single train is no run, so the log itself keeps the rules against which it left. */
export function logBreaches(db: Database, moveId: number, breaches: Breach[]): void {
  const texts = breaches.map(({ text }) => text);
  if (texts.length > 0) db.run('INSERT INTO logged_breaches VALUES (?, ?)', moveId, JSON.stringify(texts));
}

/** A run is recorded as ended no earlier than its train left, so only a few have to be opened. */
function byRun(db: Database, { id, yardId, at }: Entry): Leaving | undefined {
  const facts = db.all<{ factId: number; day: string }>(
    `SELECT day, (SELECT max(id) FROM departure_facts WHERE run_id = runs.id) AS factId FROM runs
     WHERE yard_id = ? AND ended_at >= ? ORDER BY ended_at LIMIT 5000`,
    yardId,
    daysAfter(dateOf(at), -1),
  );
  for (const { factId, day } of facts) {
    const [document] = db.column<Buffer>('SELECT document FROM departure_facts WHERE id = ?', factId);
    const left = document && unpack<DepartureFact>(document).left;
    if (left?.moveId !== id) continue;
    const breaches = (left.train.breaches ?? []).map(({ text }) => text);
    return { train: left.train.name, at: left.at, day, breaches };
  }
  return undefined;
}

/** Nothing for an entry that is no train's leaving, or for that of a run which was taken back. */
export function leavingOf(db: Database, entry: Entry): Leaving | undefined {
  const from = entry.cause === 'departure' && entry.transfers.at(0)?.from;
  if (!from) return undefined;
  const { name, trainId } = getPlace(db, from[0]);
  if (!trainId) return byRun(db, entry);
  const [texts = '[]'] = db.column<string>('SELECT texts FROM logged_breaches WHERE move_id = ?', entry.id);
  return { train: name, at: entry.at, breaches: JSON.parse(texts) };
}
