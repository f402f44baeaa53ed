/** Lists that could pass for another train than the one they mean. */
import { utils } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { exportTrains } from '../../src-main/exports/export.ts';
import {
  A,
  accepted,
  B,
  C,
  CARS,
  carWith,
  D,
  errorsOf,
  HEADER,
  idsByTrain,
  lines,
  ROWS,
  uic,
  workbook,
} from './support.ts';

const ENGINE = uic('91806185001');
const warningsOf = async (content) => (await accepted(content)).warnings.join('\n');

describe('shifted cells', () => {
  test.each([
    [
      'a missing destination cell',
      lines([HEADER, ROWS[0], [B, 19.74]]),
      'row 3: In column "destination", "19.74"',
    ],
    ['number and destination swapped', lines([HEADER, ROWS[0], ['Ulm', B, 14]]), 'row 3'],
    [
      'a header one column off',
      workbook({
        List: [
          ['wagon', 'destination'],
          [1, A, 'Ulm'],
        ],
      }),
      'shifted',
    ],
    ['two ditto marks', `wagon,destination\n${A},Ulm\n${B},"\n${C},"\n`, 'row 3: A quotation mark'],
    [
      'stray quotes in an unread column',
      `wagon,destination,goods\nW1,Ulm,"pipes\nW2,Hof,\nW3,Ulm,12"\n`,
      'row 2: A quotation mark',
    ],
    ['two wagons in a cell', lines([HEADER, [`${A} / ${B}`, 'Ulm', 14]]), 'more than one wagon'],
  ])('%s is refused', async (_, content, cause) => {
    expect(await errorsOf(content)).toContain(cause);
  });

  test('a remark may have several lines', async () => {
    const { cars } = await accepted(`wagon,destination,remark\n${A},Ulm,"Doors:\nleft, right, top"\n`);
    expect(cars[0].remark).toBe('Doors: left, right, top');
  });

  test('a number among names is pointed out, but not among numbers', async () => {
    expect(await warningsOf([HEADER, ROWS[0], [B, 19.74, '']])).toContain('row 3');
    expect(await warningsOf([HEADER, [A, 12, 14], [B, 7, 14]])).toBe('');
  });

  test('a comma too many is pointed out where an empty last column would hide it', async () => {
    const rows = [
      ['wagon', 'destination', 'remark'],
      [A, 'Ulm', ''],
      [B, 'Frankfurt, Oder', ''],
    ];
    expect(await warningsOf(rows)).toContain('row 3: The row has 4 cells');
    expect(await warningsOf([HEADER, ROWS[0], [...ROWS[1], '']])).toBe('');
  });
});

