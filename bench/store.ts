/** Whether ten years of moves and kept plans slow down the yard, a tick, the board and the search for a wagon. */
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Shift } from '../shared/model/shift.ts';
import { later, wallClock } from '../shared/model/time.ts';
import type { YardNow } from '../shared/model/yard-now.ts';
import { openStepsOf } from '../shared/shift/work.ts';
import { openService, type Service } from '../src-main/service/service.ts';
import { forkWorker } from '../src-main/solving/fork.ts';
import { listBackups } from '../src-main/store/backups.ts';
import { DataFolder } from '../src-main/store/data-folder.ts';
import { Database } from '../src-main/store/database.ts';
import { quantile, rounded, show } from './figures.ts';
import { type Filled, fillWeeks, repeatWeeks, TRAINS_A_YEAR, YARD_ID } from './store-data.ts';
import { answer, repeatDay, SHIFT_YARD_ID, workDay } from './store-shift.ts';

const YEARS = 10;
const REPEATS = 21;
const TARGET = { ratio: 2, ms: 100 };
const BACKUP_PATIENCE_MS = 900_000;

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

type Case = [label: string, Action, reset?: Action];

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

/** The plans of the two databases may differ, so each is asked for its next step beforehand. */
async function shiftCasesOf(dataDir: string): Promise<Case[]> {
  const yard = { yardId: SHIFT_YARD_ID };
  const service = openService({ dataDir, startWorker: forkWorker });
  const { plan } = await answer<Shift>(service, 'shift.get', yard);
  await service.close();
  const { revision = 0, work = [], madeAt = '' } = plan ?? {};
  const tick =
    (done: boolean): Action =>
    (service) =>
      answer(service, 'shift.tick', { ...yard, revision, step: openStepsOf(work)[0].number, done });
  const hasPlan = ({ plan }: Shift): boolean => plan !== undefined;
  const hour = { ...yard, from: later(madeAt, -60), until: later(madeAt, 60) };
  return [
    ["the desk, with a yard's plan", asking('shift.get', yard, hasPlan)],
    ['a step of that is ticked', tick(true), tick(false)],
    ['a kept revision', asking('shift.get', { ...yard, revision: revision - 1 }, hasPlan)],
    ['the history of a day', asking<unknown[]>('shift.history', hour, (entries) => entries.length > 100)],
  ];
}

function casesOf({ wagon, revisionId: id }: Filled): Case[] {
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
  const [ofYear, ofDecade] = await Promise.all(
    folders.map(async ({ path }) => [...casesOf(filled), ...(await shiftCasesOf(path))]),
  );
  for (const [index, [label, ...actions]] of ofYear.entries()) {
    const [, ...others] = ofDecade[index];
    const year = await timeFirstCall(folders[0].path, ...actions);
    const decade = await timeFirstCall(folders[1].path, ...others);
    show(label, `${rounded(year)} ms to ${rounded(decade)} ms: ${rounded(decade / year)} times`, {
      text: `${TARGET.ratio} times or ${TARGET.ms} ms`,
      met: decade <= Math.max(TARGET.ratio * year, TARGET.ms),
    });
  }
}

function describe(folder: DataFolder): string {
  const db = new Database(folder.database);
  const [trains, moves, revisions, ticks] = ['trains', 'moves', 'revisions', 'ticks'].map(
    (table) => db.column<number>(`SELECT max(id) FROM ${table}`)[0],
  );
  db.close();
  return `${trains} trains, ${moves} moves, ${revisions} revisions, ${ticks} ticks: ${(folder.databaseBytes / 1e6).toFixed(0)} MB`;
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
    for (const [folder, years] of [
      [year, 1],
      [decade, YEARS],
    ] as const) {
      const before = folder.databaseBytes;
      await workDay(folder.path);
      repeatDay(folder.database, 365 * years);
      console.log(
        `${365 * years} days of a yard's plans take ${((folder.databaseBytes - before) / 1e6).toFixed(0)} MB`,
      );
    }
    console.log(`${describe(year)}, backed up and checked in ${seconds.toFixed(1)} s\n${describe(decade)}`);
    await compare([year, decade], filled);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
