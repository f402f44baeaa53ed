import { expect, test } from 'vitest';
import { formatCarId, uicCheckDigit } from '../../shared/model/car.ts';

test.each(['218124712173', '338078360926', '318053770018'])('%s ends in its check digit', (id) => {
  expect(uicCheckDigit(id)).toBe(Number(id.at(-1)));
});

test('only UIC numbers are grouped', () => {
  expect(formatCarId('318053770018')).toBe('31 80 5377 001-8');
  expect(formatCarId('UP 004411')).toBe('UP 004411');
});
