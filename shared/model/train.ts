import { z } from 'zod';
import { carSchema, nameSchema } from './car.ts';
import { timeSchema } from './time.ts';

export const MAX_CARS = 100_000;

/**
 * Destinations pinned to the ends of the outbound train, each list from front to rear.
 * The rest go between them in any order. A fixed order lists them all under `front`.
 */
export const orderSchema = z.strictObject({
  front: z.array(nameSchema).default([]),
  rear: z.array(nameSchema).default([]),
});
export type Order = z.infer<typeof orderSchema>;

export const trainSchema = z.strictObject({
  name: nameSchema,
  /** As on the wagon list, from the locomotive. */
  cars: z.array(carSchema).max(MAX_CARS),
  /** The end of the list that goes over the hump first; `front` if left out. */
  humpEnd: z.enum(['front', 'rear']).optional(),
  order: orderSchema.optional(),
  arrival: timeSchema.optional(),
  /** When it was to arrive, if another time was reported. */
  due: timeSchema.optional(),
  /** `arrival` is when it really came in. */
  hasArrived: z.boolean().optional(),
  /** The arrival rail that the dispatcher has chosen for it. */
  rail: nameSchema.optional(),
  /** When sorting starts; on arrival if left out. */
  sortFrom: timeSchema.optional(),
  /** When the outbound train is coupled; the yard's `holdMinutes` after the start if left out. */
  coupledBy: timeSchema.optional(),
});
export type Train = z.infer<typeof trainSchema>;
