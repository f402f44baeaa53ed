import type { Language } from '../../shared/model/text.ts';
import { fromMinutes, type Time, timeSchema, toMinutes } from '../../shared/model/time.ts';

const MINUTES_A_DAY = 1440;
const ISO_DAY = String.raw`(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)`;
const DOTTED_DAY = String.raw`(?<date>\d\d?)\.(?<of>\d\d?)\.(?<in>\d{4})?`;
const TYPED = new RegExp(
  String.raw`^(?:(?:${ISO_DAY}|${DOTTED_DAY})[T, ]+)?(?<hour>\d\d?)[:.]?(?<minute>\d\d)$`,
);

const two = (digits: string): string => digits.padStart(2, '0');

export function showTime(time: Time | undefined, language: Language): string {
  const layout = language === 'de' ? '$3.$2.$1 ' : '$1-$2-$3 ';
  return time?.replace(/^(\d+)-(\d+)-(\d+)T/, layout) ?? '';
}

/** Reads `2026-03-09 06:15` and `9.3. 6.15`. A time of day alone, `615` too, is the first such from `from` on. */
export function readTime(text: string, from: Time): Time | undefined {
  const typed = TYPED.exec(text)?.groups;
  if (!typed) return undefined;
  const [thisYear, thisMonth, today] = from.split(/[-T]/);
  const { year = typed.in ?? thisYear, month = typed.of ?? thisMonth, day = typed.date ?? today } = typed;
  const time = timeSchema.safeParse(
    `${year}-${two(month)}-${two(day)}T${two(typed.hour)}:${typed.minute}`,
  ).data;
  const hasDay = typed.day ?? typed.date;
  return time && !hasDay && time < from ? fromMinutes(toMinutes(time) + MINUTES_A_DAY) : time;
}

/** Half a day back: from there, a time of day is the one nearest to `time`. */
export const around = (time: Time): Time => fromMinutes(toMinutes(time) - MINUTES_A_DAY / 2);
