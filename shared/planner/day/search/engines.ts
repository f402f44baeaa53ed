/** When the trains are made up, where that takes long or engines are few. */
import { NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';

/** Of so many trains that are due one after another, any may get the engine last. */
const RIVALS = 6;

/** A making-up that can begin once its last car stands on a rail, and must by some time. */
export interface Need {
  departure: number;
  complete: number;
  latest: number;
  minutes: number;
}

/** Moves trains forward until each has an engine. It works from the end, and of rivals the one that is complete last comes last. */
export function withEngines({ departures, engines }: Problem, times: Int32Array, needs: Need[]): Int32Array {
  const neededFrom = new Array<number>(engines).fill(NEVER);
  const left = needs
    .filter(({ departure }) => departures[departure].needsEngine)
    .sort((a, b) => a.latest + a.minutes - b.latest - b.minutes);
  const moved = times.slice();
  while (left.length > 0) {
    const engine = neededFrom.indexOf(Math.max(...neededFrom));
    const startOf = ({ latest, minutes }: Need): number => Math.min(latest, neededFrom[engine] - minutes);
    const last = left[left.length - 1];
    const need = left
      .slice(-RIVALS)
      .filter(({ latest, minutes }) => latest + minutes > startOf(last))
      .reduce((a, b) => (b.complete > Math.max(a.complete, startOf(last) - b.minutes) ? b : a), last);
    left.splice(left.lastIndexOf(need), 1);
    // Rather than leave cars, it counts on the next train to wait a little.
    neededFrom[engine] = moved[need.departure] = Math.max(
      0,
      startOf(need),
      Math.min(need.complete, need.latest),
    );
  }
  return moved;
}

/** Each train is made up as late as it can be if every destination has a rail, but not before its last car has come. */
export function makeUpTimesOf(problem: Problem, target: Int32Array, humpAt: Float64Array): Int32Array {
  const { departures, arrivals, blocks, clock } = problem;
  const complete = new Int32Array(departures.length + 1);
  arrivals.forEach(({ units, minutes }, arrival) => {
    for (const { departure } of units.map((unit) => blocks[target[unit]]))
      complete[departure] = Math.max(complete[departure], humpAt[arrival] + minutes);
  });
  const times = Int32Array.from(departures, ({ cutOff, endBy, minutes, coupled }, index) =>
    coupled.length > 0
      ? 0
      : Math.max(0, Math.min(cutOff, endBy - clock.couple, Math.max(endBy - minutes, complete[index]))),
  );
  const needs = departures.flatMap(({ blocks: own, minutes }, departure) =>
    own.length > 0 ? { departure, complete: complete[departure], latest: times[departure], minutes } : [],
  );
  return withEngines(problem, times, needs);
}
