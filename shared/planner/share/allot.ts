/** Backtracks over the sets of rails that each train could have, until all have enough. */
import type { Budget, Effort } from '../effort.ts';
import type { Sorting } from '../fit/layout.ts';
import { remembered } from '../numbers.ts';
import { type Found, Search } from '../search.ts';
import { balanceOf, type Claim, type Crowd, isShort, roomsOf } from './crowd.ts';
import { type FreeRail, placeTightly } from './place.ts';

const WORK = { all: 1.5e6, search: 5e4, check: 3 };
const SEARCH_SHARE = 0.1;
const MORE_RAILS = 3;

/** Every way to take `size` rails, where those of one kind are alike. */
function* selections(kinds: FreeRail[][], size: number): Generator<FreeRail[]> {
  if (size === 0) return yield [];
  if (kinds.flat().length < size) return;
  const [kind, ...others] = kinds;
  for (let count = 0; count <= Math.min(size, kind.length); count++) {
    for (const rest of selections(others, size - count)) yield [...kind.slice(kind.length - count), ...rest];
  }
}

export class Allotment {
  /** False once a set of rails was given up without proof that it cannot do. */
  private thorough = true;
  private readonly crowd: Crowd;
  private readonly claims: Claim[];
  private readonly allowances: Map<Claim, number>;
  private readonly effort: Effort;
  private readonly budget: Budget;
  private readonly searches = new Map<string, Found>();

  /** `allowances` has the claims to be served, and the pulls that each may take. */
  constructor(crowd: Crowd, allowances: Map<Claim, number>, effort: Effort) {
    this.crowd = crowd;
    this.claims = crowd.claims.filter((claim) => allowances.has(claim));
    this.allowances = allowances;
    this.effort = effort;
    this.budget = effort.budget(WORK.all / Math.max(effort.share, Number.EPSILON));
  }

  /** On success the crowd has its placings. */
  run(): 'done' | 'impossible' | 'unknown' {
    this.crowd.placings.clear();
    if (this.crowd.peaks.some((peak) => this.isShortAt(peak))) return 'impossible';
    if (this.serve(0)) return 'done';
    return this.thorough && !this.budget.spent ? 'impossible' : 'unknown';
  }

  private isShortAt(peak: Claim[]): boolean {
    const present = peak.filter((claim) => this.allowances.has(claim));
    return isShort(
      balanceOf(present.map((claim) => ({ claim, rails: claim.free, pulls: this.allowanceOf(claim) }))),
    );
  }

  private serve(index: number): boolean {
    const claim = this.claims[index];
    if (!claim) return true;
    const free = this.crowd.railsFor(claim);
    const kindOf = this.kindsAfter(index);
    const tried = new Set<string>();
    for (const [sorting, rails] of this.options(index, free)) {
      const placing = placeTightly(sorting, rails);
      const key = [...(placing?.rails.values() ?? [])].map(kindOf).sort().join();
      if (!placing || tried.has(key)) continue;
      tried.add(key);
      this.crowd.placings.set(claim, placing);
      if (this.leavesEnough(index, [...placing.rails.values()]) && this.serve(index + 1)) return true;
      this.crowd.placings.delete(claim);
    }
    return false;
  }

  /** Rails are alike if they are equally long and open to the same later claims. */
  private kindsAfter(index: number): (rail: FreeRail) => string {
    const later = this.crowd
      .rivalsOf(this.claims[index])
      .filter((rival) => this.claims.indexOf(rival) > index);
    const kinds = new Map<FreeRail, string>();
    return (rail) =>
      remembered(kinds, rail, () => `${rail.room}/${later.map(({ free }) => +free.includes(rail)).join('')}`);
  }

  /** The likely sets first: rails of about one length, short before long. Then every other. */
  private *railSets(index: number, free: FreeRail[]): Generator<FreeRail[]> {
    const claim = this.claims[index];
    const least = claim.problem.roomsNeeded(roomsOf(free), this.allowanceOf(claim));
    for (let size = least; size <= Math.min(free.length, least + MORE_RAILS); size++) {
      for (let end = free.length; end >= size; end--) yield free.slice(end - size, end);
    }
    const kindOf = this.kindsAfter(index);
    const kinds = [...Map.groupBy(free, kindOf).values()];
    for (let size = least; size <= free.length; size++) yield* selections(kinds, size);
  }

  private *options(index: number, free: FreeRail[]): Generator<[Sorting, FreeRail[]]> {
    const claim = this.claims[index];
    const { problem, alone } = claim;
    const pulls = this.allowanceOf(claim);
    yield [alone, free];
    for (const rails of this.railSets(index, free)) {
      if (!this.budget.spend(rails.length + 1)) return;
      if (problem.roomsNeeded(roomsOf(rails), pulls) === Infinity || !this.leavesEnough(index, rails))
        continue;
      const { sorting, bound } = this.search(index, rails);
      if (sorting && sorting.pulls <= pulls && sorting.clashes <= alone.clashes) yield [sorting, rails];
      else if (bound.pulls < Infinity) this.thorough = false;
    }
  }

  private allowanceOf(claim: Claim): number {
    return Math.min(this.allowances.get(claim) ?? 0, claim.problem.amplePulls + claim.alone.pulls);
  }

  private search(index: number, rails: FreeRail[]): Found {
    const claim = this.claims[index];
    const rooms = rails.map(({ room }) => Math.min(room, claim.problem.metres));
    return remembered(this.searches, `${index}:${rooms}`, () => {
      const pulls = this.allowanceOf(claim);
      const { found } = new Search(claim.problem, rooms, this.effort.scaled(SEARCH_SHARE)).run(pulls);
      const missed = found.bound.pulls <= pulls && found.sorting?.pulls !== found.bound.pulls;
      this.budget.spend(
        claim.problem.job.cars.length * 20 + (missed ? WORK.search * Math.min(4, 1 + pulls) : 0),
      );
      return found;
    });
  }

  /** Whether, by counting alone, the later claims can still be served if this one takes `rails`. */
  private leavesEnough(index: number, rails: FreeRail[]): boolean {
    const claim = this.claims[index];
    const later = this.crowd.rivalsOf(claim).filter((rival) => this.claims.indexOf(rival) > index);
    const demands = later.map((rival) => ({
      claim: rival,
      rails: this.crowd.railsFor(rival).filter((rail) => !rails.includes(rail)),
      pulls: this.allowanceOf(rival),
    }));
    const peaks = this.crowd.peaks.filter((peak) => peak.includes(claim));
    this.budget.spend(WORK.check * demands.length * peaks.length * claim.free.length);
    return !peaks.some((peak) => isShort(balanceOf(demands.filter((demand) => peak.includes(demand.claim)))));
  }
}
