import { openStepsOf } from '../../shared/shift/work.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';

/** A time on the first day, or on a later one. */
export const at = (time, day = 1) => `2026-03-0${day + 1}T${time}`;

/** The service on a clock that the test sets, and what a dispatcher does in yard 1. */
export function flatDesk(dataDir = tempDir()) {
  let now = at('05:00');
  const { call, service } = openDesk(dataDir, () => new Date(now));
  const inYard = (name, input = {}) => call(name, { yardId: 1, ...input });
  const desk = {
    call,
    inYard,
    service,
    dataDir,
    setClock: (time) => (now = time),
    get: () => inYard('shift.get'),
    plan: async (wish) => (await inYard('shift.plan', { run: 'plan', ...wish })).shift,
    report: async (report) => (await inYard('shift.report', { run: 'report', report })).shift,
    tick: async (step, done = true) =>
      inYard('shift.tick', { revision: (await desk.get()).plan.revision, step, done }),
    release: async () => inYard('shift.release', { revision: (await desk.get()).plan.revision }),
    /** Releases the plan, and ticks its next piece of work. */
    async work() {
      const { plan } = await desk.release();
      await desk.tick(plan.work.find(({ steps }) => steps.some(({ done }) => !done)).steps.at(-1).number);
      return desk.get();
    },
    async number(id) {
      const { cars } = (await desk.get()).now;
      return Number(Object.keys(cars).find((car) => cars[car].id === id));
    },
  };
  return desk;
}

export const openSteps = ({ plan }) => openStepsOf(plan.work);
export const idsOf = ({ now }, cars) => cars.map((car) => now.cars[car].id);
export const trainNamed = ({ departures }, name) => departures.find((train) => train.name === name);
export const idsOn = (shift, rail) =>
  idsOf(shift, shift.now.rows.find(({ place }) => place.kind === 'rail' && place.name === rail)?.cars ?? []);
