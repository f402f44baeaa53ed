/** A single train's own plan puts right what is already coupled. */
import { expect, test } from 'vitest';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import { openStepsOf } from '../../shared/shift/work.ts';
import { workOrderPdf } from '../../src-main/paper/work-order.ts';
import { readPdf } from '../paper/printed.ts';
import { openDesk } from '../service/support/desk.ts';
import { at, idsOf, singleDesk } from './support.ts';

const wagon = (id, more = {}) => ({ id, destination: id[0], lengthM: 20, ...more });
const CARS = ['A1', 'A2', 'A3', 'B1', 'C1', 'C2'].map((id) => wagon(id));

/** All but the last rail is coupled. */
async function halfCoupled(cars = CARS, yard = {}) {
  const single = singleDesk(openDesk());
  const { desk } = single;
  const rails = [
    ...[...'ABC'].map((name) => ({ name, destinations: [name] })),
    { name: 'X' },
    { name: 'Y' },
    { name: 'Z' },
    { name: 'R', purpose: 'repair' },
  ];
  await desk.call('settings.save', { timeLimitS: 1 });
  await desk.call('yards.add', {
    yard: { rails: rails.slice(0, 3), separations: [RID_SEPARATION], ...yard },
  });
  await single.call('trains.add', { trains: [{ name: 'P', cars, order: { front: [...'ABC'], rear: [] } }] });
  const { id, tasks } = await desk.start(1);
  await desk.call('plans.tick', { id, from: 0, to: tasks - 1 });
  await desk.editYard((edited) => edited.rails.push(...rails.slice(3)));
  const revision = async () => desk.call('plans.get', { id: (await single.get()).plan.id });
  return {
    ...single,
    revision,
    edit: (id, facts) =>
      desk.editTrain(1, ({ cars }) =>
        Object.assign(
          cars.find((car) => car.id === id),
          facts,
        ),
      ),
    defective: async (id) =>
      single.report({ kind: 'defective', car: await single.numberOf(id), defective: true }),
    async steps() {
      const shift = await single.get();
      return openStepsOf(shift.plan.work).map((step) =>
        [step.do, step.rail, ...idsOf(shift, step.cars)].join(' '),
      );
    },
    /** Works the plan, and gives the train as the log has it just before its last step, and what stays. */
    async finish() {
      await single.release();
      await single.work((await this.steps()).length - 1);
      const coupled = (await desk.standing())['departure P']?.join(' ');
      await single.work();
      return { coupled, stays: await desk.standing() };
    },
  };
}

test('a defective wagon is set out to the repair rail, and the train leaves without it', async () => {
  const train = await halfCoupled();
  expect((await train.defective('A2')).shortage).toBeUndefined();
  expect(await train.steps()).toEqual(['set-out R A2', 'couple C C1 C2']);
  await train.release();
  await train.tick(1);
  await train.tick(1, false);
  expect((await train.desk.standing())['departure P']).toEqual(['A1', 'A2', 'A3', 'B1']);
  expect(await train.finish()).toEqual({ coupled: 'A1 A3 B1', stays: { 'rail R': ['A2'] } });
});

test('an engine that collects from the hump end has the rear put right', async () => {
  const train = await halfCoupled(CARS, { collectFrom: 'hump-end' });
  await train.defective('C1');
  expect(await train.finish()).toEqual({ coupled: 'B1 C2', stays: { 'rail R': ['C1'] } });
});

test('a wagon of its own is set in for a defective barrier, and no other', async () => {
  const goods = [wagon('A1', { dangerLabels: ['1'] }), wagon('A2'), wagon('A3', { unNumbers: ['1203'] })];
  const train = await halfCoupled([...goods, wagon('B1'), wagon('B2')]);
  await train.desk.correct({ X: [wagon('A9')] });
  await train.edit('B2', { destination: 'A' });
  await train.defective('A2');
  expect(await train.steps()).toEqual(['set-out R A2', 'set-in B B2', 'couple B B1']);
  expect(await train.finish()).toEqual({
    coupled: 'A1 B2 A3',
    stays: { 'rail R': ['A2'], 'rail X': ['A9'] },
  });
});

