import type { Circle } from './circle.ts';
import type { Search } from './search.ts';
import type { Incumbent } from './incumbent.ts';

/** Four bytes each: 26 destinations fit, 27 do not. */
const MAX_ENTRIES = 80_000_000;
const SETS_A_STEP = 1 << 13;

/** A point on the walk is its turn in the high bits and its place in the low ones. */
const TURN = 1 << 26;
const PLACE = TURN - 1;
const UNREACHED = 2 ** 31 - 1;

export const subsetWork = ({ n, t }: Circle): number => t * (n + 2 ** t);

/** For each set of destinations, the earliest point at which they can all be finished. O(nt + t·2^t). */
export function* subsets(incumbent: Incumbent): Search {
  const { circle } = incumbent;
  const { n, t } = circle;
  if (2 ** t + (n + 1) * t > MAX_ENTRIES) return;
  const finish = finishTable(circle);
  const earliest = new Int32Array(2 ** t).fill(UNREACHED);
  earliest[0] = 0;
  for (let from = 0; from < earliest.length; from += SETS_A_STEP) {
    extend(earliest, finish, t, from, Math.min(from + SETS_A_STEP, earliest.length));
    yield SETS_A_STEP * t;
  }
  incumbent.offerOrder(traceBack(earliest, finish, t));
  incumbent.offerBound({ value: incumbent.best, proof: 'subsets' });
}

/** At `place * t + d`: the point at which d is finished, setting out from that place in turn 0. */
function finishTable({ n, t, destinationOf, previous }: Circle): Int32Array {
  const finish = new Int32Array((n + 1) * t);
  for (let car = 0; car < n; car++) if (previous[car] >= car) finish[destinationOf[car]] = previous[car] + 1;
  for (let car = 0; car < n; car++) {
    finish.copyWithin((car + 1) * t, car * t, (car + 1) * t);
    finish[(car + 1) * t + destinationOf[car]] = TURN + car + 1;
  }
  return finish;
}

function extend(earliest: Int32Array, finish: Int32Array, t: number, from: number, to: number): void {
  const all = earliest.length - 1;
  for (let set = from; set < to; set++) {
    const turn = earliest[set] & ~PLACE;
    const row = (earliest[set] & PLACE) * t;
    for (let rest = all & ~set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const point = turn + finish[row + 31 - Math.clz32(bit)];
      if (point < earliest[set | bit]) earliest[set | bit] = point;
    }
  }
}

function traceBack(earliest: Int32Array, finish: Int32Array, t: number): Int32Array {
  const order = new Int32Array(t);
  let set = earliest.length - 1;
  const comesLast = (d: number): boolean => {
    const before = earliest[set ^ (1 << d)];
    return (set & (1 << d)) !== 0 && (before & ~PLACE) + finish[(before & PLACE) * t + d] === earliest[set];
  };
  for (let step = t - 1; step >= 0; step--) {
    while (!comesLast(order[step])) order[step]++;
    set ^= 1 << order[step];
  }
  return order;
}
