/** Run this file before a release that adds a migration: it keeps a filled database of the new schema in samples/. */
import { constants, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrationsDir } from '../../src-main/paths.ts';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { readMigrations } from '../../src-main/store/schema.ts';
import { clientOf, trainOf, yardOf } from '../service/support/client.ts';
import { at, carsOf, shiftDesk, TIMES } from '../shift/support.ts';

export const samplePath = (version, ending) =>
  join(import.meta.dirname, 'samples', `schema-${version}.${ending}`);

const DAY = '2026-03-09';

/** Something of every kind: each state, a joint job, incidents, old revisions and deleted records. */
async function fill({ call, plan, start, resume, editTrain, editYard }) {
  await call('yards.add', { yard: yardOf(14) });
  await call('yards.add', { yard: { name: 'Deleted', rails: [] } });
  await call('yards.delete', { id: 2, version: 1 });
  await call('settings.save', { language: 'de', timeLimitS: 2, yardId: 1 });
  await call('columns.remember', { columns: { Vagón: 'id', Cíl: 'destination' } });
  const trains = Array.from({ length: 8 }, (_, n) =>
    trainOf(`T${n + 1}`, 'ABAC', { arrival: `${DAY}T0${n}:00` }),
  );
  trains[0].cars[0] = { id: '318053770018', destination: 'Zürich', lengthM: 15.74, restrictions: ['care'] };
  await call('trains.add', { yardId: 1, trains });
  const done = await start(1);
  await call('plans.tick', { id: done.id, from: 0, to: done.tasks });
  await resume((await start(2, 2)).id, 2, { kind: 'wrong-rail', task: 1, rail: '14' });
  await editYard(({ rails }) => (rails[12].closed = true));
  await start(3, 1);
  await start(4);
  await plan([5, 6]);
  await editTrain(6, ({ cars }) => cars.pop());
  await call('trains.delete', { id: 8, version: 1 });
}

/** Yard 3 is worked as a whole: a timetable, a correction, ticks, a report, and a draft beside the released plan. */
async function fillShift(service) {
  const desk = clientOf(service, 3);
  const shift = shiftDesk({ call: (name, input) => desk.call(name, { ...input, yardId: 3 }) });
  await desk.call('yards.add', { yard: { ...yardOf(6), name: 'Whole', times: TIMES } });
  const trains = [{ name: 'P', arrival: at('06:00'), cars: carsOf('P', 'BACCAB') }];
  await shift.call('trains.add', { trains });
  const entries = [{ name: 'North', departure: at('09:00'), destinations: ['A', 'B', 'C'] }];
  await shift.call('timetable.save', { version: 0, entries });
  await desk.correct({ 6: [{ id: 'Found', destination: 'Far', held: true }] });
  await shift.plan();
  await shift.release();
  await shift.work(3);
  await shift.report({ kind: 'departure-late', name: 'North', departure: at('09:30') });
  await shift.report({ kind: 'defective', car: await shift.numberOf('P6') });
}

/** Calls that between them read all of it. */
async function questions({ call }) {
  const board = { yardId: 1, day: DAY };
  const trains = await Promise.all(
    (await call('board.get', board)).map(({ id }) => call('trains.get', { id })),
  );
  const revisionIds = new Set(trains.flatMap(({ revisions }) => revisions.map(({ id }) => id)));
  return [
    ['settings.get'],
    ['yards.list'],
    ['board.get', board],
    ['cars.find', { ending: '001-8' }],
    ['cars.moves', { car: 1 }],
    ['standing.get', { yardId: 1 }],
    ['standing.get', { yardId: 3 }],
    ['timetable.get', { yardId: 3 }],
    ['shift.get', { yardId: 3 }],
    [
      'trains.read',
      { file: { name: 'a.csv', base64: Buffer.from('Vagón,Cíl\nW1,Brno').toString('base64') } },
    ],
    ...trains.map(({ id }) => ['trains.get', { id }]),
    ...[...revisionIds].map((id) => ['plans.get', { id }]),
  ];
}

/** The rest of these answers depends on the reader or on the clock, not on what is stored. */
const STORED_PART = {
  'trains.read': ({ trains }) => ({ trains: trains.map(({ cars }) => ({ cars })) }),
  'shift.get': ({ lastReport, plan: { revision, work, figures } }) => ({
    lastReport,
    plan: { revision, work, figures },
  }),
};

if (import.meta.main) {
  const version = readMigrations(migrationsDir).length;
  const dataDir = mkdtempSync(join(tmpdir(), 'shuntplan-'));
  const service = openService({ dataDir, startWorker: forkWorker });
  const client = clientOf(service);
  await fill(client);
  await fillShift(service);
  const lines = [];
  for (const [name, input] of await questions(client)) {
    const value = await client.call(name, input);
    const answer = STORED_PART[name]?.(value) ?? value;
    lines.push(JSON.stringify({ name, input, answer }));
  }
  await service.close();
  copyFileSync(join(dataDir, 'shuntplan.db'), samplePath(version, 'db'), constants.COPYFILE_EXCL);
  writeFileSync(samplePath(version, 'jsonl'), `${lines.join('\n')}\n`);
  rmSync(dataDir, { recursive: true });
}
