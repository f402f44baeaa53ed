/** Seeded requests for the single-train planner, each set pressing on one part of it. */
import type { Car } from '../shared/model/car.ts';
import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import type { Train } from '../shared/model/train.ts';
import { GERMAN_CUT_LIMIT, RID_SEPARATION, type Yard, yardSchema } from '../shared/model/yard.ts';
import type { Job, PlanRequest } from '../shared/planner/request.ts';
import type { Destinations } from '../shared/solver/solution.ts';
import { sum } from './figures.ts';
import { Random } from './random.ts';
import { runs, uniform } from './shapes.ts';

export type Request = Omit<PlanRequest, 'timeLimitMs'>;

const CAR_LENGTHS_M = [9.6, 14, 15.7, 15.7, 19.7, 19.7, 29.6];

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const trainOf = (name: string, destinations: Destinations, random?: Random): Train => ({
  name,
  cars: destinations.map((destination, i) => ({
    id: `${name}-${i + 1}`,
    destination: `${destination}`,
    lengthM: random && CAR_LENGTHS_M[random.between(0, CAR_LENGTHS_M.length - 1)],
  })),
});

export const yardOf = (rails: number, lengthM: () => number | undefined): Yard =>
  yardSchema.parse({ rails: times(rails, (i) => ({ name: `${i + 1}`, lengthM: lengthM() })) });

export const requestFor = (trains: Train[], yard?: Yard): Request => ({
  yard,
  jobs: trains.map((train) => ({ trains: [train] })),
});

const anyTrain = (random: Random, cars: number, destinations: number, name = 'T'): Train =>
  trainOf(name, runs(random, cars, destinations), random);

/** Uneven rails that together are `ratio` times as long as the trains. */
function yardAround(trains: Train[], rails: number, ratio: number, random: Random): Yard {
  const metres = sum(trains.flatMap(({ cars }) => cars.map(({ lengthM = 0 }) => lengthM)));
  const shares = times(rails, () => random.between(6, 14));
  const lengths = shares.map((share) => Math.ceil((ratio * metres * share) / sum(shares)));
  return yardOf(rails, () => lengths.pop());
}

const hundredCars = (shortestM: number, longestM: number) => (random: Random) =>
  requestFor(
    [anyTrain(random, 100, random.between(6, 30))],
    yardOf(32, () => random.between(shortestM, longestM)),
  );

const tightYard = (fewestCars: number, mostCars: number, ratio: number) => (random: Random) => {
  const cars = random.between(fewestCars, mostCars);
  const train = trainOf('T', uniform(random, cars, random.between(3, 3 + Math.floor(cars / 5))), random);
  return requestFor([train], yardAround([train], random.between(2, cars > 12 ? 5 : 4), ratio, random));
};

const tightTogether = (fewestCars: number, mostCars: number, ratio: number) => (random: Random) => {
  const trains = times(random.between(2, 4), (i) =>
    anyTrain(random, random.between(fewestCars, mostCars), random.between(3, 8), `T${i + 1}`),
  );
  const rails = trains.length * random.between(3, 4);
  return requestFor(trains, yardAround(trains, rails, ratio, random));
};

/** Each train is shuffled from blocks on rails that just hold them, so all can be sorted at once in one pass. */
function cutToMeasure(random: Random): Request {
  const lengths: number[] = [];
  const trains = times(random.between(3, 12), (i) => {
    const train = anyTrain(random, random.between(12, 40), random.between(3, 8), `T${i + 1}`);
    const sorted = [...Map.groupBy(train.cars, ({ destination }) => destination).values()].flat();
    const count = random.between(2, 4);
    const rails = times(count, (rail) =>
      sorted.filter((_, at) => Math.floor((at * count) / sorted.length) === rail),
    );
    lengths.push(
      ...rails.map((cars) => Math.ceil(sum(cars.map(({ lengthM = 0 }) => lengthM))) + random.between(0, 10)),
    );
    const turns = random.shuffle(rails.flatMap((cars) => cars.map(() => cars)));
    return { ...train, cars: turns.flatMap((cars) => cars.splice(0, 1)) };
  });
  return requestFor(
    trains,
    yardOf(random.shuffle(lengths).length, () => lengths.pop()),
  );
}

function withSiding(random: Random): Request {
  const train = anyTrain(random, random.between(20, 40), random.between(5, 8));
  const lengths = [900, random.between(40, 80)];
  return requestFor(
    [train],
    yardOf(2, () => lengths.pop()),
  );
}

function restricted(random: Random): Request {
  const train = anyTrain(random, random.between(20, 60), random.between(4, 16));
  const marks: Partial<Car>[] = [
    { dangerLabels: ['1'] },
    { dangerLabels: ['3'] },
    { dangerLabels: ['3'] },
    { restrictions: ['care'] },
  ];
  train.cars = train.cars.map((car) => ({ ...car, axles: 2, ...marks[random.between(0, 19)] }));
  train.cars[random.between(0, 19)].restrictions = ['front'];
  const yard = yardAround([train], random.between(5, 8), 2.5, random);
  return requestFor([train], { ...yard, cutLimit: GERMAN_CUT_LIMIT, separations: [RID_SEPARATION] });
}

