/** Years of a busy yard's work, as a database. */
import { type Car, uicCheckDigit } from '../shared/model/car.ts';
import type { Plan } from '../shared/model/plan.ts';
import { fromMinutes, toMinutes, wallClock } from '../shared/model/time.ts';
import { yardSchema } from '../shared/model/yard.ts';
import { plan } from '../shared/planner/plan.ts';
import { migrationsDir } from '../src-main/paths.ts';
import { Database } from '../src-main/store/database.ts';
import { addRevision } from '../src-main/store/revisions.ts';
import { migrate, readMigrations } from '../src-main/store/schema.ts';
import { visitsOfTrain } from '../src-main/store/standing/visits.ts';
import { addTrain } from '../src-main/store/trains.ts';
import { addYard } from '../src-main/store/yards.ts';
import { Random } from './random.ts';
import { runs } from './shapes.ts';

export const TRAINS_A_YEAR = 20_000;
const UNFINISHED = 30;
const FLEET = 100_000;
const PATTERNS = 21;
const MINUTES_APART = (365 * 24 * 60) / TRAINS_A_YEAR;

const yard = yardSchema.parse({
  rails: Array.from({ length: 40 }, (_, index) => ({ name: `${index + 1}` })),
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

/** A year up to now, written by the store's own functions. Returns the number of a wagon in it. */
export function fillYear(file: string): { wagon: string } {
  const random = new Random(7);
  const fleet = Array.from({ length: FLEET }, () => wagonNumber(random));
  const patterns = Array.from({ length: PATTERNS }, (_, index) => pattern(random, index));
  const now = toMinutes(wallClock(new Date()));
  const db = new Database(file);
  migrate(db, readMigrations(migrationsDir));
  db.write(() => {
    const yardId = addYard(db, yard);
    for (let age = TRAINS_A_YEAR - 1; age >= 0; age--) {
      const base = patterns[age % PATTERNS];
      const first = age === 0 ? 0 : random.between(0, FLEET - base.cars.length);
      const cars = base.cars.map(({ destination }, index) => {
        const weights = { lengthM: random.between(960, 2960) / 100, grossT: random.between(200, 900) / 10 };
        return { id: fleet[first + index], destination, ...weights, axles: 4, loaded: true } satisfies Car;
      });
      const name = `${random.between(40_000, 59_999)}`;
      const arrival = fromMinutes(now - Math.round(age * MINUTES_APART));
      const trainIds = [addTrain(db, yardId, { name, arrival, cars })];
      const visits = visitsOfTrain(db, trainIds[0]).map(({ id }) => id);
      const id = addRevision(db, {
        yardId,
        trainIds,
        plan: { ...base, name, cars },
        engineOf: trainIds[0],
        visits,
      });
      if (age < UNFINISHED) continue;
      db.run('UPDATE revisions SET released_at = :arrival, done = tasks, done_at = :arrival WHERE id = :id', {
        arrival,
        id,
      });
    }
  });
  db.close();
  return { wagon: fleet[0] };
}

/** Repeats the year's rows as the finished work of earlier years, which is far quicker than making them anew. */
export function addYears(file: string, years: number): void {
  const db = new Database(file);
  const shifted = (id: string): string => `${id} + year * ${TRAINS_A_YEAR}`;
  const earlier = (time: string): string => `strftime('%Y-%m-%dT%H:%M', ${time}, -year || ' years')`;
  function repeat(table: string, changed: Record<string, string>): void {
    const columns = db.column<string>('SELECT name FROM pragma_table_info(?)', table);
    db.run(
      `WITH RECURSIVE years (year) AS (SELECT 1 UNION ALL SELECT year + 1 FROM years WHERE year < ${years})
       INSERT INTO ${table} (${columns.join()})
       SELECT ${columns.map((name) => changed[name] ?? name).join()} FROM years CROSS JOIN ${table}`,
    );
  }
  db.sqlite.pragma('foreign_keys = OFF');
  db.write(() => {
    const ids = { id: shifted('id'), train_id: shifted('train_id'), revision_id: shifted('revision_id') };
    const done = { released_at: 'made_at', done: 'tasks', done_at: earlier('coalesce(done_at, made_at)') };
    repeat('trains', { ...ids, arrival: earlier('arrival') });
    repeat('revisions', { ...ids, ...done });
    repeat('revision_trains', ids);
    repeat('car_numbers', ids);
  });
  db.close();
}
