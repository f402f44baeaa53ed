import type { Text } from './text.ts';
import type { Time } from './time.ts';

/** One thing that was done to a plan. Nothing is ever taken out of the history. */
export interface HistoryEntry {
  kind: 'made' | 'released' | 'tick' | 'report';
  /** When it happened. */
  at: Time;
  /** When Shuntplan was told. */
  recordedAt: Time;
  /** When it was taken back. */
  withdrawnAt?: Time;
  /** A tick has its step in the words of the crew's sheet. */
  text: Text;
  /** The revision then in force. With `trainId`, it is one of that train's own plan. */
  revision?: number;
  revisionId?: number;
  trainId?: number;
  trainName?: string;
  step?: number;
  /** Where the cut of a tick ran, if not onto its own rail. */
  strayedOnto?: string;
}
