/** Whether ten years of moves slow down the yard, a tick, the board and the search for a wagon. */
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Shift } from '../shared/model/shift.ts';
import { wallClock } from '../shared/model/time.ts';
import type { YardNow } from '../shared/model/yard-now.ts';
import { openService, type Service } from '../src-main/service/service.ts';
import { forkWorker } from '../src-main/solving/fork.ts';
import { listBackups } from '../src-main/store/backups.ts';
import { DataFolder } from '../src-main/store/data-folder.ts';
import { Database } from '../src-main/store/database.ts';
import { quantile, rounded, show } from './figures.ts';
import { type Filled, fillWeeks, repeatWeeks, TRAINS_A_YEAR, YARD_ID } from './store-data.ts';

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

/** What is timed. It throws unless the answer is the expected one, and leaves the database as it found it. */
type Action = (service: Service) => Promise<unknown>;

/** Each sample is the first call of a new service, which has nothing in SQLite's cache. */
function timeFirstCall(dataDir: string, action: Action, reset?: Action): Promise<number> {
  return median(async () => {
    const start = performance.now();
    const service = openService({ dataDir, startWorker: forkWorker });
    try {
      await action(service);
      const ms = performance.now() - start;
      await reset?.(service);
      return ms;
    } finally {
      await service.close();
    }
  });
}

const asking =
  <Value>(name: string, input: unknown, isRight: (value: Value) => boolean): Action =>
  async (service) => {
    if (!isRight(await answer<Value>(service, name, input))) throw new Error(`${name} gave a wrong answer`);
  };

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

function casesOf({ wagon, revisionId: id }: Filled): [label: string, Action, reset?: Action][] {
  const yard = { yardId: YARD_ID };
  const some = (rows: unknown[]): boolean => rows.length > 0;
  const isFull = ({ cars }: YardNow): boolean => Object.keys(cars).length > 3500;
  const tick =
    (from: number, to: number): Action =>
    (service) =>
      answer(service, 'plans.tick', { id, from, to });
  return [
    ['the yard now', asking('standing.get', yard, isFull)],
    ['the desk', asking<Shift>('shift.get', yard, ({ now }) => isFull(now))],
    ['a step is ticked', tick(0, 1), tick(1, 0)],
    ['the board', asking('board.get', yard, some)],
    ['the board of a day', asking('board.get', { ...yard, day: wallClock(new Date()).slice(0, 10) }, some)],
    ['a wagon by 1 digit', asking('cars.find', { ending: wagon.slice(-1) }, some)],
    ['a wagon by 4 digits', asking('cars.find', { ending: wagon.slice(-4) }, some)],
    ['a wagon by 12 digits', asking('cars.find', { ending: wagon }, some)],
    [
      'a wagon never seen',
      asking<unknown[]>('cars.find', { ending: `99${wagon.slice(2)}` }, (rows) => !some(rows)),
    ],
    ["a wagon's moves", asking('cars.moves', { car: 1 }, some)],
  ];
}

async function compare(folders: DataFolder[], filled: Filled): Promise<void> {
  console.log(`Opening the database and asking, with one year and with ${YEARS}`);
  for (const [label, ...actions] of casesOf(filled)) {
    const year = await timeFirstCall(folders[0].path, ...actions);
    const decade = await timeFirstCall(folders[1].path, ...actions);
    show(label, `${rounded(year)} ms to ${rounded(decade)} ms: ${rounded(decade / year)} times`, {
      text: `${TARGET.ratio} times or ${TARGET.ms} ms`,
      met: decade <= Math.max(TARGET.ratio * year, TARGET.ms),
    });
  }
}

function describe(folder: DataFolder): string {
  const db = new Database(folder.database);
  const [trains, moves] = ['trains', 'moves'].map(
    (table) => db.column<number>(`SELECT max(id) FROM ${table}`)[0],
  );
  db.close();
  return `${trains} trains, ${moves} moves: ${(folder.databaseBytes / 1e6).toFixed(0)} MB`;
}

export async function run(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'shuntplan-bench-'));
  try {
    const [year, decade] = ['year', 'decade'].map((name) => new DataFolder(join(root, name)));
    for (const { path } of [year, decade]) mkdirSync(path);
    const filled = fillWeeks(year.database);
    copyFileSync(year.database, decade.database);
    repeatWeeks(year.database, TRAINS_A_YEAR);
    repeatWeeks(decade.database, YEARS * TRAINS_A_YEAR);
    const seconds = (await msOf(() => awaitBackup(year))) / 1000;
    // So that no backup of the ten years runs beside the timings.
    cpSync(year.backups, decade.backups, { recursive: true });
    console.log(`${describe(year)}, backed up and checked in ${seconds.toFixed(1)} s\n${describe(decade)}`);
    await compare([year, decade], filled);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
