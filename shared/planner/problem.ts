import type { Yard } from '../model/yard.ts';
import type { Effort } from './effort.ts';
import { Endless, type Recipe } from './endless/endless.ts';
import { ease, type Rules, trialOf } from './fit/climb.ts';
import { exhaust } from './fit/exhaust.ts';
import { anyOrderNetwork, mostRoutes, type Network, type Schedule, type Track } from './fit/network.ts';
import type { Intake } from './intake.ts';
import { largest, range, SLACK_M, sum } from './numbers.ts';
import { barsFor } from '../rules/separation.ts';
import { chainsAlong, type Shape, Shapes } from './train/shape.ts';
import { HUMP } from './train/units.ts';

const SEPARATION_WORK = { climb: 4e6, exhaust: 1e5 };

/** No plan has fewer pulls, and none with so many has fewer rails. Both are `Infinity` where none exists. */
export interface Bound {
  pulls: number;
  rails: number;
}

/** One job, and what holds for it on any rails. `rooms` are the lengths of empty rails, longest first. */
export class Problem {
  readonly job: Intake;
  readonly shapes: Shapes;
  /** The tracks on which its cars stand at the start. */
  readonly starts: Track[];
  /** Only where all cars are at the hump. */
  readonly endless?: Endless;
  readonly rules: Rules;
  readonly metres: number;
  readonly longestUnit: number;
  /** The least sets of starting tracks found whose pulling leaves the others fit to be coupled. */
  readonly musts: number[][];
  /** Proven: no order of the train has fewer clashes than the rules allow. */
  clashesProven = false;
  private readonly surePulls: number;
  private separating?: Recipe;

  constructor(job: Intake, yard: Yard, starts: Track[]) {
    this.job = job;
    this.starts = starts;
    this.shapes = new Shapes(job);
    const { units } = this.shapes.loose;
    if (starts.length === 0) this.endless = new Endless(this.shapes.loose);
    const bars = barsFor(job.cars, yard.separations);
    this.rules = { bars, clashes: 0, cutLimit: yard.cutLimit, rails: job.wantedRails };
    this.metres = sum(units.map(({ metres }) => metres));
    this.longestUnit = largest(units.map(({ metres, source }) => (source === HUMP ? metres : 0)));

    const byLoad = range(starts.length).sort((a, b) => starts[b].standing - starts[a].standing);
    const sound = byLoad.filter((track) => this.shapes.keeping([track]));
    const must = this.pulledIfKeeping(sound);
    const others = must.filter((track) => sound.includes(track));
    this.musts = [must, ...others.map((track) => this.pulledIfKeeping([...new Set([track, ...sound])]))];
    this.surePulls = starts.length - sound.length + Math.min(1, others.length);
  }

  /** Does the work that is the same for all rails. */
  prepare(effort: Effort): void {
    this.endless?.settle(effort);
    // Safety gets its full work, however many jobs there are.
    if (this.rules.bars.length > 0) this.separate(effort.scaled(1 / effort.share));
  }

  tracksOn(rooms: number[]): Track[] {
    return [...this.starts, ...rooms.map((room) => ({ room, standing: 0 }))];
  }

  shapeFor(schedule: Schedule): Shape | undefined {
    const pulled = new Set(schedule.flat());
    return this.shapes.keeping(range(this.starts.length).filter((track) => !pulled.has(track)));
  }

  anyOrder(tracks: Track[]): Network {
    const { units, chains } = this.shapes.loose;
    return anyOrderNetwork(
      tracks,
      Math.min(units.length, 2 * chains.flatMap(({ parts }) => parts).length + 20),
    );
  }

  /** Where a search may begin. */
  recipes(shape: Shape): Recipe[] {
    const usual = this.endless?.plain() ?? {
      order: chainsAlong(shape, this.job.resume?.intended ?? []),
      waits: shape.units.map(() => 0),
    };
    return this.separating && shape === this.shapes.loose ? [usual, this.separating] : [usual];
  }

  /** Fewer of these empty rails cannot do with so many pulls; `Infinity` if not even all can. */
  fewestRooms(rooms: number[], pulls: number): number {
    const { starts } = this;
    const longest = largest([rooms[0] ?? 0, ...starts.map(({ room }) => room)]);
    if (pulls < this.surePulls || this.longestUnit > longest + SLACK_M) return Infinity;
    let metres = sum(starts.map(({ room, standing }) => Math.max(room, standing)));
    for (let count = 0; count <= rooms.length; metres += rooms[count++]) {
      const routes = this.endless?.lowerBound ?? Math.min(2, this.surePulls + 1);
      if (metres + SLACK_M >= this.metres && mostRoutes(starts.length + count, pulls) >= routes) return count;
    }
    return Infinity;
  }

  /** As `fewestRooms`, but a job that asks for a number of rails takes just so many. */
  roomsNeeded(rooms: number[], pulls: number): number {
    const fewest = this.fewestRooms(rooms, pulls);
    const wanted = (this.job.wantedRails ?? NaN) - this.starts.length;
    if (Number.isNaN(wanted)) return fewest;
    return fewest <= wanted && wanted <= rooms.length ? wanted : Infinity;
  }

  /** So many pulls sort the train on two rails, where lengths do not bind. */
  get amplePulls(): number {
    return this.starts.length + 2 * Math.ceil(Math.log2(this.job.cars.length + 1));
  }

  /** What counting alone proves. */
  bound(rooms: number[]): Bound {
    for (let pulls = this.surePulls; pulls <= this.amplePulls; pulls++) {
      const rails = this.starts.length + this.fewestRooms(rooms, pulls);
      if (rails < Infinity) return { pulls, rails };
    }
    return { pulls: Infinity, rails: Infinity };
  }

  private pulledIfKeeping(candidates: number[]): number[] {
    const kept: number[] = [];
    for (const track of candidates) {
      if (this.shapes.keeping([...kept, track].sort((a, b) => a - b))) kept.push(track);
    }
    return range(this.starts.length).filter((track) => !kept.includes(track));
  }

  /** Finds how well dangerous goods can be kept apart when rails and pulls do not count. */
  private separate(effort: Effort): void {
    const shape = this.shapes.loose;
    const endless = [...this.starts, { standing: 0 }, { standing: 0 }].map((track) => ({
      ...track,
      room: Infinity,
    }));
    const network = this.anyOrder(endless);
    const rules = { ...this.rules, clashes: 0 };
    const start = trialOf(
      shape,
      network,
      { ...this.recipes(shape)[0], tracks: range(endless.length) },
      rules,
    );
    const best = ease(start, rules, effort.budget(SEPARATION_WORK.climb));
    this.separating = best.choices;
    this.rules.clashes = best.filling.clashes;
    while (this.rules.clashes > 0) {
      const fewer = { ...rules, clashes: this.rules.clashes - 1 };
      const { layout, complete } = exhaust(shape, network, fewer, effort.budget(SEPARATION_WORK.exhaust));
      this.clashesProven = complete;
      if (!layout) return;
      this.rules.clashes = layout.clashes;
    }
  }
}
