/** Breaks lists into columns and pages. */
import { area, type Box, layers, moved, SHADE, slices, space, stack } from './box.ts';

/** In points. It fits A4 and Letter alike, so that lines break the same on both. */
export const WIDTH = 535;
const GUTTER = 13;
export const HALF_WIDTH = (WIDTH - GUTTER) / 2;

const RULE = 0.5;
const ROW_FOOT = 1;
const ABOVE_LIST = 6;
/** Small enough that a page has room for it below any heads. */
const TALLEST_LINE = 200;

export interface Row {
  /** The cells at its left. */
  lead?: Box;
  /** It breaks between these, and only if no page can hold it. */
  lines: Box[];
  shade?: { x: number; width: number };
  /** It introduces the next row, so no column ends with it. */
  keepWithNext?: boolean;
  /** What stands before and after such a break, and the cells at the left from then on. */
  broken?: () => { before: Box; after: Box; lead: Box };
}

export interface List {
  /** The title and the column heads, which each column repeats. */
  head: Box;
  rows: Row[];
}

export interface Content {
  /** Across the top of the first page. */
  top: Box[];
  lists: List[];
  /** Of the lists: `WIDTH`, or `HALF_WIDTH` for two columns. */
  width: number;
}

const heightOf = (lines: Box[], lead?: Box): number =>
  Math.max(
    lead?.height ?? 0,
    lines.reduce((sum, { height }) => sum + height, 0),
  ) +
  ROW_FOOT +
  RULE;

class Flow {
  readonly pages: Box[][] = [[]];
  private readonly width: number;
  private readonly pageHeight: number;
  private left = 0;
  private down = 0;
  /** Where the columns of this page begin. */
  private top = 0;
  /** The head that the rows in this column stand below. */
  private head?: Box;

  constructor(width: number, pageHeight: number) {
    this.width = width;
    this.pageHeight = pageHeight;
  }

  addAcross(box: Box): void {
    if (this.down + box.height > this.pageHeight) this.nextPage();
    this.put(box);
    this.top = this.down;
  }

  /** In one column, if any can hold them all. */
  addTogether(rows: Row[], head: Box): void {
    const height = rows.reduce((sum, { lines, lead }) => sum + heightOf(lines, lead), 0);
    if (rows.length > 1) this.makeRoom(height, head);
    for (const row of rows) this.addRow(row, head);
  }

  private addRow(row: Row, head: Box): void {
    const lines = row.lines.flatMap((line) => slices(line, TALLEST_LINE));
    const height = heightOf(lines, row.lead);
    if (height > this.pageHeight - head.height) return this.addInParts({ ...row, lines }, head);
    this.makeRoom(height, head);
    this.putRow(row, lines, row.lead);
  }

  private addInParts(row: Row, head: Box): void {
    const { before = space(0), after = space(0), lead: laterLead = row.lead } = row.broken?.() ?? {};
    let [lead, part] = [row.lead, row.lines.slice(0, 1)];
    this.makeRoom(heightOf([...part, before], lead), head);
    for (const line of row.lines.slice(1)) {
      if (this.down + heightOf([...part, line, before], lead) > this.pageHeight) {
        this.putRow(row, [...part, before], lead);
        [lead, part] = [laterLead, [after]];
        this.nextColumn();
        this.makeRoom(heightOf([after, line, before], lead), head);
      }
      part.push(line);
    }
    this.putRow(row, part, lead);
  }

  /** Moves on until the height fits below the head, or else to an empty page. */
  private makeRoom(height: number, head: Box): void {
    const gap = (): number => (this.down > 0 ? ABOVE_LIST : 0);
    const needed = (): number => height + (this.head === head ? 0 : gap() + head.height);
    while (this.down > 0 && this.down + needed() > this.pageHeight) this.nextColumn();
    if (this.head !== head) this.put(moved(head, 0, gap()));
    this.head = head;
  }

  private putRow({ shade }: Row, lines: Box[], lead = space(0)): void {
    const height = heightOf(lines, lead) - RULE;
    const ground = shade ? [moved(area(shade.width, height - RULE, SHADE), shade.x, RULE)] : [];
    this.put(layers([...ground, lead, stack(lines), moved(area(this.width, RULE), 0, height)]));
  }

  private put(box: Box): void {
    this.pages[this.pages.length - 1].push(moved(box, this.left, this.down));
    this.down += box.height;
  }

  private nextColumn(): void {
    this.left += this.width + GUTTER;
    [this.down, this.head] = [this.top, undefined];
    if (this.left >= WIDTH) this.nextPage();
  }

  private nextPage(): void {
    this.pages.push([]);
    this.left = this.down = this.top = 0;
  }
}

/** A list without rows is left out. */
export function pagesOf({ top, lists, width }: Content, pageHeight: number): Box[] {
  const flow = new Flow(width, pageHeight);
  for (const box of top.flatMap((each) => slices(each, TALLEST_LINE))) flow.addAcross(box);
  for (const { head, rows } of lists) {
    let first = 0;
    rows.forEach(({ keepWithNext }, index) => {
      if (keepWithNext && index < rows.length - 1) return;
      flow.addTogether(rows.slice(first, index + 1), head);
      first = index + 1;
    });
  }
  return flow.pages.map(layers);
}
