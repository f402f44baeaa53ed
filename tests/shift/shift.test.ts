import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStepsOf, stepsOf } from '../../shared/shift/work.ts';
import { openDesk } from '../service/support/desk.ts';
import { at, carsOf, idsOf, idsOn, releasedDay, shiftDesk, smallDay, TIMES, trainsOf } from './support.ts';

const WHOLE = { North: 'P2 P5 Q3 P1 P6 Q2', South: 'P3 P4 Q1 Q4' };
const cutOf = (shift, id) =>
  stepsOf(shift.plan.work).find((step) => step.do === 'cut' && idsOf(shift, step.cars).includes(id));
const unusedRail = ({ yard, plan }) =>
  yard.rails.findLast(({ name }) => !stepsOf(plan.work).some(({ rail }) => rail === name)).name;

describe('the life of a plan', () => {
  test('from a draft to an empty yard, through a restart', async () => {
    const first = await smallDay();
    const { shift: draft } = await first.plan();
    expect(trainsOf(draft)).toEqual(WHOLE);
    expect(draft.departures[0]).toMatchObject({
      cutOff: at('08:30'),
      lengthM: 120,
      risks: [],
      state: 'open',
    });
    expect(draft.departures[0].toCome).toHaveLength(6);
    await expect(first.tick(1)).rejects.toThrow('only in a draft');
    await first.release();
    const begun = await first.work(3);
    await expect(first.call('shift.leave', { departure: 'North' })).rejects.toThrow('does not stand made up');
    await first.desk.service.close();

    const { get, work, call } = shiftDesk(openDesk(first.desk.dataDir));
    expect(await get()).toEqual(begun);
    expect((await work()).departures).toMatchObject([{ state: 'made-up' }, { state: 'made-up' }]);
    for (const departure of ['North', 'South']) await call('shift.leave', { departure });
    const end = await get();
    expect(end.now.rows).toEqual([]);
    expect(trainsOf(end)).toEqual(WHOLE);
    await call('shift.leave', { departure: 'South', left: false });
    expect((await get()).departures).toMatchObject([{ state: 'left' }, { state: 'made-up' }]);
  });

  test('a tick takes the steps before it along, and an untick those after it', async () => {
    const { get, tick } = await releasedDay();
    const before = await get();
    const { steps } = before.plan.work[0];
    await tick(steps[3].number);
    expect((await get()).plan.work[0].steps.filter(({ done }) => done)).toHaveLength(4);
    await expect(tick(before.plan.work[1].steps[0].number)).rejects.toThrow('The hump is busy');
    await expect(tick(before.plan.work.at(-1).steps[0].number)).rejects.toThrow('cannot be done yet');
    await tick(steps[0].number, false);
    expect((await get()).now.rows).toEqual(before.now.rows);
  });

  test('an untick is refused where later work is in the way', async () => {
    const { work, tick } = await releasedDay();
    const { plan } = await work();
    await expect(tick(plan.work[0].steps[1].number, false)).rejects.toThrow('cannot be taken back');
  });

  test('planning again changes nothing, and needs no new paper', async () => {
    const { work, plan } = await releasedDay();
    const before = await work(3);
    const { shift } = await plan();
    expect(shift.plan).toMatchObject({ revision: 2, releasedAt: expect.any(String), change: { sheets: [] } });
    expect(stepsOf(shift.plan.work).map(({ number, done }) => [number, done])).toEqual(
      stepsOf(before.plan.work).map(({ number, done }) => [number, done]),
    );
  });

  test('the next shift begins with an empty queue, and tells of a wagon that is listed twice', async () => {
    const { work, call, plan } = await releasedDay();
    await work();
    for (const departure of ['North', 'South']) await call('shift.leave', { departure });
    const again = ['R', 'S'].map((name) => ({ name, arrival: at('13:00'), cars: carsOf('P', 'AB') }));
    await call('trains.add', { trains: again });
    const { shift } = await plan();
    expect(shift.plan.work.map(({ train }) => train).sort()).toEqual(['R', 'S']);
    expect(shift.plan.work[0].steps[0]).toMatchObject({ number: 1, done: false });
    expect(shift.plan.notes[0].text.en).toMatch(/^S lists 2 wagons .* P1 is in arrival R/);
  });

  test('a timetable with times of day runs from the present', async () => {
    vi.setSystemTime(new Date(2026, 2, 6, 23, 0));
    onTestFinished(() => vi.useRealTimers());
    const { desk, call, plan } = shiftDesk();
    await desk.call('yards.add', { yard: { rails: [{ name: '1' }], times: TIMES } });
    await call('trains.add', {
      trains: [{ name: 'P', arrival: '2026-03-06T23:30', cars: carsOf('P', 'AA') }],
    });
    const weekdays = { name: 'Fast', departure: '01:00', destinations: ['A'], days: [1, 2, 3, 4, 5] };
    await call('timetable.save', {
      version: 0,
      entries: [weekdays, { name: 'Slow', departure: '04:00', destinations: ['A'] }],
    });
    expect(trainsOf((await plan()).shift)).toEqual({ 'Slow/07': 'P1 P2' });
    await expect(call('timetable.save', { version: 1, entries: [weekdays, weekdays] })).rejects.toThrow(
      'twice',
    );
  });
});

