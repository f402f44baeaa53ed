/** When the arrivals are humped, with no regard to the rails. */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import { lastOf } from '../../../search/improving.ts';
import type { Random } from '../../../search/random.ts';
import type { Problem } from '../problem/problem.ts';

export interface Schedule {
  /** The arrivals in the order of humping. */
  sequence: number[];
  /** For each arrival, when its pass begins. */
  from: number[];
  /** How many passes end too late for the arrival rails. */
  overdue: number;
}

/** Humps the arrivals in the order of the wanted times, each as near to its time as the hump allows. */
export function scheduleOf({ arrivals, clock, clearBy }: Problem, wanted: ArrayLike<number>): Schedule {
  const key = (arrival: number): number =>
    arrivals[arrival].name === undefined ? -Infinity : wanted[arrival];
  const sequence = [...arrivals.keys()].sort((a, b) => key(a) - key(b) || a - b);
  const from = arrivals.map(() => 0);
  let [free, overdue] = [0, 0];
  sequence.forEach((arrival, place) => {
    const { ready, minutes } = arrivals[arrival];
    from[arrival] = clock.firstStart(Math.max(free, ready, Math.floor(wanted[arrival])), minutes);
    free = from[arrival] + minutes;
    if (free > clearBy[place]) overdue++;
  });
  return { sequence, from, overdue };
}

/** The order of humping that was found to miss the fewest connections, with no train waiting for nothing. */
export function punctualSchedule(problem: Problem, budget: Budget, random: Random): Schedule {
  const { arrivals, units, connections, departures } = problem;
  const cutOffs = arrivals.map((arrival) =>
    arrival.units
      .flatMap((unit) => units[unit].cars)
      .flatMap((car) => connections[car - 1].slice(0, 2).map((departure) => departures[departure].cutOff))
      .sort((a, b) => a - b),
  );
  function missesOf({ from }: Schedule, arrival: number): number {
    let late = 0;
    while (cutOffs[arrival][late] < from[arrival] + arrivals[arrival].minutes) late++;
    return late;
  }
  const judged = (sequence: number[]): { schedule: Schedule; energy: number; late: number[] } => {
    // Times before the start only give the order.
    const wanted = arrivals.map(() => 0);
    sequence.forEach((arrival, place) => (wanted[arrival] = place - sequence.length));
    const schedule = scheduleOf(problem, wanted);
    const late = sequence.flatMap((arrival, place) => (missesOf(schedule, arrival) > 0 ? place : []));
    const missed = late.reduce((sum, place) => sum + missesOf(schedule, sequence[place]), 0);
    const waited = arrivals.reduce((sum, { ready }, arrival) => sum + schedule.from[arrival] - ready, 0);
    return { schedule, late, energy: 1000 * schedule.overdue + missed + waited * 1e-5 };
  };

  const start = judged([...arrivals.keys()]);
  if (start.late.length === 0) return start.schedule;
  const better = anneal({
    start,
    neighbour({ schedule: { sequence }, late }) {
      budget.spend(20 * sequence.length);
      const place = late[random(late.length)] - random(2) * random(4);
      if (!(place >= 0)) return undefined;
      const to = Math.max(0, place + random(9) - 4);
      return judged(sequence.toSpliced(place, 1).toSpliced(to, 0, sequence[place]));
    },
    energy: ({ energy }) => energy,
    temperature: { first: 1, last: 0.05 },
    budget,
    random,
  });
  return lastOf([start, ...better]).schedule;
}
