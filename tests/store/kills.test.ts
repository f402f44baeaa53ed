import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { openDesk, orderlyDesk } from '../service/support/desk.ts';
import { storedAfter } from './actions.ts';
import { expectStandingToFollowFromLog } from './log-replay.ts';

const KILLS = 200;
const DATABASES = 2;

/** The kinds of place in which the two wagons of train 1 are, by its ticks. */
const PLACES_AFTER = [
  ['arrival', 'arrival'],
  ['arrival', 'rail'],
  ['rail', 'rail'],
  ['departure', 'rail'],
  [],
];

const placesOfTrain1 = (rows) =>
  Object.entries(rows)
    .flatMap(([place, ids]) => ids.filter((id) => id.startsWith('T1W')).map(() => place.split(' ')[0]))
    .sort();

/** Kills a writing service so long after its first confirmation, and returns how many it gave. */
async function killWriter(dataDir, first, delayMs) {
  const child = fork(join(import.meta.dirname, 'writer.ts'), {
    execArgv: [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const closed = once(child, 'close');
  let confirmed = 0;
  child.stdout.on('data', (dots) => (confirmed += dots.length));
  child.send({ dataDir, first });
  await Promise.race([once(child.stdout, 'data'), closed]);
  await setTimeout(delayMs);
  child.kill('SIGKILL');
  expect(await closed).toEqual([null, 'SIGKILL']);
  return confirmed;
}

/** Opens the database as the next start of the app does, and checks it. */
async function stored(dataDir) {
  const { call, service, file, standing } = openDesk(dataDir);
  expect(await call('database.status')).toEqual({ state: 'ready' });
  const [{ revision }, ...added] = await call('board.get', { yardId: 1 });
  const rows = await standing();
  await service.close();
  expectStandingToFollowFromLog(file);
  expect(placesOfTrain1(rows)).toEqual(PLACES_AFTER[revision.done]);
  expect(added.map(({ name }) => rows[`arrival ${name}`].length)).toEqual(added.map(({ cars }) => cars));

  const db = new Sqlite(file);
  expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(db.pragma('foreign_key_check')).toEqual([]);
  const unindexed = 'SELECT (SELECT sum(cars) FROM trains) - (SELECT count(*) FROM car_numbers)';
  expect(db.prepare(unindexed).pluck().get()).toBe(0);
  db.close();
  return {
    ticks: revision.done,
    rail3: rows['rail 3'],
    trains: added.map(({ name, version, cars }) => `${name} ${version} ${cars}`),
  };
}

/** Returns how many of the kills fell inside a commit. */
async function survive(delays) {
  const { start, service, dataDir, file } = await orderlyDesk(3, 'BA');
  await start(1);
  await service.close();
  // With the day's backup made, no later start needs a worker.
  const second = openDesk(dataDir);
  await vi.waitUntil(async () => (await second.call('backups.list')).length > 0, 60_000);
  await second.service.close();

  let count = 0;
  let interrupted = 0;
  for (const delayMs of delays) {
    count += await killWriter(dataDir, count, delayMs);
    if (existsSync(`${file}-journal`)) interrupted++;
    const found = await stored(dataDir);
    // The action under way may have been stored just before it could be confirmed.
    if (!isDeepStrictEqual(found, storedAfter(count))) expect(found).toEqual(storedAfter(++count));
  }
  return interrupted;
}

test(
  `${KILLS} kills lose nothing that was confirmed, and leave nothing half done`,
  { timeout: 900_000 },
  async () => {
    const random = new Random(7);
    const delays = Array.from({ length: KILLS }, () => random.between(0, 30));
    const shares = Map.groupBy(delays, (_, index) => index % DATABASES).values();
    const interrupted = await Promise.all(shares.map((share) => survive(share)));
    expect(Math.min(...interrupted)).toBeGreaterThan(0);
  },
);
