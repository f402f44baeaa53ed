/** In every kind of table, a cell is understood whole, or it is asked about or named. */
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readStanding } from '../../src-main/manifests/read-standing.ts';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { readManifest } from '../../src-main/manifests/read.ts';
import { readTimetable } from '../../src-main/manifests/timetable/read.ts';
import { A, B, C, D, file } from './support.ts';

const ROWS = 4;
const pick = (...cells) => fc.constantFrom(...cells);
const figures = (key, least, most, factor = 1) =>
  fc
    .integer({ min: least, max: most })
    .map((value) => [`${value}`, { [key]: expect.closeTo(value * factor, 3) }]);
const ticks = (key) => pick(['yes', { [key]: true }], ['x', { [key]: true }], ['ja', { [key]: true }]);
const places = (say) => pick('Ulm', 'Hof', 'Bad Hersfeld').map((name) => [name, say(name)]);
const dates = (key, month) =>
  fc
    .integer({ min: 13, max: 28 })
    .chain((day) =>
      pick(`2026-${month}-${day}`, `${day}.${month}.2026`, `${month}/${day}/2026`).map((text) => [
        text,
        { [key]: `2026-${month}-${day}` },
      ]),
    );

/** A column has its headers, and cells with what each means. One of free text keeps whatever is added to a cell. */
const CAR_COLUMNS = [
  { headers: ['Destination', 'Ziel'], cells: places((destination) => ({ destination })), isText: true },
  { headers: ['Length (m)', 'LüP m'], cells: figures('lengthM', 8, 30) },
  { headers: ['Gross (kg)'], cells: figures('grossT', 20_000, 90_000, 0.001) },
  { headers: ['Axles', 'Achsen'], cells: figures('axles', 2, 8) },
  { headers: ['Loaded', 'beladen'], cells: pick(['yes', { loaded: true }], ['leer', { loaded: false }]) },
  { headers: ['Bad order'], cells: ticks('defective') },
  { headers: ['Hump allowed'], cells: pick(['no', { restrictions: ['no-hump'] }]) },
];

const KINDS = {
  'a wagon list': {
    read: async (given) => readManifest(given).then((reading) => [reading, reading.trains[0]?.cars]),
    names: [['Wagon', A, B, C, D]],
    columns: CAR_COLUMNS,
  },
  'a yard check': {
    read: async (given) =>
      readStanding(given).then((reading) => [reading, reading.standing.flatMap(({ cars }) => cars)]),
    names: [
      ['Wagon', A, B, C, D],
      ['Track', 1, 1, 2, 3],
    ],
    columns: CAR_COLUMNS,
  },
  'a rail table': {
    read: async (given) => readYard(given).then((reading) => [reading, reading.yard?.rails]),
    names: [['Track', 1, 2, 3, 4]],
    columns: [
      { headers: ['Length (ft)'], cells: figures('lengthM', 900, 3000, 0.3048) },
      { headers: ['Occupied (m)', 'belegt (m)'], cells: figures('occupiedM', 20, 200) },
      { headers: ['Lockout', 'gesperrt'], cells: ticks('closed') },
      { headers: ['Kept for', 'Sorts'], cells: places((name) => ({ destinations: [name] })), isText: true },
    ],
  },
  'a timetable': {
    read: async (given) =>
      readTimetable(given, { today: '2026-03-02' }).then((reading) => [reading, reading.entries]),
    names: [
      ['Train', 501, 502, 503, 504],
      ['Departure', '6:15', '0900', '12.30', '23:40'],
    ],
    columns: [
      { headers: ['Blocks', 'Ziele'], cells: places((name) => ({ destinations: [name] })), isText: true },
      {
        headers: ['Days', 'Verkehrstage'],
        cells: pick(
          ['Mo-Do', { days: [1, 2, 3, 4] }],
          ['MSX', { days: [2, 3, 4, 5] }],
          ['1010100', { days: [1, 3, 5] }],
          ['Mo-Fr, nicht 4.3.2026', { days: [1, 2, 3, 4, 5], notOn: ['2026-03-04'] }],
          ['Sun and holidays', { days: [7], onHolidays: true }],
        ),
      },
      { headers: ['Valid from', 'gültig ab'], cells: dates('validFrom', '01') },
      { headers: ['Valid to', 'gültig bis'], cells: dates('validUntil', '11') },
      { headers: ['Cancelled'], cells: ticks('cancelled') },
      { headers: ['Cut-off (min)'], cells: figures('cutOffMinutes', 20, 300) },
      { headers: ['max. Achsen'], cells: figures('maxAxles', 40, 250) },
      { headers: ['Max length (m)'], cells: figures('maxLengthM', 300, 740) },
    ],
  },
};

