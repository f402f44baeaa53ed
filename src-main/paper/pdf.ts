import { createRequire } from 'node:module';
import pdfmake from 'pdfmake';
import type { TDocumentDefinitions } from 'pdfmake/interfaces.js';

const { resolve } = createRequire(import.meta.url);

// DejaVu covers Latin, Greek and Cyrillic, and its digits are all of one width.
const FONT_FILES = {
  normal: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};

pdfmake.setFonts({ DejaVu: FONT_FILES });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONT_FILES).includes(path));

export async function renderPdf(document: TDocumentDefinitions): Promise<Uint8Array> {
  const defaultStyle = { font: 'DejaVu', ...document.defaultStyle };
  return new Uint8Array(await pdfmake.createPdf({ ...document, defaultStyle }).getBuffer());
}
