import { openStepsOf } from '../../shared/shift/work.ts';
import { openDesk } from '../service/support/desk.ts';

/** A day that is long past, so that it is planned by its own times whatever the clock says. */
export const at = (time) => `2020-03-09T${time}`;

export const TIMES = {
  readyMinutes: 10,
  humpMinutes: 5,
  pullMinutes: 5,
  carSeconds: 15,
  cutOffMinutes: 30,
  coupleMinutes: 10,
};

/** A wagon for each letter, which is its destination. */
export const carsOf = (prefix, pattern) =>
  [...pattern].map((destination, index) => ({ id: `${prefix}${index + 1}`, destination, lengthM: 20 }));

let runs = 0;

const SCOPED = /^shift\.(get|plan|report|withdraw|release|tick)$/;

/** The shift calls on yard 1, as a test likes them. With `trainId`, they are about that train's own plan. */
export function shiftDesk(desk = openDesk(), trainId?) {
  const call = (name, input = {}) =>
    desk.call(name, { yardId: 1, ...(trainId && SCOPED.test(name) && { trainId }), ...input });
  const get = () => call('shift.get');
  const withRevision = async (name, input?) =>
    call(name, { revision: (await get()).plan.revision, ...input });
  const tick = (step, done = true) => withRevision('shift.tick', { step, done });

  return {
    desk,
    call,
    get,
    tick,
    plan: (input?) => call('shift.plan', { run: `shift ${++runs}`, ...input }),
    report: (report) => call('shift.report', { run: `shift ${++runs}`, report }),
    release: () => withRevision('shift.release'),

    /** Ticks the next open steps, or all of them. */
    async work(count = Infinity) {
      for (const { number } of openStepsOf((await get()).plan.work).slice(0, count)) await tick(number);
      return get();
    },

    async numberOf(id) {
      return Number(Object.entries((await get()).now.cars).find(([, car]) => car.id === id)[0]);
    },

    async correct(rails) {
      const { version } = await call('standing.compare', { rails });
      return call('standing.correct', { rails, version });
    },
  };
}

export const singleDesk = (desk) => shiftDesk(desk, 1);

export const idsOf = ({ now }, cars) => cars.map((car) => now.cars[car].id);

export const idsOn = (shift, rail) =>
  idsOf(shift, shift.now.rows.find(({ place }) => place.kind === 'rail' && place.name === rail)?.cars ?? []);

/** What each departure gets, block by block. The order within a block is the planner's own choice. */
export function trainsOf({ departures, now }) {
  const wordOf = (cars) => {
    const blocks = [];
    for (const { id, destination } of cars.map((car) => now.cars[car])) {
      if (blocks.at(-1)?.destination !== destination) blocks.push({ destination, ids: [] });
      blocks.at(-1).ids.push(id);
    }
    return blocks.flatMap(({ ids }) => ids.sort()).join(' ');
  };
  return Object.fromEntries(departures.map(({ name, cars }) => [name, wordOf(cars)]));
}

/** Arrivals P and Q are trains 1 and 2. North takes A and B, and South takes C. */
export async function smallDay(yard = {}, desk?) {
  const shift = shiftDesk(desk);
  const rails = ['1', '2', '3', '4', '5', '6'].map((name) => ({ name, lengthM: 300 }));
  await shift.desk.call('yards.add', { yard: { name: 'Testfield', rails, times: TIMES, ...yard } });
  await shift.call('trains.add', {
    trains: [
      { name: 'P', arrival: at('06:00'), cars: carsOf('P', 'BACCAB') },
      { name: 'Q', arrival: at('07:00'), cars: carsOf('Q', 'CBAC') },
    ],
  });
  await shift.call('timetable.save', {
    version: 0,
    entries: [
      { name: 'North', departure: at('09:00'), destinations: ['A', 'B'] },
      { name: 'South', departure: at('11:00'), destinations: ['C'] },
    ],
  });
  return shift;
}

export async function releasedDay(yard = {}) {
  const shift = await smallDay(yard);
  await shift.plan();
  await shift.release();
  return shift;
}
