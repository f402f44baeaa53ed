/** Puts pages into a PDF, each as soon as it is laid out. */
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { PaperSize } from '../../../shared/model/settings.ts';
import type { Language } from '../../../shared/model/text.ts';
import type { Area, Box, Letters } from './box.ts';
import { FONT_FILES, type Weight } from './fonts.ts';

export const PAGE_SIZES: Record<PaperSize, [width: number, height: number]> = {
  A4: [595.28, 841.89],
  Letter: [612, 792],
};

/** PDFKit's font, which its types leave out. Its own `text` takes several times as long as all the rest. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  encode(text: string): [glyphs: string[]];
}

class Font {
  private readonly font: EmbeddedFont;
  private readonly glyphs = new Map<string, string>();

  constructor(document: PDFKit.PDFDocument, weight: Weight) {
    this.font = (document.font(FONT_FILES[weight]) as unknown as { _font: EmbeddedFont })._font;
  }

  /** The operators that draw the letters on a page, whose y runs downwards. */
  draw({ x, y, text, size }: Letters, page: PDFKit.PDFPage): string {
    const { font, glyphs } = this;
    page.fonts[font.id] ??= font.ref();
    let codes = '';
    for (const letter of text) {
      if (!glyphs.has(letter)) glyphs.set(letter, font.encode(letter)[0].join(''));
      codes += glyphs.get(letter);
    }
    return `BT /${font.id} ${size} Tf 1 0 0 -1 ${short(x)} ${short(y)} Tm <${codes}> Tj ET`;
  }
}

const short = (value: number): number => Math.round(value * 100) / 100;

const fill = ({ x, y, width, height }: Area): string => `${[x, y, width, height].map(short).join(' ')} re f`;

export interface About {
  title: string;
  language: Language;
  paper: PaperSize;
  madeAt: Date;
}

export async function pdfOf(
  pages: Iterable<Box>,
  { title, language, paper, madeAt }: About,
): Promise<Uint8Array> {
  const document = new PDFDocument({
    size: PAGE_SIZES[paper],
    font: FONT_FILES.normal,
    autoFirstPage: false,
    lang: language,
    info: { Title: title, Creator: 'Shuntplan', CreationDate: madeAt },
  });
  const fonts = { normal: new Font(document, 'normal'), bold: new Font(document, 'bold') };
  for (const { marks } of pages) {
    const { page } = document.addPage();
    const operators = marks.map(
      (mark) => `${mark.grey} g ${'text' in mark ? fonts[mark.weight].draw(mark, page) : fill(mark)}`,
    );
    document.addContent(operators.join('\n'));
  }
  document.end();
  return new Uint8Array(await buffer(document));
}
