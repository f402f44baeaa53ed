/** Tries every outbound train and every route for each of its units. For small trains, this is the proof. */
import type { Budget } from '../effort.ts';
import { SLACK_M, sum } from '../numbers.ts';
import { countCuts } from '../train/cuts.ts';
import { append, type Gaps, noGaps } from '../../rules/separation.ts';
import type { Shape } from '../train/shape.ts';
import type { Unit } from '../train/units.ts';
import type { Rules } from './climb.ts';
import type { Layout } from './layout.ts';
import type { Network } from './network.ts';

/** Sets of units and of tracks are kept as bits. */
export const MOST_UNITS = 20;
export const MOST_TRACKS = 30;

/** The outbound train up to one unit. */
interface Front {
  unit: Unit;
  track: number;
  route: number;
  placed: number;
  begun: number;
  gaps: Gaps;
  clashes: number;
  /** The neighbours that went to this track together with the unit, and the cuts before them. */
  run: Unit[];
  cutsBefore: number;
  before?: Front;
}

export interface Exhaustion {
  layout?: Layout;
  /** The order of its units in the outbound train. */
  sequence?: Unit[];
  /** No other layout, or none with fewer cuts, exists. */
  complete: boolean;
}

class Exhauster {
  best?: Front;
  private readonly shape: Shape;
  private readonly network: Network;
  private readonly rules: Rules;
  private readonly budget: Budget;
  private readonly countsCuts: boolean;
  private cutsToBeat: number;
  private readonly rooms: number[];
  /** For each track, the berth that it is at the end. */
  private readonly lastBerths: (number | undefined)[];
  /** Tracks of one kind can stand in for each other. */
  private readonly kinds: string[];
  private readonly seen = new Map<string, number>();

  constructor(shape: Shape, network: Network, rules: Rules, budget: Budget, cutsToBeat?: number) {
    this.shape = shape;
    this.network = network;
    this.rules = rules;
    this.budget = budget;
    this.countsCuts = cutsToBeat !== undefined;
    this.cutsToBeat = cutsToBeat ?? 1;
    this.rooms = [...network.rooms];
    this.lastBerths = network.routesTo.map((routes) => routes.at(-1)?.berths.at(-1));
    const pulled = new Set(network.schedule.flat());
    this.kinds = network.tracks.map(({ room, standing }, i) =>
      standing > 0 || pulled.has(i) ? `#${i}` : `${room}`,
    );
  }

  /** Tries all that may follow `front`. */
  extend(front?: Front): void {
    const placed = front?.placed ?? 0;
    const open = (unit: Unit): boolean => (placed & (1 << unit.index)) === 0;
    const rest = this.shape.units.filter(open);
    const cuts = front && this.countsCuts ? front.cutsBefore + countCuts(front.run, this.rules.cutLimit) : 0;
    if (rest.length === 0) {
      if (cuts < this.cutsToBeat) [this.best, this.cutsToBeat] = [front, cuts];
      return;
    }
    if (front && this.isHopeless(front, rest, open)) return;
    const unfinished = this.shape.chains.filter(({ parts }) => parts.some((part) => part.some(open)));
    const underWay = unfinished.find(({ parts }) => !parts[0].every(open));
    for (const { parts, tier, aside } of underWay ? [underWay] : unfinished) {
      if (!underWay && tier > unfinished[0].tier) break;
      for (const unit of parts.find((part) => part.some(open))?.filter(open) ?? []) {
        if (front && (underWay || !aside)) this.tryTrack(front, unit, front.track, cuts);
        for (const track of this.freshTracks(front?.begun ?? 0)) this.tryTrack(front, unit, track, cuts);
      }
    }
  }

