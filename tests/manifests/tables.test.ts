import { describe, expect, test } from 'vitest';
import { columnsSignature } from '../../src-main/manifests/signature.ts';
import { A, accepted, B, C, CARS, errorsOf, HEADER, idsByTrain, lines, read, ROWS } from './support.ts';

const fields = ({ columns }) => columns.map(({ field }) => field);

describe('columns', () => {
  const foreign = [['Vaunu', 'Asema', 'Pituus'], ...ROWS];
  const columns = { Vaunu: 'id', Asema: 'destination', Pituus: 'lengthM' };

  test('unknown headers are offered for choosing', async () => {
    const reading = await read(foreign);
    expect(reading.problems).toMatchObject([{ severity: 'error', field: 'id', row: 1 }]);
    expect(reading.columns[1]).toEqual({ key: 'Asema', header: 'Asema', samples: ['Göttingen', 'Besançon'] });
    expect((await accepted(foreign, { columns })).cars).toEqual(CARS);
  });

  test('a choice is remembered for the same headers, and a new one wins', async () => {
    const remembered = { [columnsSignature(['pituus', 'ASEMA', 'Vaunu'])]: columns };
    expect((await accepted(foreign, { remembered })).cars).toEqual(CARS);
    const changed = await accepted(foreign, { remembered, columns: { Pituus: 'destination' } });
    expect(fields(changed)).toEqual(['id', undefined, 'destination']);
  });

  test('pasted cells without a header keep their first row', async () => {
    const pasted = lines(ROWS, '\t');
    expect(fields(await accepted(pasted))).toEqual(['id', 'destination', undefined]);
    expect((await accepted(pasted, { columns: { 'Column 3': 'lengthM' } })).cars).toEqual(CARS);
  });

  test('a column twice is fine if both agree, and refused if not', async () => {
    const twice = (second) => [
      ['wagon', 'destination', 'destination'],
      [A, 'Ulm', second],
    ];
    expect((await accepted(twice('Ulm'))).warnings).toEqual([]);
    expect(await errorsOf(twice('Hof'))).toContain('"destination" and "destination (2)"');
    expect(
      (await accepted(twice('Hof'), { columns: { 'destination (2)': 'destination' } })).cars[0].destination,
    ).toBe('Hof');
  });

  test('a second kind of destination is named', async () => {
    const { cars, warnings } = await accepted([
      ['wagon', 'final destination', 'destination'],
      [A, 'Hof', 'Ulm'],
    ]);
    expect(cars[0].destination).toBe('Ulm');
    expect(warnings.join()).toContain('not "final destination"');
  });

  test.each([
    ['Weight (empty)', { tareT: 22 }],
    ['Weight / axle', {}],
    ['tare_t', { tareT: 22 }],
    ['Bremsgewicht', { brakedT: 22 }],
  ])('%s is not the gross mass', async (header, facts) => {
    expect(
      (
        await accepted([
          ['wagon', header],
          [A, 22],
        ])
      ).cars,
    ).toEqual([{ id: A, ...facts }]);
  });

  test('unread columns that may matter are named', async () => {
    const { problems } = await accepted([
      ['wagon', 'Asema', 'Sija'],
      [A, 'Ulm', 2],
      [B, 'Hof', 3],
      [C, 'Ulm', 1],
    ]);
    expect(problems.map(({ field }) => field)).toEqual(['destination', 'position', 'remark', undefined]);
  });

  test('values that are also headers do not make one', async () => {
    const { cars } = await accepted([
      ['wagon', 'destination', 'hazmat', 'status'],
      ['K1', 'Zug', 'no', 'loaded'],
    ]);
    expect(cars).toEqual([{ id: 'K1', destination: 'Zug', loaded: true }]);
  });

  test('a table of rails is no train', async () => {
    expect(
      await errorsOf([
        ['id', 'name', 'length'],
        [1, 'North', 400],
        [2, 'South', 380],
      ]),
    ).toContain('wagon numbers');
  });
});

describe('rows', () => {
  test.each([
    ['an unquoted decimal comma', [[A, 'Ulm', '14,02']], 'row 2: The row has 4 cells'],
    ['an unclosed quote', [[A, '"Ulm', 14], ROWS[1]], 'row 2: A quotation mark'],
    ['no wagon number', [ROWS[0], ['', 'Ulm', 14]], 'row 3: The wagon number is missing'],
    ['another separator', [ROWS[0], ROWS[1], [`${C};Ulm;14`]], 'row 4'],
    [
      'a wagon twice',
      [...ROWS, [A.replace(/^../, '$& '), 'Ulm', 14]],
      `row 5: Wagon ${A} is in the train twice (see row 2)`,
    ],
    [
      'a mark twice',
      [
        ['TTX 12', 'Ulm', 14],
        ['ttx12', 'Ulm', 14],
      ],
      'twice',
    ],
    ['no rows', [], 'no wagons'],
  ])('%s is refused', async (_, rows, cause) => {
    expect(await errorsOf([HEADER, ...rows])).toContain(cause);
  });

  test('a wagon sorted above the header is not lost', async () => {
    expect(await errorsOf([ROWS[0], HEADER, ROWS[1]])).toContain('row 1');
  });

  test('a note is passed over with a warning', async () => {
    const { cars, warnings } = await accepted([
      HEADER,
      ...ROWS,
      ['Ask the late shift'],
      ['Date:', '2026-03-10'],
    ]);
    expect(cars).toEqual(CARS);
    expect(warnings).toHaveLength(2);
  });

  test('wagons that only look like totals or titles are kept', async () => {
    const rows = [
      ['Total', A],
      ['Zug', B],
      ['Zug', 'K12'],
      ['Ulm', 'SUM 12'],
      ['Ulm', 'Caboose'],
    ];
    const { cars } = await accepted([['destination', 'wagon'], ...rows]);
    expect(cars).toEqual(rows.map(([destination, id]) => ({ id, destination })));
  });

  test('a footer that passes for a wagon is pointed out', async () => {
    expect((await accepted([HEADER, ...ROWS, ['Foreman', 'Ulm', '']])).warnings.join()).toContain(
      'Wagon Foreman',
    );
  });

  test('a log is called a log', async () => {
    const rows = Array.from({ length: 60 }, (_, row) => ['', `W${row % 20}`]);
    expect(await errorsOf([['train', 'wagon'], ...rows])).toMatch(
      /^[^\n]*log of movements, not a train[^\n]*$/,
    );
  });

  test.each([
    [[1, 1], 'Position 1 is given twice'],
    [[1, ''], 'has no position'],
    [[1, 'last'], 'not a whole number'],
  ])('positions %j are refused', async ([first, second], cause) => {
    expect(
      await errorsOf([
        ['position', 'wagon'],
        [first, A],
        [second, B],
      ]),
    ).toContain(cause);
  });

  test('positions sort as numbers, and a gap is pointed out', async () => {
    const reading = await accepted([
      ['position', 'wagon'],
      [10, A],
      [2, B],
      [1, C],
    ]);
    expect(idsByTrain(reading)).toEqual([['list', C, B, A]]);
    expect(reading.warnings.join()).toContain('from 2 to 10');
  });
});

