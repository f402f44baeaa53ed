import { setTimeout } from 'node:timers/promises';
import { type BrowserWindow, dialog } from 'electron';
import { rememberPlace } from './place.ts';
import type { Words } from './words.ts';

const PATIENCE_MS = 15_000;

/** Has the page save what is being typed and finish its printing. False if something would still be lost. */
async function isFinished({ webContents }: BrowserWindow): Promise<boolean> {
  if (webContents.isCrashed() || webContents.isLoadingMainFrame()) return true;
  const finished = webContents.executeJavaScript('window.finishUp?.() ?? true').catch(() => false);
  return Promise.race([finished, setTimeout(PATIENCE_MS, false, { ref: false })]);
}

async function closesAnyway(window: BrowserWindow, words: Words): Promise<boolean> {
  const buttons = [words.goBack, words.closeAnyway];
  const question = { type: 'warning' as const, message: words.unfinished, buttons, cancelId: 0 };
  return (await dialog.showMessageBox(window, question)).response === 1;
}

/** The window closes once nothing is lost by it, or once the user has said that it may be. */
export function finishBeforeClosing(window: BrowserWindow, words: () => Words): void {
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    rememberPlace(window);
    if ((await isFinished(window)) || (await closesAnyway(window, words()))) window.destroy();
  }

  window.on('close', (event) => {
    event.preventDefault();
    closing ??= close().finally(() => (closing = undefined));
  });
}
