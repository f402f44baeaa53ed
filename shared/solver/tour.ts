import type { Arcs, Circle } from './circle.ts';
import { Parts } from './parts.ts';

/**
 * The Euler tour through the chosen arcs, as an order of destinations. It leaves out those that are not
 * connected to the seam. `idle` is the number of rails less the number of splits, and no load may exceed the rails.
 *
 * Idle edges are never laid one by one, so this is O(n) however many rails there are. The `idle` passes over the
 * seam count as arcs t, t + 1, …, and a link leads from the end of one arc, over idle edges, to the start of the next.
 */
export function tour(circle: Circle, arcs: Arcs, idle: number): Int32Array {
  const { t } = circle;
  const links = link(circle, arcs, idle);
  joinLoops(links);
  const order = new Int32Array(t);
  let length = 0;
  for (let arc = links.next[t]; arc !== t; arc = links.next[arc]) if (arc < t) order[length++] = arc;
  return order.subarray(0, length);
}

interface Links {
  next: Int32Array;
  /** The gap at which each arc starts and ends. Gap i lies before car i. */
  start: Int32Array;
  end: Int32Array;
  /** The arcs in the order of their ends. */
  byEnd: Int32Array;
}

/** Lets every arc follow one that has ended before it. That makes closed loops, but perhaps several. */
function link({ n, t, destinationOf, previous }: Circle, arcs: Arcs, idle: number): Links {
  const size = t + idle;
  const next = new Int32Array(size);
  const start = new Int32Array(size).fill(n);
  const end = new Int32Array(size);
  const byEnd = new Int32Array(size);
  let ended = 0;
  let linked = 0;
  for (let arc = t; arc < size; arc++) byEnd[ended++] = arc;
  for (let car = 0; car < n; car++) {
    const d = destinationOf[car];
    if (car === arcs[d]) {
      start[d] = car;
      next[byEnd[linked++]] = d;
    }
    if (car === previous[arcs[d]]) {
      end[d] = car + 1;
      byEnd[ended++] = d;
    }
  }
  for (let arc = t; arc < size; arc++) next[byEnd[linked++]] = arc;
  return { next, start, end, byEnd };
}

/** Where links of two loops share a gap, exchanging their targets makes one loop of them. */
function joinLoops({ next, start, end, byEnd }: Links): void {
  const loops = new Parts(next.length);
  for (let arc = 0; arc < next.length; arc++) loops.join(arc, next[arc]);

  let furthest = byEnd[0];
  for (let i = 1; i < byEnd.length; i++) {
    const arc = byEnd[i];
    const target = next[furthest];
    if (end[arc] <= start[target] && loops.join(arc, furthest)) {
      next[furthest] = next[arc];
      next[arc] = target;
    }
    if (start[next[arc]] >= start[next[furthest]]) furthest = arc;
  }
}
