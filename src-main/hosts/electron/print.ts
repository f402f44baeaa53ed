import type { WebContents } from 'electron';
import { z } from 'zod';
import type { Printers, Printing } from '../../../shared/api.ts';
import { PAPER_SIZES, type PaperSize } from '../../../shared/model/settings.ts';
import { findCups, queuePdf } from './cups.ts';

const MICRONS_A_POINT = 25_400 / 72;
/** By their sizes in points. */
const NAMES: Record<string, PaperSize> = { '595x842': 'A4', '612x792': 'Letter' };
const printerSchema = z.string().min(1);
const sheetSchema = z.object({ width: z.number().positive(), height: z.number().positive() });
const jobSchema = z.object({
  file: z.object({ name: z.string(), base64: z.string() }),
  printer: printerSchema,
  paper: z.enum(PAPER_SIZES),
});

export async function findPrinters(contents: WebContents): Promise<Printers> {
  const [known, cups] = await Promise.all([contents.getPrintersAsync(), findCups()]);
  const printers = known.map(({ name, displayName }) => ({ name, label: displayName || name }));
  return { printers, takePdf: cups !== undefined, ...cups };
}

export async function printPdf(job: unknown): Promise<Printing> {
  const { file, printer, paper } = jobSchema.parse(job);
  return queuePdf(file, printer, paper);
}

/** By its name if it has one, since a driver takes any other size for a custom one. */
function paperOf(width: number, height: number): PaperSize | Electron.Size {
  const size = { width: Math.round(width * MICRONS_A_POINT), height: Math.round(height * MICRONS_A_POINT) };
  return NAMES[`${Math.round(width)}x${Math.round(height)}`] ?? size;
}

function outcomeOf(success: boolean, reason: string): Printing {
  // Outside Windows, Chromium also reports success for a job that was refused.
  if (success) return { state: process.platform === 'win32' ? 'sent' : 'unknown' };
  return /cancel/i.test(reason) ? { state: 'cancelled' } : { state: 'failed', reason };
}

/** Only this callback tells of a failure: Electron shows none, and `afterprint` fires whatever happened. */
export function printPage(contents: WebContents, sheet: unknown, printer: unknown): Promise<Printing> {
  return new Promise((resolve) => {
    const { width, height } = sheetSchema.parse(sheet);
    const deviceName = printerSchema.optional().parse(printer);
    const options: Electron.WebContentsPrintOptions = {
      pageSize: paperOf(Math.min(width, height), Math.max(width, height)),
      landscape: width > height,
      margins: { marginType: 'none' },
      duplexMode: 'simplex',
      ...(deviceName && { deviceName, silent: true }),
    };
    contents.print(options, (...result) => resolve(outcomeOf(...result)));
  });
}
