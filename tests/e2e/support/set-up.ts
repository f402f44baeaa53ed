import { ensureBuilt } from '../../../scripts/build.js';
import { chromiumOptions } from './chromium.ts';

/** Done once, before any test's clock runs. */
export default async function setUp(): Promise<void> {
  await ensureBuilt();
  await chromiumOptions();
}
