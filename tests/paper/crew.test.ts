/** A crew that has nothing but the printed pages must end up with the planned train. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCarId } from '../../shared/model/car.ts';
import { situationSchema } from '../../shared/model/situation.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { planMakeUp } from '../../shared/planner/flat/plan.ts';
import { plan } from '../../shared/planner/plan.ts';
import { shiftOf } from '../../shared/shift/of-plan.ts';
import { sheetsOf } from '../../shared/shift/sheets.ts';
import { openStepsOf, stepsOf } from '../../shared/shift/work.ts';
import { Standing } from '../../shared/standing/standing.ts';
import { shiftPdf } from '../../src-main/paper/shift.ts';
import { PaperCrew, sheetsIn, stepsOn } from './paper-crew.ts';
import { carsFor } from './plans.ts';
import { OPTIONS, printed, readPdf } from './printed.ts';
import { dayOf, idsIn, placesOf, revised, shiftFor } from './shifts.ts';

/** A single train counts its cuts, pulls and couples apart, so its rows are taken as they come. */
function shunt(arrival, { pages, text }) {
  const crew = new PaperCrew({});
  crew.lead = text.includes('Starts from the rear') ? arrival.toReversed() : arrival;
  for (const step of sheetsIn(pages).flatMap((sheet) => stepsOn(sheet.text)))
    crew.make({ ...step, train: 'T' });
  return crew.departures.T;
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
    { seed: 6, numRuns: 20 },
  );
  expect(pulls).toBeGreaterThan(10);
});

const pagesOf = async (shift, sheets) => (await readPdf(await shiftPdf(shift, sheets, OPTIONS))).pages;

const crewFor = (shift) =>
  new PaperCrew({
    rails: placesOf(shift, shift.now.rows, 'rail'),
    arrivals: placesOf(shift, shift.now.rows, 'arrival'),
  });

function expectAsPlanned(crew, shift) {
  expect(crew.order).toEqual(openStepsOf(shift.plan.work).map(({ number }) => number));
  crew.finish();
  const standing = new Standing(shift.now.rows);
  for (const step of openStepsOf(shift.plan.work)) standing.perform(step, shift.yard);
  const occupied = Object.entries(crew.rails).filter(([, wagons]) => wagons.length > 0);
  expect(Object.fromEntries(occupied)).toEqual(placesOf(shift, standing.rows, 'rail'));
  expect(crew.departures).toEqual(placesOf(shift, standing.rows, 'departure'));
}

const shifts = fc
  .record({
    seed: fc.nat(),
    sizes: fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1, maxLength: 3 }),
    longestCut: fc.constantFrom(1, 3, 30),
    collectFrom: fc.constantFrom('far-end', 'hump-end'),
  })
  .map(({ seed, sizes, longestCut, collectFrom }) => {
    const names = longestCut > 3 ? ['Basel'] : undefined;
    return shiftFor(dayOf({ seed, sizes, names, yard: { collectFrom } }), { seed, longestCut });
  });

test("following a shift's sheets ends with the planned departures and standing", async () => {
  await fc.assert(
    fc.asyncProperty(shifts, async (shift) => {
      const crew = crewFor(shift);
      crew.read(await pagesOf(shift, sheetsOf(shift)));
      expectAsPlanned(crew, shift);
    }),
    { seed: 6, numRuns: 12, endOnFailure: true },
  );
});

test.each([
  ['the change slip alone', () => [{ kind: 'change-slip' }]],
  ['the slip and the sheets that differ', (shift) => shift.plan.change.sheets],
  ['all sheets printed again', sheetsOf],
])('after a new plan, so does following %s', async (_, sheets) => {
  let kept = 0;
  await fc.assert(
    fc.asyncProperty(shifts, fc.nat(), fc.nat(), async (first, at, seed) => {
      const done = at % stepsOf(first.plan.work).findIndex((step) => step.do === 'couple');
      const second = revised(first, done, seed);
      const crew = crewFor(first);
      crew.read(await pagesOf(first, sheetsOf(first)));
      for (let step = 0; step < done; step++) crew.work();
      crew.read(await pagesOf(second, sheets(second)));
      kept += crew.order.length - second.plan.change.added.length;
      expectAsPlanned(crew, second);
    }),
    { seed: 6, numRuns: 10, endOnFailure: true },
  );
  expect(kept).toBeGreaterThan(10);
});

test('following a switch list makes up the train, on the rail that the list names', async () => {
  const cars = carsFor([...'BACABCCA']);
  const situation = situationSchema.parse({
    yard: { kind: 'flat', leadM: 70, rails: [...'123'].map((name) => ({ name, lengthM: 140 })) },
    standing: [
      { rail: '1', cars: cars.slice(0, 5) },
      { rail: '2', cars: cars.slice(5) },
    ],
    departures: [{ name: 'Local', destinations: [...'ABC'] }],
  });
  const shift = shiftOf(situation, planMakeUp({ situation, timeLimitMs: 200 }));
  const pages = await pagesOf(shift, [{ kind: 'switch-list' }]);
  const crew = crewFor(shift);
  crew.read(pages);
  expectAsPlanned(crew, shift);
  const [, rail] = pages.at(-1).text.match(/The trains at the end.* (\d) 8× Train Local/);
  expect(crew.rails[rail]).toEqual(idsIn(shift, shift.departures[0].cars));
});
