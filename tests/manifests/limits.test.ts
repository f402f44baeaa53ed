import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src-main/manifests/limits.ts';
import { accepted, CARS, errorsOf, HEADER, read, ROWS, workbook } from './support.ts';

const cars = (count) =>
  `wagon,destination\n${Array.from({ length: count }, (_, car) => `W${car},Ulm\n`).join('')}`;
const xlsx = (sheet) =>
  zipSync({ 'xl/workbook.xml': Buffer.from('<workbook/>'), 'xl/worksheets/sheet1.xml': sheet }, { level: 1 });

test.each([
  ['20 MB', () => Buffer.alloc(LIMITS.fileBytes + 1, 'a')],
  ['100,000 wagons', () => cars(LIMITS.cars + 1)],
  ['rows', () => cars(LIMITS.rows + 1)],
  ['rows', () => xlsx(Buffer.from('<row><c><v>1</v></c></row>'.repeat(LIMITS.rows + 1)))],
  ['XML elements', () => `<table>${'<td>'.repeat(LIMITS.xmlElements)}`],
  ['xls files', () => Buffer.alloc(LIMITS.xlsBytes + 1, 'd0cf11e0', 'hex')],
  ['columns', () => 'a,'.repeat(LIMITS.columns + 1)],
  ['cells', () => ','.repeat(5e6)],
  ['cells', () => `[${'{},'.repeat(LIMITS.cells)}{}]`],
  ['cells', () => xlsx(Buffer.from('<c r="A1"/>'.repeat(LIMITS.workbookCells + 1)))],
  ['cells', () => '""'.repeat(LIMITS.cells + 1)],
  [
    'cells',
    () =>
      xlsx(Buffer.from(Array.from({ length: 9000 }, (_, row) => `<c r="IP${row}"><v>1</v></c>`).join(''))),
  ],
  ['in one cell', () => `wagon,destination\nW1,${'a'.repeat(LIMITS.cellCharacters + 1)}`],
  ['in one cell', () => JSON.stringify({ trains: 'a'.repeat(LIMITS.cellCharacters + 1) })],
  ['in one XML element', () => `<a>${'b'.repeat(LIMITS.tagCharacters)}</a>`],
  ['in one XML element', () => `<table>${'b'.repeat(LIMITS.tagCharacters)}</table>`],
  ['in one XML element', () => xlsx(Buffer.alloc(LIMITS.tagCharacters + 1, 'a'))],
  ['nesting', () => '['.repeat(1000)],
  ['nesting', () => '<a>'.repeat(1000)],
  ['XML elements', () => `<a>${'<b/>'.repeat(LIMITS.xmlElements)}</a>`],
  ['when unpacked', () => xlsx(Buffer.alloc(LIMITS.unpackedBytes + 1, ' '))],
])('past the limit on %s', async (limit, content) => {
  expect(await errorsOf(content())).toMatch(new RegExp(`too large: the limit is .*${limit}`));
});

test('a list at the limit is read', async () => {
  const { trains, problems } = await read(cars(LIMITS.cars));
  expect([trains[0].cars.length, problems]).toEqual([LIMITS.cars, []]);
});

test('a link over a whole sheet costs nothing', async () => {
  const parts = unzipSync(workbook({ List: [HEADER, ...ROWS] }));
  const link = '<hyperlinks><hyperlink ref="A1:ZZ9" location="A1"/></hyperlinks>';
  const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml'])
    .toString()
    .replace('</sheetData>', `$&${link}`);
  const { cars } = await accepted(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) }));
  expect(cars).toEqual(CARS);
});

test.each([
  [
    'a wagon with endless loads',
    `wagon;UN\n${Array.from({ length: 20_000 }, (_, row) => `W1;${row}\n`).join('')}`,
  ],
  ['lines of endless words', `wagon  to\n${`${'a  '.repeat(20_000)}\n`.repeat(10)}`],
])('%s end in an error, not a hang', async (_, content) => {
  expect(await errorsOf(content)).not.toBe('');
});

test('only so many problems are listed', async () => {
  const { problems } = await read(`wagon,length_m\n${'W1,long\n'.repeat(5000)}`);
  expect(problems.filter(({ severity }) => severity === 'error')).toHaveLength(LIMITS.problems + 1);
});

test.each([
  ['', 'empty'],
  ['%PDF-1.7', 'damaged'],
  [zipSync({ 'a.txt': Buffer.from('a') }), 'not a format'],
])('what is no list is told so: %#', async (content, cause) => {
  expect(await errorsOf(content)).toContain(cause);
});
