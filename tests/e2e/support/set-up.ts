import { ensureBuilt } from '../../../scripts/build.js';
import { COMPILE_CACHE } from '../../support/compile-cache.ts';
import { chromiumOptions } from './chromium.ts';
import { whyNoDesktop } from './display.ts';

/** Done once, before any test's clock runs. */
export default async function setUp(): Promise<void> {
  if (whyNoDesktop && process.env.SHUNTPLAN_REQUIRE_ELECTRON) throw new Error(`${whyNoDesktop}.`);
  if (whyNoDesktop)
    console.error(`${whyNoDesktop}, so the stories run in a browser, and the desktop's own are skipped.`);
  await ensureBuilt();
  await chromiumOptions();
  process.env.NODE_COMPILE_CACHE = COMPILE_CACHE;
}
