/** A caution, a unit or a wagon is hidden somewhere in a list. It must turn up in the trains or in the report. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dangerOf } from '../../shared/model/danger.ts';
import { attached, body, mail } from './documents.ts';
import { lines, pending, read, uic, workbook } from './support.ts';

const LAYOUTS = [
  { id: 'Wagon', destination: 'Destination', length: 'Length', others: ['Type', 'Owner', 'Info', 'Remarks'] },
  {
    id: 'Wagennummer',
    destination: 'Ziel',
    length: 'Länge',
    others: ['Gattung', 'Ladegut', 'Sonstiges', 'Bemerkung'],
  },
  {
    id: 'Numer wagonu',
    destination: 'Stacja docelowa',
    length: 'Długość',
    others: ['Seria', 'Uwagi', 'Inne'],
  },
];

const aligned = (rows) =>
  rows
    .map((row) => (row.length === 1 ? row[0] : row.map((cell) => String(cell).padEnd(44)).join('')))
    .join('\n');

const WRITERS = {
  semicolons: (rows) => lines(rows, ';'),
  tabs: (rows) => lines(rows, '\t', '\r\n'),
  aligned,
  xlsx: (rows) => workbook({ rows }),
  ods: (rows) => workbook({ rows }, 'ods'),
  mail: (rows) => mail(body('See the list.'), attached('list.csv', lines(rows, ';'))),
};

const lists = fc
  .record({
    layout: fc.constantFrom(...LAYOUTS),
    order: fc.shuffledSubarray(['id', 'destination', 'length', 'other'], { minLength: 4 }),
    other: fc.nat(),
    places: fc.array(fc.constantFrom('Ulm', 'Bad Ems', 'Łódź'), { minLength: 2, maxLength: 6 }),
    at: fc.nat(),
    writer: fc.constantFrom(...Object.keys(WRITERS)),
  })
  .map(({ layout, order, other, places, at, writer }) => ({
    header: { ...layout, other: layout.others[other % layout.others.length] },
    cars: places.map((destination, car) => ({
      id: uic(`3180537700${car}`),
      destination,
      length: '20',
      other: '',
    })),
    at: at % places.length,
    order,
    writer,
  }));

/** `lines` are put before the header, after the chosen car, and at the end. */
function written({ header, cars, at, order, writer }, { above = [], under = [], below = [] }) {
  const [head, ...rows] = [header, ...cars].map((record) => order.map((key) => record[key]));
  const own = (texts) => texts.map((text) => [text]);
  return WRITERS[writer]([
    ...own(above),
    head,
    ...rows.slice(0, at + 1),
    ...own(under),
    ...rows.slice(at + 1),
    ...own(below),
  ]);
}

const withCell = (list, key, value) => ({
  ...list,
  cars: list.cars.with(list.at, { ...list.cars[list.at], [key]: value }),
});
const report = ({ problems }) => problems.map(({ text }) => text.en).join('\n');
const check = (...given) => fc.assert(fc.asyncProperty(lists, ...given), { seed: 15, numRuns: 150 });

test('a list with nothing hidden is read in silence', () =>
  check(async (list) => {
    const reading = await read(written(list, {}));
    expect([report(reading), pending(reading)]).toEqual(['', []]);
    expect(reading.trains[0].cars).toEqual(
      list.cars.map(({ id, destination }) => ({ id, destination, lengthM: 20 })),
    );
  }));

const CAUTIONS = [
  ['DO NOT HUMP', (car) => car.restrictions?.includes('no-hump')],
  ['nicht abstoßen', (car) => car.restrictions?.includes('set-down')],
  ['UN 1017', (car) => dangerOf(car)?.unNumbers.includes('1017')],
  ['Gefahrgut', (car) => dangerOf(car)],
  ['bad order', (car) => car.defective],
  ['on hold', (car) => car.held],
];

test('a caution turns up', () =>
  check(fc.constantFrom(...CAUTIONS), fc.nat(6), async (list, [words, isKept], where) => {
    const { id, destination } = list.cars[list.at];
    const hidings = [
      () => written(withCell(list, 'other', words), {}),
      () => written(withCell(list, 'destination', `${destination} (${words})`), {}),
      () => written(withCell(list, 'id', `${id} ${words}`), {}),
      () => written(list, { under: [words] }),
      () => written(list, { above: [`${id}: ${words}`] }),
      () => written(list, { below: [`Wagon ${id} ${words}`] }),
      () => written(list, { above: [words] }),
    ];
    const reading = await read(hidings[where]());
    const car = reading.trains[0]?.cars.find((car) => car.id === id);
    if (!car || !isKept(car)) expect(report(reading)).toContain(words);
  }));

test('a unit turns up', () =>
  check(fc.constantFrom('ft', 'feet', 'SLU', 'yd'), fc.nat(4), async (list, unit, where) => {
    const figure = unit === 'SLU' ? 3 : 20;
    const metres = figure * { ft: 0.3048, feet: 0.3048, SLU: 6.4008, yd: 0.9144 }[unit];
    const listed = (length, header = list.header.length) => ({
      ...list,
      header: { ...list.header, length: header },
      cars: list.cars.map((car) => ({ ...car, length })),
    });
    const hidings = [
      () => written(listed(figure, `${list.header.length} [${unit}]`), {}),
      () => written(listed(figure, `${list.header.length} ${unit} total`), {}),
      () => written(listed(`${figure} ${unit}`), {}),
      () => written(listed(figure), { above: [`Lengths are in ${unit}`] }),
      () => written(listed(figure), { below: [`All dimensions in ${unit}`] }),
    ];
    const reading = await read(hidings[where]());
    const lengthM = reading.trains[0]?.cars[0].lengthM;
    if (lengthM === undefined) expect(report(reading)).toContain(unit);
    else expect(lengthM).toBeCloseTo(metres);
  }));

test('a wagon turns up', () =>
  check(fc.nat(5), async (list, where) => {
    const id = uic('33877931640');
    const hidings = [
      () => written(list, { above: [`${id} for Hof`] }),
      () => written(list, { under: [`also ${id} for Hof`] }),
      () => written(list, { below: [`Total without ${id}`] }),
      () => written(withCell(list, 'other', `and ${id}`), {}),
      () => written(withCell(list, 'id', `${list.cars[list.at].id} ${id}`), {}),
      () => written(withCell(list, 'destination', `Hof ${id}`), {}),
    ];
    const reading = await read(hidings[where]());
    const ids = reading.trains.flatMap(({ cars }) => cars.map((car) => car.id));
    if (!ids.includes(id)) expect(report(reading)).toContain(id);
  }));
