/** Draws the app's icon from the logo. Run it again when the logo changes. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { rootDir } from '../src-main/paths.ts';
import { chromiumOptions } from '../tests/e2e/support/chromium.ts';

const logo = readFileSync(join(rootDir, 'src-renderer/ui/logo.svg'), 'utf8');
const browser = await chromium.launch(await chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 64px">${logo}`);
await page.screenshot({ path: join(rootDir, 'src-renderer/host/public/icon.png'), omitBackground: true });
await browser.close();
