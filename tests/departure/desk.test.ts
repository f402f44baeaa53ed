import { describe, expect, test } from 'vitest';
import { openStepsOf } from '../../shared/shift/work.ts';
import { readManifest } from '../../src-main/manifests/read.ts';
import { uic } from '../manifests/support.ts';
import { readPdf } from '../paper/printed.ts';
import { openDesk } from '../service/support/desk.ts';
import { at, carsOf, idsOf, releasedDay, shiftDesk, smallDay, TIMES } from '../shift/support.ts';

const sorting = ['1', '2', '3', '4', '5', '6'].map((name) => ({ name, lengthM: 300 }));
const named = (purpose, lengths) =>
  Object.entries(lengths).map(([name, lengthM]) => ({ name, lengthM, purpose }));
const withRails = (arrival, departure) => ({
  rails: [...sorting, ...named('arrival', arrival), ...named('departure', departure)],
});
const railsOf = ({ arrivals, departures }) =>
  Object.fromEntries([...arrivals, ...departures].map(({ name, rail }) => [name, rail]));
const train = async (shift, name) => (await shift.get()).departures.find((one) => one.name === name);
const risksOf = async (shift, name) => (await train(shift, name)).risks.map(({ en }) => en).join('\n');

async function printed(shift, sheet, language = 'en') {
  const { base64 } = await shift.call('shift.paper', {
    sheets: [sheet],
    paper: 'Letter',
    language,
    lengthUnit: 'm',
  });
  const { pages } = await readPdf(new Uint8Array(Buffer.from(base64, 'base64')));
  return { pages: pages.length, text: JSON.stringify(pages) };
}

describe('arrival and departure rails', () => {
  test('a yard that names none has none', async () => {
    const shift = await releasedDay();
    expect(Object.values(railsOf(await shift.work())).filter(Boolean)).toEqual([]);
  });

  test('each train gets one that is long enough, and the orders name it', async () => {
    const shift = await releasedDay(withRails({ A1: 100, A2: 300 }, { D1: 100, D2: 300 }));
    const { plan, ...trains } = await shift.get();
    expect(railsOf(trains)).toEqual({ P: 'A2', Q: 'A1', North: 'D2', South: 'D1' });
    expect((await printed(shift, { kind: 'engine-order' })).text).toMatch(
      /Make up train North on rail D2.*take the train to.{1,9}rail D2/,
    );
    expect((await printed(shift, { kind: 'cut-list', work: plan.work[0].key })).text).toContain(
      'P from rail A2',
    );
  });

  test('a rail is taken until its train has left, through every new plan', async () => {
    const shift = await releasedDay(withRails({}, { D1: 300 }));
    await expect(shift.work()).rejects.toThrow('Rail D1 is taken until train North has left');
    await shift.plan();
    await shift.release();
    expect(await train(shift, 'North')).toMatchObject({ state: 'made-up', rail: 'D1' });
    await shift.call('shift.leave', { departure: 'North' });
    await shift.work();
    expect(await train(shift, 'South')).toMatchObject({ state: 'made-up', rail: 'D1' });
    await expect(shift.call('shift.leave', { departure: 'North', left: false })).resolves.toBeUndefined();
    expect(await risksOf(shift, 'South')).toContain('Rail D1 is taken');
  });

  test('a train that is forgotten on its rail keeps it for days, and the next goes elsewhere', async () => {
    let now = new Date(at('05:00'));
    const shift = shiftDesk(openDesk(undefined, () => now));
    await shift.desk.call('yards.add', { yard: { times: TIMES, ...withRails({}, { D1: 300, D2: 400 }) } });
    await shift.call('timetable.save', {
      version: 0,
      entries: [{ name: 'N', departure: '09:00', destinations: ['A'] }],
    });
    for (const day of ['09', '12']) {
      now = new Date(`2020-03-${day}T05:00`);
      await shift.call('trains.add', {
        trains: [{ name: day, arrival: `2020-03-${day}T06:00`, cars: carsOf(day, 'AA') }],
      });
      await shift.plan();
      await shift.release();
      now = new Date(`2020-03-${day}T08:45`);
      await shift.work();
    }
    const standing = (await shift.get()).departures.filter(({ state }) => state === 'made-up');
    expect(railsOf({ arrivals: [], departures: standing })).toEqual({ 'N/09': 'D1', 'N/12': 'D2' });
  });

  test('a train that waits for its rail, or has none, is at risk', async () => {
    const shift = await releasedDay(withRails({}, { D1: 300, D2: 30 }));
    await shift.report({ kind: 'departure-late', name: 'North', departure: at('11:10') });
    expect((await risksOf(shift, 'North')) + (await risksOf(shift, 'South'))).toContain(
      'Rail D1 is taken until',
    );
    await shift.report({ kind: 'rail-closed', rail: 'D1' });
    expect(await risksOf(shift, 'South')).toContain('It has no departure rail');
  });

  test('no train is sent to a rail while that is closed for work', async () => {
    const shift = await releasedDay(withRails({ A1: 300, A2: 300 }, { D1: 300, D2: 300 }));
    const { Q, South } = railsOf(await shift.get());
    await shift.report({ kind: 'rail-closed-for', rail: Q, from: at('06:50'), until: at('07:05') });
    const closure = { rail: South, from: at('10:00'), until: at('12:00') };
    await shift.desk.editYard((yard) => yard.railsClosed.push(closure));
    expect((await shift.get()).plan.stopped.en).toContain(`Rail ${South} is closed`);
    const { shift: after } = await shift.plan();
    expect([after.plan.stopped, after.plan.outOfDate]).toEqual([undefined, undefined]);
    expect(railsOf(after)).toMatchObject({
      Q: Q === 'A1' ? 'A2' : 'A1',
      South: South === 'D1' ? 'D2' : 'D1',
    });
  });

  test('no destination is pinned to one', async () => {
    const shift = await smallDay(withRails({}, { D1: 300 }));
    await expect(shift.report({ kind: 'pin-destination', destination: 'A', rail: 'D1' })).rejects.toThrow(
      'kept for whole trains',
    );
  });

  test('the dispatcher chooses another, the crews are told, and it can be taken back', async () => {
    const shift = await releasedDay(withRails({ A1: 300, A2: 300, A3: 300 }, { D1: 300, D2: 300, D3: 300 }));
    const before = railsOf(await shift.get());
    await shift.report({ kind: 'departure-rail', name: 'South', rail: 'd3' });
    const { shift: after } = await shift.report({ kind: 'arrival-rail', trainId: 2, rail: 'A3' });
    expect(railsOf(after)).toEqual({ ...before, Q: 'A3', South: 'D3' });
    expect(after.plan.releasedAt).toBeUndefined();
    expect((await printed(shift, { kind: 'change-slip' })).text).toMatch(/Q from rail A3.*South on rail D3/);
    await shift.call('shift.withdraw');
    expect(railsOf(await shift.call('shift.withdraw'))).toEqual(before);
    await expect(shift.report({ kind: 'departure-rail', name: 'South', rail: '1' })).rejects.toThrow(
      'no departure rail',
    );
  });
});

