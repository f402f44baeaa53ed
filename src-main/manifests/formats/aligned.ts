/** Tables whose columns are told only by where their words stand: switch lists in a fixed width, and PDF. */
import { carsNamedIn } from '../../../shared/cells/car-id.ts';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { unitOf } from '../../../shared/cells/quantity.ts';
import { type Row, RowCounter, type Sheet } from '../table/sheet.ts';
import { TOP_ROWS } from '../table/tables.ts';
import type { HeaderCount } from './csv.ts';

/** `start` and `end` count the widths of a character. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

export interface Line {
  number: number;
  words: Word[];
  /** It follows so closely on the line above that its words may be the rest of that line's cells. */
  isTight?: boolean;
}

/** Words that are less far apart belong together. */
const GAP = 1.5;
const LONGEST_HEADER_WORDS = 4;
/** A line with more is running text. */
const MOST_WORDS = 100;
/** So many lines are enough to show where the columns are. */
const SAMPLE_LINES = 200;

const COUNTS = /^\d+ (loads?|lds|empties|mtys|cars|wagons|wagen)$/i;

const joined = (words: Word[]): Word => ({
  text: words.map(({ text }) => text).join(' '),
  start: words[0].start,
  end: words[words.length - 1].end,
});

/** Splits a list wherever `isApart` says so of two neighbours. */
function runsOf<Item>(items: Item[], isApart: (left: Item, right: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (index === 0 || isApart(items[index - 1], item)) runs.push([item]);
    else runs[runs.length - 1].push(item);
  }
  return runs;
}

const isWide = (left: Word, right: Word): boolean => right.start - left.end >= GAP;
export const phrasesOf = ({ words }: Line): Word[] => runsOf(words, isWide).map(joined);
const overlap = (a: Word, b: Word): boolean => a.start < b.end && b.start < a.end;
const covers = ({ start, end }: Word, at: number): boolean => start + 0.3 < at && at < end - 0.3;
const isRuler = ({ words }: Line): boolean => words.every(({ text }) => /^[-=_]+$/.test(text));
const pattern = ({ words }: Line): string => joined(words).text.replace(/\d+/g, '9');

/** Gives nothing unless there is a known header and the lines below it keep to its columns. */
export function alignedSheet(lines: Line[], countHeaders: HeaderCount): Sheet | undefined {
  const header = lines.slice(0, TOP_ROWS).find((line) => isHeader(line, countHeaders));
  if (!header) return undefined;
  const above = lines.slice(0, lines.indexOf(header));
  const pageHeads = new Set(above.map(pattern));
  // Each page may have its columns elsewhere.
  const headerPattern = pattern(header);
  const pages = runsOf(lines.slice(above.length), (_, line) => pattern(line) === headerPattern);

  const rows: Row[] = above.map((line) => ({
    number: line.number,
    cells: phrasesOf(line).map(({ text }) => text),
  }));
  let [fitting, straying] = [0, 0];
  for (const [head, ...rest] of pages) {
    const body = rest
      .filter((line) => line.words.length <= MOST_WORDS && !isRuler(line) && !pageHeads.has(pattern(line)))
      .filter((line) => !isRemark(line, head))
      .slice(0, SAMPLE_LINES);
    const columns =
      rest[0] && isRuler(rest[0]) && rest[0].words.length > 1 && rest[0].words.length <= MOST_WORDS
        ? rest[0].words
        : columnsOf(head, body, countHeaders);
    const borders = columns.slice(1).map((right, index) => borderBetween(columns[index], right, body));
    for (const line of [head, ...rest].filter((line) => !isRuler(line))) {
      const cells =
        line !== head && (isProse(line, borders, pageHeads) || isRemark(line, head))
          ? [joined(line.words).text]
          : cellsOf(line, borders);
      const last = rows.at(-1);
      if (
        line.isTight &&
        cells[0] === '' &&
        last &&
        last.number > head.number &&
        last.cells.length === cells.length
      ) {
        last.cells = cells.map((cell, column) => `${last.cells[column]} ${cell}`.trim());
        continue;
      }
      rows.push({ number: line.number, cells });
      if (
        line === head ||
        line.words.length < 2 ||
        isRemark(line, head) ||
        !/\d/.test(joined(line.words).text) ||
        pageHeads.has(pattern(line))
      )
        continue;
      if (cells.filter(Boolean).length > 1) fitting++;
      else straying++;
    }
  }
  const counter = new RowCounter();
  return fitting >= straying ? { rows: rows.filter(({ cells }) => counter.keeps(cells)) } : undefined;
}

/** Without a header, the columns are where all lines of some length leave a gap. The user then says what they are. */
export function unheadedSheet(lines: Line[]): Sheet | undefined {
  const full = lines
    .slice(0, SAMPLE_LINES)
    .filter(({ words }) => words.length > 3 && words.length <= MOST_WORDS);
  const spans: (Word & { lines: number })[] = [];
  for (const word of full.flatMap(({ words }) => words).sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && word.start <= last.end)
      Object.assign(last, { end: Math.max(last.end, word.end), lines: last.lines + 1 });
    else spans.push({ ...word, lines: 1 });
  }
  // The second word of a few names is no column.
  const borders = runsOf(spans, (left, right) => isWide(left, right) || right.lines >= full.length)
    .slice(1)
    .map(([{ start }]) => start);
  if (full.length < 2 || borders.length < 2) return undefined;
  const counter = new RowCounter();
  const rows = lines.map((line) => ({
    number: line.number,
    cells:
      line.words.length < 3 || isProse(line, borders, new Set())
        ? [joined(line.words).text]
        : cellsOf(line, borders),
  }));
  return { rows: rows.filter(({ cells }) => counter.keeps(cells)) };
}

