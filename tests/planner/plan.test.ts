import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { railsOf } from '../../shared/model/plan.ts';
import { plan, planning } from '../../shared/planner/plan.ts';
import {
  blockNames,
  NO_HURRY,
  notesOf,
  outcomeOf,
  outcomesFor,
  planFor,
  trainOf,
  yardOf,
} from './support.ts';

const ROUNDS = 'ABCDEEDCBAABCDEEDCBAABCDEEDCBA';
const at = (time) => `2026-03-09T${time}`;
const coupled = (made) => made.steps.filter((step) => step.do === 'couple').map(({ rail }) => rail);
const shortageOf = (train, yard, job = {}) => outcomeOf({ trains: [train], ...job }, yard).shortage;

describe('one train', () => {
  test('the two textbook trains take 2 and 3 rails, named from 1', () => {
    expect(coupled(planFor(trainOf('EACAFBCBDCE')))).toEqual(['1', '2']);
    expect(planFor(trainOf('ABACABA'))).toMatchObject({
      railsUsed: 3,
      lowerBound: 3,
      optimal: true,
      notes: [],
    });
  });

  test('it says why fewer rails cannot do', () => {
    expect(planFor(trainOf('ABAB')).why.en).toContain('At wagon W2, 2 destinations are mixed: A and B');
    expect(planFor(trainOf('AAAAA'), yardOf([45, 45, 45])).why.en).toContain(
      '100 m long, and the 2 longest free rails hold only 90 m',
    );
    expect(planFor(trainOf(ROUNDS), yardOf(2)).why.en).toMatch(
      /One pass needs at least \d rails, and only 2 are free/,
    );
  });

  test('the rear end can go first, and stations travel in their blocks', () => {
    const yard = yardOf(3, { blocks: [{ station: 'a', block: 'C' }] });
    const made = planFor(trainOf('ABC', {}, { humpEnd: 'rear' }), yard);
    expect(made.cars.map(({ id, destination, station }) => [id, destination, station])).toEqual([
      ['W3', 'C', undefined],
      ['W2', 'B', undefined],
      ['W1', 'C', 'A'],
    ]);
  });

  test('an assumed length is told where rails have lengths', () => {
    const made = planFor(trainOf('AB', { 1: { lengthM: 12 } }), yardOf([100], { defaultCarLengthM: 17 }));
    expect(notesOf(made)).toContain("unknown for wagon W2. The plan assumes the yard's default of 17 m");
  });

  test('it takes short, clear, neighbouring rails, coupled in the order of their names', () => {
    const train = trainOf('ABAB');
    expect(coupled(planFor(train, yardOf([900, 900, 900, 900, 900, 900, 900, 900, 99, 99])))).toEqual([
      '9',
      '10',
    ]);
    expect(coupled(planFor(train, yardOf([200, { closed: true }, 200, 200])))).toEqual(['3', '4']);
    expect(coupled(planFor(train, yardOf([{ lengthM: 200, occupiedM: 50 }, 200, 200])))).toEqual(['2', '3']);
    expect(notesOf(planFor(train, yardOf([{ lengthM: 200, occupiedM: 50 }, 200])))).toContain(
      'Rail 1 already holds 50 m',
    );
  });

  test('rails that are exactly full are sorted with pulls', () => {
    const made = planFor(trainOf(ROUNDS), yardOf([300, 300]));
    expect(made.pulls).toBeGreaterThan(0);
    expect(made.outbound).toHaveLength(30);
  });

  test('a short siding beside one long rail is enough', () => {
    expect(planFor(trainOf(ROUNDS), yardOf([600, 40])).railsUsed).toBe(2);
  });

  test('one rail fewer costs a pull', () => {
    const rails = planFor(trainOf(ROUNDS)).railsUsed - 1;
    expect(planFor(trainOf(ROUNDS), undefined, { rails })).toMatchObject({
      railsUsed: rails,
      pulls: 1,
      optimal: false,
    });
  });

  test('several arrivals become one train, and no cut spans two of them', () => {
    const trains = [trainOf('AB', {}, { name: 'X' }), trainOf('BC', {}, { name: 'Y' })];
    expect(outcomeOf({ trains }).plan).toMatchObject({
      name: 'X + Y',
      railsUsed: 1,
      cuts: 2,
      fewestCuts: true,
    });
  });
});

describe('the order of destinations', () => {
  const ordered = (front, rear = []) => planFor(trainOf('ABCDABCD', {}, { order: { front, rear } }));

  test('is fixed or pinned, whatever the spelling', () => {
    expect(blockNames(ordered(['d', 'c', 'b', 'a']))).toBe('DCBA');
    expect(blockNames(ordered(['C'], ['A']))).toMatch(/^C..A$/);
  });

  test('may name a stop that has no wagon today', () => {
    expect(notesOf(ordered(['B', 'Z', 'A']))).toBe('The order names Z, but no wagon goes there.');
  });

  test('pinned ends of a train with many destinations are still proven', () => {
    const destinations = Array.from({ length: 120 }, (_, i) => (i * i * 7 + i * 3) % 53);
    const made = planFor(trainOf(destinations, {}, { order: { front: ['10'], rear: ['0'] } }));
    expect(new Set(destinations).size).toBeGreaterThan(20);
    expect(made.optimal).toBe(true);
  });
});

