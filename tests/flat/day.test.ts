import { describe, expect, test } from 'vitest';
import { replayMakeUp } from '../../shared/replay/yard/make-up.ts';
import { planned, refusalOf, said, yardWith } from './support.ts';

const at = (time, day = 2) => `2026-03-0${day}T${time}`;
const train = (to, time, more = {}) => ({ to, departure: at(time), ...more });
/** Each move takes five minutes. */
const dayWith = (shape) =>
  yardWith({ start: at('05:00'), ...shape, yard: { times: { moveSeconds: 300 }, ...shape.yard } });
const loadsOf = ({ departures }) => departures.map(({ cars }) => cars);
const timesOf = ({ steps }) => steps.flatMap((step) => step.at ?? []);
const awaitedBy = ({ steps }) =>
  steps.flatMap(({ awaits = [] }) => awaits.map(({ does, train }) => `${train} ${does}s`));

describe('which wagons a train takes', () => {
  test('they go with the first to leave, however the trains are listed', () => {
    const shape = { rails: [[9, 'UU'], [9]], departures: [train('U', '18:00'), train('U', '06:00')] };
    expect(loadsOf(planned(yardWith(shape)))).toEqual([[], [1, 2]]);
    expect(loadsOf(planned(dayWith(shape)))).toEqual([[], [1, 2]]);
  });

  test.each([
    ['length', { maxLengthM: 47, engineM: 19 }, { 2: { lengthM: 20 } }, 2],
    ['mass', { maxT: 160, engineT: 80 }, { 1: { grossT: 90 } }, 1],
    ['axles', { maxAxles: 8 }, {}, 3],
    ['length, and the wagon that came last', { maxLengthM: 20 }, { 1: { since: at('04:00') } }, 1],
    ['length, but not a booked wagon', { maxLengthM: 20 }, { 3: { bookedOn: 'T1' } }, 2],
  ])('over its limit of %s it leaves one for the next train', (_, limits, cars, car) => {
    const plan = planned(
      yardWith({ rails: [[9, 'AAA'], [9], [9]], cars, departures: [{ to: 'A', ...limits }, 'A'] }),
    );
    expect(plan.misses).toEqual([{ car, departure: 'T1', cause: 'train-full', next: 'T2' }]);
    expect(plan.departures[1].cars).toEqual([car]);
  });

  test('it leaves the worst braked if it has too few brakes, and keeps an unbraked wagon from its ends', () => {
    const [good, off] = [
      { grossT: 50, brakedT: 50 },
      { grossT: 50, brake: 'off' },
    ];
    const departures = [{ to: 'A', engineT: 50, engineBrakedT: 50, minBrakePercent: 70 }];
    const cars = { 1: good, 2: { ...off, grossT: 80 }, 3: good, 4: off };
    const plan = planned(
      yardWith({ rails: [[9, 'AAAA'], [9], [9]], cars, departures, yard: { brakes: { endsBraked: true } } }),
    );
    expect(plan.misses).toEqual([{ car: 2, departure: 'T1', cause: 'too-few-brakes' }]);
    expect(plan.departures[0].cars[1]).toBe(4);
  });

  test('a train that is made up is left alone, and a later one is built from the other wagons', () => {
    const departures = [train('U', '06:00', { madeUp: true, rail: '1' }), train('U', '09:00')];
    const plan = planned(dayWith({ rails: [[9, 'UU'], [9, 'UX'], [9]], departures }));
    expect(loadsOf(plan)).toEqual([[1, 2], [3]]);
    expect(plan.steps.map(({ rail }) => rail)).not.toContain('1');
    expect(plan.misses).toEqual([{ car: 3, departure: 'T1', cause: 'made-up', next: 'T2' }]);
  });

  test('a train that no rail can hold goes with what one can', () => {
    const plan = planned(
      dayWith({
        rails: [
          [3, 'AA'],
          [2, 'AA'],
        ],
        departures: [train('A', '09:00')],
      }),
    );
    expect(plan.misses).toEqual([{ car: 4, departure: 'T1', cause: 'no-rail' }]);
  });
});

