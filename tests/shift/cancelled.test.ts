import { expect, test } from 'vitest';
import { instructionIn } from '../../shared/orders/moves.ts';
import { contextOfShift, nameOfWork } from '../../shared/orders/shift.ts';
import { openStepsOf } from '../../shared/shift/work.ts';
import { at, idsOf, smallDay } from './support.ts';

/** North stands made up with six wagons, and Later goes the same way. */
async function northMadeUp(yard?) {
  const desk = await smallDay(yard);
  const { entries } = await desk.call('timetable.get');
  const later = { name: 'Later', departure: at('15:00'), destinations: ['A', 'B'] };
  await desk.call('timetable.save', { version: 1, entries: [...entries, later] });
  await desk.plan();
  await desk.release();
  await desk.work();
  return desk;
}

const row = (shift, name) => shift.departures.find((train) => train.name === name);
const settingOut = (shift) => openStepsOf(shift.plan.work).filter((step) => step.do === 'set-out');

test('a cancelled train is set back, and its wagons go with the next', async () => {
  const { get, report, plan, release, work, call } = await northMadeUp();
  const before = await get();
  const wagons = idsOf(before, row(before, 'North').cars).sort();
  const { shift } = await report({ kind: 'departure-cancelled', name: 'North' });
  expect(shift.plan.stopped ?? shift.plan.outOfDate).toBeUndefined();
  expect(settingOut(shift).map(({ cars }) => idsOf(shift, cars).sort())).toEqual([wagons]);
  expect(row(shift, 'North').risks[0].en).toContain('sets them back');
  expect(row(shift, 'North').missing.map(({ next }) => next)).toEqual(wagons.map(() => 'Later'));

  await release();
  expect(settingOut((await plan()).shift)).toMatchObject(settingOut(shift));
  const done = await work();
  expect(row(done, 'North')).toMatchObject({ state: 'cancelled', cars: [], risks: [] });
  expect(idsOf(done, row(done, 'Later').cars).sort()).toEqual(wagons);
  await call('shift.leave', { departure: 'Later' });
});

test('it keeps its departure rail until then, and the order does not ask to couple it again', async () => {
  const sorting = [...'123456'].map((name) => ({ name, lengthM: 300 }));
  const forTrains = ['D1', 'D2'].map((name) => ({ name, purpose: 'departure' }));
  const { get, report } = await northMadeUp({ rails: [...sorting, ...forTrains] });
  const { rail } = row(await get(), 'North');
  const { shift } = await report({ kind: 'departure-cancelled', name: 'North' });
  expect(row(shift, 'North').rail).toBe(rail);
  expect(row(shift, 'Later').risks).toEqual([]);
  const work = shift.plan.work.find(({ steps }) => steps[0].do === 'set-out');
  expect(nameOfWork(work).en).toBe(`Break up train North on rail ${rail}`);
  expect(instructionIn(work, 0, contextOfShift(shift)).text.en).toMatch(/at its hump end$/);
});

test('it takes several rails if none is long enough', async () => {
  const rails = [...'123456'].map((name) => ({ name, lengthM: 85 }));
  const { report } = await northMadeUp({ rails });
  const { shift } = await report({ kind: 'departure-cancelled', name: 'North' });
  expect(settingOut(shift).map(({ cars }) => cars.length)).toEqual([4, 2]);
  expect(row(shift, 'Later').cars).toHaveLength(6);
});

test('a train that runs after all is left as it stands', async () => {
  const { report, release } = await northMadeUp();
  await report({ kind: 'departure-cancelled', name: 'North' });
  await release();
  const { shift } = await report({ kind: 'departure-late', name: 'North', departure: at('12:00') });
  expect(settingOut(shift)).toEqual([]);
  expect(row(shift, 'North')).toMatchObject({ state: 'made-up', missing: [] });
  expect(row(shift, 'Later').cars).toEqual([]);
});
