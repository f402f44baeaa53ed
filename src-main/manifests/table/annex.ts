/** An annex is a later table that says more about wagons of the list, such as a sheet of their dangerous goods. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { addTo } from '../../../shared/model/cautions.ts';
import { addRemark } from '../cautions.ts';
import type { Entry } from '../draft.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { CarColumns } from './car-columns.ts';
import type { CarRow } from './car-rows.ts';
import { TableCells } from './cells.ts';
import { entryReader } from './entries.ts';
import type { Table } from './tables.ts';
import type { TrainList } from './train-list.ts';

const SUBJECTS: Field[] = ['dangerLabels', 'unNumbers', 'restrictions', 'remark', 'defective', 'held'];

const headersOf = ({ headings }: Table): string => headings.map(({ key }) => key).join('\n');

/** The listed wagon of each row, if the table is an annex. One under the headers of `list` is another train. */
export function annexedCars(
  table: Table,
  list: Table,
  { mapping }: CarColumns,
  rows: CarRow[],
  trains: TrainList,
): Map<CarRow, Entry> | undefined {
  if (SUBJECTS.every((field) => mapping[field] === undefined) || mapping.arrival !== undefined)
    return undefined;
  if (rows.length === 0 || headersOf(table) === headersOf(list)) return undefined;
  const annexed = new Map<CarRow, Entry>();
  for (const carRow of rows) {
    const [mark, id] = [mapping.mark ?? -1, mapping.id].map((column) => textOf(carRow.row.cells[column]));
    const entry = trains.find(uicDigits(id) ?? mark + id);
    if (!entry) return undefined;
    annexed.set(carRow, entry);
  }
  return annexed;
}

export function readAnnex(
  table: Table,
  columns: CarColumns,
  annexed: Map<CarRow, Entry>,
  report: Report,
): void {
  const readEntry = entryReader(new TableCells(table, report), columns, false);
  report.pass(messages.annexRead, { sheet: table.sheet.name, row: table.header?.number });
  for (const [row, { car }] of annexed) {
    const added = readEntry(row);
    if (!added) continue;
    const { restrictions = [], dangerLabels = [], unNumbers = [], remark = '', ...facts } = added.car;
    addTo(car, 'restrictions', restrictions);
    addTo(car, 'dangerLabels', dangerLabels);
    addTo(car, 'unNumbers', unNumbers);
    addRemark(car, remark);
    for (const [key, value] of Object.entries(facts) as [keyof typeof facts, unknown][]) {
      if (car[key] === undefined || (value === true && key !== 'loaded'))
        Object.assign(car, { [key]: value });
      else if (key !== 'id' && car[key] !== value)
        report.warn(messages.annexDiffers(car.id, String(value)), added.place);
    }
  }
}
