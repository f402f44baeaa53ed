/** Shifts of random but possible moves, so that tests of the paper do not change with the planners. */
import { Random } from '../../bench/random.ts';
import { formatCarId } from '../../shared/model/car.ts';
import { fromMinutes, toMinutes } from '../../shared/model/time.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { changeBetween } from '../../shared/shift/change.ts';
import { shiftOf } from '../../shared/shift/of-plan.ts';
import { stepsOf, workOf } from '../../shared/shift/work.ts';
import { LEAD, onRail, Standing } from '../../shared/standing/standing.ts';
import { startOf } from '../../shared/standing/start.ts';
import { carsFor, CITIES } from './plans.ts';

const START = '2026-03-09T22:00';
const RELEASED = { revision: 2, madeAt: START, releasedAt: START };

/** `extras` adds fields to the cars of the first arrival. */
export function dayOf({ sizes = [12, 9], yard = {}, extras = {}, names = CITIES, seed = 1 } = {}) {
  const random = new Random(seed);
  const cars = (count, serial, more = {}) =>
    carsFor(
      Array.from({ length: count }, () => names[random.between(0, names.length - 1)]),
      more,
      serial,
    );
  const rails = ['1', '2', '3', '10', '11'].map((name) => ({ name, lengthM: 750 }));
  const parsed = yardSchema.parse({ name: 'Eastfield', rails, ...yard });
  return {
    yard: parsed,
    start: START,
    standing: parsed.rails.slice(0, 2).map(({ name }, at) => ({ rail: name, cars: cars(4, 100 * (at + 1)) })),
    arrivals: sizes.map((size, at) => ({
      name: `5100${at}`,
      arrival: START,
      humpEnd: at % 2 ? 'rear' : 'front',
      cars: cars(size, 1000 * (at + 1), at === 0 ? extras : {}),
    })),
    departures: ['52000', '52002'].map((name) => ({
      name,
      departure: '2026-03-10T05:00',
      destinations: [],
      maxLengthM: 740,
    })),
  };
}

/** Humps every arrival, pulls now and then, and makes up `trains`. Some work begins in the same minute. */
function randomMoves(standing, yard, trains, random, longestCut) {
  const moves = [];
  const names = yard.rails.map(({ name }) => name);
  const make = (move) => (moves.push(move), standing.perform(move, yard));
  let minute = toMinutes(START);
  const begin = (first) => (first ? { at: fromMinutes((minute += 20 * random.between(0, 1))) } : {});
  function clearLead() {
    for (let held; (held = standing.carsAt(LEAD)).length > 0;) {
      const rail = names[random.between(0, names.length - 1)];
      make({ do: 'cut', rail, cars: held.slice(0, random.between(1, longestCut)) });
    }
  }
  function fetch(kind, end) {
    const rails = random.shuffle(names.filter((name) => standing.carsAt(onRail(name)).length > 0));
    rails.slice(0, random.between(1, 2)).forEach((rail, index) => {
      const there = standing.carsAt(onRail(rail));
      const count = random.between(1, there.length);
      const cars = end === 'far-end' ? there.slice(0, count) : there.slice(-count);
      make({ ...kind, rail, cars, ...begin(index === 0) });
    });
  }
  clearLead();
  for (const { place, cars } of standing.rows.filter(({ place }) => place.kind === 'arrival')) {
    make({ do: 'hump', train: place.name, cars, ...begin(true) });
    clearLead();
    if (random.fraction() < 0.6) fetch({ do: 'pull' }, 'hump-end');
    clearLead();
  }
  for (const train of trains) fetch({ do: 'couple', train }, yard.collectFrom);
  return moves;
}

export function shiftFor(day, { seed = 1, longestCut = 3, ...plan } = {}) {
  const { cars, rows } = startOf(day);
  const standing = new Standing(rows);
  const trains = day.departures.map(({ name }) => name);
  const steps = randomMoves(standing, day.yard, trains, new Random(seed), longestCut);
  const departures = trains.map((name) => ({
    name,
    cutOff: '2026-03-10T04:00',
    cars: [...standing.carsAt({ kind: 'departure', name })],
  }));
  const shift = shiftOf(day, { cars, steps, notes: [], departures, misses: [], missed: 0 });
  return { ...shift, plan: { ...shift.plan, ...RELEASED, ...plan } };
}

/** Ticks the first steps, and plans the rest anew. With the seed of the first plan, much of it may stay. */
export function revised(shift, done, seed) {
  const { yard } = shift;
  const work = structuredClone(shift.plan.work);
  const standing = new Standing(shift.now.rows);
  for (const step of stepsOf(work).slice(0, done)) {
    step.done = true;
    standing.perform(step, yard);
  }
  const rows = standing.rows;
  const underWay =
    standing.carsAt(LEAD).length > 0 ? work.findLast(({ steps }) => steps[0].done).key : undefined;
  const trains = work.flatMap(({ kind, train, steps }) => (kind === 'couple' && !steps[0].done ? train : []));
  const moves = randomMoves(standing, yard, trains, new Random(seed), 3);
  const next = workOf(moves, yard, { work, lastNumber: stepsOf(work).length, underWay }).work;
  const [before, after] = [work, next].map((each) => ({ work: each, departures: [], figures: {} }));
  const causes = [{ en: 'Rail 4 was closed.', de: 'Gleis 4 wurde gesperrt.' }];
  const change = { since: 2, causes, ...changeBetween(before, after, { cars: new Set(), steps: new Set() }) };
  return { ...shift, now: { ...shift.now, rows }, plan: { ...shift.plan, revision: 3, work: next, change } };
}

export const idsIn = ({ now }, cars) => cars.map((car) => formatCarId(now.cars[car].id));

/** The wagon numbers in the places of one kind. */
export const placesOf = (shift, rows, kind) =>
  Object.fromEntries(
    rows
      .filter(({ place }) => place.kind === kind)
      .map(({ place, cars }) => [place.name, idsIn(shift, cars)]),
  );
