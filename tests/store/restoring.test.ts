/** Copying with a lock or a migration in the way. A worker copies, so this process is the other one. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openLog } from '../../src-main/log.ts';
import { migrationsDir } from '../../src-main/paths.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { Workers } from '../../src-main/solving/workers.ts';
import { copyChecked } from '../../src-main/store/copy.ts';
import { DataFolder } from '../../src-main/store/data-folder.ts';
import { readMigrations } from '../../src-main/store/schema.ts';
import { Storage } from '../../src-main/store/storage.ts';
import { trainOf } from '../service/support/client.ts';
import { deskWith, tempDir } from '../service/support/desk.ts';

const READING = 'BEGIN; SELECT count(*) FROM trains';
const WRITING = 'BEGIN IMMEDIATE; CREATE TABLE theirs (a)';

/** A desk with two trains, a backup of the first, and a second connection to its database. */
async function setUp() {
  const desk = await deskWith(2, 'ABA');
  const backup = join(tempDir(), 'backup.sqlite');
  await desk.service.backUpTo(backup);
  await desk.call('trains.add', { yardId: 1, trains: [trainOf('later', 'AB')] });
  const other = new Sqlite(desk.file);
  onTestFinished(() => void other.close());
  return { ...desk, backup, other };
}

/** Resolves a little after a restore has backed up what is there, and so is waiting for the lock. */
async function restoreIsWaiting({ call }) {
  await vi.waitUntil(async () => (await call('backups.list')).length > 0, 60_000);
  await new Promise((resolve) => setTimeout(resolve, 1000));
}

test.each([READING, WRITING])('a restore that never gets past "%s" says so', async (lock) => {
  const { service, backup, other, states, file } = await setUp();
  other.exec(lock);
  const result = await service.restoreFrom(backup);
  other.exec('ROLLBACK');
  expect(result).toMatchObject({ ok: false, text: { en: expect.stringContaining(`${file} locked`) } });
  expect(await states()).toHaveLength(2);

  expect(await service.restoreFrom(backup)).toMatchObject({ ok: true });
  expect(await states()).toHaveLength(1);
});

test('a restore waits for a reader', async () => {
  const desk = await setUp();
  desk.other.exec(READING);
  const restoring = desk.service.restoreFrom(desk.backup);
  await restoreIsWaiting(desk);
  desk.other.exec('COMMIT');
  expect(await restoring).toMatchObject({ ok: true });
  expect(await desk.states()).toHaveLength(1);
});

test('a restore does not wipe out what was stored while it waited, which is in no backup', async () => {
  const desk = await setUp();
  desk.other.exec(WRITING);
  const restoring = desk.service.restoreFrom(desk.backup);
  await restoreIsWaiting(desk);
  desk.other.exec('COMMIT');
  expect(await restoring).toMatchObject({ ok: false, kind: 'storage' });
  expect(desk.other.prepare('SELECT * FROM theirs').all()).toEqual([]);
});

test.each([
  ['upgrades', 'CREATE TABLE later (a)', true],
  ['cannot upgrade', 'DROP TABLE nothing', false],
])(
  'an older backup that a migration %s never shows its schema in the data folder',
  async (_, later, works) => {
    const { backup } = await setUp();
    const migrations = readMigrations(migrationsDir);
    const [folder, workers] = [new DataFolder(tempDir()), new Workers(forkWorker)];
    onTestFinished(() => workers.close());
    const open = (sql) =>
      new Storage({
        folder,
        migrations: [...migrations, sql],
        workers,
        log: openLog(folder.log),
        onChange() {},
      });
    const first = open('SELECT 1');
    await first.status();
    await first.close();

    const storage = open(later);
    onTestFinished(() => storage.close());
    if (works) await storage.restoreFrom(backup);
    else
      await expect(storage.restoreFrom(backup)).rejects.toThrow(`${backup} could not be opened or upgraded`);
    expect(await storage.read((db) => db.column('SELECT count(*) FROM trains'))).toEqual([works ? 1 : 0]);
    expect(readdirSync(folder.backups)).toEqual(works ? [expect.stringContaining('before-restore')] : []);
  },
);

test('a backup of a locked database blames the lock, and leaves no file', async () => {
  const { other, file } = await setUp();
  const folder = tempDir();
  const copying = copyChecked(file, join(folder, 'copy'), 999);
  // The source is open by now, and the first page not yet read.
  other.exec('BEGIN EXCLUSIVE');
  await expect(copying).rejects.toThrow(`${file} locked`);
  other.exec('ROLLBACK');
  expect(readdirSync(folder)).toEqual([]);
});
