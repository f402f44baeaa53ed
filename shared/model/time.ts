import { z } from 'zod';

/** The yard's wall clock, `2026-03-09T06:15`. Such times sort as text. */
export const timeSchema = z.iso.datetime({ local: true, precision: -1 }).length(16);
export type Time = z.infer<typeof timeSchema>;

/** The time for which a plan keeps its rails. `until` is the first free minute. */
export interface Hold {
  from: Time;
  until: Time;
}

const MINUTE_MS = 60_000;

// Wall-clock times are reckoned as UTC, where no hour is skipped or repeated.
export const toMinutes = (time: Time): number => Date.parse(`${time}Z`) / MINUTE_MS;
export const fromMinutes = (minutes: number): Time =>
  new Date(minutes * MINUTE_MS).toISOString().slice(0, 16);

export const later = (time: Time, minutes: number): Time => fromMinutes(toMinutes(time) + minutes);

/** Tells the present moment. The service is handed one, and tests hand it their own. */
export type ReadClock = () => Date;
export const systemClock: ReadClock = () => new Date();

/** What this computer's clock shows at a moment. */
export const wallClock = (moment: Date): Time =>
  fromMinutes(Math.floor(moment.getTime() / MINUTE_MS) - moment.getTimezoneOffset());

/** A plan without a hold keeps its rails at all times. */
export const overlap = (a: Hold | undefined, b: Hold | undefined): boolean =>
  !a || !b || (a.from < b.until && b.from < a.until);
