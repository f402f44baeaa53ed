import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { blocksOf, railsOf } from '../../shared/model/plan.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import { readPdf } from '../paper/printed.ts';

const MAIN = join(import.meta.dirname, '../../src-main/hosts/cli/main.ts');
const folder = mkdtempSync(join(tmpdir(), 'shuntplan-plan-'));
afterAll(() => rmSync(folder, { recursive: true }));

const shuntplan = (args, input = '') =>
  spawnSync(process.execPath, [MAIN, ...args], { cwd: folder, encoding: 'utf8', input });

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

const manifest = (name, destinations) =>
  file(
    `${name}.csv`,
    ['wagon,destination,length_m', ...[...destinations].map((to, at) => `${name}${at + 1},"${to}",20`)].join(
      '\n',
    ),
  );

const yard = (name, rails, fields) => file(`${name}.json`, JSON.stringify({ name, rails, ...fields }));

function planned(...args) {
  const { status, stdout, stderr } = shuntplan(['plan', ...args, '--json']);
  expect(status, stderr).toBe(0);
  return { trains: JSON.parse(stdout).trains, stderr };
}

const orderOf = (plan) => blocksOf(plan).map(({ destination }) => destination);

const eleven = manifest('E', 'EACAFBCBDCE');
const seven = manifest('S', 'ABACABA');

describe('plan', () => {
  test('--json gives each train a plan on the fewest rails, and shares no rail', () => {
    const { trains, stderr } = planned(eleven, seven);
    expect(stderr).toBe('');
    expect(trains).toMatchObject([
      { name: 'E', railsUsed: 2, lowerBound: 2, optimal: true, pulls: 0 },
      { name: 'S', railsUsed: 3, lowerBound: 3, optimal: true, pulls: 0 },
    ]);
    expect(trains[0].cars[0]).toEqual({ id: 'E1', destination: 'E', lengthM: 20 });
    expect(trains.flatMap(railsOf).sort()).toEqual([...'12345']);
    for (const plan of trains) replayPlan(plan, undefined);
  });

  test('prints the steps for a person, with every caution, and no control character', () => {
    const list = file('care.csv', 'wagon,destination,remark\nW1,A,\nW2,B,Door \u001b[2Jopen\nW3,A,\n');
    const { status, stdout } = shuntplan(['plan', list]);
    expect(status).toBe(0);
    expect(stdout).toContain('W1 comes first');
    expect(stdout).toMatch(/Cut 1 +Uncouple behind W\d: \d wagons? to rail \d/);
    expect(stdout).toMatch(/W2 +B +! Door .*open/);
    expect(stdout).toMatch(/Couple 2 +Couple rail \d/);
    expect(stdout).not.toContain('\u001b');
  });

  test('says which wagons to take from a rail that holds others', () => {
    const rails = [{ name: '1', lengthM: 400, occupiedM: 50 }];
    const stubs = yard('occupied', rails, { collectFrom: 'hump-end' });
    const { stdout } = shuntplan(['plan', manifest('P', 'AAB'), '--yard', stubs]);
    expect(stdout).toMatch(/Couple 1 .*\n +! Other wagons stand on rail 1: take only P1 to P3/);
  });

  test('keeps to the open rails of a yard, with pulls where they are too few', () => {
    const rails = [{ name: 'N1' }, { name: 'N2', closed: true }, { name: 'N3', lengthM: 400 }];
    const [plan] = planned(seven, '--yard', yard('two', rails)).trains;
    expect(railsOf(plan).sort()).toEqual(['N1', 'N3']);
    expect(plan.pulls).toBeGreaterThan(0);
  });

  test('--order fixes the result, whatever the case of the names, and takes \\, for a comma', () => {
    const list = manifest('O', ['Basel', 'Frankfurt, Oder', 'Wien', 'Basel']);
    const { trains, stderr } = planned(list, '--order', 'wien, Frankfurt\\, Oder,Basel');
    expect(orderOf(trains[0])).toEqual(['Wien', 'Frankfurt, Oder', 'Basel']);
    expect(stderr).toBe('');
  });

  test('--order warns of a name that no train has, and of those left out', () => {
    const { stderr } = planned(manifest('T', ['Basel', 'Wien', 'Győr']), '--order', 'Wien,Bazel,Oslo');
    expect(stderr).toMatch(/--order names "Bazel".*"Basel"/);
    expect(stderr).toMatch(/"Oslo", but no wagon goes there\.$/m);
    expect(stderr).toContain('leaves out Basel, Győr');
  });

  test('warns of a wagon in two trains, unless their times keep them apart', () => {
    expect(planned(seven, seven).stderr).toMatch(/^Warning: Wagon S1 is in train S and in train S.*\n$/);
    const days = 'train,arrival,wagon,destination\nX,2026-03-09 06:00,W1,A\nY,2026-03-10 06:00,W1,B\n';
    expect(planned(file('days.csv', days)).stderr).not.toContain('at once');
  });

  test('with no time to search, it still gives a plan', () => {
    const [plan] = planned(seven, '--time-limit', '0').trains;
    expect(orderOf(plan).sort()).toEqual([...'ABC']);
  });

  test('--front and --rear pin destinations, and --hump-end turns the train', () => {
    const [plan] = planned(eleven, '--front', 'D', '--rear', 'E,A', '--hump-end', 'rear').trains;
    expect(orderOf(plan).join('')).toMatch(/^D...EA$/);
    expect(plan.cars[0].id).toBe('E11');
  });

  test('--one-job makes one outbound train', () => {
    const { trains } = planned(eleven, seven, '--one-job');
    expect(trains.map(({ outbound }) => outbound.length)).toEqual([18]);
  });

  test('--compare tells what --rails then gives', () => {
    const [{ alternatives }] = planned(seven, '--compare').trains;
    const [{ railsUsed, cuts, pulls }] = planned(seven, '--rails', '2').trains;
    expect(alternatives.map(({ rails }) => rails)).toEqual([2, 4]);
    expect(alternatives[0]).toEqual({ rails: railsUsed, cuts, pulls });
    expect(pulls).toBeGreaterThan(0);
  });

  test('--pdf writes the work orders as told', async () => {
    const how = ['--paper', 'letter', '--language', 'de', '--unit', 'ft', '--parts', 'cut-list'];
    planned(eleven, seven, '--pdf', 'out.pdf', ...how);
    const { pages, text } = await readPdf(readFileSync(join(folder, 'out.pdf')));
    expect(pages.map(({ width }) => width)).toEqual([612, 612]);
    expect(text).toMatch(/Zug E.*721,8 ft.*Rangierzettel.*Zug S.*Seite 1 von 1/);
    expect(text).not.toContain('Kuppelfolge');
  });

  test('exits with 3, and gives no plan at all, if a train does not fit', () => {
    const short = yard('short', [
      { name: '1', lengthM: 70 },
      { name: '2', lengthM: 70 },
    ]);
    const { status, stdout, stderr } = shuntplan([
      'plan',
      eleven,
      '--yard',
      short,
      '--json',
      '--pdf',
      'none.pdf',
    ]);
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toMatch(/\d+ m/);
    expect(existsSync(join(folder, 'none.pdf'))).toBe(false);
  });

  test('--pdf never replaces a file that is being read', () => {
    const list = manifest('K', 'AB');
    const { status, stderr } = shuntplan(['plan', list, '--pdf', `./${list}`]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('one of the files being read')]);
    expect(readFileSync(join(folder, list), 'utf8')).toMatch(/^wagon,/);
  });
});

