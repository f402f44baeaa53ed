import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup } from '../../shared/api.ts';
import { wallClock } from '../../shared/model/time.ts';
import type { Log } from '../log.ts';
import type { Workers } from '../solving/workers.ts';
import { type BackupKind, backupName, listBackups, rotateBackups } from './backups.ts';
import type { DataFolder } from './data-folder.ts';
import { Damage } from './failures.ts';

/** Up to this size a check is quick enough to keep the user waiting for it. */
export const QUICKLY_CHECKED_BYTES = 20_000_000;
const SLOW = { deadlineMs: 3_600_000 };

/** Has workers copy and check whole databases, which takes too long for the process that serves the window. */
export class BackupMaker {
  private readonly folder: DataFolder;
  private readonly latestSchema: number;
  private readonly workers: Workers;
  private readonly log: Log;
  private readonly sound = new Map<string, boolean>();

  constructor(folder: DataFolder, latestSchema: number, workers: Workers, log: Log) {
    this.folder = folder;
    this.latestSchema = latestSchema;
    this.workers = workers;
    this.log = log;
  }

  get hasToday(): boolean {
    const today = wallClock(new Date()).slice(0, 10);
    return listBackups(this.folder.backups, 'daily').some(({ madeAt }) => madeAt.startsWith(today));
  }

  /** Each was checked when it was made, but what damaged the database may have reached them too. */
  async lastGood(): Promise<Backup | undefined> {
    for (const backup of listBackups(this.folder.backups)) {
      if (backup.bytes > QUICKLY_CHECKED_BYTES || (await this.isSound(backup))) return backup;
    }
    return undefined;
  }

  /** Adds a backup to the folder and drops old ones, but none that is `inUse`. */
  async make(kind: BackupKind, ...inUse: string[]): Promise<void> {
    mkdirSync(this.folder.backups, { recursive: true });
    const path = join(this.folder.backups, backupName(kind));
    await this.copy(this.folder.database, path);
    this.log.info(`Backed up to ${path}`);
    rotateBackups(this.folder.backups, kind, [path, ...inUse]);
  }

  async copy(source: string, target: string): Promise<void> {
    const damage = await this.workers.run('copyChecked', [source, target, this.latestSchema], SLOW);
    if (damage) throw new Damage(damage);
  }

  overwrite(source: string, target: string): Promise<void> {
    return this.workers.run('overwrite', [source, target], SLOW);
  }

  findDamage(file: string): Promise<string | undefined> {
    return this.workers.run('findDamage', [file, this.latestSchema], SLOW);
  }

  private async isSound({ name }: Backup): Promise<boolean> {
    const sound =
      this.sound.get(name) ?? !(await this.findDamage(join(this.folder.backups, name)).catch(String));
    this.sound.set(name, sound);
    return sound;
  }
}
