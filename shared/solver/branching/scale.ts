import type { Program } from './program.ts';

/** What every arc weighs when some rows are given weights. It is exact if they are whole and the sums stay safe. */
export class Scale {
  readonly ofArc: Float64Array;
  /** The sum of the weights. */
  total = 0;
  private readonly program: Program;
  /** The weight of all places before each place, and last of the whole circle. */
  private readonly before: Float64Array;

  constructor(program: Program) {
    this.program = program;
    this.ofArc = new Float64Array(program.circle.n);
    this.before = new Float64Array(program.circle.n + 2);
  }

  weigh(rows: Int32Array, weights: Float64Array, count: number): void {
    const { before, ofArc } = this;
    const { n, previous } = this.program.circle;
    before.fill(0);
    for (let r = 0; r < count; r++) if (rows[r] <= n) before[rows[r] + 1] += weights[r];
    let turn = 0;
    for (let place = 1; place < before.length; place++) before[place] = turn += before[place];
    for (let arc = 0; arc < n; arc++)
      ofArc[arc] = before[previous[arc] + 1] - before[arc] + turn * Number(previous[arc] < arc);

    this.total = turn;
    for (let r = 0; r < count; r++) {
      const weight = weights[r];
      if (rows[r] <= n || Math.abs(weight) < 1e-15) continue;
      const { factors } = this.program.rules[rows[r] - n - 1];
      for (let arc = 0; arc < n; arc++) ofArc[arc] += weight * factors[arc];
      this.total += weight;
    }
  }
}
