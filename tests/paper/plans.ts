/** Plans made by hand, so that tests of the layout do not change with the planner. */
import { uicCheckDigit } from '../../shared/model/car.ts';
import { standingAfter } from '../../shared/model/task.ts';

export const CITIES = [
  'Zürich',
  'Łódź',
  'Plzeň',
  'Θεσσαλονίκη',
  'Пловдив',
  'Győr',
  'Malmö',
  'Brașov',
  'Basel',
];

export function uicNumber(serial) {
  const digits = `3180537${String(serial).padStart(4, '0')}`;
  return digits + uicCheckDigit(digits);
}

/** `extras` adds fields to the car with that number. */
export const carsFor = (destinations, extras = {}, firstSerial = 7001) =>
  destinations.map((destination, index) => ({
    id: uicNumber(firstSerial + index),
    destination,
    lengthM: 15.5,
    grossT: 62.5,
    ...extras[index + 1],
  }));

/** A fixed shuffle, with short runs as real trains have. */
export const mixed = (count, names = CITIES) =>
  Array.from(
    { length: count },
    (_, i) => names[Math.floor(Math.abs(Math.sin(Math.floor(i * 0.6) + 1)) * 997) % names.length],
  );

export const visit = (kind, ...rails) => rails.map((rail) => ({ do: kind, rail }));
export const cut = (rail, ...cars) => ({ do: 'cut', rail, cars });

export function planOf(cars, steps, rest = {}) {
  const count = (kind) => steps.filter((step) => step.do === kind).length;
  const plan = {
    name: '44871',
    cars,
    steps,
    railsUsed: new Set([...(rest.start?.rails ?? []), ...steps].map(({ rail }) => rail)).size,
    lowerBound: 1,
    optimal: false,
    cuts: count('cut'),
    pulls: count('pull'),
    fewestCuts: false,
    why: { en: 'Fewer rails might do.', de: 'Weniger Gleise könnten genügen.' },
    notes: [],
    humpEnd: 'front',
    collectFrom: 'far-end',
    ...rest,
  };
  return { ...plan, outbound: standingAfter(plan, steps.length).outbound };
}

/** The usual practice: a rail for each destination. */
export function railADestination(cars, { railName = String, ...rest } = {}) {
  const destinations = [...new Set(cars.map((car) => car.destination))];
  const rails = destinations.map((_, index) => railName(index + 1));
  const steps = [];
  cars.forEach(({ destination }, index) => {
    const rail = rails[destinations.indexOf(destination)];
    if (steps.at(-1)?.rail === rail) steps.at(-1).cars.push(index + 1);
    else steps.push(cut(rail, index + 1));
  });
  return planOf(cars, [...steps, ...visit('couple', ...rails)], rest);
}

export const yardFor = (plan, name = 'Eastfield') => ({
  name,
  rails: [...new Set([...(plan.start?.rails ?? []), ...plan.steps].map(({ rail }) => rail))].map((rail) => ({
    name: rail,
  })),
  defaultCarLengthM: 20,
  collectFrom: plan.collectFrom,
  holdMinutes: 120,
  blocks: [],
  separations: [],
});
