import { describe, expect, test } from 'vitest';
import { inventoryOf } from '../../shared/shift/inventory.ts';
import { onRail, Standing } from '../../shared/standing/standing.ts';
import { at, flatDesk, idsOf, idsOn, openSteps, trainNamed } from './desk.ts';

/** Wagons of 10 m, named after their destination's letter and numbered as given: `U1 A2`. */
const wagons = (text, facts = {}) =>
  text.split(' ').map((id) => ({ id, destination: id[0], lengthM: 10, ...facts[id] }));
const train = (name, to, time, more = {}) => ({ name, destinations: [...to], departure: at(time), ...more });
const said = (texts) => texts.map(({ en }) => en).join(' ');

/** Rails 1 to 4, and with `customers` a siding of 30 m for M and one for N. A move takes three minutes. */
async function deskWith({ standing, timetable = [], arrivals = [], facts, customers, yard }) {
  const desk = flatDesk();
  const sidings = customers
    ? [
        { name: '5', lengthM: 30, customer: 'M' },
        { name: '6', lengthM: 30, customer: 'N' },
      ]
    : [];
  const rails = [...['1', '2', '3', '4'].map((name) => ({ name, lengthM: 200 })), ...sidings];
  await desk.call('yards.add', {
    yard: { name: 'Flatfield', kind: 'flat', rails, times: { moveSeconds: 180 }, ...yard },
  });
  await desk.inYard('timetable.save', { version: 0, entries: timetable });
  const rows = Object.entries(standing).map(([rail, text]) => ({ rail, cars: wagons(text, facts) }));
  if (rows.length > 0)
    await desk.inYard('standing.correct', { version: (await desk.get()).now.version, rails: rows });
  const trains = arrivals.map(([name, arrival, text]) => ({ name, arrival, cars: wagons(text) }));
  if (trains.length > 0) await desk.inYard('trains.add', { trains });
  return desk;
}

describe('a rail that is closed for work', () => {
  async function closedUntil(until) {
    const railsClosed = [{ rail: '1', from: at('00:00'), until: at(until) }];
    const desk = await deskWith({
      standing: { 1: 'U1 A1', 2: 'U2 A2' },
      timetable: [train('T1', 'U', '12:00')],
      yard: { railsClosed },
    });
    return { desk, shift: await desk.plan() };
  }

  test('is waited for if there is time', async () => {
    const { shift } = await closedUntil('10:00');
    expect(shift.plan.outOfDate).toBeUndefined();
    expect(shift.plan.work[0].at).toBe(at('10:00'));
    expect(idsOf(shift, shift.departures[0].cars).sort()).toEqual(['U1', 'U2']);
  });

  test('is not entered if there is none, until it is open again', async () => {
    const { desk, shift } = await closedUntil('11:30');
    expect(shift.plan.outOfDate).toBeUndefined();
    expect(openSteps(shift).map(({ rail }) => rail)).not.toContain('1');
    expect(shift.departures[0].missing).toMatchObject([{ cause: 'out-of-reach' }]);
    const [{ id, version, yard }] = await desk.call('yards.list');
    await desk.call('yards.save', { id, version, yard: { ...yard, railsClosed: undefined } });
    expect((await desk.get()).plan.outOfDate.en).toContain('Rail 1 is open again');
  });
});

