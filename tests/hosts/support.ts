import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { serve } from '../e2e/support/serve.ts';

/** A folder outside the checkout, removed after the file's tests. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'shuntplan-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export const run = ([program, ...args], options = {}) =>
  new Promise((resolve) => {
    const child = execFile(program, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
    child.stdin.end(options.input);
  });

export async function succeed(command, options) {
  const { code, stdout, stderr } = await run(command, options);
  expect(code, `${command.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** The smallest well-known train that needs three rails. */
export function writeWagonList(folder) {
  const file = join(folder, 'train.csv');
  writeFileSync(file, ['wagon,destination', ...[...'ABACABA'].map((to, i) => `W${i + 1},${to}`)].join('\n'));
  return file;
}

async function value(served, name, input) {
  const result = await served.call(name, input);
  expect(result, name).toMatchObject({ ok: true });
  return result.value;
}

/** Uses every part of a copy of Shuntplan: its pages, migrations, examples, SQLite, worker, readers and fonts. */
export async function expectWholeApp(shuntplan, folder) {
  const plan = await succeed([...shuntplan, 'plan', writeWagonList(folder), '--json'], { cwd: folder });
  expect(JSON.parse(plan).trains[0]).toMatchObject({ railsUsed: 3, optimal: true });

  const { checks } = JSON.parse(await succeed([...shuntplan, 'doctor', '--json'], { cwd: folder }));
  expect(checks).toContainEqual(expect.objectContaining({ check: 'restore', state: 'passed' }));

  const served = await serve(join(folder, 'data'), shuntplan);
  try {
    const page = await (await fetch(served.address)).text();
    const script = await fetch(new URL(page.match(/<script[^>]* src="([^"]+)"/)[1], served.address));
    expect(script.headers.get('Content-Type')).toContain('javascript');

    const yard = await value(served, 'examples.add');
    const [{ id }] = await value(served, 'board.get', { yardId: yard.id });
    const { revisions } = await value(served, 'plans.make', { run: 'test', jobs: [[id]] });
    const paper = { parts: ['cut-list'], paper: 'A4', language: 'de', lengthUnit: 'm' };
    const pdf = await value(served, 'paper.make', { revisionIds: [revisions[0].id], ...paper });
    expect(atob(pdf.base64)).toMatch(/^%PDF/);
    for (const format of ['csv', 'xlsx']) {
      const file = await value(served, 'exports.make', { what: 'trains', ids: [id], format });
      expect((await value(served, 'trains.read', { file })).trains).toHaveLength(1);
    }
  } finally {
    await served.stop();
  }
}
