/** The days on which the train of a row runs, from all the columns that speak of them. */
import type { DateContext } from '../../../shared/cells/dates.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { calendarIn, isBritish, isFrench, WEEK } from '../../../shared/cells/running-days.ts';
import { parseTime } from '../../../shared/cells/time.ts';
import { dictionary, listOf, yesOrNo } from '../../../shared/cells/words.ts';
import { type Calendar, type CalendarDate, dateOf, daysAfter } from '../../../shared/model/calendar.ts';
import { withoutBlanks } from '../draft.ts';
import { type CellContext, type CellReader, once, type TableCells } from '../table/cells.ts';
import type { Mapping } from '../table/columns.ts';
import { lineOf, placeOf, type Row } from '../table/sheet.ts';
import { valuesOf } from '../table/tables.ts';
import { type TimetableField, WEEKDAY_FIELDS } from './headers.ts';
import * as say from './messages.ts';

/** A timetable that is read a few weeks late still has the dates that have just passed. */
const DAYS_BACK = 60;

const stateOf = dictionary({
  yes: 'cancelled canceled cancel caped annulled suspended withdrawn inactive entfallt ausfall falltaus storniert annule supprime',
  no: 'active runs running scheduled planned ok aktiv verkehrt geplant circule',
});
export const isState = (text: string): boolean => stateOf(text) !== undefined;

const isMarked = (text: string): 'yes' | 'no' | undefined => (/^[✓✔•●*]$/.test(text) ? 'yes' : yesOrNo(text));

/** `Ames (Mon only)`, `8801 cancelled` and `Ames*` say more than a name. */
export const saysDays = (name: string): boolean =>
  /[*†]$/.test(name) ||
  [/[([](.+)[)\]]/, /\d\S* (\D+)$/, / (\S+ only|(?:only|nur|not|nicht) .+)$/].some((tail) => {
    const words = tail.exec(name.slice(-100))?.[1];
    return (
      words !== undefined &&
      /\p{L}|\./u.test(words) &&
      (isState(words) || calendarIn(words, { earliest: () => '2000-01-01' }))
    );
  });

/** What a title such as `Winter timetable, valid from 14.12.2025` says of all its trains. */
export function validityIn(title: string): Calendar | undefined {
  const start = title.search(/\b(valid|gültig|from|ab|vom)\b/i);
  const { validFrom, validUntil, ...others } = (start >= 0 && calendarIn(title.slice(start))) || {};
  return (validFrom ?? validUntil) && Object.keys(others).length === 0
    ? withoutBlanks({ validFrom, validUntil })
    : undefined;
}

export function dateReader(
  cells: TableCells,
  column: number | undefined,
  order: Order,
): CellReader<CalendarDate> {
  return cells.reader(column, (text, context) => {
    const day = text.replace(/[T ]00:00(:00)?$/, '').replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
    const midnight = parseTime(/^\d{5}$/.test(day) ? day : `${day} 00:00`, order(text, context));
    return midnight === 'partial' ? refuse(say.notADate(text)) : midnight && dateOf(midnight);
  });
}

/** Says whether the day or the month comes first, if a cell's date needs it. */
export type Order = (text: string, context: CellContext) => Required<DateContext>['order'];

export function calendarReader(
  cells: TableCells,
  mapping: Mapping<TimetableField>,
  order: Order,
  today: CalendarDate,
): (row: Row) => Calendar {
  const { table, report } = cells;
  const titled = table.above.map((row) => validityIn(lineOf(row))).findLast(Boolean);
  const [readFrom, readUntil] = [mapping.validFrom, mapping.validUntil].map((column) =>
    dateReader(cells, column, order),
  );
  const written = once(() => valuesOf(table.rows, mapping.days ?? -1));
  const language = once(() => ({ inFrench: written().some(isFrench), isBritish: written().some(isBritish) }));
  /** The first day of the row that is being read. */
  let validFrom: CalendarDate | undefined;

  function datesContext(text: string, context: CellContext): DateContext {
    const earliest = once(() => {
      const first = validFrom ?? daysAfter(today, -DAYS_BACK);
      context.warn(say.noYear(text, first));
      return first;
    });
    return { order: order(text, context), earliest };
  }
  function inWords(text: string, context: CellContext): Calendar {
    // Under "Frequency", 5 is more likely five days a week than Friday.
    const isCount = /^[1-7]$/.test(text) && /freq|week$|woche$/i.test(context.key);
    const calendar = isCount
      ? undefined
      : calendarIn(text, { ...language(), ...datesContext(text, context) });
    return calendar ?? (stateOf(text) === 'yes' ? { cancelled: true } : refuse(say.notDays(text)));
  }
  const datesUnder = (field: 'alsoOn' | 'notOn'): CellReader<Calendar> =>
    cells.reader(mapping[field], (text, context) => {
      const list = text.startsWith('[') ? listOf(text, /,/).join(', ') : text;
      const said = calendarIn(`${field === 'notOn' ? 'not' : 'also'} ${list}`, datesContext(text, context));
      const { days = [], ...rest } = said ?? {};
      return said && days.length === 0 ? rest : refuse(say.notDates(text));
    });

  const marks = WEEKDAY_FIELDS.map((field) => cells.flags(mapping[field], isMarked));
  const hasMarks = WEEKDAY_FIELDS.some((field) => mapping[field] !== undefined);
  const readHolidays = cells.flags(mapping.onHolidays, isMarked);
  const readCancelled = cells.flags(mapping.cancelled, (text) => stateOf(text) ?? isMarked(text));
  const readActive = cells.flags(mapping.active, isMarked);
  const worded = [
    cells.reader(mapping.validity, inWords),
    cells.reader(mapping.days, (text, context) => (text === '[]' ? { days: [] } : inWords(text, context))),
    datesUnder('alsoOn'),
    datesUnder('notOn'),
  ];

  return (row) => {
    const parts: (Calendar | undefined)[] = [
      withoutBlanks({
        validFrom: readFrom(row),
        validUntil: readUntil(row),
        // Among columns of marks, none means no.
        onHolidays: readHolidays(row) ?? (hasMarks && mapping.onHolidays !== undefined ? false : undefined),
        cancelled: readCancelled(row) || readActive(row) === false || undefined,
      }),
      hasMarks ? { days: WEEK.filter((day) => marks[day - 1](row)) } : undefined,
    ];
    for (const read of worded) {
      validFrom = parts.find((part) => part?.validFrom)?.validFrom ?? titled?.validFrom;
      parts.push(read(row));
    }
    const calendar = report.attempt(placeOf(table.sheet, row), () => parts.reduce<Calendar>(joined, {}));
    return { ...titled, ...calendar };
  };
}

/** Two cells of a row may add to each other, but not differ. */
export function joined(one: Calendar, other: Calendar = {}): Calendar {
  const lists = {
    alsoOn: [...(one.alsoOn ?? []), ...(other.alsoOn ?? [])],
    notOn: [...(one.notOn ?? []), ...(other.notOn ?? [])],
  };
  const differs = (Object.keys(other) as (keyof Calendar)[]).some(
    (key) => key in one && !(key in lists) && String(one[key]) !== String(other[key]),
  );
  const both = { ...one, ...other, ...withoutBlanks(lists) };
  if (differs) refuse(say.daysDiffer);
  return both.validFrom && both.validUntil && both.validUntil < both.validFrom
    ? refuse(say.endsBeforeStart)
    : both;
}
