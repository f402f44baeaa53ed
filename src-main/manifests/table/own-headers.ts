import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { splitUnit } from '../../../shared/cells/vocabulary.ts';
import { carSchema } from '../../../shared/model/car.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { messages } from '../messages.ts';
import type { Row } from './sheet.ts';
import { beginsWith, type Table } from './tables.ts';

/** Every export of Shuntplan's begins with these. */
const FIRST_HEADERS = {
  train: 'train',
  position: 'position',
  id: 'wagon',
  destination: 'destination',
  lengthM: 'length_m',
  grossT: 'gross_t',
  axles: 'axles',
  loaded: 'loaded',
  restrictions: 'restrictions',
  group: 'group',
  dangerLabels: 'danger_labels',
  unNumbers: 'un_numbers',
  remark: 'remark',
  arrival: 'arrival',
  sortFrom: 'sort_from',
  coupledBy: 'coupled_by',
  humpEnd: 'hump_end',
  orderFront: 'order_front',
  orderRear: 'order_rear',
} satisfies Partial<Record<Field, string>>;

export const OWN_HEADERS = {
  ...FIRST_HEADERS,
  defective: 'defective',
  held: 'held',
  bookedOn: 'booked_on',
  tareT: 'tare_t',
  brakedT: 'braked_t',
  brake: 'brake',
  maxKmh: 'max_kmh',
  type: 'type',
  released: 'released',
  doNotMove: 'do_not_move',
};

/** A standing has rails where a wagon list has trains. */
export const STANDING_HEADERS = {
  rail: 'rail',
  ...Object.fromEntries(
    Object.entries(OWN_HEADERS).filter(([field]) => field === 'position' || field in carSchema.shape),
  ),
};

/** Later versions keep the columns up to the remark. */
const STANDING_FIRST = Object.keys(STANDING_HEADERS).indexOf('remark') + 1;

const isOwnStanding = (table: Table): boolean =>
  beginsWith(table, Object.values(STANDING_HEADERS).slice(0, STANDING_FIRST));

export const isOwnExport = (table: Table): boolean =>
  beginsWith(table, Object.values(FIRST_HEADERS)) || isOwnStanding(table);

/** The wagon list that a plan's table was made from. Each car has its position in one row of it. Any other table stays. */
export function listOfPlan(table: Table): Table {
  if (!beginsWith(table, ['plan', 'step', 'do', 'rail'])) return table;
  const columns = new Map(table.headings.map(({ header }, column) => [header, column]));
  if (!columns.has('position')) refuse(messages.planTable);
  const cellOf = ({ cells }: Row, header: string): Cell => cells[columns.get(header) ?? -1] ?? '';
  const asListed = (row: Row, header: string): Cell => {
    if (header === 'train') return cellOf(row, 'plan');
    if (header === 'destination') return cellOf(row, 'station') || cellOf(row, header);
    return header === 'length_m' && textOf(cellOf(row, 'length_assumed')) === 'yes'
      ? ''
      : cellOf(row, header);
  };

  const headers = Object.values(OWN_HEADERS);
  const plans: { name: Cell; rows: Map<number, Row> }[] = [];
  for (const row of table.rows.filter((row) => textOf(cellOf(row, 'position')) !== '')) {
    const [name, position] = [cellOf(row, 'plan'), Number(cellOf(row, 'position'))];
    const last = plans.at(-1);
    if (last?.name !== name || last.rows.has(position)) plans.push({ name, rows: new Map() });
    plans[plans.length - 1].rows.set(position, {
      number: row.number,
      cells: headers.map((header) => asListed(row, header)),
    });
  }
  const lists = plans.map(({ rows }) => [...rows].sort(([a], [b]) => a - b).map(([, row]) => row));
  return {
    ...table,
    header: { number: table.header?.number ?? 1, cells: headers },
    headings: headers.map((header) => ({ key: header, header, unit: splitUnit(header).unit })),
    rows: lists.flat(),
    pageStarts: new Set(lists.map(([first]) => first)),
  };
}
