import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Database } from '../../src-main/store/database.ts';
import { trainOf } from '../service/support/client.ts';
import { deskWith, openDesk, tempDir } from '../service/support/desk.ts';
import { openInOtherProcess } from '../service/support/other-process.ts';

const HUGE = { yardId: 1, trains: [trainOf('small', 'A'), trainOf('huge', 'AB'.repeat(10_000))] };
const posix = process.platform !== 'win32';

async function closedDesk() {
  const desk = await deskWith(2, 'ABA');
  await desk.service.close();
  return desk;
}

test('commits are flushed, and one file holds all the data', async () => {
  const db = new Database((await closedDesk()).file);
  expect(db.column('PRAGMA synchronous')).toEqual([3]);
  expect(db.column('PRAGMA journal_mode')).toEqual(['delete']);
  db.close();
});

describe('a full disk gives a clear message and no damage', () => {
  test('when SQLite can add no page', async () => {
    const reads = vi.spyOn(Database.prototype, 'read');
    onTestFinished(() => reads.mockRestore());
    const { call, states } = await deskWith(2, 'ABA');
    const { sqlite } = reads.mock.contexts.at(-1);
    sqlite.pragma('max_page_count = 1');
    await expect(call('trains.add', HUGE)).rejects.toThrow(/^storage: The disk is full.*shuntplan\.db/);
    expect(await states()).toHaveLength(1);
    sqlite.pragma('max_page_count = 100000');
    await call('trains.add', HUGE);
    expect(await states()).toHaveLength(3);
  });

  test.runIf(posix)('when the system fails a write', async () => {
    const { dataDir } = await closedDesk();
    const full = openInOtherProcess(dataDir, { fileLimitKb: 200 });
    await expect(full.call('trains.add', HUGE)).rejects.toThrow(/^storage: .*full/);
    await full.editTrain(1, (train) => (train.name = 'still fits'));
    await full.kill();
    expect(await openDesk(dataDir).call('board.get', { yardId: 1 })).toMatchObject([{ name: 'still fits' }]);
  });

  test.runIf(posix)('when a backup does not fit, and the file that it was to replace stays', async () => {
    const { dataDir } = await closedDesk();
    const stick = tempDir();
    writeFileSync(join(stick, 'backup.db'), 'older');
    const full = openInOtherProcess(dataDir, { fileLimitKb: 20 });
    await expect(full.call('backUpTo', join(stick, 'backup.db'))).rejects.toThrow(
      /backup\.db.*full|full.*backup\.db/,
    );
    expect(readdirSync(stick)).toEqual(['backup.db']);
    expect(readFileSync(join(stick, 'backup.db'), 'utf8')).toBe('older');
  });
});

describe.runIf(posix)('a read-only folder', () => {
  function openReadOnly(dataDir) {
    chmodSync(dataDir, 0o555);
    onTestFinished(() => chmodSync(dataDir, 0o755));
    return openInOtherProcess(dataDir, { user: 'unprivileged' });
  }

  test('can be read, and refuses a change with a clear message', async () => {
    const { dataDir, file } = await closedDesk();
    const before = readFileSync(file);
    const { call, states } = openReadOnly(dataDir);
    expect(await states()).toEqual(['expected']);
    await expect(call('trains.delete', { id: 1, version: 1 })).rejects.toThrow(/^storage: .*read-only/);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('without a database is refused', async () => {
    expect(await openReadOnly(tempDir()).call('database.status')).toMatchObject({
      state: 'refused',
      text: { en: expect.stringContaining('read-only') },
    });
  });
});

test('a folder that is out of reach works once it is back, without a restart', async () => {
  const obstacle = join(tempDir(), 'drive');
  writeFileSync(obstacle, '');
  const { call, events } = openDesk(join(obstacle, 'data'));
  expect(await call('database.status')).toMatchObject({ state: 'refused' });
  rmSync(obstacle);
  expect(await call('yards.list')).toEqual([]);
  expect(events).toEqual([{ type: 'changed' }]);
});

describe('two processes on one database', () => {
  test('one hears of what the other writes', async () => {
    const { dataDir, events, states } = await deskWith(2, 'ABA');
    events.length = 0;
    await openInOtherProcess(dataDir).call('trains.delete', { id: 1, version: 1 });
    await vi.waitUntil(() => events.length > 0, 60_000);
    expect(events).toEqual([{ type: 'changed' }]);
    expect(await states()).toEqual([]);
  });

  test('racing from the first start, they lose no change that was confirmed', async () => {
    const dataDir = tempDir();
    const desks = [openInOtherProcess(dataDir), openInOtherProcess(dataDir)];
    const statuses = await Promise.all(desks.map(({ call }) => call('database.status')));
    expect(statuses).toEqual([{ state: 'ready' }, { state: 'ready' }]);
    await desks[0].call('yards.add', { yard: { rails: [] } });

    const confirmed = [];
    const refusals = new Set();
    for (let round = 0; round < 40; round++) {
      const add = ({ editYard }, index) =>
        editYard(({ rails }) => rails.push({ name: `${round}.${index}` })).then(
          () => confirmed.push(`${round}.${index}`),
          ({ message }) => refusals.add(message.split(':')[0]),
        );
      await Promise.all(desks.map(add));
    }
    const [{ yard }] = await desks[1].call('yards.list');
    expect(yard.rails.map(({ name }) => name).sort()).toEqual(confirmed.sort());
    expect([...refusals]).toEqual(['conflict']);
  });

  test('an older Shuntplan stops writing once a newer one has upgraded the file', async () => {
    const { call, file } = await deskWith(2);
    new Sqlite(file).exec('PRAGMA user_version = 999').close();
    await expect(call('settings.save', { theme: 'dark' })).rejects.toThrow('newer Shuntplan');
  });
});
