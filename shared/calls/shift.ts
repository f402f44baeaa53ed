/** Calls on the timetable, and on the plan for all of a yard's trains. */
import { z } from 'zod';
import { type TimetableEntry, timetableEntrySchema } from '../model/departure.ts';
import type { HistoryEntry } from '../model/history.ts';
import type { YardRecord } from '../model/records.ts';
import { PAPER_SIZES } from '../model/settings.ts';
import { reportSchema, sheetSchema, type Shift } from '../model/shift.ts';
import { LANGUAGES, type Text } from '../model/text.ts';
import { timeSchema } from '../model/time.ts';
import { LENGTH_UNITS } from '../model/units.ts';
import { call, type FileData, id, nothing, object, run, type Undoable } from './call.ts';

/** `version` is 0 for a yard that has none yet. */
export interface Timetable {
  version: number;
  entries: TimetableEntry[];
}

export interface ShiftPlanning {
  shift: Shift;
  /** Why there is no new plan. What was reported is kept all the same. */
  shortage?: Text;
  /** Why the search ended early. */
  interrupted?: Text;
}

const yard = object({ yardId: id });
/** With `trainId`, a call is about that train's own plan, and otherwise about the plan for the whole yard. */
const scope = yard.extend({ trainId: id.optional() });
/** A single train leaves with its last tick, which is refused like `shift.leave` unless `despiteBreaches`. */
const seen = scope.extend({ revision: id, despiteBreaches: z.boolean().optional() });
/** When it happened, if not just now. */
const at = timeSchema.optional();
const name = z.string().max(300);

export const shiftCalls = {
  /** Adds a yard with a night's arrivals and its timetable, and makes it the one being worked. */
  'examples.addNight': call(nothing).gives<YardRecord>(),
  /** The same for a flat yard with customers, and two days of trains. */
  'examples.addShortLine': call(nothing).gives<YardRecord>(),

  'timetable.get': call(yard).gives<Timetable>(),
  'timetable.save': call(
    yard.extend({ version: z.int().nonnegative(), entries: z.array(timetableEntrySchema).max(10_000) }),
  ).gives<Timetable & Undoable>(),

  /** With `revision`, it is that one. For the whole yard, the wagons then stand as they did when it was made. */
  'shift.get': call(scope.extend({ revision: id.optional() })).gives<Shift>(),
  /** All that was planned, released, ticked and reported from `from` and before `until`, the oldest first. */
  'shift.history': call(yard.extend({ from: timeSchema, until: timeSchema })).gives<HistoryEntry[]>(),
  /**
   * Plans all that is not yet done, as a draft; `plans.cancel` stops the search. It stays near the released plan
   * unless `afresh`. A flat yard begins `departures` at once. Without them it goes on with those that were picked before,
   * or plans its whole day if there are none or `allDepartures` is set.
   * It leaves alone those that stand made up, unless it is to `open` them.
   */
  'shift.plan': call(
    scope.extend({
      run,
      afresh: z.boolean().optional(),
      departures: z.array(name).optional(),
      allDepartures: z.boolean().optional(),
      open: z.array(name).optional(),
    }),
  ).gives<ShiftPlanning>(),
  /** Stores the report, and then plans the rest if the yard has a plan. */
  'shift.report': call(scope.extend({ run, report: reportSchema, at })).gives<ShiftPlanning>(),
  /** Takes back `lastReport`, and puts the plan before it back in force. */
  'shift.withdraw': call(scope).gives<Shift>(),
  /** With `until`, only the work that begins before then. Calling it again releases more, and never less. */
  'shift.release': call(seen.extend({ until: timeSchema.optional() })).gives<Shift>(),
  /** Ticks a step and those before it in its work, or unticks it and those after it. */
  'shift.tick': call(seen.extend({ step: id, done: z.boolean(), at })).gives(),
  /**
   * A departure that stands made up leaves, and takes its wagons out of the yard. `left: false` takes that back.
   * One with breaches is refused, unless `despiteBreaches` records that it has gone all the same.
   * `at` is when it left, if not now; it also corrects the time of a train that has left.
   */
  'shift.leave': call(
    yard.extend({
      departure: name,
      left: z.boolean().default(true),
      despiteBreaches: z.boolean().optional(),
      at,
    }),
  ).gives(),
  'shift.paper': call(
    yard.extend({
      /** As in `shift.get`: the sheets as the crews held them. */
      revision: id.optional(),
      sheets: z.array(sheetSchema).min(1).max(2000),
      paper: z.enum(PAPER_SIZES),
      language: z.enum(LANGUAGES),
      lengthUnit: z.enum(LENGTH_UNITS),
    }),
  ).gives<FileData>(),
};
