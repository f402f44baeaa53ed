import type { Arcs } from '../circle.ts';
import type { Bound } from '../incumbent.ts';
import { MAX_FACTOR, type Program } from './program.ts';
import { Scale } from './scale.ts';

/**
 * The exact check behind every bound and every pruned case. Weights on rows refute a case if even the lightest
 * arcs weigh more than the limits do. They are first made whole, and small enough that no sum is rounded.
 */
export class Weighing {
  /** Each destination's lightest arc in the last weighing. */
  readonly lightest: Arcs;
  private readonly program: Program;
  private readonly scale: Scale;
  private rows: Int32Array = new Int32Array(0);
  private whole = new Float64Array(0);
  private count = 0;
  private excess = 0;

  constructor(program: Program) {
    this.program = program;
    this.scale = new Scale(program);
    this.lightest = new Int32Array(program.circle.t);
  }

  /** Whether the first `count` weights, none negative, rule out the case at hand. */
  refutes(rows: Int32Array, weights: Float64Array, count: number): boolean {
    const { program, scale, lightest } = this;
    this.rows = rows;
    this.count = count;
    this.makeWhole(weights);
    scale.weigh(rows, this.whole, count);
    let excess = 0;
    for (let r = 0; r < count; r++) excess -= this.whole[r] * program.limit(rows[r]);
    for (let d = 0; d < lightest.length; d++) {
      lightest[d] = program.lightest(d, scale.ofArc);
      excess += scale.ofArc[lightest[d]];
    }
    this.excess = excess;
    return excess > 0;
  }

  /** The last weighing as a certificate. It must have been made before any fork, and on places alone. */
  bound(): Bound {
    const { circle, rails } = this.program;
    const weights = new Float64Array(circle.n + 1);
    for (let r = 0; r < this.count; r++) weights[this.rows[r]] += this.whole[r];
    return { value: rails + Math.ceil(this.excess / this.scale.total), proof: 'weights', weights };
  }

  private makeWhole(weights: Float64Array): void {
    if (this.whole.length < weights.length) this.whole = new Float64Array(weights.length);
    const { whole, count } = this;
    let total = 0;
    for (let r = 0; r < count; r++) total += weights[r];
    const factor = Math.min(1e8, 2 ** 50 / (MAX_FACTOR * this.program.circle.t)) / total;
    for (let r = 0; r < count; r++) whole[r] = Math.round(weights[r] * factor);
  }
}