describe('totals and footers', () => {
  test.each([
    [['Göttingen Total', '', 40.42]],
    [['', 'Göttingen Ergebnis', 40.42]],
    [['Zuglänge', '', 60.16]],
    [['Wagenzuggewicht', '', 1200]],
    [['Nombre de wagons', 3, '']],
    [['-', '-', '-']],
  ])('%j is passed over', async (row) => {
    expect(await accepted([HEADER, ...ROWS, row])).toMatchObject({ cars: CARS, warnings: [] });
  });

  test.each([
    [['Bremshundertstel', 80, '']],
    [['Clerk', 'Meier', '']],
    [['Ziel', 'Stück']],
    [['*** ENDE ***']],
  ])('%j is a note', async (row) => {
    const { cars, warnings } = await accepted([HEADER, ...ROWS, row]);
    expect([cars, warnings]).toEqual([CARS, [expect.stringContaining('taken for a note')]]);
  });

  test('a total that counts other wagons is pointed out', async () => {
    expect(await warningsOf([HEADER, ...ROWS, ['Total: 4 wagons']])).toContain('row 5: The total says 4');
    const counted = (cars) => [`Anzahl Wagen: ${cars}`];
    expect(
      await warningsOf([HEADER, counted(3), ROWS[0], counted(1), ROWS[1], ROWS[2], counted(2), counted(3)]),
    ).toBe('');
  });

  test('a wagon of a customer called Total is not dropped in silence', async () => {
    const rows = [
      ['customer', 'wagon', 'destination'],
      ['Mill', 11, 'Ulm'],
      ['Total', 12, 'Hof'],
      ['Total', 13, ''],
    ];
    const { cars, warnings } = await accepted(rows);
    expect([cars.length, warnings]).toEqual([2, [expect.stringContaining('row 4')]]);
  });

  test.each([
    [
      [
        [A, 'Ulm'],
        [B, 'Ulm'],
        ['0071', 'Total'],
      ],
    ],
    [
      [
        [A, '3'],
        [B, '3'],
        ['Old Bess', '1'],
      ],
    ],
  ])('the last of %j is a wagon', async (rows) => {
    const { cars } = await accepted([['wagon', 'destination'], ...rows]);
    expect(cars.map(Object.values)).toEqual(rows);
  });

  test('a table that counts the wagons is no train', async () => {
    const summary = [
      ['Ziel', 'Wagen'],
      ['Göttingen', 2],
      ['Besançon', 1],
    ];
    for (const content of [
      [HEADER, ...ROWS, ...summary],
      workbook({ Sums: summary, List: [HEADER, ...ROWS] }),
    ]) {
      const { trains, warnings } = await accepted(content);
      expect([trains.map(({ cars }) => cars), warnings]).toEqual([
        [CARS],
        [expect.stringContaining('count wagons')],
      ]);
    }
  });

  test("a plan's table is no train", async () => {
    expect(await errorsOf('plan,step,do,rail,wagon,destination\n7,1,cut,1,W1,Ulm')).toContain(
      'steps of a plan',
    );
  });
});

describe('locomotives', () => {
  const ids = async (...given) => (await accepted(...given)).cars.map(({ id }) => id);

  test.each([
    ['its number', [HEADER, [ENGINE, '', 19], ROWS[0]]],
    ['a word for its number', [HEADER, ['Lok 185 001-5', 'Ulm', 19], ROWS[0]]],
    [
      'a word for its position',
      [
        ['Pos', ...HEADER],
        [1, ...ROWS[0]],
        ['Lok', ENGINE, 'Ulm', 19],
      ],
    ],
    [
      'its type',
      [
        ['type', ...HEADER],
        ['Locomotive', 'BNSF 4412', 'Ulm', 19],
        ['Tank', ...ROWS[0]],
      ],
    ],
  ])('one at the head, known by %s, is left out with a warning', async (_, rows) => {
    const { cars, warnings } = await accepted(rows);
    expect([cars, warnings]).toMatchObject([
      [CARS[0]],
      [expect.stringContaining('taken for the locomotive')],
    ]);
  });

  test('one with a destination of its own stays until the user says otherwise', async () => {
    const rows = [HEADER, [ENGINE, 'Ulm', 19], ROWS[0]];
    expect(await ids(rows)).toEqual([ENGINE, A]);
    expect(await warningsOf(rows)).toContain('looks like a locomotive');
    expect(await ids(rows, { answers: { locomotive: 'leave-out' } })).toEqual([A]);
  });

  test('one that is hauled stays, and so does a wagon beside the word', async () => {
    expect(await ids([HEADER, ROWS[0], [ENGINE, '', 19], ROWS[1]])).toEqual([A, ENGINE, B]);
    expect(
      await ids([
        [...HEADER, 'behind'],
        [...ROWS[0], 'Lok'],
        [...ROWS[1], ''],
      ]),
    ).toEqual([A, B]);
  });
});

