import type { FileData, Printing } from '../../shared/api.ts';
import { bytesOf, saveFile } from '../app/files.ts';
import { notices } from '../app/notices.svelte.ts';
import { bridge } from '../host/bridge.ts';
import type { Pdf } from './pdf.ts';
import { printWords as words } from './print-words.ts';

type OnPage = (page: number, pages: number) => void;

const POINTS_AN_INCH = 72;
/** A browser holds every page's picture until it has printed, so a long order gets coarser ones. */
const dotsAnInch = (pages: number): number => (pages <= 30 ? 300 : 200);

/** A style sheet made in code, since the content security policy admits no style element. */
function printStyle({ width, height }: Pdf): CSSStyleSheet {
  const style = new CSSStyleSheet();
  style.replaceSync(`
    @page { size: ${width}pt ${height}pt; margin: 0; }
    .printed-pages { display: none; }
    @media print {
      :root { color-scheme: light !important; }
      html, body { height: 100% !important; overflow: visible !important; background: none !important; }
      body > :not(.printed-pages) { display: none !important; }
      .printed-pages { display: block; height: 100%; }
      /* Sized by the sheet, so that other paper in the tray shrinks the page rather than cuts it off. */
      .printed-pages img { display: block; width: 100%; height: 100%; object-fit: contain; break-inside: avoid; }
    }`);
  return style;
}

async function pictureOf(pdf: Pdf, page: number): Promise<HTMLImageElement> {
  const canvas = await pdf.draw(page, dotsAnInch(pdf.pages) / POINTS_AN_INCH, 'print');
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  // Gives the pixels back at once.
  canvas.width = 0;
  if (!blob) throw new Error(`Page ${page} could not be drawn.`);
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error(`Page ${page} could not be loaded.`));
    image.src = URL.createObjectURL(blob);
  });
}

/** The pages of the last print, for as long as its dialog is open. */
let laidOut: { remove(): void } | undefined;

function layOut(pdf: Pdf, pictures: HTMLImageElement[]): { remove(): void } {
  const holder = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  const style = printStyle(pdf);
  holder.append(...pictures);
  document.adoptedStyleSheets.push(style);
  document.body.append(holder);
  return {
    remove() {
      holder.remove();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== style);
    },
  };
}

/** Prints a PDF's pages and nothing of the app. Ends when the print dialog closes, or on `signal`. */
export async function printPdf(pdf: Pdf, signal: AbortSignal, onPage?: OnPage): Promise<Printing> {
  const pictures: HTMLImageElement[] = [];
  const release = (): void => pictures.forEach(({ src }) => URL.revokeObjectURL(src));
  try {
    for (let page = 1; page <= pdf.pages; page++) {
      onPage?.(page, pdf.pages);
      pictures.push(await pictureOf(pdf, page));
      signal.throwIfAborted();
    }
  } catch (error) {
    release();
    return signal.aborted ? { state: 'cancelled' } : { state: 'failed', reason: String(error) };
  }

  laidOut?.remove();
  const pages = (laidOut = layOut(pdf, pictures));
  // No signal closes the dialog, and without the pages it would print the app.
  const dialog = bridge.print({ width: pdf.width, height: pdf.height }).finally(() => {
    pages.remove();
    release();
  });
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => resolve({ state: 'unknown' }));
    dialog.then(resolve, reject);
  });
}

/** Prints a PDF and tells the user how that went. If it fails, the file is offered instead. */
export async function printFile(file: FileData, signal: AbortSignal, onPage: OnPage): Promise<void> {
  const pdf = await (await import('./pdf.ts')).Pdf.open(bytesOf(file));
  const printing = await printPdf(pdf, signal, onPage).finally(() => pdf.close());
  if (printing.state === 'sent') notices.show({ text: words.sent, tone: 'good' });
  if (printing.state === 'failed') {
    const action = { label: words.save, run: () => saveFile(file) };
    notices.show({ text: words.failed(printing.reason), tone: 'bad', action });
  }
}
