/** Dates as people and programs write them. */
import { type CalendarDate, dateSchema } from '../model/calendar.ts';
import { dictionary } from './words.ts';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS: Record<string, string> = {
  1: 'jan january januar janner janv janvier',
  2: 'feb february februar fev fevr fevrier',
  3: 'mar march marz maerz mrz mars',
  4: 'apr april avr avril',
  5: 'may mai',
  6: 'jun june juni juin',
  7: 'jul july juli juil juillet',
  8: 'aug august aout',
  9: 'sep sept september septembre',
  10: 'oct october okt oktober octobre',
  11: 'nov november novembre',
  12: 'dec december dez dezember decembre',
};
const monthOf = dictionary(MONTHS);

/** The order that a date such as 25/03/2026 gives away. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, second] = /(?:^| )(\d\d?)[/-](\d\d?)[/-]\d\d/.exec(text) ?? [];
  if (Number(first) > 12) return 'day-first';
  return Number(second) > 12 ? 'month-first' : undefined;
}

type DateParts = [year: string, month: string, day: string];

function dateParts(text: string, order: DateOrder): DateParts | undefined {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th|er)\b/, '').split(/[\s,./-]+/);
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  const named = [monthOf(first), monthOf(second)];
  if (named[0]) return [third, named[0], second];
  if (/^\d{4}$/.test(first)) return [first, named[1] ?? second, third];
  if (named[1]) return [third, named[1], first];
  // Nobody writes the month first with points.
  return order === 'day-first' || text.includes('.') ? [third, second, first] : [third, first, second];
}

/** A date with its year, read in one of the two orders. */
export function dateIn(text: string, order: DateOrder): CalendarDate | undefined {
  const [year, month, day] = dateParts(text, order) ?? ['', '', ''];
  const date = `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return dateSchema.safeParse(date).data;
}

const MONTH = `(?:${Object.values(MONTHS).join(' ').replaceAll(' ', '|')}|märz|février|août|décembre)`;
const FORMS = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?:[T ]00:00(?::00)?)?`,
  String.raw`\d\d?[-/]\d\d?[-/](?:20)?\d\d`,
  String.raw`\d\d?\.\d\d?\.(?:(?:20)?\d\d)?`,
  String.raw`\d\d?(?:st|nd|rd|th|er|\.)?[ -]?${MONTH}\.?(?:[ -]20\d\d|-\d\d)?`,
  String.raw`${MONTH}\.? \d\d?(?:st|nd|rd|th)?(?:,? 20\d\d)?`,
];
/** Finds the dates among other words, with or without their year. */
export const DATES = new RegExp(
  String.raw`(?<![\p{L}\d./])(?:${FORMS.join('|')})(?!(?!T\d)[\p{L}\d])`,
  'giu',
);

export interface DateContext {
  /** Asked only where the day and the month could be either way round. */
  order?: () => DateOrder | undefined;
  /** A date without a year is the first such from this day on. */
  earliest?: () => CalendarDate;
}

/** Gives nothing for a day that does not exist, and where the context leaves its order or its year open. */
export function parseDate(written: string, { order, earliest }: DateContext): CalendarDate | undefined {
  const text = written.replace(/[T ]00:00(:00)?$/, '');
  if (text.split(/[\s,./-]+/).filter(Boolean).length === 2) {
    const first = earliest?.();
    const years = first ? [0, 1].map((later) => parseInt(first) + later) : [];
    return years
      .map((year) => dateIn(`${text} ${year}`, 'day-first'))
      .find((date) => date && first && date >= first);
  }
  const readings = new Set(DATE_ORDERS.flatMap((order) => dateIn(text, order) ?? []));
  if (readings.size < 2) return [...readings][0];
  const chosen = order?.();
  return chosen && dateIn(text, chosen);
}
