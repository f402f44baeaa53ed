import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { MAX_FILE_BYTES } from '../../shared/model/reading.ts';
import { A, CARS, HEADER, lines, ROWS } from './support.ts';

const folder = mkdtempSync(join(tmpdir(), 'shuntplan-read-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function saved(rows) {
  const path = join(folder, '51230.csv');
  writeFileSync(path, lines(rows));
  return path;
}

async function run(...args) {
  // A command keeps its options from one parse to the next.
  vi.resetModules();
  const { readCommand } = await import('../../src-main/hosts/cli/read.ts');
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockClear().mockReturnValue(true),
  );
  await readCommand.exitOverride().parseAsync(args, { from: 'user' });
  return { out: out.mock.calls.join(''), err: err.mock.calls.join('') };
}

test('--json gives the trains, and that reads back', async () => {
  const { out, err } = await run(saved([HEADER, ...ROWS]), '--json');
  expect([JSON.parse(out), err]).toEqual([{ trains: [{ name: '51230', cars: CARS }], warnings: [] }, '']);
  expect((await run(saved([out]), '--json')).out).toBe(out);
});

test('a person sees the columns, the wagons and the warnings', async () => {
  const { out, err } = await run(
    saved([
      ['Wagen', 'Farbe'],
      [A, 'rot'],
    ]),
  );
  expect(out).toMatch(/Wagen +id\nFarbe +\(not read\)\n\nTrain 51230: 1 wagon\n.*\n1 +21 80 2475 118-\d +\?/);
  expect(err).toContain('without a destination');
});

test('flags choose columns and answer questions', async () => {
  const path = saved([
    ['Vaunu', 'Asema', 'length', 'axles'],
    [A, 'Ulm', 50, 'many'],
  ]);
  const flags = [
    '--column',
    'id=vaunu',
    '--column',
    'destination=Asema',
    '--ignore',
    'axles',
    '--answer',
    'length-unit=ft',
  ];
  expect(JSON.parse((await run(path, ...flags, '--json')).out).trains[0].cars).toEqual([
    { id: A, destination: 'Ulm', lengthM: 15.24 },
  ]);
});

test.each([
  [
    [
      ['Vaunu', 'Asema'],
      [A, 'Ulm'],
    ],
    [],
    '--column id=HEADER',
  ],
  [
    [
      ['wagon', 'arrival'],
      [A, '03/04/2026 06:00'],
    ],
    [],
    '--answer date-order=day-first|month-first',
  ],
  [[HEADER, ...ROWS], ['--column', 'position=Platz'], 'no column "Platz"'],
])('a refusal says what to change: %#', async (rows, flags, hint) => {
  await expect(run(saved(rows), ...flags)).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringContaining(hint),
  });
});

test('a missing file, a folder and a huge file are refused', async () => {
  await expect(run(join(folder, 'none.csv'))).rejects.toThrow('none.csv: There is no such file');
  await expect(run(folder)).rejects.toThrow('folder');
  const path = saved([]);
  truncateSync(path, MAX_FILE_BYTES * 2);
  await expect(run(path)).rejects.toThrow('limit is 20 MB');
});