describe('a report', () => {
  test('of a missing wagon leaves the other steps as they were', async () => {
    const { get, report, numberOf } = await releasedDay();
    const before = await get();
    const { shift } = await report({ kind: 'car-missing', car: await numberOf('Q2') });
    expect(trainsOf(shift)).toEqual({ ...WHOLE, North: 'P2 P5 Q3 P1 P6' });
    expect(shift.plan.work[0]).toEqual(before.plan.work[0]);
    expect(shift.plan.change.causes[0].en).toBe('Wagon Q2 is missing in arrival Q.');
    expect(shift.plan.change.sheets).toEqual([
      { kind: 'change-slip' },
      { kind: 'cut-list', work: before.plan.work[1].key },
      { kind: 'engine-order' },
      { kind: 'wagon-list', departure: 'North' },
    ]);
  });

  test.each([
    ['as it happens', 0],
    ['after later cuts are ticked', 6],
  ])('of a wrong rail, made %s, puts the cut where it ran', async (_, ticked) => {
    const { work, report, release } = await releasedDay();
    const before = await work(ticked);
    const { rail } = cutOf(before, 'P3');
    const { shift } = await report({ kind: 'wrong-rail', step: cutOf(before, 'P2').number, rail });
    expect(idsOn(shift, rail)).toEqual(ticked ? ['P2', 'P3', 'P4'] : ['P2']);
    expect(cutOf(shift, 'P2')).toMatchObject({ number: cutOf(before, 'P2').number, done: true, rail });
    await release();
    const end = await work();
    expect(end.departures.map((train) => [train.state, train.cars.length])).toEqual([
      ['made-up', 6],
      ['made-up', 4],
    ]);
  });

  test('of a wrong rail does not become an order when its step is unticked', async () => {
    const { work, report, release, tick, get, plan } = await releasedDay();
    const before = await work(2);
    const cut = cutOf(before, 'P2');
    await report({ kind: 'wrong-rail', step: cut.number, rail: cutOf(before, 'P3').rail });
    await expect(tick(cut.number, false)).rejects.toThrow('Take the report back');
    await release();
    await tick(cut.number, false);
    expect(cutOf(await get(), 'P2')).toEqual(cut);
    const { shift } = await plan();
    expect(shift.plan.change.sheets).toContainEqual({ kind: 'cut-list', work: before.plan.work[0].key });
  });

  test('of a defective wagon keeps it in the yard, and nothing rolls onto it', async () => {
    const { work, report, release, numberOf } = await releasedDay();
    await work(2);
    const { shift } = await report({ kind: 'defective', car: await numberOf('P2') });
    expect(cutOf(shift, 'P2').handling).toBe('set-down');
    await release();
    expect(trainsOf(await work()).North).toBe('P5 Q3 P1 P6 Q2');
  });

  test('of a defective wagon in a train that is made up keeps the train until it is set out', async () => {
    const { work, report, call, numberOf } = await releasedDay();
    await work();
    const car = await numberOf('P2');
    const { shift } = await report({ kind: 'defective', car });
    expect(shift.departures[0].risks[0].en).toContain('must not leave with wagon P2');
    expect(shift.plan.change.sheets).toEqual([
      { kind: 'engine-order' },
      { kind: 'wagon-list', departure: 'North' },
    ]);
    await expect(call('shift.leave', { departure: 'North' })).rejects.toThrow('must not leave');
    const after = (await report({ kind: 'set-out', car, rail: '6' })).shift;
    expect([idsOn(after, '6'), trainsOf(after).North]).toEqual([['P2'], 'P5 Q3 P1 P6 Q2']);
    await call('shift.leave', { departure: 'North' });
  });

  test('of a corrected list in the middle of its pass gives an added wagon a cut', async () => {
    const { work, report, release, desk } = await releasedDay();
    await work(2);
    const { cars } = (await desk.call('trains.get', { id: 1 })).train;
    const corrected = [cars[0], cars[4], { id: 'X', destination: 'C' }, ...cars.slice(1, 4), cars[5]];
    const { shift } = await report({ kind: 'list-corrected', trainId: 1, cars: corrected });
    const cut = openStepsOf(shift.plan.work.slice(0, 1)).flatMap(({ cars }) => idsOf(shift, cars));
    expect(cut).toEqual(['P5', 'X', 'P2', 'P3', 'P4', 'P6']);
    await release();
    expect(trainsOf(await work())).toEqual({ ...WHOLE, South: 'P3 P4 Q1 Q4 X' });
  });

  test('of a late arrival names the wagons that miss their train, until that is late too', async () => {
    const { report } = await releasedDay();
    const { shift } = await report({ kind: 'arrival-late', trainId: 2, arrival: at('08:40') });
    expect(
      idsOf(
        shift,
        shift.departures[0].missing.map(({ car }) => car),
      ).sort(),
    ).toEqual(['Q2', 'Q3']);
    expect(shift.departures[0].risks[0].en).toBe('It goes without 2 wagons.');
    const waited = await report({ kind: 'departure-late', name: 'North', departure: at('10:00') });
    expect(waited.shift.departures[0]).toMatchObject({ cutOff: at('09:30'), missing: [] });
  });

  test('of a late arrival keeps its wagons on the list of the train that they miss, whatever is planned later', async () => {
    const { report, release, plan, numberOf } = await releasedDay();
    const missing = ({ shift }) =>
      shift.departures[0].missing.map(({ car, cause }) => `${idsOf(shift, [car])} ${cause}`).sort();
    await report({ kind: 'arrival-late', trainId: 2, arrival: at('08:40') });
    await release();
    expect(missing(await plan())).toEqual(['Q2 arrived-too-late', 'Q3 arrived-too-late']);

    const without = await report({ kind: 'car-missing', car: await numberOf('Q2') });
    expect(missing(without)).toEqual(['Q3 arrived-too-late']);
    expect(without.shift.plan.change.sheets).toContainEqual({ kind: 'wagon-list', departure: 'North' });
    expect(missing(await plan({ afresh: true }))).toEqual(['Q3 arrived-too-late']);
  });

  test('of an arrival that is late by half a minute keeps its wagons on that list too', async () => {
    const { report, release, plan } = await releasedDay({ times: { ...TIMES, readyMinutes: 10.5 } });
    await report({ kind: 'arrival-late', trainId: 2, arrival: at('08:14') });
    await release();
    expect((await plan()).shift.departures[0].missing).toHaveLength(2);
  });

  test('is kept although no plan fits, and stops the plan', async () => {
    const { desk, work, report, tick } = await releasedDay();
    const before = await work(1);
    const [next] = openStepsOf(before.plan.work);
    await desk.editYard(({ rails }) => rails.forEach((rail) => (rail.closed = rail.name !== next.rail)));
    const { shift, shortage } = await report({ kind: 'rail-closed', rail: next.rail });
    expect(shortage).toBeDefined();
    expect(shift.plan.stopped.en).toContain(`Rail ${next.rail} is closed`);
    await expect(tick(next.number)).rejects.toThrow('The plan is stopped');
  });

  test('that leaves no room for the last arrival plans the rest, and says so', async () => {
    const { desk, plan } = await smallDay({ rails: [{ name: '1', lengthM: 130 }] });
    await desk.editTrain(2, ({ cars }) => cars.forEach((car) => (car.lengthM = 40)));
    const { shift } = await plan();
    expect(shift.plan.notes[0].text.en).toContain('Not in this plan, for lack of room: Q.');
    expect(shift.plan.work[0]).toMatchObject({ kind: 'hump', train: 'P' });
    const missing = shift.departures.flatMap(({ missing }) => missing.map(({ car }) => car));
    expect(idsOf(shift, missing)).toEqual(expect.arrayContaining(['Q1', 'Q2', 'Q3', 'Q4']));
    expect(shift.plan.figures.missed).toBe(missing.length);
  });

  test('of any kind can be taken back', async () => {
    const { work, report, call, numberOf } = await releasedDay();
    const before = await work(3);
    const rail = unusedRail(before);
    const reports = [
      { kind: 'wrong-rail', step: cutOf(before, 'P2').number, rail },
      { kind: 'wrong-rail', step: cutOf(before, 'P5').number, rail },
      { kind: 'defective', car: await numberOf('P1') },
      { kind: 'car-missing', car: await numberOf('P1') },
      { kind: 'car-missing', car: await numberOf('Q1') },
      { kind: 'car-extra', car: { id: 'X', destination: 'A' }, where: { behind: await numberOf('P1') } },
      { kind: 'car-extra', car: { id: 'X', destination: 'A' }, where: { trainId: 2 } },
      { kind: 'rail-closed', rail: cutOf(before, 'P3').rail },
      { kind: 'hump-closed', from: at('07:00'), until: at('07:45') },
      { kind: 'arrival-late', trainId: 2, arrival: at('08:00') },
      { kind: 'arrival-cancelled', trainId: 2 },
      { kind: 'departure-cancelled', name: 'South' },
      { kind: 'pin-destination', destination: 'C', rail },
      { kind: 'pin-cars', cars: [await numberOf('Q1')], rail },
      { kind: 'keep-free', rail: cutOf(before, 'P3').rail },
      { kind: 'hold', car: await numberOf('Q3') },
    ];
    for (const each of reports) {
      const { shift } = await report(each);
      expect(shift.plan.change.sheets, each.kind).not.toEqual([]);
      expect(shift.plan.stopped, each.kind).toBeUndefined();
      const after = await call('shift.withdraw');
      expect(after, each.kind).toEqual({ ...before, now: { ...before.now, version: after.now.version } });
    }
    await expect(call('shift.withdraw')).rejects.toThrow('no report to take back');
  });
});

