import { type Arcs, type Circle, loadsOf, peakOf, straightArcs } from './circle.ts';
import { greedyOrder } from './greedy.ts';
import type { Proof } from './solution.ts';
import { tour } from './tour.ts';
import { walk } from './walk.ts';

/** The fewest rails K, or the paper's density D, which does not ask that the arcs be connected. */
export type Goal = 'rails' | 'density';

export interface Bound {
  value: number;
  proof: Proof;
  /** The whole weight of each place, if weights are the proof. */
  weights?: Float64Array;
}

/** The best plan and the best bound so far, shared by all methods. It starts with quick ones. */
export class Incumbent {
  readonly circle: Circle;
  readonly goal: Goal;
  /** The least value of the goal that has been reached. */
  best = Infinity;
  /** The plan that reaches it, if the goal is rails. */
  railOf: Int32Array = new Int32Array(0);
  bound: Bound;
  /** The most destinations under way at one car. */
  readonly width: number;

  constructor(circle: Circle, goal: Goal) {
    this.circle = circle;
    this.goal = goal;
    const straight = straightArcs(circle);
    const loads = loadsOf(circle, straight).subarray(0, circle.n);
    const peak = peakOf(loads);
    this.width = loads[peak] ?? 0;
    this.bound = overlapBound(circle, peak, this.width);
    this.offerOrder(greedyOrder(circle));
    if (this.width < this.best) this.offerArcs(straight);
  }

  get closed(): boolean {
    return this.best === this.bound.value;
  }

  /** Whether it is still unknown if this many rails do. */
  isOpenAt(rails: number): boolean {
    return this.bound.value <= rails && rails < this.best;
  }

  offerOrder(order: Int32Array): void {
    const { rails, railOf } = walk(this.circle, order);
    if (rails >= this.best) return;
    this.best = rails;
    this.railOf = railOf;
  }

  offerArcs(arcs: Arcs): void {
    const { circle } = this;
    const loads = loadsOf(circle, arcs);
    const density = loads[peakOf(loads)];
    if (density >= this.best) return;
    if (this.goal === 'density') {
      this.best = density;
      return;
    }
    const idle = density - (loads[circle.n] - 1);
    const order = tour(circle, arcs, idle);
    // One more rail connects everything.
    this.offerOrder(order.length === circle.t ? order : tour(circle, arcs, idle + 1));
  }

  offerBound(bound: Bound): void {
    if (bound.value > this.bound.value) this.bound = bound;
  }
}

/** The paper's cut-width bound: each destination under way at the peak covers either it or the seam. */
function overlapBound({ n }: Circle, peak: number, width: number): Bound {
  const weights = new Float64Array(n + 1);
  if (n === 0) return { value: 0, proof: 'overlap', weights };
  weights[peak] = weights[n] = 1;
  return { value: Math.ceil((width + 1) / 2), proof: 'overlap', weights };
}