describe('columns', () => {
  test('the numbers win over a better header', async () => {
    const { cars } = await accepted([
      ['Wagon', 'Number', 'To'],
      ['Eaos', A, 'Ulm'],
    ]);
    expect(cars).toEqual([{ id: A, destination: 'Ulm' }]);
    expect(
      await warningsOf([
        ['Wagon', 'Tunnus', 'To'],
        ['Eaos', A, 'Ulm'],
      ]),
    ).toContain('"Tunnus" looks like wagon numbers');
  });

  test('a number in five boxes is one number', async () => {
    const boxes = (id) => /(..)(..)(....)(...)(.)/.exec(id).slice(1).map(Number);
    const rows = [['Wagennummer', '', '', '', '', 'Ziel'], ...[A, B, D].map((id) => [...boxes(id), 'Ulm'])];
    expect(idsByTrain(await accepted(workbook({ List: rows })))).toEqual([['list', A, B, D]]);
  });

  test.each([
    [
      ['Wagen-', 'Versand-', 'Ziel-', 'Brems-', 'Gesamt-'],
      ['nummer', 'bahnhof', 'bahnhof', 'gewicht', 'gewicht'],
    ],
    [
      ['Wagen', 'Bahnhof', '', 'Gewicht', ''],
      ['', 'Versand', 'Ziel', 'Ladung', 'Gesamt'],
    ],
    [
      ['Wagon', 'Destination', '', 'Net', 'Gross'],
      ['number', 'country', 'station', 'weight', 'weight'],
    ],
  ])('a header in two rows: %j', async (...header) => {
    const { cars, warnings } = await accepted([
      ...header,
      [A, 'X', 'Ulm', 40, 62],
      ...header,
      [B, 'Y', 'Hof', 10, 32],
    ]);
    const isBraked = header[0].includes('Brems-');
    expect(cars).toEqual([
      { id: A, destination: 'Ulm', grossT: 62, ...(isBraked && { brakedT: 40 }) },
      { id: B, destination: 'Hof', grossT: 32, ...(isBraked && { brakedT: 10 }) },
    ]);
    expect(warnings).toEqual([]);
  });

  test('a header merged over two rows', async () => {
    const sheet = utils.aoa_to_sheet([
      ['Wagon', 'Destination'],
      ['', 'Country', 'Station'],
      [A, 'DE', 'Ulm'],
    ]);
    sheet['!merges'] = ['A1:A2', 'B1:C1'].map(utils.decode_range);
    expect((await accepted(workbook({ sheet }))).cars).toEqual([{ id: A, destination: 'Ulm' }]);
  });

  test('a row of dashes is no part of the header', async () => {
    const { columns } = await accepted(`wagon,destination,length\n,,-\n${A},Ulm,14`);
    expect(columns[2].key).toBe('length');
  });

  test('a first row of words is not the rest of the header', async () => {
    expect((await accepted('wagon,destination\nCaboose,Yard')).cars).toEqual([
      { id: 'Caboose', destination: 'Yard' },
    ]);
  });

  test('Arrivée is a station or a time', async () => {
    expect((await accepted(`wagon;Arrivée\n${A};Dijon`)).cars[0].destination).toBe('Dijon');
    expect((await accepted(`wagon;Arrivée\n${A};24/03/2026 18h05`)).trains[0].arrival).toBe(
      '2026-03-24T18:05',
    );
  });

  test('a column that stands in for an empty one is named, and JMRI has none', async () => {
    expect(await warningsOf(`wagon,destination,final destination\n${A},,Ulm`)).toContain(
      '"final destination" was read',
    );
    const roster = 'Number,Road,Type,Length,Color,Destination,Final Destination\n1,BM,Flat,40,Red,,Boston';
    expect((await accepted(roster)).cars).toEqual([{ id: 'BM1', type: 'Flat' }]);
  });

  test.each([
    ['Beladen', ['L', 'B'], [false, true]],
    ['Status', ['L', 'B'], [false, true]],
    ['Beladen', ['L', 'E'], [true, false]],
  ])('%s with %j', async (header, [first, second], loaded) => {
    const { cars } = await accepted([
      ['wagon', header],
      [A, first],
      [B, second],
    ]);
    expect(cars.map((car) => car.loaded)).toEqual(loaded);
  });

  test('a ban on the hump is read from its own column, and pointed out elsewhere', async () => {
    expect((await carWith('Do not hump', 'x')).restrictions).toEqual(['no-hump']);
    expect((await carWith('Ablaufverbot', 'nein')).restrictions).toBeUndefined();
    expect(await warningsOf(`wagon;destination;remark\n${A};Ulm;Glas, nicht ablaufen lassen`)).toContain(
      'ban on rolling',
    );
    expect(await warningsOf(`wagon;destination;placards\n${A};Ulm;1+15`)).toContain('ban on rolling');
  });

  test('the orange plate gives one UN number', async () => {
    expect((await carWith('UN', '33/1203')).unNumbers).toEqual(['1203']);
  });
});

