/** A seeded week with mishaps and a clock change, beside a count that knows only what the crew did and when. */
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { seededRandom } from '../../shared/search/random.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';

const HOUR = 3_600_000;
const wall = (ms) =>
  new Date(ms).toLocaleString('sv', { timeZone: 'Europe/Berlin' }).slice(0, 16).replace(' ', 'T');
/** Summer time ends in the night before the 25th. No train runs in the hour that comes twice. */
const moment = (time) => Date.parse(`${time}${time < '2026-10-25T03' ? '+02:00' : '+01:00'}`);
const sum = (values) => values.reduce((a, b) => a + b, 0);

const times = {
  readyMinutes: 10,
  humpMinutes: 5,
  pullMinutes: 8,
  carSeconds: 30,
  cutOffMinutes: 40,
  coupleMinutes: 10,
};
const yard = {
  timeZone: 'Europe/Berlin',
  rails: [1, 2, 3, 4]
    .map((name) => ({ name: `${name}`, lengthM: 600 }))
    .concat({ name: 'R', lengthM: 200, purpose: 'repair' }),
  times: { ...times, furtherRailMinutes: 6, drawUpMinutes: 2 },
};
const TRAINS = [
  { name: 'North', at: '15:00', destinations: ['A', 'B', 'C'], maxLengthM: 240 },
  { name: 'South', at: '17:00', destinations: ['D', 'E', 'F'] },
];

async function workWeek(seed) {
  const random = seededRandom(seed);
  let now = moment('2026-10-21T05:00');
  const desk = openDesk(tempDir(), () => new Date(now));
  const call = (name, input) => desk.call(name, { yardId: 1, ...input });
  await desk.call('settings.save', { timeLimitS: 1 });
  await desk.call('yards.add', { yard });
  const log = { cars: new Map(), onRails: [], pulls: [], makingUp: [], runs: [] };
  const rails = new Map(yard.rails.map(({ name }) => [name, new Map()]));
  const entries = [];

  function note({ train, steps }, cars) {
    let drawUps = 0;
    for (const step of steps.filter((step) => step.do !== 'hump')) {
      const rail = rails.get(step.rail);
      for (const { id, lengthM } of step.cars.map((car) => cars[car])) {
        if (step.do === 'cut')
          log.onRails.push(rail.set(id, { rail: step.rail, lengthM, from: now }).get(id));
        else {
          rail.get(id).until = now;
          rail.delete(id);
        }
      }
      if (step.do === 'pull') log.pulls.push({ at: now, cars: step.cars.length });
      if (step.do === 'couple' && rail.size > 0) drawUps++;
    }
    if (steps[0].do === 'couple') log.makingUp.push({ at: now, train, rails: steps.length, drawUps });
  }

  for (let day = 21; day < 28; day++) {
    const today = (clock) => `2026-10-${day}T${clock}`;
    now = moment(today('05:00'));
    entries.push(...TRAINS.map(({ at, ...line }) => ({ ...line, departure: today(at) })));
    await call('timetable.save', { version: day - 21, entries });
    const trains = ['07:00', '09:30', '19:00'].map((clock, index) => ({
      name: `In${index}`,
      arrival: today(clock),
      cars: Array.from({ length: 8 + random(5) }, (_, place) => ({
        id: `W${day}${index}${place}`,
        destination: 'ABCDEF'[random(6)],
        lengthM: 12 + random(12),
        ...(day === 22 && index === 0 && place === 0 && { defective: true }),
      })),
    }));
    await call('trains.add', { trains });
    for (const { arrival, cars } of trains)
      for (const { id } of cars) log.cars.set(id, { came: moment(arrival) });

    let { shift } = await call('shift.plan', { run: 'plan' });
    if (day === 24) {
      const { name } = shift.departures.findLast(({ state }) => state === 'open');
      ({ shift } = await call('shift.report', {
        run: 'report',
        report: { kind: 'departure-cancelled', name },
      }));
      const { missing } = shift.departures.find((train) => train.name === name);
      log.runs.push({ at: moment(today('17:00')), isCancelled: true, cars: 0, missing });
    }
    const { revision } = shift.plan;
    await call('shift.release', { revision });

    const work = shift.plan.work
      .filter(({ steps }) => !steps[0].done)
      .map((work) => ({ at: moment(work.at), work }));
    const leavings = shift.departures
      .filter(({ state }) => state === 'open')
      .map((train) => ({ at: moment(train.departure) + random(12) * 60_000, train }));
    for (const { at, work: one, train } of [...work, ...leavings].sort((a, b) => a.at - b.at)) {
      now = at;
      if (one) {
        const tick = (step, done) => call('shift.tick', { revision, step: step.number, done });
        // What is taken back must not count twice.
        for (let again = random(2); again > 0; again--)
          await tick(one.steps.at(-1), true).then(() => tick(one.steps[0], false));
        await tick(one.steps.at(-1), true);
        note(one, shift.now.cars);
        continue;
      }
      const isTimed = random(2) > 0;
      if (isTimed) now += 20 * 60_000;
      await call('shift.leave', { departure: train.name });
      await call('shift.leave', { departure: train.name, left: false });
      await call('shift.leave', { departure: train.name, ...(isTimed && { at: wall(at) }) });
      for (const car of train.cars) log.cars.get(shift.now.cars[car].id).left = at;
      const { missing, cars } = train;
      log.runs.push({
        at,
        late: (at - moment(train.departure)) / 60_000,
        isTimed,
        cars: cars.length,
        missing,
      });
    }
  }
  now = moment('2026-10-28T12:00');
  return { call, log };
}

