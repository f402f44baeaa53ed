import type { Budget } from '../effort.ts';
import { type Ring, setOutBy, START } from './ring.ts';

const NEVER = -(2 ** 52);

/**
 * All orders that keep the chains of `line` in sequence and put the `loose` ones anywhere in their tier.
 * A state is how far the line has got and which loose chains are done; each step leads to a higher state.
 */
export class Orders {
  readonly ring: Ring;
  readonly states: number;
  /** For each state, the latest place from which the rest is collected by the end of turn 0. */
  readonly latest: Float64Array;
  private readonly line: number[];
  private readonly loose: number[];
  /** For each chain, the loose chains of lower tiers, as bits. */
  private readonly waitsFor: number[];

  /** The steps in all, which is the work of going through these orders once. */
  static size(line: number, loose: number): number {
    return (line + 1) * 2 ** loose * (loose / 2 + 1);
  }

  /** Undefined if the budget runs out. */
  static of(ring: Ring, order: number[], loose: number[], budget: Budget): Orders | undefined {
    const line = order.filter((chain) => !loose.includes(chain));
    return budget.spend(Orders.size(line.length, loose.length)) ? new Orders(ring, line, loose) : undefined;
  }

  private constructor(ring: Ring, line: number[], loose: number[]) {
    this.ring = ring;
    this.line = line;
    this.loose = loose;
    this.states = (line.length + 1) << loose.length;
    this.waitsFor = ring.tiers.map((tier) =>
      loose.reduce((bits, chain, bit) => (ring.tiers[chain] < tier ? bits | (1 << bit) : bits), 0),
    );
    const latest = (this.latest = new Float64Array(this.states).fill(NEVER));
    let state = this.states - 1;
    latest[state] = ring.size - 1;
    const relax = (chain: number, next: number): void => {
      if (latest[next] > NEVER) latest[state] = Math.max(latest[state], this.setOutBy(chain, next));
    };
    while (--state >= 0) this.eachStep(state, relax);
  }

  /** The fewest turns of any of these orders. */
  get turns(): number {
    return Math.ceil((START - this.latest[0]) / this.ring.size) + 1;
  }

  /** The order that leaves most of its turns unused. */
  best(): number[] {
    const order: number[] = [];
    for (let state = 0; state < this.states - 1;) {
      let step = { chain: -1, next: state };
      const from = this.latest[state];
      this.eachStep(state, (chain, next) => {
        if (this.latest[next] > NEVER && this.setOutBy(chain, next) === from) step = { chain, next };
      });
      order.push(step.chain);
      state = step.next;
    }
    return order;
  }

  eachStep(state: number, visit: (chain: number, next: number) => void): void {
    const { line, loose, waitsFor, ring } = this;
    const along = state >> loose.length;
    const lineTier = along < line.length ? ring.tiers[line[along]] : Infinity;
    if (along < line.length && (waitsFor[line[along]] & ~state) === 0) {
      visit(line[along], state + (1 << loose.length));
    }
    for (let bit = 0; bit < loose.length; bit++) {
      const chain = loose[bit];
      const ready = (state & (1 << bit)) === 0 && (waitsFor[chain] & ~state) === 0;
      if (ready && ring.tiers[chain] <= lineTier) visit(chain, state | (1 << bit));
    }
  }

  private setOutBy(chain: number, next: number): number {
    const parts = this.ring.chains[chain];
    let place = this.latest[next];
    for (let i = parts.length - 1; i >= 0; i--) place = setOutBy(this.ring.size, parts[i], place);
    return place;
  }
}
