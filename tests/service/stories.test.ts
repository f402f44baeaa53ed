/** What goes wrong in a yard that reserves its rails by the clock and forgets the wagons on them. */
import { describe, expect, test } from 'vitest';
import { railsOf } from '../../shared/model/plan.ts';
import { tasksOf } from '../../shared/model/task.ts';
import { trainOf } from './support/client.ts';
import { orderlyDesk } from './support/desk.ts';

const cutsOf = ({ plan }) => plan.steps.filter((step) => step.do === 'cut');
const railsCutTo = (revision) => cutsOf(revision).map(({ rail }) => rail);
const idsIn = ({ plan }, cars) => cars.map((car) => plan.cars[car - 1].id);
const wagonsCut = (revision) => cutsOf(revision).flatMap(({ cars }) => idsIn(revision, cars));

describe('a half-sorted train overruns its hold', () => {
  async function twoInTurn(rails) {
    const desk = await orderlyDesk(rails);
    const trains = [
      trainOf('early', 'ABAB', { arrival: '2026-03-09T06:00' }),
      trainOf('late', 'CDCD', { arrival: '2026-03-09T09:00' }),
    ];
    await desk.call('trains.add', { yardId: 1, trains });
    return desk;
  }

  test('the next plan gets neither the rail with its wagons nor the one that it still needs', async () => {
    const { start, plan } = await twoInTurn(4);
    const early = await start(1, 1);
    const [late] = (await plan([2])).revisions;
    expect(late.rails.filter((rail) => early.rails.includes(rail))).toEqual([]);
  });

  test('a plan that was released on its rails waits until it has left', async () => {
    const { call, start, finish, standing } = await twoInTurn(2);
    const [early, { id }] = [await start(1), await start(2)];
    await call('plans.tick', { id: early.id, from: 0, to: 2 });
    await expect(call('plans.tick', { id, from: 0, to: 1 })).rejects.toThrow(
      /early is being sorted.* rail \d/,
    );
    expect(await call('plans.get', { id })).toMatchObject({ waiting: true, outOfDate: false });
    await finish(early.id);
    await call('plans.tick', { id, from: 0, to: 1 });
    await expect(call('plans.tick', { id: early.id, from: early.tasks, to: 2 })).rejects.toThrow(
      'cannot be taken back',
    );
    await finish(id);
    expect(await standing()).toEqual({});
  });
});

test('a defective wagon stays on its rail when its train has left, and no cut rolls onto it', async () => {
  const { call, start, resume, finish, plan, standing, editYard } = await orderlyDesk(3, 'ABAB', 'CC');
  const [rest] = (await resume((await start(1, 1)).id, 1, { kind: 'defective', car: 3 })).revisions;
  await finish(rest.id);
  const [{ place }] = await call('cars.find', { ending: 'T1W3' });
  expect(await standing()).toEqual({ [`rail ${place.name}`]: ['T1W3'], 'arrival T2': ['T2W1', 'T2W2'] });
  expect(railsCutTo((await plan([2])).revisions[0])).not.toContain(place.name);

  await editYard((yard) => {
    yard.collectFrom = 'hump-end';
    for (const rail of yard.rails) rail.closed = rail.name !== place.name;
  });
  const [onlyThere] = (await plan([2])).revisions;
  expect(cutsOf(onlyThere)).toMatchObject([{ rail: place.name, handling: 'set-down' }]);
  await finish(onlyThere.id);
  expect(await standing()).toEqual({ [`rail ${place.name}`]: ['T1W3'] });
});

describe('a cut runs onto a rail of another train', () => {
  async function strayed() {
    const desk = await orderlyDesk(6, 'ABAB', 'CDCD');
    const [first, other] = [await desk.start(1, 1), await desk.start(2, 2)];
    const { rail } = cutsOf(other)[0];
    const [rest] = (await desk.resume(first.id, 1, { kind: 'wrong-rail', task: 1, rail })).revisions;
    return { ...desk, rest, other, rail };
  }

  test('that train is stopped, and goes on once the first has fetched its wagon', async () => {
    const { call, finish, standing, rest, other, rail } = await strayed();
    expect((await standing())[`rail ${rail}`]).toEqual(['T2W1', 'T1W2']);
    const { stopped, outOfDate } = await call('plans.get', { id: other.id });
    expect([stopped.en, outOfDate]).toEqual([expect.stringContaining(`T1W2 stands on rail ${rail}`), true]);
    await expect(call('plans.tick', { id: other.id, from: 2, to: 3 })).rejects.toThrow('T1W2');
    await finish(rest.id);
    await finish(other.id);
    expect(await standing()).toEqual({});
  });

  test('or is planned again, and then its plan tells of the wagon', async () => {
    const { resume, finish, standing, other, rail } = await strayed();
    const [again] = (await resume(other.id, 2)).revisions;
    expect(again.plan.others).toMatchObject([{ rail, cars: [{ id: 'T1W2' }] }]);
    await finish(again.id);
    expect((await standing())[`rail ${rail}`]).toEqual(['T1W2']);
  });
});

