import { dateOf } from '../../shared/model/calendar.ts';
import type { Language, Text } from '../../shared/model/text.ts';
import { type Time, timeOfDay } from '../../shared/model/time.ts';
import { formatLength, formatMass, inUnits } from '../../shared/model/units.ts';
import { when } from '../../shared/orders/times.ts';
import { desk } from './desk.svelte.ts';
import { present } from './present.ts';

const OF_SYSTEM = navigator.language.startsWith('de') ? 'de' : 'en';

export const language = (): Language => desk.settings.language ?? OF_SYSTEM;

export const say = (text: Text): string => inUnits(text, language(), desk.settings);

/** A feature's words. Reading one gives it in the current language, and follows a change of language. */
export function translated<Words extends object>(en: Words, de: NoInfer<Words>): Words {
  return new Proxy(en, { get: (_, key) => Reflect.get({ en, de }[language()], key) });
}

export const sayLength = (metres: number, decimals?: 0 | 1): string =>
  formatLength(metres, desk.settings.lengthUnit, language(), decimals);

export const sayMass = (tonnes: number, decimals?: 0 | 1): string =>
  formatMass(tonnes, language(), desk.settings.massUnit, decimals);

const dayFormat = { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' } as const;
const dayFormats = {
  en: new Intl.DateTimeFormat('en-GB', dayFormat),
  de: new Intl.DateTimeFormat('de', dayFormat),
};

export const sayDay = (time: Time): string => dayFormats[language()].format(new Date(dateOf(time)));

/** With its day, unless that is today. */
export const sayClock = (time: Time): string => say(when(time, present()));

export const sayTime = (time: Time): string => `${sayDay(time)}, ${timeOfDay(time)}`;

export const sayDayOfYear = (time: Time): string => sayDay(time).replace(/ \d{4}$/, '');

/** A mark on an axis. Midnight is named by its day. */
export const sayMark = (mark: Time): string =>
  timeOfDay(mark) === '00:00' ? sayDayOfYear(mark) : timeOfDay(mark);
