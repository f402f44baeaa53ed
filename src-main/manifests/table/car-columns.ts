/** Decides what each column of a wagon list is. */
import { CAR_HEADERS } from '../../../shared/cells/car-headers.ts';
import { isNorthAmerican, isSoundUic, uicDigits } from '../../../shared/cells/car-id.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, loadedOrNot, wordKey } from '../../../shared/cells/words.ts';
import { type Column, type Field, FIELDS, type ReadOptions } from '../../../shared/model/reading.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { type Chosen, mapColumns, type Mapping } from './columns.ts';
import { mostly } from './shapes.ts';
import type { Row } from './sheet.ts';
import { type Heading, sampleRows, type Table, valuesOf } from './tables.ts';

export type ColumnChoice = NonNullable<ReadOptions['columns']>;

export type CarMapping = Mapping<Field> & { id: number };

const VITAL: Field[] = [
  'id',
  'destination',
  'position',
  'train',
  'lengthM',
  'grossT',
  'restrictions',
  'dangerLabels',
];
/** A second column for one of these may well be the one that was meant. */
const NOTABLE: Field[] = ['destination', 'position', 'train', 'restrictions'];

/** JMRI's roster lists cars that are in no train, and its `Weight` is that of the model, in ounces. */
export function isJmriRoster({ headings }: Table): boolean {
  const headers = new Set(headings.map(({ header }) => wordKey(header)));
  return ['number', 'road', 'type', 'length', 'color'].every((header) => headers.has(header));
}

/** Later choices win over earlier ones. */
export function mapCarColumns(table: Table, choices: ColumnChoice[], report: Report): Mapping<Field> {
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
  return mapping;
}

function chosenColumns(table: Table, choices: ColumnChoice[]): Chosen<Field> {
  const chosen: Chosen<Field> = new Map();
  const columns = new Map(table.headings.map(({ key }, column) => [nameKey(key), column]));
  const unread: ColumnChoice = isJmriRoster(table) ? { Weight: null, 'Final Destination': null } : {};
  for (const [key, field] of [unread, ...choices].flatMap((choice) => Object.entries<Field | null>(choice))) {
    const column = columns.get(nameKey(key));
    if (column === undefined) continue;
    for (const [other, its] of chosen) if (field && its === field) chosen.set(other, null);
    chosen.set(column, field);
  }
  return chosen;
}

function fits(field: Field, values: string[], table: Table): boolean {
  const known = values.filter((value) => !isPlaceholder(value));
  const isCounting = (value: string): boolean => {
    const number = wholeNumber(value) ?? Infinity;
    return (number % 10 === 0 ? number / 10 : number) <= table.rows.length + 10;
  };
  if (field === 'loaded') return known.every((value) => loadedOrNot(value));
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

/** Points out unread columns that may hold the numbers, the destinations or the order of `rows`. */
export function checkUnread(table: Table, mapping: Mapping<Field>, rows: Row[], report: Report): void {
  const read = new Set(Object.values(mapping));
  const unread = [...table.headings.entries()].filter(([column]) => !read.has(column));
  const place = { sheet: table.sheet.name };
  if (mapping.destination === undefined && unread.length > 0) {
    report.warn(messages.noDestinationColumn(unread.map(([, { key }]) => key)), place, {
      field: 'destination',
    });
  }
  const holdsUic = (column = -1): boolean => mostly(valuesOf(rows.slice(0, 100), column), isSoundUic);
  const numbers = holdsUic(mapping.id) ? undefined : unread.find(([column]) => holdsUic(column));
  if (numbers) report.warn(messages.likeNumbers(numbers[1].key), place, { field: 'id' });

  const reorders = ([column]: [number, Heading]): boolean => {
    const numbers = rows.map(({ cells }) => Number(cells[column]));
    const countsUp = (list: number[]): boolean => list.every((number, index) => number === index + 1);
    return !countsUp(numbers) && countsUp(numbers.sort((a, b) => a - b));
  };
  const found = mapping.position === undefined && rows.length > 2 ? unread.find(reorders) : undefined;
  if (found) report.warn(messages.likePositions(found[1].key), place, { field: 'position' });
}

export function describeColumns(table: Table, mapping: Mapping<Field>): Column[] {
  const sample = sampleRows(table).slice(0, 50);
  return table.headings.map(({ key, header }, column) => {
    const field = FIELDS.find((field) => mapping[field] === column);
    const samples = [...new Set(valuesOf(sample, column))].slice(0, 3).map((value) => value.slice(0, 80));
    return { key, header, ...(field && { field }), samples };
  });
}