describe('the day goes on', () => {
  test('trains stay made up when the next arrival comes, until the dispatcher opens one', async () => {
    const timetable = [train('T1', 'U', '09:00'), train('T2', 'A', '10:00')];
    const desk = await deskWith({
      standing: { 1: 'U1 A1 U2 A2' },
      timetable,
      arrivals: [['In', undefined, 'A3 U3']],
    });
    await desk.plan();
    const { departures } = await desk.work();
    const free = ['1', '2', '3', '4'].find((rail) => departures.every((one) => one.rail !== rail));

    const after = await desk.report({ kind: 'arrived', trainId: 1, rail: free });
    expect(openSteps(after)).toEqual([]);
    expect(after.departures).toMatchObject(
      departures.map(({ cars, rail }) => ({ state: 'made-up', cars, rail, missing: [{ cause: 'made-up' }] })),
    );

    const opened = await desk.plan({ open: ['T1'] });
    expect(opened.departures.map(({ state, cars, missing }) => [state, cars.length, missing.length])).toEqual(
      [
        ['open', 3, 0],
        ['made-up', 2, 1],
      ],
    );
    expect(trainNamed(await desk.inYard('shift.withdraw'), 'T1').state).toBe('made-up');
  });

  test('a later train for the same destination is built from the other wagons', async () => {
    const timetable = [train('T1', 'U', '09:00', { maxLengthM: 20 }), train('T2', 'U', '12:00')];
    const desk = await deskWith({ standing: { 1: 'U1 X1 U2 X2 U3 X3' }, timetable });
    await desk.plan({ departures: ['T1'] });
    const first = trainNamed(await desk.work(), 'T1');
    const shift = await desk.plan({ departures: ['T2'] });
    expect(trainNamed(shift, 'T1')).toMatchObject({ state: 'made-up', cars: first.cars });
    expect(idsOf(shift, trainNamed(shift, 'T2').cars)).toEqual(['U3']);
    expect((await desk.work()).departures.map(({ state }) => state)).toEqual(['made-up', 'made-up']);
  });

  test('wagons leave with the first train, whichever was typed first, and a full one leaves a wagon with the cause', async () => {
    const timetable = [
      train('Evening', 'U', '18:00'),
      train('Morning', 'U', '06:00', { maxLengthM: 33, engineM: 15 }),
    ];
    const desk = await deskWith({
      standing: { 1: 'U1 U2 U3' },
      timetable,
      facts: { U2: { lengthM: 12 }, U3: { lengthM: 8 } },
    });
    const shift = await desk.plan();
    expect(idsOf(shift, trainNamed(shift, 'Morning').cars)).toEqual(['U1', 'U3']);
    expect(trainNamed(shift, 'Morning').missing).toEqual([
      { car: await desk.number('U2'), cause: 'train-full', next: 'Evening' },
    ]);
    expect(shift.plan.figures.missed).toBe(1);
  });

  test('a train is at risk if its switching takes too long, and comes to be so as the clock goes on', async () => {
    const shape = { standing: { 1: 'B1 A1' }, yard: { times: { moveSeconds: 19 * 60 } } };
    const late = await (
      await deskWith({ ...shape, timetable: [train('T', 'AB', '05:33', { rail: '2' })] })
    ).plan();
    expect(late.plan.work[0].at).toBe(at('05:00'));
    expect(said(late.departures[0].risks)).toBe('Switching takes too long: it is made up 43 min late.');

    const desk = await deskWith({ ...shape, timetable: [train('T', 'AB', '07:00', { rail: '2' })] });
    expect((await desk.plan()).departures[0].risks).toEqual([]);
    desk.setClock(at('05:50'));
    expect(said((await desk.get()).departures[0].risks)).toMatch(/6 min late/);
  });

  test('a train that is due in 25 minutes is on the board and is planned, in a yard with the usual times', async () => {
    const desk = await deskWith({
      standing: { 1: 'X1 U1' },
      timetable: [train('T', 'U', '05:25')],
      yard: { times: undefined },
    });
    expect((await desk.get()).departures).toMatchObject([{ name: 'T', state: 'open' }]);
    expect((await desk.plan()).departures).toMatchObject([{ cars: [await desk.number('U1')], risks: [] }]);
  });

  test('the wagons of an expected arrival are to come, and its work waits until it is on its rail', async () => {
    const desk = await deskWith({
      standing: { 1: 'U1' },
      timetable: [train('T', 'U', '09:00')],
      arrivals: [['In', at('07:00'), 'U2 X1']],
    });
    const shift = await desk.plan();
    expect(idsOf(shift, shift.departures[0].toCome)).toEqual(['U2']);
    const [{ at: begins, steps }] = shift.plan.work;
    const [{ rail }] = steps[0].awaits;
    expect(begins).toBe(at('07:00'));
    await expect(desk.work()).rejects.toThrow(`Arrival In is not on rail ${rail}`);

    desk.setClock(at('07:02'));
    const { plan } = await desk.report({ kind: 'arrived', trainId: 1, rail });
    expect([plan.releasedAt !== undefined, plan.change.sheets]).toEqual([true, []]);
    expect((await desk.work()).departures[0]).toMatchObject({ state: 'made-up', toCome: [] });
  });

  test('an arrival that comes after all, but too late, leaves its wagons on the list of the train that they miss', async () => {
    const desk = await deskWith({
      standing: { 1: 'X1 U1' },
      timetable: [train('T', 'U', '09:00')],
      arrivals: [['In', at('07:00'), 'U2']],
    });
    await desk.plan();
    const shift = await desk.report({ kind: 'arrival-late', trainId: 1, arrival: at('09:30') });
    expect(shift.departures[0]).toMatchObject({ toCome: [], missing: [{ cause: 'arrived-too-late' }] });
    expect(shift.plan.work[0].at).toBe(at('05:00'));
  });

  test('an arrival on a rail is unsorted until the engine has moved its wagons', async () => {
    const desk = await deskWith({
      standing: {},
      timetable: [train('T', 'UA', '09:00', { rail: '2' })],
      arrivals: [['In', undefined, 'A1 U1']],
    });
    await desk.report({ kind: 'arrived', trainId: 1, rail: '1' });
    expect(await desk.inYard('board.get')).toMatchObject([{ state: 'expected', unsorted: true }]);
    await desk.plan();
    await desk.work();
    expect(await desk.inYard('board.get')).toMatchObject([{ state: 'done' }]);
  });

  test('a single train gets no plan that the lead cannot hold, and none on a siding', async () => {
    const arrivals = [
      ['Long', undefined, 'A1 U1 A2 U2'],
      ['Short', undefined, 'A3 U3 A4'],
    ];
    const desk = await deskWith({
      standing: {},
      arrivals,
      customers: true,
      yard: { leadM: 45, engineM: 15 },
    });
    const { revisions, unplanned } = await desk.call('plans.make', { run: 'single', jobs: [[1], [2]] });
    expect(unplanned[0].shortage.text.en).toMatch(/Long is longer than the lead/);
    expect(revisions[0].plan.steps.filter(({ rail }) => rail > '4')).toEqual([]);
  });

  test('the pieces of work are done in their order, so a tick takes the earlier ones along', async () => {
    const timetable = [train('T1', 'U', '05:06'), train('T2', 'A', '10:00')];
    const desk = await deskWith({ standing: { 1: 'X1 A1 U1' }, timetable });
    const shift = await desk.plan();
    expect(shift.plan.work).toHaveLength(2);
    await desk.release();
    await desk.tick(openSteps(shift).at(-1).number);
    expect(openSteps(await desk.get())).toEqual([]);
    await desk.tick(openSteps(shift)[0].number, false);
    expect(idsOn(await desk.get(), '1')).toEqual(['X1', 'A1', 'U1']);
  });
});

