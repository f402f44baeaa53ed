/** Seeded flat yards of four kinds. */
import { type Situation, situationSchema } from '../shared/model/situation.ts';
import { USUAL_TIMES } from '../shared/model/yard.ts';
import { Random } from './random.ts';

const CAR_M = 15;

interface Shape {
  /** Lengths are in cars. */
  rails: number[];
  lead: number;
  /** The destinations of the cars on the first rails. */
  rows: number[][];
  departures: { destinations: number[]; rail?: string }[];
  times?: Situation['yard']['times'];
}

function situationOf({ rails, lead, rows, departures, times = USUAL_TIMES }: Shape): Situation {
  return situationSchema.parse({
    yard: {
      kind: 'flat',
      rails: rails.map((cars, at) => ({ name: `${at + 1}`, lengthM: cars * CAR_M })),
      leadM: (lead + 1) * CAR_M,
      engineM: CAR_M,
      times,
    },
    standing: rows.map((row, rail) => ({
      rail: `${rail + 1}`,
      cars: row.map((block, at) => ({
        id: `W${rail + 1}-${at + 1}`,
        destination: `D${block}`,
        lengthM: CAR_M,
      })),
    })),
    departures: departures.map(({ destinations, rail }, at) => ({
      name: `T${at + 1}`,
      destinations: destinations.map((block) => `D${block}`),
      ...(rail && { rail }),
    })),
  });
}

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Cars in runs of one destination, spread evenly over some rails. */
function rowsOf(random: Random, cars: number, blocks: number, longestRun: number, rails: number): number[][] {
  const all: number[] = [];
  while (all.length < cars)
    all.push(...Array(random.between(1, longestRun)).fill(random.between(0, blocks - 1)));
  const each = Math.ceil(cars / rails);
  return upTo(rails).map((rail) => all.slice(rail * each, Math.min(cars, (rail + 1) * each)));
}

/** The Inglenook puzzle: five of eight cars in order, on rails for five, three and three, in the fewest moves. */
export function puzzle(seed: number): Situation {
  const cars = new Random(seed).shuffle(upTo(8));
  return situationOf({
    rails: [5, 3, 3],
    lead: 3,
    rows: [cars.slice(0, 5), cars.slice(5)],
    departures: [{ destinations: upTo(5), rail: '1' }],
    times: { moveSeconds: 1 },
  });
}

/** One train from some of the cars, with a lead for half of them. */
export function station(seed: number, cars: number): Situation {
  const random = new Random(seed);
  const count = Math.min(12, 2 + Math.ceil(cars / 13));
  const blocks = random.between(5, 9);
  return situationOf({
    rails: upTo(count).map((rail) => Math.round(cars * (1 - (2 * rail) / (3 * (count - 1))))),
    lead: Math.floor(cars / 2),
    rows: rowsOf(random, cars, blocks, 4, 3),
    departures: [{ destinations: random.shuffle(upTo(blocks)).slice(random.between(1, 3)) }],
  });
}

/** Several trains from all cars, which are well mixed, with a long lead and a few short rails. */
export function junction(seed: number, cars: number): Situation {
  const random = new Random(seed);
  const count = random.between(5, 12);
  const blocks = random.shuffle(upTo(random.between(9, 13)));
  const singles = blocks.splice(0, random.between(0, 2));
  return situationOf({
    rails: upTo(count).map((rail) => Math.round(cars * (rail < 3 ? 1.3 - rail / 8 : 0.55 - (rail - 3) / 17))),
    lead: Math.round(cars * 1.3),
    rows: rowsOf(random, cars, blocks.length + singles.length, random.between(1, 2), 3),
    departures: [blocks, ...singles.map((block) => [block])].map((destinations) => ({ destinations })),
  });
}

/** Six customers with a siding each, and a train for what they have released. Some wagons are being worked. */
export function shortLine(seed: number, cars = 60): Situation {
  const random = new Random(seed);
  const customers = upTo(6).map((customer) => `C${customer}`);
  const onward = (): string => `D${random.between(0, 2)}`;
  let count = 0;
  const car = (destination: string, facts = {}): object => ({
    id: `W${++count}`,
    destination,
    lengthM: CAR_M,
    ...facts,
  });
  const sidings = customers.map((customer) => {
    const room = random.between(4, 8);
    const placed = (at: number): object =>
      random.between(0, 1)
        ? car(onward(), { released: true })
        : car(customer, { doNotMove: at < 2 && !random.between(0, 4) });
    const rail = { name: customer, lengthM: room * CAR_M, customer, runSeconds: 60 * random.between(1, 5) };
    return { rail, cars: upTo(random.between(2, room - 1)).map(placed) };
  });
  const inYard = upTo(cars - count).map(() =>
    car(random.between(0, 3) ? customers[random.between(0, 5)] : onward()),
  );
  const rails = [0.6, 0.5, 0.4, 0.3, 0.2].map((share, at) => ({
    name: `${at + 1}`,
    lengthM: Math.round(share * cars) * CAR_M,
  }));
  const half = Math.floor(inYard.length / 2);
  return situationSchema.parse({
    yard: {
      kind: 'flat',
      rails: [...rails, ...sidings.map(({ rail }) => rail)],
      leadM: 21 * CAR_M,
      engineM: CAR_M,
    },
    standing: [
      { rail: '1', cars: inYard.slice(0, half) },
      { rail: '2', cars: inYard.slice(half) },
      ...sidings.map(({ rail, cars }) => ({ rail: rail.name, cars })),
    ],
    departures: [{ name: 'T1', destinations: ['D0', 'D1', 'D2'] }],
  });
}
