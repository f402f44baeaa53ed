import { describe, expect, test } from 'vitest';
import { GERMAN_BRAKE_RULES } from '../../shared/model/brakes.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { breachesOf, doubtsAbout } from '../../shared/rules/breaches.ts';
import { brakesOf, lowestKmh, misplacedUnbraked } from '../../shared/rules/brakes.ts';

const yardWith = (brakes?) => yardSchema.parse({ rails: [], brakes });
const cars = (count, facts = {}) =>
  Array.from({ length: count }, (_, index) => ({
    id: `W${index}`,
    lengthM: 20,
    grossT: 60,
    brakedT: 50,
    ...facts,
  }));
const ENGINE = { name: '1', destinations: [], engineT: 80, engineBrakedT: 100 };
const percentOf = (train, rules?, departure = {}) =>
  brakesOf(train, { ...ENGINE, ...departure }, yardWith(rules)).percent;

describe('without rules', () => {
  test('the engine counts in both sums, and the decimals are cut off', () => {
    // 600 t / 680 t = 88.2; 350 t / 380 t = 92.1; 200 t / 201 t = 99.5
    expect(percentOf(cars(10))).toBe(88);
    expect(percentOf(cars(5))).toBe(92);
    expect(percentOf(cars(2, { grossT: 60.5 }))).toBe(99);
  });

  test('a whole percentage is not lost to rounding', () => {
    const engine = { engineT: 0, engineBrakedT: 0 };
    expect(percentOf(cars(3, { grossT: 20.1, brakedT: 14.07 }), undefined, engine)).toBe(70);
    expect(percentOf(cars(1, { grossT: 100, brakedT: 57 }), undefined, engine)).toBe(57);
  });

  test('a brake that is off adds mass and no braked weight, known or not', () => {
    // 500 t / 680 t
    expect(percentOf([...cars(8), ...cars(2, { brake: 'off' })])).toBe(73);
    expect(percentOf([...cars(8), ...cars(2, { brake: 'off', brakedT: undefined })])).toBe(73);
  });

  test('an unknown mass or braked weight gives no percentage', () => {
    expect(percentOf([...cars(3), ...cars(1, { grossT: undefined })])).toBeUndefined();
    expect(percentOf([...cars(3), ...cars(1, { brakedT: undefined })])).toBeUndefined();
    expect(percentOf(cars(3), undefined, { engineT: undefined })).toBeUndefined();
    expect(percentOf(cars(3), undefined, { engineBrakedT: undefined })).toBeUndefined();
  });

  test('what is missing is reckoned from what the route needs', () => {
    const missing = (minBrakePercent) =>
      brakesOf(cars(10), { ...ENGINE, minBrakePercent }, yardWith()).missingPercent;
    expect([undefined, 65, 88, 89, 95].map(missing)).toEqual([undefined, 0, 0, 1, 7]);
  });
});

const { longTrains } = GERMAN_BRAKE_RULES;
const mixed = [...cars(6, { brake: 'P' }), ...cars(4, { brake: 'G' })];

test.each([
  // (100 + 300 + 150) / 680, and with 160 for 150
  ['G counts less by 25%', mixed, { gLessPercent: 25 }, 88, 80],
  ['G counts less by 20%', mixed, { gLessPercent: 20 }, 88, 82],
  // 1350 / 1580
  ['500 m is not yet long', cars(25), { longTrains }, 85, 85],
  // (100 + 1235) / 1640
  ['over 500 m', cars(26), { longTrains }, 85, 81],
  // (100 + 1395) / 1940
  ['over 600 m', cars(31), { longTrains }, 85, 77],
  // 600 / 880
  [
    '800 t leave the engine in P',
    cars(10, { grossT: 80 }),
    { gLessPercent: 25, engineInGOverT: 800 },
    68,
    68,
  ],
  // (75 + 700) / 920
  ['over 800 t the engine is in G', cars(14), { gLessPercent: 25, engineInGOverT: 800 }, 86, 84],
  // (75 + 187.5 + 800) / 1340
  ['over 1200 t five wagons are too', cars(21), { gLessPercent: 25, fiveInGOverT: 1200 }, 85, 79],
  // (75 + 0.9 × (187.5 + 1300)) / 1940
  ['all at once', cars(31), GERMAN_BRAKE_RULES, 85, 72],
])('%s', (_, train, rules, off, on) => {
  expect([percentOf(train), percentOf(train, rules)]).toEqual([off, on]);
  expect(percentOf(train, rules, { brake: 'G' })).toBe(off);
});

test('unbraked wagons stand neither at the ends nor many in a row, where the yard says so', () => {
  const train = [...'o-ooo-oooo-0'].map((mark) => ({
    id: mark,
    ...{ o: { brake: 'off' as const }, 0: { brakedT: 0 } }[mark],
  }));
  expect(misplacedUnbraked(train, yardWith())).toEqual({ atEnds: [], inRow: [] });
  expect(misplacedUnbraked(train, yardWith({ endsBraked: true }))).toEqual({ atEnds: [0, 11], inRow: [] });
  expect(misplacedUnbraked(train, yardWith({ maxUnbrakedInRow: 3 }))).toEqual({
    atEnds: [],
    inRow: [6, 7, 8, 9],
  });
});

test('the slowest wagon sets the speed', () => {
  expect(lowestKmh([...cars(2, { maxKmh: 120 }), ...cars(1), ...cars(1, { maxKmh: 90 })])).toBe(90);
  expect(lowestKmh(cars(2))).toBeUndefined();
});

describe('the check of a train', () => {
  const train = (all, departure = {}, rules?) => ({
    cars: all.map((_, index) => index + 1),
    carOf: (car) => ({ ...all[car - 1], id: `W${car}`, destination: 'Ulm' }),
    yard: yardWith(rules),
    departure: { ...ENGINE, destinations: ['Ulm'], ...departure },
  });
  const found = (...args: Parameters<typeof train>) =>
    breachesOf(train(...args)).map(({ rule, cars }) => [rule, ...cars]);
  const withTwoOff = [...cars(4), ...cars(1, { brake: 'off', grossT: 30 }), ...cars(1, { brake: 'off' })];

  test('too few brakes name the wagons without which there are enough', () => {
    // 300 t of 410 t, of 350 t without the heavier, and of 320 t without both
    expect(found(withTwoOff, { minBrakePercent: 73 })).toEqual([]);
    expect(found(withTwoOff, { minBrakePercent: 74 })).toEqual([['brakes', 6]]);
    expect(found(withTwoOff, { minBrakePercent: 86 })).toEqual([['brakes', 6, 5]]);
    expect(found(withTwoOff, { minBrakePercent: 130 })).toEqual([['brakes']]);
  });

  test('what is unknown is a doubt that names the wagon', () => {
    const unknown = train([...cars(2), ...cars(1, { brakedT: undefined })], { minBrakePercent: 60 });
    expect(breachesOf(unknown)).toEqual([]);
    expect(doubtsAbout(unknown).map(({ en }) => en)).toEqual([
      'No brake percentage: the braked weight of wagon W3 is unknown.',
    ]);
  });

  test('unbraked wagons and axles', () => {
    expect(found(withTwoOff, {}, { endsBraked: true, maxUnbrakedInRow: 1 })).toEqual([
      ['unbraked', 6],
      ['unbraked', 5, 6],
    ]);
    expect(found(cars(3, { axles: 6 }), { maxAxles: 18 })).toEqual([]);
    expect(found(cars(3, { axles: 6 }), { maxAxles: 17 })).toEqual([['axles']]);
  });
});
