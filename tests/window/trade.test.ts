import { expect, test } from 'vitest';
import { gainsNothing, tellingNotes } from '../../src-renderer/plan/trade.ts';

const note = (en, broken?) => ({ text: { en }, broken });
const plan = (railsUsed, cuts, ...notes) => ({ railsUsed, cuts, pulls: 0, notes });

test('a further rail gains something if it saves a cut or keeps a rule', () => {
  expect(gainsNothing(plan(4, 9), plan(3, 9))).toBe(true);
  expect(gainsNothing(plan(4, 8), plan(3, 9))).toBe(false);
  expect(gainsNothing(plan(4, 9), plan(3, 9, note('Too close', 'separation')))).toBe(false);
});

test('a comparison leaves out the notes that all plans share, but never a rule that is not kept', () => {
  const [care, close, occupied] = [note('Care'), note('Too close', 'separation'), note('Rail 4')];
  const plans = [plan(3, 9, care, close), plan(4, 8, care, close, occupied)];
  expect(plans.map((one) => tellingNotes(one, plans))).toEqual([[close], [close, occupied]]);
});
