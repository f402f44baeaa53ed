/** Things that go wrong after a day's plan is released, each as the request to plan again. */
import type { Move } from '../shared/model/move.ts';
import type { Day, DayPlan, YardRequest } from '../shared/model/situation.ts';
import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import { startOf } from '../shared/standing/start.ts';

type Mishap = (day: Day, plan: DayPlan, train: Day['arrivals'][number]) => void;

/** Each changes a copy of the day. */
export const MISHAPS: Record<string, Mishap> = {
  'a wagon is missing': (_day, _plan, { cars }) => cars.splice(cars.length >> 1, 1),
  'a wagon more': (_day, _plan, { cars }) => cars.splice(cars.length >> 1, 0, { ...cars[0], id: 'extra' }),
  'a wagon is defective': (_day, _plan, { cars }) => (cars[cars.length >> 1].defective = true),
  'a train is an hour late': ({ start }, _plan, train) =>
    (train.arrival = fromMinutes(toMinutes(train.arrival ?? start) + 60)),
  'a rail is closed': ({ yard }, { steps }, { name }) => {
    const cut = steps[steps.findIndex((step) => step.do === 'hump' && step.train === name) + 1];
    for (const rail of yard.rails) rail.closed ||= cut.do === 'cut' && rail.name === cut.rail;
  },
};

/** The mishap befalls the arrival with this number. */
export function requestAfter(
  mishap: Mishap,
  day: Day,
  plan: DayPlan,
  arrival: number,
  timeLimitMs: number,
): YardRequest<Day> {
  const situation = structuredClone(day);
  mishap(situation, plan, situation.arrivals[arrival]);
  const numbers = new Map(startOf(situation).cars.map(({ id }, index) => [id, index + 1]));
  const released = plan.steps.map((step): Move => ({
    ...step,
    cars: step.cars.flatMap((car) => numbers.get(plan.cars[car - 1].id) ?? []),
  }));
  return { situation, released, timeLimitMs };
}

/** How many cars of both plans are cut onto other rails in the second. */
export function carsRerouted(one: DayPlan, other: DayPlan): number {
  const [before, after] = [one, other].map(({ steps, cars }) => {
    const routes = new Map(cars.map(({ id }) => [id, '']));
    for (const step of steps) {
      if (step.do === 'cut')
        for (const { id } of step.cars.map((car) => cars[car - 1]))
          routes.set(id, `${routes.get(id)} ${step.rail}`);
    }
    return routes;
  });
  return [...before].filter(([id, route]) => (after.get(id) ?? route) !== route).length;
}
