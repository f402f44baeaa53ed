import { z } from 'zod';

/** P applies quickly and G slowly. */
export const BRAKE_POSITIONS = ['P', 'G'] as const;
export type BrakePosition = (typeof BRAKE_POSITIONS)[number];

export const CAR_BRAKES = [...BRAKE_POSITIONS, 'off'] as const;
export type CarBrake = (typeof CAR_BRAKES)[number];

const percent = z.number().min(0).max(100);
const tonnes = z.number().positive().max(1_000_000);

/**
 * National rules, each off if left out. Lengths and masses are those of the cars without the engine. All but the last
 * two hold only for a train in P.
 */
export const brakeRulesSchema = z
  .strictObject({
    /** The braked weight of a vehicle in G counts less by this. */
    gLessPercent: percent,
    /** The cars' braked weight counts less by the most that their length exceeds. */
    longTrains: z
      .array(z.strictObject({ overM: z.number().positive().max(100_000), lessPercent: percent }))
      .max(20),
    engineInGOverT: tonnes,
    /** The engine and the first five cars. */
    fiveInGOverT: tonnes,
    /** The first and the last car are braked. */
    endsBraked: z.boolean(),
    maxUnbrakedInRow: z.int().min(0).max(1000),
  })
  .partial();
export type BrakeRules = z.infer<typeof brakeRulesSchema>;

/** From training material and not from the rule book, so a yard switches them on and edits them. */
export const GERMAN_BRAKE_RULES: BrakeRules = {
  gLessPercent: 25,
  longTrains: [
    { overM: 500, lessPercent: 5 },
    { overM: 600, lessPercent: 10 },
  ],
  engineInGOverT: 800,
  fiveInGOverT: 1200,
  endsBraked: true,
  maxUnbrakedInRow: 3,
};
