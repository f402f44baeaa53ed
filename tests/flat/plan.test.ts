import { describe, expect, test } from 'vitest';
import { junction, puzzle, station } from '../../bench/flat-yards.ts';
import { RID_SEPARATION, USUAL_TIMES } from '../../shared/model/yard.ts';
import { planningMakeUp } from '../../shared/planner/flat/plan.ts';
import { AMPLE_MS, planned, refusalOf, said, yardWith } from './support.ts';

const trainOf = (plan, at = 0) => plan.departures[at].cars;
const railsCut = ({ steps }) => new Set(steps.filter((step) => step.do === 'cut').map(({ rail }) => rail));
const broken = ({ notes }) => notes.filter((note) => note.broken).map(({ broken, cars }) => [broken, cars]);

test('a move takes its fixed time, the cars held, the length of the rail and the way along the ladder', () => {
  const plan = planned(
    yardWith({
      rails: [
        [8, 'B'],
        [4, 'A'],
      ],
      departures: ['AB'],
      yard: { times: USUAL_TIMES },
    }),
  );
  expect(plan.steps).toEqual([
    { do: 'pull', rail: '1', cars: [1] },
    { do: 'cut', rail: '2', cars: [1] },
  ]);
  expect(plan.seconds).toBeCloseTo(2 * 60 + 2 * 1.15 + 18 + 9 + 4 * 1.08, 1);
  expect(plan).toMatchObject({ optimal: true, departures: [{ name: 'T1', rail: '2', cars: [2, 1] }] });
});

test('the classic puzzle is proven, and the same each time', () => {
  const plan = planned(puzzle(1));
  expect(plan.optimal).toBe(true);
  expect(planned(puzzle(1))).toEqual(plan);
});

test('the search takes a third off the first plan, and the bound stays below', () => {
  const plans = [];
  for (const plan of planningMakeUp({ situation: station(1, 60), timeLimitMs: AMPLE_MS })) {
    if (plans.push(plan) > 1 && plan.seconds < (plans[0].seconds * 2) / 3) break;
  }
  expect(plans.at(-1).seconds).toBeLessThan((plans[0].seconds * 2) / 3);
  expect(plans.at(-1).secondsAtLeast).toBeGreaterThan(plans.at(-1).seconds / 4);
  expect(plans.at(-1).optimal).toBe(false);
});

test('without time, a large yard gets its first plan', () => {
  const situation = junction(1, 600);
  const plans = [...planningMakeUp({ situation, timeLimitMs: 0 })];
  expect(plans).toHaveLength(1);
  expect(plans[0].departures.flatMap(({ cars }) => cars)).toHaveLength(600);
});

describe('which cars a departure takes', () => {
  const rails = [[9, 'AAAA'], [9], [9]];

  test('not those that are defective or held, and a booked one goes with its own train', () => {
    const cars = { 1: { defective: true }, 2: { held: true }, 3: { bookedOn: 't 2' } };
    const plan = planned(yardWith({ rails, departures: ['A', 'A', 'Z'], cars }));
    expect(plan.departures.map(({ cars }) => cars)).toEqual([[4], [3], []]);
    expect(said(plan)).toMatch(/held back.*W1 and W2[^]*No wagon in the yard is for T3/);
  });

  test('a car without a destination stays, and is told', () => {
    const plan = planned(yardWith({ rails, departures: ['A'], cars: { 4: { destination: undefined } } }));
    expect(trainOf(plan)).toEqual([1, 2, 3]);
    expect(said(plan)).toMatch(/Without a destination.*W4/);
  });

  test('a booking on a train that is not made up is told', () => {
    const plan = planned(yardWith({ rails, departures: ['A'], cars: { 1: { bookedOn: 'T7' } } }));
    expect(said(plan)).toMatch(/Booked on T7.*put into T1: wagon W1/);
  });
});

