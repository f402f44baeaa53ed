/** Years of a busy yard's work, as a database. */
import { type Car, uicCheckDigit } from '../shared/model/car.ts';
import type { Plan } from '../shared/model/plan.ts';
import { fromMinutes, type Time, toMinutes, wallClock } from '../shared/model/time.ts';
import { yardSchema } from '../shared/model/yard.ts';
import { plan } from '../shared/planner/plan.ts';
import { onRail } from '../shared/standing/standing.ts';
import { migrationsDir } from '../src-main/paths.ts';
import { Database } from '../src-main/store/database.ts';
import { addRevision, markReleased, setLeft } from '../src-main/store/revisions.ts';
import { migrate, readMigrations } from '../src-main/store/schema.ts';
import { putCars, recordMoves, removeCars } from '../src-main/store/standing/log.ts';
import { saveTicks } from '../src-main/store/plans/ticks.ts';
import { trainPlan } from '../src-main/store/plans/train-plans.ts';
import { leadOf } from '../src-main/store/standing/bindings.ts';
import { enterCars, visitsOfTrain } from '../src-main/store/standing/visits.ts';
import { addTrain } from '../src-main/store/trains.ts';
import { addYard } from '../src-main/store/yards.ts';
import { Random } from './random.ts';
import { runs } from './shapes.ts';

export const TRAINS_A_YEAR = 20_000;
export const YARD_ID = 1;
const TRAINS_WORKED = 2000;
const UNFINISHED = 30;
const RAILS = 64;
/** The last rails hold wagons that wait for nothing. With the expected trains, the yard has some 4,000. */
const STANDING = { rails: 40, cars: 70 };
const FLEET = 100_000;
const PATTERNS = 21;
const MINUTES_APART = (365 * 24 * 60) / TRAINS_A_YEAR;

const yard = yardSchema.parse({
  rails: Array.from({ length: RAILS }, (_, index) => ({ name: `${index + 1}` })),
});

function wagonNumber(random: Random): string {
  const digits = `3180${random.between(1_000_000, 9_999_999)}`;
  return digits + uicCheckDigit(digits);
}

/** A real plan for a train of 20 to 60 cars. Each stored train takes its destinations and steps from one. */
function pattern(random: Random, index: number): Plan {
  const cars = runs(random, 20 + 2 * index, 8).map((n, car) => ({
    id: `${car}`,
    destination: `Station ${n}`,
  }));
  const [outcome] = plan({ yard, jobs: [{ trains: [{ name: 'pattern', cars }] }], timeLimitMs: 200 });
  if (!outcome.plan) throw new Error(outcome.shortage.text.en);
  return outcome.plan;
}

/** A train for a pattern, with a plan in force. */
function addPlanned(db: Database, base: Plan, numbers: string[], arrival: Time, random: Random): number {
  const cars = base.cars.map(({ destination }, index) => {
    const weights = { lengthM: random.between(960, 2960) / 100, grossT: random.between(200, 900) / 10 };
    return { id: numbers[index], destination, ...weights, axles: 4, loaded: true } satisfies Car;
  });
  const name = `${random.between(40_000, 59_999)}`;
  const engineOf = addTrain(db, YARD_ID, { name, arrival, cars });
  const visits = visitsOfTrain(db, engineOf).map(({ id }) => id);
  const plan = { ...base, name, cars };
  return addRevision(db, { yardId: YARD_ID, plan, trainIds: [engineOf], engineOf, visits });
}

function sortAndLeave(db: Database, id: number): void {
  const plan = trainPlan(db, id);
  const working = { collectFrom: yard.collectFrom, lead: leadOf(plan.single) };
  const moveIds = recordMoves(db, YARD_ID, plan.work[0].steps, 'step', working);
  saveTicks(
    db,
    plan,
    moveIds.map((moveId, index) => ({ step: index + 1, at: db.now(), moveId, railId: null })),
  );
  setLeft(db, id, removeCars(db, YARD_ID, plan.single.visits, 'departure'));
}

export interface Filled {
  /** The number of a wagon. */
  wagon: string;
  /** A released plan without ticks. */
  revisionId: number;
}

