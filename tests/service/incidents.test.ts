import { describe, expect, test } from 'vitest';
import { standingAfter } from '../../shared/model/task.ts';
import { deskWith, openDesk } from './support/desk.ts';

const TRAIN = 'EACAFBCBDCE';

test('after a cut on the wrong rail, a new draft starts from where the cars stand', async () => {
  const { call, start, resume, plan, states } = await deskWith(6, TRAIN);
  const old = await start(1, 3);
  const incident = { kind: 'wrong-rail', task: 2, rail: '6' };
  const [rest] = (await resume(old.id, 3, incident)).revisions;
  expect(rest).toMatchObject({ number: 2, done: 0, incident, outOfDate: false });
  expect(rest.releasedAt).toBeUndefined();
  expect(rest.plan.start.rails).toContainEqual({ rail: '6', cars: old.plan.steps[2].cars });
  expect(await call('plans.get', { id: old.id })).toMatchObject({ superseded: true, plan: old.plan });
  await expect(plan([1])).rejects.toThrow('is being sorted');
  await call('plans.release', { id: rest.id });
  await call('plans.tick', { id: rest.id, from: 0, to: rest.tasks });
  expect(await states()).toEqual(['done']);
});

test('a closed rail is closed in the yard, and gets no more cuts', async () => {
  const { call, start, resume } = await deskWith(6, TRAIN);
  const old = await start(1, 2);
  const [rail] = old.rails;
  const [rest] = (await resume(old.id, 2, { kind: 'rail-closed', rail })).revisions;
  expect((await call('yards.list'))[0].yard.rails).toContainEqual({ name: rail, closed: true });
  expect(rest.plan.steps.filter((step) => step.do === 'cut' && step.rail === rail)).toEqual([]);
});

test('a train that has not been touched is simply planned anew', async () => {
  const { start, resume, states } = await deskWith(6, TRAIN);
  const old = await start(1);
  const [rest] = (await resume(old.id, 0, { kind: 'rail-closed', rail: old.rails[0] })).revisions;
  expect(rest.plan.start).toBeUndefined();
  expect(await states()).toEqual(['planned']);
});

test('the rest is planned with what the wagon list now says', async () => {
  const { start, resume, editTrain } = await deskWith(6, TRAIN);
  const old = await start(1, 2);
  await editTrain(1, ({ cars }) => {
    Object.assign(cars[9], { destination: 'A', lengthM: 12 });
    cars[10] = { id: 'stranger', destination: 'E' };
  });
  const [{ plan, outOfDate }] = (await resume(old.id, 2)).revisions;
  expect(outOfDate).toBe(false);
  expect(plan.cars.slice(9)).toMatchObject([
    { id: 'T1W10', destination: 'A', lengthM: 12 },
    { id: 'stranger' },
  ]);
  expect(standingAfter(plan, 0)).toEqual(standingAfter(old.plan, 2));
});

test('what cannot have happened is refused, and leaves no trace', async () => {
  const { call, start, resume } = await deskWith(6, TRAIN);
  const old = await start(1, 2);
  await expect(resume(old.id, 1)).rejects.toThrow('has 2 steps ticked');
  await expect(resume(old.id, 3, { kind: 'rail-closed', rail: '99' })).rejects.toThrow(/^input: .*99/);
  await expect(resume(old.id, 3, { kind: 'defective', car: 12 })).rejects.toThrow(/^input/);
  await expect(resume(old.id, old.tasks)).rejects.toThrow(/^input/);
  expect(await call('plans.get', { id: old.id })).toEqual(old);
});

describe('when no plan for the rest fits', () => {
  async function stranded() {
    const desk = await deskWith(2, TRAIN);
    const { id, plan } = await desk.start(1, 3);
    const incident = { kind: 'wrong-rail', task: 2, rail: plan.steps[2].rail === '1' ? '2' : '1' };
    await desk.editYard(({ rails }) => rails.forEach((rail) => (rail.closed = true)));
    expect((await desk.resume(id, 3, incident)).unplanned).toHaveLength(1);
    await desk.editYard(({ rails }) => rails.forEach((rail) => delete rail.closed));
    return { desk, id, incident, strayed: plan.steps[2].cars[0] };
  }

  test('the incident outlasts a restart, stops the old plan, and counts in the next try', async () => {
    const { desk, id, incident, strayed } = await stranded();
    await desk.service.close();
    const { call, resume, editYard } = openDesk(desk.dataDir);
    expect(await call('plans.get', { id })).toMatchObject({ outOfDate: true, stoppedBy: [incident] });
    await expect(call('plans.tick', { id, from: 3, to: 4 })).rejects.toThrow('Plan the rest first');
    await editYard(({ rails }) => rails.push({ name: '3' }, { name: '4' }));
    const [rest] = (await resume(id, 3)).revisions;
    expect(rest.incident).toEqual(incident);
    expect(rest.plan.start.rails.find(({ rail }) => rail === incident.rail).cars).toContain(strayed);
  });

  test('a second incident adds to the first, and a repeated one counts once', async () => {
    const { desk, id, incident, strayed } = await stranded();
    await desk.editYard(({ rails }) => rails.forEach((rail) => (rail.closed = true)));
    await desk.resume(id, 3, incident);
    await desk.editYard((yard) => (yard.rails = ['1', '2', '3', '4', '5'].map((name) => ({ name }))));
    const [{ plan }] = (await desk.resume(id, 3, { kind: 'defective', car: 10 })).revisions;
    expect((await desk.call('plans.get', { id })).stoppedBy).toHaveLength(2);
    expect(plan.outbound).not.toContain(10);
    expect(plan.start.rails.find(({ rail }) => rail === incident.rail).cars).toContain(strayed);
  });

  test('a mistaken report can be taken back', async () => {
    const { desk, id } = await stranded();
    expect(await desk.call('plans.withdrawIncident', { id })).toMatchObject({
      id,
      outOfDate: false,
      done: 3,
    });
    await desk.call('plans.tick', { id, from: 3, to: 4 });
  });
});

describe('taking back a report that has a plan for the rest', () => {
  test('puts the earlier plan in force again, and opens the rail', async () => {
    const { call, start, resume } = await deskWith(6, TRAIN);
    const old = await start(1, 2);
    const [rest] = (await resume(old.id, 2, { kind: 'rail-closed', rail: old.rails[0] })).revisions;
    expect(await call('plans.withdrawIncident', { id: rest.id })).toEqual(old);
    expect((await call('trains.get', { id: 1 })).revisions).toMatchObject([
      { number: 1, superseded: false },
      { number: 2, superseded: true },
    ]);
  });

  test('leaves a rail closed that was closed before', async () => {
    const { call, start, resume, editYard } = await deskWith(6, TRAIN);
    const old = await start(1, 2);
    const { yard } = await editYard(({ rails }) => (rails[0].closed = true));
    const [rest] = (await resume(old.id, 2, { kind: 'rail-closed', rail: '1' })).revisions;
    await call('plans.withdrawIncident', { id: rest.id });
    expect((await call('yards.list'))[0].yard).toEqual(yard);
  });

  test('is too late once that plan is released', async () => {
    const { call, start, resume } = await deskWith(6, TRAIN);
    const old = await start(1, 2);
    const [{ id }] = (await resume(old.id, 2, { kind: 'defective', car: 10 })).revisions;
    await call('plans.release', { id });
    await expect(call('plans.withdrawIncident', { id })).rejects.toThrow('no incident to take back');
  });
});
