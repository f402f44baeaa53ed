import { z } from 'zod';
import { arrivalLineSchema } from './arrival.ts';
import { datesSchema } from './calendar.ts';
import { brakeRulesSchema } from './brakes.ts';
import { carSchema, nameSchema } from './car.ts';
import { closureSchema } from './closure.ts';
import { givenCodeSchema } from './destinations.ts';
import { yardCodesSchema } from './taf-codes.ts';
import { timeZoneSchema } from './zone.ts';

export const MAX_RAILS = 1000;

export const USUAL_SHIFT_ENDS = ['06:00', '14:00', '22:00'];

export const RAIL_ENDS = ['far-end', 'hump-end'] as const;
export type RailEnd = (typeof RAIL_ENDS)[number];

/** A repair rail takes only defective cars. The others take no cuts. */
export const RAIL_PURPOSES = ['repair', 'through', 'free', 'arrival', 'departure'] as const;

export const railSchema = z.strictObject({
  name: nameSchema,
  /** The useful length; endless if left out. */
  lengthM: z.number().positive().max(100_000).optional(),
  /** Until further notice. A closure with dates is among the yard's `railsClosed`. */
  closed: z.boolean().optional(),
  /** Taken up by unknown cars, which no engine can pass. */
  occupiedM: z.number().nonnegative().max(100_000).optional(),
  /** Where the unknown cars stand; the far end if left out. */
  occupiedAt: z.enum(RAIL_ENDS).optional(),
  purpose: z.enum(RAIL_PURPOSES).optional(),
  /** It is kept for these: it takes no other cars, and theirs go here while there is room. */
  destinations: z.array(nameSchema).max(1000).optional(),
  /** In a flat yard: it is this customer's siding, and wagons with that destination are spotted here. */
  customer: nameSchema.optional(),
  /** In a flat yard: the way to it and back, on top of the time of each move on it. */
  runSeconds: z.number().nonnegative().max(86_400).optional(),
});
export type Rail = z.infer<typeof railSchema>;

/** Whole trains stand on it, before they are humped or after they are made up. */
export const isForTrains = ({ purpose }: Rail): boolean => purpose === 'arrival' || purpose === 'departure';

/** What stands on a rail, from the far end. */
export const railCarsSchema = z.strictObject({ rail: nameSchema, cars: z.array(carSchema) });
export type RailCars = z.infer<typeof railCarsSchema>;

const duration = z.number().nonnegative().max(10_080);

/** How long work takes. `timesOf` says what counts where one is left out. */
export const timesSchema = z
  .strictObject({
    /** From an arrival until it may be humped. */
    readyMinutes: duration,
    /** A pass takes this for an arrival, or `pullMinutes` for each pull, and `carSeconds` for each car. */
    humpMinutes: duration,
    pullMinutes: duration,
    carSeconds: duration,
    /** A departure is made up so long before it leaves, which takes `coupleMinutes`. */
    cutOffMinutes: duration,
    coupleMinutes: duration,
    /** Making up takes this much longer for each rail after the first, … */
    furtherRailMinutes: duration,
    /** … and this for each rail on which cars stay behind and are drawn up to the far end. */
    drawUpMinutes: duration,
    /** A pass takes this much longer for each cut that an engine must take. */
    engineCutMinutes: duration,
    /** A move in a flat yard takes this, `heldCarSeconds` for each car held before and after it, … */
    moveSeconds: duration,
    heldCarSeconds: duration,
    /** … this for each rail passed, and the rail's length at `speedKmh`. */
    ladderSeconds: duration,
    speedKmh: z.number().positive().max(200),
  })
  .partial();
type StatedTimes = z.infer<typeof timesSchema>;

/** Where these are left out they take no time, but a plan still counts them as work. */
type EngineTime = 'furtherRailMinutes' | 'drawUpMinutes' | 'engineCutMinutes';
export type Times = Required<Omit<StatedTimes, EngineTime>> & Pick<StatedTimes, EngineTime>;

/** The most that may roll free as one cut. */
export const cutLimitSchema = z.strictObject({
  cars: z.int().positive().optional(),
  axles: z.int().positive().optional(),
  /** Replaces `axles` where every car of the cut is known to be empty. */
  emptyAxles: z.int().positive().optional(),
});
export type CutLimit = z.infer<typeof cutLimitSchema>;

/**
 * Keeps cars with one of `labels` from cars with one of `from` in the outbound train.
 * Between them must be `metres` of cars, or cars with `axles` axles in all.
 */
export const separationSchema = z.strictObject({
  labels: z.array(nameSchema).min(1),
  from: z.array(nameSchema).min(1),
  metres: z.number().positive(),
  axles: z.int().positive().optional(),
});
export type Separation = z.infer<typeof separationSchema>;

