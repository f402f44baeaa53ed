import { read as readBook } from '@e965/xlsx';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { carKey } from '../../shared/cells/car-id.ts';
import { isSpreadsheetError } from '../../shared/cells/words.ts';
import { RESTRICTIONS } from '../../shared/model/car.ts';
import { nameKey } from '../../shared/model/text.ts';
import { fromMinutes } from '../../shared/model/time.ts';
import { RAIL_ENDS, RAIL_PURPOSES } from '../../shared/model/yard.ts';
import { exportPlans, exportTrains, exportYard } from '../../src-main/exports/export.ts';
import { safeFileName } from '../../src-main/exports/file-name.ts';
import { readManifest } from '../../src-main/manifests/read.ts';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { CARS, file, said, uic } from './support.ts';

const AWKWARD = [
  '=1+1',
  "'=1",
  "'s-Hertogenbosch",
  '-',
  '@home',
  'Total',
  'wagon',
  'rail',
  'block',
  'n/a',
  '#N/A',
  '007',
  '1,5',
  'a;b|c',
  '"',
  'a\nb',
  'a\rb',
  'a,  "b"',
  '[1]',
  '---',
  '_x0041_',
  '&amp;',
  'no',
  'Zug 7',
  'e\u0301',
  '12.0',
  'x;=2+2',
  "x;'=2",
  'a\t"@b',
  'do not hump',
  'desgl.',
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1 }),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }),
);
const name = text.map((value) => value.trim()).filter(Boolean);
const names = fc.array(name, { minLength: 1, maxLength: 3 });
const amount = (most) =>
  fc.oneof(
    fc.integer({ min: 1, max: most * 1000 }).map((n) => n / 1000),
    fc.double({ min: 1e-9, max: most, noNaN: true }),
  );
const time = fc.integer({ min: 29e6, max: 31e6 }).map(fromMinutes);
const record = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

const car = (destinations) =>
  record(
    {
      id: fc.oneof(
        name.filter((id) => !isSpreadsheetError(id)),
        fc.stringMatching(/^\d{11}$/).map(uic),
      ),
      destination: fc.constantFrom(...destinations),
      lengthM: amount(500),
      grossT: amount(2000),
      axles: fc.integer({ min: 1, max: 64 }),
      loaded: fc.boolean(),
      restrictions: fc.shuffledSubarray([...RESTRICTIONS], { minLength: 1 }),
      group: name,
      dangerLabels: names,
      unNumbers: names,
      remark: text,
      defective: fc.boolean(),
      held: fc.boolean(),
      bookedOn: name,
      tareT: amount(2000),
      brakedT: fc.oneof(fc.constant(0), amount(2000)),
      brake: fc.constantFrom('P', 'G', 'off'),
      maxKmh: fc.integer({ min: 1, max: 400 }),
      type: name,
    },
    'id',
  );

// As after any import, a train has each car once and each destination in one spelling.
const train = fc.uniqueArray(name, { minLength: 1, maxLength: 4, selector: nameKey }).chain((destinations) =>
  record(
    {
      name: fc.oneof(name, fc.constant('7')),
      cars: fc.uniqueArray(car(destinations), { maxLength: 5, selector: ({ id }) => carKey(id) }),
      humpEnd: fc.constantFrom('front', 'rear'),
      order: record({ front: fc.subarray(destinations), rear: fc.subarray(destinations) }, 'front', 'rear'),
      arrival: time,
      sortFrom: time,
      coupledBy: time,
    },
    'name',
    'cars',
  ),
);

const count = fc.integer({ min: 1, max: 99 });
const rail = record(
  {
    name,
    lengthM: amount(100_000),
    closed: fc.boolean(),
    occupiedM: fc.oneof(fc.constant(0), amount(900)),
    occupiedAt: fc.constantFrom(...RAIL_ENDS),
    purpose: fc.constantFrom(...RAIL_PURPOSES),
    destinations: names,
  },
  'name',
);
const settings = {
  name,
  rails: fc.uniqueArray(rail, { maxLength: 5, selector: (rail) => nameKey(rail.name) }),
  defaultCarLengthM: amount(500),
  collectFrom: fc.constantFrom('far-end', 'hump-end'),
  holdMinutes: count,
  blocks: fc.uniqueArray(record({ station: name, block: name }, 'station', 'block'), {
    maxLength: 3,
    selector: ({ station }) => nameKey(station),
  }),
  separations: fc.array(
    record({ labels: names, from: names, metres: amount(99), axles: count }, 'labels', 'from', 'metres'),
    { maxLength: 2 },
  ),
};
const yard = record(
  {
    ...settings,
    cutLimit: record({ cars: count, axles: count, emptyAxles: count }),
    kind: fc.constantFrom('hump', 'flat'),
    leadM: amount(900),
    engineM: amount(50),
    marginM: count,
    arrivalRails: count,
    humpClosed: fc.array(record({ from: time, until: time }, 'from', 'until'), { maxLength: 2 }),
    times: record({ readyMinutes: count, speedKmh: amount(200) }),
  },
  ...Object.keys(settings),
);

describe.each([
  ['csv', 500],
  ['xlsx', 120],
  ['json', 120],
])('%s', (format, numRuns) => {
  test('trains import again unchanged', async () => {
    const property = fc.asyncProperty(fc.array(train, { minLength: 1, maxLength: 3 }), async (trains) => {
      const reading = await readManifest(await exportTrains(trains, format));
      expect(said(reading, 'error')).toEqual([]);
      expect(reading.trains).toEqual(trains);
    });
    await fc.assert(property, { seed: 5, numRuns });
  });

  test('a yard imports again unchanged', async () => {
    const property = fc.asyncProperty(yard, async (yard) => {
      const { yard: read, problems } = await readYard(await exportYard(yard, format));
      expect({ yard: read, problems }).toEqual({ yard, problems: [] });
    });
    await fc.assert(property, { seed: 5, numRuns });
  });
});

