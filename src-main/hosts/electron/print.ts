import type { WebContents } from 'electron';
import { z } from 'zod';
import type { Printing } from '../../../shared/api.ts';

const MICRONS_A_POINT = 25_400 / 72;
const sheetSchema = z.object({ width: z.number().positive(), height: z.number().positive() });

/** To a tenth of a millimetre, so that A4 and Letter come out as the sizes that a driver knows. */
const microns = (points: number): number => Math.round((points * MICRONS_A_POINT) / 100) * 100;

function outcomeOf(success: boolean, reason: string): Printing {
  if (success) return { state: 'sent' };
  return /cancel/i.test(reason) ? { state: 'cancelled' } : { state: 'failed', reason };
}

/** Only this callback tells of a failure: Electron shows none, and `afterprint` fires whatever happened. */
export function print(contents: WebContents, sheet: unknown): Promise<Printing> {
  return new Promise<Printing>((resolve) => {
    const { width, height } = sheetSchema.parse(sheet);
    const pageSize = { width: microns(Math.min(width, height)), height: microns(Math.max(width, height)) };
    contents.print({ pageSize, landscape: width > height, margins: { marginType: 'none' } }, (...result) =>
      resolve(outcomeOf(...result)),
    );
  }).catch((error: Error) => ({ state: 'failed', reason: error.message }));
}
