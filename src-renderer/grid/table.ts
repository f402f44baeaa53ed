import { CAR_HEADERS } from '../../shared/cells/car-headers.ts';
import { wordKey } from '../../shared/cells/words.ts';
import type { Field } from '../../shared/model/reading.ts';

export interface Column<Row> {
  header: string;
  /** For a column that takes any text: the field whose headers, when pasted, must not pass for a value. */
  headedLike?: Field;
  /** The least width in rem. */
  width: number;
  /** A flag is set while it shows any text. */
  look?: 'number' | 'flag';
  show(row: Row): string;
  /** Takes trimmed text, and throws `Invalid` or a `Refusal` to turn it down. */
  write?(row: Row, text: string): Row;
  suggest?(text: string): string[];
  warn?(row: Row): string | undefined;
  /** The value must be filled in sooner or later. */
  lacks?(row: Row): boolean;
  /** Said quietly after the value. */
  aside?(row: Row): string | undefined;
}

export const isHeaderOf = <Row>({ header, headedLike }: Column<Row>, text: string): boolean =>
  wordKey(text) === wordKey(header) || CAR_HEADERS.meaningsOf(text).some(({ field }) => field === headedLike);

/** What a grid shows. Its first column names the row. */
export interface Table<Row> {
  columns(): Column<Row>[];
  rows(): Row[];
  /** Without it, the grid can only be read. */
  editor?: Editor<Row>;
}

export interface Editor<Row> {
  /** What a new row is before its first cell is written. */
  blank: Row;
  /** Stands in the empty row. */
  prompt(): string;
  /** The most rows that can be stored. */
  most?: number;
  /** May throw like `Column.write`. */
  save(rows: Row[]): void;
  /** How a whole list from another program is told from plain cells, and taken to go before the row at `index`. */
  list?: { is(cells: string[][]): boolean; paste(text: string, index: number): void };
}

/** Sets or leaves out one value, since stored records have no `undefined`. */
export function withValue<Value extends object, Key extends keyof Value>(
  record: Value,
  key: Key,
  value: Value[Key] | undefined,
): Value {
  const changed = { ...record, [key]: value };
  if (value === undefined) Reflect.deleteProperty(changed, key);
  return changed;
}

/** Moves the items at `indices` (ascending) one place, past their neighbours. */
export function moved<Item>(items: Item[], indices: number[], by: 1 | -1): Item[] {
  const result = [...items];
  for (const index of by < 0 ? indices : indices.toReversed())
    [result[index], result[index + by]] = [result[index + by], result[index]];
  return result;
}
