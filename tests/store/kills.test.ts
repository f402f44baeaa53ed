import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import Sqlite from 'better-sqlite3';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { rootDir } from '../../src-main/paths.ts';
import { openDesk, orderlyDesk } from '../service/support/desk.ts';
import { storedAfter } from './actions.ts';
import { expectStandingToFollowFromLog } from './log-replay.ts';

const KILLS = 200;
/** Each is checked whole after every kill, so they are kept small. */
const DATABASES = 8;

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

/** One file starts in half the time of the sources. It lies one folder below the root, as `paths.ts` expects. */
async function bundledWriter() {
  const file = join(rootDir, `dist/writer-${process.pid}.js`);
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: {
      ssr: join(import.meta.dirname, 'writer.ts'),
      outDir: dirname(file),
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: basename(file), codeSplitting: false } },
    },
  });
  onTestFinished(() => rmSync(file));
  // Node keeps its compiled code only if it ends in order, as this does without a parent to talk to.
  spawnSync(process.execPath, [file]);
  return file;
}

/** Kills a writing service so long after its first confirmation, and returns how many it gave. */
async function killWriter(writer, dataDir, first, delayMs) {
  const child = fork(writer, {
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
async function survive(writer, delays) {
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
    count += await killWriter(writer, dataDir, count, delayMs);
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
    const writer = await bundledWriter();
    let interrupted = 0;
    for (const share of shares) interrupted += await survive(writer, share);
    expect(interrupted).toBeGreaterThan(1);
  },
);
