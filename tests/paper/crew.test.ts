/** A crew that has nothing but the printed pages must end up with the planned train. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCarId } from '../../shared/model/car.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { plan } from '../../shared/planner/plan.ts';
import { carsFor } from './plans.ts';
import { printed } from './printed.ts';

const RAIL_SIZE = 18;
const KEY_WAGON_SIZE = 12;

/** Each row of work, known by its rail in large type. */
function rowsOn(pages) {
  const rows = [];
  let coupling = false;
  for (const { text, size } of pages.flatMap(({ boxes }) => boxes)) {
    coupling ||= text.startsWith('Coupling order');
    if (size === RAIL_SIZE) rows.push({ do: coupling ? 'couple' : 'cut', rail: text });
    else if (size === KEY_WAGON_SIZE) rows.at(-1).wagon = text;
    else if (text.startsWith('Pull rail')) rows.at(-1).do = 'pull';
  }
  return rows;
}

/** Every list of wagons runs from the far end of the yard towards the hump. */
function shunt(arrival, { pages, text }) {
  let hump = text.includes('Starts from the rear') ? arrival.toReversed() : [...arrival];
  const fromHumpEnd = text.includes('From the hump end');
  const rails = new Map();
  let train = [];
  for (const row of rowsOn(pages)) {
    const standing = rails.get(row.rail) ?? [];
    rails.set(
      row.rail,
      row.do === 'cut' ? [...standing, ...hump.splice(0, hump.indexOf(row.wagon) + 1)] : [],
    );
    if (row.do === 'pull') hump = [...standing, ...hump];
    if (row.do !== 'couple') continue;
    expect(row.wagon).toBe(standing.at(fromHumpEnd ? -1 : 0));
    train = fromHumpEnd ? [...standing, ...train] : [...train, ...standing];
  }
  return train;
}

test('following the paper builds the planned train, from either end and with pulls', async () => {
  const situations = fc.record({
    destinations: fc.array(fc.constantFrom(...'ABCDEF'), { minLength: 1, maxLength: 40, size: 'max' }),
    rails: fc.integer({ min: 2, max: 4 }),
    humpEnd: fc.constantFrom('front', 'rear'),
    collectFrom: fc.constantFrom('far-end', 'hump-end'),
  });
  let pulls = 0;
  await fc.assert(
    fc.asyncProperty(situations, async ({ destinations, rails, humpEnd, collectFrom }) => {
      const cars = carsFor(destinations);
      const yard = yardSchema.parse({
        collectFrom,
        rails: [...'1234'.slice(0, rails)].map((name) => ({ name })),
      });
      const [outcome] = plan({ yard, jobs: [{ trains: [{ name: 'T', cars, humpEnd }] }], timeLimitMs: 500 });
      const order = await printed({ plan: outcome.plan, yard }, { parts: ['cut-list', 'coupling-order'] });
      const planned = outcome.plan.outbound.map((car) => formatCarId(outcome.plan.cars[car - 1].id));
      expect(
        shunt(
          cars.map(({ id }) => formatCarId(id)),
          order,
        ),
      ).toEqual(planned);
      pulls += outcome.plan.pulls;
    }),
    { seed: 6, numRuns: 25 },
  );
  expect(pulls).toBeGreaterThan(10);
});
