import Papa from 'papaparse';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { commonest, type Row, RowCounter, type Sheet } from '../table/sheet.ts';
import { countMatches } from './count.ts';
import { guardsInside, unguardFormula, unguardStart } from './formula.ts';

/** In a tie the earlier wins: a comma is more often part of a value than a tab is. */
const SEPARATORS = ['\t', ';', '|', ','];
/** Taken only where they bring known headers to light. */
const RARE_SEPARATORS = [':', '~', '^', '#', '\x1f', '  ', ' '];
const SAMPLE_CHARACTERS = 30_000;

/** How many cells of a row are known headers. */
export type HeaderCount = (cells: string[]) => number;

export function readCsv(text: string, separator: string, report: Report): Sheet {
  // The parser builds a whole row before it can be counted. Empty rows, which cost less, get some room.
  const most = LIMITS.cells * 2;
  const cellEnds = new RegExp(
    `${separator.startsWith(' ') ? `${separator}+` : escaped(separator)}|\\n|\\r(?!\\n)`,
    'g',
  );
  if (countMatches(text, cellEnds, most) > most) refuse(messages.pastLimit(LIMITS.cells, 'cells'));
  // It also undoes all the doubled quotation marks of a cell at once.
  if (countMatches(text, /""/g, LIMITS.cells) > LIMITS.cells)
    refuse(messages.pastLimit(LIMITS.cells, 'cells'));
  const counter = new RowCounter();
  const rows: Row[] = [];
  let number = 0;
  let unguard: ((text: string) => string) | undefined;
  parse(text, separator, (cells, isBroken) => {
    number++;
    if (isBroken) report.error(messages.badQuotes, { row: number });
    else if (counter.keeps(cells)) {
      cells[cells.length - 1] = cells[cells.length - 1].replace(/\r$/, '');
      unguard ??= guardsInside(cells) ? unguardFormula : unguardStart;
      rows.push({ number, cells: cells.map(unguard) });
    }
  });
  return { rows, separator };
}

/** A spreadsheet that expects another separator puts each line of a CSV file into one cell, and saves it so. */
export function withLinesSplit(sheet: Sheet, countHeaders: HeaderCount, report: Report): Sheet {
  const { rows } = sheet;
  const isHeaderLine = ({ cells }: Row): boolean =>
    countHeaders(textOf(cells[0]).split(/[,;]/, LIMITS.columns)) > 1;
  const isLine = ({ cells }: Row): boolean =>
    !cells.slice(1).some(textOf) && !/[\r\n]./s.test(String(cells[0]));
  if (!rows.every(isLine) || !rows.slice(0, 100).some(isHeaderLine)) return sheet;
  const lines = rows.map(
    ({ number, cells }, index) =>
      '\n'.repeat(number - (rows[index - 1]?.number ?? 1)) + String(cells[0]).trim(),
  );
  const text = lines.join('');
  return { ...sheet, ...readCsv(text, findSeparator(text, countHeaders).separator, report) };
}

const escaped = (separator: string): string => `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;

function parse(text: string, separator: string, onRow: (cells: string[], isBroken: boolean) => void): void {
  const isSpaces = separator.startsWith(' ');
  const lines = isSpaces
    ? text.replace(/^ +/gm, '').replace(new RegExp(`${separator}+`, 'g'), separator)
    : text;
  Papa.parse<string[]>(tidied(lines, separator), {
    delimiter: separator,
    // The CR of a CRLF stays on the last cell, which is trimmed when it is read. So line ends may be mixed.
    newline: '\n',
    fastMode: false,
    step: ({ data, errors }) => onRow(data, errors.length > 0),
  });
}

/** Outside quoted cells, makes a line end of a lone CR and drops spaces before an opening quote. */
function tidied(text: string, separator: string): string {
  if (!text.includes('"'))
    return text.includes('\n') && !/\r(?!\n)/.test(text) ? text : text.split(/\r\n?/).join('\n');
  const cellStart = `(?<=^|[${escaped(separator)}\\r\\n])`;
  const padding = separator.startsWith(' ') ? '' : ' *';
  if (!new RegExp(`\\r(?!\\n)|${cellStart}(?= )${padding}"`).test(text)) return `${text}\n`;
  const parts: string[] = [];
  let done = 0;
  for (const match of text.matchAll(
    new RegExp(`${cellStart}(${padding})"[^"]*(?:""[^"]*)*"|\\r(?!\\n)`, 'g'),
  )) {
    const [found, spaces] = match;
    if (spaces === '') continue;
    parts.push(text.slice(done, match.index) + (found === '\r' ? '\n' : ''));
    done = match.index + (spaces?.length ?? 1);
  }
  return `${parts.join('')}${text.slice(done)}\n`;
}

/** With the most known headers that it brings to light in one row. */
export function findSeparator(
  text: string,
  countHeaders: HeaderCount,
): { separator: string; headers: number } {
  const stated = /^"?sep=([^\r\n"])/i.exec(text)?.[1];
  if (stated) return { separator: stated, headers: Infinity };
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const trials = [...SEPARATORS, ...RARE_SEPARATORS].map((separator) => {
    const rows: string[][] = [];
    if (sample.includes(separator)) parse(sample, separator, (cells) => rows.push(cells));
    const split = rows.slice(0, 100).filter((cells) => cells.length > 1);
    const width = commonest(split.map((cells) => cells.length));
    const even = split.filter((cells) => cells.length === width);
    const isRare = RARE_SEPARATORS.includes(separator);
    return {
      separator,
      isRare,
      even: even.length,
      headers: Math.max(0, ...(isRare ? even : split).map(countHeaders)),
    };
  });
  const usual = trials.filter(({ isRare }) => !isRare);
  const headed = [
    usual.filter(({ headers }) => headers > 1),
    usual.filter(({ headers, even }) => headers === 1 && even > 1),
    trials.filter(({ headers }) => headers > 1),
  ].find((some) => some.length > 0);
  const [best] =
    headed?.sort((a, b) => b.headers - a.headers || b.even - a.even) ?? usual.sort((a, b) => b.even - a.even);
  return best;
}
