/** The one look that every list of a work order has. */
import type { Alignment, Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { aroundCarNumbers } from '../../shared/orders/car-numbers.ts';

/** In points. It fits A4 and Letter alike, so that lines break the same on both. */
export const WIDTH = 523;
const PADDING = 3;
export const GAP = 6;
export const SMALL = 8;
export const BODY = 10;
export const SHADE = '#e4e4e4';

export interface Column {
  head: Content;
  /** One column leaves it out, and takes what remains. */
  width?: number;
  alignment?: Alignment;
}

export interface List {
  title: string;
  hint?: string;
  columns: Column[];
  rows: TableCell[][];
  /** Moves to the next page rather than break, if it is short enough to waste little. */
  whole?: boolean;
}

/** The title and the column heads. */
const HEAD_ROWS = 2;
const MOST_ROWS_KEPT_WHOLE = 20;

const RULES: CustomTableLayout = {
  hLineWidth: (line) => (line < HEAD_ROWS ? 0 : line === HEAD_ROWS ? 1.2 : 0.6),
  vLineWidth: () => 0,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: (row) => (row < HEAD_ROWS ? 1 : 2),
  paddingBottom: () => 2,
};

/** For the column that takes what remains. */
export const widthLeftBy = (columns: Column[]): number =>
  columns.reduce((left, { width }) => (width ? left - width - 2 * PADDING : left), WIDTH - 2 * PADDING);

/** One cell across several columns, with the blanks that pdfmake wants behind it. */
const across = (columns: number, content: Content): TableCell[] => [
  { stack: [content], colSpan: columns },
  ...Array.from({ length: columns - 1 }, () => ({})),
];

/** No page break falls inside a row, and each page repeats the title and the heads. No rows, no list. */
export function list({ title, hint, columns, rows, whole = false }: List): Content {
  if (rows.length === 0) return [];
  const heading: Content = {
    text: [{ text: title, fontSize: 13, bold: true }, ...(hint ? [{ text: `   ${hint}`, fontSize: 9 }] : [])],
    margin: [-PADDING, 0, 0, 1],
  };
  const heads = columns.map(({ head, alignment }) => ({ stack: [head], alignment, fontSize: SMALL }));
  return {
    table: {
      // pdfmake widens a flexible column for a long word, but breaks the word in a fixed one.
      widths: columns.map(({ width }) => width ?? widthLeftBy(columns)),
      body: [across(columns.length, heading), heads, ...rows],
      headerRows: HEAD_ROWS,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
    },
    layout: RULES,
    unbreakable: whole && rows.length <= MOST_ROWS_KEPT_WHOLE,
    marginTop: 12,
  };
}

/** Small type lowered to the baseline of the large type beside it. */
export const beside = (text: string, alignment?: Alignment): ContentText => ({
  text,
  alignment,
  marginTop: 5,
});

export const countColumn = (head: string): Column => ({ head, width: 31, alignment: 'center' });

export const count = (cars: unknown[]): Content => ({
  text: String(cars.length),
  fontSize: 13,
  alignment: 'center',
  marginTop: 2.5,
});

/** Rails with longer names than `12` get a wider column. */
export function railColumn(head: string, rails: string[]): Column {
  const longest = rails.reduce((most, rail) => Math.max(most, rail.length), 0);
  return { head, width: longest <= 3 ? 40 : 68, alignment: 'center' };
}

/** As large as its name allows, and shaded so that it is not taken for one of the numbers beside it. */
export function railName(rail: string): TableCell {
  const fontSize = rail.length <= 5 ? 18 : rail.length <= 8 ? 13 : BODY;
  return {
    text: rail,
    fontSize,
    bold: true,
    alignment: 'center',
    fillColor: SHADE,
    marginTop: (18 - fontSize) / 2,
  };
}

/** The wagon at which something is coupled or uncoupled. */
export const KEY_WAGON = { fontSize: 12, bold: true };
export const KEY_WAGON_WIDTH = 114;

/** Running text in which no wagon number is broken over two lines. */
export const prose = (text: string): Content[] => aroundCarNumbers(text);

export const cautionLines = (cautions: string[]): Content[] =>
  cautions.map((caution) => ({ text: prose(`▲ ${caution}`), fontSize: 9, bold: true }));

/** White on black, which survives any copier. */
export const banner = (text: string, width: number): Content => ({
  table: {
    widths: [width - 8],
    body: [[{ text, bold: true, color: 'white', fillColor: 'black' }]],
  },
  layout: { hLineWidth: () => 0, vLineWidth: () => 0 },
});
