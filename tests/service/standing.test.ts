import { describe, expect, test } from 'vitest';
import { releasedDay } from '../shift/support.ts';
import { trainOf } from './support/client.ts';
import { orderlyDesk, openDesk } from './support/desk.ts';

const onRail = (name, position) => ({ kind: 'rail', name, position });

describe('a correction', () => {
  test('shows what it enters, moves, reorders and removes, and can be undone and redone', async () => {
    const { call, correct, standing } = await orderlyDesk(3, 'AB');
    await correct({ 1: ['a', 'b', 'c', 'd'], 2: ['e', 'f'] });
    const before = await standing();
    const { differences, undo } = await correct({ 1: ['d', 'b', 'c', 'new', 'e', 'T1W2'] });
    expect(differences).toEqual([
      { carId: 'd', from: onRail('1', 4), to: onRail('1', 1) },
      { carId: 'new', to: onRail('1', 4) },
      { carId: 'e', from: onRail('2', 1), to: onRail('1', 5) },
      { carId: 'T1W2', from: { kind: 'arrival', name: 'T1', trainId: 1, position: 2 }, to: onRail('1', 6) },
      { carId: 'a', from: onRail('1', 1) },
    ]);
    const after = { 'rail 1': ['d', 'b', 'c', 'new', 'e', 'T1W2'], 'rail 2': ['f'], 'arrival T1': ['T1W1'] };
    expect(await standing()).toEqual(after);
    const redo = await call('history.undo', { undo });
    expect(await standing()).toEqual(before);
    await call('history.undo', redo);
    expect(await standing()).toEqual(after);
  });

  test('keeps what it does not say of a wagon, and outlasts a correction of the list', async () => {
    const { call, correct, editTrain } = await orderlyDesk(2, 'AB');
    const facts = async () => Object.values((await call('standing.get', { yardId: 1 })).cars)[0];
    const { differences } = await correct({
      1: [{ id: 't1 w1', defective: true, held: false, lengthM: 12 }],
    });
    expect(differences).toMatchObject([{ carId: 'T1W1', facts: ['lengthM', 'defective'] }]);
    await editTrain(1, ({ cars }) => (cars[0].lengthM = 14));
    expect(await facts()).toEqual({ id: 'T1W1', destination: 'A', lengthM: 14, defective: true });
    const { undo } = await correct({ 1: [{ id: 'T1W1', defective: false }] });
    expect(await facts()).not.toHaveProperty('defective');
    await call('history.undo', { undo });
    expect(await facts()).toHaveProperty('defective', true);
  });

  test('is accepted although the rail overflows, and that is said', async () => {
    const { call, correct, editYard } = await orderlyDesk(2);
    await editYard(({ rails }) => (rails[0].lengthM = 50));
    await correct({ 1: ['a', 'b', 'c'] });
    expect((await call('standing.get', { yardId: 1 })).overfull).toEqual([{ rail: '1', byM: 10 }]);
    await editYard(({ rails }) => (rails[0].closed = true));
  });

  test('is refused for a wagon in two places, an unknown rail or an old standing', async () => {
    const { call, correct, standing } = await orderlyDesk(2);
    await expect(correct({ 1: ['318053770018'], 2: ['31 80 5377 001-8'] })).rejects.toThrow(
      '31 80 5377 001-8 is given twice: on rail 1 and on rail 2',
    );
    await expect(correct({ 1: ['a'], 9: [] })).rejects.toThrow('no rail 9');
    const { version } = await call('standing.get', { yardId: 1 });
    await correct({ 2: ['b'] });
    const rails = [{ rail: '2', cars: [] }];
    await expect(call('standing.correct', { yardId: 1, rails, version })).rejects.toThrow(/^conflict/);
    expect(await standing()).toEqual({ 'rail 2': ['b'] });
  });

  test('cannot be undone once its wagon has come back, or its rail is gone', async () => {
    const { call, correct, editYard } = await orderlyDesk(3);
    await correct({ 1: ['a'], 3: ['b'] });
    const [withoutA, withoutB] = [await correct({ 1: [] }), await correct({ 3: [] })];
    await correct({ 2: ['a'] });
    await editYard(({ rails }) => rails.pop());
    await expect(call('history.undo', { undo: withoutA.undo })).rejects.toThrow('a has come back');
    await expect(call('history.undo', { undo: withoutB.undo })).rejects.toThrow('deleted since');
  });

  test('stops only the plan that it touches, and only while it lasts', async () => {
    const { call, correct, start, plan, finish } = await orderlyDesk(5, 'ABA', 'CDC');
    const worked = await start(1, 1);
    const [draft] = (await plan([2])).revisions;
    const { undo } = await correct({ [draft.rails[0]]: ['stranger'] });
    await expect(call('plans.release', { id: draft.id })).rejects.toThrow('stranger stands on rail');
    const board = await call('board.get', { yardId: 1 });
    expect(board.map(({ revision }) => revision.outOfDate)).toEqual([false, true]);
    await finish(worked.id);
    await call('history.undo', { undo });
    await finish(draft.id);
  });
});

