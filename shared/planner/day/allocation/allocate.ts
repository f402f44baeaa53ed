/**
 * Track allocation: gives each lot the rail from which it leaves, and each arrival its time. It anneals on an
 * estimate, which is some hundred times quicker than decoding a day.
 */
import { anneal } from '../../../search/annealing.ts';
import { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import type { Encoding, Released } from '../decoder/encoding.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import { Estimate } from './estimate.ts';
import { Evaluator, type Solution } from './evaluator.ts';
import { costlyRow, Exchanges, parkedLotIn } from './exchange.ts';
import { type Lot, lotsOf } from './lots.ts';
import { Parking } from './parking.ts';
import { Passes } from './passes.ts';
import { withAllocation } from './pieces.ts';
import { placeOf } from './rows.ts';
import { scheduleOf } from './schedule.ts';

/** Many days are allocated in windows of so many lots for each rail, which overlap by half. */
const WINDOW_LOTS = 100;
/** The temperatures, in re-humped cars. */
const HOT = 2;
const WARM = 1.25;
const COLD = 0.2;
/** The shares of the work for the hot beginning, and for the samples at the end. */
const HOT_SHARE = 0.15;
const SAMPLES_SHARE = 0.15;
const SAMPLES = 6;
/** One turn of the annealing in so many changes the passes. The others try so many exchanges. */
const PASSES_ONE_IN = 8;
const TRIES = 10;
/** Screening an exchange by its ends knows nothing of room or pulls, so one in so many is estimated without it. */
const UNSCREENED_ONE_IN = 32;
/** A pull is allowed the time for so many times the cars of an average one. */
const PULL_ALLOWANCE = 2;
/** A block is given its first rail by so many lots on either side. */
const NEAR_LOTS = 30;

const lotsIn = ({ rows }: Solution): number[][] => rows.map(({ lots }) => lots);
const merged = (one: number[], other: number[]): number[] => [...one, ...other].sort((a, b) => a - b);

export class Allocator {
  private readonly problem: Problem;
  private readonly encoding: Encoding;
  private readonly rails: number[];
  private readonly released?: Released;
  private readonly random: Random;
  private readonly lots: Lot[];
  private readonly exchanges: Exchanges;
  /** How many of the rails are for parking, and for how many cars a pull has time. */
  private parkingCount = 0;
  private pullCars: number;
  private evaluator!: Evaluator;
  private passes!: Passes;
  private current: Solution;
  /** The window: its first lot, and the time in which passes may be changed. */
  private first = 0;
  private since = 0;
  private until = NEVER;

  /** `encoding` gives the targets, the order of blocks, and times for humping that reach those targets. */
  constructor(problem: Problem, encoding: Encoding, rails: number[], random: Random, released?: Released) {
    this.problem = problem;
    this.encoding = encoding;
    this.rails = rails;
    this.random = random;
    this.released = released;
    this.lots = lotsOf(problem, encoding, rails, released);
    this.exchanges = new Exchanges(problem, this.lots, random);
    this.pullCars = this.mostPullCars;
    this.setUp();
    const pulls = released?.pulls.map(({ at }) => at) ?? this.passes.pullsAllDay;
    this.current = this.evaluator.of([], this.passes.withPulls(scheduleOf(problem, encoding.humpAt), pulls));
  }

  get energy(): number {
    return this.current.energy;
  }

  /** The cars that the allocation expects to be re-humped. */
  get rehumped(): number {
    return this.evaluator.rehumped(this.current);
  }

  /**
   * Has the first rails serve for parking, and gives out the others. Yields allocations from the end of the annealing,
   * since the decoder may rank them otherwise than the estimate.
   */
  *improving(parkingCount: number, work: number, deadline: number): Generator<Encoding> {
    const { problem, encoding, lots } = this;
    if (lots.length === 0) return;
    this.giveOut(parkingCount);
    const { heatFactor } = this;
    const [hot, warm] = [HOT * heatFactor, WARM * heatFactor];
    const size = WINDOW_LOTS * this.current.rows.length;
    const windows = Math.max(1, Math.ceil((2 * lots.length) / size) - 1);
    for (let window = 0; window < windows; window++) {
      const start = (window * size) / 2;
      const cool = (share: number, first: number, last: number): void =>
        this.anneal(start, start + size, new Budget((work * share) / windows, deadline), { first, last });
      cool(HOT_SHARE, hot, warm);
      if (window === 0) this.fitPullTime(size);
      cool(1 - HOT_SHARE - SAMPLES_SHARE, warm, COLD);
      for (let sample = 0; sample < SAMPLES; sample++) {
        if (window === windows - 1) yield withAllocation(problem, encoding, this.evaluator, this.current);
        cool(SAMPLES_SHARE / SAMPLES, COLD, COLD);
      }
    }
    yield withAllocation(problem, encoding, this.evaluator, this.current);
  }

  /** A change costs more where many cars of each block are parked, or where it undoes released work. */
  private get heatFactor(): number {
    const blocks = new Set(this.lots.map(({ block }) => block)).size;
    return Math.max(this.released ? 4 : 1, Math.min(5, this.rehumped / blocks / 2));
  }

  /** A pull that takes much longer than an arrival would seldom find the hump free. */
  private get mostPullCars(): number {
    const { units, arrivals } = this.problem;
    return (1.5 * units.length) / Math.max(1, arrivals.length);
  }

  /** After `parkingCount` or `pullCars` has changed. */
  private setUp(): void {
    const { problem, rails, parkingCount } = this;
    const parking = new Parking(problem, rails.slice(0, parkingCount), this.pullCars);
    const estimate = new Estimate(problem, this.lots, parking);
    this.evaluator = new Evaluator(estimate, rails.slice(parkingCount), this.released?.humpAt);
    this.passes = new Passes(problem, this.encoding, parking.pullMinutes, this.random);
  }

  /** Allows pulls the time that the cars parked among the first lots need. */
  private fitPullTime(end: number): void {
    const { current, mostPullCars } = this;
    const { schedule } = current;
    const pulls = placeOf(schedule.pulls, this.lots[end]?.cutOff ?? NEVER);
    const cars = (PULL_ALLOWANCE * this.evaluator.rehumped(current, end)) / Math.max(1, pulls);
    this.pullCars = Math.min(mostPullCars, Math.max(cars, mostPullCars / 3));
    this.setUp();
    this.current = this.evaluator.of(lotsIn(current), this.passes.withPulls(schedule, schedule.pulls));
  }

  /** Lots keep the rail that they have. The others go, block by block, where they add least. */
  private giveOut(parkingCount: number): void {
    const { lots, current } = this;
    const railOf = lots.map(({ wanted }) => wanted);
    lotsIn(current).forEach((row, index) =>
      row.forEach((lot) => (railOf[lot] = this.evaluator.rails[index])),
    );
    this.parkingCount = parkingCount;
    this.setUp();
    const { estimate, rails } = this.evaluator;
    const schedule = this.passes.withPulls(current.schedule, current.schedule.pulls);
    const given = Map.groupBy(lots.keys(), (lot) =>
      rails.indexOf(lots[lot].rail === NONE ? railOf[lot] : lots[lot].rail),
    );
    const rows = rails.map((_, index) => given.get(index) ?? []);
    const free = given.get(NONE)?.filter((lot) => lots[lot].rail === NONE) ?? [];
    for (const own of runsOf(free, (a, b) => lots[a].block === lots[b].block)) {
      const added = rows.map((row, index) => {
        const place = placeOf(row, own[0]);
        const near = row.slice(Math.max(0, place - NEAR_LOTS), place + NEAR_LOTS);
        const cost = (some: number[]): number => estimate.of(some, rails[index], schedule).cost;
        return cost(merged(near, own)) - cost(near) - (row[place - 1] ?? 0) * 1e-6;
      });
      const index = added.indexOf(Math.min(...added));
      rows[index] = merged(rows[index], own);
    }
    this.current = this.evaluator.of(rows, schedule);
  }

  /** Changes only the lots from `first` up to `end`, and looks at no more than those and some before them. */
  private anneal(
    first: number,
    end: number,
    budget: Budget,
    temperature: { first: number; last: number },
  ): void {
    const { evaluator, exchanges, random, lots } = this;
    const { estimate } = evaluator;
    const rows = lotsIn(this.current);
    const seen = first - Math.floor((WINDOW_LOTS * rows.length) / 3);
    this.first = first;
    this.since = first === 0 ? 0 : lots[seen].cutOff;
    this.until = lots[end]?.cutOff ?? NEVER;
    let last = evaluator.of(
      rows.map((row) => row.slice(placeOf(row, seen), placeOf(row, end))),
      this.current.schedule,
    );
    const better = anneal({
      start: last,
      neighbour: (solution, heat) => {
        const effort = estimate.effort + exchanges.effort;
        last = solution;
        let next = random(PASSES_ONE_IN) === 0 ? this.withOtherPasses(solution) : undefined;
        // Most changes are hopeless, and not worth a turn of the annealing.
        for (let tries = 0; !next && tries < TRIES; tries++) {
          next = this.withOtherRails(solution, heat);
          estimate.effort += 10;
        }
        budget.spend(20 + estimate.effort + exchanges.effort - effort);
        return next;
      },
      energy: ({ energy }) => energy,
      temperature,
      budget,
      random,
    });
    // It goes on from where the annealing ends, and not from its best, so that each sample differs.
    while (!better.next().done);
    const whole = rows.map((row, rail) => [
      ...row.slice(0, placeOf(row, seen)),
      ...last.rows[rail].lots,
      ...row.slice(placeOf(row, end)),
    ]);
    this.current = evaluator.of(whole, last.schedule);
  }

  /** Moves some lots to another rail, and often some of that rail's lots back, unless that costs far more than `heat`. */
  private withOtherRails(solution: Solution, heat: number): Solution | undefined {
    const { random, first } = this;
    const { rows, schedule } = solution;
    const one = costlyRow(rows, random);
    const mostCars = random(UNSCREENED_ONE_IN) === 0 ? Infinity : 1 + 3 * heat;
    const exchange = this.exchanges.find(rows, one, schedule, mostCars);
    if (!exchange) return undefined;
    const { given, taken } = exchange;
    if (given.row[given.from] < first || (taken.from < taken.until && taken.row[taken.from] < first))
      return undefined;
    return this.evaluator.changed(solution, one, exchange, 3 + 8 * heat);
  }

  /** Humps a lot's train at another time, or adds, drops or shifts a pull. */
  private withOtherPasses(solution: Solution): Solution | undefined {
    const { random, evaluator, passes, lots, first, since, until } = this;
    const { rows, schedule } = solution;
    // Often a parked lot, since on a long day few passes matter.
    const parked = random(2) ? parkedLotIn(rows[costlyRow(rows, random)], random) : NONE;
    const { arrival, cutOff } =
      lots[
        parked >= first ? parked : first + random(Math.min(lots.length - first, WINDOW_LOTS * rows.length))
      ];
    const mayShift = arrival !== NONE && this.problem.arrivals[arrival].ready >= since;
    evaluator.estimate.effort += 4 * (schedule.from.length + schedule.pulls.length);
    const next =
      mayShift && random(2)
        ? passes.withOtherHump(schedule, arrival)
        : passes.withOtherPull(schedule, cutOff, since, until);
    return next && evaluator.of(lotsIn(solution), next);
  }
}