const UNKNOWN = ['Owner', 'Crew', 'Zone', 'Prüfer', 'Code 7', 'Embargo list', 'Flag', 'Seal', 'Priority'].map(
  (header) => ({
    headers: [header],
    cells: pick('yes', 'no', '7', 'OK', 'North', '12:30', 'see board').map((text) => [text]),
    isUnknown: true,
  }),
);
const ADDITIONS = [' (ca.)', ' or 12', '*', ' [1]', ' ?', ' Q', '/2', ' if required', ' bis 5', ' (Mi)'];

const tables = ({ columns }) =>
  fc.record({
    columns: fc.shuffledSubarray([...columns, ...UNKNOWN], { minLength: 1, maxLength: 7 }).chain((chosen) =>
      fc.tuple(
        ...chosen.map(({ headers, cells, ...rest }) =>
          fc
            .record({
              header: pick(...headers),
              cells: fc.array(cells, { minLength: ROWS, maxLength: ROWS }),
            })
            .map((column) => ({ ...column, ...rest })),
        ),
      ),
    ),
    added: fc.option(fc.record({ row: fc.nat(ROWS - 1), column: fc.nat(6), words: pick(...ADDITIONS) }), {
      freq: 2,
    }),
    separator: pick(',', ';', '\t'),
  });

test.each(Object.keys(KINDS))('no cell of %s is changed or dropped without a word', async (name) => {
  const kind = KINDS[name];
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(tables(kind), async ({ columns, added, separator }) => {
      const addition = (row, column) =>
        added?.row === row && added.column % columns.length === column ? added.words : '';
      const written = [
        ...kind.names,
        ...columns.map(({ header, cells }, column) => [
          header,
          ...cells.map(([text], row) => text + addition(row, column)),
        ]),
      ];
      const lines = written[0].map((_, row) => written.map((cells) => `"${cells[row]}"`).join(separator));
      const [{ problems, passedOver }, records] = await kind.read(file(lines.join('\n')));
      const words = [...problems.map(({ text }) => text), ...passedOver].map(({ en }) => en).join('\n');
      const isRefused = problems.some(({ severity }) => severity === 'error');
      if (isRefused)
        expect(problems.filter(({ severity }) => severity === 'error').map(({ row }) => row - 2)).toContain(
          added?.row,
        );

      for (const [column, { header, cells, isUnknown, isText }] of columns.entries()) {
        if (isUnknown) expect(words).toContain(header);
        else if (!isRefused)
          for (const [row, [text, meaning]] of cells.entries()) {
            const whole = text + addition(row, column);
            const isNamed =
              words.includes(`"${header}"`) &&
              /not read|Assumed/.test(words.split('\n').find((line) => line.includes(`"${header}"`)));
            if (isNamed || (whole !== text && words.includes(whole))) continue;
            if (whole === text) expect(records[row]).toMatchObject(meaning);
            else
              expect([isText, JSON.stringify(records[row])]).toEqual([true, expect.stringContaining(whole)]);
            compared++;
          }
      }
    }),
    { seed: 26, numRuns: 200 },
  );
  expect(compared).toBeGreaterThan(300);
});
