/** `--doctor`: the real window on a temporary data folder, checked with nobody there. No dialog may open. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, type BrowserWindow } from 'electron';
import { Refusal } from '../../../shared/model/refusal.ts';
import { anyFailed, failure, type Finding, inTime } from '../../../shared/self-check/findings.ts';
import { reportOf } from '../../../shared/self-check/report.ts';
import { printable } from '../../printable.ts';
import { checkSelf, type HostChecks } from '../../self-check/self-check.ts';
import * as say from '../../self-check/wording.ts';
import { openService, type Service } from '../../service/service.ts';
import { Workers } from '../../solving/workers.ts';
import { answerCalls } from './calls.ts';
import { securityChecks } from './checks.ts';
import { PAGE, secureBeforeReady, secureSession } from './security.ts';
import { utilityWorker } from './utility.ts';
import { createWindow } from './window.ts';
import { languageOf, WORDS } from './words.ts';

const open = (dataDir: string): Service => openService({ dataDir, startWorker: utilityWorker });

/** What the page gives for `code`. Electron would wait for ever for a page that is gone. */
function ask<Value>(window: BrowserWindow, code: string): Promise<Value> {
  return inTime(
    () =>
      new Promise((resolve, reject) => {
        const gone = (): void => reject(new Refusal('internal', say.stopped));
        if (window.isDestroyed() || window.webContents.isCrashed()) return gone();
        window.once('closed', gone).webContents.once('render-process-gone', gone);
        window.webContents.executeJavaScript(code).then(resolve, reject);
      }),
  );
}

/** The checks that depend on the page: those of security if it loads and is answered, or else the failure. */
async function load(window: BrowserWindow): Promise<HostChecks> {
  try {
    await inTime(() => window.loadURL(PAGE));
    // This goes through the preload and the guard of the calls.
    await ask(window, `shuntplan.call('app.about')`);
    return securityChecks(window.webContents);
  } catch (error) {
    return { pages: () => Promise.reject(error) };
  }
}

async function findAll(window: BrowserWindow): Promise<Finding[]> {
  const hostChecks = await load(window);
  const workers = new Workers(utilityWorker);
  const look = { language: languageOf(app.getLocale()), paper: 'A4' } as const;
  const found = await checkSelf(look, { workers, openService: open, hostChecks }).finally(() =>
    workers.close(),
  );
  if (hostChecks.pages) return found.findings;
  return ask<Finding[]>(window, `checkWindow(${JSON.stringify(found)})`).catch((error: unknown) => [
    ...found.findings,
    failure('drawing', error),
  ]);
}

async function checkIn(folder: string): Promise<Finding[]> {
  await app.whenReady();
  secureSession();
  const service = open(join(folder, 'data'));
  try {
    const window = createWindow();
    answerCalls(window, service, () => WORDS.en);
    return await findAll(window);
  } finally {
    await service.close();
  }
}

/** Prints the report, and writes it where `--report=FILE` says: Windows gives the app no console. */
async function conclude(findings: Finding[]): Promise<number> {
  const report = printable(reportOf(findings, languageOf(app.getLocale())));
  const { report: path } = parseArgs({
    args: process.argv.slice(1),
    options: { report: { type: 'string' } },
    strict: false,
  }).values;
  await new Promise((resolve) => process.stdout.on('error', resolve).write(report, resolve));
  if (typeof path === 'string') writeFileSync(path, report);
  return anyFailed(findings) ? 1 : 0;
}

async function run(): Promise<number> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'shuntplan-doctor-'));
  } catch (error) {
    return conclude([failure('folder', error)]);
  }
  app.setPath('userData', folder);
  secureBeforeReady();
  const code = await conclude(await checkIn(folder));
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // On Windows, Chromium holds its profile until the process has ended.
  }
  return code;
}

/** Must be called before the app is ready. Only a whole report without a failure ends with 0. */
export function runDoctor(): void {
  const giveUp = (error: unknown): void => {
    console.error(`The self-check broke off: ${printable(String(error))}`);
    app.exit(1);
  };
  process.on('uncaughtException', giveUp);
  app.on('window-all-closed', () => undefined);
  app.on('will-quit', () => app.exit(1));
  run().then((code) => app.exit(code), giveUp);
}
