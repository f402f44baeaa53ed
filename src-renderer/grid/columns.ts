/** Columns for the kinds of value that several grids have. */
import type { z } from 'zod';
import { destinationsIn } from '../../shared/cells/departure.ts';
import { cellMessages, refuse } from '../../shared/cells/messages.ts';
import type { Measure } from '../../shared/cells/quantity.ts';
import { wordKey, yesOrNo } from '../../shared/cells/words.ts';
import { Invalid } from './invalid.ts';
import { refuseRepeats } from './repeats.ts';
import { matching } from './suggestions.ts';
import { type Column, withValue } from './table.ts';
import {
  inLengthUnit,
  inMassUnit,
  optional,
  readCount,
  readName,
  readQuantity,
  showLength,
  showMass,
  showNumber,
} from './values.ts';
import { words } from './words.ts';

type With<Key extends string, Value> = Partial<Record<Key, Value>>;

/** Empty text takes the value away. */
export const setting =
  <Row extends object>(key: keyof Row, read: (text: string) => unknown) =>
  (row: Row, text: string): Row =>
    withValue(row, key, optional(text, read) as Row[keyof Row]);

export const flagColumn = <Key extends string, Row extends With<Key, boolean>>(
  key: Key,
  header: string,
  answerTo: (text: string) => 'yes' | 'no' | undefined = yesOrNo,
): Column<Row> => ({
  header,
  width: Math.max(5, header.length * 0.55),
  look: 'flag',
  show: (row) => (row[key] ? words.yes : ''),
  write: setting(
    key,
    (text) => (answerTo(text) ?? refuse(cellMessages.notA(text, 'yesNo'))) === 'yes' || undefined,
  ),
});

const inUnitOf = ({ dimension }: Measure, label: string): string =>
  (dimension === 'length' ? inLengthUnit : inMassUnit)(label);

export const quantityColumn = <Key extends string, Row extends With<Key, number>>(
  key: Key,
  header: string,
  measure: Measure,
  bounds: z.ZodType<number | undefined>,
): Column<Row> => ({
  header: inUnitOf(measure, header),
  width: Math.max(6.5, inUnitOf(measure, header).length * 0.5 + 0.5),
  look: 'number',
  show: (row) => (measure.dimension === 'length' ? showLength : showMass)(row[key]),
  write: setting(key, (text) => readQuantity(text, measure, bounds)),
});

export const countColumn = <Key extends string, Row extends With<Key, number>>(
  key: Key,
  header: string,
  bounds: z.ZodType<number | undefined>,
): Column<Row> => ({
  header,
  width: header.length * 0.5 + 1,
  look: 'number',
  show: (row) => showNumber(row[key]),
  write: setting(key, (text) => readCount(text, bounds)),
});

/** One of a few values. The first letters of its name are enough. */
export function choiceColumn<Key extends string, Value extends string, Row extends With<Key, Value>>(
  key: Key,
  header: string,
  names: Record<Value, string>,
): Column<Row> {
  const values = Object.keys(names) as Value[];
  const all = values.map((value) => names[value]);
  function read(text: string): Value {
    const [value, other] = values.filter(
      (one) => one === text || wordKey(names[one]).startsWith(wordKey(text)),
    );
    if (value === undefined || other !== undefined) throw new Invalid(words.oneOf(all));
    return value;
  }
  return {
    header,
    width: 8.5,
    show: (row) => (row[key] === undefined ? '' : names[row[key] as Value]),
    write: setting(key, read),
    suggest: (text) => matching(all, all.includes(text) ? '' : text),
  };
}

/** A semicolon divides where a name has a comma. */
const showNames = (names: string[] = []): string =>
  names.some((name) => name.includes(',')) ? `${names.join('; ')};` : names.join(', ');

function readNames(text: string): string[] {
  const names = destinationsIn(text).map(readName);
  refuseRepeats(names, words.namedTwice);
  return names;
}

/** Suggests what has been typed so far, with each of `known` that could complete it. */
export const destinationsColumn = <Row extends { destinations?: string[] }>(
  header: string,
  known: () => string[],
  ifEmpty?: string[],
): Column<Row> => ({
  header,
  width: 10,
  show: ({ destinations }) => showNames(destinations),
  write: (row, text) => withValue(row, 'destinations', optional(text, readNames) ?? ifEmpty),
  suggest(text) {
    const had = destinationsIn(text);
    const begun = /[,;]\s*$/.test(text) ? '' : (had.pop() ?? '');
    const others = known().filter((name) => !had.includes(name));
    return matching(others, begun).map((name) => showNames([...had, name]));
  },
});
