import { expect, test } from 'vitest';
import { heeded, withNews } from '../../shared/model/cautions.ts';
import { hasUnsureLabel, shownLabels } from '../../shared/model/danger.ts';

test.each([
  [{ dangerLabels: ['15'] }, { restrictions: ['set-down'] }],
  [{ dangerLabels: ['2.1 (+13)'] }, { restrictions: ['care'] }],
  [{ unNumbers: ['0072'] }, { restrictions: ['set-down'] }],
  [{ remark: 'UN 1965' }, { restrictions: ['care'] }],
  [{ remark: 'do not hump' }, { restrictions: ['no-hump'] }],
  [{ remark: 'bad order' }, { defective: true }],
  [{ remark: 'class 3' }, { dangerLabels: ['3'] }],
  [{ remark: 'do not hump (ruled out); fragile' }, { restrictions: ['care'] }],
  [{ remark: 'hold for customs', held: false }, {}],
  [{ remark: 'green door' }, {}],
])('%j binds as %j', (facts, binding) => {
  const car = heeded({ id: 'A', ...facts });
  expect(car).toEqual({ id: 'A', ...facts, ...binding });
  expect(heeded(car)).toEqual(car);
});

test('labels 13 and 15 are shown where they follow from the UN number', () => {
  expect([shownLabels({ unNumbers: ['0072'] }), shownLabels({ unNumbers: ['1965'] })]).toEqual([
    ['1', '15'],
    ['2.1', '13'],
  ]);
});

test.each([
  [['8'], ['1830', '3394'], true],
  [['3'], ['1203', '3394'], true],
  [['6.1'], ['1595'], true],
  [['Class 3'], ['3286'], true],
  [['3', '4.2'], ['1203', '3394'], false],
  [['6.1', '8'], ['1595'], false],
])('labels %j for UN %j leave one unknown: %s', (dangerLabels, unNumbers, isUnsure) => {
  expect(hasUnsureLabel({ dangerLabels, unNumbers })).toBe(isUnsure);
});

test('a lone label is taken as it is once the placards are checked', () => {
  expect(hasUnsureLabel({ dangerLabels: ['8'], unNumbers: ['1719'], remark: 'Placards checked' })).toBe(
    false,
  );
});

test('a class does not hide the second label of a known number', () => {
  expect(shownLabels({ dangerLabels: ['6.1'], unNumbers: ['1092'] })).toEqual(['6.1', '3']);
});

test('a newer list adds to the cautions, and replaces only harmless words', () => {
  const known = { id: 'A', restrictions: ['no-hump'], remark: 'rear only', lengthM: 10 };
  expect(withNews(known, { id: 'A', restrictions: ['care'], remark: 'wet', lengthM: 12 })).toEqual({
    id: 'A',
    restrictions: ['no-hump', 'care'],
    remark: 'rear only; wet',
    lengthM: 12,
  });
  expect(withNews({ id: 'A', remark: 'dry' }, { id: 'A', remark: 'wet' }).remark).toBe('wet');
});
