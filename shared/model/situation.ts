/** What the planners of a whole yard start from, and what they give. */
import { z } from 'zod';
import { carSchema, nameSchema } from './car.ts';
import { departureSchema } from './departure.ts';
import type { Move, TrainMove } from './move.ts';
import type { CarNumber, Note, PlannedCar } from './plan.ts';
import { type Time, timeSchema } from './time.ts';
import { trainSchema } from './train.ts';
import { yardSchema } from './yard.ts';

/** `pinnedTo` is the rail that the dispatcher wants the car's next cut to go to. It has waited `since` then. */
const cars = z.array(carSchema.extend({ pinnedTo: nameSchema.optional(), since: timeSchema.optional() }));

/**
 * A yard at one moment, and the trains that it is to make up. Cars count from 1: those standing, the arrivals, the
 * lead, and those already coupled, each in the order given here.
 */
export const situationSchema = z.strictObject({
  yard: yardSchema,
  standing: z.array(z.strictObject({ rail: nameSchema, cars })).default([]),
  /** What the engine holds, the next to be cut first. The plan then begins in the middle of its work. */
  lead: cars.optional(),
  departures: z.array(departureSchema),
});
export type Situation = z.infer<typeof situationSchema>;

export const daySchema = situationSchema.extend({
  start: timeSchema,
  /** One without a time is there at the start. */
  arrivals: z.array(trainSchema.extend({ cars })).default([]),
  /** `coupled` has the cars, from the front, of a departure that is being made up. */
  departures: z.array(departureSchema.extend({ coupled: cars.optional() })),
  /** Arrivals whose lists have not come. */
  expected: z.array(z.strictObject({ name: nameSchema, arrival: timeSchema })).optional(),
  /** What usually comes, and the rail from which it last left. */
  traffic: z
    .array(
      z.strictObject({
        destination: nameSchema,
        carsADay: z.number().nonnegative().max(100_000),
        rail: nameSchema.optional(),
      }),
    )
    .optional(),
});
export type Day = z.infer<typeof daySchema>;

/** A flat yard. With a `start`, its work gets times, and trains come and go during the plan. */
export const flatSituationSchema = situationSchema.extend({
  start: timeSchema.optional(),
  arrivals: z.array(trainSchema.extend({ cars })).optional(),
  /** One that is `madeUp` is all that stands on its `rail`, and is left alone. */
  departures: z.array(departureSchema.extend({ madeUp: z.boolean().optional() })),
  /** The departures are begun at once, however late they leave and whatever is still to come for them. */
  atOnce: z.boolean().optional(),
  /** For a plan that begins in the middle of work: the cars that belong on each siding, wherever they stand now. */
  sidings: z.array(z.strictObject({ rail: nameSchema, cars: z.array(z.int().positive()) })).optional(),
});
export type FlatSituation = z.infer<typeof flatSituationSchema>;

export interface YardRequest<Problem extends Situation> {
  situation: Problem;
  timeLimitMs: number;
  /** A day for which nothing fits after so long is refused then, and not at the time limit. */
  giveUpMs?: number;
  /**
   * The open moves of the plan that the crews have, renumbered for `situation` and without cars that have gone.
   * They may no longer be possible. The new plan keeps as many as it can.
   */
  released?: Move[];
}

export interface YardPlan {
  cars: PlannedCar[];
  /** In the order in which the crews work. */
  steps: Move[];
  notes: Note[];
}

export const MISS_CAUSES = [
  'train-full',
  'arrived-too-late',
  'no-rail',
  'hump-busy',
  'restriction',
  'too-few-brakes',
  // These are a flat yard's.
  'no-time',
  'out-of-reach',
  'made-up',
] as const;

/** A departure that goes without a car which could have reached it. */
export interface Miss {
  car: CarNumber;
  departure: string;
  cause: (typeof MISS_CAUSES)[number];
  /** The departure that takes it, or else the next for its destination. */
  next?: string;
}

export interface DayPlan extends YardPlan {
  /** Every departure, with its cars from the front. */
  departures: { name: string; cutOff: Time; cars: CarNumber[] }[];
  /** Those that `missed` counts, and as `arrived-too-late` each car that misses the departure it is meant for. */
  misses: Miss[];
  missed: number;
  /** Proven: no plan misses fewer connections. */
  missedAtLeast: number;
  pulls: number;
  rehumped: number;
  cuts: number;
  couples: number;
  drawUps?: number;
  /** Engine time beyond humping each arrival once and taking each departure from one rail. */
  extraMinutes?: number;
  /** What usual practice comes to on the same day, if it finds room. */
  usual?: { missed: number; extraMinutes: number };
}

/** A car that waits for its customer. One that is `kept-back` is defective or held. */
export interface Unspotted {
  car: CarNumber;
  cause: 'siding-full' | 'siding-blocked' | 'siding-closed' | 'kept-back';
}

export interface MakeUpPlan extends YardPlan, Pick<DayPlan, 'misses' | 'missed'> {
  /** Every departure, with its cars from the far end. One without cars has no rail. One that merely happens to stand
   * ready long before its time may take more cars until `openUntil`. */
  departures: { name: string; rail?: string; cars: CarNumber[]; readyAt?: Time; openUntil?: Time }[];
  /** The trains that come or go, and that no step awaits. */
  afterwards?: TrainMove[];
  unspotted: Unspotted[];
  seconds: number;
  /** Proven: no plan that takes and spots the same cars is quicker. It is 0 for several pieces of work. */
  secondsAtLeast: number;
  optimal: boolean;
}
