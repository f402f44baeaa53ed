import { z } from 'zod';
import type { Text } from './text.ts';
import type { Time } from './time.ts';

/** What one dispatcher tells the next. */
export const handoverNoteSchema = z.strictObject({
  onDuty: z.string().trim().max(200).default(''),
  relievedBy: z.string().trim().max(200).default(''),
  text: z.string().max(10_000).default(''),
});
export type HandoverNote = z.infer<typeof handoverNoteSchema>;

export interface PastReport {
  at: Time;
  text: Text;
  isWithdrawn?: true;
}

/** One dispatcher's turn of duty. */
export interface Handover extends HandoverNote {
  /** Missing until something is stored of it. */
  id?: number;
  from: Time;
  /** When it was handed over. Missing while it lasts. */
  until?: Time;
  reports: PastReport[];
}
