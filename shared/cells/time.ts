/** Dates and times as people and programs write them. */
import { fromMinutes, type Time, toMinutes } from '../model/time.ts';
import { timeAt, timeOfMoment, type Zoned } from '../model/zone.ts';
import { DATE_ORDERS, dateIn, type DateOrder } from './dates.ts';
import { cellMessages, refuse } from './messages.ts';

const MINUTES_A_DAY = 1440;
const SERIAL_OF_1970 = 25_569;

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

/**
 * The yard's wall clock at a written time; one with an offset is converted to the yard's zone.
 * Gives 'partial' for a date or a time of day alone, or without a year, and nothing while `order` is needed and unknown.
 */
export function parseTime(
  written: string,
  order: () => DateOrder | undefined,
  yard: Zoned = {},
): Time | 'partial' | undefined {
  const bad = (): never => refuse(cellMessages.notA(written, 'time'));
  if (written.length > 60) bad();
  const text = spelledOut(written.normalize('NFKC').toLowerCase().replace(WEEKDAY, ''));
  if (/^\d{5}([.,]\d+)?$/.test(text)) return fromMinutes(minutesOfSerial(Number(text.replace(',', '.'))));
  if (/^1\d{9}(\d{3})?$/.test(text)) return timeOfMoment(new Date(Number(text.padEnd(13, '0'))), yard);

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
  return offset === undefined ? fromMinutes(midnight + clock) : timeAt(midnight + clock - offset, yard);
}

/** Puts in the separators that `202603241805` and `24-Mar-26 1805` leave out. */
const spelledOut = (text: string): string =>
  text
    .replace(/^(20\d\d)(\d\d)(\d\d)[t ]?(\d\d):?(\d\d)(?:\d\d)?(?=$|z|[+-])/, '$1-$2-$3 $4:$5')
    .replace(/^(.+) (\d\d)(\d\d)$/, (whole, date, hour, minute) =>
      isDate(date) ? `${date} ${hour}:${minute}` : whole,
    );

const isDate = (text: string): boolean => DATE_ORDERS.some((order) => midnightOf(text, order) !== undefined);

function midnightOf(text: string, order: DateOrder): number | undefined {
  const date = dateIn(text, order);
  return date === undefined ? undefined : toMinutes(`${date}T00:00`);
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
