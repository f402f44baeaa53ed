/** The figures of a busy month, and the study of the example night's rails. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Output } from '../shared/api.ts';
import type { Move } from '../shared/model/move.ts';
import { later, type Time } from '../shared/model/time.ts';
import { DAY_MINUTES } from '../shared/model/timetable.ts';
import { yardSchema } from '../shared/model/yard.ts';
import { reviewOf } from '../shared/review/review.ts';
import { migrationsDir } from '../src-main/paths.ts';
import { openService } from '../src-main/service/service.ts';
import { forkWorker } from '../src-main/solving/fork.ts';
import { Database } from '../src-main/store/database.ts';
import { pastOf } from '../src-main/store/review/past.ts';
import { migrate, readMigrations } from '../src-main/store/schema.ts';
import { addDepartureFact } from '../src-main/store/shift/departures.ts';
import { recordMoves, removeCars } from '../src-main/store/standing/log.ts';
import { visitsOfTrain } from '../src-main/store/standing/visits.ts';
import { addTrain } from '../src-main/store/trains.ts';
import { addYard } from '../src-main/store/yards.ts';
import { quantile, rounded, show, timed } from './figures.ts';
import { Random } from './random.ts';

const DAYS = 31;
const TRAINS_A_DAY = 60;
const CARS = 67;
const RAILS = 60;
const START = '2026-03-01T00:00';
const READINGS = 5;

/** After each arrival, one rail leaves as a train. Cuts have two wagons on average. */
function workMonth(db: Database): void {
  const random = new Random(27);
  const rails = Array.from({ length: RAILS }, (_, index) => ({ name: `${index + 1}`, lengthM: 2500 }));
  const yard = yardSchema.parse({ rails, timeZone: 'Europe/Berlin' });
  const yardId = addYard(db, yard);
  const standing = rails.map((): number[] => []);
  for (let turn = 0; turn < DAYS * TRAINS_A_DAY; turn++) {
    const at: Time = later(START, (turn * DAY_MINUTES) / TRAINS_A_DAY);
    db.clock = () => new Date(`${at}+01:00`);
    const cars = Array.from({ length: CARS }, (_, index) => ({
      id: `W${turn}-${index}`,
      destination: 'A',
      lengthM: 17,
    }));
    const waiting = visitsOfTrain(db, addTrain(db, yardId, { name: `${turn}`, arrival: at, cars })).map(
      ({ id }) => id,
    );
    const moves: Move[] = [];
    while (waiting.length > 0) {
      const [rail, cut] = [random.between(0, RAILS - 1), waiting.splice(0, random.between(1, 3))];
      standing[rail].push(...cut);
      moves.push({ do: 'cut', rail: rails[rail].name, cars: cut });
    }
    const timetabled = { name: `D${turn}`, departure: at, destinations: [] };
    const leaving = standing[turn % RAILS].splice(0);
    if (leaving.length > 0)
      moves.push({ do: 'couple', rail: rails[turn % RAILS].name, train: timetabled.name, cars: leaving });
    recordMoves(db, yardId, moves, 'step', yard);
    const train = { ...timetabled, state: 'left' as const, cars: leaving, missing: [] };
    const run = { line: timetabled.name, day: at.slice(0, 10), timetabled, fellDue: true, fact: {} };
    addDepartureFact(db, yardId, run, {
      left: { at, train, moveId: removeCars(db, yardId, leaving, 'departure') },
    });
  }
}

function month(folder: string): void {
  const db = new Database(join(folder, 'month.db'));
  migrate(db, readMigrations(migrationsDir));
  db.write(() => workMonth(db));
  const period = { from: START, until: later(START, DAYS * DAY_MINUTES) };
  const readings = Array.from({ length: READINGS }, () =>
    timed(() => db.read(() => reviewOf(pastOf(db, 1, period)))),
  );
  db.close();
  const median = quantile(
    readings.map(({ ms }) => ms),
    0.5,
  );
  show(
    `A month of ${readings[0].result.carsIn.toLocaleString('en')} wagons`,
    `median ${rounded(median)} ms, the first ${rounded(readings[0].ms)} ms`,
    { text: '1 s', met: median <= 1000 },
  );
}

async function study(dataDir: string): Promise<void> {
  const service = openService({ dataDir, startWorker: forkWorker });
  await service.call('examples.addNight', undefined);
  for (const noticeHours of [4, undefined]) {
    const began = performance.now();
    const answer = await service.call('study.rails', {
      yardId: 1,
      run: 'bench',
      least: 7,
      most: 16,
      noticeHours,
    });
    const seconds = (performance.now() - began) / 1000;
    if (!answer.ok) throw new Error(answer.text.en);
    const { result } = answer.value as Output<'study.rails'>;
    show(
      `Ten sizes, ${noticeHours ? `${noticeHours} hours' notice` : 'all lists known'}`,
      `${rounded(seconds)} s; ${result?.fewestRails} rails do as well as ${result?.today.rails}`,
      { text: '15 s', met: seconds <= 15 },
    );
  }
  await service.close();
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'shuntplan-bench-'));
  try {
    month(folder);
    await study(join(folder, 'data'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
