import { MAX_FILE_BYTES } from '../../shared/model/reading.ts';
import { MAX_CARS } from '../../shared/model/train.ts';

const MB = 2 ** 20;

/** Whatever passes these is read within a 256 MB heap. docs/wagon-lists.md states them for users. */
export const LIMITS = {
  fileBytes: MAX_FILE_BYTES,
  cars: MAX_CARS,
  /** Leaves room for titles, totals and repeated headers. */
  rows: MAX_CARS * 1.1,
  columns: 256,
  /** Cells of a text table, or values of a JSON file. */
  cells: 2_000_000,
  /** Of a table that is told by where its words stand. */
  words: 1_000_000,
  /** As in Excel. */
  cellCharacters: 32_767,
  /** Of all cells together. Those of a workbook can share one long text. */
  characters: 30_000_000,
  /** Of one tag with its text. Parsers build it a character at a time. */
  tagCharacters: 500_000,
  workbookCells: 1_000_000,
  /** The cells of an xls file cannot be counted before it is parsed, and take as little as six bytes. */
  xlsBytes: 6 * MB,
  unpackedBytes: 64 * MB,
  xmlElements: 500_000,
  nesting: 64,
  pdfPages: 500,
  /** Stations with a block, in one yard. */
  yardRows: 50_000,
  /** Errors listed for one file, and as many warnings. */
  problems: 100,
};

export const inMegabytes = (bytes: number): number => bytes / MB;
