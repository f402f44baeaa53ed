/** Wagon lists of any size, and files just past each limit. */
import { buffer } from 'node:stream/consumers';
import { utils, write } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { type Car, uicCheckDigit } from '../shared/model/car.ts';
import { LIMITS } from '../src-main/manifests/limits.ts';

export type Content = string | Uint8Array;

function carsOf(count: number): Car[] {
  return Array.from({ length: count }, (_, index) => {
    const eleven = String(31_805_100_001 + index);
    const destination = `Güterbahnhof ${(index * 7) % 30}`;
    return {
      id: eleven + uicCheckDigit(eleven),
      destination,
      lengthM: 15.74,
      grossT: 20 + (index % 700) / 10,
      axles: 4,
    };
  });
}

const rowsOf = (count: number): unknown[][] => [
  ['position', 'wagon', 'destination', 'length_m', 'gross_t', 'axles'],
  ...carsOf(count).map((car, index) => [index + 1, ...Object.values(car)]),
];

const csv = (rows: unknown[][]): string => rows.map((row) => `${row.join(';')}\r\n`).join('');

const workbook = (count: number, bookType: 'xlsx' | 'biff8' | 'ods'): Content =>
  write(utils.book_new(utils.aoa_to_sheet(rowsOf(count), { dense: true })), {
    type: 'buffer',
    bookType,
    bookSST: bookType === 'xlsx',
  });

const aligned = (count: number): string[] =>
  rowsOf(count).map((row) =>
    row
      .map((cell) => String(cell).padEnd(18))
      .join('')
      .trimEnd(),
  );

function pdf(count: number): Promise<Content> {
  const [header, ...lines] = aligned(count);
  const document = new PDFDocument({ autoFirstPage: false, font: 'Courier' }).fontSize(7);
  for (let first = 0; first < count; first += 50)
    document.addPage().text([header, ...lines.slice(first, first + 50)].join('\n'));
  document.end();
  return buffer(document);
}

const mail = (count: number): string =>
  `MIME-Version: 1.0\nContent-Transfer-Encoding: base64\nContent-Type: text/plain; charset=utf-8\n\n${Buffer.from(
    csv(rowsOf(count)),
  )
    .toString('base64')
    .replace(/.{76}/g, '$&\n')}`;

const tag = (name: string, content: unknown): string => `<${name}>${content}</${name}>`;

function tafTsi(count: number): string {
  const cars = carsOf(count).map(({ id }, index) =>
    tag(
      'WagonData',
      tag('WagonNumberFreight', id) +
        tag('WagonTrainPosition', index + 1) +
        tag('WagonTechData', tag('LengthOverBuffers', 1574)),
    ),
  );
  return tag('TrainCompositionMessage', tag('TrainCompositionJourneySection', cars.join('\n')));
}

/** Each format with the wagons of its largest list, which is near the limits. */
export const FORMATS: Record<string, { most: number; make: (cars: number) => Content | Promise<Content> }> = {
  csv: { most: LIMITS.cars, make: (cars) => csv(rowsOf(cars)) },
  xlsx: {
    most: LIMITS.cars,
    make: (cars) => zipSync(unzipSync(workbook(cars, 'xlsx') as Uint8Array), { level: 1 }),
  },
  // The library takes minutes to write a longer one.
  xls: { most: 10_000, make: (cars) => workbook(cars, 'biff8') },
  ods: {
    most: 20_000,
    make: (cars) => zipSync(unzipSync(workbook(cars, 'ods') as Uint8Array), { level: 1 }),
  },
  'fixed width': { most: LIMITS.cars, make: (cars) => aligned(cars).join('\n') },
  'typed lines': {
    most: LIMITS.cars,
    make: (cars) =>
      carsOf(cars)
        .map(({ id, destination }) => `- ${id} to ${destination}`)
        .join('\n'),
  },
  pdf: { most: 10_000, make: pdf },
  'e-mail': { most: LIMITS.cars, make: mail },
  json: {
    most: LIMITS.cars,
    make: (cars) => JSON.stringify({ trains: [{ name: '1', cars: carsOf(cars) }] }),
  },
  xml: { most: 90_000, make: tafTsi },
};

/** Within the limits, but as costly as a list can be. */
export const HEAVY: Record<string, () => Content> = {
  'csv, 19 columns, Windows-1252': () => {
    const more = (row: number): string[] => Array.from({ length: 13 }, (_, column) => `ü${column}-${row}`);
    return Buffer.from(csv(rowsOf(LIMITS.cars).map((row, index) => [...row, ...more(index)])), 'latin1');
  },
  'csv, a train for each wagon': () =>
    csv([
      ['train', 'wagon', 'destination'],
      ...carsOf(LIMITS.cars).map(({ id }, index) => [index, id, `Ziel ${index}`]),
    ]),
  'xlsx, all cells used': () => {
    const row = (number: number): string =>
      `<row r="${number}">${[...'ABCDEFGHIJ'].map((column) => `<c r="${column}${number}"><v>${number}.5</v></c>`).join('')}</row>`;
    const header = '<row r="1"><c r="A1" t="str"><v>wagon</v></c></row>';
    const rows = Array.from({ length: LIMITS.workbookCells / 10 - 1 }, (_, index) => row(index + 2));
    return withSheet(`<worksheet><sheetData>${header}${rows.join('')}</sheetData></worksheet>`);
  },
};

function withSheet(xml: string): Content {
  const parts = unzipSync(workbook(1, 'xlsx') as Uint8Array);
  return zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(xml) }, { level: 1 });
}

export const TOO_LARGE: Record<string, () => Content> = {
  bytes: () => 'x'.repeat(LIMITS.fileBytes + 1),
  wagons: () => csv(rowsOf(LIMITS.cars + 1)),
  rows: () => `wagon;destination\n${'W;Ulm\n'.repeat(3e6)}`,
  'cells in one row': () => ';'.repeat(LIMITS.fileBytes),
  'quoted cells': () => `${'"ab", '.repeat(200)}\r`.repeat(17_000),
  'one cell': () => `wagon;destination\nW;${'ab '.repeat(6e6)}`,
  'quotation marks': () => '"'.repeat(LIMITS.fileBytes),
  'JSON values': () => `[${'{},'.repeat(6e6)}{}]`,
  'JSON nesting': () => '['.repeat(LIMITS.fileBytes),
  'XML elements': () => tag('a', '<b/>'.repeat(5e6)),
  'XML text': () => tag('a', 'x'.repeat(19e6)),
  'XML nesting': () => '<a>'.repeat(LIMITS.xmlElements),
  'web page cells': () => tag('table', '<tr><td>1<td>2'.repeat(1.4e6)),
  'xlsx rows': () => withSheet(tag('worksheet', tag('sheetData', '<row><c><v>1</v></c></row>'.repeat(9e5)))),
  'xlsx cells': () => withSheet('<c r="A1"/>'.repeat(LIMITS.workbookCells + 1)),
  'xlsx, far columns': () => {
    const rows = Array.from(
      { length: LIMITS.cars },
      (_, row) => `<row r="${row + 1}"><c r="IP${row + 1}"><v>1</v></c></row>`,
    );
    return withSheet(tag('worksheet', tag('sheetData', rows.join(''))));
  },
  'xlsx unpacked': () => withSheet(' '.repeat(LIMITS.unpackedBytes * 2)),
};
