/** The best plan of a tiny day, by trying every move in every ten minutes. It shares nothing with the planner. */
import { seededRandom, shuffled } from '../../shared/search/random.ts';
import { at, cars, dayOf, rails, times } from './support.ts';

/** Cars are letters, and times are steps of ten minutes: a hump or a pull takes one, and a making-up two. */
export interface TinyDay {
  rails: number;
  carsOnRail: number;
  isFarEnd: boolean;
  arrivals: { step: number; cars: string }[];
  departures: { step: number; order: string; most: number }[];
}

export function tinyDay(seed: number): TinyDay {
  const random = seededRandom(seed * 104_729 + 7);
  const first = 2 + random(4);
  return {
    rails: 2,
    carsOnRail: 3 + random(4),
    isFarEnd: random(3) > 0,
    arrivals: times(2, (i) => ({ step: i * random(3), cars: times(3, () => 'ABCD'[random(4)]).join('') })),
    departures: [first, first + 1 + random(4)].map((step) => ({
      step,
      order: shuffled([...'ABCD'], random)
        .slice(0, 2 + random(3))
        .join(''),
      most: 3 + random(6),
    })),
  };
}

export const asDay = (tiny: TinyDay) =>
  dayOf({
    yard: {
      rails: rails(tiny.rails, 20 * tiny.carsOnRail),
      collectFrom: tiny.isFarEnd ? 'far-end' : 'hump-end',
    },
    arrivals: tiny.arrivals.map((train, i) => ({
      name: `T${i}`,
      arrival: at(10 * train.step),
      cars: cars(`T${i}-`, [...train.cars].join(' ')),
    })),
    departures: tiny.departures.map(({ step, order, most }, i) => ({
      name: `D${i}`,
      departure: at(10 * step),
      destinations: [...order],
      maxLengthM: 20 * most,
    })),
  });

/** Every way to take cars from one end of some rails, each at most once. */
function* takings(
  rows: string[],
  free: number[],
  isFarEnd: boolean,
): Generator<{ rows: string[]; parts: string[]; used: number[] }> {
  yield { rows, parts: [], used: [] };
  for (const rail of free) {
    for (let count = 1; count <= rows[rail].length; count++) {
      const cut = isFarEnd ? count : rows[rail].length - count;
      const halves = [rows[rail].slice(0, cut), rows[rail].slice(cut)];
      const [part, left] = isFarEnd ? halves : halves.reverse();
      for (const rest of takings(
        rows.with(rail, left),
        free.filter((other) => other !== rail),
        isFarEnd,
      )) {
        yield {
          rows: rest.rows,
          parts: isFarEnd ? [part, ...rest.parts] : [...rest.parts, part],
          used: [rail, ...rest.used],
        };
      }
    }
  }
}

const MISS = 1000;

/** The fewest misses, and with those the fewest extra minutes, if no train is made up early. Nothing if no plan fits. */
export function optimum(day: TinyDay) {
  const last = Math.max(...day.departures.map(({ step }) => step));
  const known = new Map<string, number>();

  function* humpings(
    rows: string[],
    held: string,
    free: number[],
    used: number[],
  ): Generator<{ rows: string[]; used: number[] }> {
    if (!held) return yield { rows, used };
    for (const rail of free.filter((rail) => rows[rail].length < day.carsOnRail)) {
      yield* humpings(rows.with(rail, rows[rail] + held[0]), held.slice(1), free, [...used, rail]);
    }
  }

  /** `busy` says until when each rail, and last the hump, is taken. */
  function best(step: number, madeUp: boolean, rows: string[], waiting: number[], busy: number[]): number {
    // Once the last train is made up, it only remains to find room for the rest.
    if (step > last || (step === last && madeUp)) {
      const all = [...rows, ...waiting.map((index) => day.arrivals[index].cars)].join('');
      return all.length > day.rails * day.carsOnRail ? Infinity : 0;
    }
    const places = busy.map((until, place) => `${rows[place] ?? 'hump'} ${Math.max(0, until - step)}`);
    const key = `${step} ${madeUp} ${waiting} ${places.sort()}`;
    if (known.has(key)) return known.get(key) as number;
    const free = [...rows.keys()].filter((rail) => busy[rail] <= step);
    const taken = (places: number[], steps: number) =>
      busy.map((until, place) => (places.includes(place) ? step + steps : until));
    const departure = day.departures.find((train) => train.step === step);
    let least = Infinity;

    if (departure && !madeUp) {
      const unhumped = waiting.map((index) => day.arrivals[index]).filter((train) => train.step < step);
      for (const { rows: left, parts, used } of takings(rows, free, day.isFarEnd)) {
        const places = [...parts.join('')].map((car) => departure.order.indexOf(car));
        if (places.length > departure.most || places.some((place, i) => place < (places[i - 1] ?? 0)))
          continue;
        const missed = [...[...left, ...unhumped.map((train) => train.cars)].join('')].filter((car) =>
          departure.order.includes(car),
        );
        const drawUps = day.isFarEnd ? used.filter((rail) => left[rail]).length : 0;
        const minutes = 10 * Math.max(0, used.length - 1) + 3 * drawUps;
        least = Math.min(
          least,
          MISS * missed.length + minutes + best(step, true, left, waiting, taken(used, 2)),
        );
      }
    } else {
      least = best(step + 1, false, rows, waiting, busy);
      const pass = (from: string[], held: string, pulled: number[], stillWaiting: number[], cost: number) => {
        const steps = Math.max(1, pulled.length);
        for (const next of humpings(from, held, free, [...pulled, rows.length])) {
          if (cost >= least) return;
          least = Math.min(
            least,
            cost + best(step + 1, false, next.rows, stillWaiting, taken(next.used, steps)),
          );
        }
      };
      if (busy[rows.length] <= step) {
        for (const index of waiting.filter((index) => day.arrivals[index].step <= step)) {
          pass(
            rows,
            day.arrivals[index].cars,
            [],
            waiting.filter((other) => other !== index),
            0,
          );
        }
        for (const { rows: left, parts, used } of least > 0 ? takings(rows, free, false) : []) {
          if (used.length > 0) pass(left, parts.join(''), used, waiting, 10 * used.length);
        }
      }
    }
    known.set(key, least);
    return least;
  }

  const cost = best(
    0,
    false,
    times(day.rails, () => ''),
    [...day.arrivals.keys()],
    times(day.rails + 1, () => 0),
  );
  return cost === Infinity ? undefined : { missed: Math.floor(cost / MISS), extraMinutes: cost % MISS };
}
