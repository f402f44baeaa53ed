import { expect, test } from 'vitest';
import { daysAfter, runsOn } from '../../shared/model/calendar.ts';
import { departuresOf } from '../../shared/model/timetable.ts';

const HOLIDAYS = ['2026-04-03', '2026-04-06'];
const FORTNIGHT = Array.from({ length: 14 }, (_, day) => daysAfter('2026-03-30', day));

test.each([
  [{ days: [1, 5] }, '03-30 04-03 04-06 04-10'],
  [{ days: [1, 5], onHolidays: false }, '03-30 04-10'],
  [{ days: [7], onHolidays: true }, '04-03 04-05 04-06 04-12'],
  [{ days: [], onHolidays: true, validUntil: '2026-04-05' }, '04-03'],
  [{ validFrom: '2026-04-01', validUntil: '2026-04-03' }, '04-01 04-02 04-03'],
  [{ days: [1], notOn: ['2026-04-06'], alsoOn: ['2026-04-07'] }, '03-30 04-07'],
  [
    { days: [5], onHolidays: false, validUntil: '2026-04-04', alsoOn: ['2026-04-03', '2026-04-09'] },
    '04-03 04-09',
  ],
  [{ alsoOn: ['2026-04-07'], cancelled: true }, ''],
])('%j runs on %s', (line, dates) => {
  const running = FORTNIGHT.filter((date) => runsOn(line, date, HOLIDAYS));
  expect(running.map((date) => date.slice(5)).join(' ')).toBe(dates);
});

test('runs keep to the calendar, and carry none of it', () => {
  const lines = [
    { name: '1', departure: '06:00', destinations: [], days: [4, 5], onHolidays: false },
    { name: '2', departure: '2026-04-02T07:00', destinations: [], cancelled: true },
    { name: '3', departure: '2026-04-02T08:00', destinations: [], days: [1] },
  ];
  expect(departuresOf(lines, '2026-04-01T00:00', '2026-04-05T00:00', HOLIDAYS)).toEqual([
    { name: '1/02', departure: '2026-04-02T06:00', destinations: [] },
    { name: '3', departure: '2026-04-02T08:00', destinations: [] },
  ]);
});