describe('when nothing fits', () => {
  test.each([
    ['AABBA', [40, 35], 'at least 25 m more'],
    ['ABA', [500], 'one more rail is needed'],
    ['AB', [15, 15, 15], 'A rail of 20 m is needed for wagon W1'],
    ['ABC', [30, 30], 'cannot be shared among them'],
    [
      'AB',
      [{ closed: true }],
      'No rail is free. It needs 40 m in all, on at least 1 rail for one pass. Closed: rail 1.',
    ],
  ])('%s on %j says what is short', (train, rails, words) => {
    expect(shortageOf(trainOf(train), yardOf(rails))).toMatchObject({
      impossible: true,
      text: { en: expect.stringContaining(words) },
    });
  });

  test('a number of rails that cannot be had is refused', () => {
    expect(shortageOf(trainOf('ABA'), yardOf(3), { rails: 1 }).text.en).toContain(
      'One rail cannot change the order',
    );
    expect(shortageOf(trainOf('ABAB'), yardOf(2), { rails: 3 }).text.en).toContain('Only 2 rails are free');
  });

  test('no time to search is not called impossible', () => {
    const { shortage } = outcomeOf({ trains: [trainOf(ROUNDS)] }, yardOf([600, 40]), { timeLimitMs: 0 });
    expect(shortage).toMatchObject({
      impossible: false,
      text: { en: expect.stringContaining('in the time allowed') },
    });
  });
});

describe('several trains', () => {
  const mixed = (name, fields = {}) => trainOf('ABAB', {}, { name, ...fields });

  test('share a rail only where their times keep them apart', () => {
    const trains = [
      mixed('X', { arrival: at('06:00'), coupledBy: at('07:00') }),
      mixed('Y', { arrival: at('06:30') }),
      mixed('Z', { arrival: at('05:00'), sortFrom: at('07:00') }),
    ];
    expect(outcomesFor(trains).map((outcome) => railsOf(outcome.plan).sort().join())).toEqual([
      '1,2',
      '3,4',
      '1,2',
    ]);
  });

  test('keep off reserved rails', () => {
    const [outcome] = outcomesFor([mixed('X')], yardOf(4), { reserved: [{ rails: ['1', '2'] }] });
    expect(coupled(outcome.plan)).toEqual(['3', '4']);
  });

  test('take the fewest pulls in all where rails are too few', () => {
    const order = { front: [...'EDCBA'], rear: [] };
    const plans = outcomesFor(
      [trainOf('ABCDE', {}, { name: 'X', order }), trainOf('ABC', {}, { name: 'Y', order })],
      yardOf(6),
    );
    expect(
      plans.map((outcome) => [outcome.plan.railsUsed, outcome.plan.pulls, outcome.plan.optimal]),
    ).toEqual([
      [3, 1, false],
      [3, 0, true],
    ]);
    expect(plans[0].plan.why.en).toContain('Other trains need rails');
  });

  test('the last one waits when not even pulls help', () => {
    const [first, second] = outcomesFor([mixed('X'), mixed('Y')], yardOf(3));
    expect(first.plan.optimal).toBe(true);
    expect(second.shortage).toMatchObject({
      impossible: true,
      text: { en: expect.stringMatching(/together with X.*1 rail short/) },
    });
  });
});

describe('a run', () => {
  const request = {
    yard: yardOf([260, 240, 200]),
    jobs: [{ trains: [trainOf(ROUNDS)] }],
    timeLimitMs: NO_HURRY,
  };

  test('gives the same plan every time', () => expect(plan(request)).toEqual(plan(request)));

  test('gives the same plan on a slow PC, as long as it ends within the limit', () => {
    const destinations = Array.from({ length: 120 }, (_, i) => (i * i * 7 + i * 3) % 53);
    const train = trainOf(destinations, {}, { order: { front: ['10'], rear: ['0'] } });
    const clock = vi.spyOn(performance, 'now');
    onTestFinished(() => clock.mockRestore());
    const onClock = (tickMs) => {
      let now = 0;
      clock.mockImplementation(() => (now += tickMs));
      return { outcomes: plan({ jobs: [{ trains: [train] }], timeLimitMs: 1000 }), readings: now / tickMs };
    };
    const fast = onClock(1e-6);
    expect(onClock(700 / fast.readings).outcomes).toEqual(fast.outcomes);
  });

  test('begins no search once the time limit has passed', () => {
    const jobs = Array.from({ length: 40 }, (_, i) => ({ trains: [trainOf(ROUNDS, {}, { name: `T${i}` })] }));
    expect([...planning({ yard: yardOf(16), jobs, timeLimitMs: 0 })]).toHaveLength(1);
  });

  test('yields a draft first, and never a worse plan later', () => {
    const rails = [...planning({ ...request, yard: undefined })].map(([outcome]) => outcome.plan.railsUsed);
    expect(rails.length).toBeGreaterThan(1);
    expect(rails).toEqual(rails.toSorted((a, b) => b - a));
  });
});

describe('bad input', () => {
  const twoRails = yardOf([{ name: 'North' }, { name: 'north' }]);
  test.each([
    [[trainOf('')], undefined, 'Train T has no wagons'],
    [[trainOf('AB', { 2: { destination: undefined } })], undefined, 'Train T: no destination for wagon W2'],
    [[trainOf('AB', { 2: { id: 'W1' } })], undefined, 'Train T lists wagon W1 twice'],
    [[trainOf('A'), { ...trainOf('A'), name: 'U' }], undefined, 'Wagon W1 is in both train T and train U'],
    [[trainOf('AB', {}, { order: { front: ['A'], rear: ['a'] } })], undefined, 'the order names a twice'],
    [
      [trainOf('AB', {}, { arrival: at('06:00'), coupledBy: at('06:00') })],
      undefined,
      'sorting only starts at',
    ],
    [[trainOf('AB')], twoRails, 'two rails named north'],
  ])('is refused by name: %#', (trains, yard, words) => {
    expect(() => outcomeOf({ trains }, yard)).toThrow(
      expect.objectContaining({ kind: 'input', message: expect.stringContaining(words) }),
    );
  });
});
