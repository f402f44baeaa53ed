import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { railsOf } from '../../shared/model/plan.ts';
import { movesOf, standingAfter, startRowsOf } from '../../shared/model/task.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import { takeIn } from '../../shared/planner/intake.ts';
import { firstObstacle } from '../../shared/standing/obstacles.ts';
import { onRail, Standing } from '../../shared/standing/standing.ts';
import { fewestPulls } from './exhaustive.ts';
import {
  anyTrain,
  blockNames,
  notesOf,
  outcomeOf,
  outcomesFor,
  planFor,
  seeded,
  trainOf,
  yardOf,
} from './support.ts';

const stranger = (id, fields = {}) => ({ id, destination: 'Z', lengthM: 20, ...fields });
const stepsOf = (plan, kind) => plan.steps.filter((step) => step.do === kind);
const railsIn = (plan, kind) => stepsOf(plan, kind).map(({ rail }) => rail);
const humpEnd = { collectFrom: 'hump-end' };

/** `rows` has each rail's cars from the far end: own ones by number, others as cars. The rest are at the hump. */
function restOf(train, yard, rows, outbound = []) {
  const { cars } = takeIn({ trains: [train] }, yard);
  const rails = Object.entries(rows).map(([rail, row]) => ({ rail, cars: row.filter(Number.isInteger) }));
  const placed = [...rails.flatMap((rail) => rail.cars), ...outbound];
  const hump = cars.map((_, i) => i + 1).filter((car) => !placed.includes(car));
  const standing = Object.entries(rows).map(([rail, row]) => ({
    rail,
    cars: row.map((car) => cars[car - 1] ?? car),
  }));
  return outcomeOf({ trains: [train], resume: { cars, standing: { hump, rails, outbound } } }, yard, {
    standing,
  });
}

describe('other wagons', () => {
  const standing = [{ rail: '1', cars: [stranger('X1'), stranger('X2')] }];
  const among = (train, yard, rows = standing) => outcomeOf({ trains: [train] }, yard, { standing: rows });

  test('take up length, and a note names them', () => {
    const { plan } = among(trainOf('AAA'), yardOf([100], humpEnd));
    expect(plan.others).toEqual(standing);
    expect(notesOf(plan)).toContain('do not couple or pull: wagons X1 and X2');
    expect(among(trainOf('AAAA'), yardOf([100], humpEnd)).shortage.text.en).toContain('20 m more');
  });

  test('keep the engine at the far end off their rail, which serves only for cars that are pulled again', () => {
    for (const { plan } of [
      among(trainOf('ABAB'), yardOf(2)),
      among(trainOf('ABAB'), yardOf([{ occupiedM: 9 }, {}]), []),
    ]) {
      expect([railsIn(plan, 'pull'), railsIn(plan, 'couple'), plan.optimal]).toEqual([['1'], ['2'], true]);
    }
    expect(among(trainOf('A'), yardOf(1)).shortage.text.en).toContain('in the way of the engine: rail 1');
  });

  test('that may not be bumped have the next cut set down', () => {
    const rows = [{ rail: '1', cars: [stranger('X', { defective: true })] }];
    expect(among(trainOf('AA'), yardOf(1, humpEnd), rows).plan.steps[0].handling).toBe('set-down');
  });

  test('behind or ahead of own ones leave those to be fetched from their free end', () => {
    expect(restOf(trainOf('AAB'), yardOf(2), { 1: [1, stranger('X')] }).plan.steps).toEqual([
      { do: 'cut', cars: [2, 3], rail: '2' },
      { do: 'couple', rail: '1' },
      { do: 'couple', rail: '2' },
    ]);
    const { plan } = restOf(trainOf('AAB'), yardOf(2), { 1: [stranger('X'), 1] });
    expect([railsIn(plan, 'pull'), railsIn(plan, 'couple')]).toEqual([['1'], ['2']]);
  });

  test.each([
    [[stranger('X'), 1, stranger('Y')], 'In the way: wagons X and Y'],
    [[1, stranger('X'), 2], 'In the way: wagon X'],
    [[1, 2, 3, stranger('X')], 'cannot fetch wagons W1, W2 and W3 as needed. In the way: wagon X'],
  ])('that are in the way are named: %#', (row, words) => {
    expect(restOf(trainOf('ABAB'), yardOf(3), { 1: row }).shortage).toMatchObject({
      impossible: true,
      text: { en: expect.stringContaining(words) },
    });
  });

  test('a standing that contradicts the resume is refused', () => {
    const resume = afterIncident(planFor(trainOf('ABAB'), yardOf(2)), yardOf(2), 1);
    const rows = [{ rail: resume.standing.rails[0].rail, cars: [stranger('X')] }];
    expect(() => outcomeOf({ trains: [trainOf('ABAB')], resume }, yardOf(2), { standing: rows })).toThrow(
      'Check the rail',
    );
  });
});

