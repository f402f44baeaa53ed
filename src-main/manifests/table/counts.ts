/** A row may stand for several wagons, and then says how many. */
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, plainWords } from '../../../shared/cells/words.ts';
import { formatCarId } from '../../../shared/model/car.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { type Entry, withoutBlanks } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { readCount } from './car-cells.ts';
import { type CarColumns, unreadColumns } from './car-columns.ts';
import type { TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import type { Row } from './sheet.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';

const MOST_IN_A_ROW = 200;
const CARS = '(rail|freight )?(cars|wagons|wagen|waggons|vehicles|units)';
const COUNT = new RegExp(
  `^((total|no|nr|num|number|nb|nombre|count|qty|anzahl|anz|zahl)( of| der| de)? )?${CARS}( (in|per|im|je) \\w+| total)?$|` +
    `^((car|wagon|cut|block|wagen) ?)?(qty|quantity|count|size|anzahl|anz|stuck(zahl)?|nombre)$|^wagenzahl$`,
);

/** Finds the column of counts, if the user agrees. It may be all that the rows have in place of a wagon number. */
export function countColumn(
  table: Table,
  columns: CarColumns<Mapping<Field>>,
  report: Report,
): number | undefined {
  const { mapping, chosen } = columns;
  const counts = (column: number): boolean => {
    if (chosen.has(column) || !COUNT.test(plainWords(table.headings[column].header))) return false;
    const numbers = valuesOf(sampleRows(table), column).filter((value) => !isPlaceholder(value));
    const countsRows = numbers.length > 1 && numbers.every((value, row) => Number(value) === row + 1);
    return (
      numbers.every((value) => !/^0\d/.test(value) && (wholeNumber(value) ?? Infinity) <= MOST_IN_A_ROW) &&
      numbers.some((value) => Number(value) > 1) &&
      !(countsRows && column === mapping.id)
    );
  };
  const column = [...unreadColumns(table, columns), ...(mapping.id === undefined ? [] : [mapping.id])].find(
    counts,
  );
  if (column === undefined) return undefined;
  // A figure that all rows repeat is more likely that of their train.
  const values = valuesOf(sampleRows(table), column);
  const isTotal = values.every(
    (value) => values.filter((other) => other === value).length % Number(value) === 0,
  );
  const isLikely = column === mapping.id ? !/^wagen$/i.test(table.headings[column].header) : !isTotal;
  const asking = { assume: isLikely ? 'read' : 'leave', confirm: true, place: { sheet: table.sheet.name } };
  return report.ask(questions.column('count', table.headings[column].key), asking) === 'read'
    ? column
    : undefined;
}

/** Gives a row's wagons. Those without a number are named after the first, or else after their destination. */
export function spreader(
  cells: TableCells,
  column: number | undefined,
  idColumn: number,
): (entry: Entry | undefined, row: Row) => Entry[] {
  const read = cells.reader(column, readCount);
  let [unnumbered, all] = [0, 0];
  return (entry, row) => {
    if (!entry || column === undefined) return entry ? [entry] : [];
    const count = Math.min(read(row) ?? 1, MOST_IN_A_ROW + 1);
    if (count > MOST_IN_A_ROW)
      cells.report.error(messages.tooManyInRow(textOf(row.cells[column])), entry.place);
    else if (count !== 1) cells.report.warn(messages.rowOfSeveral(count), entry.place);
    if ((all += count) > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
    // A row gives these for all its wagons or for each, and does not say which.
    const unknown = {
      lengthM: undefined,
      grossT: undefined,
      tareT: undefined,
      brakedT: undefined,
      axles: undefined,
    };
    const car = count > 1 ? withoutBlanks({ ...entry.car, ...unknown }) : entry.car;
    const idOf = (at: number): string => {
      if (column === idColumn) return `${car.destination ?? '?'} #${++unnumbered}`;
      return at === 0 ? car.id : `${formatCarId(car.id)} +${at}`;
    };
    return Array.from({ length: count }, (_, at) => ({
      ...entry,
      car: { ...structuredClone(car), id: idOf(at) },
      position: entry.position === undefined ? undefined : entry.position + at / count,
    }));
  };
}
