import { expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { unknownStations } from '../../shared/rules/stations.ts';
import { expectedArrivals, withRunChanged } from '../../shared/shift/expected.ts';

const yard = yardSchema.parse({
  rails: [],
  holidays: ['2026-03-11'],
  blocks: [{ station: 'Wels', block: 'Linz' }],
  arrivalLines: [
    { name: '51 000', arrival: '23:30', onHolidays: false },
    { name: '51002', arrival: '04:00', days: [2] },
  ],
});
const threeDays = { from: '2026-03-09T12:00', until: '2026-03-12T12:00' };
const expected = (lists = [], arrivalLines = yard.arrivalLines) =>
  expectedArrivals(
    { ...yard, arrivalLines },
    threeDays,
    lists.map((list) => ({ name: '51000', addedAt: '2026-03-09T20:00', ...list })),
  ).map(({ name, arrival }) => `${name} ${arrival.slice(8)}`);

test('a line is expected on each of its days until the list for that day has come', () => {
  expect(expected()).toEqual(['51 000 09T23:30', '51002 10T04:00', '51 000 10T23:30']);
  const withoutFirst = ['51002 10T04:00', '51 000 10T23:30'];
  expect(expected([{ arrival: '2026-03-10T00:20' }])).toEqual(withoutFirst);
  expect(expected([{}])).toEqual(withoutFirst);
  expect(expected([{ arrival: '2026-03-10T19:00', due: '2026-03-09T23:30' }])).toEqual(withoutFirst);
  expect(expected([{ arrival: '2026-03-10T23:00' }])).toEqual(['51 000 09T23:30', '51002 10T04:00']);
});

test('one run can be late or cancelled, and the others stay', () => {
  const run = { line: '51 000', day: '2026-03-09' };
  const late = withRunChanged(yard, run, '2026-03-10T14:00');
  expect(expected([], late)).toEqual(['51002 10T04:00', '51 000 10T14:00', '51 000 10T23:30']);
  expect(expected([{ arrival: '2026-03-10T14:10' }], late)).toEqual(['51002 10T04:00', '51 000 10T23:30']);
  expect(expected([], withRunChanged(yard, run))).toEqual(['51002 10T04:00', '51 000 10T23:30']);
});

test('a station is unknown if no block and no departure has it', () => {
  const cars = ['wels', 'Graz', 'Enns', 'ENNS', undefined].map((destination) => ({ id: 'W', destination }));
  const timetable = [{ name: '52000', destinations: ['Linz', 'Graz'] }];
  expect(unknownStations(cars, yard, timetable)).toEqual([{ station: 'Enns', count: 2 }]);
  expect(unknownStations(cars, yard, [])).toEqual([]);
});
