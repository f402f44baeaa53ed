import { expect, test } from 'vitest';
import { changedFacts, isMovedOtherwise, isPlannedOtherwise } from '../../shared/model/car-facts.ts';

const car = { id: 'A', destination: 'Ulm' };

test('a UN number changes a plan whether it stands in its field or in the remark', () => {
  expect(isMovedOtherwise(car, { ...car, unNumbers: ['1203'] })).toBe(true);
  expect(isMovedOtherwise(car, { ...car, remark: 'UN 1203' })).toBe(true);
});

test('another way of saying the same changes no plan', () => {
  const same = { ...car, destination: 'ULM', held: false, restrictions: [], remark: 'green door' };
  expect(isPlannedOtherwise(car, same)).toBe(false);
  expect(changedFacts(car, same, ['paper'])).toEqual(['remark']);
});

test('the mass bears only on a plan with departures', () => {
  expect(isMovedOtherwise(car, { ...car, grossT: 80 })).toBe(false);
  expect(isPlannedOtherwise(car, { ...car, grossT: 80 })).toBe(true);
});
