import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { trainSchema } from '../../shared/model/train.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { readStanding } from '../../src-main/manifests/read-standing.ts';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { attached, body, edited, mail, pdf, SHEET, styledOds, styledXlsx } from './documents.ts';
import { A, B, CARS, file, HEADER, lines, read, ROWS, said, workbook } from './support.ts';

const TABLE = [HEADER, ...ROWS];
const TEXTS = [
  lines(TABLE),
  JSON.stringify({ trains: [{ name: '7', cars: CARS, arrival: '2026-03-10T06:15' }] }),
  JSON.stringify({ name: 'Westend', rails: [{ name: '1', lengthM: 400 }] }),
  JSON.stringify({
    locations: [
      { name: 'r1', cars: { add: [{ road: 'BM', number: '1', destination: { userName: 'Salem' } }] } },
    ],
  }),
  `<TrainCompositionMessage><WagonData><WagonNumberFreight>${A}</WagonNumberFreight></WagonData></TrainCompositionMessage>`,
];

const LAID_OUT = [
  `TRACK 3 FROM THE REAR\nSEQ INIT NUMBER TONS DEST\n--- ---- ------ ---- ----------\n001 PV      318   31 DES MOINES\n002 GATX  29811`,
  `Wagon         Length  To       Wagon  Length  To\n${A}      14  Bad Ems  W2             Hof\n** DO NOT HUMP **`,
  `Hello,\n1. ${A} to Ulm, 19.9 m (UN 1203)\n2. ${B} Hof\n${B} is held`,
  `Lfd.;Wagennummer;;Gewicht;\nNr.;1.-11.;12.;leer;Ladung\n1;2;3;4;5\n1;${A.slice(0, 11)};${A[11]};23;55\n\nBremsstellung;P`,
  'Betriebsstelle;Gleis;Kapazität;Nutzung;frei (m);Ziel\nAstadt;1;20;Hauptgleis;30;Ulm\nBdorf;2;30;gesperrt;;',
];
const CONTAINERS = [
  await pdf([[HEADER, ...ROWS]]),
  mail(body(`Wagon ${A} is held`), attached('list.csv', lines(TABLE))),
  mail(body('<p>Hi</p><table><tr><td>wagon<td>to<tr><td><s>W1</s><td>Ulm</table>', 'html')),
];

/** The packing is sound, so that what is spoiled reaches the code that reads the look of cells. */
const spoiledParts = fc
  .tuple(
    fc.nat(2),
    fc.nat(),
    fc.nat(40),
    fc.constantFrom('', '<', '"', '-1', '9999999', '<f/>', '<strike/>', '</c>', ' hidden="1"'),
  )
  .map(([kind, at, length, added]) => {
    const spoil = (xml) => xml.slice(0, at % xml.length) + added + xml.slice((at % xml.length) + length);
    const xlsx = styledXlsx(TABLE, (xml) => xml.replace('<c r="A3"', '$& s="1"'));
    return kind === 2 ? styledOds(TABLE, spoil) : edited(xlsx, { [kind ? SHEET : 'xl/styles.xml']: spoil });
  });

const spoiled = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      fc.option(fc.nat(), { freq: 2 }),
    )
    .map(([sample, edits, cut]) => {
      const bytes = Buffer.from(sample);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      return cut === null ? bytes : bytes.subarray(0, cut % bytes.length);
    });

const headers =
  'wagon destination length weight train position arrival axles loaded restrictions placards un group road rail closed station block hump_end order_front tare net state container use free date coupled_by info';
const cell = fc.oneof(
  fc.constantFrom(
    '',
    '1',
    '2',
    '0',
    '14,5',
    '1.200',
    'yes',
    'Total',
    'Zug 7',
    'Gleis 4',
    'do not hump',
    'UN 1203',
    '1.1D (+15)',
    '23:10',
    '59-04',
    '"',
    '-',
    '[1]',
    '[""]',
    '01/02/2026 06:00',
    '99999',
    'constructor',
    'x'.repeat(300),
    A,
  ),
  fc.string({ unit: 'grapheme', maxLength: 5 }),
);
const tables = fc
  .tuple(
    fc.shuffledSubarray(headers.split(' '), { maxLength: 5 }),
    fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { maxLength: 4 }),
  )
  .map(([more, rows]) =>
    lines([['wagon', ...more], ...rows.map((row) => row.slice(0, more.length + 1))], ';'),
  );

/** `isText` says that no library for workbooks is involved, so "damaged" would hide a fault of our own. */
function expectClear(reading, isText) {
  for (const { text } of reading.problems) {
    expect(text.en).toMatch(/^list\.csv\b.*: \S/s);
    expect(text.de).not.toBe(text.en);
    if (isText) expect(text.en).not.toContain('file is damaged');
  }
  return said(reading, 'error').length > 0;
}

test.each([
  ['random bytes', fc.uint8Array({ maxLength: 300 }), 300, true],
  ['spoiled text files', spoiled(TEXTS), 800, true],
  ['spoiled switch lists, forms and typed lines', spoiled(LAID_OUT), 800, true],
  ['spoiled PDF and mail', spoiled(CONTAINERS), 150, false],
  ['spoiled parts of workbooks', spoiledParts, 150, false],
  ['tables of odd cells', tables, 800, true],
  ['any JSON', fc.json(), 200, true],
  ['spoiled workbooks', spoiled([workbook({ TABLE }), workbook({ TABLE }, 'biff8')]), 200, false],
])('%s give a train, a yard or a clear error', async (_, contents, numRuns, isText) => {
  const property = fc.asyncProperty(contents, async (content) => {
    const reading = await read(content);
    if (!expectClear(reading, isText)) {
      expect(reading.trains.length).toBeGreaterThan(0);
      for (const train of reading.trains) expect(trainSchema.parse(train)).toEqual(train);
    }
    expectClear(await readStanding(file(content)), isText);
    const yardReading = await readYard(file(content));
    if (!expectClear(yardReading, isText))
      expect(yardSchema.parse(yardReading.yard)).toEqual(yardReading.yard);
  });
  await fc.assert(property, { seed: 5, numRuns });
});