describe('several trains', () => {
  const two = [
    ['51230', A, B],
    ['51232', C],
  ];

  test.each([
    [
      'a column',
      [
        ['train', 'wagon'],
        [51230, A],
        [51232, C],
        [51230, B],
      ],
    ],
    [
      'a name in each first row',
      [
        ['Zug', 'Wagen'],
        [51230, A],
        ['', B],
        [51232, C],
      ],
    ],
    [
      'titles',
      [
        ['Wagenliste Zug 51230 vom 10.03.2026'],
        HEADER,
        ROWS[0],
        ROWS[1],
        ['Zug-Nr.:', 51232],
        HEADER,
        ROWS[2],
      ],
    ],
    [
      'a title with other words first',
      [['Train 51230'], HEADER, ROWS[0], ROWS[1], ['Second train 51232'], HEADER, ROWS[2]],
    ],
    ['titles under one header', [HEADER, ['Train 51230'], ROWS[0], ROWS[1], ['Train 51232'], ROWS[2]]],
  ])('told apart by %s', async (_, rows) => {
    expect(idsByTrain(await accepted(rows))).toEqual(two);
  });

  test('a note that names another train starts none', async () => {
    const { cars } = await accepted([HEADER, ROWS[0], ['These came with train 51228'], ROWS[1], ROWS[2]]);
    expect(cars).toEqual(CARS);
  });

  test('a date in the title is no train number', async () => {
    expect((await accepted([['Wagon list 2026-03-10'], HEADER, ...ROWS])).trains[0].name).toBe('list');
  });

  test('one number on two days is two trains', async () => {
    const rows = [
      ['train', 'wagon', 'arrival'],
      [7, A, '2026-03-10 06:15'],
      [7, A, '2026-03-11 06:15'],
    ];
    expect(idsByTrain(await accepted(rows))).toEqual([
      ['7', A],
      ['7', A],
    ]);
  });

  test('a stray blank is asked about', async () => {
    const rows = [
      ['train', 'wagon'],
      [7, A],
      [7, B],
      ['', C],
    ];
    expect((await read(rows)).problems[0]).toMatchObject({
      severity: 'error',
      question: 'unnamed-train',
      row: 4,
    });
    expect(idsByTrain(await accepted(rows, { answers: { 'unnamed-train': 'above' } }))).toEqual([
      ['7', A, B, C],
    ]);
  });
});

describe('destinations', () => {
  const sentTo = (...names) =>
    accepted([['wagon', 'destination'], ...names.map((name, index) => [`W${index}`, name])]);
  const names = ({ cars }) => cars.map(({ destination }) => destination);

  test('case, spacing and Unicode form do not count', async () => {
    const reading = await sentTo(
      'Bad Säckingen',
      ' BAD  SÄCKINGEN',
      'bad\u00a0säckingen'.normalize('NFD'),
      'dto.',
    );
    expect(names(reading)).toEqual(Array(4).fill('Bad Säckingen'));
    expect(reading.warnings).toEqual([]);
  });

  test.each([
    ['Göttingen', 'Goettingen'],
    ['Göttingen', 'Gottingen'],
    ['Bremen', 'Bremne'],
    ['Bern', 'Benr'],
    ['St. Gallen', 'St Gallen'],
    ['New Castle', 'Newcastle'],
  ])('%s and %s are a near miss', async (...pair) => {
    const reading = await sentTo(...pair);
    expect(names(reading)).toEqual(pair);
    expect(reading.problems).toMatchObject([{ severity: 'warning', row: 3 }]);
  });

  test('names that differ on purpose are left alone', async () => {
    expect((await sentTo('A', 'B', 'Dock 1', 'Dock 2', 'Halle A', 'Halle B', 'D10', 'D11')).warnings).toEqual(
      [],
    );
  });

  test('a wagon without one is kept', async () => {
    const reading = await sentTo('Ulm', '', '#N/A', '?');
    expect(names(reading)).toEqual(['Ulm', undefined, undefined, undefined]);
    expect(reading.warnings.join()).toContain('3 wagons without a destination');
  });
});
