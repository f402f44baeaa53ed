/** The order of humping that misses least, with no regard to rails and pulls. */
import { NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';

/** An arrival is tried so many places sooner or later. */
const REACH = 4;

/** When each arrival is humped. It descends from the order in which they come, by moves around those that are late. */
export function punctualTimes(problem: Problem): Float64Array {
  const { arrivals, units, connections, departures, clock, clearBy, parameters } = problem;
  const cutOffs = arrivals.map((train) =>
    train.units
      .flatMap((unit) => units[unit].cars)
      .flatMap((car) => connections[car - 1].slice(0, 2).map((index) => departures[index].cutOff))
      .sort((a, b) => a - b),
  );
  const times = new Float64Array(arrivals.length);
  const isLate = (arrival: number): boolean =>
    times[arrival] + arrivals[arrival].minutes > arrivals[arrival].neededBy;

  /** Sets the times of some places, and gives what they cost. */
  function costOf(sequence: number[], from: number, until: number): number {
    let free = from > 0 ? times[sequence[from - 1]] + arrivals[sequence[from - 1]].minutes : 0;
    let cost = 0;
    for (let place = from; place < Math.min(until, sequence.length); place++) {
      const arrival = sequence[place];
      const { ready, minutes } = arrivals[arrival];
      times[arrival] = clock.firstStart(Math.max(free, ready), minutes);
      free = times[arrival] + minutes;
      const missed = cutOffs[arrival].findIndex((cutOff) => cutOff >= free);
      cost += parameters.cost.miss * (missed < 0 ? cutOffs[arrival].length : missed) + times[arrival] - ready;
      if (free > (clearBy[place] ?? NEVER)) cost += parameters.cost.short;
    }
    return cost;
  }

  let sequence = [...arrivals.keys()];
  const first = Number(arrivals.length > 0 && arrivals[0].name === undefined);
  costOf(sequence, 0, Infinity);
  for (let place = first; place < sequence.length; place++) {
    if (
      !isLate(sequence[place]) &&
      times[sequence[place]] + arrivals[sequence[place]].minutes <= clearBy[place]
    )
      continue;
    const [from, until] = [Math.max(first, place - REACH), Math.min(sequence.length, place + REACH)];
    const judged = (order: number[]): { order: number[]; cost: number } => ({
      order,
      cost: costOf(order, from, until + REACH),
    });
    const moved = (order: number[]): number[][] =>
      order
        .slice(from, until)
        .flatMap((arrival, at, near) =>
          near.map((_, to) => order.toSpliced(from + at, 1).toSpliced(from + to, 0, arrival)),
        );
    for (let best = judged(sequence), cost = Infinity; best.cost < cost; sequence = best.order) {
      cost = best.cost;
      best = moved(best.order)
        .map(judged)
        .reduce((a, b) => (b.cost < a.cost ? b : a), best);
    }
    costOf(sequence, from, Infinity);
  }
  // Passes that take no time keep their order.
  sequence.forEach((arrival, place) => (times[arrival] += place / sequence.length));
  return times;
}
