import { z } from 'zod';
import { nameSchema } from './car.ts';
import { timeSchema } from './time.ts';

/** A limit that is left out does not bind. */
export const departureSchema = z.strictObject({
  name: nameSchema,
  /** If left out, it is made up once all other work is done. */
  departure: timeSchema.optional(),
  /** From the front, unless `anyOrder`. */
  destinations: z.array(nameSchema).max(10_000),
  anyOrder: z.boolean().optional(),
  maxLengthM: z.number().positive().max(100_000).optional(),
  maxT: z.number().positive().max(1_000_000).optional(),
  /** Its own engine, which counts towards the two limits. */
  engineM: z.number().nonnegative().max(500).optional(),
  engineT: z.number().nonnegative().max(5000).optional(),
  /** In a flat yard, the rail on which it is to stand. */
  rail: nameSchema.optional(),
});
export type Departure = z.infer<typeof departureSchema>;

/** A line of a timetable. With a time of day, such as `23:40`, the train runs again and again. */
export const timetableEntrySchema = departureSchema.extend({
  departure: z.union([timeSchema, z.iso.time({ precision: -1 })]).optional(),
  /** Its running days, from 1 for Monday; every day if left out. */
  days: z.array(z.int().min(1).max(7)).min(1).max(7).optional(),
});
export type TimetableEntry = z.infer<typeof timetableEntrySchema>;
