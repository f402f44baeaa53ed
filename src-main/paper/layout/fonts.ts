import { createRequire } from 'node:module';
import PDFDocument from 'pdfkit';

const { resolve } = createRequire(import.meta.url);

// DejaVu covers Latin, Greek and Cyrillic, and its digits are all of one width.
export const FONT_FILES = {
  normal: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};
export type Weight = keyof typeof FONT_FILES;

const ruler = new PDFDocument({ font: FONT_FILES.normal, autoFirstPage: false }).fontSize(1);
const widths: Record<Weight, Map<string, number>> = { normal: new Map(), bold: new Map() };

function widthOfLetter(letter: string, weight: Weight): number {
  let width = widths[weight].get(letter);
  if (width === undefined) {
    width = ruler.font(FONT_FILES[weight]).widthOfString(letter);
    widths[weight].set(letter, width);
  }
  return width;
}

/** Letters are set one by one. Kerning would take most of the time of printing, and does nothing for a list. */
export function widthOf(text: string, size: number, weight: Weight = 'normal'): number {
  let width = 0;
  for (const letter of text) width += widthOfLetter(letter, weight);
  return width * size;
}
