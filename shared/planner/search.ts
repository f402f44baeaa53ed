/** The search for one job on given rails: fewest pulls, then fewest rails, then least re-humping and fewest cuts. */
import type { Effort } from './effort.ts';
import type { Thrifty } from './endless/endless.ts';
import { byStrain, ease, polish, type Trial } from './fit/climb.ts';
import { exhaust, MOST_UNITS } from './fit/exhaust.ts';
import { type Layout, type Sorting, sortingOf } from './fit/layout.ts';
import { mostRoutes, networkOf, type Schedule, type Track } from './fit/network.ts';
import { rewind } from './fit/rewind.ts';
import { everySchedule, likelySchedules } from './fit/schedules.ts';
import { seedsOf } from './fit/seeds.ts';
import { spread } from './fit/spread.ts';
import { byFigures } from './numbers.ts';
import type { Bound, Problem } from './problem.ts';

const WORK = {
  screen: 3e5,
  glance: 4e5,
  ease: 4e6,
  polish: 1.5e6,
  rewind: 3e6,
  exhaust: 3e4,
  exhaustSmall: 6e5,
};
const SMALL_TRAIN = 10;
const CLIMBS = 3;
/** Where lengths bind: how many pulls more than counting demands are tried by routes, and on how many more rails. */
const MORE = { pulls: 6, rails: 8 };
const MOST_ROUTES = 3000;

export interface Found {
  sorting?: Sorting;
  bound: Bound;
  /** Proven: no plan with the pulls and rails of `sorting` has fewer cuts. */
  fewestCuts: boolean;
}

/** In the order of a dispatcher's wishes; the lower, the better. */
export const wishFigures = (
  { job }: Problem,
  { clashes, pulls, rails, rehumped, cuts }: Sorting,
): number[] => [clashes, pulls, Math.abs(rails - (job.wantedRails ?? 0)), rehumped, cuts];

export const byWishes = (problem: Problem, a: Sorting, b: Sorting): number =>
  byFigures(wishFigures(problem, a), wishFigures(problem, b));

export class Search {
  private readonly problem: Problem;
  private readonly rooms: number[];
  private readonly effort: Effort;
  private best?: Sorting;
  /** The latest trial that fits, for `polish` to go on from. */
  private trial?: Trial;
  private nearMiss?: Schedule;
  private fewestPulls: number;
  /** For a number of pulls, the most rooms that are proven too few. */
  private readonly tooFew = new Map<number, number>();
  private fewestCuts = false;

  constructor(problem: Problem, rooms: number[], effort: Effort) {
    const { wantedRails = Infinity } = problem.job;
    this.problem = problem;
    this.rooms = rooms.slice(0, wantedRails - problem.starts.length);
    this.effort = effort;
    const possible = problem.roomsNeeded(rooms, problem.amplePulls) < Infinity;
    this.fewestPulls = possible ? problem.bound(this.rooms).pulls : Infinity;
  }

  get found(): Found {
    const { problem, best, fewestCuts } = this;
    // What exhaustion has ruled out says nothing of plans that keep dangerous goods apart less well.
    if (best && best.clashes > problem.rules.clashes) {
      return { sorting: best, bound: problem.bound(this.rooms), fewestCuts: false };
    }
    const pulls = this.fewestPulls;
    const rooms = pulls < Infinity ? this.leastRooms(pulls) : Infinity;
    return { sorting: best, bound: { pulls, rails: problem.starts.length + rooms }, fewestCuts };
  }

