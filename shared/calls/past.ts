/** Calls on what the yard remembers: its past days, and what each shift told the next. */
import { z } from 'zod';
import { dateSchema } from '../model/calendar.ts';
import { type Handover, handoverNoteSchema, type PastReport } from '../model/handover.ts';
import { PAPER_SIZES } from '../model/settings.ts';
import type { Shift } from '../model/shift.ts';
import { LANGUAGES } from '../model/text.ts';
import type { Time } from '../model/time.ts';
import { LENGTH_UNITS } from '../model/units.ts';
import { call, type FileData, id, object } from './call.ts';

export interface PastDay {
  arrivals: { trainId: number; name: string; arrival?: Time; cars: number }[];
  /** The runs of that day. One that has left has the wagons that it left with. */
  departures: Shift['departures'];
  /** Among them all that the departures name. */
  cars: Shift['now']['cars'];
  reports: PastReport[];
  handovers: Handover[];
}

const yard = object({ yardId: id });

export const pastCalls = {
  /** Any day up to today. */
  'days.get': call(yard.extend({ day: dateSchema })).gives<PastDay>(),
  /** The wagon list of one of that day's departures. */
  'days.paper': call(
    yard.extend({
      day: dateSchema,
      departure: z.string().max(300),
      paper: z.enum(PAPER_SIZES),
      language: z.enum(LANGUAGES),
      lengthUnit: z.enum(LENGTH_UNITS),
    }),
  ).gives<FileData>(),
  /** The turn of duty that lasts, and the one before it. */
  'handover.get': call(yard).gives<{ current: Handover; last?: Handover }>(),
  'handover.save': call(yard.extend({ note: handoverNoteSchema })).gives(),
  /** Stores the note and ends the turn of duty. The next begins with the dispatcher who relieves. */
  'handover.finish': call(yard.extend({ note: handoverNoteSchema })).gives(),
};
