/** Each check of the main process passes on a sound PC, and fails on its own fault. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ensureBuilt } from '../../scripts/build.js';
import { completed, examine } from '../../shared/self-check/findings.ts';
import { rootDir } from '../../src-main/paths.ts';
import { checkFuses } from '../../src-main/self-check/fuses.ts';
import { checkSelf } from '../../src-main/self-check/self-check.ts';
import { checkMemory, checkPages, checkSolver, checkVersions } from '../../src-main/self-check/system.ts';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { Workers } from '../../src-main/solving/workers.ts';
import { run } from '../hosts/support.ts';
import { deskWith, tempDir } from '../service/support/desk.ts';

const LOOK = { language: 'en', paper: 'A4' };
const named = (findings, wanted) =>
  findings.filter(({ state }) => state === wanted).map(({ check }) => check);

beforeAll(ensureBuilt);

describe('shuntplan doctor', () => {
  const doctor = (args, env = {}) =>
    run([process.execPath, join(rootDir, 'scripts/shuntplan.js'), 'doctor', ...args], {
      env: { ...process.env, ...env },
    });
  const preloading = (code) => ({
    NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(code)}`,
  });

  test("passes, saves its report, and leaves nothing in the yard's folder or the temporary one", async () => {
    const [data, temporary, report] = [tempDir(), tempDir(), join(tempDir(), 'report.txt')];
    const { code, stdout } = await doctor(['--report', report], { SHUNTPLAN_DATA: data, TMPDIR: temporary });
    expect(code, stdout).toBe(0);
    expect(stdout).toMatch(/^passed +Restore: /m);
    expect(stdout).toMatch(/^not run +Sandbox: Only in the desktop app/m);
    expect(readFileSync(report, 'utf8')).toBe(stdout);
    expect([...readdirSync(data), ...readdirSync(temporary)]).toEqual([]);
  });

  test.each([
    [
      'sqlite',
      preloading(`process.dlopen = () => { throw new Error('wrong ELF class'); }`),
      'wrong ELF class',
    ],
    [
      'folder',
      Object.fromEntries(['TMPDIR', 'TEMP'].map((name) => [name, join(rootDir, 'nowhere')])),
      'ENOENT',
    ],
    [
      'solver',
      preloading(`if (process.argv[1].endsWith('worker.js')) process.exit(1)`),
      'kept from starting',
    ],
  ])('ends with 1 if %s fails, says what to do, and blames nothing else', async (check, env, cause) => {
    const { code, stdout } = await doctor(['--json'], env);
    const { ok, checks } = JSON.parse(stdout);
    expect([code, ok]).toEqual([1, false]);
    expect(checks.filter(({ state }) => state === 'failed')).toEqual([
      { check, state: 'failed', detail: expect.stringContaining(cause), advice: expect.any(String) },
    ]);
    expect(checks.find(({ check }) => check === 'restore').detail).toContain('has to pass first');
  });

  test('says so if the report cannot be saved', async () => {
    const { code, stderr } = await doctor(['--language', 'de', '--report', tempDir()]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('was not saved')]);
  });
});

test("from a window, it leaves the yard's database as it is", async () => {
  const { call, file } = await deskWith(2, 'ABA');
  const before = readFileSync(file);
  const { findings, sample } = await call('app.selfCheck', LOOK);
  expect(named(findings, 'failed')).toEqual([]);
  expect(sample.plan.cars).toHaveLength(7);
  expect(readFileSync(file).equals(before)).toBe(true);
});

const spoiling = (spoilt, spoil) => (service) => ({
  async call(name, input) {
    const result = await service.call(name, input);
    if (name === spoilt) spoil(result.value);
    return result;
  },
});
const claiming = (name) => () => ({ [name]: async () => ({ ok: true }) });

test.each([
  ['list', spoiling('trains.read', ({ trains }) => trains[0].cars.reverse())],
  ['plan', spoiling('plans.make', ({ revisions }) => revisions[0].plan.railsUsed++)],
  ['pdf', spoiling('paper.make', (file) => (file.base64 = file.base64.slice(0, 400)))],
  ['shift', spoiling('shift.plan', ({ shift }) => shift.departures[0].cars.reverse())],
  ['backup', claiming('backUpTo')],
  ['restore', claiming('restoreFrom')],
])('%s fails on a service that says yes but does not do it', async (check, faults) => {
  const workers = new Workers(forkWorker);
  onTestFinished(() => workers.close());
  function open(dataDir) {
    const service = openService({ dataDir, startWorker: forkWorker });
    return { ...service, ...faults(service) };
  }
  const { findings } = await checkSelf(LOOK, { workers, openService: open });
  expect(named(findings, 'failed')).toEqual([check]);
});

test.each([
  [{ platform: 'win32', release: '6.3.9600' }, { release: '10.0.19045' }, 'Windows 10'],
  [{ platform: 'darwin', release: '21.6.0' }, { release: '22.1.0' }, 'macOS 13'],
  [{ glibc: '2.4' }, { glibc: '2.34' }, 'glibc 2.34'],
  [{ node: '22.9.0' }, { node: '22.14.0' }, 'Node 22.14'],
])('%j is too old', (old, enough, least) => {
  const versions = { platform: 'linux', release: '5.4', node: '24.0.0', ...old };
  expect(() => checkVersions(versions)).toThrow(`needs ${least}`);
  expect(checkVersions({ ...versions, ...enough })).toContain('Shuntplan');
});

test("the window's files fail if the page or its script is missing", () => {
  const folder = tempDir();
  expect(() => checkPages(folder)).toThrow('index.html is missing');
  writeFileSync(join(folder, 'index.html'), '<script src="./main.js"></script>');
  expect(() => checkPages(folder)).toThrow('main.js is missing');
});

test('the solver fails on a wrong answer, and its memory on a limit that does not hold or a small PC', async () => {
  const answering = (value) => ({ run: async () => value });
  const MB = 2 ** 20;
  await expect(checkSolver(answering(2))).rejects.toThrow('2 rails');
  await expect(checkMemory(answering(4096 * MB), 8000 * MB)).rejects.toThrow('4096 MB');
  await expect(checkMemory(answering(256 * MB), 8000 * MB)).rejects.toThrow('256 MB');
  await expect(checkMemory(answering(1100 * MB), 1000 * MB)).rejects.toThrow('has 1000 MB');
});

test('the fuses are read wherever they lie, and fail as Electron ships them', async () => {
  const wire = (digits) => `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08${digits}`;
  const file = join(tempDir(), 'shuntplan');
  for (const before of [0, 2 ** 20 - 36, 2 ** 20 - 10]) {
    writeFileSync(file, ' '.repeat(before) + wire('00001100'));
    await expect(checkFuses(file)).resolves.toBeDefined();
  }
  writeFileSync(file, wire('10110001'));
  await expect(checkFuses(file)).rejects.toThrow(/runAsNode.*onlyLoadAppFromAsar/);
  writeFileSync(file, 'another program');
  await expect(checkFuses(file)).rejects.toThrow('has no fuses');

  const contents = join(tempDir(), 'Shuntplan.app/Contents');
  mkdirSync(join(contents, 'Frameworks/Electron Framework.framework'), { recursive: true });
  writeFileSync(
    join(contents, 'Frameworks/Electron Framework.framework/Electron Framework'),
    wire('00001100'),
  );
  if (process.platform !== 'win32')
    await expect(checkFuses(join(contents, 'MacOS/Shuntplan'))).resolves.toBeDefined();
});

test('a check that hangs fails, and the next is run', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const examining = examine({ versions: () => new Promise(() => undefined), pages: () => 'there' });
  await vi.runAllTimersAsync();
  const findings = completed(await examining);
  expect([named(findings, 'failed'), named(findings, 'passed')]).toEqual([['versions'], ['pages']]);
});