/** The last weeks, worked through the store's own functions. The newest trains are planned and not yet sorted. */
export function fillWeeks(file: string): Filled {
  const random = new Random(7);
  const fleet = Array.from({ length: FLEET }, () => wagonNumber(random));
  const patterns = Array.from({ length: PATTERNS }, (_, index) => pattern(random, index));
  const now = toMinutes(wallClock(new Date()));
  const db = new Database(file);
  migrate(db, readMigrations(migrationsDir));
  db.write(() => {
    addYard(db, yard);
    for (let age = TRAINS_WORKED - 1; age >= 0; age--) {
      const base = patterns[age % PATTERNS];
      const first = age === 0 ? 0 : random.between(0, FLEET - base.cars.length);
      const arrival = fromMinutes(now - Math.round(age * MINUTES_APART));
      const id = addPlanned(db, base, fleet.slice(first, first + base.cars.length), arrival, random);
      if (age < UNFINISHED) continue;
      sortAndLeave(db, id);
      db.run('UPDATE revisions SET released_at = :arrival, done = tasks, done_at = :arrival WHERE id = :id', {
        arrival,
        id,
      });
    }
    markReleased(db, TRAINS_WORKED);
    for (const { name } of yard.rails.slice(-STANDING.rails)) {
      const cars = Array.from({ length: STANDING.cars }, () => ({
        id: wagonNumber(random),
        destination: name,
      }));
      putCars(db, YARD_ID, enterCars(db, YARD_ID, cars), 'correction', onRail(name));
    }
  });
  db.close();
  return { wagon: fleet[0], revisionId: TRAINS_WORKED };
}

const REPEATED = [
  'trains',
  'revisions',
  'revision_trains',
  'car_numbers',
  'bindings',
  'places',
  'visits',
  'moves',
  'ticks',
];

/** The table into which each column with an id points. */
const REFERS_TO: Record<string, string> = {
  train_id: 'trains',
  revision_id: 'revisions',
  first_id: 'revisions',
  move_id: 'moves',
  left_move_id: 'moves',
};

/**
 * Repeats those weeks as finished work of earlier times, until there are so many trains. That is far quicker than
 * working them, and as large. The copies of the moves name the wagons of the originals.
 */
export function repeatWeeks(file: string, trains: number): void {
  const db = new Database(file);
  const count = (table: string): number => db.column<number>(`SELECT max(id) FROM ${table}`)[0];
  const counts = new Map(
    ['trains', 'revisions', 'places', 'visits', 'moves', 'ticks'].map((table) => [table, count(table)]),
  );
  const earlier = (time: string): string =>
    `strftime('%Y-%m-%dT%H:%M', ${time}, (-copy * ${TRAINS_WORKED * MINUTES_APART}) || ' minutes')`;
  const finished: Record<string, string> = {
    'trains.arrival': earlier('arrival'),
    'revisions.released_at': 'made_at',
    'revisions.done': 'tasks',
    'revisions.done_at': earlier('coalesce(done_at, made_at)'),
    'places.cars': `'[]'`,
    'visits.place_id': 'NULL',
    'ticks.recorded_at': earlier('recorded_at'),
    'revisions.made_at': earlier('made_at'),
    'moves.at': earlier('at'),
  };
  function valueOf(table: string, column: string): string {
    const shift = counts.get(column === 'id' ? table : REFERS_TO[column]);
    return finished[`${table}.${column}`] ?? (shift ? `${column} + copy * ${shift}` : column);
  }
  db.sqlite.exec('PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -500000');
  db.write(() => {
    for (const table of REPEATED) {
      const columns = db.column<string>('SELECT name FROM pragma_table_info(?)', table);
      db.run(
        `WITH RECURSIVE copies (copy) AS (
           SELECT 1 UNION ALL SELECT copy + 1 FROM copies WHERE copy < ${trains / TRAINS_WORKED - 1}
         )
         INSERT INTO ${table} (${columns.join()})
         SELECT ${columns.map((column) => valueOf(table, column)).join()} FROM copies CROSS JOIN ${table}
         ${table === 'places' ? 'WHERE train_id IS NOT NULL' : ''}`,
      );
    }
  });
  db.close();
}