describe('a half-sorted train is deleted', () => {
  test('its wagons stay on their rails, and can be found', async () => {
    const { call, start, plan, standing } = await orderlyDesk(4, 'ABAB', 'CDCD');
    const [one, two] = railsCutTo(await start(1, 2));
    await call('trains.delete', { id: 1, version: 1 });
    expect(await standing()).toEqual({
      [`rail ${one}`]: ['T1W1'],
      [`rail ${two}`]: ['T1W2'],
      'arrival T2': ['T2W1', 'T2W2', 'T2W3', 'T2W4'],
    });
    expect(await call('cars.find', { ending: '1W2' })).toMatchObject([{ place: { name: two, position: 1 } }]);
    const [next] = (await plan([2])).revisions;
    expect(next.rails.filter((rail) => [one, two].includes(rail))).toEqual([]);
  });

  test('but not while its engine holds wagons', async () => {
    const { call, start } = await orderlyDesk(4, 'ABAB');
    await start(1, 5);
    await expect(call('trains.delete', { id: 1, version: 1 })).rejects.toThrow('its engine holds wagons');
  });
});

describe('one of two trains that are sorted as one is deleted halfway', () => {
  async function halfway(deleted) {
    const desk = await orderlyDesk(6, 'ABAB', 'BABA');
    const [joint] = (await desk.plan([1, 2])).revisions;
    await desk.call('plans.release', { id: joint.id });
    await desk.call('plans.tick', { id: joint.id, from: 0, to: 2 });
    const deletion = await desk.call('trains.delete', { id: deleted, version: 1 });
    return { ...desk, joint, deletion };
  }

  test.each([
    [1, 2, ['T2W1', 'T2W2', 'T2W3', 'T2W4']],
    [2, 1, ['T1W3', 'T1W4']],
  ])('without train %i, the rest starts from the wagons on the rails', async (deleted, kept, toCome) => {
    const { call, plan, resume, finish, standing, joint } = await halfway(deleted);
    await expect(plan([kept])).rejects.toThrow('is being sorted');
    await expect(call('plans.tick', { id: joint.id, from: 2, to: 3 })).rejects.toThrow(
      'no longer in the yard',
    );
    const [rest] = (await resume(joint.id, 2)).revisions;
    expect(rest.plan.start.rails.flatMap(({ cars }) => idsIn(rest, cars)).sort()).toEqual(['T1W1', 'T1W2']);
    expect(wagonsCut(rest)).toEqual(toCome);
    await finish(rest.id);
    expect(await standing()).toEqual({});
  });

  test('when it comes back, only its wagons that were not cut are planned', async () => {
    const { call, plan, resume, finish, joint, deletion } = await halfway(1);
    const [rest] = (await resume(joint.id, 2)).revisions;
    await call('history.undo', deletion);
    expect((await plan([1])).unplanned[0].shortage.text.en).toContain('sorted together with others');
    await finish(rest.id);
    expect(wagonsCut((await plan([1])).revisions[0])).toEqual(['T1W3', 'T1W4']);
  });
});

