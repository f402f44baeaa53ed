import type { Recipe } from '../endless/endless.ts';
import { SLACK_M } from '../numbers.ts';
import { append, type Bar, type Gaps, noGaps } from '../../rules/separation.ts';
import type { Shape } from '../train/shape.ts';
import type { Unit } from '../train/units.ts';
import type { Layout } from './layout.ts';
import type { Network, Route } from './network.ts';

/** All that a search varies. */
export interface Choices extends Recipe {
  /** The order in which empty tracks are begun. */
  tracks: number[];
}

const NO_ROUTES: Route[] = [];

/** Builds the outbound train from the front, giving each unit the first route that it can take. */
export class Filling implements Layout {
  readonly tracks: Layout['tracks'];
  readonly schedule: Layout['schedule'];
  readonly units: Unit[];
  readonly paths: number[][];
  readonly coupled: number[] = [];
  /** The units in the order of the outbound train, and then those set aside. */
  readonly sequence: Unit[] = [];
  clashes = 0;
  /** The places in `sequence` of the units that clash. */
  readonly clashing: number[] = [];
  /** The metres that found no room. Unless this is 0, the layout is of no use. */
  leftOver = 0;
  work: number;

  private readonly network: Network;
  private readonly bars: Bar[];
  private readonly rooms: number[];
  private readonly waits: number[];
  private readonly unbegun: number[];
  private gaps: Gaps;
  private aside = false;
  private track = -1;
  private routes = NO_ROUTES;
  private route = 0;
  /** The last unit taken on this route. Those before it have passed. */
  private last = -1;

  constructor(shape: Shape, network: Network, bars: Bar[], choices: Choices) {
    this.tracks = network.tracks;
    this.schedule = network.schedule;
    this.units = shape.units;
    this.paths = new Array<number[]>(shape.units.length);
    this.work = shape.units.length + network.rooms.length;
    this.network = network;
    this.bars = bars;
    this.gaps = noGaps(bars);
    this.rooms = network.rooms.slice();
    this.waits = choices.waits.slice();
    // A track whose own cars stay is begun when their turn comes.
    this.unbegun = choices.tracks.filter((track) => network.routesTo[track][0]?.berths.length > 0).reverse();
    for (const chain of choices.order) {
      const { parts, aside } = shape.chains[chain];
      if (aside) [this.aside, this.routes] = [true, NO_ROUTES];
      for (const part of parts) this.collect(part);
    }
  }

  private collect(part: Unit[]): void {
    for (let rest = part; ; this.route++, this.last = -1) {
      if (this.route >= this.routes.length && !this.beginTrack(rest)) {
        for (const { metres } of rest) this.leftOver += metres;
        return;
      }
      this.work += rest.length;
      rest = this.take(rest, this.routes[this.route]);
      if (rest.length === 0) return;
    }
  }

  private beginTrack(rest: Unit[]): boolean {
    const track = rest.find(({ stays }) => stays)?.source ?? this.unbegun.pop();
    if (track === undefined) return false;
    [this.track, this.routes, this.route, this.last] = [track, this.network.routesTo[track], 0, -1];
    return true;
  }

  /** Returns the units that are left. Where not all fit, the last go first, so the others end early. */
  private take(rest: Unit[], route: Route): Unit[] {
    let room = Infinity;
    for (const berth of route.berths) room = Math.min(room, this.rooms[berth] + SLACK_M);
    const chosen: Unit[] = [];
    for (let i = rest.length - 1; i >= 0 && rest[i].index > this.last; i--) {
      const unit = rest[i];
      if (unit.source !== route.source || (!unit.stays && this.waits[unit.index]-- > 0)) continue;
      if (unit.metres > room) continue;
      room -= unit.metres;
      chosen.push(unit);
    }
    if (chosen.length === 0) return rest;
    for (let i = chosen.length - 1; i >= 0; i--) this.add(chosen[i], route);
    return chosen.length === rest.length ? [] : rest.filter(({ index }) => this.paths[index] === undefined);
  }

  private add(unit: Unit, route: Route): void {
    for (const berth of route.berths) this.rooms[berth] -= unit.metres;
    this.paths[unit.index] = route.tracks;
    this.sequence.push(unit);
    this.last = unit.index;
    if (!this.aside && this.coupled.at(-1) !== this.track) this.coupled.push(this.track);
    if (this.bars.length === 0) return;
    const { gaps, clashes } = append(this.bars, this.gaps, unit.cars);
    this.gaps = gaps;
    this.clashes += clashes;
    this.work += this.bars.length;
    if (clashes > 0) this.clashing.push(this.sequence.length - 1);
  }
}