describe('customers', () => {
  const served = {
    standing: { 1: 'M3', 5: 'M1 M2' },
    timetable: [train('T', 'U', '16:00')],
    customers: true,
  };
  const release = async (desk, id, destination) =>
    desk.report({ kind: 'released', car: await desk.number(id), destination });
  const customerOf = async (desk, id) => {
    const shift = await desk.get();
    return inventoryOf(shift, await desk.inYard('cars.stays'), shift.present).find(({ car }) => car.id === id)
      .customer;
  };

  test('a released wagon is pulled for its train; the days of one that was in its way go on, and its own have stopped', async () => {
    const desk = await deskWith({
      ...served,
      timetable: [{ ...served.timetable[0], departure: at('16:00', 3) }],
      yard: { leadM: 10 },
    });
    await desk.plan();
    await desk.work();
    desk.setClock(at('08:00', 3));
    await release(desk, 'M1', 'U');
    desk.setClock(at('09:00', 3));
    expect(await customerOf(desk, 'M1')).toEqual({ name: 'M', since: at('05:00'), until: at('08:00', 3) });
    const shift = await desk.work();
    expect([idsOf(shift, shift.departures[0].cars), idsOn(shift, '5')]).toEqual([['M1'], ['M2', 'M3']]);
    expect(await customerOf(desk, 'M3')).toEqual({ name: 'M', since: at('05:00') });
  });

  test("wagons that are pulled today do not yet close tomorrow's train to others", async () => {
    const desk = await deskWith({
      ...served,
      standing: { 5: 'M1 M2' },
      timetable: [{ ...served.timetable[0], departure: at('08:00', 2) }],
    });
    await release(desk, 'M2', 'U');
    await desk.plan();
    await desk.work();
    expect((await release(desk, 'M1', 'U')).departures[0].missing).toEqual([]);
    await desk.work();
    desk.setClock(at('21:00'));
    const shift = await desk.plan();
    const { departures } = openSteps(shift).length > 0 ? await desk.work() : shift;
    expect([departures[0].state, departures[0].cars.length]).toEqual(['made-up', 2]);
  });

  test("a hump yard's plan says that it does not serve them", async () => {
    const desk = await deskWith({ ...served, yard: { kind: 'hump' } });
    expect(said((await desk.plan()).plan.notes.map(({ text }) => text))).toMatch(
      /Only a flat yard serves sidings/,
    );
  });

  test('a release needs a wagon at a customer and another destination, and can be taken back', async () => {
    const desk = await deskWith({ ...served, facts: { M2: { doNotMove: true } } });
    await expect(release(desk, 'M3', 'U')).rejects.toThrow(/not on a customer's siding/);
    await expect(release(desk, 'M2', 'M')).rejects.toThrow(/Give it another destination/);
    const car = await desk.number('M2');
    const { now } = await release(desk, 'M2', 'U');
    expect([now.cars[car].released, now.cars[car].destination, !!now.cars[car].doNotMove]).toEqual([
      true,
      'U',
      false,
    ]);
    expect((await desk.inYard('shift.withdraw')).now.cars[car]).toEqual(
      wagons('M2', { M2: { doNotMove: true } })[0],
    );
  });

  test('a wagon goes from one customer to the next, and stays there until that one releases it', async () => {
    const desk = await deskWith({ ...served, standing: { 5: 'M1' } });
    await release(desk, 'M1', 'N');
    await desk.plan();
    expect(idsOn(await desk.work(), '6')).toEqual(['M1']);
    await desk.inYard('cars.destine', { car: await desk.number('M1'), destination: 'U' });
    const { plan } = await desk.plan();
    expect([openSteps({ plan }), plan.notes.filter(({ cars }) => cars)]).toEqual([[], []]);
    expect(openSteps(await release(desk, 'M1', 'U'))).toHaveLength(2);
  });

  test('a wagon that comes to be worked stops the plan that would move it, and the next goes without what is behind it', async () => {
    const desk = await deskWith({ ...served, standing: { 5: 'U1 M2' }, facts: { U1: { released: true } } });
    await desk.plan();
    const shift = await desk.report({ kind: 'being-worked', car: await desk.number('M2') });
    expect([openSteps(shift), shift.departures[0].missing]).toMatchObject([[], [{ cause: 'out-of-reach' }]]);
  });

  test('after a new plan at any step, or any cut on a wrong rail, the sidings end as they must', async () => {
    const shape = {
      ...served,
      standing: { 1: 'M3 X1', 5: 'U1 A1 A2' },
      facts: { U1: { released: true } },
      yard: { leadM: 20 },
    };
    const desk = await deskWith(shape);
    const steps = openSteps(await desk.plan());
    await desk.release();
    const expectServed = async () => {
      const shift = await desk.get();
      const ahead = new Standing(shift.now.rows);
      for (const step of openSteps(shift)) ahead.perform(step, shift.yard);
      const [mill, other] = ['5', '6'].map((rail) => idsOf(shift, ahead.carsAt(onRail(rail))));
      expect([mill.filter((id) => id !== 'M3'), mill.length, other]).toEqual([['A1', 'A2'], 3, []]);
    };
    for (const step of steps) {
      if (step.do === 'cut') {
        await desk.report({ kind: 'wrong-rail', step: step.number, rail: step.rail === '5' ? '4' : '6' });
        await expectServed();
        await desk.plan({ afresh: true });
        await expectServed();
        await desk.inYard('shift.withdraw');
        await desk.inYard('shift.withdraw');
      }
      await desk.tick(step.number);
      await desk.plan({ afresh: true });
      await expectServed();
      await desk.inYard('shift.withdraw');
    }
  });
});
