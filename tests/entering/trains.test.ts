import { expect, test } from 'vitest';
import { LANGUAGES } from '../../shared/model/text.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { filledIn, inOneSpelling, slipsIn } from '../../src-renderer/editor/cars.ts';
import { kindOf, orderOf, placesOf } from '../../src-renderer/editor/order.ts';
import { doneBy, expectedAt, readTime, showTime } from '../../src-renderer/editor/times.ts';

const carsFor = (...destinations: string[]) =>
  destinations.map((destination, index) => ({ id: `W${index + 1}`, destination }));

test('a typed destination takes the spelling that the train has, unless all its cars are retyped', () => {
  const before = carsFor('Linz', 'zürich');
  const [retyped, corrected] = carsFor('ZÜRICH', 'Zürich');
  expect(inOneSpelling([retyped, before[1]], before)).toEqual(carsFor('zürich', 'zürich'));
  expect(inOneSpelling([before[0], corrected], before)).toEqual(carsFor('Linz', 'Zürich'));
});

test('of two near spellings, the rarer is the slip', () => {
  expect([...slipsIn(carsFor('Hamburk', 'Hamburg', 'Hamburg'))]).toEqual([['Hamburk', 'Hamburg']]);
});

test('a list fills in only where all its cars are in the train', () => {
  const cars = [{ id: 'ATSF 1', lengthM: 15 }, { id: 'ATSF 2' }];
  const listed = { id: 'atsf1', destination: 'Topeka' };
  expect(filledIn(cars, [listed])).toEqual([{ ...cars[0], destination: 'Topeka' }, cars[1]]);
  expect(filledIn(cars, [listed, { id: 'ATSF 3' }])).toBeUndefined();
});

test('an order is shown by blocks, and keeps a destination that has no car today', () => {
  const yard = yardSchema.parse({ rails: [], blocks: [{ station: 'Wels', block: 'Linz' }] });
  const order = { front: ['Graz'], rear: ['Wels'] };
  const places = placesOf({ name: 'T', cars: carsFor('Linz', 'Metz', 'Wels'), order }, yard);
  expect(places).toEqual([
    { destination: 'Graz', cars: 0, pin: 'atFront' },
    { destination: 'Metz', cars: 1, pin: 'anywhere' },
    { destination: 'Linz', cars: 2, pin: 'atRear' },
  ]);
  expect(kindOf(places)).toBe('pinned');
  expect(orderOf(places)).toEqual({ front: ['Graz'], rear: ['Linz'] });
});

test.each([
  ['0:15', '2026-03-10T00:15'],
  ['2310', '2026-03-09T23:10'],
  ['22.05', '2026-03-09T22:05'],
  ['1.2.2026 6:15', '2026-02-01T06:15'],
  ['01/02/2026 6:15', undefined],
  ['1.2.2026', undefined],
])('%s, typed late on 9 March, is %s', (text, time) => {
  expect(readTime(text, expectedAt('2026-03-09T23:40'))).toBe(time);
});

test('a time of day lies ahead for what is to come, and behind for what has happened', () => {
  expect(readTime('22:00', expectedAt('2026-03-09T08:00'))).toBe('2026-03-09T22:00');
  expect(readTime('14:00', expectedAt('2026-03-09T01:00'))).toBe('2026-03-09T14:00');
  expect(readTime('20:00', doneBy('2026-03-09T07:00'))).toBe('2026-03-08T20:00');
  expect(readTime('07:00', doneBy('2026-03-09T07:00'))).toBe('2026-03-09T07:00');
});

test.each(LANGUAGES)('a time reads back as it is shown in %s', (language) => {
  expect(readTime(showTime('2026-02-01T06:05', language), '2030-01-01T00:00')).toBe('2026-02-01T06:05');
});
