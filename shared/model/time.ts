import { z } from 'zod';

/**
 * The yard's wall clock, `2026-03-09T06:15`. Such times sort as text, but for the hour that comes twice when clocks go
 * back. `zone.ts` knows of that hour, and of how much time really lies between two times.
 */
export const timeSchema = z.iso.datetime({ local: true, offset: true, precision: -1 }).regex(/\d$/);
export type Time = z.infer<typeof timeSchema>;

/** The time for which a plan keeps its rails. `until` is the first free minute. */
export interface Hold {
  from: Time;
  until: Time;
}

const MINUTE_MS = 60_000;
const WALL_LENGTH = 'yyyy-mm-ddThh:mm'.length;

export const DAY_MINUTES = 24 * 60;

/** A time of day that is typed for something to come may lie so long before the time that was expected. */
export const EARLY_MINUTES = 6 * 60;

export const offsetOf = (time: Time): string => time.slice(WALL_LENGTH);

/** `06:15`. Railways call the second turn of a repeated hour B. */
export const timeOfDay = (time: Time): string =>
  `${time.slice('yyyy-mm-ddT'.length, WALL_LENGTH)}${offsetOf(time) && 'B'}`;

// These count on the clock's face, where no hour is skipped or repeated.
export const toMinutes = (time: Time): number => Date.parse(`${time.slice(0, WALL_LENGTH)}Z`) / MINUTE_MS;
export const fromMinutes = (minutes: number): Time =>
  new Date(minutes * MINUTE_MS).toISOString().slice(0, WALL_LENGTH);

export const later = (time: Time, minutes: number): Time => fromMinutes(toMinutes(time) + minutes);

/** The one rule that gives a time of day its day: it is the first such time from `earliest` on. */
export function firstFrom(earliest: Time, minuteOfDay: number): Time {
  const wait = (minuteOfDay - toMinutes(earliest)) % DAY_MINUTES;
  return later(earliest, (wait + DAY_MINUTES) % DAY_MINUTES);
}

/** Tells the present moment. The service is handed one, and tests hand it their own. */
export type ReadClock = () => Date;
export const systemClock: ReadClock = () => new Date();

/** What this computer's clock shows at a moment. */
export const wallClock = (moment: Date): Time =>
  fromMinutes(Math.floor(moment.getTime() / MINUTE_MS) - moment.getTimezoneOffset());

/** A plan without a hold keeps its rails at all times. */
export const overlap = (a: Hold | undefined, b: Hold | undefined): boolean =>
  !a || !b || (a.from < b.until && b.from < a.until);
