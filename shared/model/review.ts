/** How a yard did in a period. docs/figures.md says what each figure counts. */
import { z } from 'zod';
import { nameSchema } from './car.ts';
import type { MissedCar } from './shift.ts';
import type { Hold, Time } from './time.ts';

export interface Review {
  period: Hold;
  carsIn: number;
  carsOut: number;
  /** Wagons in and out for each hour of a short period, or each day of a long one. */
  flow: { step: 'hour' | 'day'; counts: { from: Time; carsIn: number; carsOut: number }[] };
  dwell: {
    /** Missing if no wagon counts. */
    meanHours?: number;
    cars: number;
    /** How many stayed at least `fromHours`, and less than the next. */
    bands: { fromHours: number; cars: number }[];
  };
  connections: { made: number; missed: number; causes: { cause: MissedCar['cause']; cars: number }[] };
  trains: { onTime: number; late: number; cancelled: number };
  rehumped: number;
  /** In a hump yard the extra minutes, and in a flat one those of all moves. */
  engineMinutes: number;
  isFlat: boolean;
  /** In metres. A rail without a length has no limit. */
  rails: { rail: string; lengthM?: number; meanM: number; mostM: number }[];
  /** How many of the trains have no time at which they really came or left. */
  untimed: { arrivals: number; departures: number };
}

const object = z.strictObject;

/** A figure, to list the wagons or trains behind it. */
export const figureSchema = z.discriminatedUnion('of', [
  object({ of: z.enum(['carsIn', 'carsOut', 'dwell', 'trains', 'rehumped', 'engineMinutes']) }),
  object({ of: z.literal('connections'), cause: z.string().max(40).optional() }),
  object({ of: z.literal('rail'), rail: nameSchema }),
]);
export type Figure = z.infer<typeof figureSchema>;

/** In one language. */
export interface Listing {
  title: string;
  heads: string[];
  rows: (string | number)[][];
}
