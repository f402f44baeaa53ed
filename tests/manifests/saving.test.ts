import { utils } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { A, accepted, B, C, CARS, errorsOf, HEADER, idsByTrain, lines, ROWS, workbook } from './support.ts';

const TABLE = [HEADER, ...ROWS];
const PLAIN = lines(TABLE);
const quoted = TABLE.map((row) => row.map((cell) => `"${cell}"`));
const withCommas = [HEADER, ...ROWS.map(([id, to, length]) => [id, to, String(length).replace('.', ',')])];

describe('one train, however it is saved', () => {
  test.each([
    ['UTF-8', PLAIN],
    ['UTF-8 with a mark', `\ufeff${PLAIN}`],
    ['UTF-16 LE', iconv.encode(PLAIN, 'utf-16le', { addBOM: true })],
    ['UTF-16 BE', iconv.encode(PLAIN, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(PLAIN, 'utf-16le')],
    ['Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
    ['decomposed letters', PLAIN.normalize('NFD')],
    ['CRLF', lines(TABLE, ',', '\r\n')],
    ['CR', lines(TABLE, ',', '\r')],
    ['CR and quotes', lines(quoted, ',', '\r')],
    ['CRLF and quotes', lines(quoted, ',', '\r\n')],
    ['mixed line ends', PLAIN.replace('\n', '\r').replace('\n', '\r\n')],
    ['no last line end', PLAIN.trim()],
    ['an end-of-file mark', `${PLAIN}\x1a`],
    ...['\t', ';', '|', ':', ' ', '    ', ', '].map((separator) => [
      JSON.stringify(separator),
      lines(TABLE, separator),
    ]),
    ['spaces before quotes', lines(quoted, ', ')],
    ['a sep= line', `sep=;\n${lines(TABLE, ';')}`],
    ['decimal commas', lines(withCommas, ';')],
    ['a separator at each end', lines(TABLE.map((row) => ['', ...row, '']))],
    ['a drawn table', lines([HEADER, ['---', '---', '---'], ...ROWS], ' | ')],
    [
      'a title and empty rows',
      [['Arrivals, early shift'], [], HEADER, ROWS[0], ['', '', ''], ...ROWS.slice(1)],
    ],
    ['details above', [['Wagons', 3], ['Train:', 'North', 'Wagons:', 3], ...TABLE]],
    ['a total', [...TABLE, ['Summe', '', 60.16]]],
    ['a total with a count', [...TABLE, ['Total: 3 wagons', '', 60.16]]],
    [
      'a count of wagons',
      [...TABLE, ['3 wagons', '', 60.16], ['Gesamtlänge', '', 60.16], ['Anzahl Wagen', 3]],
    ],
    ['a total under destinations', [...TABLE, ['', 'Total', 60.16]]],
    ['a repeated header', [HEADER, ROWS[0], ['Page 2 of 2'], HEADER, ...ROWS.slice(1)]],
    [
      'a second header in another order',
      [HEADER, ROWS[0], ...[HEADER, ...ROWS.slice(1)].map((row) => row.toReversed())],
    ],
    [
      'a row of units',
      [
        ['wagon', 'destination', 'length'],
        ['', '', '[cm]'],
        ...ROWS.map(([id, to, m]) => [id, to, Math.round(m * 100)]),
      ],
    ],
    ['a row that repeats the unit', [['wagon', 'destination', 'Length (m)'], ['-', '', 'm'], ...ROWS]],
    ['English headers', [['Car No.', 'Dest.', 'Length [m]'], ...ROWS]],
    ['German headers', [['Wagen-Nr.', 'Zielbahnhof', 'LüP in m'], ...ROWS]],
    ['French headers', [['N° de wagon', 'Gare de destination', 'Longueur (m)'], ...ROWS]],
    ['headers in two languages', [['Wagen / Wagon', 'Ziel / Destination', 'Länge / Longueur (m)'], ...ROWS]],
    [
      'positions',
      [
        ['Pos.', ...HEADER],
        [3, ...ROWS[2]],
        [1, ...ROWS[0]],
        [2, ...ROWS[1]],
      ],
    ],
    ['positions under Nr.', [['Nr.', ...HEADER], [2, ...ROWS[1]], [3, ...ROWS[2]], [1, ...ROWS[0]], [4]]],
    ['whole lines in quotes', lines(TABLE.map((row) => `"${row.join()}"`))],
    ['whole lines in one column', workbook({ List: TABLE.map((row) => [row.join()]) })],
    ['xlsx', workbook({ List: TABLE })],
    ['xls', workbook({ List: TABLE }, 'biff8')],
    ["Excel's old XML", workbook({ List: TABLE }, 'xlml')],
    ['a web page called xls', workbook({ List: TABLE }, 'html')],
    [
      'numbers as numbers',
      workbook({ List: [HEADER, ...ROWS.map(([id, ...rest]) => [Number(id), ...rest])] }),
    ],
    ['a sheet of notes first', workbook({ Notes: [['Ask the foreman']], List: TABLE })],
    ['JSON records', JSON.stringify(CARS)],
  ])('%s', async (_, content) => {
    const { trains, warnings } = await accepted(content);
    expect(trains.map(({ cars }) => cars)).toEqual([CARS]);
    expect(warnings).toEqual([]);
  });
});

describe('code pages', () => {
  const list = (names) =>
    lines([['wagon', 'destination'], ...names.map((name, index) => [`W${index}`, name])]);
  const destinations = ({ cars }) => cars.map(({ destination }) => destination);

  test.each([
    ['windows-1250', ['Łódź', 'Poznań', 'Wrocław']],
    ['windows-1250', ['Plzeň', 'Břeclav', 'Děčín']],
    ['windows-1251', ['Пловдив', 'Варна']],
    ['windows-1252', ['Malmö', 'Århus', 'Bodø']],
    ['cp850', ['München', 'Göttingen']],
    ['macintosh', ['München', 'Genève', 'Göttingen']],
  ])('%s is found, and named as a guess: %s', async (page, names) => {
    const reading = await accepted(iconv.encode(list(names), page));
    expect(destinations(reading)).toEqual(names);
    expect(reading.warnings.join()).toContain(page);
  });

  test('an answer overrules the guess', async () => {
    const bytes = iconv.encode(list(['Čadca']), 'windows-1250');
    expect(destinations(await accepted(bytes, { answers: { encoding: 'windows-1250' } }))).toEqual(['Čadca']);
  });

  test('lines added in another encoding are mended', async () => {
    const reading = await accepted(
      Buffer.concat([Buffer.from(list(['Göttingen'])), iconv.encode('W9,Göttingen\n', 'latin1')]),
    );
    expect(destinations(reading)).toEqual(['Göttingen', 'Göttingen']);
    expect(reading.warnings.join()).toContain('mixes UTF-8');
  });

  test('letters spoiled earlier are pointed out', async () => {
    expect((await accepted(list(['GÃ¶ttingen']))).warnings.join()).toContain('spoiled');
  });
});

describe('workbooks', () => {
  test('each sheet is a train', async () => {
    const reading = await accepted(workbook({ 51230: [HEADER, ROWS[0]], 51232: [HEADER, ROWS[1], ROWS[2]] }));
    expect(idsByTrain(reading)).toEqual([
      ['51230', A],
      ['51232', B, C],
    ]);
  });

  test('a hidden sheet is named, not read', async () => {
    const hidden = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
    const { trains, warnings } = await accepted(
      workbook({ Old: [HEADER, ROWS[0]], New: TABLE }, 'xlsx', hidden),
    );
    expect(trains.map(({ cars }) => cars)).toEqual([CARS]);
    expect(warnings.join()).toContain('sheet "Old"');
  });

  test('a merged cell holds for all its rows', async () => {
    const sheet = utils.aoa_to_sheet([['wagon', 'destination'], [A, 'Ulm'], [B], [C, 'Hof']]);
    sheet['!merges'] = [utils.decode_range('B2:B3')];
    expect((await accepted(workbook({ sheet }))).cars.map(({ destination }) => destination)).toEqual([
      'Ulm',
      'Ulm',
      'Hof',
    ]);
  });

  test('zeros and units in a number format count', async () => {
    const row = [{ t: 'n', v: 42, z: '000000' }, 'Ulm', { t: 'n', v: 50, z: '0 "ft"' }];
    const { cars } = await accepted(workbook({ List: [['wagon', 'destination', 'length'], row] }));
    expect(cars).toEqual([{ id: '000042', destination: 'Ulm', lengthM: 15.24 }]);
  });

  test.each([
    [false, 46_091.26042],
    [true, 44_629.26042],
  ])('dates count from 1904: %s', async (date1904, v) => {
    const rows = [
      ['wagon', 'arrival'],
      [A, { t: 'n', v, z: 'dd/mm/yyyy hh:mm' }],
    ];
    const { trains } = await accepted(workbook({ List: rows }, 'xlsx', { WBProps: { date1904 } }));
    expect(trains[0].arrival).toBe('2026-03-10T06:15');
  });

  test('a file cut short is refused', async () => {
    expect(await errorsOf(workbook({ List: TABLE }).subarray(0, -300))).toContain('damaged');
  });
});

test('a row of units that contradicts the header is named', async () => {
  const { warnings } = await accepted([['wagon', 'destination', 'Length (m)'], ['', '', 'ft'], ...ROWS]);
  expect(warnings).toEqual([expect.stringMatching(/row 2: "ft" .* where the header gives none/)]);
});
