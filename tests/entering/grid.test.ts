import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromClipboard, hasHeader, toClipboard } from '../../src-renderer/grid/clipboard.ts';
import { only, rowsOf, toggled } from '../../src-renderer/grid/selection.ts';
import { matching } from '../../src-renderer/grid/suggestions.ts';
import { moved } from '../../src-renderer/grid/table.ts';

test('copied cells paste back as they were, empty ones included', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aä1 ,;"\t\n'), maxLength: 4 });
  const cells = fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { minLength: 1 });
  await fc.assert(
    fc.property(cells, (copied) => {
      expect(fromClipboard(toClipboard(copied))).toEqual(copied);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test("a spreadsheet's gaps and stray quotation marks move no value to another row", () => {
  expect(fromClipboard('Linz\r\n\r\nMetz\r\n')).toEqual([['Linz'], [''], ['Metz']]);
  expect(fromClipboard('"Alte Halle\rMetz')).toEqual([['"Alte Halle'], ['Metz']]);
});

test('a header is words above numbers', () => {
  expect(hasHeader([['Rail'], ['12']])).toBe(true);
  expect(hasHeader([['11'], ['12']])).toBe(false);
  expect(hasHeader([['North'], ['South']])).toBe(false);
});

test('scattered rows each move past their neighbour', () => {
  expect(moved([...'abcde'], [0, 1, 3], 1).join('')).toBe('cabed');
  expect(moved([...'abcde'], [1, 3, 4], -1).join('')).toBe('badec');
});

test('a row is added to the selection and taken out again, but never the last', () => {
  const one = only({ row: 4, column: 1 });
  expect([...rowsOf(toggled(one, 1))]).toEqual([1, 4]);
  expect([...rowsOf(toggled(toggled(one, 1), 4))]).toEqual([1]);
  expect(toggled(one, 4)).toEqual(one);
});

test('suggestions need no accents, and those that begin with the text come first', () => {
  expect(matching(['Bad Zurzach', 'Linz', 'Zürich'], 'zur')).toEqual(['Zürich', 'Bad Zurzach']);
  expect(matching(['Basel', 'Basel SBB'], 'Basel')).toEqual(['Basel SBB']);
});
