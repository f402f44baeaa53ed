/** The whole yard for the drawing. */
import type { CarNumber, PlannedCar } from '../../shared/model/plan.ts';
import type { Shift } from '../../shared/model/shift.ts';
import type { Rail } from '../../shared/model/yard.ts';
import { inDeparture, LEAD, type Standing } from '../../shared/standing/standing.ts';
import { asTheyLie, type Extent, type Scene, type Strip } from '../drawing/scene.ts';
import type { Entry } from './queue.ts';

type CarOf = (car: CarNumber) => PlannedCar;

/** The train that is drawn above the rails. */
export interface Worked extends Strip {
  kind: 'lead' | 'arrival' | 'departure';
  name?: string;
}

/** Neighbours with the same key. */
export function runsOf<Key>(
  cars: readonly CarNumber[],
  keyOf: (car: CarNumber) => Key,
): { key: Key; cars: CarNumber[] }[] {
  const runs: { key: Key; cars: CarNumber[] }[] = [];
  for (const car of cars) {
    const [key, last] = [keyOf(car), runs.at(-1)];
    if (last && last.key === key) last.cars.push(car);
    else runs.push({ key, cars: [car] });
  }
  return runs;
}

function inCuts(cars: readonly CarNumber[], shown: Entry | undefined): Strip {
  const steps = shown?.work.steps.slice(shown.work.steps.indexOf(shown.step)) ?? [];
  const cuts = steps.filter((step) => step.do === 'cut');
  const runs = runsOf(cars, (car) => cuts.find((cut) => cut.cars.includes(car)));
  return { parts: runs.map(({ key, cars }) => ({ caption: key?.rail ?? '', cars })), present: cars };
}

/** The departure that the step makes up, or what the engine holds, or else the arrival that is next at the hump. */
export function workedAt(shift: Shift, standing: Standing, shown: Entry | undefined, carOf: CarOf): Worked {
  const step = shown?.step;
  if (step?.do === 'couple') {
    const cars = shift.departures.find(({ name }) => name === step.train)?.cars ?? [];
    const blocks = runsOf(cars, (car) => carOf(car).destination);
    const parts = blocks.map(({ key, cars }) => ({ caption: key, cars }));
    return { kind: 'departure', name: step.train, parts, present: standing.carsAt(inDeparture(step.train)) };
  }
  if (step?.do === 'hump') return { kind: 'arrival', name: step.train, ...inCuts(step.cars, shown) };
  const held = standing.carsAt((step?.do === 'cut' && standing.placeOf(step.cars[0])) || LEAD);
  const waiting = shift.arrivals.find(({ cars, ownPlan }) => cars.length > 0 && !ownPlan);
  if (!shift.plan && waiting && held.length === 0 && shift.yard.kind !== 'flat')
    return { kind: 'arrival', name: waiting.name, ...inCuts(waiting.cars, undefined) };
  return { kind: 'lead', name: shown?.work.train, ...inCuts(held, shown) };
}

export function sceneOf(standing: Standing, above: Strip, carOf: CarOf): Scene {
  const rails = standing.rows.filter(({ place }) => place.kind === 'rail');
  return {
    carOf,
    above,
    rails: new Map(rails.map(({ place, cars }) => [place.name, cars])),
    below: { parts: [], present: [] },
  };
}

/** With those that the yard no longer has, while wagons are said to stand on them. */
export function railsOf({ yard, now }: Shift): Rail[] {
  const named = now.rows.flatMap(({ place }) => (place.kind === 'rail' ? place.name : []));
  const gone = new Set(named).difference(new Set(yard.rails.map(({ name }) => name)));
  return asTheyLie([...yard.rails, ...[...gone].map((name) => ({ name }))]);
}

/** An endless rail is drawn in steps of this, so that the scale seldom changes. */
const ENDLESS_M = 400;

/** A rail that overflows is drawn whole. */
export function extentOf(shift: Shift, scene: Scene): Extent {
  const { yard, arrivals } = shift;
  const rails = railsOf(shift);
  const reaches = rails.map(({ name, lengthM, occupiedM = 0 }) => {
    const filled = (scene.rails.get(name) ?? []).reduce(
      (sum, car) => sum + scene.carOf(car).lengthM,
      occupiedM,
    );
    return lengthM ? Math.max(lengthM, filled) : Math.ceil(filled / ENDLESS_M || 1) * ENDLESS_M;
  });
  const inStrip = scene.above.parts.reduce((sum, { cars }) => sum + cars.length, 0);
  return {
    rails,
    reachM: Math.max(1, ...reaches),
    shortestCarM: yard.defaultCarLengthM,
    cars: Math.max(1, inStrip, ...arrivals.map(({ cars }) => cars.length)),
  };
}
