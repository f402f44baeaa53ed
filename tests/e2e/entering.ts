/** What the tests of the screens for entering things have in common. */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { type App, expect } from './support/test.ts';

export const visit = (page: Page, route: string) =>
  page.evaluate((hash) => void (location.hash = hash), `#/${route}`);

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

/** A cell by the number of its row, from 1, and its column, from 0. */
export const cell = (grid: Locator, row: number, column: number) =>
  grid
    .locator(`[aria-rowindex="${row + 1}"]`)
    .getByRole('gridcell')
    .nth(column);

/** Types text, in which `\t` and `\n` are Tab and Enter, and `{Shift+ArrowDown}` is that key. */
export async function type(page: Page, keys: string) {
  for (const part of keys.split(/(\t|\{.+?\})/)) {
    if (part === '\t') await page.keyboard.press('Tab');
    else if (part.startsWith('{')) await page.keyboard.press(part.slice(1, -1));
    else await page.keyboard.type(part);
  }
}

/** Pastes through the real clipboard, as text from another program. */
export async function paste(page: Page, text: string) {
  await page.evaluate((text) => {
    const offer = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('copy', offer, { capture: true, once: true });
  }, text);
  await type(page, '{ControlOrMeta+c}{ControlOrMeta+v}');
}

export async function fileOf(app: App, name: string, content: string | Buffer) {
  const folder = join(app.dataDir, '..', 'files');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

export async function addYard(app: App, yard = {}) {
  const rails = ['1', '2', '3'].map((name) => ({ name, lengthM: 600 }));
  return app.call('yards.add', { yard: { name: 'Nordfeld', rails, ...yard } });
}

export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // The themes differ only in their colours.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  }
}