describe('a rail with wagons on it', () => {
  test('keeps them under a new name, by which its plan now calls it', async () => {
    const { call, start, plan, finish, standing, editYard } = await orderlyDesk(4, 'ABAB', 'CDCD');
    const { id, ...revision } = await start(1, 1);
    const [was] = railsCutTo(revision);
    await editYard(({ rails }) => (rails.find(({ name }) => name === was).name = 'North'));
    expect(await standing()).toMatchObject({ 'rail North': ['T1W1'] });
    expect((await plan([2])).revisions[0].rails).not.toContain('North');

    const renamed = await call('plans.get', { id });
    expect(renamed).toMatchObject({ outOfDate: false, rails: railsOf(renamed.plan) });
    expect(railsCutTo(renamed)[0]).toBe('North');
    expect(renamed.plan.notes[0].text.en).toContain(`Rail ${was} is now called North`);
    await call('plans.tick', { id, from: 1, to: 3 });
    expect(await standing()).toMatchObject({ 'rail North': ['T1W1', 'T1W3'] });
    await finish(id);
  });

  test.each([
    ['deleted', (rails) => rails.splice(1, 1), 'has 2 wagons on it'],
    [
      'renamed as its neighbour is deleted',
      (rails) => rails.splice(1, 2, { name: 'New' }),
      'separate change',
    ],
    ['shortened', (rails) => (rails[1].lengthM = 39), 'take up 40 m, and this would leave them 39 m'],
    ['filled', (rails) => Object.assign(rails[1], { lengthM: 100, occupiedM: 70 }), 'leave them 30 m'],
  ])('cannot be %s', async (_, edit, cause) => {
    const { correct, editYard } = await orderlyDesk(4);
    await correct({ 2: ['X', 'Y'] });
    await expect(editYard(({ rails }) => edit(rails))).rejects.toThrow(cause);
  });
});

describe('a list is corrected after sorting has begun', () => {
  test('the rest follows the new order, and an added wagon gets a cut', async () => {
    const { call, start, resume, finish, editTrain, standing } = await orderlyDesk(6, 'ABABC');
    const { id } = await start(1, 2);
    await editTrain(1, ({ cars }) =>
      cars.splice(2, 3, cars[4], { id: 'added', destination: 'A' }, cars[3], cars[2]),
    );
    await expect(call('plans.tick', { id, from: 2, to: 3 })).rejects.toThrow('added is waiting at the hump');
    const [rest] = (await resume(id, 2)).revisions;
    expect(wagonsCut(rest)).toEqual(['T1W5', 'added', 'T1W4', 'T1W3']);
    await finish(rest.id);
    expect(await standing()).toEqual({});
  });

  test('a wagon that was cut stays where it stands, struck off or under its right number', async () => {
    const { start, resume, editTrain, standing } = await orderlyDesk(6, 'ABAB');
    const old = await start(1, 2);
    const [one, two] = railsCutTo(old);
    await editTrain(1, ({ cars }) => (cars[1].id = 'right'));
    await editTrain(1, ({ cars }) => cars.shift());
    expect(await standing()).toEqual({
      [`rail ${one}`]: ['T1W1'],
      [`rail ${two}`]: ['right'],
      'arrival T1': ['T1W3', 'T1W4'],
    });
    const [{ plan }] = (await resume(old.id, 2)).revisions;
    expect(plan.notes[0].text.en).toMatch(/On no wagon list .*: T1W1/);
  });
});

test('a plan is not concerned by a rail that it does not use', async () => {
  const { call, plan, finish, editYard } = await orderlyDesk(5, 'ABA');
  const [{ id, rails: used }] = (await plan([1])).revisions;
  await editYard((yard) => {
    const [closed, renamed, deleted] = yard.rails.filter(({ name }) => !used.includes(name));
    Object.assign(closed, { closed: true, lengthM: 80 });
    renamed.name = 'North';
    yard.rails = yard.rails.filter((rail) => rail !== deleted);
    yard.name = 'Newfield';
  });
  expect((await call('plans.get', { id })).outOfDate).toBe(false);
  await finish(id);
});

describe('no engine passes through unknown wagons', () => {
  const coupledFrom = ({ plan }) => tasksOf(plan).flatMap((task) => (task.do === 'couple' ? task.rail : []));

  test.each([
    ['far-end', undefined, false],
    ['hump-end', undefined, true],
    ['hump-end', 'hump-end', false],
  ])('collecting from the %s, with them at the %s', async (collectFrom, occupiedAt, usable) => {
    const { plan, editYard } = await orderlyDesk(2, 'AB');
    await editYard((yard) => {
      yard.collectFrom = collectFrom;
      yard.rails = [
        { name: '1', lengthM: 500, occupiedM: 100, occupiedAt },
        { name: '2', closed: true },
      ];
    });
    expect((await plan([1])).revisions.flatMap(coupledFrom)).toEqual(usable ? ['1'] : []);
  });

  test('a plan is stopped when they turn up on its rail', async () => {
    const { call, start, editYard } = await orderlyDesk(2, 'AB');
    const { id, rails } = await start(1);
    await editYard((yard) => (yard.rails.find(({ name }) => name === rails[0]).occupiedM = 30));
    await expect(call('plans.tick', { id, from: 0, to: 1 })).rejects.toThrow(
      "Unknown wagons are in the engine's way",
    );
  });
});
