/**
 * The Electron host and the real service, on a stand-in for Electron. That shows our own wiring and guards;
 * how Electron answers is for tests/e2e/desktop.spec.ts, where its runtime is.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { applicationMenu } from '../../src-main/hosts/electron/menu.ts';
import { WORDS } from '../../src-main/hosts/electron/words.ts';
import { contents, electron, emitter, loadURL, session, spies } from './stand-in.ts';
import { scratch } from './support.ts';

const folder = scratch();
vi.doMock('electron', () => electron);

// Vitest clears the spies before each test, so what was registered at the start is kept here.
let handlers, options, filterRequest, openWindow, askPermission, menu;

beforeAll(async () => {
  vi.stubEnv('SHUNTPLAN_DATA', folder);
  electron.Menu.setApplicationMenu = (template) => (menu = template);
  await import('../../src-main/hosts/electron/main.ts');
  await vi.waitFor(() => expect(loadURL).toHaveBeenCalledWith('app://shuntplan/index.html'), 60_000);
  handlers = Object.fromEntries(electron.ipcMain.handle.mock.calls);
  [options] = electron.BrowserWindow.mock.lastCall;
  [filterRequest] = session.webRequest.onBeforeRequest.mock.lastCall;
  [askPermission] = session.setPermissionRequestHandler.mock.lastCall;
  [openWindow] = contents.setWindowOpenHandler.mock.lastCall;
});

afterAll(async () => {
  electron.app.emit('will-quit', spies('preventDefault'));
  await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalled(), 60_000);
  vi.unstubAllEnvs();
});

const OWN = { sender: contents, senderFrame: { origin: 'app://shuntplan', parent: null } };
const invoke = (channel, ...args) => handlers[channel](OWN, ...args);
const items = (template) => template.flatMap(({ submenu }) => submenu);

test('the window is isolated and sandboxed, and is granted nothing', () => {
  expect(options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(openWindow()).toEqual({ action: 'deny' });
  const answer = vi.fn();
  askPermission(contents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
});

test.each([
  ['app://shuntplan/index.html#/yard', { loads: true, navigates: true }],
  ['app://shuntplan/assets/main.js', { loads: true, navigates: false }],
  ['blob:app://shuntplan/1234', { loads: true, navigates: false }],
  ['app://shuntplan.elsewhere.test/index.html', { loads: false, navigates: false }],
  ['https://elsewhere.test/', { loads: false, navigates: false }],
  ['file:///train.csv', { loads: false, navigates: false }],
])('%s: %j', (url, expected) => {
  const seen = { navigates: true };
  filterRequest({ url }, ({ cancel }) => (seen.loads = !cancel));
  contents.emit('will-frame-navigate', { url, preventDefault: () => (seen.navigates = false) });
  expect(seen).toEqual(expected);
});

test.each([
  ['another window', { sender: {} }],
  ['another origin', { senderFrame: { origin: 'app://other', parent: null } }],
  ['an inner frame', { senderFrame: { origin: 'app://shuntplan', parent: {} } }],
  ['a frame that is gone', { senderFrame: null }],
])('%s cannot call', (_, difference) => {
  expect(Object.keys(handlers)).toHaveLength(6);
  for (const handler of Object.values(handlers)) {
    expect(() => handler({ ...OWN, ...difference }, 'settings.get')).toThrow('Only the window');
  }
});

test('calls are validated', async () => {
  expect(await invoke('call', 'settings.save', { paper: 'A0' })).toMatchObject({ ok: false, kind: 'input' });
});

test('the menus and the frame follow the settings', async () => {
  expect(menu.map(({ label }) => label)).toContain('&File');
  await invoke('call', 'settings.save', { language: 'de', theme: 'dark' });
  await expect.poll(() => menu.map(({ label }) => label)).toContain('&Datei');
  expect(electron.nativeTheme.themeSource).toBe('dark');
  expect(contents.send).toHaveBeenCalledWith('event', { type: 'changed' });
});

test('a menu item reaches the window as a gesture of the user', async () => {
  items(menu)
    .find(({ id }) => id === 'import')
    .click();
  expect(contents.executeJavaScript).toHaveBeenCalledWith(expect.any(String), true);
  await expect
    .poll(() => contents.send.mock.lastCall)
    .toEqual(['event', { type: 'command', command: 'import' }]);
});

test.each([true, false])(
  'every command is in the menus once, and leaves its key to the window (mac: %s)',
  (mac) => {
    const commands = items(applicationMenu(WORDS.en, mac, () => undefined)).filter(({ id }) => id);
    expect(
      commands
        .map(({ id }) => id)
        .sort()
        .join(' '),
    ).toBe('about board desk find import new-train plan print redo self-check settings timetable undo yard');
    expect(commands.filter(({ registerAccelerator }) => registerAccelerator !== false)).toEqual([]);
  },
);

test('a backup goes to, and comes from, the file that the user picks', async () => {
  const filePath = join(folder, 'picked.sqlite');
  electron.dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
    .mockResolvedValueOnce({ filePath });
  expect(await invoke('back-up', filePath)).toEqual({ ok: true, value: false });
  expect(existsSync(filePath)).toBe(false);
  expect(await invoke('back-up')).toEqual({ ok: true, value: true });

  await invoke('call', 'settings.save', { paper: 'Letter' });
  electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [filePath] });
  expect(await invoke('restore')).toEqual({ ok: true, value: true });
  expect((await invoke('call', 'settings.get')).value.paper).toBe('A4');
});

test.each([
  [[true, ''], { state: process.platform === 'win32' ? 'sent' : 'unknown' }],
  [[false, 'Print job canceled'], { state: 'cancelled' }],
  [[false, 'Invalid printer settings'], { state: 'failed', reason: 'Invalid printer settings' }],
])('a print that Electron answers with %j is %j', async (answer, printing) => {
  contents.print.mockImplementationOnce((_, callback) => callback(...answer));
  expect(await invoke('print', { width: 841.89, height: 595.28 })).toEqual(printing);
  expect(contents.print.mock.lastCall[0]).toMatchObject({
    pageSize: 'A4',
    landscape: true,
  });
});

test('a print that Electron throws out has failed', async () => {
  contents.print.mockImplementationOnce(() => {
    throw new Error('Unsupported pageSize');
  });
  expect(await invoke('print', { width: 1, height: 1 })).toEqual({
    state: 'failed',
    reason: 'Unsupported pageSize',
  });
});

test('the dialog for a download has a title, and a download that breaks off is told of', () => {
  const item = emitter(spies('setSaveDialogOptions'), { getFilename: () => '44871.pdf' });
  session.emit('will-download', {}, item);
  expect(item.setSaveDialogOptions.mock.lastCall[0].title).toContain('44871.pdf');
  item.emit('done', {}, 'interrupted');
  expect(electron.dialog.showMessageBox.mock.lastCall[1]).toMatchObject({ type: 'error' });
});

test('a worker that never spawns counts as ended', async () => {
  const { utilityWorker } = await import('../../src-main/hosts/electron/utility.ts');
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  electron.utilityProcess.fork.mockReturnValueOnce(emitter({ kill: () => false }));
  const ended = vi.fn();
  utilityWorker().onExit(ended);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(ended).toHaveBeenCalledOnce();
});

test('a worker that is killed before it has spawned dies once it has', async () => {
  const { utilityWorker } = await import('../../src-main/hosts/electron/utility.ts');
  const child = emitter({ kill: vi.fn(() => false) });
  electron.utilityProcess.fork.mockReturnValueOnce(child);
  utilityWorker().kill();
  child.emit('spawn');
  expect(child.kill).toHaveBeenCalledTimes(2);
  expect(() => child.emit('error', 'FatalError')).not.toThrow();
});

test.each([
  [[{ name: 'hp_2', displayName: 'Signal box' }], { state: 'passed', detail: { en: 'Signal box' } }],
  [[], { state: 'failed' }],
])('the self-check from the menu lists the printers: %j', async (printers, finding) => {
  contents.getPrintersAsync.mockResolvedValueOnce(printers);
  const { value } = await invoke('call', 'app.selfCheck', { language: 'en', paper: 'A4' });
  expect(value.findings.find(({ check }) => check === 'printers')).toMatchObject(finding);
});

test('a preload that fails is explained, and not left as an empty window', () => {
  contents.emit('preload-error', {}, 'preload.cjs', new Error('No such file'));
  expect(electron.dialog.showErrorBox.mock.lastCall[1]).toMatch(/--doctor.*No such file/s);
  electron.app.exit.mockClear();
});
