import type { Circle } from './circle.ts';

/** An order that always takes the destination that can be finished soonest. O(n log n). */
export function greedyOrder(circle: Circle): Int32Array {
  const { n, t, destinationOf, previous } = circle;
  const arcs = new Tournament(circle);
  const order = new Int32Array(t);
  const taken = new Uint8Array(t);
  for (let step = 0, place = 0; step < t;) {
    const ahead = arcs.soonestFrom(place);
    const nextTurn = arcs.soonestFrom(0);
    const arc = arcs.end[ahead] <= arcs.end[nextTurn] + n ? ahead : nextTurn;
    arcs.remove(arc);
    if (taken[destinationOf[arc]]) continue;
    taken[destinationOf[arc]] = 1;
    order[step++] = destinationOf[arc];
    place = previous[arc] + 1;
  }
  return order;
}

/** A tree over the arcs in which each node holds the arc below it that ends first. Arc n stands for none. */
class Tournament {
  /** Where each arc ends, counted on past the seam. */
  readonly end: Int32Array;
  private readonly n: number;
  private readonly winner: Int32Array;

  constructor({ n, previous }: Circle) {
    this.n = n;
    this.end = new Int32Array(n + 1);
    this.winner = new Int32Array(2 * n);
    for (let arc = 0; arc < n; arc++) {
      this.end[arc] = previous[arc] + (previous[arc] < arc ? n : 0);
      this.winner[n + arc] = arc;
    }
    this.end[n] = 3 * n;
    for (let node = n - 1; node > 0; node--) this.replay(node);
  }

  soonestFrom(place: number): number {
    let best = this.n;
    for (let left = this.n + place, right = 2 * this.n; left < right; left >>= 1, right >>= 1) {
      if (left & 1) best = this.sooner(best, this.winner[left++]);
      if (right & 1) best = this.sooner(best, this.winner[--right]);
    }
    return best;
  }

  remove(arc: number): void {
    this.winner[this.n + arc] = this.n;
    for (let node = (this.n + arc) >> 1; node > 0 && this.winner[node] === arc; node >>= 1) this.replay(node);
  }

  private replay(node: number): void {
    this.winner[node] = this.sooner(this.winner[2 * node], this.winner[2 * node + 1]);
  }

  private sooner(a: number, b: number): number {
    return this.end[a] <= this.end[b] ? a : b;
  }
}
