/** Whether ten years of trains slow down the board and the search for a wagon. */
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { BoardRow } from '../shared/model/records.ts';
import { wallClock } from '../shared/model/time.ts';
import { openService, type Service } from '../src-main/service/service.ts';
import { forkWorker } from '../src-main/solving/fork.ts';
import { listBackups } from '../src-main/store/backups.ts';
import { DataFolder } from '../src-main/store/data-folder.ts';
import { quantile, rounded, show } from './figures.ts';
import { addYears, fillYear, TRAINS_A_YEAR } from './store-data.ts';

const YEARS = 10;
const REPEATS = 21;
const TARGET = { ratio: 2, ms: 100 };
const BACKUP_PATIENCE_MS = 900_000;

async function answer<Value>(service: Service, name: string, input?: unknown): Promise<Value> {
  const result = await service.call(name, input);
  if (!result.ok) throw new Error(`${name}: ${result.text.en}`);
  return result.value as Value;
}

async function msOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function median(sample: () => Promise<number>): Promise<number> {
  const samples: number[] = [];
  while (samples.length < REPEATS) samples.push(await sample());
  return quantile(samples, 0.5);
}

/** Each sample is the first call of a new service, which has nothing in SQLite's cache. */
function timeCall(
  dataDir: string,
  name: string,
  input: unknown,
  rows: (count: number) => boolean,
): Promise<number> {
  return median(async () => {
    const start = performance.now();
    const service = openService({ dataDir, startWorker: forkWorker });
    try {
      const { length } = await answer<BoardRow[]>(service, name, input);
      if (!rows(length)) throw new Error(`${name} gave ${length} rows`);
      return performance.now() - start;
    } finally {
      await service.close();
    }
  });
}

/** The first start of a day makes the backup, which must be out of the way for the other timings. */
async function awaitBackup(folder: DataFolder): Promise<void> {
  const service = openService({ dataDir: folder.path, startWorker: forkWorker });
  try {
    for (
      const end = Date.now() + BACKUP_PATIENCE_MS;
      listBackups(folder.backups).length === 0;
      await setTimeout(50)
    ) {
      if (Date.now() > end) throw new Error('The daily backup did not appear');
    }
  } finally {
    await service.close();
  }
}

async function compare(folders: DataFolder[], wagon: string): Promise<void> {
  const some = (count: number): boolean => count > 0;
  const cases: [label: string, name: string, input: unknown, rows: typeof some][] = [
    ['the board', 'board.get', { yardId: 1 }, some],
    ['the board of a day', 'board.get', { yardId: 1, day: wallClock(new Date()).slice(0, 10) }, some],
    ['a wagon by 1 digit', 'cars.find', { ending: wagon.slice(-1) }, some],
    ['a wagon by 4 digits', 'cars.find', { ending: wagon.slice(-4) }, some],
    ['a wagon by 12 digits', 'cars.find', { ending: wagon }, some],
    ['a wagon never seen', 'cars.find', { ending: `99${wagon.slice(2)}` }, (count) => count === 0],
  ];
  console.log(`Opening the database and asking, with one year and with ${YEARS}`);
  for (const [label, ...call] of cases) {
    const year = await timeCall(folders[0].path, ...call);
    const decade = await timeCall(folders[1].path, ...call);
    show(label, `${rounded(year)} ms to ${rounded(decade)} ms: ${rounded(decade / year)} times`, {
      text: `${TARGET.ratio} times or ${TARGET.ms} ms`,
      met: decade <= Math.max(TARGET.ratio * year, TARGET.ms),
    });
  }
}

export async function run(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'shuntplan-bench-'));
  try {
    const folders = ['year', 'decade'].map((name) => new DataFolder(join(root, name)));
    for (const { path } of folders) mkdirSync(path);
    const { wagon } = fillYear(folders[0].database);
    copyFileSync(folders[0].database, folders[1].database);
    addYears(folders[1].database, YEARS - 1);
    for (const [index, folder] of folders.entries()) {
      const seconds = (await msOf(() => awaitBackup(folder))) / 1000;
      const trains = TRAINS_A_YEAR * (index === 0 ? 1 : YEARS);
      const megabytes = (folder.databaseBytes / 1e6).toFixed(0);
      console.log(`${trains} trains: ${megabytes} MB, backed up and checked in ${seconds.toFixed(1)} s`);
    }
    await compare(folders, wagon);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
