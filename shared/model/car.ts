import { z } from 'zod';
import { CAR_BRAKES } from './brakes.ts';

export const nameSchema = z.string().trim().min(1).max(200);

export const RESTRICTIONS = [
  /** TAF TSI 15: an engine takes it to its rail around the hump. */
  'no-hump',
  /** TAF TSI 16: it never rolls free; an engine sets it down. */
  'set-down',
  /** TAF TSI 70. */
  'care',
  /** TAF TSI 71. */
  'special-care',
  /** TAF TSI 41: ahead of all other cars in the outbound train. */
  'front',
  /** TAF TSI 42: behind all other cars in the outbound train. */
  'rear',
] as const;
export type Restriction = (typeof RESTRICTIONS)[number];

/** Unknown values are left out, never guessed. */
export const carSchema = z.strictObject({
  /** Twelve digits for a UIC number; otherwise as it was written. */
  id: nameSchema,
  destination: nameSchema.optional(),
  lengthM: z.number().positive().max(500).optional(),
  grossT: z.number().positive().max(2000).optional(),
  axles: z.int().min(1).max(64).optional(),
  loaded: z.boolean().optional(),
  restrictions: z.array(z.enum(RESTRICTIONS)).optional(),
  /** Neighbours with the same group stay coupled. */
  group: nameSchema.optional(),
  /** Placards of dangerous goods, such as `1`, `2.1` or `3`. */
  dangerLabels: z.array(nameSchema).optional(),
  unNumbers: z.array(nameSchema).optional(),
  remark: z.string().max(1000).optional(),
  /** It never rolls free, and leaves with no train. */
  defective: z.boolean().optional(),
  /** It is held back: it stays in the yard until the dispatcher lets it go. */
  held: z.boolean().optional(),
  /** The dispatcher says that a full train must not leave it behind. */
  mustGo: z.boolean().optional(),
  /** The departure that it is to leave with. */
  bookedOn: nameSchema.optional(),
  /** On a siding: the customer has done with it. It is pulled, and goes on to its `destination`. */
  released: z.boolean().optional(),
  /** It is being loaded or unloaded. No engine moves it, or reaches what stands behind it. */
  doNotMove: z.boolean().optional(),
  /** Its mass when empty. */
  tareT: z.number().positive().max(2000).optional(),
  /** Its braked weight as it is loaded now. */
  brakedT: z.number().nonnegative().max(2000).optional(),
  brake: z.enum(CAR_BRAKES).optional(),
  maxKmh: z.int().positive().max(400).optional(),
  /** Its class, such as `Eanos`. */
  type: nameSchema.optional(),
});
export type Car = z.infer<typeof carSchema>;

export const isUicNumber = (id: string): boolean => /^\d{12}$/.test(id);

/** The id as it is painted on the car: `31 80 5377 001-8`. */
export const formatCarId = (id: string): string =>
  isUicNumber(id) ? id.replace(/^(..)(..)(....)(...)(.)$/, '$1 $2 $3 $4-$5') : id;

/** The digit that belongs after the first eleven of a UIC number. */
export function uicCheckDigit(id: string): number {
  let sum = 0;
  for (let i = 0; i < 11; i++) {
    const product = Number(id[i]) * (i % 2 === 0 ? 2 : 1);
    sum += product > 9 ? product - 9 : product;
  }
  return (10 - (sum % 10)) % 10;
}
