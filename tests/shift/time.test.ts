/** The desk beside a clock that the tests move. */
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { sheetsToRelease, usualHorizon } from '../../shared/shift/horizon.ts';
import { minutesBehind } from '../../shared/shift/progress.ts';
import { openStepsOf } from '../../shared/shift/work.ts';
import { openDesk } from '../service/support/desk.ts';
import { msOf, ZONE } from './model-days.ts';
import { carsOf, idsOf, shiftDesk, TIMES } from './support.ts';

const on = (day, time) => `2026-03-${day}T${time}`;
const NORTH = { name: 'North', departure: '20:00', destinations: ['A', 'B'] };
const named = ({ departures }, name) => departures.find((train) => train.name === name);

/** At noon on the 10th, train P is expected at 17:00 with three wagons for North and one for C. */
async function atNoon({ entries = [NORTH], yard = {}, release = true } = {}) {
  let now = on(10, '12:00');
  const desk = shiftDesk(openDesk(undefined, () => new Date(msOf(now))));
  const rails = ['1', '2', '3', '4'].map((name) => ({ name }));
  const save = async (entries) =>
    desk.call('timetable.save', { version: (await desk.call('timetable.get')).version, entries });
  await desk.desk.call('yards.add', { yard: { rails, times: TIMES, timeZone: ZONE, ...yard } });
  await desk.call('trains.add', {
    trains: [{ name: 'P', arrival: on(10, '17:00'), cars: carsOf('P', 'ABAC') }],
  });
  await save(entries);
  await desk.plan();
  if (release) await desk.release();
  return { ...desk, save, setClock: (time) => (now = time) };
}

describe('a run', () => {
  test('that was never made up is asked about, and its wagons go with the next', async () => {
    const desk = await atNoon();
    desk.setClock(on(11, '13:00'));
    expect((await desk.get()).plan.outOfDate.en).toContain('North/10 should have left long ago');
    const { shift } = await desk.plan();
    expect(named(shift, 'North/10')).toMatchObject({ state: 'open', unanswered: true, cars: [] });
    expect(named(shift, 'North/10').missing).toMatchObject(
      Array(3).fill({ cause: 'not-made-up', next: 'North/11' }),
    );
    expect(named(shift, 'North/11').cars).toHaveLength(3);
  });

  test("stays one train when tomorrow's line is added, and leaves once", async () => {
    const today = { ...NORTH, departure: on(10, '20:00') };
    const desk = await atNoon({ entries: [today] });
    await desk.work();
    await desk.save([today, { ...NORTH, departure: on(11, '07:00') }]);
    await expect(desk.call('shift.leave', { departure: 'North/11' })).rejects.toThrow('not');
    await desk.save([{ ...NORTH, departure: on(11, '07:00') }]);
    await desk.call('shift.leave', { departure: 'North' });
    const shift = await desk.get();
    expect(shift.departures.map(({ name, state }) => `${name} ${state}`)).toEqual([
      'North left',
      'North/11 open',
    ]);
    expect(shift.now.rows.flatMap(({ cars }) => idsOf(shift, cars))).toEqual(['P4']);
  });

  test('that is moved to another day before anything is coupled keeps its plain name', async () => {
    const desk = await atNoon({ entries: [{ ...NORTH, departure: on(10, '20:00') }] });
    await desk.save([{ ...NORTH, departure: on(11, '07:00') }]);
    expect((await desk.get()).departures).toMatchObject([{ name: 'North', run: { day: '2026-03-11' } }]);
  });

  test('whose wagons are all late stays on the board, and can be held for them', async () => {
    const desk = await atNoon();
    const { shift } = await desk.report({ kind: 'arrival-late', trainId: 1, arrival: on(10, '20:30') });
    expect([shift.plan.change.before.missed, shift.plan.figures.missed]).toEqual([0, 3]);
    desk.setClock(on(10, '19:55'));
    expect(named((await desk.plan()).shift, 'North/10').missing).toHaveLength(3);
    const held = await desk.report({ kind: 'departure-late', name: 'North/10', departure: on(10, '22:00') });
    expect(named(held.shift, 'North/10')).toMatchObject({
      due: on(10, '20:00'),
      missing: [],
      cars: { length: 3 },
    });
  });

  test('that is cancelled names its wagons, and stays in sight while they are coupled', async () => {
    const desk = await atNoon();
    await desk.work();
    const { shift } = await desk.report({ kind: 'departure-cancelled', name: 'North/10' });
    expect(named(shift, 'North/10').missing).toMatchObject(Array(3).fill({ cause: 'cancelled' }));
    expect(shift.plan.figures.missed).toBe(3);
    desk.setClock(on(13, '12:00'));
    const isCoupled = (await desk.get()).now.rows.some(({ place }) => place.name === 'North/10');
    expect(isCoupled).toBe(true);
    expect(named(await desk.get(), 'North/10')).toMatchObject({ state: 'cancelled', cars: { length: 3 } });
  });

  test('that comes into sight days later makes the plan out of date, if wagons wait for it', async () => {
    const desk = await atNoon({
      entries: [NORTH, { name: 'Weekly', departure: '08:00', days: [6], destinations: ['C'] }],
    });
    await desk.work();
    await desk.call('shift.leave', { departure: 'North/10' });
    desk.setClock(on(12, '12:00'));
    expect((await desk.get()).plan.outOfDate).toBeUndefined();
    desk.setClock(on(13, '12:00'));
    expect((await desk.get()).plan.outOfDate.en).toContain('Weekly/14');
  });

  test('keeps when it left, which can be corrected but not lie ahead', async () => {
    const desk = await atNoon();
    await desk.work();
    desk.setClock(on(11, '07:00'));
    const leave = (at) => desk.call('shift.leave', { departure: 'North/10', at });
    await expect(leave(on(11, '20:05'))).rejects.toThrow('20:05 is yet to come');
    await leave(on(10, '20:05'));
    await leave(on(10, '20:15'));
    expect(named(await desk.get(), 'North/10').leftAt).toBe(on(10, '20:15'));
    expect((await desk.desk.call('cars.moves', { car: 1 })).at(-1)).toMatchObject({
      cause: 'departure',
      at: on(10, '20:15'),
    });
  });
});

