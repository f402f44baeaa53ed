/** What a spreadsheet says by the look of its cells. The library gives only their values. */
import type { Cell } from '../../../shared/cells/cell.ts';

/** Rows and columns count from 0. */
export interface Marks {
  /** The struck columns of each row. */
  struck: Map<number, Set<number>>;
  colouredRows: Set<number>;
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  /** Formulas whose result was not stored. */
  unsaved: { row: number; column: number }[];
  isHidden?: boolean;
}

export interface BookMarks {
  /** In the order of the sheets. */
  sheets: Marks[];
  /** Words outside the cells, as in text boxes. */
  floating?: string[];
  /** Words that are printed at the head and foot of each page. */
  headersAndFooters?: string[];
  /** Some text may be struck out or hidden in a way that cannot be followed to its cell. */
  isUntraced?: boolean;
}

export const noMarks = (): Marks => ({
  struck: new Map(),
  colouredRows: new Set(),
  hiddenRows: new Set(),
  hiddenColumns: new Set(),
  unsaved: [],
});

export interface Look {
  isStruck?: boolean;
  isColoured?: boolean;
}

export function mark(marks: Marks, row: number, column: number, look: Look | undefined): void {
  if (look?.isStruck) marks.struck.set(row, (marks.struck.get(row) ?? new Set<number>()).add(column));
  if (look?.isColoured) marks.colouredRows.add(row);
}

/** A signal colour, and not the pale one of a banded table. */
export function isStrong(rgb = ''): boolean {
  const parts = (/[\da-f]{6}$/i.exec(rgb)?.[0].match(/../g) ?? ['0']).map((hex) => parseInt(hex, 16));
  return Math.max(...parts) - Math.min(...parts) > 0x90;
}

// A part of a cell's text is put between characters that Unicode reserves for such use, before the library reads it.
export const [STRUCK, UNSTRUCK, END] = ['\ufdd0', '\ufdd1', '\ufdd2'];
const MARKERS = /[\ufdd0-\ufdd2]/g;

/** A cell with and without what is struck out in it. */
export function splitStruck(cell: Cell, isStruck: boolean): { whole: Cell; kept: Cell } {
  if (typeof cell === 'number' || !cell.includes(END)) return { whole: cell, kept: isStruck ? '' : cell };
  const kept = isStruck
    ? (cell.match(/\ufdd1[^\ufdd0-\ufdd2]*/g) ?? []).join('')
    : cell.replace(/\ufdd0[^\ufdd0\ufdd2]*/g, ' ');
  return { whole: cell.replace(MARKERS, ''), kept: kept.replace(MARKERS, '').replace(/ +/g, ' ').trim() };
}

export interface Tag {
  /** Without its prefix. */
  name: string;
  isEnd: boolean;
  isEmpty: boolean;
  attribute: (name: string) => string | undefined;
  start: number;
  end: number;
}

const TAG = /<(\/?)(?:[\w.-]{1,40}:)?([\w.-]{1,40})(?=[\s/>])([^<>]*)>/g;
const ATTRIBUTES = new Map<string, RegExp>();

/** The tags of markup one by one, which takes none of the memory of a tree. */
export function* tagsOf(xml: string): Generator<Tag> {
  for (const { 0: whole, 1: slash, 2: name, 3: rest, index } of xml.matchAll(TAG)) {
    const attribute = (wanted: string): string | undefined => {
      const pattern = ATTRIBUTES.get(wanted) ?? new RegExp(String.raw`[\s:]${wanted}=["']([^"']*)`);
      ATTRIBUTES.set(wanted, pattern);
      return pattern.exec(rest)?.[1];
    };
    yield {
      name,
      isEnd: slash !== '',
      isEmpty: rest.endsWith('/'),
      attribute,
      start: index,
      end: index + whole.length,
    };
  }
}

/** `insertions` are in the order of their places. */
export const inserted = (text: string, insertions: [at: number, text: string][]): string =>
  insertions.map(([at, added], index) => text.slice(insertions[index - 1]?.[0] ?? 0, at) + added).join('') +
  text.slice(insertions.at(-1)?.[0] ?? 0);
