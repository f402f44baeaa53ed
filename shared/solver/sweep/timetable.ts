import type { Circle } from '../circle.ts';

/** What the sweep needs to know of each car, worked out once. */
export interface Timetable {
  /** Where a state keeps the car's destination. Destinations that are never under way together share a slot. */
  slot: Int32Array;
  /** How many cars of the same destination are still to come. */
  toCome: Int32Array;
  /** How many destinations are under way at the car. */
  underWay: Int32Array;
  /** The earliest car of any of them. */
  since: Int32Array;
}

export function timetable({ n, destinationOf, cars, offset }: Circle): Timetable {
  const [slot, toCome, underWay, since] = Array.from({ length: 4 }, () => new Int32Array(n));
  const unseen = offset.slice(0, -1);
  const freeSlots: number[] = [];
  for (let car = 0, open = 0, oldest = 0; car < n; car++) {
    const d = destinationOf[car];
    const first = cars[offset[d]];
    if (car === first) {
      slot[car] = freeSlots.pop() ?? open;
      open++;
    } else slot[car] = slot[first];
    while (cars[offset[oldest + 1] - 1] < car) oldest++;
    since[car] = cars[offset[oldest]];
    underWay[car] = open;
    toCome[car] = offset[d + 1] - ++unseen[d];
    if (toCome[car] > 0) continue;
    freeSlots.push(slot[car]);
    open--;
  }
  return { slot, toCome, underWay, since };
}

/**
 * For each gap, at least how many of the destinations that begin after it must be split. A split relieves a car by
 * two at most, and cars that share no destination each need splits of their own.
 */
export function splitsAhead({ underWay, since }: Timetable, idle: number): Int32Array {
  const ahead = new Int32Array(since.length + 1);
  for (let car = since.length - 1; car >= 0; car--) {
    const own = Math.max(0, Math.ceil((underWay[car] - idle) / 2));
    ahead[since[car]] = Math.max(ahead[since[car]], own + ahead[car + 1]);
    ahead[car] = Math.max(ahead[car], ahead[car + 1]);
  }
  return ahead;
}
