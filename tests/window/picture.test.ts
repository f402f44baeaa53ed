import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tasksOf } from '../../shared/model/task.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { plan as planJobs } from '../../shared/planner/plan.ts';
import { frameOf } from '../../src-renderer/drawing/frame.ts';
import { pictureOf } from '../../src-renderer/drawing/picture.ts';
import { extentOf, passesOf, sceneAfter } from '../../src-renderer/drawing/scene.ts';

const car = fc.record({
  destination: fc.constantFrom(...'ABCDEFGH'),
  lengthM: fc.constantFrom(9.6, 19.9, 29.6),
});
const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1e-6 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1e-6;

test('at every step each car is drawn once, inside the drawing, and covers no other', async () => {
  const yards = fc.record({
    count: fc.integer({ min: 2, max: 6 }),
    lengthM: fc.constantFrom(undefined, 1200),
    collectFrom: fc.constantFrom('far-end', 'hump-end'),
  });
  await fc.assert(
    fc.property(
      fc.array(car, { minLength: 1, maxLength: 30, size: 'max' }),
      yards,
      (cars, { count, lengthM, collectFrom }) => {
        const rails = Array.from({ length: count }, (_, index) => ({
          name: `${index + 1}`,
          lengthM,
          occupiedM: index * 20,
        }));
        const yard = yardSchema.parse({ rails, collectFrom });
        const train = { name: 'T', cars: cars.map((car, index) => ({ id: `W${index}`, ...car })) };
        const [{ plan }] = planJobs({ yard, jobs: [{ trains: [train] }], timeLimitMs: 10_000 });
        const extent = extentOf(plan, yard);
        const frame = frameOf(extent, { width: 700, height: 400 }, 'steps');

        for (let done = 0; done <= plan.steps.length; done++) {
          const scene = sceneAfter(plan, passesOf(tasksOf(plan)), done);
          const drawn = pictureOf(frame, extent.rails, scene, () => 'Ab').cars;
          expect(drawn.map(({ car }) => car).sort((a, b) => a - b)).toEqual(
            cars.map((_, index) => index + 1),
          );
          expect(
            drawn.filter((box) => box.x + box.width > frame.width || box.y + box.height > frame.height),
          ).toEqual([]);
          expect(
            drawn.filter((box, index) => drawn.slice(index + 1).some((other) => overlap(box, other))),
          ).toEqual([]);
        }
      },
    ),
    { seed: 6, numRuns: 25 },
  );
});
