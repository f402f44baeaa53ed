import type { Circle } from '../circle.ts';
import { Basis, OVERLOAD } from './basis.ts';
import { Mix, TOLERANCE } from './mix.ts';
import type { Program } from './program.ts';
import { Scale } from './scale.ts';
import { Step } from './step.ts';

const NOISE = 0.05;

/**
 * The dual simplex method for the program, with the least overload as its aim. At every moment its weights give a
 * lower bound. It works in floating point, so it only proposes: plans and bounds are checked in whole numbers.
 */
export class Simplex {
  readonly program: Program;
  readonly basis: Basis;
  readonly mix: Mix;
  private readonly costs: Float64Array;
  /** Each arc's weight and cost together. A key is its destination's cheapest arc. */
  private readonly prices: Scale;
  private readonly step: Step;

  constructor(program: Program, seed: number) {
    this.program = program;
    this.basis = new Basis(program);
    this.mix = new Mix(program);
    this.costs = tieBreakers(program.circle, seed);
    this.prices = new Scale(program);
    this.step = new Step(program, this.basis, this.prices);
    for (let d = 0; d < program.circle.t; d++) this.basis.setKey(program.lightest(d, this.costs));
  }

  /** Reads the mix, then mends its worst fault. False if it has none, or none that can be mended. */
  pivot(): boolean {
    const { basis, mix, program } = this;
    this.updatePrices();
    mix.read(basis);

    let worst = Math.max(TOLERANCE, mix.excess[mix.peak] - mix.overload);
    let leaving = -1;
    let keyLeaves = false;
    for (let c = 0; c < basis.size; c++) {
      const column = basis.columns[c];
      const own = column < 0 ? -mix.overload : this.faultOf(column);
      const keys = column < 0 ? 0 : this.faultOf(basis.keys[program.circle.destinationOf[column]]);
      if (!(Math.max(own, keys) > worst)) continue;
      worst = Math.max(own, keys);
      leaving = c;
      keyLeaves = keys > own;
    }
    if (leaving < 0) return worst > TOLERANCE ? this.tighten(mix.peak, worst) : this.tightenRule();
    if (keyLeaves) basis.swapWithKey(leaving);
    const column = basis.columns[leaving];
    return this.step.take(leaving, column === OVERLOAD ? mix.overload : mix.share[column]);
  }

  private faultOf(arc: number): number {
    const share = this.mix.share[arc];
    return this.program.allows(arc) ? -share : Math.abs(share);
  }

  private tighten(row: number, excess: number): boolean {
    return !this.basis.full && this.step.take(this.basis.addRow(row), -excess);
  }

  /** Rules cost more to check than places, so they wait until all else is in order. */
  private tightenRule(): boolean {
    const { rules, circle } = this.program;
    let worst = TOLERANCE;
    let row = -1;
    for (let i = 0; i < rules.length; i++) {
      const excess = this.mix.excessOver(rules[i]) - this.mix.overload;
      if (!(excess > worst)) continue;
      worst = excess;
      row = circle.n + 1 + i;
    }
    return row >= 0 && this.tighten(row, worst);
  }

  private updatePrices(): void {
    const { basis, costs, program } = this;
    const price = this.prices.ofArc;
    this.prices.weigh(basis.rows, basis.weights, basis.size);
    for (let arc = 0; arc < price.length; arc++) price[arc] += costs[arc];
    for (let d = 0; d < basis.keys.length; d++)
      if (basis.ties[d] === 0 && !program.allows(basis.keys[d])) basis.setKey(program.lightest(d, price));
  }
}

/**
 * Few places have weight, so most arcs tie. A tiny cost prefers short arcs, which leave room for others,
 * and a little noise settles the rest. All costs together are far less than a rail.
 */
function tieBreakers({ n, t, previous }: Circle, seed: number): Float64Array {
  const costs = new Float64Array(n);
  for (let arc = 0, noise = 0x2545f491 + seed * 0x9e3779b1; arc < n; arc++) {
    noise ^= noise << 13;
    noise ^= noise >>> 17;
    noise ^= noise << 5;
    const length = previous[arc] - arc + (previous[arc] < arc ? n + 1 : 0);
    costs[arc] = (1e-4 / t) * (length / n + (NOISE * (noise >>> 0)) / 2 ** 32);
  }
  return costs;
}
