import { describe, expect, test } from 'vitest';
import { RESTRICTIONS } from '../../shared/model/car.ts';
import { movesOf } from '../../shared/model/task.ts';
import { cautionsOf } from '../../shared/orders/cautions.ts';
import { contextOfPlan, startsFrom } from '../../shared/orders/instructions.ts';
import { instructionAt } from '../../shared/orders/moves.ts';

const cut = (rail, ...cars) => ({ do: 'cut', rail, cars });
const visit = (kind, ...rails) => rails.map((rail) => ({ do: kind, rail }));
const planOf = (steps, rest = {}) => ({
  cars: ['W1', 'W2', '318053770018', 'W4'].map((id) => ({ id })),
  humpEnd: 'front',
  collectFrom: 'far-end',
  steps,
  ...rest,
});
const instructions = (plan, yard) =>
  movesOf(plan).map((_, at, moves) => instructionAt(moves, at, contextOfPlan(plan, yard)));
const told = (plan, language = 'en') => instructions(plan).map(({ text }) => text[language]);

describe('instructions', () => {
  const onePass = [cut('12', 1, 2, 3), cut('2', 4), ...visit('couple', '12', '2')];

  test('name the wagon to uncouple behind, but not where the hump is cleared', () => {
    expect(told(planOf(onePass)).slice(0, 2)).toEqual([
      'Uncouple behind 31 80 5377 001-8: 3 wagons to rail 12',
      'All that is left, up to W4: 1 wagon to rail 2',
    ]);
    expect(told(planOf(onePass), 'de')[0]).toBe('Hinter 31 80 5377 001-8 entkuppeln: 3 Wagen nach Gleis 12');
  });

  test('ask for no uncoupling where one arrival ends and another begins', () => {
    const cars = ['A', 'A', 'B'].map((train, index) => ({ id: `W${index + 1}`, train }));
    const steps = [cut('1', 1, 2), cut('1', 3), ...visit('pull', '1'), cut('1', 1, 2), cut('2', 3)];
    const lines = told(planOf(steps, { cars }));
    expect(lines[0]).toBe('The rest of train A, up to W2: 2 wagons to rail 1');
    expect(lines[3]).toBe('Uncouple behind W2: 2 wagons to rail 1');
  });

  test('say when an engine must take the cut', () => {
    const steps = [
      { ...cut('1', 1), handling: 'around-hump' },
      { ...cut('2', 2, 3, 4), handling: 'set-down' },
    ];
    expect(told(planOf(steps))).toEqual([
      'Uncouple behind W1: 1 wagon to rail 1, by engine, around the hump',
      'All that is left, up to W4: 3 wagons to rail 2, set down by engine',
    ]);
  });

  test('couple onto the wagon that is nearest to the engine', () => {
    expect(told(planOf(onePass)).slice(2)).toEqual([
      'Couple rail 12 from the far end, onto W1: 3 wagons, up to and including 31 80 5377 001-8',
      'Couple rail 2 from the far end, onto W4: 1 wagon',
    ]);
    expect(told(planOf(onePass, { collectFrom: 'hump-end' })).slice(2)).toEqual([
      'Couple rail 2 from the hump end, onto W4: 1 wagon',
      'Couple rail 12 from the hump end, onto 31 80 5377 001-8: 3 wagons, up to and including W1',
    ]);
  });

  test('send the engine back to the hump only after the last pull of a row', () => {
    const steps = [
      ...[cut('1', 1, 2), cut('2', 3, 4), ...visit('pull', '1', '2')],
      ...[cut('1', 1), cut('2', 2, 3, 4), ...visit('pull', '1')],
    ];
    expect(told(planOf(steps)).filter((line) => line.startsWith('Pull'))).toEqual([
      'Pull rail 2: 2 wagons, coupling onto W4, up to and including 31 80 5377 001-8, then on to the next rail',
      'Pull rail 1: 2 wagons, coupling onto W2, up to and including W1, then take all back to the hump',
      'Pull rail 1: 1 wagon, coupling onto W1, then back to the hump',
    ]);
  });

  test('never send a pull over the hump with a wagon that must not pass it', () => {
    const cars = [{ id: 'W1' }, { id: 'W2' }, { id: 'W3', restrictions: ['no-hump'] }];
    const steps = [
      ...[cut('1', 1, 2), cut('2', 3), ...visit('pull', '1', '2')],
      ...[cut('1', 1), cut('2', 2, 3), ...visit('pull', '1'), cut('2', 1), ...visit('pull', '2')],
      cut('1', 2, 3, 1),
    ];
    const pulls = told(planOf(steps, { cars })).filter((line) => line.startsWith('Pull'));
    expect(pulls.map((line) => line.split('then ')[1])).toEqual([
      'on to the next rail',
      'take all back around the hump, not over it',
      'back to the hump',
      'back around the hump, not over it',
    ]);
  });

  test('name the wagons to fetch from a rail that holds others too', () => {
    const plan = planOf(onePass);
    const yard = { rails: [{ name: '12', occupiedM: 80 }, { name: '2' }] };
    expect(instructions(plan, yard).map(({ cautions }) => cautions[0]?.en)).toEqual([
      undefined,
      undefined,
      'Other wagons stand on rail 12: take only W1 to 31 80 5377 001-8',
      undefined,
    ]);
    const shared = instructions({ ...plan, others: [{ rail: '2', cars: [{ id: 'X' }] }] });
    expect(shared[3].cautions[0].en).toBe('Other wagons stand on rail 2: take only W4');
  });
});

describe('cautions', () => {
  test('an ordinary car has none', () => {
    expect(cautionsOf({ id: 'W1', restrictions: [], dangerLabels: [], remark: ' ' })).toEqual([]);
  });

  test('the gravest comes first', () => {
    const car = { id: 'W1', remark: 'Door open', group: 'G', restrictions: ['care'], defective: true };
    const cautions = cautionsOf({ ...car, dangerLabels: ['3'], unNumbers: ['1203', 'UN 1202'] });
    expect(cautions.map(({ en }) => en)).toEqual([
      'Defective: not for the finished train',
      'Dangerous goods: label 3, UN 1203, UN 1202',
      'Shunt with care',
      'Group G stays coupled',
      'Door open',
    ]);
  });

  test.each(['en', 'de'])('each restriction has words of its own in %s', (language) => {
    const words = cautionsOf({ id: 'W1', restrictions: RESTRICTIONS }).map((text) => text[language]);
    expect(new Set(words).size).toBe(RESTRICTIONS.length);
  });
});

describe('the start', () => {
  test('names the end and the first wagon', () => {
    expect(startsFrom(planOf([])).en).toMatch(/front of the wagon list.*W1 comes first/);
    expect(startsFrom(planOf([], { humpEnd: 'rear' })).en).toMatch(/rear of the wagon list.*W1 comes first/);
  });

  test('of a resumed plan is the next wagon at the hump, if there is one', () => {
    expect(startsFrom(planOf([], { start: { hump: [4, 2] } })).en).toMatch(/W4 is next/);
    expect(startsFrom(planOf([], { start: { hump: [] } })).en).toMatch(/no wagon is at the hump/);
  });
});
