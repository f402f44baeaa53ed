import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { trainSchema } from '../../shared/model/train.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { A, CARS, file, HEADER, lines, read, ROWS, said, workbook } from './support.ts';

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
  'wagon destination length weight train position arrival axles loaded restrictions placards un group road rail closed station block hump_end order_front';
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
    if (isText) expect(text.en).not.toContain('damaged');
  }
  return said(reading, 'error').length > 0;
}

test.each([
  ['random bytes', fc.uint8Array({ maxLength: 300 }), 300, true],
  ['spoiled text files', spoiled(TEXTS), 800, true],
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
    const yardReading = await readYard(file(content));
    if (!expectClear(yardReading, isText))
      expect(yardSchema.parse(yardReading.yard)).toEqual(yardReading.yard);
  });
  await fc.assert(property, { seed: 5, numRuns });
});