describe('rails', () => {
  test('keep their margin, their purpose and their destinations', () => {
    expect(planFor(trainOf('AAAA'), yardOf([80, 80], { marginM: 5 })).railsUsed).toBe(2);
    const yard = yardOf([
      { purpose: 'through' },
      {},
      { destinations: ['B'] },
      { purpose: 'repair' },
      { destinations: ['Z'] },
      {},
    ]);
    const plan = planFor(trainOf('ABABA', { 5: { defective: true } }), yard);
    expect(railsIn(plan, 'cut')).toEqual(['2', '3', '2', '4']);
  });

  test('that are each kept for one destination take their own', () => {
    const yard = yardOf([...'ABCDEFGHIJKL'].map((name) => ({ name, destinations: [name] })));
    const plan = planFor(trainOf('ABCDEFGHIJKLLKJIHGFEDCBA'), yard);
    expect(stepsOf(plan, 'cut').every(({ cars, rail }) => plan.cars[cars[0] - 1].destination === rail)).toBe(
      true,
    );
    expect(outcomeOf({ trains: [trainOf('AZ')] }, yard).shortage.text.en).toContain(
      'No suitable rail is free for wagon W2',
    );
  });

  test('with a held wagon set aside are not given to a later train', () => {
    const trains = [
      trainOf('AB', { 2: { held: true } }, { name: 'X', arrival: '2026-03-09T06:00' }),
      trainOf('ABAB', {}, { name: 'Y', arrival: '2026-03-09T12:00' }),
    ];
    const [first, second] = outcomesFor(trains, yardOf(3)).map(({ plan }) => plan);
    const [{ rail }] = standingAfter(first, first.steps.length).rails;
    expect(notesOf(first)).toContain(`Held back, and left on rail ${rail}`);
    expect(railsOf(second)).not.toContain(rail);
  });

  test('are pulled only as far as the lead holds', () => {
    const train = trainOf('ABABABAB');
    const yard = (fields) => yardOf([{}, { occupiedM: 1 }], fields);
    expect([planFor(train, yard({})).pulls, planFor(train, yard({ leadM: 100, engineM: 20 })).pulls]).toEqual(
      [1, 1],
    );
    expect(outcomeOf({ trains: [train] }, yard({ leadM: 30 })).shortage.text.en).toContain(
      'The lead holds only 30 m',
    );
  });
});

describe.each(['far-end', 'hump-end'])('once coupling from the %s has begun', (collectFrom) => {
  const yard = yardOf(5, { collectFrom, separations: [RID_SEPARATION] });
  const train = trainOf('ABCABC', {}, { order: { front: [...'CBA'], rear: [] } });
  const before = planFor(train, yard);
  const done = before.cuts + 1;
  const { outbound, rails } = standingAfter(before, done);
  const rest = (...incidents) =>
    outcomeOf({ trains: [train], resume: afterIncident(before, yard, done, ...incidents) }, yard);

  test('the rest is coupled on', () => {
    expect(rest().plan).toMatchObject({
      outbound: before.outbound,
      cuts: 0,
      railsUsed: rails.length,
      optimal: true,
    });
  });

  test('a defective wagon is taken out of a rail, but not out of the train', () => {
    expect(blockNames(rest({ kind: 'defective', car: rails[0].cars[0] }).plan)).toBe('CBA');
    expect(rest({ kind: 'defective', car: outbound[0] }).shortage.text.en).toContain(
      'What is already coupled',
    );
  });

  test('goods are kept from those that are coupled', () => {
    const goods = trainOf('AAA', {
      1: { dangerLabels: ['1'] },
      2: { dangerLabels: ['3'] },
      3: { lengthM: 20 },
    });
    expect(restOf(goods, yard, { 1: [2], 2: [3] }, [1]).plan.outbound[1]).toBe(3);
  });
});

