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
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';
import { Damage, explained, isDamage, isLock } from './failures.ts';
import { checkRevisions } from './plans/documents.ts';
import { checkWhole, openOurs, schemaVersion } from './schema.ts';
import * as say from './wording.ts';

const PAGES_A_STEP = 2500;
/** As long as better-sqlite3 waits for a lock everywhere but in `backup()`. */
const LOCK_WAIT_MS = 5000;
const RETRY_MS = 100;

const locked = (file: string): Refusal => new Refusal('storage', say.busy(file));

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
  const hasDifferences = db.get(`SELECT 1 FROM pragma_table_info('revisions') WHERE name = 'base_id'`);
  if (hasDifferences) checkRevisions(db);
  for (const table of tables.filter((name) => !hasDifferences || name !== 'revisions')) {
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

/**
 * False if a lock was in the way, which better-sqlite3's `backup()` answers as if there were no pages to copy.
 * Its first step takes the target's exclusive lock, so no later one can meet a lock there.
 */
async function copyPages(db: Database, target: string, beforeStep?: () => void): Promise<boolean> {
  const progress = (): number => {
    beforeStep?.();
    return PAGES_A_STEP;
  };
  return (await db.sqlite.backup(target, { progress })).totalPages > 0;
}

/** Replaces the content of `target` in one transaction, so other connections to it carry on. */
export async function overwrite(source: string, target: string): Promise<void> {
  try {
    accessSync(dirname(target), constants.W_OK);
    await withDatabase(source, (from) =>
      withDatabase(target, async (to) => {
        const dataVersion = to.pragma('data_version');
        const deadline = performance.now() + LOCK_WAIT_MS;
        while (!(await copyPages(from, target))) {
          await sleep(RETRY_MS);
          // What another process has stored meanwhile is in no backup.
          if (performance.now() > deadline || to.pragma('data_version') !== dataVersion) throw locked(target);
        }
      }),
    );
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
    await withDatabase(source, async (db) => {
      // The last step keeps writers out of `source` until the copy is flushed, so little is left for it.
      const copied = await copyPages(db, partial, () => flush(partial, 'r+'));
      // An empty file has no pages either, and is damage.
      if (!copied && statSync(source).size > 0) throw locked(source);
    });
    const damage = await findDamage(partial, latest);
    if (damage) throw new Damage(damage);
    flush(partial, 'r+');
    renameSync(partial, target);
    // Windows cannot open a folder to flush it.
    if (process.platform !== 'win32') flush(dirname(target), 'r');
    return undefined;
  } catch (error) {
    if (!isDamage(error)) throw explained(error, isLock(error) ? source : target);
    // A bad copy of a sound source is the fault of the disk that it went to.
    const damage = await findDamage(source, latest);
    if (!damage) throw new Refusal('storage', say.diskFailed(target), { cause: error });
    return damage;
  } finally {
    if (existsSync(partial)) rmSync(partial);
  }
}
