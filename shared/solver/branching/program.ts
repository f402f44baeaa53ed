import { type Circle, covers } from '../circle.ts';

/** Keeps sums of weighted rules far below 2^53, where they are exact. */
export const MAX_FACTOR = 256;
/** Four bytes each. */
const MAX_RULE_CELLS = 8_000_000;

/** A rule that every plan obeys: the whole `factors` of its arcs add up to at most `limit`. */
export interface Rule {
  factors: Int32Array;
  limit: number;
}

/**
 * The question "do this many rails do?" as a linear program over the arcs, of which each destination takes one.
 * Rows 0 to n hold the load of each place within the rails. The rows after them are rules found on the way.
 */
export class Program {
  readonly circle: Circle;
  readonly rails: number;
  readonly rules: Rule[] = [];
  /** In the case at hand, destination d may take the arcs `cars[low[d]]` up to but not including `cars[high[d]]`. */
  readonly low: Int32Array;
  readonly high: Int32Array;

  constructor(circle: Circle, rails: number) {
    this.circle = circle;
    this.rails = rails;
    this.low = new Int32Array(circle.t);
    this.high = new Int32Array(circle.t);
    this.allowAll();
  }

  /** Whether the rule was taken. It is not if its numbers are too large, or the rules have used up their memory. */
  adopt(rule: Rule): boolean {
    const { n, t } = this.circle;
    const fits =
      this.rules.length * n < MAX_RULE_CELLS &&
      Math.abs(rule.limit) <= MAX_FACTOR * t &&
      rule.factors.every((factor) => Math.abs(factor) <= MAX_FACTOR);
    if (fits) this.rules.push(rule);
    return fits;
  }

  /** Forgets all branching. The rules hold in every case, so they stay. */
  allowAll(): void {
    this.low.set(this.circle.offset.subarray(0, -1));
    this.high.set(this.circle.offset.subarray(1));
  }

  allows(arc: number): boolean {
    const { cars, destinationOf } = this.circle;
    const d = destinationOf[arc];
    return arc >= cars[this.low[d]] && arc <= cars[this.high[d] - 1];
  }

  /** The allowed arc of destination d that weighs least. */
  lightest(d: number, weightOf: Float64Array): number {
    const { cars } = this.circle;
    let lightest = cars[this.low[d]];
    for (let i = this.low[d] + 1; i < this.high[d]; i++)
      if (weightOf[cars[i]] < weightOf[lightest]) lightest = cars[i];
    return lightest;
  }

  factor(row: number, arc: number): number {
    const { n } = this.circle;
    return row > n ? this.rules[row - n - 1].factors[arc] : covers(this.circle, arc, row);
  }

  limit(row: number): number {
    const { n } = this.circle;
    return row > n ? this.rules[row - n - 1].limit : this.rails - Number(row === n);
  }
}