describe('the dispatcher decides', () => {
  test('a pin outlasts planning afresh', async () => {
    const { get, report, plan, numberOf } = await releasedDay();
    await report({ kind: 'pin-destination', destination: 'C', rail: '6' });
    await report({ kind: 'pin-cars', cars: [await numberOf('Q2')], rail: '5' });
    await plan({ afresh: true });
    const shift = await get();
    expect(['P3', 'Q4', 'Q2'].map((id) => cutOf(shift, id).rail)).toEqual(['6', '6', '5']);
  });

  test('the steps that a draft keeps can still be ticked', async () => {
    const { report, tick, numberOf } = await releasedDay();
    const { shift } = await report({ kind: 'car-missing', car: await numberOf('Q2') });
    await tick(shift.plan.work[0].steps.at(-1).number);
    await expect(tick(shift.plan.change.added[0])).rejects.toThrow('only in a draft');
  });
});

describe('a change that is not reported', () => {
  test('to a rail that the plan does not use leaves it as it is', async () => {
    const { desk, get } = await releasedDay();
    const before = await get();
    await desk.editYard(({ rails }) => (rails.find(({ name }) => name === unusedRail(before)).closed = true));
    expect((await get()).plan).toEqual(before.plan);
  });

  test('to the name of a rail carries over to its steps, and calls for new paper', async () => {
    const { desk, work, get, plan } = await releasedDay();
    const { rail } = cutOf(await work(2), 'P1');
    await desk.editYard(({ rails }) => (rails.find(({ name }) => name === rail).name = 'East'));
    const shift = await get();
    expect(cutOf(shift, 'P6').rail).toBe('East');
    expect(shift.plan).toMatchObject({
      outOfDate: { en: expect.stringContaining('Rail East has a new name') },
    });
    const { change } = (await plan()).shift.plan;
    expect(change.reworded).toContain(cutOf(shift, 'P6').number);
    expect(change.sheets).toEqual(
      expect.arrayContaining([{ kind: 'change-slip' }, { kind: 'engine-order' }]),
    );
  });

  test.each([
    [
      'a destination',
      ({ desk }) => desk.editTrain(2, ({ cars }) => (cars[0].destination = 'A')),
      'wagon Q1 has changed',
    ],
    [
      'a rail',
      async ({ get, correct }) => correct([{ rail: cutOf(await get(), 'P2').rail, cars: carsOf('X', 'Z') }]),
      'X1 is in the way',
    ],
    [
      'the timetable',
      ({ call }) =>
        call('timetable.save', {
          version: 1,
          entries: [{ name: 'South', departure: at('11:00'), destinations: ['C'] }],
        }),
      'North no longer runs',
    ],
  ])('to %s stops the plan, until it is undone', async (_, change, reason) => {
    const day = await releasedDay();
    const { undo } = await change(day);
    expect((await day.get()).plan.stopped.en).toContain(reason);
    await day.desk.call('history.undo', { undo });
    expect((await day.get()).plan.stopped).toBeUndefined();
  });
});

