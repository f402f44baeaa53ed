/** The checks of the self-check that ask Electron. */
import { readFileSync } from 'node:fs';
import { app, type WebContents } from 'electron';
import type { Text } from '../../../shared/model/text.ts';
import { demand } from '../../../shared/self-check/findings.ts';
import { checkFuses } from '../../self-check/fuses.ts';
import type { HostChecks } from '../../self-check/self-check.ts';
import * as say from '../../self-check/wording.ts';

/** Electron tells on Windows and macOS. On Linux the kernel does: mode 2 is Chromium's filter of system calls. */
function confined(pid: number): boolean {
  const told = app.getAppMetrics().find((metric) => metric.pid === pid)?.sandboxed;
  if (told !== undefined || process.platform !== 'linux') return told === true;
  return /^Seccomp:\s*2$/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
}

async function checkSandbox(contents: WebContents): Promise<Text> {
  demand(!app.commandLine.hasSwitch('no-sandbox') && confined(contents.getOSProcessId()), say.noSandbox);
  demand(
    await contents.executeJavaScript(`typeof require === 'undefined' && typeof process === 'undefined'`),
    say.noSandbox,
  );
  return say.sandboxed;
}

export async function listPrinters(contents: WebContents): Promise<string> {
  const printers = await contents.getPrintersAsync();
  demand(printers.length > 0, say.noPrinter);
  return printers.map(({ displayName, name }) => displayName || name).join(', ');
}

/** The fuses are set when the app is packaged. */
export const securityChecks = (contents: WebContents): HostChecks => ({
  fuses: app.isPackaged ? () => checkFuses(process.execPath) : undefined,
  sandbox: () => checkSandbox(contents),
});
