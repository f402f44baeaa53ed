/** Faults that users of other switch-list programs have met. */
import { describe, expect, test } from 'vitest';
import { formatCarId, RESTRICTIONS } from '../../shared/model/car.ts';
import { LANGUAGES } from '../../shared/model/text.ts';
import { cautionsOf } from '../../shared/orders/cautions.ts';
import { RULES_NOTICE } from '../../shared/orders/instructions.ts';
import { workOrderPdf } from '../../src-main/paper/work-order.ts';
import { carsFor, cut, mixed, planOf, railADestination, visit, yardFor } from './plans.ts';
import { expectTidy, OPTIONS, printed, RELEASED, sheetOf } from './printed.ts';

const idsOf = (plan, cars) => cars.map((car) => formatCarId(plan.cars[car - 1].id));
const cutsOf = (plan) => plan.steps.filter((step) => step.do === 'cut');
const squeezed = (text) => text.replace(/\s/g, '');
const longTrain = railADestination(carsFor(mixed(200)));

/** Each crew gets one sheet, and must be able to tell that it has all its pages. */
function expectCounted(pages) {
  const heads = pages.map(({ text }) => text.match(/^(.*?) (Page \d+ of \d+) /));
  for (const own of Map.groupBy(heads, ([, title]) => title).values())
    expect(own.map(([, , count]) => count)).toEqual(own.map((_, at) => `Page ${at + 1} of ${own.length}`));
}

describe.each([
  ['A4', 595, 842],
  ['Letter', 612, 792],
])('on %s', (paper, width, height) => {
  test('nothing is cut off, and every page says what it is', async () => {
    const { pages } = await printed(sheetOf(longTrain), { paper });
    expect(pages.length).toBeGreaterThan(5);
    expectCounted(pages);
    pages.forEach((page) => {
      expect([page.width, page.height].map(Math.round)).toEqual([width, height]);
      expectTidy(page);
      for (const words of ['Train 44871', 'Eastfield', 'Revision 2', 'Printed 2026-03-09 06:15', 'Signature'])
        expect(page.text).toContain(words);
    });
  });

  test('no page break falls inside a cut, even one of 80 cars', async () => {
    const destinations = [...mixed(50), ...Array(80).fill('Wien Zentralverschiebebahnhof'), ...mixed(70)];
    const plan = railADestination(carsFor(destinations));
    const { pages } = await printed(sheetOf(plan), { paper, parts: ['cut-list'] });
    for (const { cars } of cutsOf(plan)) {
      const ids = idsOf(plan, cars);
      expect(
        pages.some(({ text }) => ids.every((id) => text.includes(id))),
        ids[0],
      ).toBe(true);
    }
    for (const page of pages) expect(page.text).toContain('No. Rail Wagon number');
    pages.forEach(expectTidy);
  });

  test('a cut too long for any page says at the break that it goes on', async () => {
    const plan = railADestination(carsFor(Array(400).fill('Basel')));
    const revision = { number: 1, outOfDate: true, superseded: true };
    const { pages, text } = await printed(sheetOf(plan, { revision }), { paper, parts: ['cut-list'] });
    const [before, after] = pages.slice(-2);
    expect(before.text).toContain('Do not uncouple here');
    expect(after.text).toContain('No. 1, continued');
    for (const id of idsOf(plan, plan.outbound)) expect(text).toContain(id);
  });
});

test('no two trains share a page', async () => {
  const plans = [3, 60, 5].map((count, at) =>
    railADestination(carsFor(mixed(count), {}, 1000 * (at + 1)), { name: `T${at}` }),
  );
  const { pages } = await printed(plans.map((plan) => sheetOf(plan)));
  const owners = pages.map((page) => {
    const present = plans.filter((plan) => idsOf(plan, plan.outbound).some((id) => page.text.includes(id)));
    expect(present).toHaveLength(1);
    expect(page.text).toContain(`Train ${present[0].name}`);
    expectTidy(page);
    return present[0].name;
  });
  expect([...new Set(owners)]).toEqual(['T0', 'T1', 'T2']);
  expectCounted(pages);
});

test.each(LANGUAGES)('the longest fields stay in their cells and lose nothing (%s)', async (language) => {
  const long = (letter) => letter.repeat(200);
  const car = {
    id: long('Q'),
    station: long('Ж'),
    train: long('M'),
    group: long('G'),
    remark: 'Ω'.repeat(1000),
  };
  const plan = railADestination(carsFor([long('W'), 'B', long('W')], { 1: car }), {
    name: long('N'),
    railName: (number) => long('R').slice(1) + number,
    notes: [{ text: { en: long('X'), de: long('X') } }],
  });
  const { pages, text } = await printed(sheetOf(plan, { yard: yardFor(plan, long('Y')) }), { language });
  pages.forEach(expectTidy);
  for (const letter of 'QЖMGΩWNRXY') expect(squeezed(text)).toContain(long(letter).slice(1));
  for (const page of pages) expect(page.text).toMatch(/NNN….*YYY…/);
});

