import { expect, test } from 'vitest';
import { GERMAN_CUT_LIMIT, RID_SEPARATION } from '../../shared/model/yard.ts';
import { brokenRules, notesOf, planFor, trainOf, yardOf } from './support.ts';

const cutsOf = (made) =>
  made.steps.filter((step) => step.do === 'cut').map(({ cars, handling }) => [cars.join(''), handling]);
const [front, rear] = [{ restrictions: ['front'] }, { restrictions: ['rear'] }];
const [explosive, flammable] = [{ dangerLabels: ['1'] }, { dangerLabels: ['3'] }];
const rid = yardOf(8, { separations: [RID_SEPARATION] });

test('the engine takes what may not roll', () => {
  const made = planFor(
    trainOf('ABAB', { 1: { restrictions: ['no-hump'] }, 4: { restrictions: ['set-down'] } }),
  );
  expect(cutsOf(made).map(([, handling]) => handling)).toEqual(['around-hump', undefined, 'set-down']);
  expect(notesOf(made)).toMatch(/Never over the hump.*W1.*\n.*set down.*W4/);
});

test('no cut rolls free onto a wagon that may not be bumped', () => {
  const made = planFor(
    trainOf('ABAB', { 1: { restrictions: ['set-down'] } }, { order: { front: ['A'], rear: [] } }),
    yardOf([40, 40]),
  );
  expect(cutsOf(made)).toEqual([
    ['1', 'set-down'],
    ['2', undefined],
    ['3', 'set-down'],
    ['4', undefined],
  ]);
});

test('dangerous goods without a known label are named', () => {
  expect(planFor(trainOf('AB', { 2: { unNumbers: ['9999'] } })).notes).toMatchObject([
    { cars: [2], text: { en: expect.stringContaining('label is not known') } },
  ]);
});

test('a rolling cut keeps to the limit, which is higher for empty wagons', () => {
  const yard = yardOf(1, { cutLimit: GERMAN_CUT_LIMIT });
  const [empty, loaded] = [false, true].map((state) => ({ axles: 4, loaded: state }));
  const made = planFor(trainOf('AAAA', { 1: empty, 2: empty, 3: loaded, 4: loaded }), yard);
  expect(cutsOf(made).map(([cars]) => cars)).toEqual(['12', '3', '4']);
});

test('a group over the limit is set down rather than parted', () => {
  const made = planFor(
    trainOf('AA', { 1: { group: 'g' }, 2: { group: 'g' } }),
    yardOf(1, { cutLimit: { cars: 1 } }),
  );
  expect(cutsOf(made)).toEqual([['12', 'set-down']]);
});

test('a group for two destinations stays coupled where their blocks meet', () => {
  const made = planFor(trainOf('BABA', { 2: { group: 'g' }, 3: { group: 'g' } }));
  expect(made.outbound).toEqual([4, 2, 3, 1]);
  expect(made.notes).toEqual([]);
});

test('a group that the order forbids is parted, and the plan says where and why', () => {
  const made = planFor(
    trainOf('AB', { 1: { group: 'g' }, 2: { group: 'g' } }, { order: { front: ['B'], rear: [] } }),
  );
  expect(made.notes).toMatchObject([{ broken: 'group', cars: [1, 2] }]);
  expect(notesOf(made)).toContain('They go to A and B');
});

test('front and rear wagons go to their ends', () => {
  const { outbound } = planFor(trainOf('ABCABC', { 1: rear, 6: front }));
  expect([outbound[0], outbound.at(-1)]).toEqual([6, 1]);
});

test('of front wagons for two destinations, one is named as not at the front', () => {
  const made = planFor(trainOf('AABB', { 2: front, 4: front }));
  expect(made.outbound[0]).toBe(2);
  expect(made.notes).toMatchObject([{ broken: 'front', cars: [4] }]);
  expect(notesOf(made)).toContain('Wagons for A must be there too');
});

test('dangerous goods are kept apart, even at the cost of a rail', () => {
  const made = planFor(trainOf('AAA', { 1: explosive, 2: flammable, 3: { lengthM: 20 } }), rid);
  expect(made).toMatchObject({ railsUsed: 2, optimal: true });
  expect(made.outbound[1]).toBe(3);
});

test('goods that meet in a yard without a rule are warned of', () => {
  expect(notesOf(planFor(trainOf('AA', { 1: explosive, 2: flammable }), yardOf(2)))).toContain('has no rule');
});

test('a length that is only assumed keeps no goods apart', () => {
  expect(brokenRules(planFor(trainOf('AAA', { 1: explosive, 3: flammable }), rid))).toEqual(['separation']);
});

test('goods that no order keeps apart are named, and all others are still kept apart', () => {
  const long = 'BCDEFGHBCDEFGHBCDEFGHBCDEFGH';
  const extras = { 1: explosive, 2: flammable, 3: explosive, 10: flammable, 4: flammable, 11: explosive };
  const made = planFor(trainOf(`AA${long}`, extras), rid);
  expect(brokenRules(made)).toEqual(['separation']);
  expect(made.notes[0].cars.toSorted()).toEqual([1, 2]);
  expect(notesOf(made)).toContain('Add barrier wagons');
});

test('on a single rail the clash is told, and the plan is not called optimal', () => {
  const made = planFor(
    trainOf('AAA', { 1: explosive, 2: flammable, 3: { lengthM: 20 } }),
    yardOf(1, { separations: [RID_SEPARATION] }),
  );
  expect(made.optimal).toBe(false);
  expect(notesOf(made)).toContain('Free another rail');
});
