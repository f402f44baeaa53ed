/**
 * How samples/schema-3-mid-shift.db was filled by the release of schema 3, and what that release answered when the
 * work went on. To record it again, run this file in a checkout of that release.
 */
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock } from 'node:test';
import { openStepsOf } from '../../shared/shift/work.ts';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { clientOf, trainOf, yardOf } from '../service/support/client.ts';
import { at, carsOf, shiftDesk, TIMES } from '../shift/support.ts';
import { samplePath } from './sample.ts';

export const MID_SHIFT = { sample: '3-mid-shift', now: new Date('2026-03-09T08:00') };

const shiftIn = (service, yardId) =>
  shiftDesk({ call: (name, input) => clientOf(service).call(name, { ...input, yardId }) });

/** Yard 1 has single trains: finished, half sorted, and with each kind of incident, with and without a plan for the rest. */
async function fillTrains({ call, plan, start, resume, finish, editTrain }) {
  await call('yards.add', { yard: { ...yardOf(20), cutLimit: { cars: 1 } } });
  const trains = Array.from({ length: 8 }, (_, n) =>
    trainOf(`T${n + 1}`, 'ABAB', { order: { front: ['A', 'B'] } }),
  );
  await call('trains.add', { yardId: 1, trains });
  await finish((await start(1)).id);
  await start(2, 3);
  await resume((await start(3, 1)).id, 1, { kind: 'wrong-rail', task: 1, rail: '20' });
  await resume((await start(4, 2)).id, 3, { kind: 'defective', car: 4 });
  const closed = await start(5, 1);
  await resume(closed.id, 1, { kind: 'rail-closed', rail: closed.rails[1] });
  const stranded = await start(6, 2);
  await editTrain(6, ({ cars }) => delete cars[3].destination);
  await resume(stranded.id, 3, { kind: 'wrong-rail', task: 0, rail: '19' });
  await editTrain(6, ({ cars }) => (cars[3].destination = 'B'));
  await plan([7, 8]);
}

/** Yard 2 has a hump and yard 3 has none. Each has ticks, reports that can be taken back, and a draft. */
async function fillShifts(service) {
  const [hump, flat] = [shiftIn(service, 2), shiftIn(service, 3)];
  await clientOf(service).call('yards.add', { yard: { ...yardOf(6), name: 'Hump', times: TIMES } });
  await clientOf(service).call('yards.add', { yard: { ...yardOf(4), name: 'Flat', kind: 'flat' } });
  const entries = [{ name: 'North', departure: at('09:00'), destinations: ['A', 'B', 'C'] }];
  await hump.call('trains.add', {
    trains: [{ name: 'P', arrival: at('06:00'), cars: carsOf('P', 'BACCAB') }],
  });
  await flat.correct([{ rail: '1', cars: carsOf('F', 'CABA') }]);
  for (const [shift, id] of [
    [hump, 'P6'],
    [flat, 'F1'],
  ]) {
    await shift.call('timetable.save', { version: 0, entries });
    await shift.plan({ departures: ['North'] });
    await shift.release();
    const { plan } = await shift.work(1);
    const cut = openStepsOf(plan.work).find((step) => step.do === 'cut');
    await shift.report({ kind: 'wrong-rail', step: cut.number, rail: cut.rail === '4' ? '3' : '4' });
    await shift.report({ kind: 'defective', car: await shift.numberOf(id) });
  }
}

/** Only calls that search for no plan, since a later planner may find another. */
async function goOn(call) {
  const board = await call('board.get', { yardId: 1 });
  for (const { id } of board) {
    for (const revision of (await call('trains.get', { id })).revisions)
      await call('plans.get', { id: revision.id });
  }
  for (const { revision } of board.slice(0, -1)) {
    const { id, done, tasks } = (await call('plans.withdrawIncident', { id: revision.id })) ?? revision;
    await call('plans.release', { id });
    await call('plans.tick', { id, from: done, to: 0 });
    await call('plans.tick', { id, from: 0, to: tasks - 1 });
    await call('standing.get', { yardId: 1 });
    await call('plans.tick', { id, from: tasks - 1, to: tasks });
    await call('plans.get', { id });
  }
  await call('board.get', { yardId: 1 });
  for (const yardId of [2, 3]) {
    await call('shift.get', { yardId });
    await call('shift.withdraw', { yardId });
    const { plan } = await call('shift.withdraw', { yardId });
    await call('shift.withdraw', { yardId });
    for (const { steps } of plan.work)
      await call('shift.tick', { yardId, revision: plan.revision, step: steps.at(-1).number, done: true });
    await call('shift.leave', { yardId, departure: 'North' });
    await call('shift.get', { yardId });
  }
}

/** The board of departures depends on the clock, and its wording may improve. */
const storedPart = (value) => (value?.departures ? { ...value, departures: undefined } : value);

if (import.meta.main) {
  mock.timers.enable({ apis: ['Date'], now: MID_SHIFT.now });
  const dataDir = mkdtempSync(join(tmpdir(), 'shuntplan-'));
  const service = openService({ dataDir, startWorker: forkWorker });
  await fillTrains(clientOf(service));
  await fillShifts(service);
  copyFileSync(join(dataDir, 'shuntplan.db'), samplePath(MID_SHIFT.sample, 'db'));
  const lines = [];
  await goOn(async (name, input) => {
    const { ok, kind, value } = await service.call(name, input);
    lines.push(JSON.stringify({ name, input, answer: { ok, kind, value: storedPart(value) } }));
    return value;
  });
  await service.close();
  writeFileSync(samplePath(MID_SHIFT.sample, 'jsonl'), `${lines.join('\n')}\n`);
  rmSync(dataDir, { recursive: true });
}
