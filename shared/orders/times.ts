import { dateOf } from '../model/calendar.ts';
import { inEachLanguage, type Text } from '../model/text.ts';
import { type Time, timeOfDay, toMinutes } from '../model/time.ts';

/** Further from today than this, a weekday would leave doubt about the week. */
const WEEKDAY_MINUTES = 3 * 24 * 60;

const formats = (options: Intl.DateTimeFormatOptions): Record<keyof Text, Intl.DateTimeFormat> => ({
  en: new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' }),
  de: new Intl.DateTimeFormat('de', { ...options, timeZone: 'UTC' }),
});
const WEEKDAY = formats({ weekday: 'short' });
const DATE = formats({ day: 'numeric', month: 'short' });

/** A time as briefly as it can be said without doubt: `06:15` today, else `Sat 06:15` or `9 Mar 06:15`. */
export function when(time: Time, present: Time): Text {
  const day = Math.abs(toMinutes(time) - toMinutes(present)) < WEEKDAY_MINUTES ? WEEKDAY : DATE;
  return inEachLanguage((language) =>
    dateOf(time) === dateOf(present)
      ? timeOfDay(time)
      : `${day[language].format(new Date(dateOf(time)))} ${timeOfDay(time)}`,
  );
}

/** `40 min`, `2 h 05 min`. Both languages use these signs. */
export function duration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return hours > 0 ? `${hours} h ${String(rest).padStart(2, '0')} min` : `${rest} min`;
}

/** "Rail 5 is closed from 23:50 to Sat 00:10." Without a rail it is the hump. */
export const closedFor = (rail: string | undefined, from: Text, until: Text): Text => ({
  en: `${rail ? `Rail ${rail}` : 'The hump'} is closed from ${from.en} to ${until.en}.`,
  de: `${rail ? `Gleis ${rail}` : 'Der Ablaufberg'} ist von ${from.de} bis ${until.de} gesperrt.`,
});
