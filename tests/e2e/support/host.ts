import type { ElectronApplication, Page } from '@playwright/test';
import type { Result } from '../../../shared/api.ts';

/** Something done in the window, such as a click. */
export type Action = () => Promise<unknown>;

/** One start of the app, in either host. */
export interface Host {
  page: Page;
  electron?: ElectronApplication;
  call(name: string, input: unknown): Promise<Result<unknown>>;
  /** Answers the save dialog that `action` opens with `path`. Gives the name that was proposed. */
  save(action: Action, path: string): Promise<string>;
  /** Answers the open dialog that `action` opens. */
  choose(action: Action, paths: string[]): Promise<void>;
  /** Presses `button` in the message box that `action` opens, and gives its message. Only under Electron. */
  asked?(action: Action, button: string): Promise<string>;
  stop(): Promise<void>;
}

/** Page errors, breaches of the content security policy, and requests that leave `own`. */
export function watch(page: Page, own: () => string, problems: string[]): void {
  page.on('pageerror', (error) => problems.push(`Page error: ${error.stack ?? error.message}`));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  page.context().on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(own()) && !/^(blob|data):/.test(url)) problems.push(`Request to ${url}`);
  });
}