describe('through the day', () => {
  test('trains with time to spare are made up together, and one that is short of it comes first', () => {
    const rails = [[9, 'BDCA'], [9], [9], [9]];
    const withTime = planned(dayWith({ rails, departures: [train('AB', '09:00'), train('CD', '10:00')] }));
    expect(timesOf(withTime)).toEqual([at('05:00')]);
    const hurried = planned(dayWith({ rails, departures: [train('A', '05:10'), train('CD', '10:00')] }));
    expect(hurried.departures[0].readyAt).toBe(at('05:10'));
    expect(timesOf(hurried)).toEqual([at('05:00'), at('05:10')]);
  });

  test('a train waits for the arrival that has wagons for it, but not for one that comes after it has gone', () => {
    const arrivals = [
      [at('07:00'), 'AX'],
      [at('09:30'), 'A'],
    ];
    const plan = planned(
      dayWith({ rails: [[9, 'A'], [9], [9]], arrivals, departures: [train('A', '09:00')] }),
    );
    expect(loadsOf(plan)[0].toSorted()).toEqual([1, 2]);
    expect([timesOf(plan), awaitedBy(plan), plan.misses]).toEqual([[at('07:00')], ['In1 arrives'], []]);
  });

  test('wagons that are here are sorted beforehand if time is short, and those that come too close miss the train', () => {
    const shape = { rails: [[9, 'CBA'], [9], [9], [9]], departures: [train('ABCD', '09:00')] };
    const tight = planned(dayWith({ ...shape, arrivals: [[at('08:50'), 'D']] }));
    expect([timesOf(tight), tight.departures[0].readyAt]).toEqual([[at('05:00'), at('08:50')], at('09:00')]);
    const late = planned(dayWith({ ...shape, arrivals: [[at('08:55'), 'D']] }));
    expect(late.misses).toEqual([{ car: 4, departure: 'T1', cause: 'no-time' }]);
    expect(loadsOf(late)).toEqual([[3, 2, 1]]);
  });

  test('a train gets the rail of an earlier one when that has left', () => {
    const departures = [train('A', '06:00', { rail: '2' }), train('B', '09:00', { rail: '2' })];
    const plan = planned(dayWith({ rails: [[9, 'BA'], [9]], departures }));
    expect([timesOf(plan), awaitedBy(plan)]).toEqual([[at('05:00'), at('06:00')], ['T1 leaves']]);
  });

  test('trains come onto an arrival rail and are made up on a departure rail, where the yard names them', () => {
    const railFields = { 2: { purpose: 'departure' }, 3: { purpose: 'arrival' } };
    const plan = planned(
      dayWith({
        rails: [[5], [9], [9]],
        railFields,
        arrivals: [[at('07:00'), 'A']],
        departures: [train('A', '09:00')],
      }),
    );
    expect(plan.steps).toMatchObject([
      { do: 'pull', rail: '3' },
      { do: 'cut', rail: '2' },
    ]);
  });

  test("tomorrow's train is begun twelve hours ahead, unless it is asked for at once", () => {
    const shape = { rails: [[9, 'XA'], [9]], departures: [{ to: 'A', departure: at('06:00', 3) }] };
    expect(timesOf(planned(dayWith(shape)))).toEqual([at('18:00')]);
    expect(timesOf(planned(dayWith({ ...shape, atOnce: true })))).toEqual([at('05:00')]);
  });

  test('a train that is asked for at once is begun with the wagons that are here', () => {
    const shape = {
      rails: [[9, 'BA'], [9], [9]],
      arrivals: [[at('07:00'), 'C']],
      departures: [train('ABC', '09:00')],
    };
    expect(timesOf(planned(dayWith(shape)))).toEqual([at('07:00')]);
    expect(timesOf(planned(dayWith({ ...shape, atOnce: true })))).toEqual([at('05:00'), at('07:00')]);
  });

  test('a rail is cleared for an arrival, and one that fits on none is told', () => {
    const shape = {
      rails: [
        [3, 'X'],
        [3, 'X'],
      ],
      departures: [train('A', '09:00')],
    };
    const cleared = planned(dayWith({ ...shape, arrivals: [[at('07:00'), 'AAA']] }));
    expect([timesOf(cleared), loadsOf(cleared)]).toEqual([[at('05:00')], [[3, 4, 5]]]);
    const tooLong = planned(dayWith({ ...shape, arrivals: [[at('07:00'), 'AXXX']] }));
    expect(said(tooLong)).toMatch(/No rail has room for arrival In1/);
    expect(tooLong.misses).toEqual([{ car: 3, departure: 'T1', cause: 'no-rail' }]);
  });

  test('customers are served now, and again with what an arrival brings, but after a train that is short of time', () => {
    const shape = { rails: [[9, 'MXA'], [9], [9], [9]], railFields: { 4: { customer: 'M' } } };
    const plan = planned(
      dayWith({ ...shape, arrivals: [[at('11:00'), 'M']], departures: [train('A', '05:15')] }),
    );
    expect(timesOf(plan)).toEqual([at('05:00'), at('05:10'), at('11:00')]);
    expect(plan.unspotted).toEqual([]);
  });

  test('a train is made up before its time if serving the sidings would otherwise make it late', () => {
    const railFields = { 4: { customer: 'M', runSeconds: 4 * 3600 } };
    const plan = planned(
      dayWith({ rails: [[9, 'MXA'], [9], [9], [9]], railFields, departures: [train('A', '09:00')] }),
    );
    expect([timesOf(plan)[0], plan.departures[0].readyAt, plan.unspotted]).toEqual([
      at('05:00'),
      at('05:10'),
      [],
    ]);
  });

  test('a train that cannot be made up is told, and is a refusal only if there is nothing else to do', () => {
    const shape = { rails: [[9, 'XAB'], [9], [9]], railFields: { 3: { closed: true } } };
    const stuck = train('A', '09:00', { rail: '3' });
    expect(refusalOf(dayWith({ ...shape, departures: [stuck] })).message).toMatch(/rail 3, which is closed/);
    const plan = planned(dayWith({ ...shape, departures: [stuck, train('B', '10:00')] }));
    expect(said(plan)).toMatch(/does not make up T1.*rail 3, which is closed/);
    expect(loadsOf(plan)).toEqual([[], [3]]);
  });
});

describe('the replay refuses a plan that', () => {
  const situation = dayWith({
    rails: [[9, 'A'], [9], [9]],
    arrivals: [[at('07:00'), 'XA']],
    departures: [train('A', '09:00', { maxLengthM: 10 }), train('A', '10:00')],
  });
  const plan = planned(situation);

  test.each([
    [
      'works on an arrival before it has come',
      { steps: plan.steps.map((step) => ({ ...step, at: step.at && at('06:00') })) },
      /time is wrong/,
    ],
    ['leaves a wagon without a cause', { misses: [] }, /no true cause.*W3/],
  ])('%s', (_, changes, fault) => {
    expect(() => replayMakeUp(situation, { ...plan, ...changes })).toThrow(fault);
  });
});
