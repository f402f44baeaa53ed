import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  _electron,
  type BrowserContextOptions,
  type ElectronApplication,
  expect,
  type Page,
} from '@playwright/test';
import type { Result } from '../../../shared/api.ts';
import { findElectron } from '../../../src-main/hosts/cli/electron-runtime.ts';
import { rootDir } from '../../../src-main/paths.ts';
import { type Host, watch } from './host.ts';

type WithBridge = { shuntplan: { call(name: string, input: unknown): Promise<Result<unknown>> } };

/** Stands in for the user at the next save dialog, of a download or a backup. */
const answerSave = (electron: ElectronApplication, path: string): Promise<string> =>
  electron.evaluate(
    ({ dialog, session: { defaultSession } }, filePath) =>
      new Promise<string>((resolve) => {
        const take = (_: unknown, item: Electron.DownloadItem): void => {
          const name = item.getFilename();
          item.once('done', () => resolve(name)).setSavePath(filePath);
        };
        defaultSession.once('will-download', take);
        dialog.showSaveDialog = async (...args: unknown[]) => {
          defaultSession.off('will-download', take);
          resolve((args.at(-1) as Electron.SaveDialogOptions).defaultPath ?? '');
          return { canceled: false, filePath };
        };
      }),
    path,
  );

const answerOpen = (electron: ElectronApplication, paths: string[]): Promise<void> =>
  electron.evaluate(
    ({ dialog }, filePaths) =>
      new Promise<void>((resolve) => {
        dialog.showOpenDialog = async () => {
          resolve();
          return { canceled: false, filePaths };
        };
      }),
    paths,
  );

const answerQuestion = (electron: ElectronApplication, button: string): Promise<string> =>
  electron.evaluate(
    ({ dialog }, label) =>
      new Promise<string>((resolve) => {
        const before = dialog.showMessageBox;
        dialog.showMessageBox = async (...args: unknown[]) => {
          const { message, buttons = [] } = args.at(-1) as Electron.MessageBoxOptions;
          dialog.showMessageBox = before;
          resolve(message);
          return { response: buttons.indexOf(label), checkboxChecked: false };
        };
      }),
    button,
  );

/** A story may end on a value that was refused, and then closes anyway. */
async function stop(electron: ElectronApplication): Promise<void> {
  await electron
    .evaluate(
      ({ dialog }) => void (dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false })),
    )
    .catch(() => undefined);
  await electron.close();
}

export async function applyLook(page: Page, { colorScheme, reducedMotion, viewport }: BrowserContextOptions) {
  await page.emulateMedia({
    colorScheme,
    reducedMotion: reducedMotion ?? null,
    media: null,
    forcedColors: null,
  });
  if (viewport) await page.setViewportSize(viewport);
}

/** Gives the function that starts the desktop app. */
export function inElectron(
  look: BrowserContextOptions,
  problems: string[],
  env: NodeJS.ProcessEnv,
): (dataDir: string, args?: string[]) => Promise<Host> {
  return async (dataDir, args = []) => {
    const electron = await _electron.launch({
      executablePath: findElectron(),
      colorScheme: look.colorScheme,
      args: [rootDir, `--lang=${look.locale}`, ...args],
      // No story reaches a printer of this PC.
      env: {
        ...process.env,
        CUPS_SERVER: join(dataDir, 'no-cups'),
        ...env,
        SHUNTPLAN_DATA: dataDir,
      } as Record<string, string>,
    });
    const page = await electron.firstWindow();
    watch(page, () => 'app://shuntplan/', problems);
    await page.waitForURL('app://shuntplan/**');
    await applyLook(page, look);
    return {
      page,
      electron,
      call: (name, input) =>
        page.evaluate((call) => (globalThis as unknown as WithBridge).shuntplan.call(call.name, call.input), {
          name,
          input,
        }),
      async save(action, path) {
        const [proposed] = await Promise.all([answerSave(electron, path), action()]);
        await expect.poll(() => existsSync(path)).toBe(true);
        return basename(proposed);
      },
      async choose(action, paths) {
        // A file input asks Chromium; restoring a backup asks Electron.
        const chosen = page.waitForEvent('filechooser').then((chooser) => chooser.setFiles(paths));
        await Promise.all([Promise.any([chosen, answerOpen(electron, paths)]), action()]);
      },
      asked: async (action, button) => (await Promise.all([answerQuestion(electron, button), action()]))[0],
      stop: () => stop(electron),
    };
  };
}
