/** The search for one problem on given rails: the fewest pulls, and with those the fewest rails. */
import type { Budget } from '../../../search/budget.ts';
import { type Bound, boundOf, mostRoutes, railsNeeded } from '../1-problem/bounds.ts';
import { firstEncodings, type Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { annealToFit } from './annealing.ts';
import { branchAndBound, MOST_UNITS, workToProve } from './branch-and-bound.ts';
import { byPenalty, type Decoding, firstDecodings } from './decoder.ts';
import { mergeSort } from './merge-sort.ts';
import { anyOrderNetwork, type Network, networkOf, type Schedule } from './network.ts';
import { railSets } from './rail-sets.ts';
import { everySchedule, likelySchedules } from './schedules.ts';
import { better, type Routing, type Solution, solutionOf } from './solution.ts';
import { splitOntoAllRails } from './splitting.ts';

const WORK = {
  firstDecodings: 3e5,
  shortAnnealing: 4e5,
  annealing: 4e6,
  mergeSort: 3e6,
  mergeSortByPair: 1e4,
};
const ANNEALING_RUNS = 3;
/** Where lengths bind: how many pulls more than counting demands are tried by routes, and on how many more rails. */
const MORE = { pulls: 6, rails: 8 };
const MOST_ROUTES = 3000;

export interface Result {
  problem: Problem;
  /** The rails that were searched. */
  free: Rail[];
  solution?: Solution;
  /** The latest decoding that fits, to go on from. */
  decoding?: Decoding;
  bound: Bound;
  /** Proven: no plan with the pulls and rails of `solution` has fewer cuts. */
  fewestCuts: boolean;
}

class Search {
  private readonly problem: Problem;
  private readonly free: Rail[];
  private readonly effort: Budget;
  /** How many of the free rails may be taken. */
  private readonly mostRails: number;
  private best?: Solution;
  private decoding?: Decoding;
  /** Proven: no plan has fewer. */
  private fewestPulls: number;
  /** For a number of pulls, the most free rails that are proven too few. */
  private readonly tooFew = new Map<number, number>();

  constructor(problem: Problem, free: Rail[], effort: Budget) {
    this.problem = problem;
    this.free = free;
    this.effort = effort;
    this.mostRails = Math.min(free.length, (problem.wantedRails ?? Infinity) - problem.railsAtStart);
    this.fewestPulls = boundOf(problem, free, railsNeeded).pulls;
  }

  run(mostPulls: number): Result {
    const first = this.fewestPulls;
    const rails = this.problem.railsAtStart + this.mostRails;
    const last = Math.min(mostPulls, rails < 2 ? 0 : first + MORE.pulls + this.problem.starts.length);
    for (let pulls = first; pulls <= last && pulls < Infinity && !this.has(pulls - 1); pulls++) {
      this.saveRails(pulls);
      if (this.has(pulls)) break;
      if (pulls === this.fewestPulls && this.tooFew.get(pulls) === this.mostRails) {
        this.fewestPulls = rails < 2 && !this.best ? Infinity : pulls + 1;
      }
      if (pulls === first && pulls < last) this.sortByMerging();
      if (this.fewestPulls === Infinity) break;
      if (pulls > first + 1 && mostRoutes(Math.min(rails, MORE.rails), pulls - first) > MOST_ROUTES) break;
    }
    const { problem, free, best, decoding } = this;
    return { problem, free, solution: best, decoding, bound: this.bound, fewestCuts: false };
  }

  private get bound(): Bound {
    const { problem, best, fewestPulls: pulls } = this;
    // What was ruled out says nothing of plans that keep dangerous goods apart less well.
    if (best && best.clashes > problem.separation.clashes) return boundOf(problem, this.free, railsNeeded);
    return { pulls, rails: pulls < Infinity ? problem.railsAtStart + this.leastRails(pulls) : Infinity };
  }

  private has(pulls: number, rails = Infinity): boolean {
    const { best, problem } = this;
    return (
      !!best && best.clashes <= problem.separation.clashes && best.pulls <= pulls && best.loads.size <= rails
    );
  }

  private leastRails(pulls: number): number {
    return Math.max(railsNeeded(this.problem, this.free, pulls), (this.tooFew.get(pulls) ?? -1) + 1);
  }

  private offer(routing: Routing): void {
    this.best = better(this.best, solutionOf(this.problem, splitOntoAllRails(this.problem, routing)));
  }

  /** Tries the fewest rails that might do, then many, then one fewer at a time. */
  private saveRails(pulls: number): void {
    const least = this.leastRails(pulls);
    if (least > this.mostRails) return void this.tooFew.set(pulls, this.mostRails);
    const kept = this.free.filter(({ takes }) => takes).length;
    const useful = pulls === 0 ? this.problem.formations.base.units.length : least + MORE.rails + kept;
    const most = Math.min(this.mostRails, useful);
    if (this.attempt(pulls, least, least < most ? WORK.shortAnnealing : WORK.annealing)) return;
    for (let count = most; least < most && count >= this.leastRails(pulls);) {
      if (!this.attempt(pulls, count, WORK.annealing)) break;
      count = Math.min(count, this.best?.loads.size ?? 0) - 1;
    }
    // One pass has no use for more rails than units.
    if (pulls === 0 && (this.tooFew.get(0) ?? -1) >= most) this.tooFew.set(0, this.mostRails);
  }

  /** Looks for a plan with so many pulls on `count` free rails, or for the proof that there is none. */
  private attempt(pulls: number, count: number, work: number): boolean {
    const { problem, effort } = this;
    const { sets, isAll } = railSets(problem, this.free, count, pulls);
    const choices = sets.map((set) => [...problem.starts, ...set]);
    const starts = choices.flatMap((rails) => this.decodeLikelySchedules(rails, pulls));
    const promising = starts.sort(byPenalty).slice(0, ANNEALING_RUNS);
    for (const [run, start] of promising.entries()) {
      const decoding = annealToFit(start, effort.times(work / promising.length), run + 1);
      // One that only has too many clashes is still better than no plan.
      if (decoding.excess === 0) this.offer(decoding);
      if (decoding.penalty > 0) continue;
      this.decoding = decoding;
      return true;
    }
    if (choices.every((rails) => this.rulesOut(rails, pulls)) && isAll) {
      this.tooFew.set(pulls, Math.max(count, this.tooFew.get(pulls) ?? 0));
    }
    return this.has(pulls, count);
  }

  /** The networks of the schedules that leave the starting rails fit to be coupled. */
  private *networks(rails: Rail[], schedules: Schedule[]): Generator<Network> {
    const { problem } = this;
    for (const schedule of schedules) {
      const kept = [...problem.starts.keys()].filter((rail) => !schedule.flat().includes(rail));
      const formation = problem.formations.keeping(kept);
      if (formation) yield networkOf(problem, rails, schedule, formation);
    }
  }

  private decodeLikelySchedules(rails: Rail[], pulls: number): Decoding[] {
    const budget = this.effort.times(WORK.firstDecodings);
    const decodings: Decoding[] = [];
    for (const network of this.networks(rails, likelySchedules(rails, pulls, this.problem.toPull))) {
      const encodings = firstEncodings(this.problem, network.formation);
      if (this.decoding?.network.formation === network.formation) encodings.unshift(this.decoding.encoding);
      const first = firstDecodings(network, encodings);
      decodings.push(...first);
      if (!budget.spend(first[0].work * first.length + 20 * network.routesTo.flat().length)) break;
    }
    return decodings;
  }

  /** Tries every schedule by branch and bound. True only if that was finished without finding a plan. */
  private rulesOut(rails: Rail[], pulls: number): boolean {
    const { units } = this.problem.formations.base;
    const schedules = !this.effort.isSpent && units.length <= MOST_UNITS && everySchedule(rails, pulls);
    if (!schedules) return false;
    const budget = this.effort.times(workToProve(units) / (pulls === 0 ? 1 : 4));
    return this.networks(rails, schedules).every((network) => {
      const { routing, isComplete } = branchAndBound(network, budget);
      if (routing) this.offer(routing);
      return isComplete && !routing;
    });
  }

  /** Lays the finished train on the rails, and then finds pulls that lead there. If it cannot be laid, none do. */
  private sortByMerging(): void {
    const { problem, effort } = this;
    const { base } = problem.formations;
    const count = Math.min(this.mostRails, base.units.length + 1);
    const { sets, isAll } = railSets(problem, this.free, count, Math.max(1, problem.leastPulls));
    if (sets.length === 0) return;
    const network = anyOrderNetwork(problem, [...problem.starts, ...sets[0]]);
    const [start] = firstDecodings(network, firstEncodings(problem, base));
    const decoding = annealToFit(start, effort.times(WORK.annealing));
    const { routing, isComplete } =
      decoding.excess === 0
        ? { routing: decoding, isComplete: false }
        : branchAndBound(network, effort.times(workToProve(base.units)), { clashes: Infinity });
    const work = Math.min(WORK.mergeSort, WORK.mergeSortByPair * base.units.length ** 2);
    const sorted = routing && mergeSort(problem, routing, effort.times(work));
    if (sorted) this.offer(sorted);
    // Cars may stay on a rail that would take no cut of them, which this network does not know.
    const isExact = problem.starts.every(
      (rail) => !rail.canPull || (rail.metres <= rail.capacity && !rail.takes),
    );
    if (!routing && isComplete && isExact && isAll && sets.length === 1) this.fewestPulls = Infinity;
  }
}

/** `free` are rails without cars of the job, longest first. */
export const search = (problem: Problem, free: Rail[], effort: Budget, mostPulls = Infinity): Result =>
  new Search(problem, free, effort).run(mostPulls);
