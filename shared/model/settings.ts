import { z } from 'zod';
import { LANGUAGES } from './text.ts';
import { LENGTH_UNITS, MASS_UNITS } from './units.ts';

export const PAPER_SIZES = ['A4', 'Letter'] as const;
export type PaperSize = (typeof PAPER_SIZES)[number];

export const settingsSchema = z.strictObject({
  /** The system's language if left out. */
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['system', 'light', 'dark']),
  lengthUnit: z.enum(LENGTH_UNITS),
  /** Tonnes if left out. */
  massUnit: z.enum(MASS_UNITS).optional(),
  paper: z.enum(PAPER_SIZES),
  /** The system's name for the printer that the desktop app prints to without asking. */
  printer: z.string().min(1).max(300).optional(),
  timeLimitS: z.number().min(1).max(600),
  /** Whether the desk shows it beside the drawing. It does if left out. */
  timeline: z.boolean().optional(),
  /** The yard on the board. */
  yardId: z.int().positive().optional(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = { theme: 'system', lengthUnit: 'm', paper: 'A4', timeLimitS: 10 };
