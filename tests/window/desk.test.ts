import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { LEAD, onRail, Standing } from '../../shared/standing/standing.ts';
import { reusing } from '../../src-renderer/app/reusing.ts';
import { chosenBy } from '../../src-renderer/desk/choosing.ts';
import { figuresOf, showFigure } from '../../src-renderer/desk/figures.ts';
import { entriesOf, nextCuts, withTick } from '../../src-renderer/desk/queue.ts';
import { matching } from '../../src-renderer/desk/report/matching.ts';
import { extentOf, sceneOf } from '../../src-renderer/desk/scene.ts';
import { frameOf } from '../../src-renderer/drawing/frame.ts';
import { pictureOf } from '../../src-renderer/drawing/picture.ts';

const yard = yardSchema.parse({ rails: [{ name: '1', lengthM: 700 }, { name: '2' }] });
const arrival = { kind: 'arrival', name: 'A' };
const work = (key, kind, first, moves) => ({
  key,
  kind,
  steps: moves.map((move, index) => ({ ...move, number: first + index, done: false })),
});
const shift = {
  yard,
  arrivals: [],
  now: { rows: [{ place: arrival, cars: [1, 2, 3] }] },
  plan: {
    work: [
      work('a', 'hump', 7, [
        { do: 'hump', train: 'A', cars: [1, 2, 3] },
        { do: 'cut', rail: '1', cars: [1, 2] },
        { do: 'cut', rail: '2', cars: [3] },
      ]),
      work('b', 'pull', 1, [
        { do: 'pull', rail: '1', cars: [1, 2] },
        { do: 'cut', rail: '2', cars: [1, 2] },
      ]),
    ],
  },
};
const open = ({ plan }) => entriesOf(plan).filter(({ step }) => !step.done);

test('a tick takes the steps before it in its work, by their order and not their numbers', () => {
  const ticked = withTick(shift, 8);
  expect(open(ticked).map(({ step }) => step.number)).toEqual([9, 1, 2]);
  expect(ticked.now.rows).toEqual([
    { place: arrival, cars: [3] },
    { place: onRail('1'), cars: [1, 2] },
  ]);
  expect(new Standing(withTick(withTick(ticked, 9), 1).now.rows).carsAt(LEAD)).toEqual([1, 2]);
});

test('a car that is cut twice can be sent elsewhere only at its next cut', () => {
  expect(nextCuts(open(shift)).get(1).number).toBe(8);
  expect(nextCuts(open(withTick(shift, 8))).get(1).number).toBe(2);
});

test('a shift that is loaded again says what the new one says, in the old objects where it can', async () => {
  const again = reusing(shift, structuredClone(withTick(shift, 8)));
  expect(again.yard).toBe(shift.yard);
  expect(again.plan.work[1]).toBe(shift.plan.work[1]);

  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(undefined, null, 0, 'a'),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('0', 'a'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  await fc.assert(
    fc.property(value, value, (old, next) => void expect(reusing(old, next)).toStrictEqual(next)),
    { seed: 6, numRuns: 500 },
  );
});

test('typing marks an option only where no other can be meant', () => {
  const rails = ['10', '11', '1'].map((key) => ({ key, label: `Rail ${key}` }));
  expect(matching(rails, '1')).toMatchObject({
    found: [{ key: '1' }, { key: '11' }, { key: '10' }],
    sure: true,
  });
  const cars = ['31 80 5377 001-8', '33 80 7836 001-8'].map((label) => ({ label }));
  expect(matching(cars, '0018').sure).toBe(false);
  expect(matching(cars, '60018')).toEqual({ found: [cars[1]], sure: true });
  expect(matching([cars[0]], ' ').sure).toBe(false);
});

test('figures show what a change costs', () => {
  expect(figuresOf({ missed: 3, cuts: 90, couples: 5 }, { missed: 1, cuts: 94 })).toEqual([
    { name: 'missed', value: 3, more: 2 },
    { name: 'cuts', value: 90, more: -4 },
  ]);
  expect(showFigure('seconds', 725)).toBe('12:05');
});

test('the arrows go from the hump over the rails, and stop at the edges', () => {
  const standing = new Standing([{ place: onRail('1'), cars: [1, 2] }]);
  const scene = sceneOf(standing, { parts: [], present: [3] }, () => undefined);
  const after = (...keys) =>
    keys.reduce((from, key) => chosenBy(`Arrow${key}`, from, ['1', '2'], scene), undefined);
  expect(after('Down')).toEqual({ car: 3 });
  expect(after('Down', 'Down', 'Right', 'Right', 'Right')).toEqual({ car: 2 });
  expect(after('Down', 'Down', 'Right', 'Down', 'Down')).toEqual({ rail: '2' });
});

test('a whole yard fits the width, and every block on a rail bears its code within its own wagons', async () => {
  const car = fc.record({ destination: fc.constantFrom(...'ABC'), lengthM: fc.constantFrom(9.6, 14, 29.6) });
  await fc.assert(
    fc.property(
      fc.array(car, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.constantFrom('1', '2'),
      (cars, rail) => {
        const standing = new Standing([{ place: onRail(rail), cars: cars.map((_, index) => index + 1) }]);
        const scene = sceneOf(standing, { parts: [], present: [] }, (number) => cars[number - 1]);
        const extent = extentOf(shift, scene);
        const frame = frameOf(extent, { width: 900, height: 400 }, 'yard');
        const drawn = pictureOf(frame, extent.rails, scene, () => 'Ab').cars;
        expect(drawn.at(-1).x + drawn.at(-1).width).toBeLessThan(900);

        let block = 0;
        const blockOf = cars.map(({ destination }, index) =>
          destination === cars[index - 1]?.destination ? block : ++block,
        );
        for (const own of Map.groupBy(drawn, ({ car }) => blockOf[car - 1]).values()) {
          const labels = own.flatMap(({ x, label }) =>
            label ? { from: x + label.x, width: label.width } : [],
          );
          expect(labels.length).toBeGreaterThan(0);
          expect(labels[0].from).toBeGreaterThan(own[0].x - 1e-6);
          expect(labels.at(-1).from + labels.at(-1).width).toBeLessThan(
            own.at(-1).x + own.at(-1).width + 1e-6,
          );
        }
      },
    ),
    { seed: 6, numRuns: 50 },
  );
});
