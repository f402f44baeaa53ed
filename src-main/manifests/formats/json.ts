import type { Cell } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { RowCounter, type Sheet } from '../table/sheet.ts';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function parseJson(text: string): unknown {
  checkSize(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(messages.badSyntax('JSON', (error as Error).message));
  }
}

/** A few characters of JSON can make a large object, so they are counted before they are parsed. */
function checkSize(text: string): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  let quoteAt = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString && character === '\\') at++;
    else if (character === '"') {
      if (inString && at - quoteAt > LIMITS.cellCharacters)
        refuse(messages.pastLimit(LIMITS.cellCharacters, 'cell'));
      inString = !inString;
      quoteAt = at;
    } else if (inString) continue;
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      values++;
      if (++depth > LIMITS.nesting) refuse(messages.pastLimit(LIMITS.nesting, 'nesting'));
    }
  }
  if (values > LIMITS.cells) refuse(messages.pastLimit(LIMITS.cells, 'cells'));
}

/** An object becomes words, such as `un:1017,class:2.3`, in which cautions can be found. */
function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  const json = JSON.stringify(value);
  return json.includes('{') ? json.replace(/["{}[\]]/g, '') : json;
}

/** A list of flat records is a table whose header is their keys. */
export function sheetOfRecords(records: JsonObject[]): Sheet {
  if (records.length > LIMITS.rows) refuse(messages.pastLimit(LIMITS.rows, 'rows'));
  const keys = [...new Set(records.flatMap(Object.keys))];
  const counter = new RowCounter();
  counter.keeps(keys);
  const rows = records.flatMap((record, index) => {
    const cells = keys.map((key) => toCell(record[key]));
    return counter.keeps(cells) ? [{ number: index + 1, cells }] : [];
  });
  return { rows: [{ number: 0, cells: keys }, ...rows] };
}