test('a wagon changes its place by way of a rail, also if the rest is planned again in between', async () => {
  const train = await halfCoupled();
  await train.edit('A1', { destination: 'B' });
  await train.plan();
  expect(await train.steps()).toEqual(['set-out B A1', 'set-in B A1', 'couple C C1 C2']);
  await train.release();
  await train.work(1);
  await train.plan();
  expect(await train.finish()).toMatchObject({ coupled: expect.stringMatching(/^A2 A3 B1 A1/) });
  expect(await train.desk.standing()).toEqual({});
});

test('what is coupled is set back if the rest cannot follow it', async () => {
  const train = await halfCoupled();
  await train.edit('C2', { destination: 'A' });
  expect((await train.plan()).shortage).toBeUndefined();
  expect((await train.steps())[0]).toBe('set-out X A1 A2 A3 B1');
  await train.finish();
  expect(await train.desk.standing()).toEqual({});
});

test('what is coupled is set back if the rest would bring goods too close to it', async () => {
  const train = await halfCoupled([wagon('A1'), wagon('A2', { dangerLabels: ['1'] }), wagon('B1')]);
  await train.edit('B1', { unNumbers: ['1203'] });
  await train.plan();
  expect((await train.steps())[0]).toMatch(/^set-out . A1 A2$/);
  const { plan } = await train.revision();
  expect(plan.outbound.map((car) => plan.cars[car - 1].id)).toEqual(['A2', 'A1', 'B1']);
  expect((await train.finish()).stays).toEqual({});
});

test('nothing is set out where the train would break the rule all the same', async () => {
  const train = await halfCoupled([wagon('A1', { dangerLabels: ['1'] }), wagon('A2'), wagon('B1')]);
  await train.edit('A2', { unNumbers: ['1203'] });
  await train.plan();
  expect(await train.steps()).toEqual(['couple B B1']);
  await expect(train.finish()).rejects.toThrow('must not leave');
});

test('without a rail that has room, the shortage is told and the train stays', async () => {
  const train = await halfCoupled();
  await train.desk.editYard(({ rails }) => rails.forEach((rail) => (rail.closed = true)));
  expect((await train.defective('A2')).shortage.en).toContain('already coupled');
  await expect(train.work()).rejects.toThrow('conflict');
});

test('the report can be taken back, and the old plan goes on', async () => {
  const train = await halfCoupled();
  await train.defective('A2');
  await train.call('shift.withdraw');
  expect(await train.finish()).toEqual({ coupled: 'A1 A2 A3 B1', stays: {} });
});

test('`plans.resume` keeps its answer, unless it is asked to remarshal', async () => {
  const { desk, revision } = await halfCoupled();
  const { id, done } = await revision();
  const incident = { kind: 'defective', car: 2 };
  const refused = await desk.call('plans.resume', { run: 'a', id, done, incident });
  expect(refused).toMatchObject({ revisions: [], unplanned: [{ shortage: { impossible: true } }] });
  const [rest] = (await desk.call('plans.resume', { run: 'b', id, done, remarshal: true })).revisions;
  expect(rest).toMatchObject({
    tasks: 2,
    plan: { steps: [{ do: 'set-out', rail: 'R', cars: [2] }, { do: 'couple' }] },
  });
  await desk.call('plans.release', { id: rest.id });
  // The crew has set it out, and no one has ticked that.
  const [last] = (await desk.call('plans.resume', { run: 'c', id: rest.id, done: 1 })).revisions;
  expect([last.tasks, (await desk.standing())['rail R']]).toEqual([1, ['A2']]);
});

test('the steps are printed, and the replay refuses one that cannot be done', async () => {
  const train = await halfCoupled();
  await train.defective('A2');
  const { plan, yard } = await train.revision();
  const options = {
    parts: ['cut-list', 'coupling-order'],
    paper: 'A4',
    language: 'en',
    lengthUnit: 'm',
    printedAt: at('08:00'),
  };
  const { text } = await readPdf(await workOrderPdf([{ plan, yard }], options));
  expect(text).toMatch(/First put right what is coupled.*Set wagon A2 out of train P.*Couple rail C/);
  const steps = plan.steps.with(0, { ...plan.steps[0], cars: [1, 3] });
  expect(() => replayPlan({ ...plan, steps }, yard)).toThrow('cannot be set out');
});
