import type { shiftCalls as calls } from '../../../shared/calls/shift.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { safeFileName } from '../../exports/file-name.ts';
import type { Database } from '../../store/database.ts';
import { addReport, clearReports } from '../../store/plans/reports.ts';
import { getTimetable } from '../../store/shift/timetables.ts';
import { getYard } from '../../store/yards.ts';
import type { Handlers } from '../context.ts';
import { changeOf, undoably } from '../history.ts';
import { asRun } from '../search.ts';
import { leave, unleave } from '../shift/ending.ts';
import { addNight } from '../shift/example.ts';
import { planShift } from './planning.ts';
import { recordReport } from './reports.ts';
import { withdraw } from './reversals.ts';
import { readState, type ShiftState } from './state.ts';
import { release, tick, untick } from './ticking.ts';
import { checkTimetable, TIMETABLE } from '../shift/timetable.ts';
import { verdictOn } from './verdict.ts';
import { getShift } from './view.ts';
import * as say from './wording/refusals.ts';
import { plannedAgain } from './wording/reports.ts';

/** The crews wait for the answer to a report. "Plan again" takes the time that the settings give. */
const REPORT_MS = 3000;

/** Planning again can be withdrawn like a report. A first plan has nothing to go back to. */
function notePlanning(db: Database, state: ShiftState): void {
  const { yardId, plan } = state;
  if (!plan) return clearReports(db, yardId);
  const { stopped, outOfDate } = verdictOn(state, plan);
  addReport(db, yardId, { text: plannedAgain(stopped ?? outOfDate), revision: plan.revision, reversals: [] });
}

export const shiftCalls: Pick<Handlers, keyof typeof calls> = {
  'examples.addNight': (_, context) => addNight(context),

  'timetable.get': ({ yardId }, { storage }) =>
    storage.read((db) => getTimetable(db, getYard(db, yardId).id)),
  'timetable.save': ({ yardId, version, entries }, context) =>
    undoably(context, (db) => {
      const before = getTimetable(db, getYard(db, yardId).id);
      if (before.version !== version) throw new Refusal('conflict', say.timetableChangedElsewhere);
      checkTimetable(entries);
      TIMETABLE.save(db, yardId, { entries });
      return [getTimetable(db, yardId), [changeOf(db, TIMETABLE, yardId, { entries: before.entries })]];
    }),

  'shift.get': ({ yardId }, { storage }) => storage.read((db) => getShift(db, yardId)),

  'shift.plan': ({ run, ...wish }, context) =>
    asRun(run, context, (run) => planShift({ ...wish, onStoring: notePlanning }, run, context)),

  'shift.report': ({ run, yardId, report }, context) =>
    asRun(run, context, async (run) => {
      const unplanned = await context.storage.write((db) => {
        const state = readState(db, yardId);
        recordReport(db, state, report);
        return state.plan ? undefined : getShift(db, yardId);
      });
      return unplanned ? { shift: unplanned } : planShift({ yardId, timeLimitMs: REPORT_MS }, run, context);
    }),

  'shift.withdraw': ({ yardId }, { storage }) =>
    storage.write((db) => {
      withdraw(db, yardId);
      return getShift(db, yardId);
    }),

  'shift.release': ({ yardId, revision }, { storage }) =>
    storage.write((db) => {
      release(db, readState(db, yardId), revision);
      return getShift(db, yardId);
    }),

  'shift.tick': ({ yardId, revision, step, done }, { storage }) =>
    storage.write((db) => (done ? tick : untick)(db, readState(db, yardId), revision, step)),

  'shift.leave': ({ yardId, departure, left, ...how }, { storage }) =>
    storage.write((db) => (left ? leave : unleave)(db, readState(db, yardId), departure, how)),

  async 'shift.paper'({ yardId, sheets, ...options }, { storage, workers }) {
    const shift = await storage.read((db) => getShift(db, yardId));
    const printedAt = await storage.read((db) => db.now());
    const name = `${safeFileName(`${shift.yard.name}-${printedAt.replace(/[T:]/g, '-')}`)}.pdf`;
    return workers.queue('shiftPaper', [name, shift, sheets, { ...options, printedAt }]);
  },
};
