import type { Destinations } from './solution.ts';

/**
 * A train laid on a circle, with each run of cars for one destination merged into one car.
 * The places on the circle are the cars 0 to n − 1 and then the seam, n.
 *
 * An arc is one way to collect a destination, and is named by the car it starts at. Arc `a` runs to
 * `previous[a]`: straight if `a` is the destination's first car, otherwise split, over the seam.
 */
export interface Circle {
  /** How many cars there are. */
  n: number;
  /** How many destinations there are. They are numbered in the order of their first cars. */
  t: number;
  destinationOf: Int32Array;
  /** The car before with the same destination; for a destination's first car, its last. */
  previous: Int32Array;
  /** Destination d has the cars `cars[offset[d]]` up to but not including `cars[offset[d + 1]]`. */
  cars: Int32Array;
  offset: Int32Array;
  /** Where each merged car begins in the train, and then the train's length. */
  runStart: Int32Array;
}

/** One arc for each destination. */
export type Arcs = Int32Array;

export function toCircle(train: Destinations): Circle {
  const { n, t, destinationOf, runStart } = mergeRuns(train);
  const offset = new Int32Array(t + 1);
  for (let car = 0; car < n; car++) offset[destinationOf[car] + 1]++;
  for (let d = 0; d < t; d++) offset[d + 1] += offset[d];

  const cars = new Int32Array(n);
  const free = offset.slice();
  for (let car = 0; car < n; car++) cars[free[destinationOf[car]]++] = car;

  const previous = new Int32Array(n);
  for (let d = 0; d < t; d++) {
    previous[cars[offset[d]]] = cars[offset[d + 1] - 1];
    for (let i = offset[d] + 1; i < offset[d + 1]; i++) previous[cars[i]] = cars[i - 1];
  }
  return { n, t, destinationOf, previous, cars, offset, runStart };
}

function mergeRuns(train: Destinations): Pick<Circle, 'n' | 't' | 'destinationOf' | 'runStart'> {
  const numbers = new Map<string | number, number>();
  const destinationOf = new Int32Array(train.length);
  const runStart = new Int32Array(train.length + 1);
  let n = 0;
  for (let i = 0; i < train.length; i++) {
    if (i > 0 && train[i] === train[i - 1]) continue;
    let d = numbers.get(train[i]);
    if (d === undefined) numbers.set(train[i], (d = numbers.size));
    destinationOf[n] = d;
    runStart[n++] = i;
  }
  runStart[n] = train.length;
  return { n, t: numbers.size, destinationOf: destinationOf.subarray(0, n), runStart };
}

export function straightArcs({ t, cars, offset }: Circle): Arcs {
  const arcs = new Int32Array(t);
  for (let d = 0; d < t; d++) arcs[d] = cars[offset[d]];
  return arcs;
}

/** The rails that each place needs: the arcs over it, and at the seam one more. */
export function loadsOf({ n, previous }: Circle, arcs: Arcs): Int32Array {
  const loads = new Int32Array(n + 1);
  for (let d = 0; d < arcs.length; d++) {
    const arc = arcs[d];
    loads[arc]++;
    loads[previous[arc] + 1]--;
    if (previous[arc] < arc) loads[0]++;
  }
  for (let place = 1; place <= n; place++) loads[place] += loads[place - 1];
  loads[n]++;
  return loads;
}

/** The first place with the greatest load. */
export function peakOf(loads: Int32Array): number {
  let peak = 0;
  for (let place = 1; place < loads.length; place++) if (loads[place] > loads[peak]) peak = place;
  return peak;
}

/** 1 if the arc covers the place, else 0. */
export function covers({ previous }: Circle, arc: number, place: number): number {
  const last = previous[arc];
  return Number(place >= arc) + Number(place <= last) - Number(last >= arc);
}