  /** Looks for the fewest pulls, up to `mostPulls`, and for the fewest rails with them. */
  run(mostPulls = Infinity): this {
    const first = this.fewestPulls;
    const tracks = this.problem.starts.length + this.rooms.length;
    const last = Math.min(mostPulls, tracks < 2 ? 0 : first + MORE.pulls + this.problem.starts.length);
    for (let pulls = first; pulls <= last && pulls < Infinity && !this.has(pulls - 1, Infinity); pulls++) {
      this.narrow(pulls);
      if (this.has(pulls, Infinity)) break;
      if (pulls === this.fewestPulls && this.tooFew.get(pulls) === this.rooms.length) {
        this.fewestPulls = tracks < 2 && !this.best ? Infinity : pulls + 1;
      }
      if (pulls === first && pulls < last && !this.packAndRewind()) break;
      if (pulls > first + 1 && mostRoutes(Math.min(tracks, MORE.rails), pulls - first) > MOST_ROUTES) break;
    }
    return this;
  }

  /** Saves re-humping and cuts on the pulls and rails found. */
  polish(): this {
    const { problem, best, trial } = this;
    const endless = best?.pulls === 0 ? problem.endless : undefined;
    if (best && endless) this.saveCuts(best, endless.recipe(best.rails, this.effort));
    else if (trial) this.offer(polish(trial, problem.rules, this.effort.budget(WORK.polish)).filling);
    this.fewestCuts ||= this.best?.cuts === 0;
    return this;
  }

  private has(pulls: number, rooms: number): boolean {
    const { best } = this;
    return (
      !!best && best.clashes <= this.problem.rules.clashes && best.pulls <= pulls && best.loads.size <= rooms
    );
  }

  private leastRooms(pulls: number): number {
    return Math.max(this.problem.roomsNeeded(this.rooms, pulls), (this.tooFew.get(pulls) ?? -1) + 1);
  }

  private offer(layout: Layout): void {
    const { endless, rules } = this.problem;
    const toFill = rules.rails !== undefined && endless && layout.schedule.length === 0;
    const sorting = sortingOf(toFill ? spread(layout) : layout, rules.cutLimit);
    if (!this.best || byWishes(this.problem, sorting, this.best) < 0) this.best = sorting;
  }

  /** Tries the fewest rails that might do, then many, then one fewer at a time. */
  private narrow(pulls: number): void {
    const { rooms, problem } = this;
    const least = this.leastRooms(pulls);
    const most = Math.min(rooms.length, pulls === 0 ? problem.shapes.loose.units.length : least + MORE.rails);
    if (this.attempt(pulls, least, least < most ? WORK.glance : WORK.ease)) return;
    for (let count = most; least < most && count >= this.leastRooms(pulls);) {
      if (!this.attempt(pulls, count, WORK.ease)) break;
      count = Math.min(count, this.best?.loads.size ?? 0) - 1;
    }
    // One pass has no use for more rails than units.
    if (pulls === 0 && (this.tooFew.get(0) ?? -1) >= most) this.tooFew.set(0, rooms.length);
  }

  /** Looks for a plan with so many pulls on the longest `count` rooms. */
  private attempt(pulls: number, count: number, work: number): boolean {
    const { problem, effort } = this;
    const tracks = problem.tracksOn(this.rooms.slice(0, count));
    const trials = this.screen(tracks, likelySchedules(tracks, pulls, problem.musts, this.nearMiss));
    const misses: Trial[] = [];
    for (const start of trials.slice(0, CLIMBS)) {
      const trial = this.fit(start, work / Math.min(CLIMBS, trials.length), misses.length + 1);
      if (trial.strain === 0) return true;
      misses.push(trial);
    }
    this.nearMiss = misses.sort(byStrain)[0]?.network.schedule;
    if (effort.share > 0 && problem.shapes.loose.units.length <= MOST_UNITS)
      this.exhaustAll(tracks, pulls, count);
    return this.has(pulls, count);
  }

  /** A first trial for each schedule and recipe, the most promising first. */
  private screen(tracks: Track[], schedules: Schedule[]): Trial[] {
    const budget = this.effort.budget(WORK.screen);
    const trials: Trial[] = [];
    for (const schedule of schedules) {
      const shape = this.problem.shapeFor(schedule);
      if (!shape) continue;
      const network = networkOf(tracks, schedule);
      const recipes = this.problem.recipes(shape);
      if (this.trial?.shape === shape) recipes.unshift(this.trial.choices);
      const seeds = seedsOf(shape, network, recipes, this.problem.rules);
      trials.push(...seeds);
      if (!budget.spend(seeds[0].filling.work * seeds.length + 20 * network.routesTo.flat().length)) break;
    }
    return trials.sort(byStrain);
  }

