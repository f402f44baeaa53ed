/** The one look that every list has. */
import { area, type Box, layers, moved, space, stack } from './box.ts';
import { type List, WIDTH } from './flow.ts';
import { shortened, type Style, text } from './text.ts';

export const GAP = 3;
export const SMALL = 8;
export const BODY = 9;
const HEAD = 6.5;
const TITLE: Style = { size: 11, weight: 'bold' };

export interface Column {
  head: string;
  /** Those that leave it out share what remains. */
  width?: number;
  align?: Style['align'];
}

export type Cell = string | [string, Partial<Style>] | Box;

/** Columns side by side. */
export class Columns {
  private readonly columns: (Column & { x: number; width: number })[];

  constructor(columns: Column[], width = WIDTH) {
    const fixed = columns.reduce((sum, column) => sum + (column.width ?? 0) + GAP, -GAP);
    const share = (width - fixed) / columns.filter((column) => column.width === undefined).length;
    let next = 0;
    this.columns = columns.map(({ width = share, ...column }) => {
      const x = next;
      next += width + GAP;
      return { ...column, x, width };
    });
  }

  at(index: number): { x: number; width: number } {
    return this.columns[index];
  }

  /** A cell for each column from the left; a plain text is set in `style`. */
  line(cells: Cell[], style: Style): Box {
    return layers(
      cells.map((cell, index) => {
        const { x, width, align } = this.columns[index];
        if (typeof cell === 'string') return moved(text(cell, width, { align, ...style }), x);
        return moved(Array.isArray(cell) ? text(cell[0], width, { align, ...style, ...cell[1] }) : cell, x);
      }),
    );
  }

  get heads(): Box {
    return this.line(
      this.columns.map(({ head }) => head),
      { size: HEAD },
    );
  }
}

export interface Heading {
  title?: string;
  hints?: string[];
}

/** A title that one line cannot hold is given in full below it. */
export function headOf({ title = '', hints = [] }: Heading, heads: Box, width = WIDTH): Box {
  const short = shortened(title, width, TITLE);
  const lines = [...(short === title ? [] : [title]), ...hints].map((hint) =>
    text(hint, width, { size: BODY }),
  );
  return stack([text(short, width, TITLE), ...lines, space(1), heads, area(width, 1)]);
}

export const cautionLines = (cautions: string[], width: number, baseline?: number): Box[] =>
  cautions.map((caution, index) =>
    text(`▲ ${caution}`, width, { size: BODY, weight: 'bold', baseline: index === 0 ? baseline : undefined }),
  );

export interface PlainRow {
  cells: Cell[];
  cautions?: string[];
}

/** Rows in one size of type. Cautions stand below their row, from the second column on. */
export function table(heading: Heading, columns: Column[], rows: PlainRow[]): List {
  const layout = new Columns(columns);
  const { x } = layout.at(1);
  return {
    head: headOf(heading, layout.heads),
    rows: rows.map(({ cells, cautions = [] }) => ({
      lines: [
        layout.line(cells, { size: BODY, baseline: BODY - 0.5 }),
        ...cautionLines(cautions, WIDTH - x).map((line) => moved(line, x)),
      ],
    })),
  };
}