const csvRows = ({ bytes }) => Papa.parse(new TextDecoder().decode(bytes).trim(), { header: true }).data;

test.each(['=1+1', '+49 30', '-2+3', '@SUM(A1)'])('%s stays text', async (destination) => {
  const trains = [{ name: '7', cars: [{ id: 'W1', destination }] }];
  expect(csvRows(await exportTrains(trains, 'csv'))[0].destination).toBe(`'${destination}`);
  const { D2 } = readBook((await exportTrains(trains, 'xlsx')).bytes).Sheets.trains;
  expect([D2.t, D2.v, D2.f]).toEqual(['s', destination, undefined]);
});

test.each([',', ';', '\t'])(
  'no cell starts a formula in a spreadsheet that splits at %j',
  async (delimiter) => {
    const remarks = ['x;=2+2', 'x\t@A1', 'x; -2', 'x;"=2+2"', 'x\n=2+2', 'a,=2;+2'];
    const trains = [{ name: '7', cars: remarks.map((remark, car) => ({ id: `W${car}`, remark })) }];
    const file = await exportTrains(trains, 'csv');
    const lines = new TextDecoder().decode(file.bytes).split('\n');
    const cells =
      delimiter === ','
        ? csvRows(file).flatMap(Object.values)
        : lines.flatMap((line) => line.split(delimiter));
    expect(cells.filter((cell) => /^[" ]*[=+\-@]/.test(cell))).toEqual([]);
    expect((await readManifest(file)).trains).toEqual(trains);
  },
);

test('files of the first release import whole', async () => {
  const list = `train,position,wagon,destination,length_m,gross_t,axles,loaded,restrictions,group,danger_labels,un_numbers,remark,arrival,sort_from,coupled_by,hump_end,order_front,order_rear
7,1,Total,'=1,14.020,,2,no,care; rear,,1.1d; 3,0081,x;'=2 do not hump,2026-03-09T06:15,,,rear,[],`;
  expect((await readManifest(file(list))).trains).toEqual([
    {
      name: '7',
      arrival: '2026-03-09T06:15',
      humpEnd: 'rear',
      order: { front: [], rear: [] },
      cars: [
        {
          id: 'Total',
          destination: '=1',
          lengthM: 14.02,
          axles: 2,
          loaded: false,
          restrictions: ['care', 'rear'],
          dangerLabels: ['1.1d', '3'],
          unNumbers: ['0081'],
          remark: "x;'=2 do not hump",
        },
      ],
    },
  ]);
  const rails =
    'rail,length_m,closed,occupied_m,station,block,setting,value\nMain,2400,no,0,,,,\n,,,,,,name,Westend';
  expect(await readYard(file(rails))).toMatchObject({
    yard: { name: 'Westend', rails: [{ name: 'Main', lengthM: 2400, closed: false, occupiedM: 0 }] },
    problems: [],
  });
});

test.each(['csv', 'xlsx', 'json'])('a plan in %s imports as its wagon list', async (format) => {
  const details = { name: '7', arrival: '2026-03-09T06:15', humpEnd: 'rear' };
  const cars = [{ ...CARS[0], unNumbers: ['1203'], held: true }, { id: 'W2', destination: 'Ulm' }, CARS[2]];
  const plan = {
    ...details,
    cars: [
      cars[2],
      { id: 'W2', destination: 'South', station: 'Ulm', lengthM: 20, lengthAssumed: true },
      cars[0],
    ],
    steps: [
      { do: 'cut', cars: [2, 3], rail: '1' },
      { do: 'pull', rail: '1' },
      { do: 'cut', cars: [3], rail: '2' },
    ],
    outbound: [],
    notes: [],
  };
  const { trains } = await readManifest(await exportPlans([plan, plan], format));
  expect(trains).toEqual([
    { ...details, cars },
    { ...details, cars },
  ]);
});

test('a plan has a row for each car of a cut, each other step and each note', async () => {
  const plan = {
    name: '7/8',
    cars: CARS,
    steps: [
      { do: 'cut', cars: [1], rail: '1' },
      { do: 'cut', cars: [2, 3], rail: '2', handling: 'set-down' },
      { do: 'couple', rail: '2' },
      { do: 'couple', rail: '1' },
    ],
    outbound: [2, 3, 1],
    notes: [{ text: { en: 'Mind the gap.', de: 'Vorsicht.' } }],
  };
  const file = await exportPlans([plan], 'csv');
  expect(file.name).toBe('7_8 plan.csv');
  expect(
    csvRows(file).map((row) =>
      [row.step, row.do, row.rail, row.handling, row.wagon, row.outbound_position, row.note].join(),
    ),
  ).toEqual([
    `1,cut,1,,${CARS[0].id},3,`,
    `2,cut,2,set-down,${CARS[1].id},1,`,
    `2,cut,2,set-down,${CARS[2].id},2,`,
    '3,couple,2,,,,',
    '4,couple,1,,,,',
    ',,,,,,Mind the gap.',
  ]);
  expect((await readManifest(await exportPlans([plan], 'json'))).trains).toEqual([
    { name: '7/8', cars: CARS },
  ]);
});

test.each([
  ['Göttingen 7', 'Göttingen 7'],
  ['../a\\b:c?', '_a_b_c_'],
  ['con', '_con'],
  ['LPT1.old', '_LPT1.old'],
  ['end. ', 'end'],
  ['...', 'shuntplan'],
  ['ü'.repeat(200), 'ü'.repeat(60)],
])('the file name for %s', (text, name) => {
  expect(safeFileName(text)).toBe(name);
});
