import type { CalendarDate } from '../../../shared/model/calendar.ts';
import type { ShiftArrival } from '../../../shared/model/shift.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Database } from '../database.ts';
import { unpack } from '../documents.ts';
import { listOf } from '../standing/visits.ts';

/** What the desk shows of an expected train, besides its cars. */
export function headingOf(
  db: Database,
  trainId: number,
): Pick<ShiftArrival, 'name' | 'rail' | 'arrival' | 'humpEnd'> {
  const { name, rail, arrival, humpEnd = 'front' } = listOf(db, trainId);
  return { name, rail, arrival, humpEnd };
}

/** The trains that arrive on a day or later. */
export const listsFrom = (db: Database, yardId: number, day: CalendarDate): (Train & { addedAt: Time })[] =>
  db
    .all<{ added_at: Time; document: Buffer }>(
      'SELECT added_at, document FROM trains WHERE yard_id = ? AND day >= ? AND deleted = 0',
      yardId,
      day,
    )
    .map(({ added_at, document }) => ({ ...unpack<Train>(document), addedAt: added_at }));
