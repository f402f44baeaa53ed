import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { trainOf } from './support/client.ts';
import { deskWith, openDesk } from './support/desk.ts';

const sharedRails = (a, b) => a.rails.filter((rail) => b.rails.includes(rail));

describe('the life of a plan', () => {
  test('from expected to done, through a restart', async () => {
    const first = await deskWith(4, 'EACAFBCBDCE');
    expect(await first.states()).toEqual(['expected']);
    const [revision] = (await first.plan([1])).revisions;
    const { id, tasks } = revision;
    expect(revision).toMatchObject({ number: 1, railsUsed: 2, optimal: true, outOfDate: false, done: 0 });
    expect(first.events).toContainEqual(
      expect.objectContaining({ type: 'progress', planned: 1, railsUsed: 2 }),
    );
    expect(await first.states()).toEqual(['planned']);
    await expect(first.call('plans.tick', { id, from: 0, to: 1 })).rejects.toThrow('Release the plan');
    await first.call('plans.release', { id });
    expect(await first.states()).toEqual(['released']);
    await first.call('plans.tick', { id, from: 0, to: 3 });
    await first.service.close();

    const { call, states, plan } = openDesk(first.dataDir);
    expect(await call('plans.get', { id })).toMatchObject({ plan: revision.plan, done: 3 });
    expect(await states()).toEqual(['sorting']);
    await expect(plan([1])).rejects.toThrow('plan the rest');
    await expect(call('plans.tick', { id, from: 2, to: 3 })).rejects.toThrow('conflict: The ticks of T1');
    await expect(call('plans.tick', { id, from: 3, to: tasks + 1 })).rejects.toThrow(`only ${tasks} steps`);
    await call('plans.tick', { id, from: 3, to: tasks });
    expect(await states()).toEqual(['done']);
    await expect(plan([1])).rejects.toThrow('has been sorted');
  });

  test('a done train frees its rails, stays up to date, and leaves the board after a while', async () => {
    const { call, start, plan, states, editYard } = await deskWith(2, 'ABA', 'CDC');
    const { id, tasks } = await start(1);
    expect((await plan([2])).unplanned).toHaveLength(1);
    await call('plans.tick', { id, from: 0, to: tasks });
    await editYard((yard) => (yard.holdMinutes = 30));
    expect((await call('plans.get', { id })).outOfDate).toBe(false);
    await plan([2]);
    expect(await states()).toEqual(['done', 'planned']);
    vi.setSystemTime(Date.now() + 14 * 3_600_000);
    onTestFinished(() => vi.useRealTimers());
    expect(await states()).toEqual(['planned']);
  });

  test('a change to its train or yard puts it out of date, until the change is taken back', async () => {
    const { call, plan, editTrain, editYard } = await deskWith(3, 'ABA');
    const [{ id }] = (await plan([1])).revisions;
    const outOfDate = async () => (await call('board.get', { yardId: 1 }))[0].revision.outOfDate;
    const { undo } = await editTrain(1, ({ cars }) => (cars[0].destination = 'C'));
    expect(await outOfDate()).toBe(true);
    await expect(call('plans.release', { id })).rejects.toThrow('out of date');
    await call('history.undo', { undo });
    expect(await outOfDate()).toBe(false);
    await editYard(({ rails }) => (rails[0].closed = true));
    expect(await outOfDate()).toBe(true);
    await editYard(({ rails }) => (rails[0].closed = false));
    expect(await outOfDate()).toBe(false);
  });

  test('an old revision opens as it was, and takes no more work', async () => {
    const { call, start, plan, editTrain, editYard } = await deskWith(3, 'ABA');
    const old = await start(1);
    await editTrain(1, ({ cars }) => cars.pop());
    await editYard((yard) => (yard.rails = [{ name: 'North' }]));
    expect((await plan([1])).revisions).toMatchObject([{ number: 2, rails: ['North'] }]);
    expect(await call('plans.get', { id: old.id })).toEqual({ ...old, superseded: true, outOfDate: true });
    await expect(call('plans.tick', { id: old.id, from: 0, to: 1 })).rejects.toThrow('no longer in force');
    await expect(call('plans.release', { id: old.id })).rejects.toThrow('no longer in force');
  });

  test('replanning one train of a joint job supersedes it for all', async () => {
    const { call, plan, states } = await deskWith(4, 'ABA', 'BAB');
    const [joint] = (await plan([2, 1])).revisions;
    expect(joint.trainIds).toEqual([2, 1]);
    expect(await states()).toEqual(['planned', 'planned']);
    await plan([1]);
    expect(await states()).toEqual(['planned', 'expected']);
    expect((await call('trains.get', { id: 2 })).revisions).toMatchObject([{ superseded: true }]);
  });

  test('the board tells which plans break a rule', async () => {
    const { call, plan, editTrain } = await deskWith(6, 'AB', 'AB');
    await editTrain(2, ({ cars }) => cars.forEach((car) => (car.restrictions = ['front'])));
    await editTrain(2, ({ cars }) => cars.push({ id: 'X', destination: 'A' }, { id: 'Y', destination: 'B' }));
    await plan([1], [2]);
    const board = await call('board.get', { yardId: 1 });
    expect(board.map(({ revision }) => revision.breaksRules)).toEqual([undefined, true]);
  });

  test('comparing stores nothing, and a choice can be adopted', async () => {
    const { call, plan } = await deskWith(5, 'ABACABA');
    const [{ id }] = (await plan([1])).revisions;
    expect(await call('plans.compare', { run: 'compare', id })).toMatchObject([
      { rails: 2, outcome: { plan: { railsUsed: 2 } } },
      { rails: 4, outcome: { plan: { railsUsed: 4 } } },
    ]);
    const { revisions } = await call('plans.make', { run: 'adopt', jobs: [[1]], rails: 2 });
    expect(revisions).toMatchObject([{ number: 2, railsUsed: 2 }]);
  });
});

