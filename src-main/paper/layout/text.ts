/** Words set in lines. */
import { aroundCarNumbers } from '../../../shared/orders/car-numbers.ts';
import { area, BLACK, type Box, layers, type Letters, moved, WHITE } from './box.ts';
import { type Weight, widthOf } from './fonts.ts';

export interface Style {
  size: number;
  weight?: Weight;
  grey?: number;
  align?: 'left' | 'center' | 'right';
  /** Of the first line, so that types of different sizes stand level. */
  baseline?: number;
  /** A name in the text to set in bold. */
  strong?: string;
}

const LEADING = 1.15;
const DESCENT = 0.25;
const ALIGNED = { left: 0, center: 0.5, right: 1 };
const NO_BREAK = '\u00a0';

interface Run {
  text: string;
  weight: Weight;
}

const tidy = (text: string): string =>
  /^[!-~]+( [!-~]+)*$/.test(text)
    ? text
    : text
        .normalize()
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();

/** A wagon number counts as one word. */
function wordsOf(text: string, { weight = 'normal', strong }: Style): Run[] {
  const name = strong && tidy(strong);
  const joined = (words: string): string => words.replaceAll(' ', NO_BREAK);
  return aroundCarNumbers(name ? text.replaceAll(name, joined) : text)
    .map((part) => (part.noWrap ? joined(part.text) : part.text))
    .join('')
    .split(' ')
    .map((word) => word.replaceAll(NO_BREAK, ' '))
    .map((word) => ({
      text: word,
      weight: [word, word.replace(/[,:.]$/, '')].includes(name ?? '') ? 'bold' : weight,
    }));
}

/** Breaks between words, and inside one only if no line can hold it. */
function linesOf(text: string, width: number, style: Style): Run[][] {
  const { size, weight = 'normal' } = style;
  if (!style.strong && widthOf(text, size, weight) <= width) return [[{ text, weight }]];
  const lines: Run[][] = [];
  let room = -1;
  function add({ text, weight }: Run, gap: string): void {
    const last = lines.at(-1)?.at(-1);
    room -= widthOf(gap + text, size, weight);
    if (!last || room < 0) {
      lines.push([{ text, weight }]);
      room = width - widthOf(text, size, weight);
    } else if (last.weight === weight) last.text += gap + text;
    else lines[lines.length - 1].push({ text: gap + text, weight });
  }
  for (const word of wordsOf(text, style)) {
    const pieces = widthOf(word.text, size, word.weight) <= width ? [word.text] : [...word.text];
    pieces.forEach((piece, index) => add({ ...word, text: piece }, index === 0 ? ' ' : ''));
  }
  return lines;
}

export function text(content: string, width: number, style: Style): Box {
  const { size, grey = BLACK, align = 'left', baseline = (LEADING - DESCENT) * size } = style;
  const lines = content ? linesOf(tidy(content), width, style) : [];
  const marks: Letters[] = [];
  lines.forEach((runs, line) => {
    const widths = runs.map((run) => widthOf(run.text, size, run.weight));
    let x = ALIGNED[align] * widths.reduce((left, taken) => left - taken, width);
    runs.forEach((run, index) => {
      marks.push({ x, y: baseline + line * LEADING * size, grey, text: run.text, size, weight: run.weight });
      x += widths[index];
    });
  });
  return { marks, height: content ? baseline + ((lines.length - 1) * LEADING + DESCENT) * size : 0 };
}

/** As much as fits one line. */
export function shortened(content: string, width: number, { size, weight }: Style): string {
  if (widthOf(tidy(content), size, weight) <= width) return content;
  let room = width - widthOf('…', size, weight);
  return `${[...tidy(content)].filter((letter) => (room -= widthOf(letter, size, weight)) >= 0).join('')}…`;
}

/** White on black, which survives any copier. */
export function banner(content: string, width: number, size: number): Box {
  const words = moved(text(content, width - 6, { size, weight: 'bold', grey: WHITE }), 3, 1);
  return layers([area(width, words.height + 1), words]);
}
