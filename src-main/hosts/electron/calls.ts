/** The main process's end of the bridge. */
import { type BrowserWindow, dialog, ipcMain } from 'electron';
import type { AppEvent, Printing, Result } from '../../../shared/api.ts';
import type { Service } from '../../service/service.ts';
import { backupName } from '../backup-name.ts';
import { CHANNELS } from './channels.ts';
import { findPrinters, printPage, printPdf } from './print.ts';
import { isOwnPage } from './security.ts';
import type { Words } from './words.ts';

export function tell(window: BrowserWindow, event: AppEvent): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
}

/** True if `work` was done on the chosen file, false if none was chosen. */
async function ifChosen(
  path: string | undefined,
  work: (path: string) => Promise<Result<void>>,
): Promise<Result<boolean>> {
  if (!path) return { ok: true, value: false };
  const result = await work(path);
  return result.ok ? { ok: true, value: true } : result;
}

export function answerCalls(window: BrowserWindow, service: Service, words: () => Words): void {
  const { webContents } = window;
  const handle = (channel: string, answer: (...args: unknown[]) => Promise<unknown>): void =>
    ipcMain.handle(channel, (event, ...args) => {
      if (!isOwnPage(event, webContents)) throw new Error('Only the window of Shuntplan may call.');
      return answer(...args);
    });
  const filters = (): Electron.FileFilter[] => [
    { name: words().backups, extensions: ['sqlite', 'db'] },
    { name: words().allFiles, extensions: ['*'] },
  ];

  handle(CHANNELS.call, (name, input) => service.call(String(name), input));

  handle(CHANNELS.backUp, async () => {
    const { filePath } = await dialog.showSaveDialog(window, {
      title: words().backUp,
      defaultPath: backupName(),
      filters: filters(),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return ifChosen(filePath, (path) => service.backUpTo(path));
  });

  handle(CHANNELS.restore, async () => {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: words().restore,
      filters: filters(),
      properties: ['openFile'],
    });
    return ifChosen(filePaths[0], (path) => service.restoreFrom(path));
  });

  const logged = async (work: Promise<Printing>): Promise<Printing> => {
    const printing = await work.catch(({ message }: Error): Printing => ({
      state: 'failed',
      reason: message,
    }));
    if (printing.state === 'failed') service.log.error('Printing failed', printing.reason);
    return printing;
  };
  handle(CHANNELS.printers, () => findPrinters(webContents));
  handle(CHANNELS.print, (sheet, printer) => logged(printPage(webContents, sheet, printer)));
  handle(CHANNELS.printPdf, (job) => logged(printPdf(job)));

  service.listen((event) => tell(window, event));
}
