/** The look of cells in the records of an xls file, as [MS-XLS] numbers them. */
import { CFB } from '@e965/xlsx';
import { LIMITS } from '../limits.ts';
import { type BookMarks, mark, type Marks, noMarks } from './marks.ts';

const [BOF, SHEET, FONT, XF, ROW, COLUMNS, SEVERAL_NUMBERS] = [0x809, 0x85, 0x31, 0xe0, 0x208, 0x7d, 0xbd];
/** A formula, a text, a number, a boolean: each begins with its row, column and format. */
const CELLS = new Set([0x06, 0xfd, 0x204, 0x203, 0x27e, 0x205]);

export function xlsMarks(bytes: Buffer): BookMarks {
  const container = CFB.read(bytes, { type: 'buffer' });
  const stream = Buffer.from((CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book'))?.content ?? []);
  const fonts: boolean[] = [];
  const formats: number[] = [];
  const sheets = new Map<number, Marks>();
  let marks = noMarks();
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const [type, size] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    const word = (index: number): number =>
      (stream[at + 4 + 2 * index] ?? 0) + (stream[at + 5 + 2 * index] ?? 0) * 256;
    const markCell = (column: number, format: number): void =>
      mark(marks, word(0), column, { isStruck: fonts[formats[format]] });
    if (type === SHEET) sheets.set(word(0) + word(1) * 2 ** 16, noMarks());
    else if (type === BOF) marks = sheets.get(at) ?? marks;
    // There is no font number 4.
    else if (type === FONT) fonts[fonts.length === 4 ? 5 : fonts.length] = (word(1) & 8) !== 0;
    else if (type === XF) formats.push(word(0));
    else if (type === ROW && word(6) & 0x20) marks.hiddenRows.add(word(0));
    else if (CELLS.has(type)) markCell(word(1), word(2));
    else if (type === SEVERAL_NUMBERS) {
      for (let index = 0; index < (size - 6) / 6; index++) markCell(word(1) + index, word(2 + 3 * index));
    } else if (type === COLUMNS && word(4) & 1) {
      for (let column = word(0); column <= Math.min(word(1), LIMITS.columns); column++)
        marks.hiddenColumns.add(column);
    }
  }
  // A struck font that no whole cell has is that of a part of some text.
  const used = new Set(formats);
  return {
    sheets: [...sheets.values()],
    isUntraced: fonts.some((isStruck, font) => isStruck && !used.has(font)),
  };
}