function pinnedEnds(random: Random): Request {
  const train = anyTrain(random, random.between(80, 200), random.between(15, 40));
  const [first, second, last] = random.shuffle([...new Set(train.cars.map((car) => `${car.destination}`))]);
  train.cars[random.between(0, 79)].restrictions = random.fraction() < 0.5 ? ['front'] : undefined;
  return requestFor([
    { ...train, order: { front: random.fraction() < 0.5 ? [first, second] : [], rear: [last] } },
  ]);
}

function groups(random: Random): Request {
  const train = anyTrain(random, random.between(80, 160), random.between(20, 40));
  for (const at of times(5, () => random.between(1, 79)))
    train.cars[at - 1].group = train.cars[at].group = `${at}`;
  return requestFor([train]);
}

function askedRails(random: Random): Request {
  const job: Job = { trains: [anyTrain(random, random.between(30, 80), 6)], rails: random.between(3, 9) };
  return { yard: yardOf(12, () => random.between(400, 850)), jobs: [job] };
}

/** Half a train stands on the rails by destination, one car astray, and one is defective. */
function afterMishap(random: Random): Request {
  const train = anyTrain(random, random.between(20, 60), random.between(4, 8));
  const cars = train.cars.map(({ id, destination = '', lengthM = 0 }) => ({ id, destination, lengthM }));
  const numbers = cars.map((_, i) => i + 1);
  const done = numbers.splice(0, cars.length / 2);
  const [astray, defective] = times(2, () => random.between(1, done.length));
  const byRail = Map.groupBy(done, (car) => (Number(cars[car - 1].destination) + Number(car === astray)) % 6);
  const resume = {
    cars: cars.map((car, i) => (i + 1 === defective ? { ...car, defective: true } : car)),
    standing: {
      hump: numbers,
      rails: [...byRail].map(([i, own]) => ({ rail: `${i + 1}`, cars: own })),
      outbound: [],
    },
  };
  return { yard: yardAround([train], 7, 3, random), jobs: [{ trains: [train], resume }] };
}

/** Trains that arrive within `hours` in a yard of 64 rails. */
export function day(random: Random, sizes: number[], hours: number): Request {
  const trains = sizes.map((cars, i) => ({
    ...anyTrain(random, cars, random.between(6, 25), `T${i + 1}`),
    arrival: fromMinutes(toMinutes('2026-03-09T00:00') + random.between(0, hours * 60 - 1)),
  }));
  return requestFor(
    trains,
    yardOf(64, () => random.between(400, 850)),
  );
}

/** Sixty trains of 4,000 cars in all. */
const sixtyTrains = (hours: number) => (random: Random) => {
  const sizes = times(30, () => random.between(40, 93));
  const pairs = sizes.flatMap((cars, i) => [cars, (i < 10 ? 134 : 133) - cars]);
  return day(random, pairs, hours);
};

export interface RequestSet {
  label: string;
  requests: Request[];
  /** For the slowest request. */
  targetS?: number;
}

function setOf(
  label: string,
  count: number,
  seed: number,
  make: (random: Random) => Request,
  targetS?: number,
): RequestSet {
  const random = new Random(seed);
  return { label, requests: times(count, () => make(random)), targetS };
}

/** Another `shift` gives other requests of the same kinds. */
export const requestSets = (shift = 0): RequestSet[] => [
  setOf('100 cars, 32 rails of 400-850 m', 20, shift + 100, hundredCars(400, 850), 1),
  setOf('100 cars, 32 rails of 150-300 m', 20, shift + 100, hundredCars(150, 300), 1),
  setOf('6-12 cars, rails 1.3 times as long', 40, shift + 1, tightYard(6, 12, 1.3)),
  setOf('20-60 cars, rails 1.5 times', 20, shift + 2, tightYard(20, 60, 1.5)),
  setOf('20-60 cars, rails 1.1 times', 20, shift + 3, tightYard(20, 60, 1.1)),
  setOf('dangerous goods, largest cut', 20, shift + 4, restricted),
  setOf('pinned ends', 20, shift + 5, pinnedEnds),
  setOf('groups across destinations', 20, shift + 6, groups),
  setOf('a number of rails asked for', 20, shift + 7, askedRails),
  setOf('the rest after a mishap', 20, shift + 8, afterMishap),
  setOf('2-4 short trains, rails 1.2 times', 20, shift + 9, tightTogether(6, 14, 1.2)),
  setOf('2-4 trains, rails 1.2 times', 10, shift + 10, tightTogether(20, 40, 1.2)),
  setOf('60 trains in 24 hours, 64 rails', 1, shift + 60, sixtyTrains(24), 10),
  setOf('60 trains in 10 hours, 64 rails', 1, shift + 60, sixtyTrains(10), 10),
  setOf('20-60 cars, rails 1.01 times', 10, shift + 11, tightYard(20, 60, 1.01)),
  setOf('3-12 trains, rails cut to measure', 6, shift + 12, cutToMeasure),
  setOf('one long rail and a siding', 6, shift + 13, withSiding),
];