describe('ready to leave', () => {
  const ready = (shift, more = {}) => shift.call('shift.ready', { departure: 'North', ...more });
  const leave = (shift, more = {}) => shift.call('shift.leave', { departure: 'North', ...more });

  test('comes between made up and left, with its time', async () => {
    const shift = await releasedDay({ readyToLeave: true });
    await expect(ready(shift)).rejects.toThrow('made up');
    await shift.work();
    await expect(leave(shift)).rejects.toThrow('not reported ready');
    await expect(ready(shift, { at: '2999-01-01T00:00' })).rejects.toThrow();
    await ready(shift, { at: at('08:50') });
    await leave(shift);
    expect(await train(shift, 'North')).toMatchObject({
      state: 'left',
      inspectedAt: at('08:50'),
      breaches: [],
    });
    await leave(shift, { left: false });
    expect(await train(shift, 'North')).toMatchObject({ state: 'made-up', inspectedAt: at('08:50') });
    await ready(shift, { ready: false });
    await leave(shift, { despiteBreaches: true });
    expect((await train(shift, 'North')).breaches).toMatchObject([{ rule: 'unready' }]);
  });

  test('outlasts a report that is taken back, and not a wagon that is set out', async () => {
    const shift = await releasedDay({ readyToLeave: true });
    await shift.work();
    await shift.report({ kind: 'departure-late', name: 'North', departure: at('09:30') });
    await ready(shift, { at: at('08:50') });
    await shift.call('shift.withdraw');
    expect(await train(shift, 'North')).toMatchObject({ departure: at('09:00'), inspectedAt: at('08:50') });
    await shift.report({ kind: 'set-out', car: await shift.numberOf('P1'), rail: '6' });
    expect((await train(shift, 'North')).inspectedAt).toBeUndefined();
  });

  test('lapses when a brake fails', async () => {
    const shift = await releasedDay({ readyToLeave: true });
    await shift.work();
    await ready(shift, { at: at('08:50') });
    await shift.report({ kind: 'brake', car: await shift.numberOf('P1'), brake: 'off' });
    await expect(leave(shift)).rejects.toThrow('not reported ready');
    await shift.call('shift.withdraw');
    expect((await train(shift, 'North')).inspectedAt).toBe(at('08:50'));
  });
});

