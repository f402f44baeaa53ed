import { SLACK_M } from '../../../rules/rails.ts';
import { append, type Gaps, noGaps } from '../../../rules/separation.ts';
import { range } from '../../numbers.ts';
import type { Encoding } from '../1-problem/problem.ts';
import type { Unit } from '../1-problem/units.ts';
import type { Network, Route } from './network.ts';
import type { Routing } from './solution.ts';

/** A clash that could be avoided weighs as much as so many metres that find no room. */
const CLASH_M = 30;
const NO_ROUTES: Route[] = [];

/** Greedy decoding: builds the outbound train from the front, giving each unit the first route that it can take. */
export class Decoding implements Routing {
  readonly network: Network;
  readonly encoding: Required<Encoding>;

  readonly rails: Routing['rails'];
  readonly schedule: Routing['schedule'];
  readonly units: Unit[];
  readonly paths: number[][];
  readonly coupled: number[] = [];
  clashes = 0;
  readonly sequence: Unit[] = [];
  /** The places in `sequence` of the units that clash. */
  readonly clashing: number[] = [];
  /** The metres that found no room. Unless this is 0, it is no plan. */
  excess = 0;
  /** The excess and the avoidable clashes, in metres; 0 if it fits. */
  readonly penalty: number;
  work: number;

  private readonly capacities: number[];
  private readonly waits: number[];
  private readonly unbegun: number[];
  private gaps: Gaps;
  private rail = -1;
  private routes = NO_ROUTES;
  private route = 0;
  /** The last unit taken on this route. Those before it have passed. */
  private last = -1;

  constructor(network: Network, encoding: Encoding) {
    const { formation, problem } = network;
    const { order, waits, rails = range(network.rails.length) } = encoding;
    this.network = network;
    this.encoding = { order, waits, rails };
    this.rails = network.rails;
    this.schedule = network.schedule;
    this.units = formation.units;
    this.paths = new Array<number[]>(formation.units.length);
    this.work = formation.units.length + network.capacities.length;
    this.gaps = noGaps(problem.bars);
    this.capacities = network.capacities.slice();
    this.waits = waits.slice();
    // A rail whose own cars stay is begun when their turn comes.
    this.unbegun = rails.filter((rail) => network.routesTo[rail][0]?.path.length > 0);
    for (const chain of order) {
      const { parts, aside } = formation.chains[chain];
      if (aside) this.routes = NO_ROUTES;
      for (const part of parts) this.collect(part);
    }
    this.penalty = this.excess + CLASH_M * Math.max(0, this.clashes - problem.separation.clashes);
  }

  private collect(part: Unit[]): void {
    for (let rest = part; ; this.route++, this.last = -1) {
      if (this.route >= this.routes.length && !this.beginRail(rest)) {
        for (const { metres } of rest) this.excess += metres;
        return;
      }
      this.work += rest.length;
      rest = this.take(rest, this.routes[this.route]);
      if (rest.length === 0) return;
    }
  }

  private beginRail(rest: Unit[]): boolean {
    const rail = rest.find(({ stays }) => stays)?.source ?? this.nextRailFor(rest);
    if (rail === undefined) return false;
    [this.rail, this.routes, this.route, this.last] = [rail, this.network.routesTo[rail], 0, -1];
    return true;
  }

  private nextRailFor(rest: Unit[]): number | undefined {
    const { admits, routesTo } = this.network;
    if (!admits) return this.unbegun.shift();
    const next = this.unbegun.findIndex((rail) =>
      routesTo[rail].some((route) => rest.some((unit) => admits(route, unit))),
    );
    return next < 0 ? undefined : this.unbegun.splice(next, 1)[0];
  }

  /** Returns the units that are left. Where not all fit, the last go first, so the others end early. */
  private take(rest: Unit[], route: Route): Unit[] {
    let room = Infinity;
    for (const berth of route.berths) room = Math.min(room, this.capacities[berth] + SLACK_M);
    const chosen: Unit[] = [];
    const { admits } = this.network;
    for (let i = rest.length - 1; i >= 0 && rest[i].index > this.last; i--) {
      const unit = rest[i];
      if (unit.source !== route.source || (!unit.stays && this.waits[unit.index]-- > 0)) continue;
      if (unit.metres > room || (admits && !admits(route, unit))) continue;
      room -= unit.metres;
      chosen.push(unit);
    }
    if (chosen.length === 0) return rest;
    for (let i = chosen.length - 1; i >= 0; i--) this.add(chosen[i], route);
    return chosen.length === rest.length ? [] : rest.filter(({ index }) => this.paths[index] === undefined);
  }

  private add(unit: Unit, route: Route): void {
    for (const berth of route.berths) this.capacities[berth] -= unit.metres;
    this.paths[unit.index] = route.path;
    this.sequence.push(unit);
    this.last = unit.index;
    if (!unit.aside && this.coupled.at(-1) !== this.rail) this.coupled.push(this.rail);
    const { bars } = this.network.problem;
    if (bars.length === 0) return;
    const { gaps, clashes } = append(bars, this.gaps, unit.cars);
    this.gaps = gaps;
    this.clashes += clashes;
    this.work += bars.length;
    if (clashes > 0) this.clashing.push(this.sequence.length - 1);
  }
}

/** Negative if `a` is nearer to a plan. One that only clashes is a plan already, if a poor one. */
export const byPenalty = (a: Decoding, b: Decoding): number =>
  Math.sign(a.excess) - Math.sign(b.excess) || a.penalty - b.penalty;

/** Each encoding with the rails begun from the longest and from the shortest, the most promising first. */
export function firstDecodings(network: Network, encodings: Encoding[]): Decoding[] {
  const orders = [range(network.rails.length), range(network.rails.length).reverse()];
  return encodings
    .flatMap((one) => orders.map((rails) => new Decoding(network, { ...one, rails })))
    .sort(byPenalty);
}
