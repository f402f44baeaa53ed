/** Random shifts by each of the three methods on the real service, beside a crew that knows only the steps. */
import { expect, test } from 'vitest';
import { instructionAt } from '../../shared/orders/moves.ts';
import { contextOfShift } from '../../shared/orders/shift.ts';
import { seededRandom } from '../../shared/search/random.ts';
import { openStepsOf, stepsOf } from '../../shared/shift/work.ts';
import { Crew, filled, rowsOf } from './crew.ts';
import { at, carsOf, idsOf, shiftDesk, TIMES } from './support.ts';

const SHIFTS = Number(process.env.SHUNTPLAN_SHIFTS ?? 12);
const METHODS = ['flat', 'day', 'train', 'day'];
const ALL_TIME = { from: '2000-01-01T00:00', until: '2999-01-01T00:00' };
const DESTINATIONS = 'ABCDEF';

async function openYard(random, method) {
  const flat = method === 'flat';
  const desk = shiftDesk(undefined, method === 'train' ? 1 : undefined);
  const rails = Array.from({ length: 4 + random(3) }, (_, index) => ({
    name: `${index + 1}`,
    lengthM: 260 + 40 * random(5),
  }));
  const collectFrom = random(2) ? 'far-end' : 'hump-end';
  const yard = flat ? { kind: 'flat', rails, leadM: 160 } : { rails, collectFrom, times: TIMES };
  const pattern = () =>
    Array.from({ length: 4 + random(5) }, () => DESTINATIONS[random(DESTINATIONS.length)]);
  const trains = ['P', 'Q', 'R'].map((name, index) => ({
    name,
    arrival: at(`0${6 + index}:00`),
    humpEnd: random(3) ? 'front' : 'rear',
    cars: carsOf(name, pattern()),
  }));
  const entries = [
    { name: 'North', departure: at('10:30'), destinations: ['A', 'B', 'C'] },
    { name: 'South', departure: at('12:00'), destinations: ['D', 'E'], anyOrder: true },
  ];
  await desk.desk.call('settings.save', { timeLimitS: 1 });
  await desk.desk.call('yards.add', { yard });
  await desk.call('trains.add', { trains });
  await desk.call('timetable.save', { version: 0, entries });
  const crew = new Crew(yard);
  for (const [index, { name, cars, humpEnd }] of trains.entries()) {
    const ids = cars.map(({ id }) => id);
    crew.rows[flat ? `${index + 1}` : name] = humpEnd === 'rear' ? ids.reverse() : ids;
    if (flat) await desk.report({ kind: 'arrived', trainId: index + 1, rail: `${index + 1}` });
  }
  await desk.plan({ departures: ['North', 'South'] });
  return { desk, crew };
}

/** Something goes wrong, in the yard and in a report of it. */
function mishap(random, shift, crew) {
  const pick = (items) => items[random(items.length)];
  const rail = pick(shift.yard.rails).name;
  const [next] = openStepsOf(shift.plan.work);
  const car = pick(
    shift.now.rows.filter(({ place }) => place.kind !== 'departure').flatMap(({ cars }) => cars),
  );
  const id = shift.now.cars[car]?.id;
  switch (id ? random(10) : 7) {
    case 0:
      crew.fragile.add(id);
      return { kind: 'defective', car };
    case 1:
      crew.remove(id);
      return { kind: 'car-missing', car };
    case 2: {
      const row = crew.row(crew.placeOf(id));
      const extra = { id: `X${shift.now.version}`, destination: pick([...DESTINATIONS]) };
      row.splice(row.indexOf(id) + 1, 0, extra.id);
      return { kind: 'car-extra', car: extra, where: { behind: car } };
    }
    case 3:
      return random(2)
        ? { kind: 'pin-cars', cars: [car], rail }
        : { kind: 'keep-free', rail: shift.yard.rails[0].name, free: random(2) > 0 };
    case 4:
      return { kind: 'rail-closed', rail, closed: !shift.yard.rails.some(({ closed }) => closed) };
    case 5:
    case 6:
      if (next?.do !== 'cut' || next.rail === rail) return { kind: 'hold', car };
      crew.work(next, idsOf(shift, next.cars), rail);
      return { kind: 'wrong-rail', step: next.number, rail };
    case 8:
    case 9:
      if (!shift.arrivals.some(({ name }) => name === 'R')) return { kind: 'hold', car };
      return { kind: 'arrival-late', trainId: 3, arrival: at(pick(['09:00', '10:15', '11:45'])) };
    default:
      return { kind: 'departure-late', name: 'South', departure: at(`1${3 + random(5)}:00`) };
  }
}

/** Each listed wagon that could leave is in its train or named as missing it. An extra one may have come too late for that. */
function expectNoneLeftUnsaid({ now, departures }) {
  for (const { name, destinations, cars, missing } of departures) {
    const named = new Set([...cars, ...missing.map(({ car }) => car)]);
    const unsaid = now.rows
      .flatMap((row) => row.cars.filter((car) => !named.has(car)).map((car) => now.cars[car]))
      .filter(
        ({ id, destination, held, defective }) =>
          destinations.includes(destination) && !held && !defective && id[0] !== 'X',
      );
    expect(unsaid, name).toEqual([]);
  }
}