  private isHopeless(front: Front, rest: Unit[], open: (unit: Unit) => boolean): boolean {
    const { units } = this.shape;
    // A unit whose neighbour ahead has gone elsewhere begins a cut of its own.
    const heads = rest.filter(
      ({ index }) => index - 1 !== front.unit.index && !(index > 0 && open(units[index - 1])),
    );
    if (front.cutsBefore + (this.countsCuts ? 1 + heads.length : 0) >= this.cutsToBeat) return true;

    const rooms = [...this.rooms];
    let roomLeft = SLACK_M;
    this.lastBerths.forEach((berth, track) => {
      if (berth === undefined) return;
      if (track !== front.track && front.begun & (1 << track)) rooms[berth] = 0;
      roomLeft += rooms[berth];
    });
    if (sum(rest.map(({ metres, stays }) => (stays ? 0 : metres))) > roomLeft) return true;

    const runStart = this.countsCuts && this.rules.cutLimit ? front.run[0].index : 0;
    const { placed, begun, unit, track, route, clashes, gaps } = front;
    const key = [
      placed,
      begun,
      unit.index,
      track,
      route,
      runStart,
      clashes,
      gaps,
      rooms.map(Math.fround),
    ].join();
    if ((this.seen.get(key) ?? Infinity) <= front.cutsBefore) return true;
    this.seen.set(key, front.cutsBefore);
    return false;
  }

  private freshTracks(begun: number): number[] {
    const unbegun = this.kinds.map((kind, track) => (begun & (1 << track) ? '' : kind));
    return unbegun.flatMap((kind, track) => (kind !== '' && unbegun.indexOf(kind) === track ? track : []));
  }

  private tryTrack(front: Front | undefined, unit: Unit, track: number, cuts: number): void {
    const routes = this.network.routesTo[track];
    const goesOn = front?.track === track;
    // Cars that stay on a track are the first of it.
    if (!goesOn && routes[0]?.berths.length === 0 && !unit.stays) return;
    const { gaps, clashes } = append(this.rules.bars, front?.gaps ?? noGaps(this.rules.bars), unit.cars);
    if (clashes + (front?.clashes ?? 0) > this.rules.clashes) return;
    let tried: number[] | undefined;
    for (
      let route = goesOn ? front.route + Number(unit.index < front.unit.index) : 0;
      route < routes.length;
      route++
    ) {
      const { source, berths } = routes[route];
      if (source !== unit.source || berths === tried) continue;
      tried = berths;
      if (berths.some((berth) => unit.metres > this.rooms[berth] + SLACK_M)) continue;
      if (this.cutsToBeat === 0 || !this.budget.spend(1)) return;
      const joins = goesOn && unit.index === front.unit.index + 1 && !unit.leadsArrival;
      for (const berth of berths) this.rooms[berth] -= unit.metres;
      this.extend({
        unit,
        track,
        route,
        placed: (front?.placed ?? 0) | (1 << unit.index),
        begun: (front?.begun ?? 0) | (1 << track),
        gaps,
        clashes: clashes + (front?.clashes ?? 0),
        run: joins ? [...front.run, unit] : [unit],
        cutsBefore: joins ? front.cutsBefore : cuts,
        before: front,
      });
      for (const berth of berths) this.rooms[berth] += unit.metres;
    }
  }
}

/** Any layout; or with `cutsToBeat`, for one pass from the hump, the one with the fewest cuts below that. */
export function exhaust(
  shape: Shape,
  network: Network,
  rules: Rules,
  budget: Budget,
  cutsToBeat?: number,
): Exhaustion {
  const { units } = shape;
  const { tracks, schedule, routesTo } = network;
  if (units.length > MOST_UNITS || tracks.length > MOST_TRACKS) return { complete: false };
  const exhauster = new Exhauster(shape, network, rules, budget, cutsToBeat);
  exhauster.extend();
  const complete = !budget.spent;
  if (!exhauster.best) return { complete };

  const fronts: Front[] = [];
  for (let front: Front | undefined = exhauster.best; front; front = front.before) fronts.unshift(front);
  const paths = new Array<number[]>(units.length);
  for (const { unit, track, route } of fronts) paths[unit.index] = routesTo[track][route].tracks;
  const coupled = [
    ...new Set(fronts.filter(({ unit }) => !unit.cars[0].defective).map(({ track }) => track)),
  ];
  const layout = { tracks, units, schedule, paths, coupled, clashes: exhauster.best.clashes };
  return { layout, sequence: fronts.map(({ unit }) => unit), complete };
}