  /** A trial that only has too many clashes is still better than no plan. */
  private fit(start: Trial, work: number, seed?: number): Trial {
    const trial = ease(start, this.problem.rules, this.effort.budget(work), seed);
    if (trial.filling.leftOver === 0) this.offer(trial.filling);
    if (trial.strain === 0) this.trial = trial;
    return trial;
  }

  private get exhaustWork(): number {
    const small = this.problem.shapes.loose.units.length <= SMALL_TRAIN;
    return small ? WORK.exhaustSmall : WORK.exhaust;
  }

  private exhaustAll(tracks: Track[], pulls: number, count: number): void {
    const schedules = everySchedule(tracks, pulls);
    if (!schedules) return;
    const budget = this.effort.budget(pulls === 0 ? this.exhaustWork : this.exhaustWork / 4);
    for (const schedule of schedules) {
      const shape = this.problem.shapeFor(schedule);
      if (!shape) continue;
      const { layout, complete } = exhaust(shape, networkOf(tracks, schedule), this.problem.rules, budget);
      if (layout) return this.offer(layout);
      if (!complete) return;
    }
    this.tooFew.set(pulls, Math.max(count, this.tooFew.get(pulls) ?? 0));
  }

  /** False if the finished train cannot be laid on the rails, so that no number of pulls will help. */
  private packAndRewind(): boolean {
    const { problem, effort } = this;
    // Cars may stay on a track that has no room for them, which packing does not know.
    const decisive = problem.starts.every(({ room, standing }) => standing <= room);
    const shape = problem.shapes.loose;
    const network = problem.anyOrder(problem.tracksOn(this.rooms.slice(0, shape.units.length + 1)));
    const [start] = seedsOf(shape, network, problem.recipes(shape), problem.rules);
    const { filling } = ease(start, problem.rules, effort.budget(WORK.ease));
    const anyClashes = { ...problem.rules, clashes: Infinity };
    const { layout, sequence, complete } =
      filling.leftOver === 0
        ? { layout: filling, sequence: filling.sequence, complete: false }
        : exhaust(shape, network, anyClashes, effort.budget(this.exhaustWork));
    if (!layout || !sequence) {
      if (complete && decisive) this.fewestPulls = Infinity;
      return !(complete && decisive);
    }
    const rewound = rewind(layout, sequence, effort.budget(WORK.rewind));
    if (rewound) this.offer(rewound);
    return true;
  }

  private saveCuts(found: Sorting, thrifty: Thrifty): void {
    const { problem, effort, trial } = this;
    const { rules } = problem;
    const shape = problem.shapes.loose;
    const rails = rules.rails ?? found.rails;
    const network = networkOf(problem.tracksOn(this.rooms.slice(0, rails)), []);
    const asGoodAsEndless = (): boolean =>
      this.has(0, rails) && this.best?.rails === rails && this.best.cuts <= thrifty.cuts;

    const [seed] = seedsOf(shape, network, [thrifty], rules);
    for (const start of [this.fit(seed, WORK.glance), ...(trial ? [trial] : [])]) {
      if (asGoodAsEndless() || start.strain > 0) continue;
      this.offer(polish(start, rules, effort.budget(WORK.polish / 2)).filling);
    }
    this.fewestCuts = thrifty.fewest && asGoodAsEndless();
    if (this.fewestCuts || !this.best) return;
    const { layout, complete } = exhaust(
      shape,
      network,
      rules,
      effort.budget(this.exhaustWork),
      this.best.cuts,
    );
    if (layout) this.offer(layout);
    this.fewestCuts = complete && (!layout || sortingOf(layout, rules.cutLimit).cuts === this.best.cuts);
  }
}
