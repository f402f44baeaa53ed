/** Turns of duty, each with the reports that were made during it. */
import type { Handover, HandoverNote } from '../../shared/model/handover.ts';
import { later } from '../../shared/model/time.ts';
import { nowIn } from '../store/clock.ts';
import type { Database } from '../store/database.ts';
import { lastHandovers, saveHandover } from '../store/handovers.ts';
import { reportsBetween } from '../store/past.ts';

/** Where nobody has handed over for longer, the turn is taken to have begun so long ago. */
const LONGEST_TURN_MINUTES = 24 * 60;
/** So long after a handover, its sheet is the one that is wanted. */
const PRINTING_MINUTES = 60;

export const withReports = (db: Database, yardId: number, turn: Omit<Handover, 'reports'>): Handover => ({
  ...turn,
  reports: reportsBetween(db, yardId, turn.from, turn.until ?? nowIn(db, yardId)),
});

export function turnsOfDuty(db: Database, yardId: number): { current: Handover; last?: Handover } {
  const stored = lastHandovers(db, yardId);
  const last = stored.find(({ until }) => until);
  const earliest = later(nowIn(db, yardId), -LONGEST_TURN_MINUTES);
  const from = last?.until && last.until > earliest ? last.until : earliest;
  const current = stored.find(({ until }) => !until) ?? {
    onDuty: last?.relievedBy ?? '',
    relievedBy: '',
    text: '',
  };
  return {
    current: withReports(db, yardId, { ...current, from }),
    last: last && withReports(db, yardId, last),
  };
}

export function saveNote(db: Database, yardId: number, note: HandoverNote, handsOver: boolean): void {
  const { current } = turnsOfDuty(db, yardId);
  saveHandover(db, yardId, { ...current, ...note, until: handsOver ? nowIn(db, yardId) : undefined });
}

/** The turn that has just ended, unless the next has a note already. */
export function turnToPrint(db: Database, yardId: number): Handover {
  const { current, last } = turnsOfDuty(db, yardId);
  const isFresh = last?.until && later(last.until, PRINTING_MINUTES) >= nowIn(db, yardId);
  return last && isFresh && !current.id ? last : current;
}
