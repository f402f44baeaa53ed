/** Before the tests: they run the desktop app if its runtime can be had. */
import { findElectron, installElectron } from '../src-main/hosts/cli/electron-runtime.ts';

if (!findElectron() && !installElectron()) console.error("Electron's runtime could not be fetched.");
