/** `--doctor`, on the stand-in for Electron. The window's own checks are run in tests/e2e/self-check.spec.ts. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { ensureBuilt } from '../../scripts/build.js';
import { contents, electron, loadURL } from '../hosts/stand-in.ts';
import { tempDir } from '../service/support/desk.ts';

vi.doMock('electron', () => electron);

const page = { hasNode: false, check: ({ findings }) => findings };

beforeAll(ensureBuilt);
beforeEach(() => {
  electron.app.removeAllListeners();
  contents.removeAllListeners();
  contents.getOSProcessId.mockReturnValue(7);
  electron.app.getAppMetrics.mockReturnValue([{ pid: 7, sandboxed: true }]);
  answerAs(page);
});

function answerAs({ hasNode, check }) {
  contents.executeJavaScript.mockImplementation(async (code) =>
    code.startsWith('checkWindow') ? check(JSON.parse(code.slice('checkWindow('.length, -1))) : !hasNode,
  );
}

async function doctor() {
  const [data, file] = [tempDir(), join(tempDir(), 'report.txt')];
  const { argv } = process;
  vi.stubEnv('SHUNTPLAN_DATA', data);
  process.argv = ['shuntplan', '--doctor', `--report=${file}`];
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => done());
  const handlers = process.listeners('uncaughtException');
  onTestFinished(() => {
    process.argv = argv;
    write.mockRestore();
    vi.unstubAllEnvs();
    for (const added of process.listeners('uncaughtException'))
      if (!handlers.includes(added)) process.off('uncaughtException', added);
  });

  vi.resetModules();
  await import('../../src-main/hosts/electron/main.ts');
  const [code] = await vi.waitUntil(() => electron.app.exit.mock.lastCall, 60_000);
  const report = readFileSync(file, 'utf8');
  expect(write.mock.lastCall[0]).toBe(report);
  expect(readdirSync(data)).toEqual([]);
  expect(electron.dialog.showErrorBox).not.toHaveBeenCalled();
  return { code, report, failed: report.match(/(?<=^FAILED +)\S[^:]*/gm) ?? [] };
}

test('ends with 0 when all is well', async () => {
  const { code, report } = await doctor();
  expect(code, report).toBe(0);
  expect(report).toMatch(/^passed +Sandbox/m);
});

test.each([
  ['Sandbox', 'it is switched off', () => electron.app.commandLine.hasSwitch.mockReturnValueOnce(true)],
  [
    'Sandbox',
    'the system does not confine the page',
    () => electron.app.getAppMetrics.mockReturnValue([{ pid: 7, sandboxed: false }]),
  ],
  ['Sandbox', 'the page has Node', () => answerAs({ ...page, hasNode: true })],
  [
    'The window’s files',
    'the page does not load',
    () => loadURL.mockRejectedValueOnce(new Error('ERR_FAILED')),
  ],
  [
    'Drawing',
    'the page crashes',
    () => answerAs({ ...page, check: () => new Promise(() => contents.emit('render-process-gone')) }),
  ],
  [
    'Electron’s fuses',
    'the executable has none',
    () => {
      electron.app.isPackaged = true;
      onTestFinished(() => void delete electron.app.isPackaged);
    },
  ],
])('ends with 1 on "%s" if %s', async (title, _, spoil) => {
  spoil();
  expect(await doctor()).toMatchObject({ code: 1, failed: [title] });
});
