import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { swatchesOf } from '../../shared/model/destinations.ts';
import { nameKey } from '../../shared/model/text.ts';

const swatches = (names) => names.map(swatchesOf(names));

test('codes come from the names', () => {
  const names = ['Hannover', 'Hamburg', 'Bad Bentheim', 'A', 'Track 12'];
  expect(swatches(names).map(({ code }) => code)).toEqual(['Ha', 'Hm', 'BB', 'A', '12']);
});

test('a code has no small L, which reads as a capital I', () => {
  expect(swatches(['Hamburg', 'Halle', 'Sliven']).map(({ code }) => code)).toEqual(['Ha', 'HL', 'SL']);
});

test("a yard's own code is taken, and goes to no other destination", () => {
  const names = ['Hamburg', 'Halle', 'Nürnberg'];
  const given = [
    { destination: 'HALLE', code: 'HA' },
    { destination: 'Nürnberg', code: 'NNR' },
    { destination: 'Hamburg', code: 'nnr' },
  ];
  expect(names.map(swatchesOf(names, undefined, given)).map(({ code }) => code)).toEqual(['Hm', 'HA', 'NNR']);
});

test('30 destinations get 30 colours', () => {
  const names = Array.from({ length: 30 }, (_, index) => `Station ${index}`);
  expect(new Set(swatches(names).map(({ fill }) => fill)).size).toBe(30);
});

test('another spelling, or a station of the block, has the same swatch', () => {
  const swatchOf = swatchesOf(['Köln', 'Basel'], (station) => (station === 'Aarau' ? 'Basel' : station));
  expect([swatchOf('BASEL'), swatchOf('Aarau')]).toEqual([swatchOf('Basel'), swatchOf('Basel')]);
  expect([swatchOf('Basel'), swatchOf('Wien'), swatchOf(undefined)].map(({ code }) => code)).toEqual([
    'Ba',
    '?',
    '?',
  ]);
});

test('no two destinations share a code, and a new one changes none', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'aAb1 -ß'), minLength: 1, maxLength: 5 })
    .filter((text) => nameKey(text) !== '');
  await fc.assert(
    fc.property(fc.uniqueArray(name, { selector: nameKey, maxLength: 80, size: 'max' }), (names) => {
      const all = swatches(names);
      expect(new Set(all.map(({ code }) => code.toUpperCase())).size).toBe(names.length);
      expect(all.filter(({ code }) => code === '' || code === '?')).toEqual([]);
      expect(swatches(names.slice(0, -1))).toEqual(all.slice(0, -1));
    }),
    { seed: 6 },
  );
});
