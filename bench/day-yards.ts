/** Invented days. Every line of the timetable runs daily, and each arrival brings cars for some of the destinations. */
import { type Day, daySchema } from '../shared/model/situation.ts';
import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import { DAY_MINUTES } from '../shared/model/timetable.ts';
import type { Times } from '../shared/model/yard.ts';
import { Random } from './random.ts';

export interface Traffic {
  /** Trains a day, each way. */
  trains: number;
  /** The least and the most: of cars in an arrival, of destinations in a departure, and of a rail's metres. */
  cars: [number, number];
  blocks: [number, number];
  railM: [number, number];
  arrivalRails: number;
  /** Each run of a train has cars of its own, which are booked on it and come up to so many hours before. */
  bookedHours?: number;
  limits?: { maxLengthM: number; maxT: number };
  times: Partial<Times>;
}

export const REGIONAL: Traffic = {
  trains: 14,
  cars: [16, 32],
  blocks: [1, 4],
  railM: [560, 800],
  arrivalRails: 6,
  limits: { maxLengthM: 740, maxT: 1800 },
  times: {
    readyMinutes: 40,
    humpMinutes: 5,
    pullMinutes: 8,
    carSeconds: 12,
    cutOffMinutes: 60,
    coupleMinutes: 45,
  },
};

/** Fifty trains a day. */
export const BUSY: Traffic = {
  trains: 50,
  cars: [40, 70],
  blocks: [1, 2],
  railM: [800, 1200],
  arrivalRails: 14,
  times: {
    readyMinutes: 30,
    humpMinutes: 4,
    pullMinutes: 6,
    carSeconds: 10,
    cutOffMinutes: 60,
    coupleMinutes: 30,
  },
};

export const LARGE: Traffic = {
  trains: 24,
  cars: [55, 112],
  blocks: [1, 3],
  railM: [1300, 1900],
  arrivalRails: 8,
  times: {
    readyMinutes: 60,
    humpMinutes: 6,
    pullMinutes: 10,
    carSeconds: 12,
    cutOffMinutes: 90,
    coupleMinutes: 90,
  },
};

/** Local trains with many small blocks. */
export const LOCAL: Traffic = { ...REGIONAL, trains: 7, blocks: [2, 7] };

/** Through trains of one block each. */
export const BOOKED: Traffic = {
  trains: 17,
  cars: [14, 34],
  blocks: [1, 1],
  railM: [700, 900],
  arrivalRails: 12,
  bookedHours: 44,
  times: {
    readyMinutes: 45,
    humpMinutes: 12,
    pullMinutes: 14,
    carSeconds: 3,
    cutOffMinutes: 160,
    coupleMinutes: 140,
  },
};

const START = '2026-03-02T00:00';
const CAR_LENGTHS_M = [12, 14, 15.7, 16.5, 19.9, 19.9, 26.4];

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** Trains leave for one day more than they come, so that the yard empties. */
export function inventedDay(traffic: Traffic, rails: number, days: number, seed: number): Day {
  const random = new Random(seed);
  const pick = <Item>(items: Item[]): Item => items[random.between(0, items.length - 1)];
  const minuteOfDay = (): number => 5 * random.between(0, DAY_MINUTES / 5 - 1);
  const at = (day: number, minute: number): string =>
    fromMinutes(toMinutes(START) + day * DAY_MINUTES + minute);
  const lines = times(traffic.trains, (line) => ({
    minute: minuteOfDay(),
    destinations: times(random.between(...traffic.blocks), (block) => `L${line}${'abcdefg'[block]}`),
  }));
  const feeders = times(traffic.trains, () => ({
    minute: minuteOfDay(),
    destinations: times(Math.ceil(traffic.trains * 0.6), () => pick(pick(lines).destinations)),
  }));

  let count = 0;
  function carsOf(destinations: string[]): object[] {
    let destination = pick(destinations);
    return times(random.between(...traffic.cars), () => {
      if (random.fraction() < 0.6) destination = pick(destinations);
      return { id: `W${++count}`, destination, lengthM: pick(CAR_LENGTHS_M), grossT: random.between(20, 80) };
    });
  }

  /** A few of the runs that leave from some hours after a minute on. */
  function bookedRuns(from: number, hours: number): string[] {
    const runs = times(days + 1, (day) =>
      lines.map(({ minute, destinations }) => ({
        leaves: day * DAY_MINUTES + minute + 240,
        name: `${destinations[0]}-${day + 1}`,
      })),
    );
    const open = runs.flat().filter(({ leaves }) => leaves >= from + 300 && leaves <= from + 60 * hours);
    return times(3, () => pick(open.length > 0 ? open : runs[days]).name);
  }

  const arrivals = times(days, (day) =>
    feeders.map(({ minute, destinations }, index) => ({
      name: `${51000 + index}-${day + 1}`,
      arrival: at(day, minute),
      cars: carsOf(
        traffic.bookedHours ? bookedRuns(day * DAY_MINUTES + minute, traffic.bookedHours) : destinations,
      ),
    })),
  );
  const departures = times(days + 1, (day) =>
    lines.map(({ minute, destinations }, index) => ({
      name: `${52000 + index}-${day + 1}`,
      departure: at(day, minute + 240),
      destinations: traffic.bookedHours ? [`${destinations[0]}-${day + 1}`] : destinations,
      ...traffic.limits,
    })),
  );
  return daySchema.parse({
    yard: {
      rails: times(rails, (index) => ({
        name: `${index + 1}`,
        lengthM: 10 * Math.round(random.between(...traffic.railM) / 10),
      })),
      leadM: traffic.railM[1],
      arrivalRails: traffic.arrivalRails,
      times: traffic.times,
    },
    start: START,
    arrivals: arrivals.flat(),
    departures: departures.flat(),
  });
}
