import type { Arcs } from '../circle.ts';
import { type Basis, OVERLOAD } from './basis.ts';
import type { Program, Rule } from './program.ts';

/** Less than this counts as nothing. It steers the search; no proof depends on it. */
export const TOLERANCE = 1e-7;

/** The fractional plan of a basis, in which a destination may share itself out among several arcs. */
export class Mix {
  /** The first `count` are the arcs of the basis: each destination's key, and then the others. */
  private readonly arcs: Int32Array;
  private count = 0;
  /** By arc, and good only for those of the basis. */
  readonly share: Float64Array;
  /** By how much each place is loaded beyond its limit. Idle rails make it negative. */
  readonly excess: Float64Array;
  /** The place with the greatest excess. */
  peak = 0;
  /** The excess that the basis puts up with. */
  overload = 0;
  private readonly program: Program;

  constructor(program: Program) {
    const { n } = program.circle;
    this.program = program;
    this.arcs = new Int32Array(n);
    this.share = new Float64Array(n);
    this.excess = new Float64Array(n + 1);
  }

  read(basis: Basis): void {
    const { arcs, share } = this;
    const { keys, columns } = basis;
    const { t, destinationOf } = this.program.circle;
    const values = basis.values();
    arcs.set(keys);
    for (let d = 0; d < t; d++) share[keys[d]] = 1;
    this.count = t;
    this.overload = 0;
    for (let c = 0; c < basis.size; c++) {
      if (columns[c] === OVERLOAD) this.overload = values[c];
      if (columns[c] < 0) continue;
      arcs[this.count++] = columns[c];
      share[columns[c]] = values[c];
      share[keys[destinationOf[columns[c]]]] -= values[c];
    }
    this.measureLoads();
  }

  arcsAbove(share: number): Int32Array {
    return this.arcs.subarray(0, this.count).filter((arc) => this.share[arc] > share);
  }

  excessOver({ factors, limit }: Rule): number {
    let sum = -limit;
    for (let i = 0; i < this.count; i++) sum += factors[this.arcs[i]] * this.share[this.arcs[i]];
    return sum;
  }

  /** Each destination's arc with the greatest share. */
  rounded(): Arcs {
    const { arcs, share } = this;
    const { t, destinationOf } = this.program.circle;
    const chosen = arcs.slice(0, t);
    for (let i = t; i < this.count; i++) {
      const d = destinationOf[arcs[i]];
      if (share[arcs[i]] > share[chosen[d]]) chosen[d] = arcs[i];
    }
    return chosen;
  }

  /** The arc with the greatest share that rounding leaves out, or −1 if the mix is whole. */
  runnerUp(rounded: Arcs): number {
    const { arcs, share } = this;
    const { destinationOf } = this.program.circle;
    let best = -1;
    for (let i = 0, most = TOLERANCE; i < this.count; i++) {
      if (!(share[arcs[i]] > most) || rounded[destinationOf[arcs[i]]] === arcs[i]) continue;
      best = arcs[i];
      most = share[best];
    }
    return best;
  }

  private measureLoads(): void {
    const { arcs, share, excess } = this;
    const { n, previous } = this.program.circle;
    excess.fill(0);
    excess[n] = 1;
    let load = -this.program.rails;
    for (let i = 0; i < this.count; i++) {
      const arc = arcs[i];
      excess[arc] += share[arc];
      excess[previous[arc] + 1] -= share[arc];
      if (previous[arc] < arc) load += share[arc];
    }
    for (let place = 0, most = -Infinity; place <= n; place++) {
      excess[place] = load += excess[place];
      if (load > most) {
        most = load;
        this.peak = place;
      }
    }
  }
}
