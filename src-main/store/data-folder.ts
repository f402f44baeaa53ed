import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { DatabaseStatus } from '../../shared/api.ts';
import { listBackups, timeStamp } from './backups.ts';
import { Inbox } from './inbox.ts';
import * as say from './wording.ts';

/** Tells one file from another under whatever name. */
export function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Where the data lies. */
export class DataFolder {
  readonly path: string;
  readonly database: string;
  readonly backups: string;
  readonly damaged: string;
  readonly log: string;
  readonly inbox: Inbox;

  constructor(path: string) {
    this.path = resolve(path);
    this.database = join(this.path, 'shuntplan.db');
    this.backups = join(this.path, 'backups');
    this.damaged = join(this.path, 'damaged');
    this.log = join(this.path, 'logs', 'shuntplan.log');
    this.inbox = new Inbox(join(this.path, 'inbox'));
  }

  get databaseBytes(): number {
    return statSync(this.database, { throwIfNoEntry: false })?.size ?? 0;
  }

  /** There once was a database here, so starting empty is for the user to choose. */
  get hasHistory(): boolean {
    return existsSync(this.damaged) || listBackups(this.backups).length > 0;
  }

  /** The status while there is no database. */
  get loss(): DatabaseStatus {
    const text = existsSync(this.damaged) ? say.setAside(this.damaged) : say.missing(this.database);
    return { state: 'damaged', text };
  }

  /** The journal goes too, or SQLite would play it into whichever file comes next. */
  setDatabaseAside(): void {
    const target = join(this.damaged, `${timeStamp(new Date())}-shuntplan.db`);
    for (const ending of ['-journal', '']) {
      if (!existsSync(this.database + ending)) continue;
      mkdirSync(this.damaged, { recursive: true });
      renameSync(this.database + ending, target + ending);
    }
  }
}