describe('trains', () => {
  const under = (first, second) => [[first], HEADER, ROWS[0], [second], HEADER, ROWS[1]];

  test.each([
    ['EZ 51230', 'EZ 51232'],
    ['51230', '51232'],
    ['Morning local', 'Evening local'],
  ])('%s and %s above the same header are two', async (first, second) => {
    expect(idsByTrain(await accepted(under(first, second)))).toEqual([
      [first, A],
      [second, B],
    ]);
  });

  test('one heading on each page is one', async () => {
    const reading = await accepted(under('Arrivals 12, page 1', 'Arrivals 12, page 2'));
    expect([idsByTrain(reading), reading.warnings]).toEqual([[['list', A, B]], []]);
  });

  test('one number under two dates is two', async () => {
    const reading = await accepted(under('Zug 7 vom 24.03.2026', 'Zug 7 vom 25.03.2026'));
    expect(idsByTrain(reading)).toEqual([
      ['7', A],
      ['7', B],
    ]);
  });

  test.each([
    ['several trains', `train,wagon,ETA\n7,${A},2026-03-24 06:00\n7,${B},2026-03-26 06:00`],
    ['start at 21', `position,wagon\n21,${A}\n22,${B}`],
    ['different dates', `train,wagon,date\n7,${A},2026-03-24\n7,${B},2026-03-25`],
    ['An earlier sheet', workbook({ One: [['Zug 7'], HEADER, ROWS[0]], Two: [['Zug 7'], HEADER, ROWS[1]] })],
    ['both train Old and train New', workbook({ Old: [HEADER, ROWS[0]], New: [HEADER, ...ROWS] })],
  ])('a doubt is named: %s', async (words, content) => {
    expect(await warningsOf(content)).toContain(words);
  });
});

describe('destinations', () => {
  const sentTo = async (...names) =>
    (await accepted([['wagon', 'destination'], ...names.map((name, index) => [`W${index}`, name])])).cars.map(
      (car) => car.destination,
    );

  test('a space beside punctuation does not count, but one between digits does', async () => {
    expect(await sentTo('St. Gallen', 'St.Gallen', '\x1b[32mSt. Gallen\x1b[0m', 's. o.')).toEqual(
      Array(4).fill('St. Gallen'),
    );
    expect(await sentTo('Dock 1 2', 'Dock 12')).toEqual(['Dock 1 2', 'Dock 12']);
  });

  test('a pinned destination takes the spelling of its wagons', async () => {
    const { trains } = await accepted(`wagon,destination,order_front\n${A},St. Gallen,St.Gallen`);
    expect(trains[0].order.front).toEqual(['St. Gallen']);
  });

  test('a failed look-up in an export is pointed out', async () => {
    const { bytes } = await exportTrains([{ name: '7', cars: CARS }], 'csv');
    expect(await warningsOf(Buffer.from(bytes).toString().replace('Besançon', '#N/A'))).toContain(
      '"#N/A" was read as',
    );
  });
});
