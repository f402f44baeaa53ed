import { extname } from 'node:path';
import { app, BrowserWindow, dialog, type DownloadItem, Menu, nativeTheme } from 'electron';
import type { Log } from '../../log.ts';
import { iconFile, preloadEntry } from '../../paths.ts';
import { contextMenu } from './menu.ts';
import { lastPlace } from './place.ts';
import type { Words } from './words.ts';

/** As `--page` in the window's theme, so that nothing flashes before the first paint. */
const BACKGROUND = { light: '#f2f4f7', dark: '#11161d' };

/** The steps of the menu's own Zoom In. */
const ZOOM_STEP = 0.5;

export function createWindow(): BrowserWindow {
  const place = lastPlace();
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    ...place?.bounds,
    minWidth: 900,
    minHeight: 560,
    title: 'Shuntplan',
    icon: iconFile,
    backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
    webPreferences: {
      preload: preloadEntry,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (place?.maximized) window.maximize();
  return window;
}

/** Electron asks where to save a download, but would show its URL, drop its ending and hide a failure. */
function guideDownload(window: BrowserWindow, item: DownloadItem, words: Words): void {
  const name = item.getFilename();
  const ending = extname(name).slice(1) || '*';
  item.setSaveDialogOptions({
    title: words.save(name),
    defaultPath: name,
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  item.once('done', (_, state) => {
    if (state !== 'interrupted' || window.isDestroyed()) return;
    void dialog.showMessageBox(window, { type: 'error', message: words.notSaved(name) });
  });
}

function offerReopening(window: BrowserWindow, words: Words): void {
  const question = { type: 'error' as const, message: words.crashed, buttons: [words.reopen, words.quit] };
  if (dialog.showMessageBoxSync(window, question) === 0) window.webContents.reload();
  else app.quit();
}

/** What a browser does for its pages unasked, and Electron leaves to the app. */
export function actAsBrowser(window: BrowserWindow, words: () => Words, log: Log): void {
  const contents = window.webContents;
  contents.session.on('will-download', (_, item) => guideDownload(window, item, words()));
  // The menu's shortcut is the key of an American plus, with Shift. Other keyboards have theirs elsewhere.
  contents.on('before-input-event', (event, { type, key, control, meta, alt }) => {
    if (type !== 'keyDown' || !(control || meta) || alt || (key !== '+' && key !== '=')) return;
    event.preventDefault();
    contents.zoomLevel += ZOOM_STEP;
  });
  contents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate(contextMenu(words(), isEditable)).popup({ window });
  });
  contents.on('render-process-gone', (_, details) => {
    if (details.reason === 'clean-exit' || window.isDestroyed()) return;
    log.error('The window crashed', details);
    // Not at once: reloading from within this event can bring down the main process.
    setImmediate(() => offerReopening(window, words()));
  });
}
