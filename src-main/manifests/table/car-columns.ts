/** Decides what each column of a wagon list is. */
import { brakeOf } from '../../../shared/cells/brakes.ts';
import { CAR_HEADERS } from '../../../shared/cells/car-headers.ts';
import { isNorthAmerican, isSoundUic, uicDigits, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { parseAmount, wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, loadedOrNot, yesOrNo } from '../../../shared/cells/words.ts';
import {
  type Column,
  type Field,
  FIELDS,
  LIST_FIELDS,
  type ReadOptions,
} from '../../../shared/model/reading.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { type Chosen, mapColumns, type Mapping } from './columns.ts';
import { isJmriRoster } from './jmri-roster.ts';
import { isOwnExport, OWN_HEADERS } from './own-headers.ts';
import { mostly } from './shapes.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';
import { TOTAL } from './totals.ts';

export type ColumnChoice = NonNullable<ReadOptions['columns']>;

export type CarMapping = Mapping<Field> & { id: number };

export interface CarColumns<Mapped = CarMapping> {
  mapping: Mapped;
  /** Columns that add to a field which has one already. */
  further: Map<number, Field>;
  chosen: Chosen<Field>;
  /** The user has left them unread in this very file. */
  ignored: Set<number>;
}

const VITAL: Field[] = ['id', 'destination', 'position', 'train', 'lengthM', 'grossT'];
/** A second column for one of these may well be the one that was meant. */
const NOTABLE: Field[] = ['destination', 'position', 'train'];
const COUNTED_APART: Field[] = ['axles', 'brakedT'];

/** Later choices win over earlier ones. The last is the user's for this very file. */
export function mapCarColumns(
  table: Table,
  choices: ColumnChoice[],
  report: Report,
): CarColumns<Mapping<Field>> {
  const chosen = chosenColumns(table, choices);
  const keyOf = (column: number): string => table.headings[column].key;
  const onRivals = (field: Field, read: number, unread: number): void => {
    if (NOTABLE.includes(field)) {
      report.warn(
        messages.columnPreferred(keyOf(read), keyOf(unread)),
        { sheet: table.sheet.name },
        { field },
      );
    }
  };
  const mapping = mapColumns(
    table,
    { vocabulary: CAR_HEADERS, fits, merit, vital: VITAL, remedy: (field) => ({ field }), onRivals },
    chosen,
    report,
  );
  if (!table.header && mapping.id === undefined) guessColumns(table, mapping, chosen, report);
  const ruledOut = Object.entries(choices.at(-1) ?? {}).flatMap(([key, field]) =>
    field ? [] : nameKey(key),
  );
  const ignored = new Set(
    [...table.headings.keys()].filter((column) => ruledOut.includes(nameKey(keyOf(column)))),
  );
  return { mapping, further: furtherColumns(table, mapping, chosen), chosen, ignored };
}

/** `Label 2` adds to `Label 1`, and a form counts loaded and empty axles apart, and braked weights in P and in G. */
function furtherColumns(table: Table, mapping: Mapping<Field>, chosen: Chosen<Field>): Map<number, Field> {
  const read = Object.values(mapping);
  const isApart = (column: number, field: Field): boolean =>
    table.rows.every(
      ({ cells }) =>
        !Number(cells[column]) ||
        !Number(cells[mapping[field] ?? -1]) ||
        TOTAL.test(textOf(cells.find(textOf))),
    );
  const further = new Map<number, Field>();
  for (const [column, { header }] of table.headings.entries()) {
    const field = chosen.has(column)
      ? chosen.get(column)
      : CAR_HEADERS.meaningsOf(header.replace(/ ?\d$/, ''))[0]?.field;
    if (!field || read.includes(column)) continue;
    if (
      LIST_FIELDS.includes(field) ||
      (COUNTED_APART.includes(field) && mapping[field] !== undefined && isApart(column, field))
    )
      further.set(column, field);
  }
  return further;
}

/** All the columns that are read for a field. */
export const columnsOf = ({ mapping, further }: CarColumns<Mapping<Field>>, field: Field): number[] =>
  [mapping[field], ...[...further.keys()].filter((column) => further.get(column) === field)].filter(
    (column) => column !== undefined,
  );

export const unreadColumns = (
  { headings }: Table,
  { mapping, further }: CarColumns<Mapping<Field>>,
): number[] =>
  [...headings.keys()].filter((column) => !further.has(column) && !Object.values(mapping).includes(column));

function chosenColumns(table: Table, choices: ColumnChoice[]): Chosen<Field> {
  const chosen: Chosen<Field> = new Map();
  const columns = new Map(table.headings.map(({ key }, column) => [nameKey(key), column]));
  const unread: ColumnChoice = isJmriRoster(table)
    ? { Weight: null, 'Final Destination': null, Hazardous: null }
    : {};
  // An export's columns are what they say, however far down their first value is.
  const own: ColumnChoice = isOwnExport(table)
    ? Object.fromEntries(Object.entries(OWN_HEADERS).map(([field, header]) => [header, field as Field]))
    : {};
  for (const [key, field] of [unread, own, ...choices].flatMap((choice) =>
    Object.entries<Field | null>(choice),
  )) {
    const column = columns.get(nameKey(key));
    if (column === undefined) continue;
    for (const [other, its] of chosen)
      if (field && its === field && !LIST_FIELDS.includes(field)) chosen.set(other, null);
    chosen.set(column, field);
  }
  return chosen;
}

/** Elsewhere a wagon that is not released may be one that must not leave, and that is asked about. */
function isOfSidings({ headings }: Table, released: string[]): boolean {
  const fields = headings.flatMap(({ header }) => CAR_HEADERS.meaningsOf(header).map(({ field }) => field));
  return (
    fields.includes('doNotMove') ||
    (fields.includes('rail') && released.every((value) => yesOrNo(value) === 'yes'))
  );
}

function fits(field: Field, values: string[], table: Table): boolean {
  const known = values.filter((value) => !isPlaceholder(value));
  const isCounting = (value: string): boolean => {
    const number = wholeNumber(value) ?? Infinity;
    return (number % 10 === 0 ? number / 10 : number) <= table.rows.length + 10;
  };
  if (field === 'loaded') return known.every((value) => loadedOrNot(value));
  if (['defective', 'held', 'brakeOff', 'doNotMove'].includes(field)) return known.every(yesOrNo);
  if (field === 'released') return known.every(yesOrNo) && isOfSidings(table, known);
  // A column of crosses may mark the wagons that have a brake, and `KE-GP` is a design.
  if (field === 'brake')
    return known.some((value) => !/^x$/i.test(value) && (brakeOf(value) ?? yesOrNo(value) === 'no'));
  if (field === 'brakedT')
    return mostly(known, parseAmount) && !(known.includes('1') && known.every(yesOrNo));
  if (field === 'maxKmh') return mostly(known, (value) => /^\d/.test(value));
  if (field === 'type') return !known.some(uicNumbersIn);
  if (field === 'tareT' || field === 'loadT')
    return known.every(parseAmount) && !(known.includes('1') && known.every(yesOrNo));
  if (field === 'region') return qualifiesDestination(table, known);
  // Without their accents, these are the German for day and a route.
  if (field === 'train' || field === 'rail')
    return table.headings.some(({ header }) => /^(tåg|vía)/i.test(header));
  if (field === 'mark') return known.every((value) => /^[A-Z&]{2,4}$/.test(value));
  // `Arrivée` heads a time or a station.
  if (field === 'arrival') return mostly(known, (value) => /\d/.test(value));
  if (field === 'destination') return mostly(known, (value) => !/\d/.test(value));
  const counts = mostly(known, isCounting);
  if (field === 'position') return counts;
  // 1, 2, 3 under `No.` are wagon numbers only beside destinations, and where no other column could be.
  const headed = (wanted: Field): number =>
    table.headings.filter(({ header }) => CAR_HEADERS.meaningsOf(header)[0]?.field === wanted).length;
  return !counts || (headed('id') <= 1 && headed('destination') > 0);
}

/** A bare `Country` beside the origin is not that of the destination, and a `State` in words is that of the wagon. */
const qualifiesDestination = ({ headings }: Table, values: string[]): boolean =>
  headings.some(
    ({ header }, column) =>
      CAR_HEADERS.meaningsOf(header)[0]?.field === 'region' &&
      CAR_HEADERS.meaningsOf(headings[column - 1]?.header ?? '')[0]?.field === 'destination' &&
      (!/^st/i.test(header) || values.every((value) => /^[A-Z]{2,3}$/.test(value) && value !== 'BO')),
  );

/** Under `Wagon` there may be the type of wagon, and its number beside it. */
function merit(field: Field, values: string[]): number {
  if (field !== 'id') return 0;
  if (mostly(values, isSoundUic)) return 1;
  return mostly(values, (value) => !/\d/.test(value)) ? -1 : 0;
}

/** Without a header, only what leaves no doubt is taken: wagon numbers, and a single column of words. */
function guessColumns(table: Table, mapping: Mapping<Field>, chosen: Chosen<Field>, report: Report): void {
  const sample = sampleRows(table);
  const only = (test: (value: string) => boolean): number | undefined => {
    const columns = [...table.headings.keys()].filter((column) => {
      const values = chosen.has(column) || column === mapping.id ? [] : valuesOf(sample, column);
      return mostly(values, test);
    });
    return columns.length === 1 ? columns[0] : undefined;
  };
  mapping.id = only(
    (value) => uicDigits(value) !== undefined || isNorthAmerican(value) || /^\d[.,]\d+E\+\d+$/.test(value),
  );
  if (mapping.id === undefined) return;
  mapping.destination ??= only((value) => /^\p{L}/u.test(value));
  const guessed = [mapping.id, mapping.destination].flatMap((column) =>
    column === undefined ? [] : table.headings[column].key,
  );
  report.warn(messages.columnsGuessed(guessed), { sheet: table.sheet.name });
}

export function describeColumns(table: Table, { mapping, further }: CarColumns<Mapping<Field>>): Column[] {
  const sample = sampleRows(table).slice(0, 50);
  return table.headings.map(({ key, header }, column) => {
    const field = FIELDS.find((field) => mapping[field] === column) ?? further.get(column);
    const samples = [...new Set(valuesOf(sample, column))].slice(0, 3).map((value) => value.slice(0, 80));
    return { key, header, ...(field && { field }), samples };
  });
}
