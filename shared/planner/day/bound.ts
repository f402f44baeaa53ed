/** A number of missed connections that no plan can stay below. */
import { NEVER } from './problem/clock.ts';
import type { Arrival, Load, Problem } from './problem/problem.ts';
import { loadOf } from './problem/timetable.ts';
import { BLENDS, shareOf } from './problem/loading.ts';

/** So many arrivals in a row are tried in every order. */
const MOST_TOGETHER = 6;
const ROUNDING = 1e-9;

/** The connection that a car meets first. None if it has two at one time, since it misses neither by taking the other. */
function firstConnection({ connections, departures }: Problem, car: number): number | undefined {
  const [first, second] = connections[car - 1];
  return departures[first]?.cutOff === departures[second]?.cutOff ? undefined : first;
}

/**
 * For each departure, the cars that it must leave because it is full. Those that an earlier departure must have left
 * wait as well, if all its cars have this one next; they are taken to be the smallest that they could be.
 */
function leftByFullTrains(problem: Problem): number[] {
  const { departures, cars, connections } = problem;
  const fresh = Map.groupBy(
    problem.units.flatMap((unit) => unit.cars),
    (car) => firstConnection(problem, car),
  );
  const carried = departures.map(() => ({ count: 0, among: [] as number[] }));
  const loads = cars.map((car) => loadOf([car]));

  return departures.map((departure, index) => {
    if (Math.min(departure.metres, departure.tonnes, departure.axles) === Infinity) return 0;
    const own = fresh.get(index) ?? [];
    const { count, among } = carried[index];
    const measures = BLENDS.map((blend) => (load: Load) => shareOf(load, departure, blend));
    const left = Math.max(
      ...[...measures, ({ axles }: Load) => axles / Math.max(departure.axles, ROUNDING)].map((measure) => {
        const shares = (some: number[]): number[] =>
          some.map((car) => measure(loads[car - 1])).sort((a, b) => a - b);
        let taken = 0;
        const waiting = [...shares(own), ...shares(among).slice(0, count)].sort((a, b) => a - b);
        return waiting.filter((share) => (taken += share) > 1 + ROUNDING).length;
      }),
    );
    if (left === 0) return 0;
    const all = [...own, ...among];
    const nextOf = (car: number): number | undefined => {
      const [next, second] = connections[car - 1].filter((other) => other > index);
      return departures[next]?.cutOff === departures[second]?.cutOff ? undefined : next;
    };
    const next = nextOf(all[0]);
    if (next !== undefined && all.every((car) => nextOf(car) === next)) {
      carried[next] = { count: carried[next].count + left, among: [...carried[next].among, ...all] };
    }
    return left;
  });
}

/** The fewest misses of some arrivals that have the hump to themselves, over all their orders. */
function leastLate(problem: Problem, trains: Arrival[], cutOffs: Map<Arrival, number[]>): number {
  let least = Infinity;
  function extend(left: Arrival[], free: number, missed: number): void {
    if (missed >= least) return;
    if (left.length === 0) least = missed;
    for (const train of left) {
      const until = problem.clock.firstStart(Math.max(free, train.ready), train.minutes) + train.minutes;
      const own = cutOffs.get(train) ?? [];
      const late = own.findIndex((cutOff) => cutOff >= until);
      extend(
        left.filter((other) => other !== train),
        until,
        missed + (late < 0 ? own.length : late),
      );
    }
  }
  extend(trains, 0, 0);
  return least;
}

/** The misses for which the hump is to blame, at the departures that `counts`. Groups of arrivals are judged apart. */
function lateAtTheHump(problem: Problem, counts: (departure: number) => boolean): number {
  const { arrivals, units, connections, departures, clock } = problem;
  const longest = arrivals.reduce((most, { minutes }) => Math.max(most, minutes), 0);
  const cutOffs = new Map(
    arrivals.map((train) => {
      const latest = Math.min(NEVER, clock.firstStart(train.ready, longest) + 2 * MOST_TOGETHER * longest);
      const own = train.units
        .flatMap((unit) => units[unit].cars)
        .flatMap((car) =>
          connections[car - 1].filter((index) => departures[index].cutOff <= latest && counts(index)),
        )
        .map((index) => departures[index].cutOff);
      return [train, own.sort((a, b) => a - b)];
    }),
  );
  const most = [0];
  for (let end = 1; end <= arrivals.length; end++) {
    most[end] = 0;
    for (let from = Math.max(0, end - MOST_TOGETHER); from < end; from++) {
      most[end] = Math.max(most[end], most[from] + leastLate(problem, arrivals.slice(from, end), cutOffs));
    }
  }
  return most[arrivals.length];
}

/** Each departure's misses are counted under one cause only, so the two bounds add up. */
export function missedAtLeast(problem: Problem): number {
  const full = leftByFullTrains(problem);
  const both =
    full.reduce((sum, cars) => sum + cars, 0) + lateAtTheHump(problem, (index) => full[index] === 0);
  return full.some(Boolean)
    ? Math.max(
        both,
        lateAtTheHump(problem, () => true),
      )
    : both;
}
