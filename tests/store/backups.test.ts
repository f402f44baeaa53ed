import { readdirSync, readFileSync, rmSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rotateBackups } from '../../src-main/store/backups.ts';
import { trainOf } from '../service/support/client.ts';
import { deskWith, openDesk, tempDir } from '../service/support/desk.ts';

const PAGE = 4096;

const sql = (file, statements) => void new Sqlite(file).exec(statements).close();
const scribble = (file, from, length) =>
  writeFileSync(file, readFileSync(file).fill(0xa5, from, from + length));
const backupsAfter = (desk, count) =>
  vi.waitUntil(async () => (await desk.call('backups.list')).length >= count, 60_000);

/** A closed desk with a backup of one train, and a second train that is in no backup. */
async function backedUpDesk() {
  const first = await deskWith(2, 'ABA');
  await first.service.close();
  const desk = openDesk(first.dataDir);
  await backupsAfter(desk, 1);
  await desk.call('trains.add', { yardId: 1, trains: [trainOf('later', 'AB')] });
  await desk.service.close();
  return desk;
}

describe('backups', () => {
  test('one is made each day while the app runs', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'], now: new Date('2026-03-09T23:00') });
    onTestFinished(() => vi.useRealTimers());
    const desk = await deskWith(2, 'ABA');
    const wait = (minutes) => vi.advanceTimersByTime(minutes * 60_000);
    expect(await desk.call('backups.list')).toEqual([]);
    wait(15);
    await backupsAfter(desk, 1);
    wait(30);
    await desk.states();
    wait(15);
    await backupsAfter(desk, 2);
    const days = (await desk.call('backups.list')).map(({ madeAt }) => madeAt.slice(0, 10));
    expect(days).toEqual(['2026-03-10', '2026-03-09']);
  });

  test('a daily one that fails is told of until one succeeds', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const { call, dataDir } = await deskWith(2, 'ABA');
    const faultAfterATry = async () => {
      vi.advanceTimersByTime(15 * 60_000);
      return (await call('app.about')).backupFault?.en;
    };
    writeFileSync(join(dataDir, 'backups'), 'a file in the way');
    await expect.poll(faultAfterATry, { timeout: 30_000 }).toContain('cannot be opened or written');
    rmSync(join(dataDir, 'backups'));
    await expect.poll(faultAfterATry, { timeout: 30_000 }).toBeUndefined();
  });

  test('rotation keeps a week, the start of three months, and all that is not ours', () => {
    const folder = tempDir();
    const kept = ['notes.txt', 'mine.db', '2025-01-01-060000-000-before-upgrade.db', 'busy.db.1.partial'];
    for (const name of [...kept, 'old.db.2.partial']) writeFileSync(join(folder, name), '');
    utimesSync(join(folder, 'old.db.2.partial'), 0, 0);
    const daily = (day) => `${day}-060000-000-daily.db`;
    function backUpOn(day) {
      writeFileSync(join(folder, daily(day)), '');
      rotateBackups(folder, 'daily', [join(folder, daily(day))]);
    }
    for (let day = 1; day <= 110; day++)
      backUpOn(new Date(Date.UTC(2026, 0, day)).toISOString().slice(0, 10));
    // A clock that has lost its date.
    backUpOn('2001-01-01');

    const days = ['02-01', '03-01', '04-01', '04-14', '04-15', '04-16', '04-17', '04-18', '04-19', '04-20'];
    const expected = [...kept, daily('2001-01-01'), ...days.map((day) => daily(`2026-${day}`))];
    expect(readdirSync(folder).sort()).toEqual(expected.sort());
  });

  test('a chosen file takes the data to another PC', async () => {
    const here = await deskWith(2, 'ABA');
    const revision = await here.start(1, 2);
    const path = join(tempDir(), `Süd's copy.db`);
    expect(await here.service.backUpTo(path)).toMatchObject({ ok: true });
    const there = openDesk();
    expect(await there.service.restoreFrom(path)).toMatchObject({ ok: true });
    expect(await there.call('plans.get', { id: revision.id })).toEqual(revision);
    expect(there.events).toContainEqual({ type: 'changed' });
  });

  test('a restore reaches another open service, and can itself be taken back', async () => {
    const { dataDir } = await backedUpDesk();
    const [desk, other] = [openDesk(dataDir), openDesk(dataDir)];
    const { undo } = await desk.editTrain(1, (train) => (train.name = 'edited'));
    expect(await other.states()).toHaveLength(2);
    const restoreNewest = async () =>
      desk.call('backups.restore', { name: (await desk.call('backups.list'))[0].name });
    await restoreNewest();
    expect(await other.states()).toHaveLength(1);
    await restoreNewest();
    expect(await other.states()).toHaveLength(2);
    await expect(desk.call('history.undo', { undo })).rejects.toThrow('can no longer be undone');
  });

  test('a file that is no sound backup is refused, and nothing changes', async () => {
    const { service, call, file } = await deskWith(2, 'ABA');
    const before = readFileSync(file);
    const path = join(tempDir(), 'chosen.db');
    for (const [spoil, told] of [
      [() => writeFileSync(path, 'wagon,destination'), 'is damaged, or is not'],
      [() => truncateSync(path), 'is damaged, or is not'],
      [() => truncateSync(path, 5 * PAGE), 'is damaged, or is not'],
      [() => sql(path, `UPDATE trains SET document = x'789c00'`), 'is damaged, or is not'],
      [() => sql(path, 'PRAGMA foreign_keys = OFF; DELETE FROM yards'), 'is damaged, or is not'],
      [() => sql(path, 'PRAGMA user_version = 999'), 'newer Shuntplan'],
      [() => sql(path, 'PRAGMA application_id = 1'), 'not a Shuntplan database'],
      [() => rmSync(path), 'cannot be opened'],
    ]) {
      writeFileSync(path, before);
      spoil();
      expect((await service.restoreFrom(path)).text.en).toContain(told);
    }
    expect((await service.restoreFrom(file)).text.en).toContain('the database in use');
    expect((await service.backUpTo(file)).text.en).toContain('the database in use');
    await expect(call('backups.restore', { name: '../shuntplan.db' })).rejects.toThrow('no such backup');
    await expect(call('database.startEmpty')).rejects.toThrow('only for a database that is damaged');
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

describe('a damaged database', () => {
  const setAside = (dataDir) =>
    readdirSync(join(dataDir, 'damaged')).map((name) =>
      readFileSync(join(dataDir, 'damaged', name), 'base64'),
    );

  test.each([
    ['header', (file) => scribble(file, 0, 100)],
    ['pages', (file) => scribble(file, 6 * PAGE, 2 * PAGE)],
    ['end', (file) => truncateSync(file, 5 * PAGE)],
    ['schema', (file) => truncateSync(file, 1)],
  ])('with its %s lost is set aside, and the last backup is offered until it is taken', async (_, damage) => {
    const { dataDir, file } = await backedUpDesk();
    damage(file);
    const bytes = readFileSync(file, 'base64');
    const first = openDesk(dataDir);
    await expect(first.states()).rejects.toThrow(/^storage: The database is damaged and has been set aside/);
    await first.service.close();

    const { call, states } = openDesk(dataDir);
    const { state, lastGoodBackup } = await call('database.status');
    expect(state).toBe('damaged');
    await call('backups.restore', { name: lastGoodBackup.name });
    expect(await states()).toEqual(['expected']);
    expect(setAside(dataDir)).toEqual([bytes]);
  });

  test('is not offered a backup that has been damaged too', async () => {
    const { dataDir, file } = await backedUpDesk();
    const [good] = readdirSync(join(dataDir, 'backups'));
    scribble(file, 6 * PAGE, 2 * PAGE);
    writeFileSync(join(dataDir, 'backups', '2999-01-01-000000-000-daily.db'), readFileSync(file));
    const { call } = openDesk(dataDir);
    expect(await call('database.status')).toMatchObject({ lastGoodBackup: { name: good } });
    expect(await call('settings.get')).toMatchObject({ theme: 'system' });
  });

  test('is noticed while the app runs, and the user may start empty', async () => {
    const { call, file, dataDir, events } = await deskWith(2, 'ABA');
    sql(file, `UPDATE trains SET document = x'789c00'`);
    events.length = 0;
    await expect(call('trains.get', { id: 1 })).rejects.toThrow('has been set aside');
    expect(events).toContainEqual({ type: 'changed' });
    expect(await call('database.status')).toEqual({ state: 'damaged', text: expect.anything() });
    await call('database.startEmpty');
    expect(await call('yards.list')).toEqual([]);
    expect(setAside(dataDir)).toHaveLength(1);
  });

  test('is noticed by the daily backup, and never becomes one', async () => {
    const first = await deskWith(2, 'ABA');
    await first.service.close();
    sql(first.file, `UPDATE trains SET document = x'789c00'`);
    const { call } = openDesk(first.dataDir);
    await vi.waitUntil(async () => (await call('database.status')).state === 'damaged', 60_000);
    expect(readdirSync(join(first.dataDir, 'backups'))).toEqual([]);
  });

  test.each([
    ['missing', rmSync],
    ['empty', truncateSync],
  ])('that is %s is not quietly replaced by a new one', async (_, lose) => {
    const { dataDir, file } = await backedUpDesk();
    lose(file);
    const { call, states } = openDesk(dataDir);
    const { text, lastGoodBackup } = await call('database.status');
    expect(text.en).toContain('missing or empty');
    await call('backups.restore', { name: lastGoodBackup.name });
    expect(await states()).toEqual(['expected']);
  });
});

test.each([
  ['newer', 'newer Shuntplan', `PRAGMA application_id = ${0x53484e54}; PRAGMA user_version = 999`],
  ['foreign', 'not a Shuntplan database', 'PRAGMA journal_mode = WAL'],
])('a %s database is refused untouched', async (_, told, pragmas) => {
  const dataDir = tempDir();
  const file = join(dataDir, 'shuntplan.db');
  sql(file, `${pragmas}; CREATE TABLE theirs (x)`);
  const before = readFileSync(file);
  const backup = join(tempDir(), 'backup.db');
  await (await deskWith(2)).service.backUpTo(backup);

  const { call, service } = openDesk(dataDir);
  expect(await call('database.status')).toMatchObject({
    state: 'refused',
    text: { en: expect.stringContaining(told) },
  });
  await expect(call('settings.save', { theme: 'dark' })).rejects.toThrow(told);
  await expect(call('database.startEmpty')).rejects.toThrow(/^conflict/);
  expect((await service.restoreFrom(backup)).text.en).toContain(told);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(dataDir).sort()).toEqual(['logs', 'shuntplan.db']);
});
