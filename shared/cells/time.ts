/** Dates and times as people and programs write them. */
import { fromMinutes, type Time, timeSchema, toMinutes, wallClock } from '../model/time.ts';
import { cellMessages, refuse } from './messages.ts';
import { dictionary } from './words.ts';

const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MINUTES_A_DAY = 1440;
const SERIAL_OF_1970 = 25_569;

const monthOf = dictionary({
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
} as Record<string, string>);

const ZONE_HOURS: Record<string, number> = { z: 0, utc: 0, gmt: 0, cet: 1, mez: 1, cest: 2, mesz: 2 };

const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son|lun|mardi|mer|jeu|ven|dim)[a-z]*|mo|di|mi|do|fr|sa|so)\.?,? /;
const WITHOUT_YEAR = /^\d\d?[./]\d\d?$/;
const CLOCK = String.raw`(?<hour>\d\d?)(?:(?:[:.]| ?h ?)(?<minute>\d\d)(?::\d\d(?:[.,]\d+)?)?| ?h|(?= ?(?:[ap]\.?m|uhr)))`;
const SUFFIX = String.raw`(?: ?(?<half>[ap])\.?m\.?| ?uhr| ?h)? ?(?<zone>${Object.keys(ZONE_HOURS).join('|')})? ?(?<offset>[+-]\d\d?(?::?\d\d)?)?`;
const DATE_AND_CLOCK = new RegExp(
  String.raw`^(?:(?<date>.*?\d)(?:t|\. |,? (?:at |um |à |- )?))?${CLOCK}${SUFFIX}$`,
);

/** A spreadsheet counts days from 1900. */
export const minutesOfSerial = (serial: number): number =>
  Math.floor(Math.round((serial - SERIAL_OF_1970) * MINUTES_A_DAY * 60) / 60);

/** The order that a date such as 25/03/2026 gives away. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, second] = /(?:^| )(\d\d?)[/-](\d\d?)[/-]\d\d/.exec(text) ?? [];
  if (Number(first) > 12) return 'day-first';
  return Number(second) > 12 ? 'month-first' : undefined;
}

/**
 * The yard's wall clock at a written time; one with an offset is converted to this computer's zone.
 * Gives 'partial' for a date or a time of day alone, or without a year, and nothing while `order` is needed and unknown.
 */
export function parseTime(written: string, order: () => DateOrder | undefined): Time | 'partial' | undefined {
  const bad = (): never => refuse(cellMessages.notA(written, 'time'));
  if (written.length > 60) bad();
  const text = spelledOut(written.normalize('NFKC').toLowerCase().replace(WEEKDAY, ''));
  if (/^\d{5}([.,]\d+)?$/.test(text)) return fromMinutes(minutesOfSerial(Number(text.replace(',', '.'))));
  if (/^1\d{9}(\d{3})?$/.test(text)) return wallClock(new Date(Number(text.padEnd(13, '0'))));

  const found = DATE_AND_CLOCK.exec(text)?.groups;
  if (!found) return /^\d{3,4}$/.test(text) || isDate(text) ? 'partial' : bad();
  if (!found.date || WITHOUT_YEAR.test(found.date)) return 'partial';
  const readings = DATE_ORDERS.map((order) => midnightOf(found.date, order));
  const possible = [...new Set(readings)].filter((midnight) => midnight !== undefined);
  const clock = minuteOfDay(found) ?? bad();
  if (possible.length === 0) bad();
  const midnight = possible.length === 1 ? possible[0] : readings[DATE_ORDERS.indexOf(order() as DateOrder)];
  if (midnight === undefined) return undefined;
  const offset = offsetMinutes(found);
  return offset === undefined
    ? fromMinutes(midnight + clock)
    : wallClock(new Date((midnight + clock - offset) * 60_000));
}

/** Puts in the separators that `202603241805` and `24-Mar-26 1805` leave out. */
const spelledOut = (text: string): string =>
  text
    .replace(/^(20\d\d)(\d\d)(\d\d)[t ]?(\d\d):?(\d\d)(?:\d\d)?(?=$|z|[+-])/, '$1-$2-$3 $4:$5')
    .replace(/^(.+) (\d\d)(\d\d)$/, (whole, date, hour, minute) =>
      isDate(date) ? `${date} ${hour}:${minute}` : whole,
    );

const isDate = (text: string): boolean => DATE_ORDERS.some((order) => midnightOf(text, order) !== undefined);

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

function midnightOf(date: string, order: DateOrder): number | undefined {
  const [year, month, day] = dateParts(date, order) ?? ['', '', ''];
  const time = `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T00:00`;
  return timeSchema.safeParse(time).success ? toMinutes(time) : undefined;
}

function minuteOfDay({ hour, minute = '0', half }: Record<string, string | undefined>): number | undefined {
  if (Number(minute) > 59 || (half && Number(hour) > 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute);
  return minutes <= MINUTES_A_DAY ? minutes : undefined;
}

function offsetMinutes({ zone, offset }: Record<string, string | undefined>): number | undefined {
  const [, sign, hours, minutes = 0] = /^([+-])(\d\d??):?(\d\d)?$/.exec(offset ?? '') ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return zone ? ZONE_HOURS[zone] * 60 : undefined;
}
