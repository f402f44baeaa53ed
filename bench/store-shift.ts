/** Years of kept plans for a whole yard, with their ticks and reports. */
import type { ShiftPlanning } from '../shared/calls/shift.ts';
import type { YardRecord } from '../shared/model/records.ts';
import type { Shift } from '../shared/model/shift.ts';
import { isDone, openStepsOf } from '../shared/shift/work.ts';
import { openService, type Service } from '../src-main/service/service.ts';
import { forkWorker } from '../src-main/solving/fork.ts';
import { Database } from '../src-main/store/database.ts';
import { inventedDay, LARGE } from './day-yards.ts';

export const SHIFT_YARD_ID = 2;
const RAILS = 40;
const REPORTS_A_DAY = 24;
/** The last pieces of work stay open, so that there is a step to tick. */
const LEFT_OPEN = 3;

export async function answer<Value>(service: Service, name: string, input?: unknown): Promise<Value> {
  const result = await service.call(name, input);
  if (!result.ok) throw new Error(`${name}: ${result.text.en}`);
  return result.value as Value;
}

/** Works a large yard's day through the service. Every report marks a wagon, and gives a new revision. */
export async function workDay(dataDir: string): Promise<void> {
  const service = openService({ dataDir, startWorker: forkWorker });
  const { yard, arrivals: trains, departures: entries } = inventedDay(LARGE, RAILS, 1, 1);
  await answer(service, 'settings.save', { timeLimitS: 1 });
  const { id: yardId } = await answer<YardRecord>(service, 'yards.add', { yard });
  const call = <Value>(name: string, input?: object): Promise<Value> =>
    answer(service, name, { yardId, ...input });
  await call('trains.add', { trains });
  await call('timetable.save', { version: 0, entries });
  let { shift } = await call<ShiftPlanning>('shift.plan', { run: 'bench' });
  for (let left = REPORTS_A_DAY; left >= 0; left--) {
    const revision = shift.plan?.revision;
    const { plan } = await call<Shift>('shift.release', { revision });
    const open = plan?.work.filter((work) => !isDone(work)) ?? [];
    const count = Math.floor((open.length - LEFT_OPEN) / (left + 1));
    for (const { steps } of open.slice(0, count))
      await call('shift.tick', { revision, step: steps.at(-1)?.number, done: true });
    if (left === 0) break;
    const car = openStepsOf(open.slice(count)).findLast((step) => step.do !== 'hump')?.cars[0];
    ({ shift } = await call<ShiftPlanning>('shift.report', { run: 'bench', report: { kind: 'hold', car } }));
  }
  await service.close();
}

/** Repeats that day's revisions, ticks and reports as those of earlier days. */
export function repeatDay(file: string, days: number): void {
  const db = new Database(file);
  const ofYard = `SELECT id FROM revisions WHERE yard_id = ${SHIFT_YARD_ID}`;
  const count = db.column<number>(ofYard).length;
  const earlier = (time: string): string => `strftime('%Y-%m-%dT%H:%M', ${time}, -copy || ' days')`;
  const copied: Record<string, string> = {
    ...Object.fromEntries(
      ['first_id', 'resumes_id', 'base_id', 'revision_id'].map((id) => [id, `${id} + copy * ${count}`]),
    ),
    ...Object.fromEntries(['made_at', 'released_at', 'recorded_at'].map((time) => [time, earlier(time)])),
    number: `number - copy * ${count}`,
    superseded: '1',
    counts: '0',
    open: '0',
  };
  db.sqlite.exec('PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -500000');
  db.write(() => {
    for (const [table, key] of [
      ['ticks', 'revision_id'],
      ['reports', 'revision_id'],
      ['revisions', 'id'],
    ]) {
      const columns = db.column<string>('SELECT name FROM pragma_table_info(?)', table);
      const id = key === 'id' ? `id + copy * ${count}` : 'NULL';
      db.sqlite.exec(
        `CREATE TEMP TABLE day AS SELECT * FROM ${table} WHERE ${key} IN (${ofYard});
         WITH RECURSIVE copies (copy) AS (SELECT 1 UNION ALL SELECT copy + 1 FROM copies WHERE copy < ${days - 1})
         INSERT INTO ${table} (${columns.join()})
         SELECT ${columns.map((column) => (column === 'id' ? id : (copied[column] ?? column))).join()}
         FROM copies CROSS JOIN day;
         DROP TABLE day`,
      );
    }
  });
  db.close();
}
