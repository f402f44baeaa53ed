import { expect, test } from 'vitest';
import { trainOf, yardOf } from './support/client.ts';
import { deskWith, openDesk } from './support/desk.ts';

test('a chain of changes to one train goes back and forth', async () => {
  const { call, editTrain } = await deskWith(2);
  const name = async () => (await call('board.get', { yardId: 1 }))[0]?.name;
  const stack = [
    await call('trains.add', { yardId: 1, trains: [trainOf('first', 'AB')] }),
    await editTrain(1, (train) => (train.name = 'second')),
    await editTrain(1, (train) => (train.name = 'third')),
    await call('trains.delete', { id: 1, version: 3 }),
  ];
  const undone = [];
  for (const expected of ['third', 'second', 'first', undefined]) {
    undone.push(await call('history.undo', { undo: stack.pop().undo }));
    expect(await name()).toBe(expected);
  }
  for (const expected of ['first', 'second', 'third', undefined]) {
    await call('history.undo', undone.pop());
    expect(await name()).toBe(expected);
  }
});

test('undo refuses, and changes nothing, once one of its records has changed', async () => {
  const { call, editTrain, states } = await deskWith(2);
  const { undo } = await call('trains.add', { yardId: 1, trains: [trainOf('A', 'A'), trainOf('B', 'B')] });
  await editTrain(2, ({ cars }) => cars.push({ id: 'added' }));
  await expect(call('history.undo', { undo })).rejects.toThrow('conflict: This cannot be undone');
  await expect(call('history.undo', { undo: 'unknown' })).rejects.toThrow('can no longer be undone');
  expect(await states()).toHaveLength(2);
});

test('undoing an addition does not take later work with it', async () => {
  const { call, start } = openDesk();
  const yard = await call('yards.add', { yard: yardOf(2) });
  const train = await call('trains.add', { yardId: 1, trains: [trainOf('A', 'ABA')] });
  await start(1);
  for (const { undo } of [yard, train]) {
    await expect(call('history.undo', { undo })).rejects.toThrow('changed or put to use');
  }
});

test.each(['trains', 'yards'])('undoing %s.delete brings back plans and ticks', async (records) => {
  const { call, start } = await deskWith(2, 'ABA');
  const revision = await start(1, 2);
  const deletion = await call(`${records}.delete`, { id: 1, version: 1 });
  await expect(call('trains.get', { id: 1 })).rejects.toThrow('no longer exists');
  await expect(call('plans.get', { id: revision.id })).rejects.toThrow('no longer exists');
  await call('history.undo', deletion);
  expect(await call('plans.get', { id: revision.id })).toEqual(revision);
  expect((await call('trains.get', { id: 1 })).state).toBe('sorting');
});

test('a deleted train gives up its rails, and does not come back released on top of another', async () => {
  const { call, start, states } = await deskWith(2, 'ABA', 'CDC');
  await start(1);
  const deletion = await call('trains.delete', { id: 1, version: 1 });
  await start(2);
  await call('history.undo', deletion);
  expect(await states()).toEqual(['expected', 'released']);
  expect((await call('trains.get', { id: 1 })).revisions).toMatchObject([{ superseded: true }]);
});
