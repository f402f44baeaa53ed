/** What came into a yard, and what was reported there, by time. */
import type { PastDay } from '../../shared/calls/past.ts';
import type { CalendarDate } from '../../shared/model/calendar.ts';
import type { PastReport } from '../../shared/model/handover.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';
import type { NewReport } from './plans/reports.ts';

export const arrivalsOn = (db: Database, yardId: number, day: CalendarDate): PastDay['arrivals'] =>
  db
    .all<PastDay['arrivals'][number]>(
      `SELECT id AS trainId, name, arrival, cars FROM trains
       WHERE yard_id = ? AND day = ? AND NOT deleted ORDER BY arrival, id`,
      yardId,
      day,
    )
    .map((train) => ({ ...train, arrival: train.arrival ?? undefined }));

interface ReportRow {
  at: Time;
  withdrawn_at: Time | null;
  incident: string | null;
  document: Buffer;
}

/** Those recorded in a span, both ends included, each with the time at which it happened. Planning again is none. */
export const reportsBetween = (db: Database, yardId: number, from: Time, until: Time): PastReport[] =>
  db
    .all<ReportRow>(
      `SELECT coalesce(happened_at, recorded_at) AS at, withdrawn_at, incident, document FROM reports
       WHERE yard_id = ? AND recorded_at BETWEEN ? AND ? ORDER BY id`,
      yardId,
      from,
      until,
    )
    .flatMap(({ at, withdrawn_at, incident, document }): PastReport | [] => {
      const { text, report } = unpack<NewReport<unknown>>(document);
      return report || incident ? { at, text, ...(withdrawn_at && { isWithdrawn: true }) } : [];
    });