describe('the clock', () => {
  test('says how far work is behind, and puts its train at risk before the cut-off', async () => {
    const desk = await atNoon();
    expect(named(await desk.get(), 'North/10').risks).toEqual([]);
    desk.setClock(on(10, '19:25'));
    const { plan, present, yard, departures } = await desk.get();
    expect(minutesBehind(plan.work[0], present, yard)).toBe(135);
    expect(departures[0].risks[0].en).toContain('The hump is behind');
  });

  test('is where a plan begins, although a train was ticked long before its time', async () => {
    const desk = await atNoon();
    await desk.tick((await desk.get()).plan.work[0].steps.at(-1).number);
    await desk.call('trains.add', {
      trains: [{ name: 'Q', arrival: on(10, '13:00'), cars: carsOf('Q', 'A') }],
    });
    const { shift } = await desk.plan();
    expect(shift.plan.work.find(({ train }) => train === 'Q').at).toBe(on(10, '13:10'));
  });
});

test("a list's time with an offset is read in the yard's zone", async () => {
  const { call } = openDesk();
  await call('yards.add', { yard: { rails: [], timeZone: 'America/Chicago' } });
  const list = 'train,wagon,destination,arrival\nP,W1,A,2026-03-10T18:00Z';
  const { trains } = await call('trains.read', { file: { name: 'p.csv', base64: btoa(list) } });
  expect(trains[0].arrival).toBe(on(10, '13:00'));
  const timetable = 'train,departure,destinations\nN,2026-03-10T20:00Z,A';
  const { entries } = await call('timetable.read', { file: { name: 't.csv', base64: btoa(timetable) } });
  expect(entries[0].departure).toBe(on(10, '15:00'));
});

describe('a closure', () => {
  test('of a rail that the yard does not have is refused', async () => {
    const railsClosed = [{ rail: '9', from: on(10, '16:00'), until: on(10, '17:00') }];
    await expect(
      openDesk().call('yards.add', { yard: { rails: [{ name: '1' }], railsClosed } }),
    ).rejects.toThrow('no rail of that name');
  });

  test('of the hump recurs, and one turn of it can be shortened', async () => {
    const desk = await atNoon();
    const humpAt = ({ shift }) => shift.plan.work[0].at;
    const daily = { from: on('09', '17:00'), until: on('09', '18:00'), days: [1, 2, 3] };
    expect(humpAt(await desk.report({ kind: 'hump-closed', ...daily }))).toBe(on(10, '18:00'));
    const ended = await desk.report({ kind: 'closure-ended', from: on(10, '17:00'), until: on(10, '17:20') });
    expect(humpAt(ended)).toBe(on(10, '17:20'));
    await expect(
      desk.report({ kind: 'closure-ended', from: on(12, '17:00'), until: on(12, '17:20') }),
    ).rejects.toThrow('no such closure');
  });

  test('of a rail stops a plan that needs it then, and follows the rail to a new name', async () => {
    const desk = await atNoon();
    const { rail } = (await desk.get()).plan.work[0].steps[1];
    const closure = { rail, from: on(10, '16:00'), until: on(10, '23:00') };
    await desk.desk.editYard((yard) => (yard.railsClosed = [closure]));
    expect((await desk.get()).plan.stopped.en).toContain(`Rail ${rail} is closed from 16:00 to 23:00`);
    const { plan } = (await desk.plan()).shift;
    expect([plan.stopped, plan.outOfDate, plan.figures.missed]).toEqual([undefined, undefined, 0]);
    expect(plan.work.flatMap(({ steps }) => steps.map((step) => step.rail))).not.toContain(rail);
    const { yard } = await desk.desk.editYard(
      ({ rails }) => (rails.find(({ name }) => name === rail).name = 'New'),
    );
    expect(yard.railsClosed).toEqual([{ ...closure, rail: 'New' }]);
  });
});

