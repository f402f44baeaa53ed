/** When the passes are made, with no regard to the rails. */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import { lastOf } from '../../../search/improving.ts';
import type { Random } from '../../../search/random.ts';
import { NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';

export interface Schedule {
  /** The arrivals in the order of humping. */
  sequence: number[];
  /** For each arrival, when its pass begins. */
  from: number[];
  /** When the hump is kept free for a pull, in the order of time. */
  pulls: number[];
  /** How many passes end too late for the arrival rails. */
  overdue: number;
  /** The minutes for which trains wait once they are ready. */
  waited: number;
}

/** Makes the passes in the order of their wanted times, each as near to its time as the hump allows. */
export function scheduleOf(
  { arrivals, clock, clearBy }: Problem,
  wanted: ArrayLike<number>,
  wantedPulls: number[] = [],
  pullMinutes = 0,
): Schedule {
  const key = (arrival: number): number => (arrivals[arrival].name === undefined ? -NEVER : wanted[arrival]);
  const sequence = [...arrivals.keys()].sort((a, b) => key(a) - key(b) || a - b);
  const schedule: Schedule = { sequence, from: arrivals.map(() => 0), pulls: [], overdue: 0, waited: 0 };
  let free = 0;
  function begin(soonest: number, minutes: number): number {
    free = clock.firstStart(Math.max(free, Math.floor(soonest)), minutes) + minutes;
    return free - minutes;
  }
  function pullBefore(time: number): void {
    const { pulls } = schedule;
    while (wantedPulls[pulls.length] < time) pulls.push(begin(wantedPulls[pulls.length], pullMinutes));
  }
  sequence.forEach((arrival, place) => {
    const { ready, minutes } = arrivals[arrival];
    pullBefore(key(arrival));
    schedule.from[arrival] = begin(Math.max(ready, wanted[arrival]), minutes);
    schedule.waited += schedule.from[arrival] - ready;
    if (free > clearBy[place]) schedule.overdue++;
  });
  pullBefore(NEVER);
  return schedule;
}

/** For an encoding. */
export function humpTimesOf({ sequence, from }: Schedule): Float64Array {
  const humpAt = Float64Array.from(from);
  sequence.forEach((arrival, place) => (humpAt[arrival] += place / sequence.length));
  return humpAt;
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
    return { schedule, late, energy: 1000 * schedule.overdue + missed + schedule.waited * 1e-5 };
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
