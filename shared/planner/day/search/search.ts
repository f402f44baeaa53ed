/** Finds better and better encodings. All work is counted, and sized by the day alone. */
import { Budget } from '../../../search/budget.ts';
import { byCost } from '../../../search/cost.ts';
import { seededRandom } from '../../../search/random.ts';
import { Allocator } from '../allocation/allocate.ts';
import type { Decoder } from '../decoder/decoder.ts';
import type { Encoding, Released } from '../decoder/encoding.ts';
import { costOf, type Figures, shuntingOf } from '../decoder/outcome.ts';
import { onePassEncodings } from './one-pass.ts';
import { polished } from './polish.ts';
import { releasedEncodings } from './released.ts';
import { plainEncoding, punctualEncoding, variantsOf } from './seeds.ts';

export interface Found {
  encoding: Encoding;
  figures: Figures;
}

type Finds = Generator<Found, void>;

/** Work for each unit, and in all. Ten million take about a third of a second. */
const WORK = {
  schedule: { each: 300, most: 1e6 },
  trialAllocation: { each: 4000, most: 4e6 },
  allocation: { each: 40_000, most: 3e7 },
  polish: { each: 15_000, most: 4e6 },
  repair: { each: 6000, most: 1.5e6 },
};
/** Each round of polishing has twice the work of the one before. */
const POLISH_ROUNDS = 3;
const ALLOCATION_ROUNDS = 3;
/** Below so many units, single cars matter. */
const FEW_UNITS = 100;
/** Polishing mends most misses, so before it they weigh only so many re-humped cars. */
const MISS_BEFORE_POLISH = 8;

const promiseOf = ({ figures }: Found): number =>
  1000 * figures.short + MISS_BEFORE_POLISH * figures.missed + shuntingOf(figures);

export class Search {
  private readonly decoder: Decoder;
  private readonly missedAtLeast: number;
  private readonly deadline: number;
  private readonly random = seededRandom(1);
  private readonly plain: Encoding;
  private best!: Found;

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
  }

  /** Keeps released work that still does all it should, repairs it otherwise, and plans afresh only to miss less. */
  *again(released: Released): Finds {
    const { problem } = this.decoder;
    const releasedPulls = released.pulls.reduce((sum, { rails }) => sum + rails.length, 0);
    for (const encoding of releasedEncodings(problem, this.plain, released)) {
      yield* this.tryOut([encoding]);
      const { changes, pulls } = this.best.figures;
      if (this.missesNoMore && changes === 0 && pulls <= releasedPulls) return;
    }
    if (problem.units.length === 0) return;
    yield* this.polishInRounds('repair');
    if (this.missesNoMore) return;
    const repaired = this.best;
    const punctual = punctualEncoding(problem, this.plain, this.budget('schedule'), this.random);
    yield* this.tryOut(variantsOf(problem, punctual));
    yield* this.allocate(punctual, 0);
    if (this.best !== repaired || this.best.figures.short > 0) yield* this.polishInRounds('repair');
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

  /** Returns the most promising. It stops at the deadline only once there is a plan. */
  private *tryOut(encodings: Iterable<Encoding>): Generator<Found, Found | undefined> {
    let promising: Found | undefined;
    for (const encoding of encodings) {
      const found = { encoding, figures: this.decoder.decode(encoding) };
      if (!promising || promiseOf(found) < promiseOf(promising)) promising = found;
      if (!this.best || byCost(costOf(found.figures), costOf(this.best.figures)) < 0)
        yield (this.best = found);
      if (this.best.figures.short === 0 && (this.isLate || this.isIdeal)) break;
    }
    return promising;
  }

  /** Tries how many rails are best kept for parking, and then works longer on the best numbers. */
  private *allocate(start: Encoding, rounds: number): Generator<Found, Found | undefined> {
    const { problem } = this.decoder;
    const trials: { allocator: Allocator; found: Found }[] = [];
    const byPromise = (): typeof trials => trials.toSorted((a, b) => promiseOf(a.found) - promiseOf(b.found));
    for (const rails of Allocator.choicesOfRails(problem)) {
      if (this.isLate || this.isIdeal) break;
      const allocator = new Allocator(problem, start, rails, this.random);
      const found = yield* this.tryOut(allocator.improving(this.work('trialAllocation'), this.deadline));
      if (found) trials.push({ allocator, found });
      if (trials.length - trials.indexOf(byPromise()[0]) > 2) break;
    }
    for (let round = 0; round < rounds && trials.length > 0 && !this.isLate && !this.isIdeal; round++) {
      const trial = byPromise()[round === 1 ? Math.min(1, trials.length - 1) : 0];
      const found = yield* this.tryOut(trial.allocator.improving(this.work('allocation'), this.deadline));
      if (found && promiseOf(found) < promiseOf(trial.found)) trial.found = found;
    }
    return byPromise().at(0)?.found;
  }

  private *polish(start: Encoding, budget: Budget): Finds {
    const { decoder, random } = this;
    const isFine = decoder.problem.units.length < FEW_UNITS || decoder.released !== undefined;
    const better = this.isLate ? undefined : polished(decoder, start, { budget, random, isFine });
    if (better) yield* this.tryOut([better]);
  }

  /** A round that gains nothing is the last, unless connections may still be saved. */
  private *polishInRounds(kind: 'polish' | 'repair'): Finds {
    for (let round = 0; round < POLISH_ROUNDS; round++) {
      const before = promiseOf(this.best);
      yield* this.polish(this.best.encoding, this.budget(kind, 2 ** round));
      if (this.isIdeal || (this.missesNoMore && promiseOf(this.best) === before)) return;
    }
  }
}
