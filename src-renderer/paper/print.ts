import type { FileData, Printers, Printing } from '../../shared/api.ts';
import type { PaperSize } from '../../shared/model/settings.ts';
import { desk } from '../app/desk.svelte.ts';
import { bytesOf, saveFile } from '../app/files.ts';
import { notices } from '../app/notices.svelte.ts';
import { bridge, inBrowser } from '../host/bridge.ts';
import type { Pdf } from './pdf.ts';
import { printWords as words } from './print-words.ts';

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
      .printed-pages svg { display: block; width: 100%; height: 100%; break-inside: avoid; }
    }`);
  return style;
}

/** Where the system takes no PDF, the window prints itself, and shows the printer only the PDF's pages. */
async function printAsPage(file: FileData, printer?: string): Promise<Printing> {
  const pdf = await (await import('./pdf.ts')).Pdf.open(bytesOf(file));
  const holder = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  const style = printStyle(pdf);
  try {
    for (let page = 1; page <= pdf.pages; page++) await pdf.drawAsVectors(page, holder);
    document.adoptedStyleSheets.push(style);
    document.body.append(holder);
    return await bridge.print({ width: pdf.width, height: pdf.height }, printer);
  } finally {
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== style);
    await pdf.close();
  }
}

/** The one that is remembered, even if it is gone: a crew's sheets must not come out somewhere else unasked. */
export function printerAmong({ printers, takePdf, defaultPrinter }: Printers): string | undefined {
  const obvious = defaultPrinter ?? (takePdf && printers.length === 1 ? printers[0].name : undefined);
  return inBrowser ? undefined : (desk.settings.printer ?? obvious);
}

export async function sendToPrinter(file: FileData, paper: PaperSize): Promise<Printing> {
  try {
    const found = await bridge.printers();
    const printer = printerAmong(found);
    if (!found.takePdf) return await printAsPage(file, printer);
    if (printer) return await bridge.printPdf({ file, printer, paper });
    return { state: 'failed', reason: found.printers.length > 0 ? words.noneChosen : words.noPrinter };
  } catch (error) {
    return { state: 'failed', reason: String(error) };
  }
}

/** Prints a PDF and tells the user how that went. If no paper will come, the file is offered instead. */
export async function printFile(file: FileData, paper: PaperSize): Promise<void> {
  const printing = await sendToPrinter(file, paper);
  const action = { label: words.save, run: () => saveFile(file) };
  if (printing.state === 'failed') notices.show({ text: words.failed(printing.reason), tone: 'bad', action });
  // A browser shows its own failures.
  if (printing.state === 'unknown' && !inBrowser) notices.show({ text: words.unknown, tone: 'warn', action });
  if (printing.state !== 'sent') return;
  notices.show(
    printing.stopped ? { text: words.stopped, tone: 'bad', action } : { text: words.sent, tone: 'good' },
  );
}
