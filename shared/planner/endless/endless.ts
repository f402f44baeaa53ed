import type { CarNumber } from '../../model/plan.ts';
import { type Budget, type Effort, type Random, seededRandom, shuffled } from '../effort.ts';
import { range, remembered } from '../numbers.ts';
import { chainsAlong, type Shape } from '../train/shape.ts';
import { Orders } from './orders.ts';
import { solveBetweenPins } from './pinned.ts';
import { type Ring, ringOf, turnsOf } from './ring.ts';
import { thriftiestWalk, unroll } from './savings.ts';

/** Up to so many chains that may change places, all their orders are searched for the fewest cuts. */
const EXACT_CHAINS = 12;
const LOOSENED_CHAINS = 6;
const WORK = { exact: 60e6, turns: 6e6, search: 600e3 };

/** How to collect a train: its chains in order, and how often each unit is passed by before it is taken. */
export interface Recipe {
  order: number[];
  waits: number[];
}

export interface Thrifty extends Recipe {
  /** Without regard to any limit on the size of a cut. */
  cuts: number;
  /** Proven: no one-pass plan on so many rails has fewer cuts. */
  fewest: boolean;
}

/** One pass on endless rails, for a job whose cars are all at the hump. Real rails can only do worse. */
export class Endless {
  private readonly shape: Shape;
  private readonly ring: Ring;
  /** Defective cars are no part of the walk, and take one rail. */
  private readonly aside: number[];
  /** The chains that share their tier with another. */
  private readonly free: number[];
  private readonly thrifty = new Map<number, Thrifty>();
  private order: number[];
  private turns: number;
  private fewestTurns: number;

  constructor(shape: Shape) {
    const { chains } = shape;
    this.shape = shape;
    this.ring = ringOf(shape);
    this.aside = range(chains.length).filter((chain) => chains[chain].aside);
    this.order = range(chains.length - this.aside.length);
    this.free = this.order.filter((i) => [i - 1, i + 1].some((j) => chains[j]?.tier === chains[i].tier));
    this.turns = turnsOf(this.ring, this.order);
    this.fewestTurns = this.free.length === 0 ? this.turns : 1;
  }

  /** The rails of the best order found. */
  get rails(): number {
    return this.turns + this.aside.length;
  }

  get lowerBound(): number {
    return this.fewestTurns + this.aside.length;
  }

  /** Takes over what the solver has found for the bare destinations. */
  learn(outbound: CarNumber[], lowerBound: number): void {
    this.fewestTurns = Math.max(this.fewestTurns, lowerBound);
    this.adopt(chainsAlong(this.shape, outbound).slice(0, this.order.length));
  }

  /** Closes the gap that is left where restrictions or pinned destinations spoil the solver's order. */
  settle(effort: Effort): void {
    const { ring, free } = this;
    const oneTier = new Set(free.map((chain) => ring.tiers[chain])).size === 1;
    const restricted = free.length < this.order.length && oneTier;
    if (restricted && this.turns > this.fewestTurns) {
      const { order, fewestTurns } = solveBetweenPins(ring, this.order, free, effort.timeLeftMs / 4);
      this.adopt(order);
      this.fewestTurns = Math.max(this.fewestTurns, fewestTurns);
    }
    if (free.length > EXACT_CHAINS) this.loosen(effort.budget(WORK.search * 2));
    if (this.turns === this.fewestTurns) return;
    const all = Orders.of(ring, this.order, free, this.budgetFor(effort, WORK.turns));
    if (!all) return;
    this.adopt(all.best());
    this.fewestTurns = all.turns;
  }

  /** The recipe with the fewest cuts found on at most `rails` rails, or on as few as can be. */
  recipe(rails: number, effort: Effort): Thrifty {
    const turns = Math.max(this.turns, rails - this.aside.length);
    if (effort.share === 0) return this.plain();
    return remembered(this.thrifty, turns, () => this.saveCuts(turns, effort));
  }

  plain(): Thrifty {
    const waits = this.shape.units.map(() => 0);
    return { order: [...this.order, ...this.aside], waits, cuts: this.ring.size, fewest: false };
  }

  /** What is promised to be exact gets its budget however many jobs there are. */
  private budgetFor(effort: Effort, work: number): Budget {
    return effort.budget(this.free.length <= EXACT_CHAINS ? WORK.exact / effort.share : work);
  }

  private adopt(order: number[]): void {
    const turns = turnsOf(this.ring, order);
    if (turns > this.turns) return;
    [this.order, this.turns] = [order, turns];
  }

  private someChains(random: Random): number[] {
    const affordable = Math.floor(Math.log2(WORK.search / 32 / this.order.length));
    return shuffled(this.free, random).slice(0, Math.max(0, Math.min(LOOSENED_CHAINS, affordable)));
  }

  /** Takes a few chains out of the order and puts them back in the best way, again and again. */
  private loosen(budget: Budget): void {
    const random = seededRandom();
    while (this.turns > this.fewestTurns) {
      const orders = Orders.of(this.ring, this.order, this.someChains(random), budget);
      if (!orders) return;
      this.adopt(orders.best());
    }
  }

  private saveCuts(turns: number, effort: Effort): Thrifty {
    const search = (from: Thrifty, loose: number[], budget: Budget): Thrifty | undefined => {
      const orders = Orders.of(this.ring, from.order.slice(0, this.order.length), loose, budget);
      const walk = orders && thriftiestWalk(orders, turns, budget);
      if (!walk) return undefined;
      const { order, passes } = unroll(this.ring, walk);
      return {
        order: [...order, ...this.aside],
        waits: this.ring.spotOf.map((spot) => passes[spot]),
        cuts: this.ring.size - walk.saved,
        fewest: loose.length === this.free.length,
      };
    };
    let best = this.plain();
    const exact = this.free.length <= EXACT_CHAINS && search(best, this.free, this.budgetFor(effort, 0));
    if (exact) return exact;
    const budget = effort.budget(WORK.search);
    const random = seededRandom();
    while (!budget.spent && !best.fewest) best = search(best, this.someChains(random), budget) ?? best;
    return best;
  }
}