test('read --json shows the cars, and leaves out what is unknown', () => {
  const { status, stdout } = shuntplan([
    'read',
    file('R.csv', 'wagon,destination\n31 80 5377 001-8,Zürich\n'),
    '--json',
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    trains: [{ name: 'R', cars: [{ id: '318053770018', destination: 'Zürich' }] }],
    warnings: [],
  });
});

test('solve answers a line with a line', () => {
  const lines = ['EACAFBCBDCE', 'ABACABA'].map((train) => JSON.stringify({ train: [...train] }));
  const { status, stdout } = shuntplan(['solve'], lines.join('\n'));
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { rails: 2, optimal: true },
    { rails: 3, optimal: true },
  ]);
});

test.each([
  [['plan'], /FILE/],
  [['plan', 'missing.csv'], /missing\.csv/],
  [['plan', file('lost.csv', 'wagon,destination\nW1,A\nW2,\n')], /W2/],
  [['plan', seven, '--yard', yard('bad', [{ name: '1', lengthM: -5 }])], /bad\.json.*lengthM/],
  [['plan', seven, '--time-limit', 'soon'], /--time-limit.*seconds/],
  [['plan', seven, '--rails', '0'], /--rails.*whole number/],
  [['plan', seven, '--order', 'A,,B'], /--order/],
  [['plan', seven, '--order', 'A,B,a'], /twice/],
  [['plan', seven, '--paper', 'A3'], /A4, Letter/],
  [['plan', seven, '--pdf', 'nowhere/out.pdf'], /nowhere\/out\.pdf.*folder does not exist/],
  [['read', 'missing.csv'], /missing\.csv/],
  [['solve'], /line 1/i, 'not JSON'],
])('%j is bad input: exit 2, the cause, and no stack trace', (args, cause, input) => {
  const { status, stdout, stderr } = shuntplan(args, input);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('goods that meet in a yard without a rule are warned of', () => {
  const goods = file('goods.csv', 'wagon,destination,un\nEX,A,0081\nPETROL,A,1203');
  const { status, stdout } = shuntplan(['plan', goods]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^! .*\(EX, PETROL\), and this yard has no rule/m);
});