describe('a train does not miss the wagons that it has', () => {
  test('if it was cancelled and runs after all', async () => {
    const shift = await releasedDay();
    await shift.work();
    await shift.report({ kind: 'departure-cancelled', name: 'North' });
    const { shift: after } = await shift.report({
      kind: 'departure-late',
      name: 'North',
      departure: at('10:00'),
    });
    expect(after.departures[0]).toMatchObject({ state: 'made-up', missing: [], risks: [] });
    expect(after.plan.figures.missed).toBe(0);
  });

  test('if one that was to be set out may stay, or has gone with it', async () => {
    const shift = await releasedDay();
    await shift.work();
    const missingWithin = async (maxLengthM) => {
      const { version, entries } = await shift.call('timetable.get');
      await shift.call('timetable.save', {
        version,
        entries: entries.with(0, { ...entries[0], maxLengthM }),
      });
      return (await shift.plan()).shift.departures[0].missing.length;
    };
    expect([await missingWithin(100), await missingWithin(120), await missingWithin(100)]).toEqual([1, 0, 1]);
    await shift.call('shift.leave', { departure: 'North', despiteBreaches: true });
    expect(await train(shift, 'North')).toMatchObject({ cars: { length: 6 }, missing: [] });
  });
});

test('a defective wagon does not miss a train that is cancelled', async () => {
  const shift = await releasedDay();
  await shift.work();
  await shift.report({ kind: 'defective', car: await shift.numberOf('P1') });
  const { shift: after } = await shift.report({ kind: 'departure-cancelled', name: 'North' });
  expect(after.departures[0]).toMatchObject({ cars: { length: 6 }, missing: { length: 5 } });
});

test('a wagon is not set out onto a rail that is closed for work', async () => {
  const closed = [...'12345'].map((rail) => ({ rail, from: at('12:00'), until: at('18:00') }));
  let now = new Date(at('05:00'));
  const shift = await smallDay(
    { railsClosed: closed },
    openDesk(undefined, () => now),
  );
  await shift.plan();
  await shift.release();
  await shift.work();
  now = new Date(at('11:55'));
  const { shift: after } = await shift.report({ kind: 'defective', car: await shift.numberOf('P1') });
  expect(openStepsOf(after.plan.work)).toMatchObject([{ do: 'set-out', rail: '6' }]);
});

