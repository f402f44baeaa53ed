import { Refusal } from '../../../shared/model/refusal.ts';
import { type Hold, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import type { Past } from '../../../shared/review/past.ts';
import { pastOf } from '../../store/review/past.ts';
import type { Context } from '../context.ts';

/** All of a period is held in memory at once. */
const MOST_DAYS = 93;

export async function readPast(
  { yardId, from, until }: Hold & { yardId: number },
  { storage }: Context,
): Promise<Past> {
  const days = (toMinutes(until) - toMinutes(from)) / DAY_MINUTES;
  if (days <= 0 || days > MOST_DAYS) {
    throw new Refusal('input', {
      en: `A period must end after it begins, and last at most ${MOST_DAYS} days.`,
      de: `Ein Zeitraum muss nach seinem Beginn enden und darf höchstens ${MOST_DAYS} Tage dauern.`,
    });
  }
  return storage.read((db) => pastOf(db, yardId, { from, until }));
}
