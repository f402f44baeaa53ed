/** The text of a PDF, with where each word stands. */
import { getDocumentProxy } from 'unpdf';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { Sheet } from '../table/sheet.ts';
import { alignedSheet, type Line, phrasesOf, type Word } from './aligned.ts';
import type { HeaderCount } from './csv.ts';
import { withMarksSettled } from './marked-rows.ts';
import { END, noMarks, splitStruck, STRUCK } from './marks.ts';
import { type Page, type Stroke, strokesOf } from './pdf-strokes.ts';
import { readText } from './text.ts';

/** A run of text. `y` grows down the page as it is shown. */
interface Piece {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
}

const MARK_UP = /^(StrikeOut|FreeText|Text|Ink|Line|Highlight|Stamp|Square|Circle|Redact)$/;

export async function readPdf(bytes: Buffer, countHeaders: HeaderCount, report: Report): Promise<Sheet> {
  const document = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  try {
    const { info } = await document.getMetadata();
    if ('Creator' in info && info.Creator === 'Shuntplan') refuse(messages.ownPaper);
    if (document.numPages > LIMITS.pdfPages) refuse(messages.pastLimit(LIMITS.pdfPages, 'pages'));
    const lines: Line[] = [];
    const blank: number[] = [];
    let words = 0;
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const found = linesOf(await piecesOf(page), await strokesOf(page));
      if (found.length === 0) blank.push(number);
      for (const line of found) {
        if ((words += line.words.length) > LIMITS.words) refuse(messages.pastLimit(LIMITS.words, 'cells'));
        lines.push({ ...line, number: lines.length + 1 });
      }
      for (const { subtype, contentsObj, fieldValue } of await page.getAnnotations()) {
        if (
          MARK_UP.test(subtype) ||
          (typeof fieldValue === 'string' && fieldValue !== '' && fieldValue !== 'Off')
        )
          report.warn(messages.pageMarkedUp(number, contentsObj?.str || fieldValue || ''));
      }
      page.cleanup();
    }
    if (lines.length === 0) refuse(messages.pdfWithoutText);
    for (const number of blank) report.warn(messages.pageWithoutText(number));
    const sheet = alignedSheet(lines, countHeaders);
    if (sheet) return withMarksSettled(sheet, noMarks(), report);
    const text = lines
      .map((line) =>
        phrasesOf(line)
          .map(({ text }) => text)
          .join('  '),
      )
      .join('\n');
    if (text.includes(STRUCK)) report.warn(messages.untracedMarks);
    return readText(String(splitStruck(text, false).whole), countHeaders, report);
  } finally {
    await document.loadingTask.destroy();
  }
}

async function piecesOf(page: Page): Promise<Piece[]> {
  const viewport = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  return items.flatMap((item) => {
    if (!('str' in item) || item.str.trim() === '') return [];
    const [x, y] = viewport.convertToViewportPoint(item.transform[4], item.transform[5]);
    return [{ text: item.str, x, y, width: item.width, size: item.height || 10 }];
  });
}

function linesOf(pieces: Piece[], strokes: Stroke[]): Omit<Line, 'number'>[] {
  const rows: Piece[][] = [];
  for (const piece of pieces.sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row && piece.y - row[0].y < piece.size / 2) row.push(piece);
    else rows.push([piece]);
  }
  const size = pieces.map((piece) => piece.size).sort((a, b) => a - b)[pieces.length >> 1];
  const gaps = rows.slice(1).map((row, index) => row[0].y - rows[index][0].y);
  const rowGap = gaps.toSorted((a, b) => a - b)[Math.floor(gaps.length * 0.6)];
  return rows.map((row, index) => ({
    words: wordsOf(
      row.sort((a, b) => a.x - b.x),
      size / 2,
    ).map(strikerOf(row[0], strokes, size / 2)),
    isTight: gaps[index - 1] < rowGap * 0.85,
  }));
}

/** Marks the words that a stroke runs through. An underline or a table's rule passes below or above them. */
function strikerOf({ y, size }: Piece, strokes: Stroke[], characterWidth: number): (word: Word) => Word {
  const through = strokes.filter((stroke) => stroke.y < y - size * 0.1 && stroke.y > y - size * 0.6);
  return (word) => {
    const middle = ((word.start + word.end) / 2) * characterWidth;
    const isStruck = through.some(({ left, right }) => left < middle && middle < right);
    return isStruck ? { ...word, text: STRUCK + word.text + END } : word;
  };
}

/** Some programs place each letter by itself, so pieces that touch are one word. */
function wordsOf(row: Piece[], characterWidth: number): Word[] {
  const words: Word[] = [];
  for (const { text, x, width } of row) {
    const at = (index: number): number => (x + (width * index) / text.length) / characterWidth;
    for (const { 0: part, index } of text.matchAll(/\S+/g)) {
      const last = words.at(-1);
      const word = { text: part, start: at(index), end: at(index + part.length) };
      if (last && index === 0 && Math.abs(word.start - last.end) < 0.2)
        Object.assign(last, { text: last.text + part, end: word.end });
      else words.push(word);
    }
  }
  return words;
}