test('the wagons at the hump may be others, in another order, than the first plan had', () => {
  const corrected = trainOf('ABCBA');
  const { cars } = takeIn({ trains: [corrected] }, yardOf(3));
  const standing = {
    hump: [5, 3, 4],
    rails: [
      { rail: '1', cars: [1] },
      { rail: '2', cars: [2] },
    ],
    outbound: [],
  };
  const plan = planFor(corrected, yardOf(3), { resume: { cars, standing, intended: [1, 7, 2, 6] } });
  expect(stepsOf(plan, 'cut').flatMap((cut) => cut.cars)).toEqual([5, 3, 4]);
  expect(plan).toMatchObject({ pulls: 0, railsUsed: 2, optimal: true });
});

test('from any standing the plan can be worked, takes the fewest pulls, and is missing only where none exists', async () => {
  const rail = fc.record({
    lengthM: fc.constantFrom(60, 90, 150),
    ahead: fc.constantFrom(0, 0, 0, 1),
    behind: fc.constantFrom(0, 0, 0, 0, 1),
    destinations: fc.constantFrom(undefined, undefined, undefined, ['A'], ['B', 'C']),
  });
  const anyCase = fc.record({
    train: anyTrain({ cars: [3, 5], destinations: 3 }),
    rails: fc.array(rail, { minLength: 3, maxLength: 3 }),
    places: fc.array(fc.nat(6), { minLength: 5, maxLength: 5 }),
    defective: fc.nat(12),
    collectFrom: fc.constantFrom('far-end', 'hump-end'),
    leadM: fc.constantFrom(undefined, undefined, 50),
  });
  await fc.assert(
    fc.property(fc.noBias(anyCase), ({ train, rails, places, defective, ...settings }) => {
      const cars = train.cars.map((car, i) => ({
        lengthM: 20,
        ...car,
        ...(i === defective && { defective: true }),
      }));
      const yard = yardOf(
        rails.map(({ lengthM, destinations }) => ({ lengthM, destinations })),
        settings,
      );
      const own = rails.map((_, i) => cars.flatMap((_, car) => (places[car] === i ? car + 1 : [])));
      const others = (count, id) => Array(count).fill(stranger(id, { restrictions: ['set-down'] }));
      const rows = rails.map(({ ahead, behind }, i) => [
        ...others(ahead, `A${i}`),
        ...own[i],
        ...others(behind, `B${i}`),
      ]);
      const { plan } = restOf(
        { ...train, cars },
        yard,
        Object.fromEntries(rows.map((row, i) => [i + 1, row])),
      );

      const limits = rails.map(({ lengthM, ahead, behind, destinations }, i) => {
        const isShut = behind > 0 && own[i].length > 0;
        return {
          cars: own[i].map((car) => cars[car - 1]),
          room: isShut ? 0 : lengthM - 20 * (ahead + behind),
          pulls: !isShut,
          couples: yard.collectFrom === 'hump-end' ? !isShut : ahead === 0 && (isShut || behind === 0),
          only: destinations,
        };
      });
      const atHump = cars.filter((_, car) => places[car] > 2);
      expect(plan?.pulls ?? Infinity).toBe(fewestPulls(atHump, limits, yard.leadM));
      if (!plan) return;
      for (const size of plan.optimal ? [1, 2].filter((count) => count < plan.railsUsed) : []) {
        const fewer = limits.map((_, i) => (size === 1 ? [limits[i]] : limits.toSpliced(i, 1)));
        for (const some of fewer.filter((set) =>
          limits.every((one) => set.includes(one) || one.cars.length === 0),
        ))
          expect(fewestPulls(atHump, some, yard.leadM)).toBeGreaterThan(plan.pulls);
      }
      const everyCar = [...plan.cars];
      const standing = new Standing(startRowsOf(plan));
      rows.forEach((row, i) =>
        standing.put(
          row.map((car) => (car.id ? everyCar.push(car) : car)),
          onRail(`${i + 1}`),
        ),
      );
      const around = { yard, collectFrom: yard.collectFrom, carOf: (car) => everyCar[car - 1] };
      expect(firstObstacle(standing, movesOf(plan), around)).toBeUndefined();
    }),
    seeded(100),
  );
});
