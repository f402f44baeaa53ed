import { z } from 'zod';
import { BRAKE_POSITIONS } from './brakes.ts';
import { calendarSchema } from './calendar.ts';
import { nameSchema } from './car.ts';
import { companyCodeSchema, locationCodeSchema } from './taf-codes.ts';
import { timeSchema } from './time.ts';

/** A limit that is left out does not bind. */
export const departureSchema = z.strictObject({
  name: nameSchema,
  /** If left out, it is made up once all other work is done. */
  departure: timeSchema.optional(),
  /** It is made up so long before it leaves; as the yard's times say if left out. */
  cutOffMinutes: z.number().nonnegative().max(10_080).optional(),
  /** From the front, unless `anyOrder`. */
  destinations: z.array(nameSchema).max(10_000),
  anyOrder: z.boolean().optional(),
  maxLengthM: z.number().positive().max(100_000).optional(),
  maxT: z.number().positive().max(1_000_000).optional(),
  /** Of its cars alone. */
  maxAxles: z.int().positive().max(10_000).optional(),
  /** Its own engine, which counts towards length and mass. */
  engineM: z.number().nonnegative().max(500).optional(),
  engineT: z.number().nonnegative().max(5000).optional(),
  engineAxles: z.int().nonnegative().max(200).optional(),
  engineBrakedT: z.number().nonnegative().max(5000).optional(),
  /** The brake percentage that its route needs. */
  minBrakePercent: z.int().positive().max(999).optional(),
  /** It runs in P if this is left out. */
  brake: z.enum(BRAKE_POSITIONS).optional(),
  /** The rail on which it is to stand: in a hump yard, one of the departure rails. */
  rail: nameSchema.optional(),
  /** For its TAF TSI message: where it runs to, and who gets the message if not the infrastructure manager. */
  destinationCode: locationCodeSchema.optional(),
  recipientCode: companyCodeSchema.optional(),
});
export type Departure = z.infer<typeof departureSchema>;

/** A line of a timetable. With a time of day, such as `23:40`, the train runs again and again. */
export const timetableEntrySchema = departureSchema.extend({
  departure: z.union([timeSchema, z.iso.time({ precision: -1 })]).optional(),
  ...calendarSchema.shape,
});
export type TimetableEntry = z.infer<typeof timetableEntrySchema>;
