import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { uniform } from '../../bench/shapes.ts';
import { readTrain } from '../../src-main/hosts/cli/solve/input.ts';
import { isSortedBy } from './exhaustive.ts';

const command = [fileURLToPath(new URL('../../src-main/hosts/cli/main.ts', import.meta.url)), 'solve'];
const line = (train) => `${JSON.stringify({ train: [...train] })}\n`;

function run(input, ...flags) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, ...flags], {
    input,
    encoding: 'utf8',
  });
  return {
    status,
    stderr,
    answers: stdout
      .split('\n')
      .filter(Boolean)
      .map((text) => JSON.parse(text)),
  };
}

test('answers each line, whatever else it holds and however it ends', () => {
  const input =
    '\uFEFF{"name":"x","rails":9,"train":["A","B","A"]}\r\n\r\n  \n{"train":[]}\n{"train":["a\u2028b",7]}';
  const { status, stderr, answers } = run(input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(answers).toMatchObject([
    {
      rails: 2,
      lowerBound: 2,
      optimal: true,
      ms: expect.any(Number),
      certificate: { weights: [0, 1, 0], seam: 1 },
    },
    { rails: 0, railOf: [], lowerBound: 0, optimal: true },
    { rails: 1, railOf: [1, 1] },
  ]);
  expect(isSortedBy([...'ABA'], answers[0].railOf)).toBe(true);
});

test('reads a line that comes in many pieces', () => {
  const train = Array.from({ length: 30_000 }, (_, car) => `Zürich ${car % 2}`);
  expect(run(line(train)).answers).toMatchObject([{ rails: 2, optimal: true }]);
});

test('reports the density beside the rails when asked', () => {
  const { answers } = run(line('ABACABA') + line('EACAFBCBDCE'), '--density', '--method', 'sweep');
  expect(answers).toMatchObject([
    { rails: 3, density: 2, proof: 'sweep' },
    { rails: 2, density: 2 },
  ]);
});

test('says when a forced method does not fit, and goes on', () => {
  const train = uniform(new Random(1), 200, 60);
  const { status, stderr, answers } = run(line(train) + line('ABA'), '--method', 'subset');
  expect(status).toBe(0);
  expect(stderr).toMatch(/line 1: the subset method does not fit in memory/);
  expect(answers).toMatchObject([{ optimal: false, stopped: 'memory' }, { optimal: true }]);
  expect(isSortedBy(train, answers[0].railOf)).toBe(true);
});

test('gives the first plan when there is no time for more', () => {
  const { status, answers } = run(line('ABACABA'), '--time-limit', '0');
  expect(status).toBe(0);
  expect(answers).toMatchObject([{ rails: 3, lowerBound: 2, optimal: false, stopped: 'time' }]);
});

test('stops at a bad line, after answering those before it', () => {
  const { status, stderr, answers } = run(`${line('AB')}\n{"train":\n${line('AB')}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^Standard input, line 3: this is not JSON\.[^\n]*\n$/);
  expect(answers).toHaveLength(1);
});

test.each([
  ['null', '"train" must be a list'],
  ['["A"]', '"train" must be a list'],
  ['{"train":"ABA"}', '"train" must be a list'],
  ['{"train":["A",null]}', 'wagon 2'],
  ['{"train":[["A"]]}', 'wagon 1'],
  ['{"train":[1,2,9007199254740993]}', 'wagon 3'],
  ['{"train":["Zürich"]}', 'not UTF-8'],
])('refuses %s in Latin-1', (text, cause) => {
  expect(() => readTrain(Buffer.from(text, 'latin1'), 1)).toThrow(cause);
});

test.each([
  ['--method', 'magic'],
  ['--time-limit', 'soon'],
])('refuses %s %s', (flag, value) => {
  expect(run('', flag, value)).toMatchObject({ status: 2, stderr: expect.stringContaining(flag) });
});

test('answers before the input ends, and leaves quietly when nobody reads any more', async () => {
  const child = spawn(process.execPath, command);
  const complaints = child.stderr.toArray();
  child.stdin.write(line('ABA'));
  const [answer] = await once(child.stdout, 'data');
  expect(JSON.parse(answer)).toMatchObject({ rails: 2 });
  await once(child.stdout.destroy(), 'close');
  child.stdin.write(line('ABA'));
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await complaints).toEqual([]);
});
