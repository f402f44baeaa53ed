/** The slow work on whole database files. It runs in a worker process. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';
import { Damage, explained, isDamage } from './failures.ts';
import { checkWhole, openOurs, schemaVersion } from './schema.ts';
import * as say from './wording.ts';

const PAGES_A_STEP = 2500;

async function withDatabase(file: string, work: (db: Database) => unknown): Promise<void> {
  const db = openOurs(file);
  try {
    await work(db);
  } finally {
    db.close();
  }
}

function checkDocuments(db: Database): void {
  const tables = db.column<string>(
    `SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name = 'document'`,
  );
  for (const table of tables) {
    const documents = db.sqlite.prepare<[], Buffer>(`SELECT document FROM "${table.replaceAll('"', '""')}"`);
    for (const document of documents.pluck().iterate()) unpack(document);
  }
}

/** What is wrong with a database, if anything. A foreign one, or one beyond schema `latest`, is refused. */
export async function findDamage(file: string, latest: number): Promise<string | undefined> {
  try {
    await withDatabase(file, (db) => {
      if (schemaVersion(db, latest) === 0) throw new Damage('It is empty');
      checkWhole(db);
      checkDocuments(db);
    });
    return undefined;
  } catch (error) {
    if (isDamage(error)) return String(error);
    throw explained(error, file);
  }
}

/** Replaces the content of `target` in one transaction, so other connections to it carry on. */
export async function overwrite(source: string, target: string): Promise<void> {
  try {
    accessSync(dirname(target), constants.W_OK);
    await withDatabase(source, (db) => db.sqlite.backup(target));
  } catch (error) {
    throw isDamage(error) ? new Refusal('storage', say.damagedFile(source)) : explained(error, target);
  }
}

function flush(path: string, flags: 'r' | 'r+'): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** `target` appears whole and checked, or not at all. Returns the damage of a `source` that has some. */
export async function copyChecked(
  source: string,
  target: string,
  latest: number,
): Promise<string | undefined> {
  const partial = `${target}.${process.pid}.partial`;
  try {
    closeSync(openSync(partial, 'w'));
    // The last step keeps writers out of `source` until the copy is flushed, so little is left for it.
    const progress = (): number => {
      flush(partial, 'r+');
      return PAGES_A_STEP;
    };
    await withDatabase(source, (db) => db.sqlite.backup(partial, { progress }));
    const damage = await findDamage(partial, latest);
    if (damage) throw new Damage(damage);
    flush(partial, 'r+');
    renameSync(partial, target);
    // Windows cannot open a folder to flush it.
    if (process.platform !== 'win32') flush(dirname(target), 'r');
    return undefined;
  } catch (error) {
    if (!isDamage(error)) throw explained(error, target);
    // A bad copy of a sound source is the fault of the disk that it went to.
    const damage = await findDamage(source, latest);
    if (!damage) throw new Refusal('storage', say.diskFailed(target), { cause: error });
    return damage;
  } finally {
    if (existsSync(partial)) rmSync(partial);
  }
}