function counted(log, period) {
  const [from, until] = [moment(period.from), moment(period.until)];
  const within = (at) => at >= from && at < until;
  const cars = [...log.cars.values()];
  const gone = cars.filter(({ left }) => within(left));
  const [runs, pulls, makingUp] = [log.runs, log.pulls, log.makingUp].map((all) =>
    all.filter(({ at }) => within(at)),
  );
  const left = runs.filter(({ isCancelled }) => !isCancelled);
  const missing = runs.flatMap(({ missing }) => missing);
  const rehumped = sum(pulls.map(({ cars }) => cars));
  const metresAt = (stays, at) =>
    sum(stays.map((stay) => (stay.from <= at && !(stay.until <= at) ? stay.lengthM : 0)));
  return {
    carsIn: cars.filter(({ came }) => within(came)).length,
    carsOut: gone.length,
    dwell: {
      cars: gone.length,
      meanHours: expect.closeTo(sum(gone.map(({ came, left }) => left - came)) / HOUR / gone.length, 6),
    },
    connections: {
      made: sum(runs.map(({ cars }) => cars)),
      missed: missing.length,
      causes: expect.arrayContaining(
        [...Map.groupBy(missing, ({ cause }) => cause)].map(([cause, { length }]) => ({
          cause,
          cars: length,
        })),
      ),
    },
    trains: {
      onTime: left.filter(({ late }) => late <= 5).length,
      late: left.filter(({ late }) => late > 5).length,
      cancelled: runs.length - left.length,
    },
    rehumped,
    engineMinutes: Math.round(
      8 * pulls.length +
        rehumped / 2 +
        sum(makingUp.map(({ rails, drawUps }) => 6 * (rails - 1) + 2 * drawUps)),
    ),
    rails: yard.rails.map(({ name }) => {
      const stays = log.onRails.filter(({ rail }) => rail === name);
      const overlap = (stay) => Math.max(0, Math.min(until, stay.until ?? until) - Math.max(from, stay.from));
      return {
        rail: name,
        meanM: Math.round(sum(stays.map((stay) => stay.lengthM * overlap(stay))) / (until - from)),
        mostM: Math.max(
          ...[from, ...stays.map((stay) => stay.from).filter(within)].map((at) => metresAt(stays, at)),
        ),
      };
    }),
    untimed: { departures: left.filter(({ isTimed }) => !isTimed).length },
  };
}

