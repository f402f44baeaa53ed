import type { Page } from '@playwright/test';
import { type Host, watch } from './host.ts';
import { serve } from './serve.ts';

/** Gives the function that starts a server and shows it in `page`. */
export function inBrowser(page: Page, problems: string[]): (dataDir: string) => Promise<Host> {
  let origin = '';
  watch(page, () => `${origin}/`, problems);
  // Playwright catches file dialogs only some time after the first listener comes, which a key press can outrun.
  page.on('filechooser', () => undefined);

  return async (dataDir) => {
    const served = await serve(dataDir);
    const stop = async (): Promise<void> => {
      await page.goto('about:blank').catch(() => undefined);
      await served.stop();
    };
    origin = new URL(served.address).origin;
    await page.goto(served.address).catch(async (error) => {
      await stop();
      throw error;
    });
    return {
      page,
      call: served.call,
      async save(action, path) {
        const [download] = await Promise.all([page.waitForEvent('download'), action()]);
        await download.saveAs(path);
        return download.suggestedFilename();
      },
      async choose(action, paths) {
        const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
        await chooser.setFiles(paths);
      },
      stop,
    };
  };
}
