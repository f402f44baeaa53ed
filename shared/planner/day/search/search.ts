/** Finds better and better encodings. All work is counted, and sized by the day alone. */
import { Budget } from '../../../search/budget.ts';
import { byCost } from '../../../search/cost.ts';
import { seededRandom } from '../../../search/random.ts';
import { Allocator } from '../allocation/allocate.ts';
import { railsToAllocate } from '../allocation/parking.ts';
import type { Decoder } from '../decoder/decoder.ts';
import type { Encoding, Released } from '../decoder/encoding.ts';
import { costOf, type Figures, shuntingOf } from '../decoder/outcome.ts';
import { missedBy } from '../problem/problem.ts';
import { onePassEncodings } from './one-pass.ts';
import { ParkingCount } from './parking-count.ts';
import { polished } from './polish.ts';
import { isIntact, pullsIn, releasedEncodings } from './released.ts';
import { plainEncoding, punctualEncoding, variantsOf } from './seeds.ts';
import { withSlack } from './slack.ts';

export interface Found {
  encoding: Encoding;
  figures: Figures;
}

type Finds = Generator<Found, void>;

/** Work for each unit, and in all. Ten million take about a third of a second. */
const WORK = {
  schedule: { each: 300, most: 1e6 },
  allocation: { each: 2500, most: 3e6 },
  polish: { each: 15_000, most: 2.5e6 },
  hotPolish: { each: 20_000, most: 1e6 },
  repair: { each: 2500, most: 2e6 },
};
/** Each round of polishing has twice the work of the one before. */
const POLISH_ROUNDS = 3;
const SMALL_GAIN = 0.01;
/** The work of each round of allocation, as a multiple. */
const ALLOCATION_ROUNDS = [1, 1, 1, 2, 3, 4, 6, 12];
const REPAIR_ROUNDS = [1, 1, 1];
/** The decoder may re-hump so many times the estimate, and some cars more. */
const WORKABLE = { times: 1.3, cars: 26 };

/** In re-humped cars. A hot search gives up connections on its way, which only pays on a small day. */
const HEAT = { usual: 3, hot: 200 };
const HOT_ROUNDS = 24;
/** Below so many units, single cars matter. */
const FEW_UNITS = 100;
/** Polishing mends most misses, so before it they weigh only so many re-humped cars. */
const MISS_BEFORE_POLISH = 8;

/** Released work that still does all it did is changed by no more than so many cars for each connection saved. */
const CHANGES_FOR_A_CONNECTION = 4;

function promiseOf(found?: Found): number {
  if (!found) return Infinity;
  return 1000 * found.figures.short + MISS_BEFORE_POLISH * found.figures.missed + shuntingOf(found.figures);
}

export class Search {
  private readonly decoder: Decoder;
  private readonly missedAtLeast: number;
  private readonly deadline: number;
  private readonly random = seededRandom(1);
  private readonly plain: Encoding;
  private best!: Found;
  /** The misses of released work that needs no step changed or added. */
  private missedAsReleased?: number;

  constructor(decoder: Decoder, missedAtLeast: number, deadline: number) {
    this.decoder = decoder;
    this.missedAtLeast = missedAtLeast;
    this.deadline = deadline;
    this.plain = plainEncoding(decoder.problem);
  }

  /** Yields at least once, and then each encoding that beats all before it. */
  *afresh(): Finds {
    const { problem } = this.decoder;
    yield* this.tryOut([this.plain]);
    if (problem.units.length === 0) return;
    const punctual = punctualEncoding(problem, this.plain, this.budget('schedule'), this.random);
    yield* this.tryOut(onePassEncodings(problem, punctual, this.deadline));
    const start = { ...punctual, order: this.best.encoding.order };
    const allocated = this.isIdeal ? undefined : yield* this.allocate(start, ALLOCATION_ROUNDS);
    if (!this.isIdeal) yield* this.tryOut(variantsOf(problem, start));
    if (allocated && allocated !== this.best && promiseOf(allocated) < promiseOf(this.best)) {
      yield* this.polish(allocated.encoding, this.budget('polish', 2));
    }
    yield* this.polishInRounds('polish');
    for (let round = 0; round < HOT_ROUNDS && problem.units.length < FEW_UNITS && !this.isIdeal; round++) {
      const heat = this.missesNoMore ? HEAT.hot / 20 : HEAT.hot;
      yield* this.polish(round % 2 ? start : this.best.encoding, this.budget('hotPolish'), heat);
    }
    yield* this.drawForward(this.budget('polish'));
  }

  /** Keeps released work that still does all it should, repairs it otherwise, and plans afresh only to miss less. */
  *again(released: Released): Finds {
    const { problem } = this.decoder;
    const [kept, verbatim, ...variants] = releasedEncodings(problem, this.plain, released);
    const stillWorks = (): boolean =>
      this.missesNoMore && this.best.figures.changes === 0 && this.best.figures.pulls <= pullsIn(released);
    yield* this.tryOut([kept]);
    if (!stillWorks()) yield* this.tryOut([verbatim]);
    if (isIntact(problem, released, this.best.figures)) this.missedAsReleased = this.best.figures.missed;
    if (!stillWorks()) yield* this.tryOut(variants);
    if (stillWorks() || problem.units.length === 0) return;
    yield* this.polish(this.best.encoding, this.budget('repair'));
    if (stillWorks()) return;
    const allocated = yield* this.allocate(kept, REPAIR_ROUNDS, released);
    if (allocated) yield* this.polish(allocated.encoding, this.budget('repair'));
    yield* this.polish(this.best.encoding, this.budget('repair', 2));
    if (!this.missesNoMore) yield* this.reload(kept, released);
    yield* this.drawForward(this.budget('repair'));
  }