describe('restrictions', () => {
  test('rails that are closed, kept or hold unknown cars are left alone', () => {
    const railFields = {
      2: { closed: true },
      3: { purpose: 'repair' },
      4: { destinations: ['Z'] },
      5: { occupiedM: 5 },
    };
    const plan = planned(
      yardWith({ rails: [[1, 'BA'], [9], [9], [9], [9], [9]], departures: ['AB'], railFields }),
    );
    expect([...railsCut(plan)]).toEqual(['6']);
    expect(plan.departures[0].rail).toBe('6');
    expect(said(plan)).toMatch(/rail 1 are longer than its free length/);
  });

  test('a group stays coupled, even across two blocks', () => {
    const cars = { 2: { group: 'g' }, 3: { group: 'g' } };
    const plan = planned(yardWith({ rails: [[9, 'BABA'], [9], [9]], departures: ['AB'], cars }));
    expect(trainOf(plan)).toEqual([4, 2, 3, 1]);
    expect(broken(plan)).toEqual([]);
  });

  test.each([
    ['against the order', { rails: [[9, 'BA'], [9], [9]], departures: ['AB'] }],
    ['between two trains', { rails: [[9, 'BA'], [9]], departures: ['A', 'B'] }],
    ['longer than the lead', { rails: [[9, 'AA'], [9]], lead: 1, departures: [{ to: 'A', rail: '2' }] }],
  ])('a group %s is parted, with a note', (_, shape) => {
    const plan = planned(yardWith({ ...shape, cars: { 1: { group: 'g' }, 2: { group: 'g' } } }));
    expect(broken(plan)).toEqual([['group', [1, 2]]]);
  });

  test('end cars choose a free order, and are told where the order is fixed against them', () => {
    const shape = {
      rails: [[9, 'AABB'], [9], [9]],
      cars: { 4: { restrictions: ['front'] }, 1: { restrictions: ['rear'] } },
    };
    expect(trainOf(planned(yardWith({ ...shape, departures: [{ to: 'AB', anyOrder: true }] })))).toEqual([
      4, 3, 2, 1,
    ]);
    expect(broken(planned(yardWith({ ...shape, departures: ['AB'] })))).toEqual([
      ['front', [4]],
      ['rear', [1]],
    ]);
  });

  test.each([
    ['AAAA', []],
    ['A'.repeat(30), []],
    ['AAA', [['separation', [1, 2]]]],
  ])('dangerous goods in %s get barrier cars, if there are enough', (row, breaches) => {
    const cars = { 1: { dangerLabels: ['1'] }, 2: { dangerLabels: ['3'] } };
    const yard = { separations: [RID_SEPARATION] };
    expect(
      broken(planned(yardWith({ rails: [[40, row], [40], [40]], departures: ['A'], cars, yard }))),
    ).toEqual(breaches);
  });

  test('a pin fixes the next cut, or is told', () => {
    const shape = {
      rails: [[9, 'XA'], [9], [9]],
      departures: [{ to: 'A', rail: '2' }],
      cars: { 2: { pinnedTo: '3' } },
    };
    expect(planned(yardWith(shape)).steps.map(({ rail }) => rail)).toEqual(['1', '3', '3', '2']);
    expect(said(planned(yardWith({ ...shape, railFields: { 3: { closed: true } } })))).toMatch(
      /pin to rail 3 for wagon W2/,
    );
  });
});

describe('planning again', () => {
  const rails = [[9, 'ABABABAB'], [9], [9], [9]];
  const mirrored = (steps) =>
    steps.map((step) => ({ ...step, rail: { 2: '4', 4: '2' }[step.rail] ?? step.rail }));

  test('released moves stay, where others would be as quick', () => {
    const situation = yardWith({ rails, departures: ['AB'] });
    const { steps } = planned(situation);
    expect(mirrored(steps)).not.toEqual(steps);
    expect(planned(situation, { released: mirrored(steps) }).steps).toEqual(mirrored(steps));
  });

  test('a small saving does not change them, and a large one does', () => {
    const situation = yardWith({
      rails: [[9, 'XA'], [8], [9]],
      departures: ['A'],
      yard: { times: USUAL_TIMES },
    });
    const [pull, cut] = ['pull', 'cut'].map((kind) => (rail) => ({ do: kind, rail, cars: [2] }));
    const released = [pull('1'), cut('3')];
    expect(planned(situation, { released })).toMatchObject({ steps: released, optimal: false });
    expect(planned(situation, { released: [...released, pull('3'), cut('2')] }).steps).toHaveLength(2);
  });

  test('they stay up to the move that a closed rail stops', () => {
    const { steps } = planned(yardWith({ rails, departures: ['AB'] }));
    const stopped = steps.findLast(({ rail }) => rail !== '1').rail;
    const plan = planned(
      yardWith({ rails, departures: ['AB'], railFields: { [stopped]: { closed: true } } }),
      { released: steps },
    );
    const kept = steps.findIndex(({ rail }) => rail === stopped);
    expect(kept).toBeGreaterThan(0);
    expect(plan.steps.slice(0, kept)).toEqual(steps.slice(0, kept));
  });

  test('the engine goes on with what it holds', () => {
    const plan = planned(yardWith({ rails: [[9, 'A'], [9]], held: 'BX', departures: ['AB'] }));
    expect(plan.steps).toEqual([
      { do: 'cut', rail: '1', cars: [2] },
      { do: 'cut', rail: '2', cars: [3] },
    ]);
  });
});

