/** Releasing, ticking, reporting and taking back, where one of them meets another. */
import { describe, expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { rewordedSteps, wordsOfSteps } from '../../shared/orders/shift.ts';
import { openStepsOf, stepsOf } from '../../shared/shift/work.ts';
import { readPdf } from '../paper/printed.ts';
import { trainOf } from '../service/support/client.ts';
import { openDesk, orderlyDesk, tempDir } from '../service/support/desk.ts';
import { at, carsOf, idsOn, releasedDay, shiftDesk, singleDesk, smallDay } from './support.ts';

const cutsOf = ({ plan }) => openStepsOf(plan.work).filter((step) => step.do === 'cut');
const ticksOf = ({ plan }) => stepsOf(plan.work).flatMap(({ number, done }) => (done ? number : []));

async function printed(desk, sheet, input = {}) {
  const options = { sheets: [sheet], paper: 'A4', language: 'en', lengthUnit: 'm', ...input };
  return (await readPdf(Buffer.from((await desk.call('shift.paper', options)).base64, 'base64'))).text;
}

async function flatYard(rails, destinations = ['A', 'B']) {
  const desk = shiftDesk();
  const yard = { kind: 'flat', rails: [...'1234'].map((name) => ({ name, lengthM: 300 })) };
  await desk.desk.call('yards.add', { yard });
  await desk.call('timetable.save', { version: 0, entries: [{ name: 'North', destinations }] });
  await desk.correct(Object.entries(rails).map(([rail, cars]) => ({ rail, cars })));
  await desk.plan({ departures: ['North'] });
  await desk.release();
  return desk;
}

describe('taking a report back', () => {
  test('is refused while later ticks rest on a cut that it ticked', async () => {
    const desk = await releasedDay();
    const [cut] = cutsOf(await desk.get());
    await desk.report({ kind: 'wrong-rail', step: cut.number, rail: '6' });
    const [next] = openStepsOf((await desk.get()).plan.work);
    await desk.tick(next.number);
    const before = await desk.get();
    await expect(desk.call('shift.withdraw')).rejects.toThrow(`Step ${next.number} has been ticked since`);
    expect(await desk.get()).toEqual(before);
    await desk.tick(next.number, false);
    expect(ticksOf(await desk.call('shift.withdraw'))).toEqual([]);
  });

  test('is refused if the step that it struck out would come back behind a ticked one', async () => {
    const desk = await releasedDay({ cutLimit: { cars: 1 } });
    const [first, second] = cutsOf(await desk.get());
    await desk.report({ kind: 'car-missing', car: first.cars[0] });
    await desk.tick(second.number);
    await expect(desk.call('shift.withdraw')).rejects.toThrow(`Step ${second.number} has been ticked since`);
  });

  test('brings back a plan whose work was all done', async () => {
    const desk = await releasedDay();
    await desk.work();
    for (const departure of ['North', 'South']) await desk.call('shift.leave', { departure });
    const entries = [{ name: 'Late', departure: at('15:00'), destinations: ['A'] }];
    await desk.call('timetable.save', { version: 1, entries });
    const { plan } = await desk.get();
    const { shift } = await desk.report({
      kind: 'car-extra',
      car: carsOf('X', 'A')[0],
      where: { rail: '1' },
    });
    expect(openStepsOf(shift.plan.work)[0].number).toBe(1);
    expect((await desk.call('shift.withdraw')).plan).toEqual(plan);
  });

  test('brings back the ticks of a flat yard that was planned again', async () => {
    const desk = await flatYard({ 1: carsOf('P', 'BA') });
    await desk.work();
    await desk.call('shift.leave', { departure: 'North' });
    await desk.call('timetable.save', { version: 1, entries: [{ name: 'South', destinations: ['A', 'B'] }] });
    await desk.call('trains.add', { trains: [{ name: 'Q', cars: carsOf('Q', 'BAB') }] });
    const ticks = ticksOf(await desk.get());
    await desk.report({ kind: 'arrived', trainId: 1, rail: '2' });
    expect(ticksOf((await desk.plan({ departures: ['South'] })).shift)).toEqual([]);
    await desk.call('shift.withdraw');
    expect(ticksOf(await desk.call('shift.withdraw'))).toEqual(ticks);
    expect(ticks).not.toEqual([]);
  });
});

describe('the change slip', () => {
  test('has a step that moves the same wagons, but no longer takes all that is left', () => {
    const yard = yardSchema.parse({ kind: 'flat', rails: [...'1234'].map((name) => ({ name })) });
    const [held, sound] = carsOf('P', 'AB');
    const shiftWith = (car, ...steps) => ({
      yard,
      now: { cars: { 1: car, 2: sound }, rows: [] },
      plan: { work: [{ kind: 'switch', steps }] },
    });
    const step = (number, move, rail, car) => ({ number, do: move, rail, cars: [car], done: false });
    const kept = [step(1, 'pull', '2', 2), step(2, 'cut', '3', 2)];
    const before = shiftWith({ ...held, held: true }, ...kept);
    const after = shiftWith(
      { ...held, defective: true },
      step(3, 'pull', '1', 1),
      ...kept,
      step(4, 'cut', '4', 1),
    );
    expect(wordsOfSteps(before).get(2).text.en).toMatch(/^All that is left/);
    expect(wordsOfSteps(after).get(2).text.en).toMatch(/^Uncouple behind P2/);
    expect(rewordedSteps(before, after)).toEqual([2]);
  });

  test('gives the new time of a pass that the hump cannot finish', async () => {
    const desk = await releasedDay();
    const [pass] = (await desk.work(2)).plan.work;
    const { shift } = await desk.report({ kind: 'hump-closed', from: pass.at, until: at('06:50') });
    expect(shift.plan.work[0]).toMatchObject({ key: pass.key, at: at('06:50') });
    expect(shift.plan.change.retimed).toContainEqual({ key: pass.key, was: pass.at });
    expect(await printed(desk, { kind: 'change-slip' })).toContain('06:50');
    await desk.release();
    expect(await printed(desk, { kind: 'cut-list', work: pass.key })).toContain('06:50');
    expect((await desk.plan()).shift.plan.work[0].at).toBe(at('06:50'));
  });

  test('does not exist before the first release', async () => {
    const desk = await smallDay();
    await desk.plan();
    const { plan } = (await desk.plan()).shift;
    expect([plan.change, plan.since.causes[0].en]).toEqual([undefined, 'Planned again.']);
    expect((await desk.release()).plan.change).toBeUndefined();
    await expect(printed(desk, { kind: 'change-slip' })).rejects.toThrow(/^input/);
  });

  test('is against the sheets that the crews hold, not a revision that changed none', async () => {
    const desk = await releasedDay();
    const quiet = (await desk.report({ kind: 'rail-closed', rail: '6' })).shift.plan;
    expect([quiet.revision, quiet.change.sheets]).toEqual([2, []]);
    await desk.release();
    await desk.report({ kind: 'defective', car: await desk.numberOf('Q2') });
    expect(await printed(desk, { kind: 'change-slip' })).toContain('the sheets of revision 1.');
  });

  test('says of an imported arrival what the plan does', async () => {
    const desk = await releasedDay();
    await desk.call('trains.add', { trains: [{ name: 'R', arrival: at('07:30'), cars: carsOf('R', 'AC') }] });
    const { lastReport, plan } = (await desk.plan()).shift;
    expect([lastReport.en, plan.change.causes]).toEqual([
      'Planned again after arrival R was added.',
      [lastReport],
    ]);
  });
});

test.each([
  [{ kind: 'keep-free', rail: '6' }, { free: false }, { purpose: 'free' }],
  [{ kind: 'pin-destination', destination: 'C', rail: '6' }, { rail: undefined }, { destinations: ['C'] }],
])('a decision leaves the yard as it was described: %o', async (decision, lifting, meanwhile) => {
  const desk = await releasedDay();
  const { yard } = await desk.desk.editYard(({ rails }) => {
    rails[5].purpose = 'repair';
    rails[4].destinations = ['C'];
  });
  expect((await desk.report(decision)).shift.yard.rails[5]).toEqual({
    name: '6',
    lengthM: 300,
    ...meanwhile,
  });
  expect((await desk.desk.call('yards.list'))[0].yard).toEqual(yard);
  await desk.release();
  expect((await desk.report({ ...decision, ...lifting })).shift.yard).toEqual(yard);
  expect((await desk.call('shift.withdraw')).yard.rails[5]).toMatchObject(meanwhile);
});

test('a train that stands ready can be made up although the rest has no plan', async () => {
  const desk = await smallDay();
  await desk.call('timetable.save', {
    version: 1,
    entries: [
      { name: 'North', departure: at('09:00'), destinations: ['D'] },
      { name: 'South', departure: at('11:00'), destinations: ['A', 'B', 'C'] },
    ],
  });
  await desk.correct([{ rail: '6', cars: carsOf('N', 'DD') }]);
  await desk.plan();
  await desk.release();
  await desk.work(2);
  await desk.desk.editYard(({ rails }) => rails.slice(1).forEach((rail) => (rail.closed = true)));
  const { shift, shortage } = await desk.report({ kind: 'rail-closed', rail: '1' });
  const north = shift.plan.work.find(({ train }) => train === 'North');
  expect([shortage, shift.plan.stopped]).not.toContain(undefined);
  expect(shift.plan.goingOn).toEqual([north.key]);
  await expect(desk.tick(cutsOf(shift)[0].number)).rejects.toThrow('The plan is stopped');
  await desk.tick(north.steps.at(-1).number);
  await desk.call('shift.leave', { departure: 'North' });
  expect(idsOn(await desk.get(), '6')).toEqual([]);
});

test('a report that is sent twice counts once', async () => {
  const desk = await releasedDay();
  const report = { kind: 'hump-closed', from: at('07:00'), until: at('07:30') };
  await Promise.all([desk.report(report), desk.report(report)]);
  expect((await desk.report(report)).shift.yard.humpClosed).toHaveLength(1);
  const { lastReport, plan } = await desk.call('shift.withdraw');
  expect([lastReport, plan.revision]).toEqual([undefined, 1]);
});

describe('a single train', () => {
  async function begun() {
    const desk = singleDesk(await orderlyDesk(6, 'ABABC'));
    await desk.plan();
    await desk.release();
    await desk.work(2);
    return desk;
  }

  test('holds only the rails on which it has steps left, and says so', async () => {
    const { call, start } = await orderlyDesk(4, 'ABAB');
    const { id, tasks, plan } = await start(1);
    await call('plans.tick', { id, from: 0, to: tasks - 1 });
    const [{ revision }] = await call('board.get', { yardId: 1 });
    expect(revision.railsLeft).toEqual([plan.steps.at(-1).rail]);
  });

  test('is stopped like any plan when a wagon that it has yet to move turns out to be another', async () => {
    const desk = await begun();
    await desk.desk.editTrain(1, ({ cars }) => (cars[3].destination = 'A'));
    await expect(desk.work(1)).rejects.toThrow('What is known of wagon T1W4 has changed');
  });

  test('keeps its sheets through a report that does not concern it', async () => {
    const desk = await begun();
    const { plan } = await desk.get();
    const { shift } = await desk.report({ kind: 'rail-closed', rail: '6' });
    expect([shift.plan, shift.lastReport.en]).toEqual([plan, 'Rail 6 is closed.']);
    expect((await desk.desk.call('shift.get', { yardId: 1 })).lastReport).toBeUndefined();
  });

  test('sends a pinned cut to its rail, or says that it cannot', async () => {
    const desk = await begun();
    const { cars } = cutsOf(await desk.get())[1];
    const { shift } = await desk.report({ kind: 'pin-cars', cars, rail: '6' });
    expect(cutsOf(shift)[1]).toMatchObject({ cars, rail: '6' });
    await desk.release();
    await desk.work(1);
    const closed = (await desk.report({ kind: 'rail-closed', rail: '6' })).shift;
    expect(cutsOf(closed).map(({ rail }) => rail)).not.toContain('6');
    expect(closed.plan.notes.at(-1).text.en).toContain('pinned to rail 6, but no plan was found');
  });

  test('says on its new sheets what was reported, by the number of the cut', async () => {
    const desk = await begun();
    const { plan } = (await desk.report({ kind: 'wrong-rail', step: 2, rail: '6' })).shift;
    const options = { parts: ['cut-list'], paper: 'A4', language: 'en', lengthUnit: 'm' };
    const { base64 } = await desk.desk.call('paper.make', { revisionIds: [plan.id], ...options });
    expect((await readPdf(Buffer.from(base64, 'base64'))).text).toContain('Cut 2 ran onto rail 6.');
  });

  test('can be cancelled, and comes back with its plan', async () => {
    const desk = await begun();
    const { plan } = await desk.get();
    expect((await desk.report({ kind: 'arrival-cancelled', trainId: 1 })).shift.plan).toBeUndefined();
    expect((await desk.call('shift.withdraw')).plan).toEqual(plan);
  });
});

describe('the history', () => {
  const day = { from: '2026-03-09T00:00', until: '2026-03-10T00:00' };

  test('keeps what the crews held, what they did and what was reported, through later releases', async () => {
    let now = '06:00';
    const desk = await smallDay(
      {},
      openDesk(tempDir(), () => new Date(`2026-03-09T${now}`)),
    );
    await desk.plan();
    const held = await desk.release();
    const [cut] = cutsOf(held);
    const sheet = { kind: 'cut-list', work: held.plan.work[0].key };
    const paper = await printed(desk, sheet);
    now = '06:20';
    await desk.call('shift.tick', { revision: 1, step: cut.number, done: true, at: '2026-03-09T06:12' });
    now = '06:30';
    await desk.report({ kind: 'car-missing', car: await desk.numberOf('P6') });
    now = '06:31';
    await desk.call('shift.withdraw');
    await desk.report({ kind: 'defective', car: await desk.numberOf('P6') });
    await desk.release();

    const clock = (time) => time?.slice(-5);
    const entries = (await desk.call('shift.history', day)).map(({ at, recordedAt, withdrawnAt, text }) =>
      [clock(at), clock(recordedAt), clock(withdrawnAt), text.en.slice(0, 26)].join(' '),
    );
    expect(entries).toEqual([
      '06:00 06:00  Revision 1 was made.',
      '06:00 06:00  Revision 1 was released.',
      '06:12 06:20  Step 1 was done: Take trai',
      '06:12 06:20  Step 2 was done: Uncouple ',
      '06:30 06:30 06:31 Wagon P6 is missing in arr',
      '06:30 06:30  Revision 2 was made.',
      '06:31 06:31  Wagon P6 is defective.',
      '06:31 06:31  Revision 3 was made.',
      '06:31 06:31  Revision 3 was released.',
    ]);
    const kept = await desk.call('shift.get', { revision: 1 });
    expect([kept.plan.work, kept.now.cars]).toEqual([held.plan.work, held.now.cars]);
    const again = await printed(desk, sheet, { revision: 1 });
    expect(again).toContain('SUPERSEDED');
    expect(await printed(desk, { kind: 'dangerous-goods' }, { revision: 1 })).toContain('SUPERSEDED');
    expect(again.match(/P\d/g)).toEqual(paper.match(/P\d/g));
    await expect(desk.call('shift.get', { revision: 9 })).rejects.toThrow('no revision 9');
  });

  test('has single trains too, and refuses a time that is yet to come', async () => {
    const base = openDesk(tempDir(), () => new Date('2026-03-09T06:00'));
    await base.call('yards.add', { yard: { rails: [{ name: '1' }] } });
    await base.call('trains.add', { yardId: 1, trains: [trainOf('T', 'A')] });
    const desk = singleDesk(base);
    await base.start(1, 1);
    await desk.tick(1, false);
    const early = { revision: 1, step: 1, done: true, at: '2026-03-09T06:01' };
    await expect(desk.call('shift.tick', early)).rejects.toThrow(/^input/);
    expect((await base.call('shift.history', { yardId: 1, ...day })).at(-1)).toMatchObject({
      trainName: 'T',
      withdrawnAt: '2026-03-09T06:00',
      text: { en: 'Step 1 was done: All that is left, up to TW1: 1 wagon to rail 1' },
    });
  });
});

test('the plan for a whole yard exports, also once it is superseded', async () => {
  const desk = await releasedDay();
  const { plan } = await desk.get();
  const exported = async (format) => {
    const { base64 } = await desk.desk.call('exports.make', { what: 'plans', ids: [plan.id], format });
    return Buffer.from(base64, 'base64').toString();
  };
  const moved = stepsOf(plan.work).flatMap(({ cars }) => cars);
  expect((await exported('csv')).trim().split('\n')).toHaveLength(1 + moved.length + plan.notes.length);
  expect(await exported('xlsx')).toMatch(/^PK/);
  await desk.report({ kind: 'defective', car: await desk.numberOf('P1') });
  const { revision, work, departures } = JSON.parse(await exported('json'));
  expect([revision, work[0].steps[1].cars[0]]).toEqual([1, 'P1']);
  expect(departures[0].cars).toContain('P1');
});
