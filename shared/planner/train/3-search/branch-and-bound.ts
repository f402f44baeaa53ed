/** Tries every outbound train and every route for each of its units. For small trains, this is the proof. */
import type { Car } from '../../../model/car.ts';
import { mayNotBeBumped } from '../../../rules/cuts.ts';
import { SLACK_M } from '../../../rules/rails.ts';
import { append, type Gaps, noGaps } from '../../../rules/separation.ts';
import type { Budget } from '../../../search/budget.ts';
import { sum } from '../../numbers.ts';
import type { Unit } from '../1-problem/units.ts';
import type { Network } from './network.ts';
import { countCuts, type Routing } from './solution.ts';

/** Sets of units and of rails are kept as bits. */
export const MOST_UNITS = 20;
const MOST_RAILS = 30;

/** Up to ten units, the proof is worth waiting for. */
export const workToProve = (units: Unit[]): number => (units.length <= 10 ? 6e5 : 3e4);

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

function routingOf({ rails, schedule, routesTo, formation: { units } }: Network, last: Node): Routing {
  const nodes: Node[] = [];
  for (let node: Node | undefined = last; node; node = node.parent) nodes.unshift(node);
  const paths = new Array<number[]>(units.length);
  for (const { unit, rail, route } of nodes) paths[unit.index] = routesTo[rail][route].path;
  const coupled = [...new Set(nodes.filter(({ unit }) => !unit.aside).map(({ rail }) => rail))];
  const sequence = nodes.map(({ unit }) => unit);
  return { rails, units, schedule, paths, coupled, sequence, clashes: last.clashes };
}

/** `isComplete` where no routing, or no better one, exists. */
export function branchAndBound(
  network: Network,
  budget: Budget,
  limits: Limits = {},
): { routing?: Routing; isComplete: boolean } {
  const { problem, formation, rails, schedule, routesTo, admits } = network;
  const { units, chains } = formation;
  const { bars, yard, separation } = problem;
  if (units.length > MOST_UNITS || rails.length > MOST_RAILS) return { isComplete: false };

  const countsCuts = limits.cuts !== undefined;
  const capacities = [...network.capacities];
  const lastBerths = routesTo.map((routes) => routes.at(-1)?.berths.at(-1));
  // Empty rails of one kind and length can stand in for each other, unless they are pulled.
  const kinds = rails.map(({ capacity, metres, kind }, rail) =>
    metres > 0 || schedule.flat().includes(rail) ? `#${rail}` : `${capacity}${kind}`,
  );
  const seen = new Map<string, number>();
  let best: Node | undefined;
  let cutsToBeat = (limits.cuts ?? 0) + 1;

  /** Tries all that may follow `node`. */
  function branch(node?: Node): void {
    const open = (unit: Unit): boolean => ((node?.placed ?? 0) & (1 << unit.index)) === 0;
    const rest = units.filter(open);
    const cuts = node && countsCuts ? node.cutsBefore + countCuts(node.run, yard, node.onto) : 0;
    if (rest.length === 0 && cuts < cutsToBeat) [best, cutsToBeat] = [node, cuts];
    if (rest.length === 0 || (node && isHopeless(node, rest, open))) return;
    const unbegun = kinds.map((kind, rail) => ((node?.begun ?? 0) & (1 << rail) ? '' : kind));
    const freshRails = [...rails.keys()].filter((rail) => unbegun.indexOf(kinds[rail]) === rail);
    const unfinished = chains.filter(({ parts }) => parts.some((part) => part.some(open)));
    const underWay = unfinished.find(({ parts }) => !parts[0].every(open));
    for (const { parts, tier, aside } of underWay ? [underWay] : unfinished) {
      if (!underWay && tier > unfinished[0].tier) break;
      for (const unit of parts.find((part) => part.some(open))?.filter(open) ?? []) {
        if (node && (underWay || !aside)) tryRail(node, unit, node.rail, cuts);
        for (const rail of freshRails) tryRail(node, unit, rail, cuts);
      }
    }
  }

  /** By its cuts, by the room that is left, or because an equal node was as cheap. */
  function isHopeless(node: Node, rest: Unit[], open: (unit: Unit) => boolean): boolean {
    const { placed, begun, unit, rail, route, clashes, gaps, run, onto, cutsBefore } = node;
    // A unit whose neighbour ahead has gone elsewhere begins a cut of its own.
    const heads = rest.filter(
      ({ index }) => index - 1 !== unit.index && !(index > 0 && open(units[index - 1])),
    );
    if (cutsBefore + (countsCuts ? 1 + heads.length : 0) >= cutsToBeat) return true;

    const left = [...capacities];
    let room = SLACK_M;
    lastBerths.forEach((berth, other) => {
      if (berth === undefined) return;
      if (other !== rail && begun & (1 << other)) left[berth] = 0;
      room += left[berth];
    });
    if (sum(rest.map(({ metres, stays }) => (stays ? 0 : metres))) > room) return true;

    const cut = countsCuts && yard.cutLimit ? [run[0].index, onto && mayNotBeBumped(onto)] : [];
    const key = [placed, begun, unit.index, rail, route, cut, clashes, gaps, left.map(Math.fround)].join();
    if ((seen.get(key) ?? Infinity) <= cutsBefore) return true;
    seen.set(key, cutsBefore);
    return false;
  }

  function tryRail(parent: Node | undefined, unit: Unit, rail: number, cuts: number): void {
    const routes = routesTo[rail];
    const goesOn = parent?.rail === rail;
    // Cars that stay on a rail are the first of it.
    if (!goesOn && routes[0]?.path.length === 0 && !unit.stays) return;
    const { gaps, clashes: added } = append(bars, parent?.gaps ?? noGaps(bars), unit.cars);
    const clashes = added + (parent?.clashes ?? 0);
    if (clashes > (limits.clashes ?? separation.clashes)) return;
    const placed = (parent?.placed ?? 0) | (1 << unit.index);
    const begun = (parent?.begun ?? 0) | (1 << rail);
    const joins = goesOn && unit.index === parent.unit.index + 1 && !unit.leadsArrival;
    const { run, onto, cutsBefore } = joins
      ? { ...parent, run: [...parent.run, unit] }
      : { run: [unit], onto: goesOn ? parent.unit.cars.at(-1) : undefined, cutsBefore: cuts };

    const first = goesOn ? parent.route + Number(unit.index < parent.unit.index) : 0;
    for (let route = first, tried; route < routes.length; route++) {
      const { source, berths } = routes[route];
      if (source !== unit.source || berths === tried || admits?.(routes[route], unit) === false) continue;
      tried = berths;
      if (berths.some((berth) => unit.metres > capacities[berth] + SLACK_M)) continue;
      if (cutsToBeat === 0 || !budget.spend(1)) return;
      for (const berth of berths) capacities[berth] -= unit.metres;
      branch({ unit, rail, route, placed, begun, gaps, clashes, run, onto, cutsBefore, parent });
      for (const berth of berths) capacities[berth] += unit.metres;
    }
  }

  branch();
  return { routing: best && routingOf(network, best), isComplete: !budget.isSpent };
}
