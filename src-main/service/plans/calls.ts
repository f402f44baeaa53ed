import type { ShiftPlanning, shiftCalls as calls } from '../../../shared/calls/shift.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Report } from '../../../shared/model/shift.ts';
import { safeFileName } from '../../exports/file-name.ts';
import { nowIn } from '../../store/clock.ts';
import type { Database } from '../../store/database.ts';
import { addReport, closeReports, type PlanScope } from '../../store/plans/reports.ts';
import { getSettings } from '../../store/settings.ts';
import { getTimetable } from '../../store/shift/timetables.ts';
import { isOpen } from '../../store/summaries.ts';
import { getYard } from '../../store/yards.ts';
import type { Context, Handlers } from '../context.ts';
import { changeOf, undoably } from '../history.ts';
import { turnToPrint } from '../handover.ts';
import { asRun, type Run } from '../search.ts';
import { leave, unleave } from '../shift/ending.ts';
import { addNight, addShortLine } from '../shift/example.ts';
import type { Wish } from './methods/method.ts';
import { methodFor } from './methods/methods.ts';
import { getHistory, shiftAt } from './history.ts';
import { recordReport } from './reports.ts';
import { withdraw } from './withdrawing.ts';
import { readState, type ShiftState } from './state.ts';
import { release, tick, untick } from './ticking.ts';
import { checkTimetable, TIMETABLE } from '../shift/timetable.ts';
import { verdictOn } from './verdict.ts';
import { shiftOf } from './view.ts';
import * as say from './wording/refusals.ts';
import { plannedAgain, plannedWith } from './wording/reports.ts';

/** The crews wait for the answer to a report. "Plan again" takes the time that the settings give. */
const REPORT_MS = 3000;

/** Planning again can be withdrawn like a report. A first plan has nothing to go back to. */
function notePlanning(db: Database, state: ShiftState): void {
  const { plan } = state;
  if (!plan) return closeReports(db, state);
  const { stopped, outOfDate } = verdictOn(state, plan);
  const known = new Set(plan.basis.arrivals.map(({ trainId }) => trainId));
  const added = state.arrivals.filter(
    ({ trainId, ownPlan }) => plan.method === 'day' && !ownPlan && !known.has(trainId),
  );
  const text =
    added.length > 0 ? plannedWith(added.map(({ name }) => name)) : plannedAgain(stopped ?? outOfDate);
  addReport(db, state, { text, revisionId: plan.id, reversals: [] });
}

const stateOf = (db: Database, { yardId, trainId }: PlanScope): ShiftState => readState(db, yardId, trainId);

async function plan(wish: Wish, run: Run, context: Context): Promise<ShiftPlanning> {
  const method = await context.storage.read((db) => methodFor(stateOf(db, wish)));
  const planned = await method.plan(wish, run, context);
  return { ...planned, shift: await context.storage.read((db) => shiftAt(db, wish)) };
}

/** Every new plan of a single train takes a new sheet, so it keeps one that still holds. */
function callsForPlan(state: ShiftState, report: Report): boolean {
  if (!state.plan?.single) return state.plan !== undefined;
  if (report.kind === 'pin-cars') return isOpen(state.plan.single.revision);
  const { stopped, outOfDate, waiting } = verdictOn(state, state.plan);
  return !waiting && (stopped ?? outOfDate) !== undefined;
}

export const shiftCalls: Pick<Handlers, keyof typeof calls> = {
  'examples.addNight': (_, context) => addNight(context),
  'examples.addShortLine': (_, context) => addShortLine(context),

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

  'shift.get': (scope, { storage }) => storage.read((db) => shiftAt(db, scope, scope.revision)),
  'shift.history': ({ yardId, from, until }, { storage }) =>
    storage.read((db) => getHistory(db, getYard(db, yardId).id, from, until)),

  'shift.plan': ({ run, ...wish }, context) =>
    asRun(run, context, (run) => plan({ ...wish, onStoring: notePlanning }, run, context)),

  'shift.report': ({ run, report, at, ...scope }, context) =>
    asRun(run, context, async (run) => {
      const unchanged = await context.storage.write((db) => {
        const { state, isAnswered } = recordReport(db, stateOf(db, scope), report, at);
        return !isAnswered && callsForPlan(state, report) ? undefined : shiftOf(db, state);
      });
      return unchanged ? { shift: unchanged } : plan({ ...scope, timeLimitMs: REPORT_MS }, run, context);
    }),

  'shift.withdraw': (scope, { storage }) =>
    storage.write((db) => {
      withdraw(db, stateOf(db, scope));
      return shiftAt(db, scope);
    }),

  'shift.release': (order, { storage }) =>
    storage.write((db) => {
      release(db, stateOf(db, order), order);
      return shiftAt(db, order);
    }),

  'shift.tick': (order, { storage }) =>
    storage.write((db) => (order.done ? tick : untick)(db, stateOf(db, order), order)),

  'shift.leave': ({ yardId, departure, left, ...how }, { storage }) =>
    storage.write((db) => (left ? leave : unleave)(db, readState(db, yardId), departure, how)),

  async 'shift.paper'({ yardId, revision, sheets, ...options }, { storage, workers }) {
    const shift = await storage.read((db) => shiftAt(db, { yardId }, revision));
    const printedAt = await storage.read((db) => nowIn(db, yardId));
    const turn = await storage.read((db) => turnToPrint(db, yardId));
    const { massUnit } = await storage.read(getSettings);
    const name = `${safeFileName(`${shift.yard.name}-${printedAt.replace(/[T:]/g, '-')}`)}.pdf`;
    return workers.queue('shiftPaper', [name, shift, sheets, { ...options, massUnit, printedAt, turn }]);
  },
};
