/** Tries every outbound train and every route for each of its units. For small trains, this is the proof. */
import type { Car } from '../../../model/car.ts';
import { mayNotBeBumped } from '../../../rules/cuts.ts';
import { SLACK_M } from '../../../rules/rails.ts';
import { append, type Gaps, noGaps } from '../../../rules/separation.ts';
import type { Budget } from '../../../search/budget.ts';
import { sum } from '../../numbers.ts';
import type { Formation } from '../1-problem/formation.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Unit } from '../1-problem/units.ts';
import type { Network } from './network.ts';
import { countCuts, type Routing } from './solution.ts';

/** Sets of units and of rails are kept as bits. */
export const MOST_UNITS = 20;
const MOST_RAILS = 30;

/** Up to ten units, the proof is worth waiting for. */
export const workToProve = ({ formations }: Problem): number =>
  formations.base.units.length <= 10 ? 6e5 : 3e4;

/** The outbound train up to one unit. */
interface Node {
  unit: Unit;
  rail: number;
  route: number;
  placed: number;
  begun: number;
  gaps: Gaps;
  clashes: number;
  /** The neighbours that went to this rail together with the unit, the car ahead of them, and the cuts before. */
  run: Unit[];
  onto?: Car;
  cutsBefore: number;
  parent?: Node;
}

interface Limits {
  /** As many as the problem allows if left out. */
  clashes?: number;
  /** For one pass from the hump: seek the fewest cuts, and no more than these. Any plan will do if left out. */
  cuts?: number;
}

class BranchAndBound {
  best?: Node;
  private readonly problem: Problem;
  private readonly formation: Formation;
  private readonly network: Network;
  private readonly budget: Budget;
  private readonly mostClashes: number;
  private readonly countsCuts: boolean;
  private cutsToBeat: number;
  private readonly capacities: number[];
  /** For each rail, the berth that it is at the end. */
  private readonly lastBerths: (number | undefined)[];
  /** Rails of one kind and length can stand in for each other. */
  private readonly kinds: string[];
  private readonly seen = new Map<string, number>();

  constructor(problem: Problem, formation: Formation, network: Network, budget: Budget, limits: Limits) {
    this.problem = problem;
    this.formation = formation;
    this.network = network;
    this.budget = budget;
    this.mostClashes = limits.clashes ?? problem.separation.clashes;
    this.countsCuts = limits.cuts !== undefined;
    this.cutsToBeat = (limits.cuts ?? 0) + 1;
    this.capacities = [...network.capacities];
    this.lastBerths = network.routesTo.map((routes) => routes.at(-1)?.berths.at(-1));
    const pulled = new Set(network.schedule.flat());
    this.kinds = network.rails.map(({ capacity, metres, kind }, i) =>
      metres > 0 || pulled.has(i) ? `#${i}` : `${capacity}${kind}`,
    );
  }

  /** Tries all that may follow `node`. */
  extend(node?: Node): void {
    const placed = node?.placed ?? 0;
    const open = (unit: Unit): boolean => (placed & (1 << unit.index)) === 0;
    const rest = this.formation.units.filter(open);
    const cuts =
      node && this.countsCuts ? node.cutsBefore + countCuts(node.run, this.problem.yard, node.onto) : 0;
    if (rest.length === 0) {
      if (cuts < this.cutsToBeat) [this.best, this.cutsToBeat] = [node, cuts];
      return;
    }
    if (node && this.isHopeless(node, rest, open)) return;
    const unfinished = this.formation.chains.filter(({ parts }) => parts.some((part) => part.some(open)));
    const underWay = unfinished.find(({ parts }) => !parts[0].every(open));
    for (const { parts, tier, aside } of underWay ? [underWay] : unfinished) {
      if (!underWay && tier > unfinished[0].tier) break;
      for (const unit of parts.find((part) => part.some(open))?.filter(open) ?? []) {
        if (node && (underWay || !aside)) this.tryRail(node, unit, node.rail, cuts);
        for (const rail of this.freshRails(node?.begun ?? 0)) this.tryRail(node, unit, rail, cuts);
      }
    }
  }

