/** The whole yard for the drawing. */
import { type Move, type Place, remarshals } from '../../shared/model/move.ts';
import type { CarNumber, PlannedCar } from '../../shared/model/plan.ts';
import type { Shift } from '../../shared/model/shift.ts';
import { isForTrains, type Rail } from '../../shared/model/yard.ts';
import { yardAt } from '../../shared/rules/closures.ts';
import { inDeparture, LEAD, type Standing } from '../../shared/standing/standing.ts';
import { asTheyLie, type Extent, type Scene, type Strip } from '../drawing/scene.ts';

type CarOf = (car: CarNumber) => PlannedCar;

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

/** The place whose train is drawn above the rails when a step is next, or none is. */
export function placeWorked(
  { plan, arrivals, yard }: Shift,
  standing: Standing,
  step: Move | undefined,
): Place {
  if (step && (step.do === 'couple' || remarshals(step))) return inDeparture(step.train);
  const first = !plan && yard.kind !== 'flat' ? arrivals.find(({ ownPlan }) => !ownPlan)?.cars[0] : undefined;
  const car = step && step.do !== 'pull' ? step.cars[0] : first;
  const place = car && standing.placeOf(car);
  return place && place.kind !== 'rail' ? place : LEAD;
}

/** A departure in its blocks, with gaps for the cars not yet coupled. Any other train in its cuts. */
export function stripOf(
  place: Place,
  { departures }: Shift,
  standing: Standing,
  carOf: CarOf,
  cuts: Map<CarNumber, { rail: string }>,
): Strip {
  const present = standing.carsAt(place);
  const planned = departures.find(({ name }) => name === place.name)?.cars ?? present;
  const parts =
    place.kind === 'departure'
      ? runsOf(planned, (car) => carOf(car).destination).map(({ key, cars }) => ({ caption: key, cars }))
      : runsOf(present, (car) => cuts.get(car)).map(({ key, cars }) => ({ caption: key?.rail ?? '', cars }));
  return { parts, present };
}

export interface TrainOnRail {
  train: string;
  rail: string;
  cars: readonly CarNumber[];
}

/** The trains on arrival and departure rails, at a time. */
export function trainsOnRails(
  { yard, arrivals, departures }: Shift,
  standing: Standing,
  time = '',
): TrainOnRail[] {
  const forTrains = new Set(
    yard.kind === 'flat' ? [] : yard.rails.filter(isForTrains).map(({ name }) => name),
  );
  const waiting = arrivals.flatMap(({ name, rail, arrival = '', cars }) =>
    rail && arrival <= time
      ? { train: name, rail, cars: cars.filter((car) => standing.placeOf(car)?.kind === 'arrival') }
      : [],
  );
  const coupled = departures.flatMap(({ name, rail }) =>
    rail ? { train: name, rail, cars: standing.carsAt(inDeparture(name)) } : [],
  );
  return [...waiting, ...coupled].filter(({ rail, cars }) => cars.length > 0 && forTrains.has(rail));
}

/** A car is drawn once, so the train `above` is not on its rail as well. */
export function sceneOf(standing: Standing, above: Strip, carOf: CarOf, trains: TrainOnRail[] = []): Scene {
  const rails = new Map<string, readonly CarNumber[]>(
    standing.rows.flatMap(({ place, cars }) => (place.kind === 'rail' ? [[place.name, cars]] : [])),
  );
  for (const { rail, cars } of trains) if (!above.present.includes(cars[0])) rails.set(rail, cars);
  return {
    carOf,
    above,
    rails,
    below: { parts: [], present: [] },
  };
}

/** With those that the yard no longer has, while wagons are said to stand on them. */
export function railsOf({ yard, now, present }: Shift): Rail[] {
  const named = now.rows.flatMap(({ place }) => (place.kind === 'rail' ? place.name : []));
  const gone = new Set(named).difference(new Set(yard.rails.map(({ name }) => name)));
  const rails = [...(present ? yardAt(yard, present) : yard).rails, ...[...gone].map((name) => ({ name }))];
  // A flat yard lists its rails in the order of the ladder.
  if (yard.kind === 'flat') return rails;
  return asTheyLie(rails).sort((a, b) => Number(isForTrains(a)) - Number(isForTrains(b)));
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
