import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { swatchesOf } from '../../src-renderer/drawing/swatches.ts';

const swatches = (names) => names.map(swatchesOf(names.map((destination) => ({ destination }))));

test('codes come from the names', () => {
  const names = ['Basel', 'Bad Bentheim', 'Bamberg', 'Ba', 'A', 'Track 12'];
  expect(swatches(names).map(({ code }) => code)).toEqual(['Bs', 'BB', 'Bm', 'Ba', 'A', '12']);
});

test('30 destinations get 30 colours', () => {
  const names = Array.from({ length: 30 }, (_, index) => `Station ${index}`);
  expect(new Set(swatches(names).map(({ fill }) => fill)).size).toBe(30);
});

test('no two destinations share a code, however alike they are', async () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'A', 'b', '1', ' ', '-', 'ß'),
    minLength: 1,
    maxLength: 5,
  });
  await fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 80, size: 'max' }), (names) => {
      const codes = swatches(names).map(({ code }) => code.toUpperCase());
      expect(new Set(codes).size).toBe(names.length);
      expect(codes.filter((code) => code === '')).toEqual([]);
    }),
    { seed: 6 },
  );
});
