/** The hump's day as a row of slots: the pass of each arrival, and the times between in which a pull can be made. */
import { AFTER_ALL } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';

export interface Slot {
  from: number;
  until: number;
  /** `NONE` for a pull, which has time for so many cars. */
  arrival: number;
  cars: number;
}

/** A long wait for the next arrival gets no more slots than these. */
const MOST_IN_A_GAP = 8;

export function slotsOf(
  { arrivals, departures, clock, usualPass, end, hasPlenty }: Problem,
  humpAt: Float64Array,
): Slot[] {
  const { pullMinutes, carSeconds } = clock.times;
  const slots: Slot[] = [];

  function fill(from: number, until: number): void {
    // Where rails are plenty, no rail is to hold the cars of two trains, so there is no pull to share.
    if (hasPlenty) return;
    const step = Math.max(usualPass, Math.ceil((until - from) / MOST_IN_A_GAP));
    for (let start = from; (start = clock.firstStart(start, clock.pulling(1, 1))) < until; start += step) {
      let minutes = Math.min(usualPass, until - start);
      while (minutes > 0 && clock.firstStart(start, minutes) > start) minutes--;
      const cars =
        minutes < pullMinutes
          ? 0
          : carSeconds > 0
            ? Math.floor((60 * (minutes - pullMinutes)) / carSeconds)
            : Infinity;
      if (cars > 0) slots.push({ from: start, until: start + minutes, arrival: NONE, cars });
    }
  }

  for (const arrival of [...arrivals.keys()].sort((a, b) => humpAt[a] - humpAt[b])) {
    const from = Math.floor(humpAt[arrival]);
    if (slots.length > 0) fill(slots[slots.length - 1].until, from);
    slots.push({ from, until: from + arrivals[arrival].minutes, arrival, cars: 0 });
  }
  // After the last arrival, pulls are of use only before a departure.
  for (const { cutOff } of departures) {
    const from = slots[slots.length - 1].until;
    fill(
      Math.max(from, Math.min(cutOff, end) - 2 * usualPass),
      cutOff < AFTER_ALL ? cutOff : from + usualPass,
    );
  }
  return slots;
}
