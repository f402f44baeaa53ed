import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openLog } from '../../src-main/log.ts';
import { migrationsDir } from '../../src-main/paths.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { Workers } from '../../src-main/solving/workers.ts';
import { DataFolder } from '../../src-main/store/data-folder.ts';
import { Database } from '../../src-main/store/database.ts';
import { migrate, readMigrations } from '../../src-main/store/schema.ts';
import { Storage } from '../../src-main/store/storage.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';
import { samplePath } from './sample.ts';

const migrations = readMigrations(migrationsDir);

function folderWithSample(version) {
  const folder = new DataFolder(tempDir());
  copyFileSync(samplePath(version, 'db'), folder.database);
  return folder;
}

function schemaOf(file, migrations) {
  const db = new Database(file);
  if (migrations) migrate(db, migrations);
  const schema = {
    version: db.pragma('user_version'),
    sql: db.column('SELECT sql FROM sqlite_schema ORDER BY name'),
  };
  db.close();
  return schema;
}

/** One release may bring several migrations. The newest schema must have a sample in any case. */
const released = migrations
  .map((_, index) => index + 1)
  .filter((version) => version === migrations.length || existsSync(samplePath(version, 'db')));

describe.each(released)('a filled database of schema %i', (version) => {
  test('opens whole', async () => {
    const { call, editTrain, editYard } = openDesk(folderWithSample(version).path);
    const lines = readFileSync(samplePath(version, 'jsonl'), 'utf8').trim().split('\n');
    expect(lines.length).toBeGreaterThan(10);
    for (const { name, input, answer } of lines.map((line) => JSON.parse(line))) {
      expect(await call(name, input), name).toMatchObject(answer);
    }
    // Digests that were taken then still fit the same content.
    await editYard(() => {});
    expect((await editTrain(4, () => {})).revisions).toMatchObject([{ outOfDate: false }]);
  });

  test('shows that no released migration was edited', () => {
    const sampled = schemaOf(folderWithSample(version).database);
    expect(schemaOf(':memory:', migrations.slice(0, version))).toEqual(sampled);
  });
});

describe('a later migration', () => {
  async function upgrade(...later) {
    const folder = folderWithSample(migrations.length);
    const workers = new Workers(forkWorker);
    const log = openLog(folder.log);
    const storage = new Storage({
      folder,
      migrations: [...migrations, ...later],
      workers,
      log,
      onChange() {},
    });
    onTestFinished(() => workers.close());
    const status = await storage.status();
    await storage.close();
    return { folder, status };
  }

  test('runs after a backup of the database as it was', async () => {
    const { folder, status } = await upgrade('ALTER TABLE trains ADD COLUMN operator TEXT');
    expect(status).toEqual({ state: 'ready' });
    expect(schemaOf(folder.database).version).toBe(migrations.length + 1);
    const backups = readdirSync(folder.backups);
    expect(backups).toEqual([expect.stringContaining('before-upgrade')]);
    expect(schemaOf(join(folder.backups, backups[0]))).toEqual(schemaOf(':memory:', migrations));
  });

  test.each([
    ['fails', 'DROP TABLE nothing'],
    ['breaks a reference', 'DELETE FROM yards'],
  ])('that %s leaves the database as it was', async (_, bad) => {
    const { folder, status } = await upgrade('DROP TABLE settings', bad);
    expect(status.text.en).toContain('could not be opened or upgraded');
    expect(readFileSync(folder.database).equals(readFileSync(samplePath(migrations.length, 'db')))).toBe(
      true,
    );
  });
});
