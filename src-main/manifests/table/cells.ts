/** Reads the cells of one column, with what the rest of the column gives away. */
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import {
  type DecimalMark,
  decimalMarkOf,
  type Measure,
  parseAmount,
  quantity,
  type Unit,
} from '../../../shared/cells/quantity.ts';
import { isDitto, isPlaceholder, isSpreadsheetError } from '../../../shared/cells/words.ts';
import type { Text } from '../../../shared/model/text.ts';
import { METRES_IN } from '../../../shared/model/units.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { placeOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';
import { TOTAL } from './totals.ts';

/** Runs `make` when its value is first needed. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

export interface CellContext {
  cell: Cell;
  row: Row;
  /** Of its column. */
  key: string;
  place: Place;
  warn: (cause: Text) => void;
}

/** Gives nothing for an empty cell, and for a bad one, which it reports. */
export type CellReader<Value> = (row: Row) => Value | undefined;

export class TableCells {
  readonly table: Table;
  readonly report: Report;
  readonly #verbatim: boolean;

  /** In a `verbatim` table, which Shuntplan wrote, a dash is a dash. */
  constructor(table: Table, report: Report, verbatim = false) {
    this.table = table;
    this.report = report;
    this.#verbatim = verbatim;
  }

  reader<Value>(
    column: number | undefined,
    read: (text: string, context: CellContext) => Value | undefined,
  ): CellReader<Value> {
    if (column === undefined) return () => undefined;
    const { key } = this.table.headings[column];
    const inColumn = (cause: Text): Text => messages.inColumn(key, cause);
    const repeated = once(() => dittoedCells(this.table.rows, column));
    return (row) => {
      let cell = row.cells[column];
      let text = textOf(cell);
      if (!this.#verbatim && isDitto(text)) text = textOf((cell = repeated().get(row) ?? ''));
      if (text === '' || (!this.#verbatim && isPlaceholder(text))) return undefined;
      const place = placeOf(this.table.sheet, row);
      const warn = (cause: Text): void => this.report.warn(inColumn(cause), place);
      return this.report.attempt(place, () => read(text, { cell, row, key, place, warn }), inColumn);
    };
  }

  /** Reads metres or tonnes. `unit` is asked only for a cell without one. */
  quantities(column: number | undefined, measure: Measure, unit: () => Unit | undefined): CellReader<number> {
    const usualMark = once(() =>
      decimalMarkOf(this.table.rows.flatMap((row) => parseAmount(row.cells[column ?? -1] ?? '') ?? [])),
    );
    return this.reader(column, (text, { cell, place, warn }) => {
      if (isPlaceholder(text)) return undefined;
      if (isSpreadsheetError(text)) return void warn(messages.leftOut(text));
      const decimalMark = (): DecimalMark | undefined =>
        usualMark() ?? (this.report.ask(questions.decimal(text), { place }) as DecimalMark | undefined);
      return quantity(cell, measure, { unit, decimalMark, carLength: this.carLength });
    });
  }

  /** In metres, for lengths that are counted in cars. */
  readonly carLength = (): number => {
    const answer = this.report.ask(questions.carLength, { assume: '15m', confirm: true }) ?? '15m';
    return parseInt(answer) * METRES_IN[answer.endsWith('ft') ? 'ft' : 'm'];
  };

  flags(
    column: number | undefined,
    meaning: (text: string) => 'yes' | 'no' | undefined,
  ): CellReader<boolean> {
    return this.reader(
      column,
      (text) =>
        (meaning(text.replace(/^([01])\.0$/, '$1')) ?? refuse(messages.notA(text, 'yesNo'))) === 'yes',
    );
  }

  /** A separator too many or too few moves values into the wrong columns. Gives whether the row can be read. */
  checkWidth(row: Row): boolean {
    const { sheet, header } = this.table;
    if (!sheet.separator || !header) return true;
    const { length } = row.cells;
    const width = header.cells.length;
    if (length === width) return true;
    const place = placeOf(sheet, row);
    const headed = this.#headedCells();
    if (length > width && usedCells(row) > headed) {
      this.report.error(messages.tooManyCells(length, width), place);
      return false;
    }
    if (length > width && this.#hidesShifts()) this.report.warn(messages.tooManyCells(length, width), place);
    if (length < headed) this.report.warn(messages.tooFewCells(length, headed), place);
    return true;
  }

  readonly #headedCells = once(() =>
    Math.max(...[this.table.header, ...this.table.lowerHeaders].map((row) => (row ? usedCells(row) : 0))),
  );

  /** Where rows of the right width end in an empty cell, a shifted one pushes nothing past the header. */
  readonly #hidesShifts = once(() => {
    const { header, rows } = this.table;
    const isRoomy = (row: Row): boolean =>
      row.cells.length === header?.cells.length && usedCells(row) < this.#headedCells();
    return rows.some((row) => isRoomy(row) && usedCells(row) > 1 && !TOTAL.test(textOf(row.cells[0])));
  });
}

const usedCells = ({ cells }: Row): number => cells.findLastIndex((cell) => textOf(cell) !== '') + 1;

/** What each ditto mark in a column stands for. */
function dittoedCells(rows: Row[], column: number): Map<Row, Cell> {
  const dittoed = new Map<Row, Cell>();
  let above: Cell = '';
  for (const row of rows) {
    if (isDitto(textOf(row.cells[column]))) dittoed.set(row, above);
    else if (usedCells(row) > 1) above = row.cells[column] ?? '';
  }
  return dittoed;
}
