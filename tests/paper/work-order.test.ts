import { describe, expect, test } from 'vitest';
import { formatCarId } from '../../shared/model/car.ts';
import { workOrderPdf } from '../../src-main/paper/work-order.ts';
import { carsFor, CITIES, cut, planOf, railADestination, uicNumber, visit } from './plans.ts';
import { OPTIONS, printed, RELEASED, sheetOf } from './printed.ts';

const id = (car) => formatCarId(uicNumber(7000 + car));
const sizesOf = ({ pages }, text) =>
  pages.flatMap(({ boxes }) => boxes.filter((box) => box.text === text).map(({ size }) => size));
const railName = (number) => `${number}0`;
const small = (rest = {}, extras = {}) =>
  railADestination(carsFor([...'AABAC'], extras), { railName, ...rest });

describe('the cut list', () => {
  const parts = ['cut-list'];

  test('has a row a cut: number, rail, count, every wagon, destination and mass', async () => {
    const { text } = await printed(sheetOf(small()), { parts });
    expect(text).toContain(
      `☐ 1 10 2× ${id(1)} A ${id(2)} A 125 t ☐ 2 20 1× ${id(3)} B 63 t ☐ 3 10 1× ${id(4)} A 63 t ` +
        `☐ 4 30 1× ${id(5)} C Last wagon at the hump 63 t`,
    );
    expect(text).not.toMatch(/Coupling order|Wagon lists/);
  });

  test('sets the rail and the wagon to uncouple behind in larger type', async () => {
    const order = await printed(sheetOf(small()), { parts });
    expect(sizesOf(order, '20')).toEqual([18]);
    expect([sizesOf(order, id(1)), sizesOf(order, id(2))]).toEqual([[10], [12]]);
  });

  test('says when an engine must take a cut', async () => {
    const plan = small({}, { 3: { restrictions: ['no-hump'] } });
    plan.steps[1].handling = 'around-hump';
    const { text } = await printed(sheetOf(plan), { parts });
    expect(text).toContain(`BY ENGINE, AROUND THE HUMP ${id(3)} B ▲ Not over the hump`);
  });

  test('says where one arrival ends, if several are sorted as one', async () => {
    const plan = small({}, { 1: { train: '5120' }, 2: { train: '5120' } });
    const { text } = await printed(sheetOf(plan), { parts });
    expect(text).toContain(`${id(2)} A Last wagon of train 5120`);
  });

  test('has the pulls between the passes, last rail first', async () => {
    const plan = planOf(carsFor([...'ABAB']), [
      ...[cut('1', 1), cut('2', 2, 3, 4), ...visit('pull', '1', '2')],
      ...[cut('1', 1), cut('2', 2), cut('1', 3), cut('2', 4), ...visit('couple', '1', '2')],
    ]);
    const [first, second] = ['Pull rail 2: 3 wagons', 'Pull rail 1: 1 wagon'];
    const { text } = await printed(sheetOf(plan), { parts });
    expect(text).toMatch(
      new RegExp(`Pass 1 of 2.*Pass 2 of 2.*${first}.*${second}.* t ${id(1)} then comes first`),
    );
  });
});

