/**
 * Track allocation: gives each lot the rail from which it leaves, and each arrival its time. It anneals on an
 * estimate, which is some hundred times quicker than decoding a day.
 */
import { anneal } from '../../../search/annealing.ts';
import { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import { allocationOf, type Encoding, lastWish, type Released } from '../decoder/encoding.ts';
import { CHANGE_CARS, PULL_CARS } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import { Estimate, type Timing } from './estimate.ts';
import { exchangeFrom } from './exchange.ts';
import { type Lot, lotsOf } from './lots.ts';
import { ParkingPrices } from './parking.ts';
import { Passes } from './passes.ts';
import { exchanged, placeOf } from './rows.ts';
import { humpTimesOf, type Schedule, scheduleOf } from './schedule.ts';

/** Many days are allocated in windows of so many lots for each rail, which overlap by half. */
const WINDOW_LOTS = 100;
/** In re-humped cars: the temperatures, a rise that is never taken, and a minute for which a train waits. */
const HOT = 2.5;
const WARM = 1.6;
const COLD = 0.2;
const HOPELESS = 15;
const WAITING_MINUTE = 0.002;
/** The shares of the work for the hot beginning, and for the samples at the end. */
const HOT_SHARE = 0.15;
const SAMPLES_SHARE = 0.15;
const SAMPLES = 6;
/** One turn of the annealing in so many changes the passes. The others try so many exchanges. */
const PASSES_ONE_IN = 8;
const TRIES = 10;
/** A pull is allowed the time for so many times the cars of an average one. */
const PULL_ALLOWANCE = 2;
/** A block is given its first rail by so many lots on either side. */
const NEAR_LOTS = 30;

/** The lots of each rail, in ascending order. */
interface Solution {
  rows: number[][];
  costs: number[];
  schedule: Schedule;
  energy: number;
}

/** The rails that can be given out. First come those that are best kept for parking: with few cars, and long. */
export function railsToAllocate(problem: Problem, released?: Released): number[] {
  const { capacity, isForAll, canCollect, standing, leadM, isFarEnd, units } = problem;
  const taken = standing.map((own) => own.length);
  if (released)
    for (const unit of units.keys()) if (lastWish(released, unit) !== NONE) taken[lastWish(released, unit)]++;
  const useful = (rail: number): number => Math.min(capacity[rail], leadM, NEVER);
  return [...capacity.keys()]
    .filter((rail) => isFarEnd && capacity[rail] > 0 && isForAll[rail] && canCollect[rail])
    .sort((a, b) => taken[a] - taken[b] || useful(b) - useful(a) || capacity[a] - capacity[b] || a - b);
}

export class Allocator {
  private readonly problem: Problem;
  private readonly encoding: Encoding;
  /** Those that are given out at present. */
  private rails: number[] = [];
  private readonly released?: Released;
  private readonly random: Random;
  private readonly lots: Lot[];
  private readonly allRails: number[];
  private readonly prices: ParkingPrices;
  private estimate: Estimate;
  private passes: Passes;
  private current: Solution;
  /** The window: its first lot, and the time in which passes may be changed. */
  private first = 0;
  private since = 0;
  private until = NEVER;

  /** `encoding` gives the targets, the order of blocks, and times for humping that reach those targets. */
  constructor(problem: Problem, encoding: Encoding, rails: number[], random: Random, released?: Released) {
    this.released = released;
    this.prices = new ParkingPrices(problem);
    this.allRails = rails;
    this.problem = problem;
    this.encoding = encoding;
    this.random = random;
    this.lots = lotsOf(problem, encoding, rails, released);
    this.passes = new Passes(problem, encoding, this.mostPullCars, random);
    this.estimate = new Estimate(problem, this.lots, this.passes.pullMinutes, this.prices);
    const pulls = released?.pulls.map(({ at }) => at) ?? this.passes.pullsAllDay;
    this.current = this.judged([], this.passes.withPulls(scheduleOf(problem, encoding.humpAt), pulls));
  }

  /** The cars that the allocation expects to be parked. */
  get parked(): number {
    return this.parkedAmong(this.lots.length);
  }

  private parkedAmong(end: number): number {
    return this.timingsUpTo(end).reduce((sum, timing) => sum + timing.parked, 0);
  }

  private timingsUpTo(end: number): Timing[] {
    const { rows, schedule } = this.current;
    const timings: Timing[] = [];
    rows.forEach((row, index) =>
      this.estimate.cost(row.slice(0, placeOf(row, end)), this.rails[index], schedule, Infinity, timings),
    );
    return timings;
  }

  private adjustPrices(): void {
    const { capacity } = this.problem;
    const kept = this.allRails.filter((rail) => !this.rails.includes(rail));
    const stays = this.timingsUpTo(this.lots.length).flatMap((timing) => timing.stays);
    if (kept.length > 0)
      this.prices.adjust(
        stays,
        kept.reduce((sum, rail) => sum + capacity[rail], 0),
      );
  }

  /** Yields allocations from the end of the annealing, since the decoder may rank them otherwise than the estimate. */
  *improving(rails: number[], work: number, deadline: number): Generator<Encoding> {
    const { lots } = this;
    if (lots.length === 0) return;
    this.giveOut(rails);
    const size = WINDOW_LOTS * this.rails.length;
    const windows = Math.max(1, Math.ceil((2 * lots.length) / size) - 1);
    for (let window = 0; window < windows; window++) {
      const first = (window * size) / 2;
      const share = (part: number): Budget => new Budget((work * part) / windows, deadline);
      this.anneal(first, first + size, share(HOT_SHARE), { first: HOT * this.heat, last: WARM * this.heat });
      if (window === 0) {
        this.fitPullTime(size);
        this.adjustPrices();
      }
      this.anneal(first, first + size, share(1 - HOT_SHARE - SAMPLES_SHARE), {
        first: WARM * this.heat,
        last: COLD,
      });
      for (let sample = 0; sample < SAMPLES; sample++) {
        if (window === windows - 1) yield this.encoded(this.current);
        this.anneal(first, first + size, share(SAMPLES_SHARE / SAMPLES), { first: COLD, last: COLD });
      }
    }
    yield this.encoded(this.current);
  }

  /** Changes to released work cost more, and so the annealing must be hotter. */
  private get heat(): number {
    return this.released ? 4 : 1;
  }

  /** A pull that takes much longer than an arrival would seldom find the hump free. */
  private get mostPullCars(): number {
    const { units, arrivals } = this.problem;
    return (1.5 * units.length) / Math.max(1, arrivals.length);
  }

  /** Allows pulls the time that the cars parked among the first lots need. */
  private fitPullTime(end: number): void {
    const { problem, lots } = this;
    const { rows, schedule } = this.current;
    const parked = this.parkedAmong(end);
    const pulls = placeOf(schedule.pulls, lots[end]?.cutOff ?? NEVER);
    const cars = Math.min(this.mostPullCars, (PULL_ALLOWANCE * parked) / Math.max(1, pulls));
    this.passes = new Passes(problem, this.encoding, cars, this.random);
    this.estimate = new Estimate(problem, lots, this.passes.pullMinutes, this.prices);
    this.current = this.judged(rows, this.passes.withPulls(schedule, schedule.pulls));
  }

  /** Changes only the lots from `first` up to `end`, and looks at no more than those and some before them. */
  private anneal(
    first: number,
    end: number,
    budget: Budget,
    temperature: { first: number; last: number },
  ): void {
    const { estimate, random, lots } = this;
    const { rows, schedule } = this.current;
    const seen = first - Math.floor((WINDOW_LOTS * rows.length) / 3);
    this.first = first;
    this.since = first === 0 ? 0 : lots[seen].cutOff;
    this.until = lots[end]?.cutOff ?? NEVER;
    let last = this.judged(
      rows.map((row) => row.slice(placeOf(row, seen), placeOf(row, end))),
      schedule,
    );
    const better = anneal({
      start: last,
      neighbour: (solution) => {
        const { effort } = estimate;
        last = solution;
        let next = random(PASSES_ONE_IN) === 0 ? this.withOtherPasses(solution) : undefined;
        // Most changes are hopeless, and not worth a turn of the annealing.
        for (let tries = 0; !next && tries < TRIES; tries++) {
          next = this.withOtherRails(solution);
          estimate.effort += 10;
        }
        budget.spend(20 + estimate.effort - effort);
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
      ...last.rows[rail],
      ...row.slice(placeOf(row, end)),
    ]);
    this.current = { ...last, rows: whole };
  }

  private encoded({ rows, schedule }: Solution): Encoding {
    const { lots, problem, encoding } = this;
    const pieces = rows.flatMap((row, index) => {
      const rail = this.rails[index];
      const timings: Timing[] = [];
      this.estimate.cost(row, rail, schedule, Infinity, timings);
      return timings.map(({ lots: own, from, pulls }, place) => {
        const { block } = lots[own[0]];
        const needed = timings[place + 1]?.from ?? Infinity;
        const pullAt =
          pulls.findLast((pull) => pull + this.passes.pullMinutes <= needed) ??
          pulls.at(0) ??
          encoding.pullAt[block];
        const units = own.flatMap((lot) => lots[lot].units);
        return { block, rail, from: Math.min(from, pullAt), openAt: pulls.at(0) ?? pullAt, pullAt, units };
      });
    });
    const allocation = allocationOf(pieces, problem);
    // Cars that keep their last rail keep their way there.
    const wishes = encoding.wishes.map((rails) =>
      rails.map((rail, unit) => {
        const piece = pieces[allocation.pieceOf[unit]];
        return !piece || (lastWish(encoding, unit) === piece.rail && rail !== piece.rail) ? rail : NONE;
      }),
    );
    return { ...encoding, humpAt: humpTimesOf(schedule), wishes, pulls: [], allocation };
  }

  private judged(rows: number[][], schedule: Schedule): Solution {
    const costs = rows.map((row, index) => this.estimate.cost(row, this.rails[index], schedule));
    const isShifted = (at: number, arrival: number): boolean =>
      at !== NONE && Math.floor(at) !== schedule.from[arrival];
    const passes =
      WAITING_MINUTE * schedule.waited +
      PULL_CARS * schedule.pulls.length +
      CHANGE_CARS * (this.released?.humpAt.filter(isShifted).length ?? 0);
    return { rows, costs, schedule, energy: costs.reduce((sum, cost) => sum + cost, passes) };
  }

  /** Lots keep the rail that they have. The others go, block by block, where they add least. */
  private giveOut(rails: number[]): void {
    const { lots, estimate } = this;
    const { schedule } = this.current;
    const railOf = lots.map(({ wanted }) => wanted);
    this.current.rows.forEach((row, index) => row.forEach((lot) => (railOf[lot] = this.rails[index])));
    const given = Map.groupBy(lots.keys(), (lot) =>
      rails.indexOf(lots[lot].rail === NONE ? railOf[lot] : lots[lot].rail),
    );
    const rows = rails.map((_, index) => given.get(index) ?? []);
    const free = given.get(NONE)?.filter((lot) => lots[lot].rail === NONE) ?? [];
    for (const own of runsOf(free, (a, b) => lots[a].block === lots[b].block)) {
      const added = rows.map((row, index) => {
        const place = placeOf(row, own[0]);
        const near = row.slice(Math.max(0, place - NEAR_LOTS), place + NEAR_LOTS);
        const cost = (some: number[]): number => estimate.cost(some, rails[index], schedule);
        return cost(exchanged(near, 0, 0, own, 0, own.length)) - cost(near) - (row[place - 1] ?? 0) * 1e-6;
      });
      const index = added.indexOf(Math.min(...added));
      rows[index] = exchanged(rows[index], 0, 0, own, 0, own.length);
    }
    this.rails = rails;
    this.current = this.judged(rows, schedule);
  }

  /** Moves some lots to another rail, and often some of that rail's lots back. */
  private withOtherRails({ rows, costs, schedule, energy }: Solution): Solution | undefined {
    const { random, rails, estimate } = this;
    const [candidate, rival] = [random(rows.length), random(rows.length)];
    const one = costs[rival] > costs[candidate] ? rival : candidate;
    const exchange = exchangeFrom(rows, one, this.lots, random);
    if (!exchange) return undefined;
    const { from, until, two, next, end } = exchange;
    const [row, other] = [rows[one], rows[two]];
    if (row[from] < this.first || (next < end && other[next] < this.first)) return undefined;

    const most = costs[one] + costs[two] + HOPELESS * this.heat;
    const second = exchanged(other, next, end, row, from, until);
    const secondCost = estimate.cost(second, rails[two], schedule, most);
    if (secondCost > most) return undefined;
    const first = exchanged(row, from, until, other, next, end);
    const firstCost = estimate.cost(first, rails[one], schedule, most - secondCost);
    const rise = firstCost + secondCost - costs[one] - costs[two];
    if (rise > HOPELESS * this.heat) return undefined;
    const result = {
      rows: rows.with(one, first),
      costs: costs.with(one, firstCost),
      schedule,
      energy: energy + rise,
    };
    result.rows[two] = second;
    result.costs[two] = secondCost;
    return result;
  }

  /** Humps a train at another time, or adds, drops or shifts a pull. */
  private withOtherPasses({ rows, schedule }: Solution): Solution | undefined {
    const { random, passes, lots, first, since, until } = this;
    const { arrival, cutOff } =
      lots[first + random(Math.min(lots.length - first, WINDOW_LOTS * rows.length))];
    const mayShift = arrival !== NONE && this.problem.arrivals[arrival].ready >= since;
    this.estimate.effort += 4 * (schedule.from.length + schedule.pulls.length);
    const next =
      mayShift && random(2)
        ? passes.withOtherHump(schedule, arrival)
        : passes.withOtherPull(schedule, cutOff, since, until);
    return next && this.judged(rows, next);
  }
}
