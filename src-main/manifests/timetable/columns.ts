/** Decides what each column of a timetable holds, and tells of those that are not read. */
import { distance } from 'fastest-levenshtein';
import { DATES } from '../../../shared/cells/dates.ts';
import { dictionary, wordKey, yesOrNo } from '../../../shared/cells/words.ts';
import type { Report } from '../report.ts';
import { mapColumns, type Mapping } from '../table/columns.ts';
import { type Table, valuesOf } from '../table/tables.ts';
import { nameUnread } from '../table/unread.ts';
import { isState } from './calendar.ts';
import { DEPARTURE_HEADERS, type Headers, type TimetableField, WEEKDAY_FIELDS } from './headers.ts';
import * as say from './messages.ts';
import { isTime } from './times.ts';

export interface Columns {
  mapping: Mapping<TimetableField>;
  /** Several where each has one of a train's blocks. */
  destinations: number[];
}

const BLOCK_HEADERS = ['blocks', 'destinations', 'richtungen', 'gruppen'];
const DATED: TimetableField[] = ['date', 'validFrom', 'validUntil'];
const SAMPLES = 3;

const orderWord = dictionary({
  yes: 'any free mixed beliebig frei bunt libre',
  no: 'fixed strict aslisted fest gruppenrein fixe',
});
export const isAnyOrder = (text: string): 'yes' | 'no' | undefined => orderWord(text) ?? yesOrNo(text);

const isDate = (text: string): boolean => /\d{4}-\d|\d[./ -]\w+[./ -]+\d{2,4}\b/.test(text);

const isBareDate = (text: string): boolean => text.replace(DATES, '') === '';

function fits(field: TimetableField, values: string[]): boolean {
  if (field === 'name') return !values.some(isTime);
  if (field === 'position') return values.every((value) => /^\d+(\.0?)?$/.test(value));
  if (field === 'anyOrder') return values.every(orderWord);
  if (field === 'brake') return values.every((value) => /^[PG]$/i.test(value));
  if (field === 'dayOfRun') return values.every((value) => /^\+?[0-7]$/.test(value));
  if (field === 'cancelled') return values.every(isState);
  if (field === 'active' || field === 'onHolidays')
    return values.every((value) => (value.length === 1 ? !/[2-9]/.test(value) : yesOrNo(value)));
  return values.some(isDate) === DATED.includes(field);
}

/** `Departure` heads names or times, `To` destinations or dates, and `Runs` days or a yes. */
function merit(field: TimetableField, values: string[]): number {
  const all = (test: (value: string) => unknown): boolean => values.length > 0 && values.every(test);
  if (field === 'time')
    return -Number(all((value) => !/^\d{3,4}$|[:.]\d/.test(value) && !isTime(value)) || all(isBareDate));
  if (field === 'destinations') return -Number(all(isBareDate));
  return field === 'days' ? -Number(all((value) => /\p{L}/u.test(value) && yesOrNo(value))) : 0;
}

/** A train's own destination often stands beside the blocks that it takes, and only these matter. */
function destinationsOf(table: Table, mapping: Mapping<TimetableField>, report: Report): number[] {
  const { headings, rows } = table;
  const { destinations: mapped } = mapping;
  const stemOf = (column: number): string => wordKey(headings[column].header).replace(/\d+$/, '');
  const others = [...headings.keys()].filter((column) => !Object.values(mapping).includes(column));
  const numbered = others.filter((column) => mapped !== undefined && stemOf(column) === stemOf(mapped));
  if (mapped !== undefined && numbered.length > 0) return [mapped, ...numbered].sort((a, b) => a - b);

  const isMisspelt = (column: number): boolean =>
    BLOCK_HEADERS.some((word) => distance(word, stemOf(column)) === 1);
  const isKnown = (column: number): boolean =>
    DEPARTURE_HEADERS.meaningsOf(headings[column].header).some(({ field }) => field === 'destinations');
  const rivals = others.filter(
    (column) => valuesOf(rows, column).length > 0 && (isKnown(column) || isMisspelt(column)),
  );
  const choices = mapped === undefined ? rivals : [mapped, ...rivals];
  if (rivals.length === 0) return choices;
  const misspelt = rivals.find((column) => !isKnown(column));
  const answer = report.ask(say.whichDestinations(choices.map((column) => headings[column].key)), {
    assume: headings[misspelt ?? choices[0]].key,
    place: { sheet: table.sheet.name, row: table.header?.number },
  });
  return choices.filter((column) => headings[column].key === answer);
}

export function columnsOf(table: Table, vocabulary: Headers, report: Report): Columns {
  const { headings, rows } = table;
  const rules = { vocabulary, fits, merit, vital: ['name', 'time'] as TimetableField[] };
  const mapping = mapColumns(table, rules, new Map(), report);
  // A column of days leaves nothing for marks to say.
  if (mapping.days !== undefined) for (const field of WEEKDAY_FIELDS) mapping[field] = undefined;
  const takesWagons = vocabulary === DEPARTURE_HEADERS;
  const destinations = takesWagons ? destinationsOf(table, mapping, report) : [];
  const read = [...Object.values({ ...mapping, destinations: undefined }), ...destinations];
  const place = { sheet: table.sheet.name, row: table.header?.number };
  if (mapping.name === undefined) report.error(say.noTrainColumn(headings.map(({ key }) => key)), place);
  else if (
    takesWagons &&
    rows.length > 0 &&
    destinations.every((column) => valuesOf(rows, column).length === 0)
  )
    report.warn(say.noDestinationColumn, place);
  nameUnread(table, { read, nameColumn: mapping.name }, report);
  report.describe(
    headings.map(({ key, header }, column) => ({
      key,
      header,
      samples: valuesOf(rows, column).slice(0, SAMPLES),
    })),
  );
  return { mapping, destinations };
}