test('a wagon tells how it came to where it is, through a restart', async () => {
  const first = await orderlyDesk(2, 'AB');
  const { id, tasks, rails } = await first.start(1, 1);
  await first.call('plans.tick', { id, from: 1, to: 0 });
  await first.call('plans.tick', { id, from: 0, to: tasks });
  await first.service.close();
  const { call } = openDesk(first.dataDir);
  const [{ car, place }] = await call('cars.find', { ending: 'W1' });
  expect(place).toBeUndefined();
  const moves = await call('cars.moves', { car });
  expect(moves.map(({ cause, to }) => `${cause} ${to?.kind} ${to?.name}`)).toEqual([
    'list arrival T1',
    `step rail ${rails[0]}`,
    'taken-back arrival T1',
    `step rail ${rails[0]}`,
    'step departure T1',
    'departure undefined undefined',
  ]);
});

test('the rest can be planned when coupling has begun', async () => {
  const { start, resume, finish, standing } = await orderlyDesk(4, 'ABAB');
  const old = await start(1, 5);
  const [coupled] = (await standing())['departure T1'];
  const defective = old.plan.outbound.at(-1);
  const [rest] = (await resume(old.id, 5, { kind: 'defective', car: defective })).revisions;
  expect(rest.plan.cars[rest.plan.outbound[0] - 1].id).toBe(coupled);
  await finish(rest.id);
  expect(Object.values(await standing())).toEqual([[`T1W${defective}`]]);
});

test('steps that were done although the plan was stopped are recorded as facts', async () => {
  const { start, resume, correct, standing } = await orderlyDesk(5, 'ABAB');
  const { id, plan } = await start(1);
  const [{ rail }] = plan.steps;
  await correct({ [rail]: ['stranger'] });
  await resume(id, 1);
  expect((await standing())[`rail ${rail}`]).toEqual(['stranger', 'T1W1']);
});

test('a cut that is reported late stands ahead of those that followed it', async () => {
  const { call, start, resume, standing } = await orderlyDesk(5, 'ABAB');
  const { id, plan } = await start(1, 3);
  const [{ rail }] = plan.steps;
  const before = await standing();
  const [rest] = (await resume(id, 3, { kind: 'wrong-rail', task: 1, rail })).revisions;
  expect(await standing()).toEqual({ [`rail ${rail}`]: ['T1W1', 'T1W2', 'T1W3'], 'arrival T1': ['T1W4'] });
  await call('plans.withdrawIncident', { id: rest.id });
  expect(await standing()).toEqual(before);
  await call('plans.tick', { id, from: 3, to: 0 });
});

test('a wagon that is expected again cannot be cut while it is still in the yard', async () => {
  const { call, start, plan, finish } = await orderlyDesk(4, 'AB');
  await call('trains.add', { yardId: 1, trains: [{ ...trainOf('T1', 'AB'), name: 'again' }] });
  const first = await start(1, 1);
  const places = await call('cars.locate', { yardId: 1, ids: ['t1 w1', 'T1W2', 'other'] });
  expect(places).toMatchObject([{ kind: 'rail' }, { kind: 'arrival', name: 'T1' }, null]);
  const [{ id, stopped }] = (await plan([2])).revisions;
  expect(stopped.en).toContain('T1W1 is recorded a second time, on rail');
  await finish(first.id);
  await finish(id);
});

test('a wagon that is added to a train that has left is expected only if that is unticked', async () => {
  const { call, start, finish, editTrain, standing } = await orderlyDesk(2, 'AB');
  const { id, tasks } = await start(1);
  await finish(id);
  await editTrain(1, ({ cars }) => cars.unshift({ id: 'added', destination: 'A' }));
  expect(await standing()).toEqual({});
  await call('plans.tick', { id, from: tasks, to: tasks - 1 });
  expect(await standing()).toMatchObject({ 'arrival T1': ['added'] });
  await call('plans.tick', { id, from: tasks - 1, to: 0 });
  expect(await standing()).toEqual({ 'arrival T1': ['added', 'T1W1', 'T1W2'] });
});

test('a yard remembers its destinations in the order in which it met them', async () => {
  const { call, correct, editYard } = await orderlyDesk(2, 'BAb');
  await correct({ 1: [{ id: 'x', destination: 'C' }] });
  await call('trains.delete', { id: 1, version: 1 });
  await editYard((yard) => (yard.blocks = [{ station: 'c', block: 'North' }]));
  expect(await call('standing.destinations', { yardId: 1 })).toEqual(['B', 'A', 'North']);
});

test('a train in the released plan for the whole yard gets no plan of its own, and is done once it is cut', async () => {
  const { desk, work } = await releasedDay();
  expect(await desk.call('board.get', { yardId: 1 })).toMatchObject([{ inShift: true }, { inShift: true }]);
  expect((await desk.plan([1])).unplanned[0].shortage.text.en).toContain('plan for the whole yard');
  await work();
  const record = await desk.call('trains.get', { id: 1 });
  expect([record.state, record.inShift]).toEqual(['done', undefined]);
});
