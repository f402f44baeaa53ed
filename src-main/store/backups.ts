import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../../shared/api.ts';
import { wallClock } from '../../shared/model/time.ts';

/** How many of the newest are kept of each kind. */
const KEPT = { daily: 7, 'before-upgrade': 3, 'before-restore': 3 };
export type BackupKind = keyof typeof KEPT;

/** Beyond the newest, the first daily backup of this many months is kept. */
const MONTHS_KEPT = 3;
const ABANDONED_AFTER_MS = 3_600_000;
const NAME = /^(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)\d\d-\d{3}-[a-z-]+\.db$/;

/** `2026-03-09-061500-250`: it sorts by time, and every file system takes it. */
export function timeStamp(moment: Date): string {
  const seconds = moment.toISOString().slice(17, 23).replace('.', '-');
  return wallClock(moment).replace('T', '-').replace(':', '') + seconds;
}

export const backupName = (kind: BackupKind): string => `${timeStamp(new Date())}-${kind}.db`;

const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/** Newest first. */
export const listBackups = (folder: string, kind?: BackupKind): Backup[] =>
  namesIn(folder)
    .filter((name) => !kind || name.endsWith(`-${kind}.db`))
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, day, hour, minute] = NAME.exec(name) ?? [];
      const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
      return day && bytes !== undefined ? [{ name, madeAt: `${day}T${hour}:${minute}`, bytes }] : [];
    });

/** Drops old backups of a kind and copies that were never finished. The paths `spared` stay whatever the clock says. */
export function rotateBackups(folder: string, kind: BackupKind, spared: string[]): void {
  const names = listBackups(folder, kind).map(({ name }) => name);
  const firstOfMonth = new Map(names.map((name) => [name.slice(0, 7), name]));
  const monthly = kind === 'daily' ? [...firstOfMonth.values()].slice(0, MONTHS_KEPT) : [];
  const old = names
    .slice(KEPT[kind])
    .filter((name) => !spared.includes(join(folder, name)) && !monthly.includes(name));
  const abandoned = namesIn(folder).filter((name) => {
    const written = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    return /\.partial(-journal)?$/.test(name) && written < Date.now() - ABANDONED_AFTER_MS;
  });
  for (const name of [...old, ...abandoned]) rmSync(join(folder, name), { force: true });
}