describe('refusals', () => {
  test.each([
    [
      {
        rails: [
          [3, 'AA'],
          [2, 'AA'],
        ],
        departures: ['A'],
      },
      /40 m long.*longest open rail, 1, takes only 30 m: 10 m too short/,
    ],
    [
      { rails: [[9, 'A'], [9]], railFields: { 2: { closed: true } }, departures: [{ to: 'A', rail: '2' }] },
      /rail 2, which is closed/,
    ],
    [{ rails: [[9, 'AABB'], [1]], departures: ['A', 'B'] }, /T1 and T2.*1 rail short/],
    [{ rails: [[5, 'AAXX'], [1]], departures: ['A'] }, /wagons that stay are 20 m long.*10 m too short/],
    [{ rails: [[9, 'XA'], [9]], lead: 0.5, departures: ['A'] }, /lead takes 5 m.*too short for wagon W2/],
    [
      { rails: [[4, 'BAAA'], [1]], lead: 1, departures: ['AB'] },
      /To fetch wagon W1 from rail 1.*20 m too short/,
    ],
    [
      {
        rails: [[9, 'XA'], [9]],
        railFields: { 1: { occupiedM: 9, occupiedAt: 'hump-end' } },
        departures: ['A'],
      },
      /unknown wagons/,
    ],
    [{ rails: [[9, 'BA']], departures: ['AB'] }, /No sequence of moves/],
  ])('what is short is said: %#', (shape, cause) => {
    const refusal = refusalOf(yardWith(shape));
    expect(refusal).toMatchObject({ kind: 'no-fit', message: expect.stringMatching(/^It is impossible/) });
    expect(refusal.message).toMatch(cause);
    expect(refusal.text.de).toMatch(/unmöglich/);
  });

  test('what is neither found nor disproved is not called impossible', () => {
    // The two cars at the far end cannot change places, which only a search of all standings would show.
    const others = 'ABCDEFGHIJKLMNOPQRSTUVWX';
    const shape = {
      rails: [
        [26, `ZY${others.slice(0, 8)}`],
        [12, others.slice(8, 16)],
        [12, others.slice(16)],
      ],
      lead: 2,
    };
    const refusal = refusalOf(yardWith({ ...shape, departures: [`YZ${others}`] }), { timeLimitMs: 0 });
    expect(refusal).toMatchObject({
      kind: 'no-fit',
      message: expect.stringMatching(/^No plan was found in the time/),
    });
  });

  test.each([
    [{ departures: [{ to: 'A', rail: '7' }] }, /T1 is to stand on rail 7, which the yard does not have/],
    [{ departures: ['A', { to: 'B', name: 'T1' }] }, /Two departures are named T1/],
    [{ departures: [], cars: { 2: { id: 'W1' } } }, /W1 stands in two places/],
    [{ departures: [], railFields: { 2: { name: '1' } } }, /two rails named 1/],
  ])('bad input is named: %#', (shape, cause) => {
    expect(refusalOf(yardWith({ rails: [[9, 'AB'], [9]], ...shape }))).toMatchObject({
      kind: 'input',
      message: expect.stringMatching(cause),
    });
  });
});
