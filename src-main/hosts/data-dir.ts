import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The same for every host, and on Windows outside the roaming profile: SQLite needs a local disk. */
export function defaultDataDir(): string {
  const { SHUNTPLAN_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (SHUNTPLAN_DATA) return resolve(SHUNTPLAN_DATA);
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData/Local'), 'Shuntplan');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Shuntplan');
  return join(XDG_DATA_HOME || join(homedir(), '.local/share'), 'shuntplan');
}
