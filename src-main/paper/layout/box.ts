/** Pieces of a page, in points from their own top left. Marks stay in the order in which they are read. */
import type { Weight } from './fonts.ts';

/** Greys, from black to white. */
export const BLACK = 0;
export const FADED = 0.4;
export const SHADE = 0.89;
export const WHITE = 1;

interface Placed {
  x: number;
  y: number;
  grey: number;
}
/** Its `y` is the baseline. */
export type Letters = Placed & { text: string; size: number; weight: Weight };
export type Area = Placed & { width: number; height: number };

export interface Box {
  height: number;
  marks: (Letters | Area)[];
}

export const space = (height: number): Box => ({ height, marks: [] });

export const area = (width: number, height: number, grey = BLACK): Box => ({
  height,
  marks: [{ x: 0, y: 0, width, height, grey }],
});

export const moved = ({ height, marks }: Box, right: number, down = 0): Box => ({
  height: height + down,
  marks: marks.map((mark) => ({ ...mark, x: mark.x + right, y: mark.y + down })),
});

/** On top of each other, the first lowest. */
export const layers = (boxes: Box[]): Box => ({
  height: boxes.reduce((most, { height }) => Math.max(most, height), 0),
  marks: boxes.flatMap(({ marks }) => marks),
});

/** One below the other. */
export function stack(boxes: Box[]): Box {
  let down = 0;
  return layers(boxes.map((box) => moved(box, 0, (down += box.height) - box.height)));
}

const topOf = (mark: Letters | Area): number => ('text' in mark ? mark.y - mark.size : mark.y);
const bottomOf = (mark: Letters | Area): number => mark.y + ('text' in mark ? mark.size / 4 : mark.height);

/** A box in parts of at most `most` in height, parted between lines of print. */
export function slices(box: Box, most: number): Box[] {
  if (box.height <= most) return [box];
  const parts: Box[] = [];
  for (let rest = box.marks; rest.length > 0;) {
    const top = rest.reduce((least, mark) => Math.min(least, topOf(mark)), Infinity);
    const fits = (mark: Letters | Area): boolean => topOf(mark) === top || bottomOf(mark) <= top + most;
    const marks = rest.filter(fits);
    parts.push(moved({ height: Math.max(...marks.map(bottomOf)), marks }, 0, -top));
    rest = rest.filter((mark) => !fits(mark));
  }
  return parts;
}