describe.each(LANGUAGES)('what the screen shows is on paper (%s)', (language) => {
  test('cautions, remarks and notes, but not the reason for the rails', async () => {
    const marks = [
      ...RESTRICTIONS.filter((name) => name.includes('care')).map((name) => ({ restrictions: [name] })),
      { dangerLabels: ['2.1'], unNumbers: ['1965'] },
      { remark: 'Tür\nplombiert' },
    ];
    const extras = Object.fromEntries(marks.map((mark, index) => [index + 1, mark]));
    const notes = [{ text: { en: 'Rail 2 is nearly full.', de: 'Gleis 2 ist fast voll.' } }];
    const plan = railADestination(carsFor(mixed(6), extras), { notes, humpEnd: 'rear' });
    const shown = [...plan.cars.flatMap(cautionsOf), notes[0].text, RULES_NOTICE];
    for (const part of OPTIONS.parts) {
      const { text } = await printed(sheetOf(plan), { language, parts: [part] });
      for (const words of shown) expect(text, part).toContain(words[language]);
      expect(text).not.toContain(plan.why[language]);
      expect(text.split(RULES_NOTICE[language])).toHaveLength(2);
    }
  });

  test.each([
    [{ releasedAt: undefined }, { en: ['DRAFT'], de: ['ENTWURF'] }],
    [{ outOfDate: true }, { en: ['OUT OF DATE'], de: ['VERALTET'] }],
    [
      { superseded: true, outOfDate: true },
      { en: ['SUPERSEDED', 'OUT OF DATE'], de: ['ERSETZT', 'VERALTET'] },
    ],
    [
      { outOfDate: true, stoppedBy: [{ kind: 'defective', car: 1 }] },
      { en: ['STOPPED'], de: ['ANGEHALTEN'] },
    ],
    [
      { outOfDate: true, stopped: { en: 'In the way.', de: 'Im Weg.' } },
      { en: ['STOPPED'], de: ['ANGEHALTEN'] },
    ],
    [
      { waiting: true, stopped: { en: 'In the way.', de: 'Im Weg.' } },
      { en: ['WAIT'], de: ['WARTEN'] },
    ],
    [{}, { en: [], de: [] }],
  ])('the status %j, on every page', async (status, alerts) => {
    const sheet = sheetOf(railADestination(carsFor(mixed(30))), { revision: { ...RELEASED, ...status } });
    const { pages } = await printed(sheet, { language });
    expect(pages.length).toBeGreaterThan(1);
    for (const page of pages) {
      expect(
        page.text.match(
          /DRAFT|ENTWURF|OUT OF DATE|VERALTET|SUPERSEDED|ERSETZT|STOPPED|ANGEHALTEN|WAIT|WARTEN/g,
        ) ?? [],
      ).toEqual(alerts[language]);
      expectTidy(page);
    }
  });
});

test('the rows that fetch from a partly occupied rail say which wagons to take', async () => {
  const steps = [cut('1', 1, 2, 3), ...visit('pull', '1'), cut('1', 1), cut('2', 2), cut('1', 3)];
  const plan = planOf(carsFor([...'ABA']), [...steps, ...visit('couple', '1', '2')]);
  const yard = { ...yardFor(plan), rails: [{ name: '1', occupiedM: 80 }, { name: '2' }] };
  const warning = `Other wagons stand on rail 1: take only ${idsOf(plan, [1, 3]).join(' to ')}`;
  for (const part of ['cut-list', 'coupling-order'])
    expect((await printed(sheetOf(plan, { yard }), { parts: [part] })).text).toContain(warning);
});

test('rail 2 comes before rail 10', async () => {
  const rails = ['10', '2', '1'].map((rail, index) => ({ rail, cars: [index + 1] }));
  const plan = planOf(carsFor([...'ABCA']), [cut('10', 4), ...visit('couple', '10', '2', '1')], {
    start: { hump: [4], rails, outbound: [] },
  });
  const { text } = await printed(sheetOf(plan));
  const [a, b, c, d] = idsOf(plan, [1, 2, 3, 4]);
  expect(text).toContain('Rails used: 1, 2, 10');
  expect(text).toContain(`Hump 1× 1. ${d} 1 1× 1. ${c} 2 1× 1. ${b} 10 1× 1. ${a}`);
});

test('the same plan gives the same file', async () => {
  const make = () => workOrderPdf([sheetOf(railADestination(carsFor(mixed(11))))], OPTIONS);
  expect(Buffer.compare(await make(), await make())).toBe(0);
});
