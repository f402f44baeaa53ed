import { expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { instructionAt } from '../../shared/orders/moves.ts';
import { contextOfShift } from '../../shared/orders/shift.ts';

function told(moves, yard = {}, extras = {}) {
  const cars = Object.fromEntries([11, 12, 13, 14].map((car) => [car, { id: `W${car}`, ...extras[car] }]));
  const context = contextOfShift({ yard: yardSchema.parse({ rails: [], ...yard }), now: { cars, rows: [] } });
  return moves.map((_, at) => instructionAt(moves, at, context));
}
const lines = (instructions) => instructions.map(({ text }) => text.en);
const move = (kind, rail, ...cars) => ({ do: kind, rail, cars });

test('a day names the train, and both ends of what is fetched', () => {
  const moves = [
    { do: 'hump', train: '51000', cars: [13, 12, 11] },
    move('cut', '1', 13, 12),
    move('cut', '2', 11),
    { ...move('couple', '1', 14, 13), train: '52000' },
  ];
  expect(lines(told(moves))).toEqual([
    'Take train 51000 to the hump: 3 wagons, W13 comes first',
    'Uncouple behind W12: 2 wagons to rail 1',
    'All that is left, up to W11: 1 wagon to rail 2',
    'Couple rail 1 from the far end, onto W14: 2 wagons, up to and including W13',
  ]);
  expect(told(moves).map(({ keyCar }) => keyCar)).toEqual([13, 12, 11, 14]);
});

test('in a flat yard the engine may keep wagons while it pulls, and there is no hump', () => {
  const moves = [
    ...[move('pull', '1', 11, 12), move('cut', '2', 11), move('pull', '3', 13)],
    ...[move('cut', '2', 13, 12), move('pull', '3', 14), move('cut', '2', 14)],
  ];
  expect(lines(told(moves, { kind: 'flat' }))).toEqual([
    'Pull rail 1: 2 wagons, coupling onto W12, up to and including W11',
    'Uncouple behind W11: 1 wagon to rail 2',
    'Pull rail 3: 1 wagon, coupling onto W13',
    'All that is left, up to W12: 2 wagons to rail 2',
    'Pull rail 3: 1 wagon, coupling onto W14',
    'All that is left, up to W14: 1 wagon to rail 2',
  ]);
});

test('a move has each caution once, with its wagons', () => {
  const extras = { 11: { held: true }, 12: { defective: true, held: true } };
  const [{ cautions }] = told(
    [move('pull', '1', 11, 12)],
    { rails: [{ name: '1', occupiedM: 9, closed: true }] },
    extras,
  );
  expect(cautions.map(({ en }) => en)).toEqual([
    'Rail 1 is closed: enter it only to fetch these wagons',
    'Other wagons stand on rail 1: take only W11 to W12',
    'Held back: leaves with no train (W11, W12)',
    'Defective: not for the finished train (W12)',
  ]);
});

test('an order says when the wagons that stay are to be drawn up', () => {
  const couple = { ...move('couple', '1', 11, 12), train: '52000' };
  const [plain, drawing] = told([couple, { ...couple, drawUp: true }]);
  expect(plain.text.en).not.toContain('Draw up');
  expect(drawing.text.en).toBe(`${plain.text.en}. Draw up the wagons that stay to the far end`);
  expect(drawing.text.de).toContain('Die bleibenden Wagen bis zum Gleisende vorziehen');
});
