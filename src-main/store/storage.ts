import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { DatabaseStatus } from '../../shared/api.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import { type ReadClock, systemClock } from '../../shared/model/time.ts';
import type { Log } from '../log.ts';
import type { Workers } from '../solving/workers.ts';
import { BackupMaker, QUICKLY_CHECKED_BYTES } from './backup-maker.ts';
import { type DataFolder, identityOf } from './data-folder.ts';
import { Database } from './database.ts';
import { Damage, explained, isDamage } from './failures.ts';
import { checkWhole, migrate, openOurs, schemaVersion } from './schema.ts';
import * as say from './wording.ts';
import { listYards } from './yards.ts';

type Migrations = Parameters<typeof migrate>[1];

export interface StorageOptions {
  folder: DataFolder;
  migrations: Migrations;
  workers: Workers;
  log: Log;
  clock?: ReadClock;
  onChange(): void;
}

function using<Value>(file: string, work: (db: Database) => Value): Value {
  const db = openOurs(file);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/** The database through its life: opened, upgraded, backed up, set aside and restored. */
export class Storage {
  /** Nobody waits for the daily backup, so its failure is kept to be shown. */
  dailyBackupFault?: Text;
  private readonly folder: DataFolder;
  private readonly migrations: Migrations;
  private readonly backups: BackupMaker;
  private readonly log: Log;
  private readonly clock: ReadClock;
  private readonly onChange: () => void;
  private open?: { db: Database; identity?: string; dataVersion: number };
  private lastStatus?: DatabaseStatus;
  private turn: Promise<unknown> = Promise.resolve();
  private dailyBackup?: Promise<void>;
  private closed = false;

  constructor({ folder, migrations, workers, log, clock = systemClock, onChange }: StorageOptions) {
    this.folder = folder;
    this.migrations = migrations;
    this.backups = new BackupMaker(folder, migrations.length, workers, log);
    this.log = log;
    this.clock = clock;
    this.onChange = onChange;
  }

  async status(): Promise<DatabaseStatus> {
    const status = await this.inTurn(() => this.tryToConnect());
    const lastGoodBackup = status.state === 'damaged' && (await this.backups.lastGood());
    return { ...status, ...(lastGoodBackup && { lastGoodBackup }) };
  }

  read<Value>(work: (db: Database) => Value): Promise<Value> {
    return this.use((db) => db.read(() => work(db)));
  }

  write<Value>(work: (db: Database) => Value): Promise<Value> {
    return this.use((db) => {
      const before = db.rowsChanged;
      const value = db.write(() => {
        // A newer Shuntplan may have upgraded the file since it was opened here.
        schemaVersion(db, this.migrations.length);
        return work(db);
      });
      if (db.rowsChanged !== before) this.onChange();
      return value;
    });
  }

  /** Tells of what other processes have written. */
  async poll(): Promise<void> {
    if (!this.open) return;
    await this.use((db) => {
      const dataVersion = db.pragma('data_version');
      if (!this.open || this.open.dataVersion === dataVersion) return;
      this.open.dataVersion = dataVersion;
      this.onChange();
    });
  }

  /** Makes today's backup unless there is one. It waits for one that is under way. */
  backUpDaily(): Promise<void> {
    const backUp = async (): Promise<void> => {
      // Copies of an empty database would only crowd out those that hold something.
      const yards = await this.read(listYards).catch(() => []);
      try {
        await this.watchingForDamage(async () => {
          if (yards.length > 0 && !this.backups.hasToday) await this.backups.make('daily');
        });
        this.dailyBackupFault = undefined;
      } catch (error) {
        this.dailyBackupFault = error instanceof Refusal ? error.text : say.seeLog(this.log.file);
        throw error;
      }
    };
    return (this.dailyBackup = this.dailyBackup?.then(backUp, backUp) ?? backUp());
  }

  async backUpTo(path: string): Promise<void> {
    await this.use(() => this.refuseOwnFile(path));
    await this.watchingForDamage(() => this.backups.copy(this.folder.database, path));
  }

  /** What is there now is backed up first, so a restore can itself be taken back. */
  restoreFrom(path: string): Promise<void> {
    return this.inTurn(async () => {
      this.refuseOwnFile(path);
      if (await this.backups.findDamage(path)) throw new Refusal('input', say.damagedFile(path));
      const status = await this.tryToConnect();
      if (status.state === 'refused') throw new Refusal('storage', status.text);
      await this.whenUpgraded(path, (upgraded) => this.replaceWith(upgraded, path));
      this.log.info(`Restored ${path}`);
      this.disconnect();
      await this.tryToConnect();
      this.onChange();
    });
  }

  startEmpty(): Promise<void> {
    return this.inTurn(async () => {
      if ((await this.tryToConnect()).state !== 'damaged') throw new Refusal('conflict', say.notDamaged);
      this.create();
      await this.tryToConnect();
    });
  }

  close(): Promise<void> {
    this.closed = true;
    return this.inTurn(async () => this.disconnect());
  }

  /** An older backup is upgraded as a copy, so that no process meets its schema and a failure changes nothing. */
  private async whenUpgraded(path: string, use: (upgraded: string) => Promise<void>): Promise<void> {
    if (using(path, (db) => schemaVersion(db, this.migrations.length)) === this.migrations.length)
      return use(path);
    mkdirSync(this.folder.backups, { recursive: true });
    const copy = join(this.folder.backups, `upgrading.${process.pid}.partial`);
    try {
      await this.backups.copy(path, copy);
      this.upgradeCopy(copy, path);
      await use(copy);
    } finally {
      rmSync(copy, { force: true });
    }
  }

  private upgradeCopy(copy: string, original: string): void {
    try {
      using(copy, (db) => migrate(db, this.migrations));
    } catch (cause) {
      const error = explained(cause, copy);
      throw error instanceof Refusal
        ? error
        : new Refusal('storage', say.cannotOpen(original, this.log.file), { cause });
    }
  }

  private async replaceWith(source: string, spared: string): Promise<void> {
    try {
      if (this.open) await this.backups.make('before-restore', spared);
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.setAside(error);
    }
    if (this.open) await this.backups.overwrite(source, this.folder.database);
    else await this.backups.copy(source, this.folder.database);
  }

  /** Nothing touches the database while it is being opened, upgraded or restored. */
  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.turn.then(work).catch((error: unknown) => {
      throw explained(error, this.folder.database);
    });
    this.turn = result.catch(() => undefined);
    return result;
  }

  private use<Value>(work: (db: Database) => Value): Promise<Value> {
    return this.inTurn(async () => {
      const status = await this.tryToConnect();
      if (!this.open) throw new Refusal('storage', status.state === 'ready' ? say.closed : status.text);
      try {
        return work(this.open.db);
      } catch (error) {
        throw isDamage(error) ? this.setAside(error) : error;
      }
    });
  }

  /** Tried before each use, so neither a fault that has passed nor a replaced file calls for a restart. */
  private async tryToConnect(): Promise<DatabaseStatus> {
    if (this.closed) return this.lastStatus ?? { state: 'ready' };
    try {
      if (this.open && this.open.identity === identityOf(this.folder.database)) return { state: 'ready' };
      this.disconnect();
      return this.report(await this.connect());
    } catch (cause) {
      const error = explained(cause, this.folder.database);
      if (this.lastStatus?.state !== 'refused') this.log.error('The database cannot be opened', error);
      const text =
        error instanceof Refusal ? error.text : say.cannotOpen(this.folder.database, this.log.file);
      return this.report({ state: 'refused', text });
    }
  }

  private report(status: DatabaseStatus): DatabaseStatus {
    if (this.lastStatus && this.lastStatus.state !== status.state) this.onChange();
    this.lastStatus = status;
    return status;
  }

  private async connect(): Promise<DatabaseStatus> {
    const { folder } = this;
    if (folder.databaseBytes === 0 && !folder.hasHistory) this.create();
    if (folder.databaseBytes === 0) {
      if (existsSync(`${folder.database}-journal`)) folder.setDatabaseAside();
      return folder.loss;
    }
    let db: Database | undefined;
    try {
      db = openOurs(folder.database);
      db.clock = this.clock;
      await this.prepare(db);
      this.open = { db, identity: identityOf(folder.database), dataVersion: db.pragma('data_version') };
      return { state: 'ready' };
    } catch (error) {
      db?.close();
      if (!isDamage(error)) throw error;
      this.setAside(error);
      return folder.loss;
    }
  }

  private async prepare(db: Database): Promise<void> {
    const version = schemaVersion(db, this.migrations.length);
    if (version === 0 && this.folder.hasHistory) throw new Damage('It has lost its schema');
    // A larger one is checked with its daily backup.
    if (this.folder.databaseBytes <= QUICKLY_CHECKED_BYTES) checkWhole(db);
    if (version === this.migrations.length) return;
    if (version > 0) await this.backups.make('before-upgrade');
    migrate(db, this.migrations);
    this.log.info(`Upgraded the database from schema ${version} to ${this.migrations.length}`);
  }

  private create(): void {
    mkdirSync(this.folder.path, { recursive: true });
    const db = new Database(this.folder.database);
    try {
      migrate(db, this.migrations);
    } finally {
      db.close();
    }
  }

  private disconnect(): void {
    this.open?.db.close();
    this.open = undefined;
  }

  private setAside(damage: unknown): Refusal {
    this.log.error('The database is damaged and is set aside', damage);
    this.disconnect();
    this.folder.setDatabaseAside();
    this.report(this.folder.loss);
    return new Refusal('storage', say.setAside(this.folder.damaged));
  }

  /** For work that runs beside other calls, which may have replaced the database before it fails. */
  private async watchingForDamage(work: () => Promise<void>): Promise<void> {
    const { open } = this;
    try {
      await work();
    } catch (error) {
      throw isDamage(error) && open === this.open
        ? this.setAside(error)
        : explained(error, this.folder.backups);
    }
  }

  private refuseOwnFile(path: string): void {
    const identity = identityOf(path);
    if (identity && identity === identityOf(this.folder.database)) {
      throw new Refusal('input', say.isTheDatabase(path));
    }
  }
}
