/** Calls on the timetable, and on the plan for all of a yard's trains. */
import { z } from 'zod';
import { type TimetableEntry, timetableEntrySchema } from '../model/departure.ts';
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
const name = z.string().max(300);

export const shiftCalls = {
  /** Adds a yard with a night's arrivals and its timetable, and makes it the one being worked. */
  'examples.addNight': call(nothing).gives<YardRecord>(),

  'timetable.get': call(yard).gives<Timetable>(),
  'timetable.save': call(
    yard.extend({ version: z.int().nonnegative(), entries: z.array(timetableEntrySchema).max(10_000) }),
  ).gives<Timetable & Undoable>(),

  'shift.get': call(yard).gives<Shift>(),
  /**
   * Plans all that is not yet done, as a draft; `plans.cancel` stops the search. It stays near the released plan
   * unless `afresh`. A flat yard makes up `departures`, or else those that it was making up.
   */
  'shift.plan': call(
    yard.extend({ run, afresh: z.boolean().optional(), departures: z.array(name).optional() }),
  ).gives<ShiftPlanning>(),
  /** Stores the report, and then plans the rest if the yard has a plan. */
  'shift.report': call(yard.extend({ run, report: reportSchema })).gives<ShiftPlanning>(),
  /** Takes back `lastReport`, and puts the plan before it back in force. */
  'shift.withdraw': call(yard).gives<Shift>(),
  'shift.release': call(yard.extend({ revision: id })).gives<Shift>(),
  /** Ticks a step and those before it in its work, or unticks it and those after it. */
  'shift.tick': call(yard.extend({ revision: id, step: id, done: z.boolean() })).gives(),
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
      at: timeSchema.optional(),
    }),
  ).gives(),
  'shift.paper': call(
    yard.extend({
      sheets: z.array(sheetSchema).min(1).max(2000),
      paper: z.enum(PAPER_SIZES),
      language: z.enum(LANGUAGES),
      lengthUnit: z.enum(LENGTH_UNITS),
    }),
  ).gives<FileData>(),
};
