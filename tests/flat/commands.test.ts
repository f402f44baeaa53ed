import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { readPdf } from '../paper/printed.ts';
import { yardWith } from './support.ts';

vi.setConfig({ testTimeout: 60_000 });

const ROOT = join(import.meta.dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'shuntplan-yard-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shuntplan = (...args) =>
  spawnSync(process.execPath, [join(ROOT, 'src-main/hosts/cli/main.ts'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return name;
}

function planned(...args) {
  const { status, stdout, stderr } = shuntplan(...args, '--json');
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

const idsOf = ({ departures, cars }) =>
  Object.fromEntries(
    departures.map(({ name, cars: own }) => [name, own.map((car) => cars[car - 1].id).join()]),
  );
const pdfText = async (name) =>
  JSON.stringify((await readPdf(new Uint8Array(readFileSync(join(folder, name))))).pages);

const rails = file('rails.csv', 'rail,length_m\nNorth,200\n2,200\n3,200\n');
const standing = file('standing.csv', 'rail,wagon,destination,length_m\nnorth,S1,Linz,20\n2,S2,Ulm,20\n');
const timetable = file(
  'times.csv',
  'train,departure,days,destinations\n500,24:30,Mo,"Ulm, Linz"\n600,09:00,Sa,Graz\n',
);

test.each([
  ['make-up', {}, {}],
  ['day', { kind: 'hump' }, { start: '2026-03-09T07:00' }],
])('%s warns of goods that meet in a yard without a rule', (command, yard, more) => {
  const cars = { 1: { dangerLabels: ['1'] }, 2: { unNumbers: ['1203'] } };
  function warningsIn(separations) {
    const rails = [[9, 'AAA'], [9], [9]];
    const given = yardWith({
      rails,
      departures: ['A'],
      cars,
      yard: { ...yard, separations },
      ...more,
    });
    return planned(command, file('goods.json', { ...given, lead: undefined }), '--time-limit', '1').stderr;
  }
  expect(warningsIn([])).toMatch(/^Warning: .*\(W1, W2\), and this yard has no rule/);
  expect(warningsIn([RID_SEPARATION])).not.toContain('has no rule');
});

describe('make-up', () => {
  const flat = yardWith({
    rails: [
      [9, 'B'],
      [9, 'A'],
    ],
    departures: ['AB'],
  });

  test('takes JSON as programs write it, and warns of fields that it does not know', () => {
    const standing = flat.standing.map(({ rail, cars }) => ({
      rail: Number(rail),
      cars: cars.map((car) => ({ ...car, colour: 'red', grossT: null })),
    }));
    const plan = planned('make-up', file('flat.json', { ...flat, standing }));
    expect(plan).toMatchObject({
      steps: [
        { do: 'pull', rail: '1', cars: [1] },
        { do: 'cut', rail: '2', cars: [1] },
      ],
      seconds: 2,
      secondsAtLeast: 2,
      optimal: true,
    });
    expect(plan.stderr).toBe(
      'Warning: flat.json: The field standing[].cars[].colour is unknown, and was not read.\n',
    );
  });

  test('takes tables, and writes the steps and the switch list', async () => {
    const flags = [
      '--yard',
      rails,
      '--departures',
      timetable,
      '--only',
      '500',
      '--language',
      'de',
      '--pdf',
      'list.pdf',
    ];
    const { status, stdout, stderr } = shuntplan('make-up', standing, ...flags);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Gleis North[^]*2 Fahrten in \d+ s\. Kein Plan ist schneller/);
    expect(await pdfText('list.pdf')).toMatch(/S1/);
  });

  test('plans the example short line from its tables, with its arrivals and its customers', () => {
    const [list, ...flags] = ['standing.csv', 'yard.json', 'departures.csv', 'arrivals.csv'].map((name) => [
      `--${name.split('.')[0]}`,
      join(ROOT, 'examples/short-line', name),
    ]);
    const plan = planned(
      'make-up',
      list[1],
      ...flags.flat(),
      '--start',
      '2026-03-09T07:00',
      '--time-limit',
      '1',
    );
    expect([plan.stderr, plan.missed, plan.steps[0].at]).toEqual(['', 0, '2026-03-09T07:00']);
    expect(plan.departures.map(({ cars }) => cars.length)).toEqual([6, 1]);
    expect(plan.unspotted.map(({ car, cause }) => [plan.cars[car - 1].destination, cause])).toEqual([
      ['Brickworks', 'siding-full'],
      ['Sawmill', 'siding-full'],
    ]);
  });

  test('tells what a kept rail costs', () => {
    const kept = yardWith({
      rails: [[9, 'B'], [9, 'A'], [9]],
      railFields: { 2: { destinations: ['A'] } },
      departures: ['AB'],
    });
    expect(planned('make-up', file('kept.json', kept), '--habits')).toMatchObject({
      seconds: 3,
      withoutHabits: { seconds: 2 },
    });
  });

  test.each([
    [
      3,
      yardWith({
        rails: [
          [1, 'B'],
          [1, 'A'],
        ],
        departures: ['AB'],
      }),
      /impossible.*10 m too short/,
    ],
    [
      2,
      { ...flat, standing: [{ rail: '7', cars: flat.standing[0].cars }] },
      /bad.json, standing\[0\]: The yard has no rail 7/,
    ],
    [
      2,
      { ...flat, standing: [{ rail: '1', cars: [{ id: 'W', lengthM: -1 }] }] },
      /bad.json, standing\[0\].cars\[0\].lengthM/,
    ],
    [
      2,
      { ...flat, departures: [...flat.departures, ...flat.departures] },
      /bad.json: Two departures are named T1/,
    ],
    [2, { ...flat, arrivals: [{ name: '1', cars: [] }] }, /bad.json: Arrivals .* needs a start/],
    [2, { ...flat, departures: undefined }, /bad.json: No departures/],
    [2, '{"yard": ', /bad.json: .*JSON/],
  ])('exits with %i and says why: %#', (code, content, message) => {
    const { status, stdout, stderr } = shuntplan('make-up', file('bad.json', content));
    expect([status, stdout]).toEqual([code, '']);
    expect(stderr).toMatch(message);
  });
});

describe('day', () => {
  const arrivals = file(
    'arrivals.csv',
    'train,arrival,wagon,destination,length_m\n100,2026-03-09 18:00,W1,Linz,20\n100,2026-03-09 18:00,W2,Ulm,20\n100,2026-03-09 18:00,W3,Grazz,20\n',
  );
  const tables = [arrivals, '--yard', rails, '--departures', timetable];

  test('takes one JSON file', () => {
    const day = {
      yard: { rails: [{ name: '1' }, { name: '2' }] },
      start: '2026-03-02T00:00:00',
      arrivals: [
        {
          name: 100,
          arrival: '2026-03-02T06:00',
          cars: [
            { id: 'W1', destination: 'B' },
            { id: 'W2', destination: 'A' },
          ],
        },
      ],
      departures: [{ name: '500', departure: '2026-03-02T10:00', destinations: ['A', 'B'] }],
    };
    const plan = planned('day', file('day.json', day));
    expect(plan).toMatchObject({
      missed: 0,
      missedAtLeast: 0,
      pulls: 0,
      rehumped: 0,
      cuts: 2,
      couples: 2,
      stderr: '',
    });
    expect(plan.steps[0]).toMatchObject({ do: 'hump', train: '100' });
    expect(idsOf(plan)).toEqual({ 500: 'W2,W1' });
  });

  test('runs a timetable over midnight, up to a day after the last arrival or as told', () => {
    const plan = planned('day', ...tables, '--standing', standing);
    expect(idsOf(plan)).toEqual({ '500/10': 'S2,W2,S1,W1' });
    const week = planned('day', ...tables, '--start', '2026-03-07', '--until', '2026-03-15');
    expect(Object.keys(idsOf(week))).toEqual(['600/07', '500/10', '600/14']);
    expect(week.stderr).toMatch(/1 wagon for "Grazz".*"Graz". Is one misspelt/);
  });

  test('tells trains of one name apart by their day, and needs no yard', () => {
    const next = file('next.csv', 'train,arrival,wagon,destination\n100,2026-03-10 18:00,W4,Ulm\n');
    const { steps, stderr } = planned('day', arrivals, next, '--departures', timetable);
    expect(steps.filter((step) => step.do === 'hump').map(({ train }) => train)).toEqual([
      '100/09',
      '100/10',
    ]);
    expect(stderr).toMatch(/No yard is given/);
  });

  test('plans and prints the example without a warning', async () => {
    const [list, ...flags] = ['arrivals.csv', 'yard.json', 'departures.csv', 'standing.csv'].map((name) => [
      `--${name.split('.')[0]}`,
      join(ROOT, 'examples/night', name),
    ]);
    const { status, stdout, stderr } = shuntplan(
      'day',
      list[1],
      ...flags.flat(),
      '--pdf',
      'night.pdf',
      '--time-limit',
      '3',
    );
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Hump train 51201[^]*missed connection/);
    expect(await pdfText('night.pdf')).toMatch(/51201[^]*52140/);
  });

  test.each([
    [2, ['--departures', file('late.csv', 'train,departure,to\n1,25:61,Ulm\n')], /late.csv, row 2/],
    [2, ['--yard', file('mill.json', { kind: 'flat', rails: [] })], /mill.json.*make-up/],
    [2, ['--start', 'tomorrow'], /--start.*2026-03-09T06:15/],
    [2, ['--pdf', timetable], /one of the files being read/],
    [3, ['--yard', file('tiny.csv', 'rail,length_m\n1,30\n')], /\d m/],
  ])('exits with %i and says why: %j', (code, flags, message) => {
    const { status, stdout, stderr } = shuntplan('day', ...tables, ...flags);
    expect([status, stdout]).toEqual([code, '']);
    expect(stderr).toMatch(message);
  });
});

test('make-up fetches nothing from a rail while it is closed for work', () => {
  function closedUntil(until) {
    const railsClosed = [{ rail: '1', from: '2026-03-09T00:00', until }];
    const given = yardWith({ rails: [[9, 'A'], [9, 'A'], [9]], departures: ['A'], yard: { railsClosed } });
    const departures = [{ ...given.departures[0], departure: '2026-03-09T12:00' }];
    return planned('make-up', file('closed.json', { ...given, departures, start: '2026-03-09T07:00' }));
  }
  expect(closedUntil('2026-03-09T09:00')).toMatchObject({ missed: 0 });
  expect(closedUntil('2026-03-09T09:00').steps[0].at).toBe('2026-03-09T09:00');
  const { steps, missed } = closedUntil('2026-03-09T11:30');
  expect([steps.some(({ rail }) => rail === '1'), missed]).toEqual([false, 1]);
});