describe('sharing the yard', () => {
  test('a plan keeps its rails from others at the same time, and only then', async () => {
    const { call, plan } = await deskWith(2);
    const trains = ['06:00', '07:00', '08:00'].map((at) =>
      trainOf(at, 'ABA', { arrival: `2026-03-09T${at}` }),
    );
    await call('trains.add', { yardId: 1, trains });
    await plan([1]);
    expect((await plan([2])).unplanned).toMatchObject([{ trainIds: [2], name: '07:00' }]);
    expect((await plan([3])).revisions).toHaveLength(1);
  });

  test('the plan of a late train holds its rails at the new time', async () => {
    const { call, plan, start, editTrain } = await deskWith(2);
    const at = (time) => `2026-03-09T${time}`;
    const late = trainOf('late', 'ABA', { arrival: at('06:00'), coupledBy: at('07:00') });
    await call('trains.add', { yardId: 1, trains: [late, trainOf('next', 'CDC', { arrival: at('09:00') })] });
    const { id } = await start(1);
    await editTrain(1, (train) => (train.arrival = at('08:00')));
    expect(await call('plans.get', { id })).toMatchObject({
      hold: { from: at('08:00'), until: at('10:00') },
      plan: { hold: { from: at('06:00'), until: at('07:00') } },
    });
    expect((await plan([2])).revisions).toEqual([]);
  });

  test('a train with bad input does not stop the shift, and keeps its old rails', async () => {
    const { plan, editTrain } = await deskWith(4, 'ABA', 'CDC');
    const [old] = (await plan([1])).revisions;
    await editTrain(1, ({ cars }) => delete cars[1].destination);
    const { revisions, unplanned } = await plan([1], [2]);
    expect(unplanned[0].shortage.text.en).toContain('T1W2');
    expect(sharedRails(revisions[0], old)).toEqual([]);
  });

  test('a train that no longer fits keeps its old rails too', async () => {
    const { plan, editTrain, editYard } = await deskWith(4, 'ABA', 'CDC');
    await editYard(({ rails }) => rails.forEach((rail) => (rail.lengthM = 100)));
    const [old] = (await plan([1])).revisions;
    await editTrain(1, ({ cars }) => (cars[1].lengthM = 200));
    const { revisions, unplanned } = await plan([1], [2]);
    expect(unplanned).toMatchObject([{ trainIds: [1] }]);
    expect(sharedRails(revisions[0], old)).toEqual([]);
  });

  test('two searches at once do not end on the same rails', async () => {
    const { plan } = await deskWith(4, 'ABA', 'CDC');
    const [first, second] = await Promise.all([plan([1]), plan([2])]);
    expect(sharedRails(first.revisions[0], second.revisions[0])).toEqual([]);
  });

  test.each([
    ['train', (desk) => desk.editTrain(1, ({ cars }) => cars.pop())],
    ['yard', (desk) => desk.editYard(({ rails }) => (rails[0].closed = true))],
    ['ticks', (desk) => desk.call('plans.tick', { id: 1, from: 0, to: 1 })],
  ])('a plan is not stored if its %s changed during the search', async (_, change) => {
    const desk = await deskWith(4, 'ABA');
    await desk.start(1);
    const stop = desk.service.listen(({ type }) => {
      if (type !== 'progress') return;
      stop();
      change(desk);
    });
    const { revisions, unplanned } = await desk.plan([1]);
    expect(revisions).toEqual([]);
    expect(unplanned[0].shortage.text.en).toContain('changed during the search');
  });

  test('a plan that clashes with a released one cannot be released', async () => {
    const { call, plan, start } = await deskWith(2, 'ABA', 'CDC');
    const [{ id }] = (await plan([1])).revisions;
    const deletion = await call('trains.delete', { id: 1, version: 1 });
    await start(2);
    await call('history.undo', deletion);
    await expect(call('plans.release', { id })).rejects.toThrow(/rail \d is held .* for T2/);
  });

  test('a train is in one job, and all jobs are in one yard', async () => {
    const { call, plan } = await deskWith(4, 'ABA');
    await call('yards.add', { yard: { rails: [] } });
    await call('trains.add', { yardId: 2, trains: [trainOf('far', 'A')] });
    await expect(plan([1], [1])).rejects.toThrow('T1 is chosen twice');
    await expect(plan([1], [2])).rejects.toThrow('far belongs to another yard');
  });
});
