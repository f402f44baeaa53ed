/** The timetable of arrivals, which tells of a train before its wagon list has come. */
import { z } from 'zod';
import { calendarSchema, dateSchema } from './calendar.ts';
import { nameSchema } from './car.ts';
import { timeSchema } from './time.ts';

export const arrivalLineSchema = z.strictObject({
  name: nameSchema,
  /** With a time of day, the train comes again and again. A line without a time counts for nothing yet. */
  arrival: z.union([timeSchema, z.iso.time({ precision: -1 })]).optional(),
  ...calendarSchema.shape,
  /** The runs that were reported to come at another time, by their days. */
  lateOn: z.record(dateSchema, timeSchema).optional(),
});
export type ArrivalLine = z.infer<typeof arrivalLineSchema>;
