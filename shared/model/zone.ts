/**
 * The yard's wall clock beside the time that really passes. When clocks go forward an hour is skipped. When they go
 * back one comes twice, and its second turn bears its offset: `2026-10-25T02:30+01:00`.
 */
import { FixedOffsetZone, IANAZone, SystemZone } from 'luxon';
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

/** Looking up a zone is slow. Clocks change only at the turn of a quarter of an hour. */
const offsetsByQuarter = new Map<string, Map<number, number>>();

function offsetIn({ timeZone }: Zoned, instant: number): number {
  if (!timeZone) return Math.round(SystemZone.instance.offset(instant * MINUTE_MS));
  const offsets = offsetsByQuarter.get(timeZone) ?? new Map<number, number>();
  const quarter = Math.floor(instant / 15);
  const offset = offsets.get(quarter) ?? Math.round(IANAZone.create(timeZone).offset(instant * MINUTE_MS));
  offsetsByQuarter.set(timeZone, offsets.set(quarter, offset));
  return offset;
}

/** The minutes since 1970 in UTC. A time in a skipped hour is read as if the clocks had not yet changed. */
export function instantOf(time: Time, yard: Zoned): number {
  const wall = toMinutes(time);
  const written = offsetOf(time);
  if (written) return wall - FixedOffsetZone.parseSpecifier(`UTC${written}`).offset(0);
  const offsetAt = (minute: number): number => offsetIn(yard, minute);
  const [before, after] = [offsetAt(wall - DAY_MINUTES), offsetAt(wall + DAY_MINUTES)];
  const hasChanged =
    before !== after && offsetAt(wall - before) === after && offsetAt(wall - after) === after;
  return wall - (hasChanged ? after : before);
}

/** What the yard's clocks show at an instant. */
export function timeAt(instant: number, yard: Zoned): Time {
  const offset = offsetIn(yard, instant);
  const time = fromMinutes(instant + offset);
  return instantOf(time, yard) === Math.floor(instant)
    ? time
    : `${time}${FixedOffsetZone.instance(offset).formatOffset(0, 'short')}`;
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