const wordsOf = (shift) =>
  new Map(
    shift.plan.work.flatMap(({ steps }) =>
      steps.flatMap((step, index) => {
        const { text, cautions } = instructionAt(steps, index, contextOfShift(shift));
        return step.done || step.do === 'hump' ? [] : [[step.number, JSON.stringify([text, cautions])]];
      }),
    ),
  );

/** The crews' sheets, with the slip, say of every open step what the plan now says. */
function expectSlipToTellAll(before, after) {
  const { added = [], reworded = [] } = after.plan.change ?? {};
  const had = wordsOf(before);
  const untold = [...wordsOf(after)].filter(
    ([step, words]) => had.get(step) !== words && ![...added, ...reworded].includes(step),
  );
  expect(untold).toEqual([]);
}

function expectBlocks(train, order?) {
  const blocks = train
    .map(({ destination }) => destination)
    .filter((one, index, all) => one !== all[index - 1]);
  expect(blocks).toEqual((order ?? [...new Set(blocks)]).filter((one) => blocks.includes(one)));
}

/** A single train's engine and finished train go by its name, as its arrival does. */
const withOwnPlaces = (shift) => ({
  ...shift,
  now: {
    ...shift.now,
    rows: shift.now.rows.map(({ place, cars }) => ({
      cars,
      place: place.trainId && place.kind !== 'arrival' ? { name: place.kind === 'lead' ? '' : 'out' } : place,
    })),
  },
});

const seeds = Array.from({ length: SHIFTS }, (_, index) => [
  index + 1,
  METHODS[(index + 1) % METHODS.length],
]);

test.each(seeds)('shift %i, by the method for a %s', async (seed, method) => {
  const random = seededRandom(seed);
  const { desk, crew } = await openYard(random, method);
  const isSingle = method === 'train';
  const meanings = new Map();
  const told = {
    tick: 0,
    report: (await desk.call('shift.history', ALL_TIME)).filter(({ kind }) => kind === 'report').length,
  };
  const released = new Map();
  let mishaps = 6;

  async function doNext(shift) {
    const open = openStepsOf(shift.plan.work);
    const [next] = open;
    await desk.tick(next.number);
    told.tick++;
    if (random(8) === 0) return desk.tick(next.number, false);
    crew.work(isSingle ? { ...next, train: 'out' } : next, idsOf(shift, next.cars));
    if (!isSingle || open.length > 1 || !crew.rows.out) return;
    const cars = Object.values(shift.now.cars);
    expectBlocks(crew.rows.out.map((id) => cars.find((car) => car.id === id)));
    delete crew.rows.out;
  }

  async function goWrong(shift) {
    const before = structuredClone({ rows: crew.rows, fragile: crew.fragile });
    const { shift: after } = await desk.report(mishap(random, shift, crew));
    told.report++;
    if (!isSingle && !after.plan.stopped) expectSlipToTellAll(shift, after);
    if (random(4) > 0) return;
    const { plan } = await desk.call('shift.withdraw');
    expect(plan).toEqual(shift.plan);
    Object.assign(crew, before);
  }

  let shift = await desk.get();
  for (; ; shift = await desk.get()) {
    const { plan } = shift;
    expect(rowsOf(withOwnPlaces(shift))).toEqual(filled(crew.rows));
    expect(plan.method).toBe(method);
    if (plan.stopped) {
      // Only a lack of room leaves a plan stopped, and another rail mends that.
      await desk.desk.editYard(({ rails }) => rails.push({ name: `${rails.length + 1}`, lengthM: 600 }));
      expect((await desk.plan()).shortage).toBeUndefined();
      continue;
    }
    if (!plan.releasedAt) {
      released.set(plan.revision, stepsOf((await desk.release()).plan.work));
      continue;
    }
    for (const step of stepsOf(plan.work).filter((step) => step.do !== 'hump')) {
      const [key, meaning] = [
        `${isSingle && plan.revision} ${step.number}`,
        `${step.do} ${idsOf(shift, step.cars)}`,
      ];
      expect(meanings.get(key) ?? meaning).toBe(meaning);
      meanings.set(key, meaning);
    }
    if (openStepsOf(plan.work).length === 0) break;
    await (random(4) === 0 && mishaps-- > 0 ? goWrong(shift) : doNext(shift));
  }

  for (const { cars, destinations, anyOrder } of isSingle ? [] : shift.departures) {
    const train = cars.map((car) => shift.now.cars[car]);
    expect(train.filter(({ destination }) => !destinations.includes(destination))).toEqual([]);
    expectBlocks(train, anyOrder ? undefined : destinations);
  }
  if (method === 'day') expectNoneLeftUnsaid(shift);

  // Nothing is forgotten. A report of a cut adds ticks, and a report that repeats the last is not kept twice.
  const history = Object.groupBy(await desk.call('shift.history', ALL_TIME), ({ kind }) => kind);
  expect(history.tick?.length ?? 0).toBeGreaterThanOrEqual(told.tick);
  expect(history.report?.length ?? 0).toBeGreaterThanOrEqual(told.report - 1);
  const orders = (steps) => steps.map(({ number, cars }) => [number, cars]);
  for (const [revision, steps] of released) {
    expect(orders(stepsOf((await desk.call('shift.get', { revision })).plan.work))).toEqual(orders(steps));
  }
});
