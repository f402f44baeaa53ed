import { expect, test } from 'vitest';
import { fromMinutes, timeSchema, toMinutes, wallClock } from '../../shared/model/time.ts';

test('a time is a real minute with no zone', () => {
  const times = ['2026-03-09T06:15', '2026-03-09T06:15Z', '2026-03-09T06:15:00', '2026-02-30T06:15'];
  expect(times.map((time) => timeSchema.safeParse(time).success)).toEqual([true, false, false, false]);
});

test('minutes add up across midnight', () => {
  expect(fromMinutes(toMinutes('2026-12-31T23:30') + 45)).toBe('2027-01-01T00:15');
});

test('the wall clock is the local one', () => {
  expect(wallClock(new Date(2026, 6, 1, 6, 15, 59))).toBe('2026-07-01T06:15');
});
