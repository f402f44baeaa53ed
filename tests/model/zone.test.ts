import { expect, test } from 'vitest';
import { closedSpans, withTurnEnded } from '../../shared/model/closure.ts';
import { timeSchema } from '../../shared/model/time.ts';
import { after, instantOf, minutesBetween, timeAt, timeZoneSchema } from '../../shared/model/zone.ts';
import { when } from '../../shared/orders/times.ts';
import { spareMinutes } from '../../shared/shift/times.ts';
import { cars, dayOf, plan, rails } from '../day/support.ts';

const berlin = { timeZone: 'Europe/Berlin' };

test('the spring night lacks an hour, and the autumn night has one twice', () => {
  expect(after('2026-03-29T01:50', 20, berlin)).toBe('2026-03-29T03:10');
  expect(minutesBetween('2026-03-28T22:00', '2026-03-29T06:00', berlin)).toBe(7 * 60);
  expect([0, 60, 120].map((minutes) => after('2026-10-25T02:30', minutes, berlin))).toEqual([
    '2026-10-25T02:30',
    '2026-10-25T02:30+01:00',
    '2026-10-25T03:30',
  ]);
  expect(after('2026-03-29T02:30', 0, berlin)).toBe('2026-03-29T03:30');
});

test.each([
  ['Europe/Berlin', '2026-10-25T01:00Z'],
  ['Europe/Berlin', '2026-03-29T01:00Z'],
  ['America/Chicago', '2026-11-01T07:00Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
])('every minute in %s around %s has a time of its own', (timeZone, change) => {
  for (let minutes = -150; minutes <= 150; minutes++) {
    const instant = Date.parse(change) / 60_000 + minutes;
    expect(instantOf(timeSchema.parse(timeAt(instant, { timeZone })), { timeZone })).toBe(instant);
  }
});

test('a zone that does not exist is refused', () => {
  expect(timeZoneSchema.safeParse('Europe/Eastfield').success).toBe(false);
});

test('no work is planned for the hour that is skipped, and it does not count as time to spare', () => {
  const day = dayOf({
    start: '2026-03-29T00:00',
    yard: { ...berlin, rails: rails(2), times: { readyMinutes: 30, humpMinutes: 10, cutOffMinutes: 60 } },
    arrivals: [{ name: 'In', arrival: '2026-03-29T01:40', cars: cars('W', 'A A') }],
    departures: [
      { name: 'Early', departure: '2026-03-29T04:00', destinations: ['A'] },
      { name: 'Late', departure: '2026-03-29T06:00', destinations: ['A'] },
    ],
  });
  const { steps, departures } = plan(day);
  expect(steps[0].at).toBe('2026-03-29T03:10');
  expect(departures.map(({ cars }) => cars.length)).toEqual([0, 2]);
  expect(spareMinutes(day.yard, '2026-03-29T01:40', 2, '2026-03-29T03:00')).toBe(-20);
});

const nightly = {
  from: '2026-03-02T23:30',
  until: '2026-03-03T00:30',
  days: [1, 3],
  validUntil: '2026-03-16',
};
const march = { from: '2026-03-05T00:00', until: '2026-04-01T00:00' };

test('a closure recurs on its days until its last', () => {
  expect(closedSpans([nightly], march, berlin).map(({ from }) => from.slice(8))).toEqual([
    '04T23:30',
    '09T23:30',
    '11T23:30',
    '16T23:30',
  ]);
});

test('ending one turn of a closure leaves the others', () => {
  const [, turn] = closedSpans([nightly], march, berlin);
  const ends = (until: string) =>
    closedSpans(withTurnEnded([nightly], turn, until, berlin), march, berlin).map(({ until }) =>
      until.slice(8),
    );
  expect(ends('2026-03-09T23:45')).toEqual(['05T00:30', '09T23:45', '12T00:30', '17T00:30']);
  expect(ends('2026-03-09T20:00')).toEqual(['05T00:30', '12T00:30', '17T00:30']);
});

test('the planner keeps off the hump in a closure that recurs', () => {
  const day = dayOf({
    start: '2026-03-09T23:25',
    yard: { rails: rails(2), humpClosed: [nightly] },
    arrivals: [{ name: 'In', cars: cars('W', 'A') }],
  });
  expect(plan(day).steps[0].at).toBe('2026-03-10T00:30');
});

test('a time shows its day unless that is today', () => {
  const times = ['2026-10-24T22:00', '2026-10-25T02:30+01:00', '2026-11-09T06:15'];
  expect(times.map((time) => when(time, '2026-10-24T08:00').en)).toEqual([
    '22:00',
    'Sun 02:30B',
    '9 Nov 06:15',
  ]);
});