test("a week's figures equal an independent count, and each opens as many wagons as it says", async () => {
  const { call, log } = await workWeek(5);
  const week = { from: '2026-10-21T00:00', until: '2026-10-28T00:00' };
  const longDay = { from: '2026-10-25T00:00', until: '2026-10-26T00:00' };
  const shift = { from: '2026-10-24T14:00', until: '2026-10-24T22:00' };
  for (const period of [week, longDay, shift]) {
    const review = await call('review.get', period);
    expect(review).toMatchObject(counted(log, period));
    expect(sum(review.flow.counts.map(({ carsOut }) => carsOut))).toBe(review.carsOut);
    const total = async (of) =>
      (await call('review.list', { ...period, language: 'en', figure: { of }, most: 1 })).total;
    expect(await Promise.all(['carsIn', 'carsOut', 'dwell', 'connections', 'rehumped'].map(total))).toEqual([
      review.carsIn,
      review.carsOut,
      review.dwell.cars,
      review.connections.missed,
      review.rehumped,
    ]);
  }
  expect((await call('review.get', longDay)).flow.counts).toHaveLength(25);

  const { connections, trains, engineMinutes, carsOut } = await call('review.get', week);
  expect([connections.causes.length > 1, trains.cancelled, engineMinutes > 0]).toEqual([true, 1, true]);
  expect((await call('review.usual', week)).extraMinutes).toBeGreaterThan(0);

  const bytesOf = ({ base64 }) => Buffer.from(base64, 'base64');
  const table = await call('review.export', { ...week, language: 'en', format: 'csv' });
  expect(bytesOf(table).toString()).toContain(`Wagons out,,${carsOut}\r\n`);
  const cancelled = connections.causes.find(({ cause }) => cause === 'cancelled').cars;
  const [, byUsual] = /Connections missed,Usual practice,(\d+)/.exec(bytesOf(table).toString());
  expect(Number(byUsual)).toBeGreaterThanOrEqual((await call('review.usual', week)).missed + cancelled);
  const paper = await call('review.paper', { ...week, language: 'de', paper: 'Letter', lengthUnit: 'm' });
  const { totalPages, text } = await extractText(new Uint8Array(bytesOf(paper)), { mergePages: true });
  expect(totalPages).toBe(1);
  expect(text).toMatch(new RegExp(`Wagen im Ausgang\\s+${carsOut}[^]*Zug ausgefallen[^]*keine Ist-Zeit`));

  // A study of that week plans a copy, and can be stopped.
  const before = await call('shift.get');
  const changes = [{ kind: 'more-cars', percent: 50 }];
  const { share, result } = await call('study.whatIf', { run: 'study', period: week, changes });
  expect(share).toBe(1);
  expect(result.changed.missed).toBeGreaterThan(result.original.missed);
  expect(await call('shift.get')).toEqual(before);
  await expect(call('review.get', { from: week.until, until: week.from })).rejects.toThrow(
    /must end after it begins/,
  );
});

test('a wagon that was defective or held is left out of the dwell, and one that was only entered did not come in', async () => {
  let now = moment('2026-10-21T06:00');
  const desk = openDesk(tempDir(), () => new Date(now));
  const call = (name, input) => desk.call(name, { yardId: 1, ...input });
  await desk.call('yards.add', { yard });
  await desk.correct({ 1: [{ id: 'Entered', destination: 'D' }] });
  const cars = ['Sound', 'Held'].map((id) => ({ id, destination: 'D' }));
  await call('trains.add', { trains: [{ name: 'In', arrival: '2026-10-21T07:00', cars }] });
  await call('timetable.save', {
    version: 0,
    entries: [{ name: 'South', departure: '2026-10-21T10:00', destinations: ['D'] }],
  });
  const { plan, now: standing } = (await call('shift.plan', { run: 'plan' })).shift;
  await call('shift.release', { revision: plan.revision });
  for (const { at, steps } of plan.work) {
    now = moment(at);
    await call('shift.tick', { revision: plan.revision, step: steps.at(-1).number, done: true });
  }
  const car = Number(Object.keys(standing.cars).find((car) => standing.cars[car].id === 'Held'));
  await call('shift.report', { run: 'report', report: { kind: 'hold', car } });
  now = moment('2026-10-21T10:00');
  await call('shift.leave', { departure: 'South', despiteBreaches: true });
  expect(await call('review.get', { from: '2026-10-21T00:00', until: '2026-10-22T00:00' })).toMatchObject({
    carsIn: 2,
    carsOut: 3,
    dwell: { cars: 1, meanHours: 3 },
    untimed: { arrivals: 1, departures: 1 },
  });
});