describe('a train with brakes', () => {
  const facts = {
    lengthM: 15.7,
    grossT: 60,
    tareT: 22,
    axles: 4,
    brakedT: 50,
    brake: 'P',
    maxKmh: 120,
    type: 'Eanos',
  };
  const cars = Array.from({ length: 40 }, (_, index) => ({
    ...facts,
    id: uic(`318053771${10 + index}`),
    destination: 'ABCD'[Math.floor(index / 10)],
    ...(index === 3 && { maxKmh: 90, dangerLabels: ['3'], unNumbers: ['1203'] }),
  }));
  const entry = {
    name: '52000',
    departure: at('09:00'),
    destinations: [...'ABCD'],
    ...{ engineM: 19, engineT: 80, engineBrakedT: 100, minBrakePercent: 83, destinationCode: 'AT1' },
  };

  async function planned(cars, limits = {}, desk = undefined) {
    const shift = shiftDesk(desk);
    const codes = { company: '2180', infrastructureManager: '0080', location: 'DE1' };
    await shift.desk.call('yards.add', { yard: { name: 'Here', rails: sorting, times: TIMES, codes } });
    await shift.call('trains.add', { trains: [{ name: 'P', arrival: at('06:00'), cars }] });
    await shift.call('timetable.save', { version: 0, entries: [{ ...entry, ...limits }] });
    await shift.plan();
    await shift.release();
    return shift;
  }

  async function madeUp(desk = undefined) {
    const shift = await planned(cars, {}, desk);
    await shift.work();
    return shift;
  }

  test('has a page each for its wagons and its brakes, and stays if a brake fails', async () => {
    const shift = await madeUp();
    // 2100 t of 2480 t
    expect(await train(shift, '52000')).toMatchObject({ brakePercent: 84, maxKmh: 90, breaches: [] });
    for (const [language, words] of [
      ['en', /Present.*84.*83.*2480 t.*2100 t.*90 km\/h/],
      ['de', /Vorhanden.*84.*83.*Gesamtzug.*2480 t/],
    ]) {
      const sheet = await printed(shift, { kind: 'brake-sheet', departure: '52000' }, language);
      const list = await printed(shift, { kind: 'wagon-list', departure: '52000' }, language);
      expect([sheet.pages, list.pages]).toEqual([1, 1]);
      expect(sheet.text).toMatch(words);
    }

    const failed = cars.with(20, { ...cars[20], brake: 'off' });
    await shift.report({ kind: 'list-corrected', trainId: 1, cars: failed });
    expect(await train(shift, '52000')).toMatchObject({ brakePercent: 82, breaches: [{ rule: 'brakes' }] });
    for (const call of ['shift.ready', 'shift.leave'])
      await expect(shift.call(call, { departure: '52000' })).rejects.toThrow('is 82, and it needs 83');

    await shift.release();
    await shift.work();
    expect(await train(shift, '52000')).toMatchObject({
      brakePercent: 84,
      cars: { length: 39 },
      breaches: [],
    });
  });

  test('does not have an unbraked wagon moved within it that must then be set out', async () => {
    const shift = await madeUp();
    await shift.desk.editYard((yard) => (yard.brakes = { endsBraked: true }));
    const car = (await train(shift, '52000')).cars.at(-1);
    const { shift: after } = await shift.report({ kind: 'brake', car, brake: 'off' });
    expect(openStepsOf(after.plan.work)).toMatchObject([{ do: 'set-out', cars: [car] }]);
  });

  test('is not judged while it is half coupled', async () => {
    const shift = await planned(cars.with(9, { ...cars[9], brake: 'off', brakedT: 0 }), {
      minBrakePercent: 82,
    });
    const { plan } = await shift.get();
    await shift.work(openStepsOf(plan.work).findIndex((step) => step.do === 'couple') + 1);
    const { shift: after } = await shift.plan();
    expect(after.departures[0]).toMatchObject({ state: 'open', brakePercent: 82, breaches: [] });
    expect(openStepsOf(after.plan.work).filter((step) => step.do !== 'couple')).toEqual([]);
  });

  test.each([
    [{ minBrakePercent: 84 }, { brakePercent: 84, missing: [{ cause: 'too-few-brakes' }] }],
    [{ minBrakePercent: 50, maxAxles: 157 }, { missing: [{ cause: 'train-full' }] }],
  ])('is planned within %j', async (limits, expected) => {
    const shift = await planned(cars.with(9, { ...cars[9], brake: 'off' }), limits);
    expect(await train(shift, '52000')).toMatchObject({ ...expected, cars: { length: 39 }, breaches: [] });
  });

  test("is another yard's arrival, weeks after it has left", async () => {
    let now = new Date(at('05:00'));
    const shift = await madeUp(openDesk(undefined, () => now));
    const made = await shift.get();
    const order = idsOf(made, made.departures[0].cars).map((id) => cars.find((car) => car.id === id));
    await shift.call('shift.leave', { departure: '52000' });
    now = new Date('2020-04-20T12:00');
    expect((await shift.get()).departures).toEqual([]);

    for (const format of ['csv', 'xlsx', 'taf']) {
      const file = await shift.call('exports.departure', { departure: '52000', day: '2020-03-09', format });
      const { trains } = await readManifest({ name: file.name, bytes: Buffer.from(file.base64, 'base64') });
      const held = order.map((car) =>
        format === 'taf' ? { ...car, destination: undefined, type: undefined, loaded: true } : car,
      );
      expect(trains).toEqual([{ name: '52000', cars: held }]);
    }
    await expect(
      shift.call('exports.departure', { departure: '52000', day: '2020-03-10', format: 'csv' }),
    ).rejects.toThrow('52000');
  });
});

test('the exported standing is a yard check that finds no difference', async () => {
  const shift = await smallDay();
  await shift.correct([
    { rail: '2', cars: [{ id: 'X1', destination: 'A', brake: 'off', held: true }, { id: 'X2' }] },
  ]);
  const file = await shift.call('exports.standing', { format: 'xlsx' });
  const { standing } = await shift.desk.call('standing.read', { file });
  expect(standing.map(({ cars }) => cars.length)).toEqual([0, 2, 0, 0, 0, 0]);
  expect((await shift.call('standing.compare', { rails: standing })).differences).toEqual([]);
});
