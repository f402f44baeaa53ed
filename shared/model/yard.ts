import { z } from 'zod';
import { nameSchema } from './car.ts';

export const MAX_RAILS = 1000;

export const railSchema = z.strictObject({
  name: nameSchema,
  /** The useful length; endless if left out. */
  lengthM: z.number().positive().max(100_000).optional(),
  closed: z.boolean().optional(),
  /** Taken up by cars that are no part of any plan. */
  occupiedM: z.number().nonnegative().max(100_000).optional(),
});
export type Rail = z.infer<typeof railSchema>;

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
  collectFrom: z.enum(['far-end', 'hump-end']).default('far-end'),
  /** How long a train with a start but no end holds its rails. */
  holdMinutes: z.int().positive().max(10_080).default(120),
  /** Cars for `station` travel in `block`, and are sorted as if that were their destination. */
  blocks: z.array(z.strictObject({ station: nameSchema, block: nameSchema })).default([]),
  cutLimit: cutLimitSchema.optional(),
  separations: z.array(separationSchema).default([]),
});
export type Yard = z.infer<typeof yardSchema>;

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