export const yardSchema = z.strictObject({
  name: nameSchema.default('Yard'),
  rails: z.array(railSchema).max(MAX_RAILS),
  /** Taken for a car of unknown length. */
  defaultCarLengthM: z.number().positive().max(500).default(20),
  /** From the hump end (stub rails), the engine visits the rails in reverse to build the same train. */
  collectFrom: z.enum(RAIL_ENDS).default('far-end'),
  /** How long a train with a start but no end holds its rails. */
  holdMinutes: z.int().positive().max(10_080).default(120),
  /** Cars for `station` travel in `block`, and are sorted as if that were their destination. */
  blocks: z.array(z.strictObject({ station: nameSchema, block: nameSchema })).default([]),
  destinationCodes: z.array(givenCodeSchema).max(10_000).optional(),
  cutLimit: cutLimitSchema.optional(),
  separations: z.array(separationSchema).default([]),
  /** A hump yard if left out. In a flat one, the hump end of a rail is the end at the lead. */
  kind: z.enum(['hump', 'flat']).optional(),
  /** The engine and all that it pulls must fit on the lead. */
  leadM: z.number().positive().max(100_000).optional(),
  engineM: z.number().nonnegative().max(500).optional(),
  /** Plans leave this much of each rail free. */
  marginM: z.number().nonnegative().max(1000).optional(),
  /** At most so many arrivals wait or are being humped at once. Rails that are named for arrivals replace it. */
  arrivalRails: z.int().positive().max(MAX_RAILS).optional(),
  /** At most so many departures are being made up at once. */
  makeUpEngines: z.int().positive().max(MAX_RAILS).optional(),
  humpClosed: z.array(closureSchema).optional(),
  railsClosed: z.array(closureSchema.extend({ rail: nameSchema })).optional(),
  arrivalLines: z.array(arrivalLineSchema).max(10_000).optional(),
  /** That of the computer if left out. */
  timeZone: timeZoneSchema.optional(),
  /** The times of day at which a shift ends; `USUAL_SHIFT_ENDS` if left out. */
  shiftEnds: z
    .array(z.iso.time({ precision: -1 }))
    .min(1)
    .max(24)
    .optional(),
  times: timesSchema.optional(),
  brakes: brakeRulesSchema.optional(),
  /** A train may leave only once it is reported inspected and its brakes tested. */
  readyToLeave: z.boolean().optional(),
  codes: yardCodesSchema.optional(),
  /** For the lines of its timetable that say whether they run on holidays. */
  holidays: datesSchema.optional(),
});
export type Yard = z.infer<typeof yardSchema>;

const NO_TIMES: Times = {
  readyMinutes: 0,
  humpMinutes: 0,
  pullMinutes: 0,
  carSeconds: 0,
  cutOffMinutes: 0,
  coupleMinutes: 0,
  moveSeconds: 0,
  heldCarSeconds: 0,
  ladderSeconds: 0,
  speedKmh: Infinity,
};

/** Plausible, not measured. The flat yard's are those of the INFORMS RAS 2024 competition. */
export const USUAL_TIMES: Times = {
  readyMinutes: 30,
  humpMinutes: 5,
  pullMinutes: 8,
  carSeconds: 12,
  cutOffMinutes: 60,
  coupleMinutes: 30,
  moveSeconds: 60,
  heldCarSeconds: 1.15,
  ladderSeconds: 1.08,
  speedKmh: 16,
};

/** What a new yard begins with. Plausible, not measured: Russian course books give figures of this size. */
export const NEW_YARD: Required<Pick<Yard, 'makeUpEngines'>> & { times: Required<Times> } = {
  makeUpEngines: 2,
  times: { ...USUAL_TIMES, furtherRailMinutes: 8, drawUpMinutes: 3, engineCutMinutes: 5 },
};

/** A yard that states no times has the usual ones. Where it states some, the others count nothing. */
export function timesOf({ times, kind }: Yard): Times {
  const all = times ? { ...NO_TIMES, ...times } : USUAL_TIMES;
  if (kind !== 'flat') return all;
  // A flat yard has only the times of its moves, whatever else its file holds.
  const { moveSeconds, heldCarSeconds, ladderSeconds, speedKmh } = all;
  return { ...NO_TIMES, moveSeconds, heldCarSeconds, ladderSeconds, speedKmh };
}

// Presets come from secondary sources, so a yard switches them on and edits them.
export const RID_SEPARATION: Separation = {
  labels: ['1', '1.5', '1.6'],
  from: ['2.1', '3', '4.1', '4.2', '4.3', '5.1', '5.2'],
  metres: 18,
  axles: 4,
};
export const GERMAN_CUT_LIMIT: CutLimit = { axles: 6, emptyAxles: 10 };

export const freeLength = (rail: Rail): number =>
  Math.max(0, (rail.lengthM ?? Infinity) - (rail.occupiedM ?? 0));