test("the yard's plan and that of a single train keep off each other's rails", async () => {
  const { desk, call, plan, release, work } = await smallDay();
  await call('trains.add', { trains: [{ name: 'R', cars: carsOf('R', 'YZY') }] });
  const own = await desk.start(3, 1);
  const { shift } = await plan();
  expect(
    stepsOf(shift.plan.work).filter(({ rail, train }) => own.rails.includes(rail) || train === 'R'),
  ).toEqual([]);
  await release();
  await work(2);
  await desk.call('plans.tick', { id: own.id, from: 1, to: own.tasks });
  expect(trainsOf(await work())).toEqual(WHOLE);
});

test('a flat yard makes up the departures that are picked', async () => {
  const { report, plan, release, work, call, get } = await smallDay({
    kind: 'flat',
    leadM: 100,
    times: undefined,
  });
  const arrived = await report({ kind: 'arrived', trainId: 1, rail: '1', reversed: true });
  expect(idsOn(arrived.shift, '1').join(' ')).toBe('P6 P5 P4 P3 P2 P1');
  await plan({ departures: ['North'] });
  await release();
  const { plan: kept } = (await plan()).shift;
  expect(kept.change.before.seconds).toBeCloseTo(kept.figures.seconds, 0);
  await work(2);
  await report({ kind: 'arrived', trainId: 2, rail: '6' });
  await release();
  const shift = await work();
  const [north, south] = shift.departures;
  expect([north.state, south.cars]).toEqual(['made-up', []]);
  expect(north.cars.map((car) => shift.now.cars[car].destination).join('')).toBe('AAABBB');
  expect(idsOn(shift, north.rail)).toEqual(idsOf(shift, north.cars));
  await call('shift.leave', { departure: 'North' });
  expect(idsOn(await get(), north.rail)).toEqual([]);
});

test('the example night is planned, and lies ahead', async () => {
  const { desk, get } = shiftDesk();
  await desk.call('examples.addNight');
  const { yard, arrivals, departures, plan } = await get();
  expect([yard.rails.length, arrivals.length, departures.length]).toEqual([16, 8, 5]);
  expect(new Date(arrivals[0].arrival).getTime()).toBeGreaterThan(Date.now());
  expect([arrivals[0].arrival.slice(11), departures.at(-1).departure.slice(11)]).toEqual(['22:00', '06:00']);
  expect(departures.filter(({ cars }) => cars.length > 20)).toHaveLength(5);
  expect(plan.stopped).toBeUndefined();
});
