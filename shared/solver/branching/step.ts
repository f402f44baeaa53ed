import { type Basis, OVERLOAD } from './basis.ts';
import { Heap } from './heap.ts';
import { TOLERANCE } from './mix.ts';
import type { Program } from './program.ts';
import { Scale } from './scale.ts';

/**
 * The ratio test of the dual simplex method. The weights move along a line for as long as the bound rises.
 * On the way, destinations whose lightest arc changes just change their key, so one step does the work of many.
 */
export class Step {
  private readonly program: Program;
  private readonly basis: Basis;
  private readonly prices: Scale;
  private readonly slopes: Scale;
  private readonly direction: Float64Array;
  /** For each destination, the next arc to become as light as its key, and how far along the line. */
  private readonly rival: Int32Array;
  private readonly rivalAt: Float64Array;
  private readonly waiting: Heap;
  /** How far the step may go, and what stops it there: a row whose weight is used up or else a column. */
  private length = 0;
  private row = -1;
  private column = OVERLOAD;

  constructor(program: Program, basis: Basis, prices: Scale) {
    const { t } = program.circle;
    this.program = program;
    this.basis = basis;
    this.prices = prices;
    this.slopes = new Scale(program);
    this.direction = new Float64Array(basis.rows.length);
    this.rival = new Int32Array(t);
    this.rivalAt = new Float64Array(t);
    this.waiting = new Heap(this.rivalAt);
  }

  /** Drives column c, whose value is not allowed, out of the basis. False if rounding errors leave no way to. */
  take(c: number, value: number): boolean {
    const { basis, direction } = this;
    const { size, weights } = basis;
    for (let r = 0; r < size; r++) direction[r] = -Math.sign(value) * basis.inverse.at(c, r);
    this.slopes.weigh(basis.rows, direction, size);
    this.findWall();
    this.passRivals(Math.abs(value));
    if (!Number.isFinite(this.length)) return false;

    for (let r = 0; r < size; r++) weights[r] = Math.max(0, weights[r] + this.length * direction[r]);
    if (this.row >= 0) basis.dropRow(c, this.row);
    else basis.exchange(c, this.column);
    return true;
  }

  /** The first thing that cannot be passed: weights adding up to 1, a weight of 0, or a rival to tied arcs. */
  private findWall(): void {
    const { basis, direction, slopes, rivalAt } = this;
    this.stopAt(
      slopes.total > TOLERANCE ? Math.max(0, 1 - this.prices.total) / slopes.total : Infinity,
      OVERLOAD,
    );
    for (let r = 0; r < basis.size; r++) {
      if (direction[r] > -TOLERANCE || basis.weights[r] / -direction[r] >= this.length) continue;
      this.length = basis.weights[r] / -direction[r];
      this.row = r;
    }
    this.waiting.clear();
    for (let d = 0; d < rivalAt.length; d++) {
      this.findRival(d);
      if (rivalAt[d] >= this.length) continue;
      if (basis.ties[d] > 0) this.stopAt(rivalAt[d], this.rival[d]);
      else this.waiting.push(d);
    }
  }

  /** Each rival that is passed slows the rise of the bound. The one that would end it enters the basis. */
  private passRivals(rise: number): void {
    const { basis, rival, rivalAt, waiting } = this;
    const slope = this.slopes.ofArc;
    for (let d = waiting.pop(); d >= 0 && rivalAt[d] < this.length; d = waiting.pop()) {
      rise -= slope[basis.keys[d]] - slope[rival[d]];
      if (rise < TOLERANCE) return this.stopAt(rivalAt[d], rival[d]);
      basis.setKey(rival[d]);
      this.findRival(d);
      waiting.push(d);
    }
  }

  private findRival(d: number): void {
    const { circle, low, high } = this.program;
    const price = this.prices.ofArc;
    const slope = this.slopes.ofArc;
    const key = this.basis.keys[d];
    let soonest = Infinity;
    for (let i = low[d]; i < high[d]; i++) {
      const arc = circle.cars[i];
      const closing = slope[key] - slope[arc];
      if (closing > TOLERANCE && price[arc] - price[key] < soonest * closing) {
        soonest = (price[arc] - price[key]) / closing;
        this.rival[d] = arc;
      }
    }
    this.rivalAt[d] = Math.max(0, soonest);
  }

  private stopAt(length: number, column: number): void {
    this.length = length;
    this.column = column;
    this.row = -1;
  }
}