test("a release goes up to the shift's end, and later work needs no slip until it is released", async () => {
  const desk = await atNoon({ release: false });
  const release = async (until) =>
    desk.call('shift.release', { revision: (await desk.get()).plan.revision, until });
  const list = { name: 'Q', arrival: on(11, '15:00'), cars: carsOf('Q', 'AB') };
  await desk.call('trains.add', { trains: [list] });
  const { shift: draft } = await desk.plan();
  expect(usualHorizon(draft)).toBe(on(10, '22:00'));
  const kinds = (shift, until) => sheetsToRelease(shift, until).map((sheet) => sheet.departure ?? sheet.kind);
  expect(kinds(draft, on(10, '22:00'))).toEqual(['cut-list', 'engine-order', 'North/10']);
  await release(on(10, '22:00'));

  const { shift } = await desk.report({ kind: 'arrival-late', trainId: 2, arrival: on(11, '16:00') });
  expect(shift.plan).toMatchObject({ releasedUntil: on(10, '22:00'), change: { sheets: [] } });
  const [first] = shift.plan.work.find(({ train }) => train === 'Q').steps;
  await expect(desk.tick(first.number)).rejects.toThrow('Release more');
  expect(usualHorizon(shift)).toBe(on(11, '22:00'));
  expect(kinds(shift, on(11, '22:00'))).toEqual(['cut-list', 'engine-order', 'North/11']);
  await release(on(11, '22:00'));
  expect((await release(on(10, '18:00'))).plan.releasedUntil).toBe(on(11, '22:00'));
  await desk.tick(first.number);
});

test('work that slips out of the released hours comes back under new numbers, and is a draft on paper', async () => {
  const desk = await atNoon({ release: false });
  const { plan } = await desk.call('shift.release', { revision: 1, until: on(10, '22:00') });
  const { shift } = await desk.report({ kind: 'arrival-late', trainId: 1, arrival: on(10, '23:00') });
  const numbersOf = (work) => work.flatMap(({ steps }) => steps.map(({ number }) => number));
  expect(numbersOf(shift.plan.change.withdrawn)).toEqual(numbersOf(plan.work));
  expect(Math.min(...numbersOf(shift.plan.work))).toBeGreaterThan(Math.max(...numbersOf(plan.work)));

  await desk.call('shift.release', { revision: 2, until: on(10, '22:00') });
  const sheets = [{ kind: 'cut-list', work: shift.plan.work[0].key }];
  async function printed() {
    const { base64 } = await desk.call('shift.paper', {
      sheets,
      paper: 'A4',
      language: 'en',
      lengthUnit: 'm',
    });
    return (await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })).text;
  }
  expect(await printed()).toMatch(/draft/i);
  await desk.call('shift.release', { revision: 2, until: on(11, '06:00') });
  expect(await printed()).not.toMatch(/draft/i);
});

test('an arrival without a list can be late or cancelled, and a new station does not stop the plan', async () => {
  const desk = await atNoon({ yard: { arrivalLines: [{ name: 'P', arrival: '17:00' }] } });
  const expected = ({ shift }) => shift.expected.map(({ arrival }) => arrival);
  const run = { line: 'P', day: '2026-03-11' };
  expect(expected({ shift: await desk.get() })).toEqual([on(11, '17:00')]);
  expect(expected(await desk.report({ kind: 'expected-late', run, arrival: on(11, '16:00') }))).toEqual([
    on(11, '16:00'),
  ]);
  expect(expected(await desk.report({ kind: 'expected-cancelled', run }))).toEqual([]);
  await desk.desk.editYard(({ blocks }) => blocks.push({ station: 'Enns', block: 'A' }));
  expect((await desk.get()).plan.stopped).toBeUndefined();
  await desk.desk.editYard(({ blocks }) => blocks.push({ station: 'C', block: 'A' }));
  expect((await desk.get()).plan.stopped).toBeDefined();
  expect(expected(await desk.report({ kind: 'arrival-cancelled', trainId: 1 }))).toEqual([]);
});

test('a block goes to the rail that it had yesterday', async () => {
  const desk = await atNoon({ release: false });
  const railsOfA = ({ plan, now }) =>
    openStepsOf(plan.work).flatMap(({ do: kind, cars, rail }) =>
      kind === 'cut' && now.cars[cars[0]].destination === 'A' ? rail : [],
    );
  expect(railsOfA(await desk.get())).not.toContain('4');
  await desk.report({ kind: 'pin-destination', destination: 'A', rail: '4' });
  await desk.release();
  desk.setClock(on(10, '20:00'));
  await desk.work();
  await desk.call('shift.leave', { departure: 'North/10' });
  await desk.report({ kind: 'pin-destination', destination: 'A' });

  desk.setClock(on(11, '12:00'));
  await desk.call('trains.add', {
    trains: [{ name: 'P', arrival: on(11, '17:00'), cars: carsOf('Q', 'ABA') }],
  });
  expect(railsOfA((await desk.plan()).shift)).toEqual(['4', '4']);
});
