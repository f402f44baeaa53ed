import { closeSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../shared/model/refusal.ts';
import { Database } from './database.ts';
import { pack, unpack } from './documents.ts';
import { Damage } from './failures.ts';
import { findStanding } from './upgrades/standing.ts';
import * as say from './wording.ts';

/** "SHNT", which marks a database as ours. */
const APPLICATION_ID = 0x53484e54;
const SQLITE_MAGIC = 'SQLite format 3\0';
const APPLICATION_ID_OFFSET = 68;

/** The SQL of each migration. A schema's version is the count of those applied. */
export const readMigrations = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name, index) => {
      if (parseInt(name) !== index + 1) throw new Error(`Migration ${name} should be number ${index + 1}`);
      return readFileSync(join(folder, name), 'utf8');
    });

/** Reads the header itself, since SQLite may recover or checkpoint a file that it merely opens. */
function isForeign(file: string): boolean {
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const descriptor = openSync(file, 'r');
  try {
    if (readSync(descriptor, header) < header.length) return false;
  } finally {
    closeSync(descriptor);
  }
  const isSqlite = header.toString('latin1').startsWith(SQLITE_MAGIC);
  return isSqlite && header.readInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID;
}

/** Opens a file that exists, unless it is another program's database. */
export function openOurs(file: string): Database {
  if (isForeign(file)) throw new Refusal('storage', say.foreign(file));
  return new Database(file, { fileMustExist: true });
}

/** The version of the schema; refuses one beyond `latest`. */
export function schemaVersion(db: Database, latest: number): number {
  const version = db.pragma('user_version');
  if (version > latest) throw new Refusal('storage', say.newer(db.sqlite.name));
  return version;
}

/** Throws `Damage` unless every page, index and reference is sound. */
export function checkWhole(db: Database): void {
  const [verdict] = db.column<string>('PRAGMA integrity_check(1)');
  if (verdict !== 'ok') throw new Damage(verdict);
  const orphan = db.get<{ table: string }>('PRAGMA foreign_key_check');
  if (orphan) throw new Damage(`A row of ${orphan.table} refers to nothing`);
}

/** Brings the schema up to date, all at once or not at all. */
export function migrate(db: Database, migrations: string[]): void {
  // Off, so that a migration can rebuild a table. It cannot be switched inside the transaction.
  db.sqlite.pragma('foreign_keys = OFF');
  db.sqlite.function('unpacked', (document: Buffer) => JSON.stringify(unpack(document)));
  db.sqlite.function('packed', (json: string) => pack(JSON.parse(json)));
  try {
    db.write(() => {
      const version = schemaVersion(db, migrations.length);
      for (const sql of migrations.slice(version)) db.sqlite.exec(sql);
      // It opens documents, which SQL cannot. It comes last, since the store's functions know only the newest schema.
      if (version === 1 && migrations.length > 1) findStanding(db);
      if (db.get('PRAGMA foreign_key_check')) throw new Error('The migration leaves a broken reference');
      db.sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      db.sqlite.pragma(`user_version = ${migrations.length}`);
    });
  } finally {
    db.sqlite.pragma('foreign_keys = ON');
  }
}
