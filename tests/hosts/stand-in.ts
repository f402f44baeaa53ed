/** As much of Electron as the host uses. Its utility processes are real processes. */
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

export const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
export const emitter = (...members) => Object.assign(new EventEmitter(), ...members);

/** A utility process hears `{ data }` on a port, while its parent hears the bare value. */
const PORT = `process.parentPort = {
  on: (name, listener) => process.on(name, (data) => listener({ data })),
  postMessage: (message) => process.send(message),
}`;

function forkWithPort(entry, _, { execArgv: switches }) {
  const v8Flags = switches.flatMap((one) => one.match(/^--js-flags=(.*)/)?.[1] ?? []);
  const execArgv = [...v8Flags, '--import', `data:text/javascript,${encodeURIComponent(PORT)}`];
  const child = fork(entry, { execArgv, serialization: 'advanced' });
  return Object.assign(child, { postMessage: child.send });
}

export const session = emitter(
  spies(
    'setPermissionCheckHandler',
    'setPermissionRequestHandler',
    'setSpellCheckerLanguages',
    'setSpellCheckerEnabled',
  ),
  { webRequest: spies('onBeforeRequest') },
);
export const contents = emitter(
  spies(
    'send',
    'setWindowOpenHandler',
    'executeJavaScript',
    'print',
    'getPrintersAsync',
    'isCrashed',
    'getOSProcessId',
  ),
  { session, isDestroyed: () => false },
);
export const loadURL = vi.fn(async () => undefined);
export const electron = {
  app: emitter(spies('setPath', 'exit', 'getAppMetrics'), {
    commandLine: spies('appendSwitch', 'hasSwitch'),
    requestSingleInstanceLock: () => true,
    whenReady: async () => undefined,
    getLocale: () => 'en-GB',
  }),
  BrowserWindow: vi.fn(function () {
    electron.app.emit('web-contents-created', {}, contents);
    return emitter(
      { webContents: contents, loadURL, isDestroyed: () => false },
      spies('isMinimized', 'focus'),
    );
  }),
  Menu: { ...spies('setApplicationMenu'), buildFromTemplate: (template) => template },
  dialog: spies('showSaveDialog', 'showOpenDialog', 'showMessageBox', 'showErrorBox'),
  ipcMain: spies('handle'),
  nativeTheme: {},
  protocol: spies('registerSchemesAsPrivileged', 'handle'),
  session: { defaultSession: session },
  utilityProcess: { fork: vi.fn(forkWithPort) },
};
