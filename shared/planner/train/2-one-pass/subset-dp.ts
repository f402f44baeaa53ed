/** Dynamic programming over subsets of chains, as Held and Karp's over subsets of cities. */
import type { Budget } from '../../../search/budget.ts';
import { type Random, shuffled } from '../../../search/random.ts';
import { type Circle, setOutBy, START } from './circle.ts';

const NEVER = -(2 ** 52);

/** Up to so many movable chains, all orders are searched, and with this much work however many jobs there are. */
export const EXACT = { chains: 12, work: 60e6 };
const NEIGHBOURHOOD = { chains: 6, work: 18_750 };

/** For large neighbourhood search: a few chains to take out of an order, and to put back in the best way. */
export function someChains({ movable, walked }: Circle, random: Random): number[] {
  const affordable = Math.floor(Math.log2(NEIGHBOURHOOD.work / walked.length));
  return shuffled(movable, random).slice(0, Math.max(0, Math.min(NEIGHBOURHOOD.chains, affordable)));
}

/**
 * All orders that keep the chains of `line` in sequence and put the `loose` ones anywhere in their tier.
 * A state is how far the line has got and which loose chains are done; each step leads to a higher state.
 */
export class Orders {
  readonly circle: Circle;
  readonly states: number;
  /** For each state, the latest place from which the rest is collected by the end of turn 0. */
  readonly latest: Float64Array;
  private readonly line: number[];
  private readonly loose: number[];
  /** For each chain, the loose chains of lower tiers, as bits. */
  private readonly waitsFor: number[];

  /** Undefined if the budget runs out. */
  static of(circle: Circle, order: number[], loose: number[], budget: Budget): Orders | undefined {
    const line = order.filter((chain) => !loose.includes(chain));
    const steps = (line.length + 1) * 2 ** loose.length * (loose.length / 2 + 1);
    return budget.spend(steps) ? new Orders(circle, line, loose) : undefined;
  }

  private constructor(circle: Circle, line: number[], loose: number[]) {
    this.circle = circle;
    this.line = line;
    this.loose = loose;
    this.states = (line.length + 1) << loose.length;
    this.waitsFor = circle.tiers.map((tier) =>
      loose.reduce((bits, chain, bit) => (circle.tiers[chain] < tier ? bits | (1 << bit) : bits), 0),
    );
    const latest = (this.latest = new Float64Array(this.states).fill(NEVER));
    let state = this.states - 1;
    latest[state] = circle.size - 1;
    const relax = (chain: number, next: number): void => {
      if (latest[next] > NEVER) latest[state] = Math.max(latest[state], this.setOutBy(chain, next));
    };
    while (--state >= 0) this.eachStep(state, relax);
  }

  /** The fewest turns of any of these orders. */
  get turns(): number {
    return Math.ceil((START - this.latest[0]) / this.circle.size) + 1;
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
    const { line, loose, waitsFor, circle } = this;
    const along = state >> loose.length;
    const lineTier = along < line.length ? circle.tiers[line[along]] : Infinity;
    if (along < line.length && (waitsFor[line[along]] & ~state) === 0) {
      visit(line[along], state + (1 << loose.length));
    }
    for (let bit = 0; bit < loose.length; bit++) {
      const chain = loose[bit];
      const ready = (state & (1 << bit)) === 0 && (waitsFor[chain] & ~state) === 0;
      if (ready && circle.tiers[chain] <= lineTier) visit(chain, state | (1 << bit));
    }
  }

  private setOutBy(chain: number, next: number): number {
    const parts = this.circle.chains[chain];
    let place = this.latest[next];
    for (let i = parts.length - 1; i >= 0; i--) place = setOutBy(this.circle.size, parts[i], place);
    return place;
  }
}