/** A title such as `Wagon list for train 7` has words of a header too, but has figures or more other words. */
function isHeader(line: Line, countHeaders: HeaderCount): boolean {
  if (line.words.length > MOST_WORDS || line.words.some(({ text }) => /\d\d|:$/.test(text))) return false;
  const words = headerWords(line, countHeaders).map(({ text }) => text);
  const known = countHeaders(words);
  const isOnePhrase = phrasesOf(line).length === 1;
  return known > 1 && (!isOnePhrase || known * 2 > words.length) && !/^\d\W?$/.test(words[1]);
}

/** The words of a line, with those joined that make a known header together, such as `Car No`. */
function headerWords({ words }: Line, countHeaders: HeaderCount): Word[] {
  return runsOf(words, isWide).flatMap((run) => {
    const headers: Word[] = [];
    for (let at = 0; at < run.length;) {
      let size = Math.min(LONGEST_HEADER_WORDS, run.length - at);
      while (size > 1 && !isOneHeader(run.slice(at, at + size), countHeaders)) size--;
      headers.push(joined(run.slice(at, (at += size))));
    }
    return headers;
  });
}

/** `GROSS TONS` is a header with its unit, but `L/E TONS` is two. */
function isOneHeader(words: Word[], countHeaders: HeaderCount): boolean {
  const [start, last] = [joined(words.slice(0, -1)).text, words[words.length - 1].text];
  return (
    countHeaders([joined(words).text]) > 0 &&
    !(unitOf(last) && countHeaders([start, last]) === 2 && !/tare|net/i.test(start))
  );
}

function columnsOf(head: Line, body: Line[], countHeaders: HeaderCount): Word[] {
  const words = body.flatMap((line) => line.words);
  // With one space between two headers, it takes their meaning or a gap in the lines below to part them.
  const isApart = (left: Word, right: Word): boolean => {
    if (isWide(left, right) || [left, right].every(({ text }) => countHeaders([text]) > 0)) return true;
    const crossing = words.filter((word) => overlap(word, left) && overlap(word, right)).length;
    return (
      crossing * 4 < body.length &&
      [left, right].every((header) => words.some((word) => overlap(word, header)))
    );
  };
  const columns = runsOf(headerWords(head, countHeaders), isApart).map(joined);
  // A column may have no header, or have it in a second line.
  const phrases = body.map(phrasesOf);
  for (const phrase of phrases.slice(0, 3).flat()) {
    if (columns.some((column) => overlap(column, phrase))) continue;
    if (phrases.filter((line) => line.some((other) => overlap(other, phrase))).length * 2 > body.length)
      columns.push(phrase);
  }
  return columns.sort((a, b) => a.start - b.start);
}

/** The place between two headers that cuts the fewest words, and then the fewest phrases. */
function borderBetween(left: Word, right: Word, body: Line[]): number {
  const gap = { text: '', start: left.end - 1, end: right.start + 1 };
  const inGap = (word: Word): boolean => overlap(word, gap);
  const [words, phrases] = [
    body.flatMap((line) => line.words.filter(inGap)),
    body.flatMap((line) => phrasesOf(line).filter(inGap)),
  ];
  const step = Math.max(0.25, (right.start - left.end) / 200);
  let best = { at: right.start, cuts: Infinity };
  for (let at = right.start; at >= left.end; at -= step) {
    const cutOf = (items: Word[]): number =>
      items.filter(({ start, end }) => start < at && at < end + 0.2).length;
    const cuts = cutOf(words) * SAMPLE_LINES + cutOf(phrases);
    if (cuts < best.cuts) best = { at, cuts };
  }
  return best.at;
}

/** A title or a footer runs across the columns from its start. */
function isProse(line: Line, borders: number[], pageHeads: Set<string>): boolean {
  if (line.words.length > MOST_WORDS) return true;
  const [first] = runsOf(line.words, isWide);
  const crosses = first.some((word) => borders.some((at) => covers(word, at)));
  return (crosses && (first.length > 1 || line.words.length === 1)) || pageHeads.has(pattern(line));
}

/** A short caution that is indented under its wagon, or the counts under the list. */
function isRemark({ words, isTight }: Line, head: Line): boolean {
  if (COUNTS.test(`${words[0].text} ${words[1]?.text}`)) return true;
  const isIndented = !isTight && words[0].start >= head.words[0].end && words.length * 2 <= head.words.length;
  if (!isIndented) return false;
  const { text } = joined(words);
  return !/^\d/.test(text) && carsNamedIn(text).length === 0 && cautionsIn(text).length > 0;
}

function cellsOf({ words }: Line, borders: number[]): string[] {
  const cells = Array.from({ length: borders.length + 1 }, () => '');
  for (const { text, start, end } of words) {
    const column = borders.findLastIndex((at) => at <= (start + end) / 2) + 1;
    cells[column] = `${cells[column]} ${text}`.trimStart();
  }
  return cells;
}