describe('the coupling order', () => {
  const parts = ['coupling-order'];

  test.each([
    [
      'far-end',
      ['10', '20', '30'],
      `from the far end, onto ${id(1)}: 3 wagons, up to and including ${id(4)}`,
    ],
    [
      'hump-end',
      ['30', '20', '10'],
      `from the hump end, onto ${id(4)}: 3 wagons, up to and including ${id(1)}`,
    ],
  ])('visits the rails as an engine at the %s does', async (collectFrom, rails, words) => {
    const order = await printed(sheetOf(small({ collectFrom })), { parts });
    expect(order.text.match(/☐ \d \d+/g)).toEqual(rails.map((rail, at) => `☐ ${at + 1} ${rail}`));
    expect(order.text).toContain(`3× Couple rail 10 ${words} A · 46.5 m · 187.5 t`);
    expect(order.text).toContain(`1–3 A 3 ${id(1)} ${id(4)} 46.5 m 187.5 t 4 B 1 ${id(3)}`);
  });

  test('of a plan made during coupling, first lists what is coupled already', async () => {
    const start = { hump: [], rails: [{ rail: '2', cars: [3] }], outbound: [1, 2] };
    const { text } = await printed(sheetOf(planOf(carsFor([...'AAB']), visit('couple', '2'), { start })), {
      parts,
    });
    expect(text).toMatch(
      new RegExp(`Already coupled.* 1\\. ${id(1)} 2\\. ${id(2)} .*Couple rail 2 .*${id(3)}`),
    );
  });

  const setDown = (rail, car) => ({ ...cut(rail, car), handling: 'set-down' });

  test('lists no train where nothing is to be coupled', async () => {
    const notes = [{ text: { en: 'It is set aside.', de: 'Er wird ausgesetzt.' }, cars: [1] }];
    const plan = planOf(carsFor(['A'], { 1: { defective: true } }), [setDown('9', 1)], { notes });
    const { text } = await printed(sheetOf(plan));
    expect(text).toContain('Wagons that stay behind');
    expect(text).not.toMatch(/Couple rail|Finished train/);
  });

  test('after a mishap, gives the cause and what stays behind', async () => {
    const notes = [{ text: { en: 'One is set aside.', de: 'Einer wird ausgesetzt.' }, cars: [2] }];
    const plan = planOf(
      carsFor([...'AAA'], { 2: { defective: true } }),
      [setDown('9', 2), cut('1', 3), ...visit('couple', '1')],
      {
        start: { hump: [2, 3], rails: [{ rail: '1', cars: [1] }], outbound: [] },
        notes,
      },
    );
    const revision = { ...RELEASED, incident: { kind: 'defective', car: 2 } };
    const { text } = await printed(sheetOf(plan, { revision }), { parts });
    expect(text).toContain('Planned anew because a wagon is defective.');
    expect(text).toMatch(new RegExp(`Wagons that stay behind.* 9 1× 1. ${id(2)} ▲ Defective`));
  });
});

test('each block has a wagon list, with the station and the arrival of each wagon', async () => {
  const train = '5120';
  const plan = small({}, { 1: { train }, 2: { train, station: 'Aarau', axles: 4, loaded: false } });
  const { text } = await printed(sheetOf(plan), { parts: ['block-lists'] });
  expect(text.match(/Block \d of 3: \w/g)).toEqual(
    ['A', 'B', 'C'].map((name, at) => `Block ${at + 1} of 3: ${name}`),
  );
  expect(text).toContain('A · 3 wagons · 46.5 m · 187.5 t');
  expect(text).toContain(`2 ${id(2)} Aarau 15.5 m 62.5 t 4 empty from train 5120 3 ${id(4)}`);
});

test('totals own up to assumed lengths and unknown masses', async () => {
  const { text } = await printed(sheetOf(small({}, { 1: { lengthAssumed: true, grossT: undefined } })));
  expect(text).toContain('5 wagons · ≈ 77.5 m · > 250 t · 4 cuts · 0 pulls');
  expect(text).toContain('≈ includes assumed lengths. > leaves out unknown masses.');
});

test('German and feet reach every part', async () => {
  const { text } = await printed(sheetOf(small()), { language: 'de', lengthUnit: 'ft' });
  for (const words of [
    'Seite 1 von',
    'Gedruckt 09.03.2026 06:15',
    'Rangierzettel',
    'Kuppelfolge',
    'Block 1 von 3',
    '254,3 ft',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/\d m\b|wagon|rail/i);
});

test('the font has the letters of European names', async () => {
  const names = [...CITIES, 'İzmir', 'Šiauliai', 'Київ', 'Þórshöfn'];
  const { text } = await printed(sheetOf(railADestination(carsFor(names))), { parts: ['block-lists'] });
  // A letter that the font lacks is drawn as an empty box, which reads back as nothing or as another letter.
  for (const name of names) expect(text).toContain(`${name} 15.5 m`);
});

test('a plan without yard or revision says so, and is no draft', async () => {
  const { text } = await printed({ plan: railADestination(carsFor([...'ABA'])) });
  expect(text).toContain('No yard given No revision');
  expect(text).not.toContain('DRAFT');
});

describe('refuses', () => {
  test('a plan that fails its replay, even among good ones', async () => {
    const spoiled = small();
    spoiled.steps[2].rail = '20';
    await expect(workOrderPdf([sheetOf(small()), sheetOf(spoiled)], OPTIONS)).rejects.toThrow(
      /failed its check/,
    );
  });

  test('an empty order', async () => {
    await expect(workOrderPdf([], OPTIONS)).rejects.toMatchObject({ kind: 'input' });
    await expect(workOrderPdf([sheetOf(small())], { ...OPTIONS, parts: [] })).rejects.toThrow(
      /nothing to print/,
    );
  });

  test('more wagons than a document holds', async () => {
    await expect(workOrderPdf(Array(2001).fill(sheetOf(small())), OPTIONS)).rejects.toThrow(/10005 wagons/);
  });
});
