/**
 * The yard's wall clock beside the time that really passes. When clocks go forward an hour is skipped. When they go
 * back one comes twice, and its second turn bears its offset: `2026-10-25T02:30+01:00`.
 */
import { DateTime, FixedOffsetZone, IANAZone, SystemZone, type Zone } from 'luxon';
import { z } from 'zod';
import { DAY_MINUTES, fromMinutes, offsetOf, type Time, toMinutes } from './time.ts';

const MINUTE_MS = 60_000;

/** A name from the time zone database, such as `Europe/Berlin`. */
export const timeZoneSchema = z
  .string()
  .max(100)
  .refine((name) => IANAZone.isValidZone(name), 'Expected a time zone such as Europe/Berlin');

/** A yard that names no zone has that of the computer. */
export interface Zoned {
  timeZone?: string;
}

export const computerZone = (): string => SystemZone.instance.name;

const zoneOf = ({ timeZone }: Zoned): Zone => (timeZone ? IANAZone.create(timeZone) : SystemZone.instance);

/** The minutes since 1970 in UTC. A time in a skipped hour is read as if the clocks had not yet changed. */
export function instantOf(time: Time, yard: Zoned): number {
  const wall = toMinutes(time);
  const written = offsetOf(time);
  if (written) return wall - FixedOffsetZone.parseSpecifier(`UTC${written}`).offset(0);
  const zone = zoneOf(yard);
  const offsetAt = (minute: number): number => Math.round(zone.offset(minute * MINUTE_MS));
  const [before, after] = [offsetAt(wall - DAY_MINUTES), offsetAt(wall + DAY_MINUTES)];
  const hasChanged =
    before !== after && offsetAt(wall - before) === after && offsetAt(wall - after) === after;
  return wall - (hasChanged ? after : before);
}

/** What the yard's clocks show at an instant. */
export function timeAt(instant: number, yard: Zoned): Time {
  const moment = DateTime.fromMillis(instant * MINUTE_MS, { zone: zoneOf(yard) });
  const time = fromMinutes(instant + Math.round(moment.offset));
  return instantOf(time, yard) === Math.floor(instant) ? time : `${time}${moment.toFormat('ZZ')}`;
}

export const timeOfMoment = (moment: Date, yard: Zoned): Time =>
  timeAt(Math.floor(moment.getTime() / MINUTE_MS), yard);

/** The time when so many minutes have passed. For the same time of day on another day, there is `later`. */
export const after = (time: Time, minutes: number, yard: Zoned): Time =>
  timeAt(instantOf(time, yard) + minutes, yard);

export const minutesBetween = (from: Time, until: Time, yard: Zoned): number =>
  instantOf(until, yard) - instantOf(from, yard);

/** For sorting. It differs from the order of the text only in the hour that comes twice. */
export const byTime =
  (yard: Zoned) =>
  (a: Time, b: Time): number =>
    minutesBetween(b, a, yard);
