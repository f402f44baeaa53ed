/** Random shifts on the real service, beside a crew that knows only the steps. */
import { expect, test } from 'vitest';
import { seededRandom } from '../../shared/search/random.ts';
import { openStepsOf, stepsOf } from '../../shared/shift/work.ts';
import { Crew, filled, rowsOf } from './crew.ts';
import { at, carsOf, idsOf, shiftDesk, TIMES } from './support.ts';

const SHIFTS = Number(process.env.SHUNTPLAN_SHIFTS ?? 8);
const DESTINATIONS = 'ABCDEF';

async function openYard(random, flat) {
  const desk = shiftDesk();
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
      return { kind: 'pin-cars', cars: [car], rail };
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

test.each(Array.from({ length: SHIFTS }, (_, index) => index + 1))('shift %i', async (seed) => {
  const random = seededRandom(seed);
  const { desk, crew } = await openYard(random, seed % 3 === 0);
  const meanings = new Map();
  let mishaps = 6;

  for (let shift = await desk.get(); ; shift = await desk.get()) {
    expect(rowsOf(shift)).toEqual(filled(crew.rows));
    if (shift.plan.stopped) {
      // Only a lack of room leaves a plan stopped, and another rail mends that.
      await desk.desk.editYard(({ rails }) => rails.push({ name: `${rails.length + 1}`, lengthM: 600 }));
      expect((await desk.plan()).shortage).toBeUndefined();
      continue;
    }
    if (!shift.plan.releasedAt) await desk.release();
    for (const step of stepsOf(shift.plan.work).filter((step) => step.do !== 'hump')) {
      const meaning = `${step.do} ${idsOf(shift, step.cars)}`;
      expect(meanings.get(step.number) ?? meaning).toBe(meaning);
      meanings.set(step.number, meaning);
    }

    const [next] = openStepsOf(shift.plan.work);
    if (!next) {
      for (const { name, cars, destinations, anyOrder } of shift.departures) {
        const train = cars.map((car) => shift.now.cars[car]);
        const blocks = train
          .map(({ destination }) => destination)
          .filter((one, index, all) => one !== all[index - 1]);
        expect(anyOrder ? blocks.toSorted() : blocks, name).toEqual(
          destinations.filter((one) => blocks.includes(one)),
        );
      }
      if (shift.yard.kind !== 'flat') expectNoneLeftUnsaid(shift);
      return;
    }
    if (mishaps > 0 && random(4) === 0) {
      mishaps--;
      const before = structuredClone({ rows: crew.rows, fragile: crew.fragile });
      await desk.report(mishap(random, shift, crew));
      if (random(4) > 0) continue;
      await desk.call('shift.withdraw');
      Object.assign(crew, before);
    } else {
      await desk.tick(next.number);
      if (random(8) === 0) await desk.tick(next.number, false);
      else crew.work(next, idsOf(shift, next.cars));
    }
  }
});
