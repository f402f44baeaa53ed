import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ensureBuilt } from '../../scripts/build.js';
import { rootDir, version } from '../../src-main/paths.ts';
import { serve } from '../e2e/support/serve.ts';
import { run, scratch, succeed, writeWagonList } from './support.ts';

const folder = scratch();
const data = join(folder, 'data');
const shuntplan = [process.execPath, join(rootDir, 'scripts/shuntplan.js')];

beforeAll(ensureBuilt);

test('tells its version and its commands', async () => {
  expect(await succeed([...shuntplan, '--version'])).toBe(`${version}\n`);
  const help = await succeed([...shuntplan, '--help']);
  for (const command of ['serve', 'read', 'plan', 'solve'])
    expect(help).toMatch(new RegExp(`^  ${command} `, 'm'));
});

test.each([
  [['sort'], "unknown command 'sort'"],
  [['serve', '--colour'], "unknown option '--colour'"],
  [['serve', '--port', '70000'], '0 to 65535'],
  [['serve', '--port', '80.5'], '0 to 65535'],
  [['read'], 'missing required argument'],
  [['read', 'nowhere.csv'], 'nowhere.csv'],
])('%j is bad input', async (args, cause) => {
  const { code, stdout, stderr } = await run([...shuntplan, ...args], { cwd: folder });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a train that fits no yard ends with 3', async () => {
  const yard = join(folder, 'yard.json');
  writeFileSync(yard, JSON.stringify({ name: 'Short', rails: [{ name: '1', lengthM: 20 }] }));
  expect((await run([...shuntplan, 'plan', writeWagonList(folder), '--yard', yard])).code).toBe(3);
});

test('a line break in a name does not begin a line of an error', async () => {
  const cars = [{ id: 'W1', destination: 'A', lengthM: 30 }];
  const yard = { rails: [{ name: '1', lengthM: 20 }] };
  const name = 'T\nDone';
  const write = (file, content) => {
    writeFileSync(join(folder, file), JSON.stringify(content));
    return join(folder, file);
  };
  const departures = [{ name, destinations: ['A'], rail: '2' }];
  for (const args of [
    ['plan', write('list.json', { trains: [{ name, cars }] }), '--yard', write('short.json', yard)],
    [
      'make-up',
      write('flat.json', {
        yard: { rails: [...yard.rails, { name: '2', lengthM: 20 }] },
        standing: [{ rail: '1', cars }],
        departures,
      }),
    ],
  ]) {
    const { code, stderr } = await run([...shuntplan, ...args]);
    expect(code, args[0]).toBe(3);
    expect(stderr, args[0]).toContain('T Done');
  }
});

test("no command lets a user's text steer the terminal, and JSON keeps it exactly", async () => {
  const name = 'T\u001b]0;x\u0007\u009b2J\u007f\u202e1';
  const steering = /[^\P{Cc}\n]|\u202e/u;
  const list = join(folder, 'steering.json');
  const cars = [...'ABA'].map((destination, index) => ({ id: `W${index}`, destination }));
  writeFileSync(list, JSON.stringify({ trains: [{ name, cars }] }));
  const yard = join(folder, 'tiny.json');
  writeFileSync(yard, JSON.stringify({ name, rails: [{ name: '1', lengthM: 20 }] }));

  const unread = ['read', 'plan', 'day', 'make-up', 'solve'].map((command) => [command, `--${name}`]);
  for (const args of [['plan', list, '--yard', yard], ['plan', list], ['read', name], ...unread]) {
    const { stdout, stderr } = await run([...shuntplan, ...args]);
    expect(stdout + stderr, args[0]).toContain(']0;x');
    expect(stdout + stderr, args[0]).not.toMatch(steering);
  }
  const json = await succeed([...shuntplan, 'read', list, '--json']);
  expect(json).not.toMatch(steering);
  expect(JSON.parse(json).trains[0].name).toBe(name);
});

test('a reader that leaves early is no failure', async () => {
  const child = spawn(shuntplan[0], [shuntplan[1], 'solve']);
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  child.stdout.destroy();
  child.stdin.end('{"train":["A","B","A"]}\n'.repeat(10));
  expect([(await once(child, 'close'))[0], complaints]).toEqual([0, '']);
});

test('serve says that a port is in use, and ends cleanly when told to', async () => {
  const first = await serve(data, shuntplan);
  const { port } = new URL(first.address);
  const second = await run([...shuntplan, 'serve', '--no-open', '--port', port, '--data', data]);
  await first.stop();
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining(`Port ${port} is in use`) });
  if (process.platform !== 'win32') expect(first.process.exitCode).toBe(0);
});

test.runIf(process.platform === 'linux')(
  'wagon lists in place of a command go to the desktop window',
  async () => {
    writeFileSync(join(folder, 'electron'), '#!/bin/sh\necho "$@"', { mode: 0o755 });
    const list = writeWagonList(folder);
    const env = { ...process.env, DISPLAY: 'stand-in', ELECTRON_OVERRIDE_DIST_PATH: folder };
    expect((await run([...shuntplan, list], { env })).stdout).toContain(`${rootDir} ${list}`);
    expect((await run([...shuntplan, `${list}.gone`], { env })).code).toBe(2);
  },
);
