import { afterEach, describe, expect, test, vi } from 'vitest';
import { A, accepted, B, carWith, D, errorsOf, read, uic } from './support.ts';

describe('wagon numbers', () => {
  const list = (id) => `wagon;destination\n${id};Ulm\n`;
  const check = A.at(-1);

  test.each([
    [`21 80 2475 118-${check}`, A],
    [`21.80.2475.118–${check}`, A],
    [`21 RIV 80 D-DB 2475 118-${check} Hbbins`, A],
    [`'${A}`, A],
    [`${A}.0`, A],
    [`"=""${D}"""`, D],
    [`2.${A.slice(1)}E+11`, A],
    [D, D],
    ['007', '007'],
    ['GATX 029811', 'GATX 029811'],
    ['12E3', '12E3'],
  ])('%s is %s', async (typed, id) => {
    expect(await accepted(list(typed))).toMatchObject({ cars: [{ id }], warnings: [] });
  });

  test.each(['2.18025E+11', '2,18025E+11', '2E+11', '218025000000'])('%s was rounded', async (typed) => {
    expect(await errorsOf(list(typed))).toContain(
      `"${typed}" is a wagon number that a spreadsheet has rounded`,
    );
  });

  test('a round number with the right check digit is a number', async () => {
    const round = Array.from({ length: 10 }, (_, digit) => uic(`21802${digit}00000`)).find((id) =>
      id.endsWith('0'),
    );
    expect((await accepted(list(round))).cars[0].id).toBe(round);
  });

  test('a wrong check digit or a lost digit warns', async () => {
    const wrong = A.slice(0, 11) + ((Number(check) + 1) % 10);
    const { warnings } = await accepted(`${list(wrong)}${B};Ulm\n${D.slice(1)};Ulm\n`);
    expect(warnings).toEqual([expect.stringContaining(wrong), expect.stringContaining('twelve digits')]);
  });
});

describe('lengths and masses', () => {
  test.each([
    ['Länge', '14,02 m', { lengthM: 14.02 }],
    ['length_ft', '50', { lengthM: 15.24 }],
    ['length', "50'", { lengthM: 15.24 }],
    ['length', '50 ft 6 in', { lengthM: 15.3924 }],
    ['LüP (mm)', '14.020', { lengthM: 14.02 }],
    ['LüP (mm)', '14 020', { lengthM: 14.02 }],
    ['length_m', '14,020', { lengthM: 14.02 }],
    ['length_m', '1402 cm', { lengthM: 14.02 }],
    ['Gewicht [kg]', "62'500", { grossT: 62.5 }],
    ['gross_kg', '62,500.0', { grossT: 62.5 }],
    ['Poids brut (t)', '62,5', { grossT: 62.5 }],
    ['Weight (lbs)', '100000', { grossT: 45.3592 }],
    ['axles', '4E+00', { axles: 4 }],
    ['length_m', 'n/a', {}],
    ['length_m', '0', {}],
  ])('%s: %s', async (header, cell, fields) => {
    expect(await carWith(header, cell)).toEqual({ id: A, destination: 'Ulm', ...fields });
  });

  test.each(['long', '-14', '14 kg', '1402', '14.0.2', '14 02', 'Infinity'])(
    'a length of %s is refused',
    async (cell) => {
      expect(await errorsOf(`wagon;length_m\n${A};${cell}`)).toContain(
        `row 2: In column "length_m", "${cell}"`,
      );
    },
  );

  test('a doubtful unit is asked for, not guessed', async () => {
    const { cars, problems } = await accepted(`wagon;destination;length\n${A};Ulm;50`);
    expect(cars[0].lengthM).toBeUndefined();
    expect(problems).toMatchObject([{ severity: 'warning', question: 'length-unit' }]);
    expect((await carWith('length', 50, { answers: { 'length-unit': 'ft' } })).lengthM).toBe(15.24);
  });

  test('a lost decimal mark is pointed out', async () => {
    expect((await accepted(`wagon;destination;length_m\n${A};Ulm;199`)).warnings.join()).toContain(
      '199 m is unusual',
    );
  });

  test('an answer that is no choice is refused', async () => {
    expect(await errorsOf(`wagon;length\n${A};50`, { answers: { 'length-unit': 'ell' } })).toContain(
      'which unit',
    );
  });
});