  private isHopeless(node: Node, rest: Unit[], open: (unit: Unit) => boolean): boolean {
    const { units } = this.formation;
    // A unit whose neighbour ahead has gone elsewhere begins a cut of its own.
    const heads = rest.filter(
      ({ index }) => index - 1 !== node.unit.index && !(index > 0 && open(units[index - 1])),
    );
    if (node.cutsBefore + (this.countsCuts ? 1 + heads.length : 0) >= this.cutsToBeat) return true;

    const capacities = [...this.capacities];
    let roomLeft = SLACK_M;
    this.lastBerths.forEach((berth, rail) => {
      if (berth === undefined) return;
      if (rail !== node.rail && node.begun & (1 << rail)) capacities[berth] = 0;
      roomLeft += capacities[berth];
    });
    if (sum(rest.map(({ metres, stays }) => (stays ? 0 : metres))) > roomLeft) return true;

    const { placed, begun, unit, rail, route, clashes, gaps, run, onto } = node;
    const cut =
      this.countsCuts && this.problem.yard.cutLimit ? [run[0].index, onto && mayNotBeBumped(onto)] : [];
    const key = [
      placed,
      begun,
      unit.index,
      rail,
      route,
      cut,
      clashes,
      gaps,
      capacities.map(Math.fround),
    ].join();
    if ((this.seen.get(key) ?? Infinity) <= node.cutsBefore) return true;
    this.seen.set(key, node.cutsBefore);
    return false;
  }

  private freshRails(begun: number): number[] {
    const unbegun = this.kinds.map((kind, rail) => (begun & (1 << rail) ? '' : kind));
    return unbegun.flatMap((kind, rail) => (kind !== '' && unbegun.indexOf(kind) === rail ? rail : []));
  }

  private tryRail(node: Node | undefined, unit: Unit, rail: number, cuts: number): void {
    const routes = this.network.routesTo[rail];
    const goesOn = node?.rail === rail;
    // Cars that stay on a rail are the first of it.
    if (!goesOn && routes[0]?.berths.length === 0 && !unit.stays) return;
    const { gaps, clashes } = append(this.problem.bars, node?.gaps ?? noGaps(this.problem.bars), unit.cars);
    if (clashes + (node?.clashes ?? 0) > this.mostClashes) return;
    let tried: number[] | undefined;
    for (
      let route = goesOn ? node.route + Number(unit.index < node.unit.index) : 0;
      route < routes.length;
      route++
    ) {
      const { source, berths } = routes[route];
      if (source !== unit.source || berths === tried) continue;
      tried = berths;
      if (this.network.admits?.(routes[route], unit) === false) continue;
      if (berths.some((berth) => unit.metres > this.capacities[berth] + SLACK_M)) continue;
      if (this.cutsToBeat === 0 || !this.budget.spend(1)) return;
      const joins = goesOn && unit.index === node.unit.index + 1 && !unit.leadsArrival;
      for (const berth of berths) this.capacities[berth] -= unit.metres;
      this.extend({
        unit,
        rail,
        route,
        placed: (node?.placed ?? 0) | (1 << unit.index),
        begun: (node?.begun ?? 0) | (1 << rail),
        gaps,
        clashes: clashes + (node?.clashes ?? 0),
        run: joins ? [...node.run, unit] : [unit],
        onto: joins ? node.onto : goesOn ? node.unit.cars.at(-1) : undefined,
        cutsBefore: joins ? node.cutsBefore : cuts,
        parent: node,
      });
      for (const berth of berths) this.capacities[berth] += unit.metres;
    }
  }
}

/** A routing, with its units in the order of the outbound train. `isComplete` where no other, or no better, exists. */
export function branchAndBound(
  problem: Problem,
  formation: Formation,
  network: Network,
  budget: Budget,
  limits: Limits = {},
): { routing?: Routing & { sequence: Unit[] }; isComplete: boolean } {
  const { units } = formation;
  const { rails, schedule, routesTo } = network;
  if (units.length > MOST_UNITS || rails.length > MOST_RAILS) return { isComplete: false };
  const search = new BranchAndBound(problem, formation, network, budget, limits);
  search.extend();
  const isComplete = !budget.isSpent;
  if (!search.best) return { isComplete };

  const nodes: Node[] = [];
  for (let node: Node | undefined = search.best; node; node = node.parent) nodes.unshift(node);
  const paths = new Array<number[]>(units.length);
  for (const { unit, rail, route } of nodes) paths[unit.index] = routesTo[rail][route].path;
  const coupled = [...new Set(nodes.filter(({ unit }) => !unit.aside).map(({ rail }) => rail))];
  const sequence = nodes.map(({ unit }) => unit);
  return {
    routing: { rails, units, schedule, paths, coupled, clashes: search.best.clashes, sequence },
    isComplete,
  };
}