  /** Gives up the released times and loads of the trains, to save connections. */
  private *reload(kept: Encoding, released: Released): Finds {
    const { problem } = this.decoder;
    const repaired = this.best;
    const punctual = punctualEncoding(problem, this.plain, this.budget('schedule'), this.random);
    yield* this.allocate({ ...punctual, order: kept.order, wishes: kept.wishes }, REPAIR_ROUNDS, released);
    if (!this.missesNoMore) yield* this.tryOut(variantsOf(problem, punctual));
    if (this.best !== repaired || this.best.figures.short > 0) yield* this.polishInRounds('repair');
  }

  private *drawForward(budget: Budget): Finds {
    if (!this.isLate) yield* this.tryOut([withSlack(this.decoder, this.best.encoding, budget)]);
  }

  private get missesNoMore(): boolean {
    const { short, pinsIgnored, missed } = this.best.figures;
    return short === 0 && pinsIgnored === 0 && missed === this.missedAtLeast;
  }

  private get isIdeal(): boolean {
    return this.missesNoMore && shuntingOf(this.best.figures) === 0;
  }

  private get isLate(): boolean {
    return performance.now() >= this.deadline;
  }

  private work(kind: keyof typeof WORK): number {
    return Math.min(WORK[kind].each * this.decoder.problem.units.length, WORK[kind].most);
  }

  private budget(kind: keyof typeof WORK, times = 1): Budget {
    return new Budget(times * this.work(kind), this.deadline);
  }

  private beatsBest(figures: Figures): boolean {
    const saved = (this.missedAsReleased ?? Infinity) - figures.missed;
    const isWorthIt = saved > 0 && figures.changes <= CHANGES_FOR_A_CONNECTION * saved;
    return isWorthIt && byCost(costOf(figures), costOf(this.best.figures)) < 0;
  }

  /** Yields the best of some encodings if it is new, and returns the most promising. */
  private *tryOut(encodings: Iterable<Encoding>): Generator<Found, Found | undefined> {
    const before: Found | undefined = this.best;
    let promising: Found | undefined;
    for (const encoding of encodings) {
      const found = { encoding, figures: this.decoder.decode(encoding) };
      if (promiseOf(found) < promiseOf(promising)) promising = found;
      if (!this.best || this.beatsBest(found.figures)) this.best = found;
      // The deadline counts only once there is a plan.
      if (this.best.figures.short === 0 && (this.isLate || this.isIdeal)) break;
    }
    if (this.best !== before) yield this.best;
    return promising;
  }

  /** Each round goes on from the one before, the last with the parking rails that served best. Returns the most promising. */
  private *allocate(
    start: Encoding,
    rounds: number[],
    released?: Released,
  ): Generator<Found, Found | undefined> {
    const { decoder, random, deadline } = this;
    const rails = railsToAllocate(decoder.problem, start, released);
    if (rails.length === 0 || this.isLate) return undefined;
    const allocator = new Allocator(decoder.problem, start, rails, random, released);
    const unavoidable = missedBy(decoder.problem, start.target);
    const parking = new ParkingCount(rails.length);
    let best: { found: Found; count: number } | undefined;
    for (const [round, share] of rounds.entries()) {
      const count = best && round === rounds.length - 1 ? best.count : parking.count;
      const found = yield* this.tryOut(allocator.improving(count, share * this.work('allocation'), deadline));
      if (!found) break;
      if (promiseOf(found) < promiseOf(best?.found)) best = { found, count };
      if (this.isLate || this.isIdeal) break;
      const { short, missed, rehumped } = found.figures;
      const real = rehumped + MISS_BEFORE_POLISH * (short + missed - unavoidable);
      parking.adjust(allocator.energy, real < WORKABLE.times * allocator.rehumped + WORKABLE.cars);
    }
    return best?.found;
  }

  private *polish(start: Encoding, budget: Budget, heat = HEAT.usual): Finds {
    const { decoder, random } = this;
    const isFine = decoder.problem.units.length < FEW_UNITS || decoder.released !== undefined;
    const better = this.isLate ? undefined : polished(decoder, start, { budget, random, isFine, heat });
    if (better) yield* this.tryOut([better]);
  }

  /** A round that gains little is the last, unless connections may still be saved. */
  private *polishInRounds(kind: 'polish' | 'repair'): Finds {
    for (let round = 0; round < POLISH_ROUNDS; round++) {
      const before = promiseOf(this.best);
      yield* this.polish(this.best.encoding, this.budget(kind, 2 ** round));
      const gain = before - promiseOf(this.best);
      if (this.isIdeal || (this.missesNoMore && gain <= SMALL_GAIN * before)) return;
    }
  }
}