describe('other fields', () => {
  test.each([
    ['Achsen', '4.0', { axles: 4 }],
    ['beladen', 'Ja', { loaded: true }],
    ['L/E', 'E', { loaded: false }],
    ['load', 'timber', {}],
    ['restrictions', '"15, Shunt with care"', { restrictions: ['no-hump', 'care'] }],
    [
      'Einschränkungen',
      'Bergverbot|Ablaufverbot|besondere Vorsicht|Zugschluss',
      { restrictions: ['no-hump', 'set-down', 'special-care', 'rear'] },
    ],
    ['restrictions', 'max 80 km/h', { remark: 'max 80 km/h' }],
    ['Gefahrzettel', '2,1', { dangerLabels: ['2.1'] }],
    ['placards', '3+6.1', { dangerLabels: ['3', '6.1'] }],
    ['Gefahrgut', 'nein', {}],
    ['placards', '1', { dangerLabels: ['1'] }],
    ['UN-Nr.', 'UN 1202 / 81', { unNumbers: ['1202', '0081'] }],
  ])('%s: %s', async (header, cell, fields) => {
    expect(await carWith(header, cell)).toEqual({ id: A, destination: 'Ulm', ...fields });
  });
});

describe('times', () => {
  const list = (...times) => [
    ['train', 'wagon', 'arrival'],
    ...times.map((time, train) => [train, A, `"${time}"`]),
  ];
  const arrival = async (time, options) => (await accepted(list(time), options)).trains[0].arrival;
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    '2026-03-24T18:05',
    '2026-03-24 18:05:30.5',
    '2026/03/24 18:05',
    '24.03.2026 18:05',
    'Di, 24.3.26, 18.05 Uhr',
    '24/03/2026 18h05',
    '3/24/2026 6:05 PM',
    '24 Mar 2026 18:05',
    '24-Mar-26 1805',
    'March 24th, 2026 at 6:05 p.m.',
    '24. März 2026 18:05',
    'mardi 24 mars 2026 à 18 h 05',
    '202603241805',
    '46105.753472',
  ])('%s', async (time) => {
    expect(await arrival(time)).toBe('2026-03-24T18:05');
  });

  test.each(['2026-03-24T17:05Z', '2026-03-24T22:35:00+05:30', '2026-03-24 12:05 -0500', '1774371900'])(
    "%s goes by this computer's clock",
    async (time) => {
      vi.stubEnv('TZ', 'Europe/Berlin');
      expect(await arrival(time)).toBe('2026-03-24T18:05');
    },
  );

  test('day and month are asked for unless another date shows them', async () => {
    expect((await read(list('03/04/2026 06:00'))).problems[0]).toMatchObject({
      severity: 'error',
      question: 'date-order',
    });
    expect(await arrival('03/04/2026 06:00', { answers: { 'date-order': 'month-first' } })).toBe(
      '2026-03-04T06:00',
    );
    expect((await accepted(list('03/04/2026 06:00', '13/04/2026 06:00'))).trains[0].arrival).toBe(
      '2026-04-03T06:00',
    );
  });

  test('the date may have its own column', async () => {
    const { trains } = await accepted([
      ['Wagen', 'Datum', 'Ankunft'],
      [A, '24.03.2026', '18:05'],
    ]);
    expect(trains[0].arrival).toBe('2026-03-24T18:05');
  });

  test.each(['18:05', '24.03. 18:05', '24.03.2026', '24.03.26', '2026-03-24'])(
    '%s alone is left out, with a warning',
    async (time) => {
      const { trains, warnings } = await accepted(list(time));
      expect(trains[0].arrival).toBeUndefined();
      expect(warnings.join()).toContain('lacks the date, the year or the time');
    },
  );

  test.each(['30.02.2026 06:00', '2026-03-24 25:00', 'soon'])('%s is refused', async (time) => {
    expect(await errorsOf(list(time))).toContain(`"${time}" is not a time`);
  });
});

test('a column of classes does not pass for the labels of goods that are not known', async () => {
  const { cars } = await accepted(
    [
      ['wagon', 'destination', 'UN', 'Class'],
      ['W1', 'Ulm', '3286', '3'],
      ['W2', 'Ulm', '1203', '3'],
    ],
    { answers: { 'label-column': 'read' } },
  );
  expect(cars.map(({ dangerLabels }) => dangerLabels)).toEqual([['Class 3'], ['3']]);
});
