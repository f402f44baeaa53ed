import type { Pdf } from './pdf.ts';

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

function printDialog(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    addEventListener('afterprint', resolve, { once: true, signal });
    signal.addEventListener('abort', resolve);
    window.print();
  });
}

/** Prints a PDF's pages and nothing of the app. Ends when the print dialog closes, or on `signal`. */
export async function printPdf(pdf: Pdf, signal: AbortSignal, onPage: (page: number) => void): Promise<void> {
  const holder = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  const style = printStyle(pdf);
  try {
    for (let page = 1; page <= pdf.pages && !signal.aborted; page++) {
      onPage(page);
      holder.append(await pictureOf(pdf, page));
    }
    if (signal.aborted) return;
    document.adoptedStyleSheets.push(style);
    document.body.append(holder);
    await printDialog(signal);
  } finally {
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== style);
    for (const { src } of holder.querySelectorAll('img')) URL.revokeObjectURL(src);
  }
}
