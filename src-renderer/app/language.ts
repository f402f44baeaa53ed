import type { Language, Text } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';
import { formatLength, formatMass } from '../../shared/model/units.ts';
import { desk } from './desk.svelte.ts';

export const language = (): Language =>
  desk.settings.language ?? (navigator.language.startsWith('de') ? 'de' : 'en');

export const say = (text: Text): string => text[language()];

/** A feature's words. Reading one gives it in the current language, and follows a change of language. */
export function translated<Words extends object>(en: Words, de: NoInfer<Words>): Words {
  return new Proxy(en, { get: (_, key) => Reflect.get({ en, de }[language()], key) });
}

export const sayLength = (metres: number, decimals?: 0 | 1): string =>
  formatLength(metres, desk.settings.lengthUnit, language(), decimals);

export const sayMass = (tonnes: number): string => formatMass(tonnes, language());

const dayFormat = { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' } as const;
const dayFormats = {
  en: new Intl.DateTimeFormat('en-GB', dayFormat),
  de: new Intl.DateTimeFormat('de', dayFormat),
};

export const sayDay = (time: Time): string => dayFormats[language()].format(Date.parse(`${time}Z`));

export const sayClock = (time: Time): string => time.slice(-5);

export const sayTime = (time: Time): string => `${sayDay(time)}, ${sayClock(time)}`;
