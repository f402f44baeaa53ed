import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import type { MenuCommand } from '../../../shared/api.ts';
import type { Settings } from '../../../shared/model/settings.ts';
import { openService, type Service } from '../../service/service.ts';
import { defaultDataDir } from '../data-dir.ts';
import { answerCalls, tell } from './calls.ts';
import { listPrinters, securityChecks } from './checks.ts';
import { finishBeforeClosing } from './closing.ts';
import { runDoctor } from './doctor.ts';
import { pathsGiven, readAll } from './handed-over.ts';
import { applicationMenu } from './menu.ts';
import { PAGE, secureBeforeReady, secureSession } from './security.ts';
import { utilityWorker } from './utility.ts';
import { actAsBrowser, createWindow } from './window.ts';
import { languageOf, WORDS, type Words } from './words.ts';

const dataDir = defaultDataDir();

/** Chromium's profile holds the window's place and the single-instance lock: one for each data folder. */
function keepProfileWithData(): void {
  try {
    const profile = join(dataDir, 'window');
    mkdirSync(profile, { recursive: true });
    app.setPath('userData', profile);
  } catch {
    // The window opens on the default profile, and the service tells what is wrong with the folder.
  }
}

async function sendCommand(window: BrowserWindow, command: MenuCommand): Promise<void> {
  // A page may open a file dialog only after a user's gesture, and a menu does not count as one by itself.
  await window.webContents.executeJavaScript('0', true);
  tell(window, { type: 'command', command });
}

/** Keeps the menus and the frame in the language and theme of the settings. Gives the current words. */
function followSettings(window: BrowserWindow, service: Service): () => Words {
  let words: Words;

  function apply({ language, theme = 'system' }: Partial<Settings>): void {
    nativeTheme.themeSource = theme;
    const wanted = WORDS[language ?? languageOf(app.getLocale())];
    if (wanted === words) return;
    words = wanted;
    const send = (command: MenuCommand): void => void sendCommand(window, command);
    Menu.setApplicationMenu(
      Menu.buildFromTemplate(applicationMenu(words, process.platform === 'darwin', send)),
    );
  }

  async function refresh(): Promise<void> {
    const result = await service.call('settings.get', undefined);
    if (result.ok) apply(result.value as Settings);
  }

  apply({});
  void refresh();
  service.listen(({ type }) => void (type === 'changed' && refresh()));
  return () => words;
}

async function open(): Promise<BrowserWindow> {
  secureSession();
  const window = createWindow();
  const contents = window.webContents;
  const hostChecks = { ...securityChecks(contents), printers: () => listPrinters(contents) };
  const service = openService({ dataDir, startWorker: utilityWorker, hostChecks });
  process.on('unhandledRejection', (error) => service.log.error('Unhandled rejection', error));
  process.on('uncaughtExceptionMonitor', (error) => service.log.error('Uncaught exception', error));
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });

  const words = followSettings(window, service);
  answerCalls(window, service, words);
  actAsBrowser(window, words, service.log);
  finishBeforeClosing(window, words);
  const explain = (error: unknown): void => {
    service.log.error('The window did not load', error);
    giveUp(error);
  };
  contents.on('preload-error', (_event, _path, error) => explain(error));
  await window.loadURL(PAGE).catch((error: NodeJS.ErrnoException) => {
    // Closing or reloading the window while it loads rejects too, and is no reason for an alarm.
    if (!window.isDestroyed() && !contents.isDestroyed() && error.code !== 'ERR_ABORTED') explain(error);
  });
  return window;
}

/** Brings the window to the front, and has it preview the wagon lists that a launch has named. */
async function present(window: BrowserWindow, paths: string[]): Promise<void> {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
  if (paths.length > 0) tell(window, { type: 'files', files: await readAll(paths) });
}

function giveUp(error: unknown): void {
  const { notStarted } = WORDS[languageOf(app.getLocale())];
  dialog.showErrorBox(
    'Shuntplan',
    `${notStarted}\n\n${error instanceof Error ? error.message : String(error)}`,
  );
  app.exit(1);
}

function runApp(): void {
  keepProfileWithData();
  const paths = pathsGiven();
  if (!app.requestSingleInstanceLock({ paths })) return app.quit();
  secureBeforeReady();
  // Awaiting this at the top level of a module would never end.
  const opened = app.whenReady().then(open);
  const launched = (paths: string[]): void => void opened.then((window) => present(window, paths), giveUp);
  launched(paths);
  app.on('second-instance', (_event, _argv, _folder, data) => launched((data as { paths: string[] }).paths));
  // macOS names files in an event, and not as arguments.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    launched([path]);
  });
}

if (process.argv.includes('--doctor')) runDoctor();
else runApp();
