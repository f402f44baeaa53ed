/** Finds out how plain text is laid out: divided by a separator, aligned in columns, or just typed. */
import { TERMINAL_COLOUR } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { RowCounter, type Sheet } from '../table/sheet.ts';
import { alignedSheet, type Line, unheadedSheet } from './aligned.ts';
import { countMatches } from './count.ts';
import { findSeparator, type HeaderCount, readCsv } from './csv.ts';
import { typedSheet } from './typed-lines.ts';

export function readText(text: string, countHeaders: HeaderCount, report: Report): Sheet {
  const { separator, headers } = findSeparator(text, countHeaders);
  const isSpaced = separator.startsWith(' ');
  const isPlain = (headers > 1 && !isSpaced) || countMatches(text, /\S+/g, LIMITS.words) > LIMITS.words;
  if (isPlain) return readCsv(text, separator, report);

  const lines = text.split(/\r\n?|\n/, LIMITS.rows * 2 + 1);
  if (lines.length > LIMITS.rows * 2) refuse(messages.pastLimit(LIMITS.rows, 'rows'));
  const filled = lines.filter((line) => line.trim() !== '');
  if (filled.some(({ length }) => length > LIMITS.cellCharacters)) return readCsv(text, separator, report);
  const widths = new Set(
    filled.map((line) => line.trim().split(isSpaced ? / {2,}/ : separator, LIMITS.columns).length),
  );
  if (
    widths.size === 1 &&
    !widths.has(1) &&
    separator !== ' ' &&
    (headers > 0 || !/^\W*\d{1,3}[.)] |[-–>→] /.test(filled[0]))
  )
    return readCsv(text, separator, report);

  const placed = / {2}/.test(text) && !text.includes('"') ? lines.flatMap(wordsOf) : [];
  const aligned = alignedSheet(placed, countHeaders);
  if (aligned) return aligned;
  if (headers > 0 || filled.every((line) => /[\t;|]/.test(line))) return readCsv(text, separator, report);
  const typed = typedSheet(lines);
  if (!typed)
    return (text.includes(separator) ? undefined : unheadedSheet(placed)) ?? readCsv(text, separator, report);
  report.warn(messages.typedLines);
  const counter = new RowCounter();
  return { rows: typed.rows.filter(({ cells }) => counter.keeps(cells)) };
}

const TAB_STOP = 8;

function wordsOf(line: string, index: number): Line[] {
  const spaced = line
    .replace(/\f/g, '')
    .replace(TERMINAL_COLOUR, '')
    .split('\t')
    .reduce((done, part) => done.padEnd(done.length + TAB_STOP - (done.length % TAB_STOP)) + part);
  const words = Array.from(spaced.normalize('NFC').matchAll(/\S+/g), ({ 0: text, index: start }) => ({
    text,
    start,
    end: start + text.length,
  }));
  return words.length > 0 ? [{ number: index + 1, words }] : [];
}
