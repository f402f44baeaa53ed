/**
 * Track allocation: gives each lot the rail from which it leaves, and each arrival its time. It anneals on an
 * estimate, which is some hundred times quicker than decoding a day.
 */
import { anneal } from '../../../search/annealing.ts';
import { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import { allocationOf, type Encoding } from '../decoder/encoding.ts';
import { PULL_CARS } from '../decoder/outcome.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import { Estimate, type Timing } from './estimate.ts';
import { deadlinesOf, type Lot, lotsOf } from './lots.ts';
import { exchanged, placeOf } from './rows.ts';
import { humpTimesOf, type Schedule, scheduleOf } from './schedule.ts';

/** Many days are allocated in windows of so many lots for each rail, which overlap by half. */
const WINDOW_LOTS = 48;
/** A change that costs so much more is never taken. */
const HOPELESS = 15;
const TRIES = 10;
const SAMPLES = 8;
const SAMPLES_SHARE = 0.15;
const COLD = 0.2;

/** The lots of each rail, in ascending order. */
interface Solution {
  rows: number[][];
  costs: number[];
  schedule: Schedule;
  energy: number;
}

export class Allocator {
  private readonly problem: Problem;
  private readonly encoding: Encoding;
  private readonly rails: number[];
  private readonly random: Random;
  private readonly lots: Lot[];
  private readonly estimate: Estimate;
  private readonly deadlines: number[];
  /** The time that is allowed for a pull. */
  private readonly pullMinutes: number;
  private current: Solution;
  /** The window: its first lot, and the time in which passes may be changed. */
  private first = 0;
  private since = 0;
  private until = NEVER;

  /** `encoding` gives the targets, the order of blocks, and times for humping that reach those targets. */
  constructor(problem: Problem, encoding: Encoding, rails: number[], random: Random) {
    this.problem = problem;
    this.encoding = encoding;
    this.rails = rails;
    this.random = random;
    this.lots = lotsOf(problem, encoding, rails);
    const { arrivals, units, clock } = problem;
    this.pullMinutes = clock.pulling((1.3 * units.length) / Math.max(1, arrivals.length), 1);
    this.estimate = new Estimate(problem, this.lots, this.pullMinutes);
    this.deadlines = deadlinesOf(problem, encoding);
    this.current = this.greedy(this.withPullsAllDay(scheduleOf(problem, encoding.humpAt)));
  }

  /** The rails to give out if none, one, two and more are kept for parking: the longest that can be pulled whole. */
  static *choicesOfRails({
    capacity,
    isForAll,
    canCollect,
    canPull,
    standing,
    leadM,
    isFarEnd,
  }: Problem): Generator<number[]> {
    if (!isFarEnd) return;
    const useful = (rail: number): number =>
      standing[rail].length > 0 || !canPull[rail] ? 0 : Math.min(capacity[rail], leadM);
    const rails = [...capacity.keys()]
      .filter((rail) => capacity[rail] > 0 && isForAll[rail] && canCollect[rail])
      .sort((a, b) => useful(b) - useful(a) || capacity[a] - capacity[b] || a - b);
    for (let kept = 0; kept < rails.length; kept += Math.ceil(rails.length / 50)) yield rails.slice(kept);
  }

  /** Yields allocations from the end of the annealing, since the decoder may rank them otherwise than the estimate. */
  *improving(work: number, deadline: number): Generator<Encoding> {
    const { lots } = this;
    if (lots.length === 0) return;
    const size = WINDOW_LOTS * this.rails.length;
    const windows = Math.max(1, Math.ceil((2 * lots.length) / size) - 1);
    for (let window = 0; window < windows; window++) {
      const first = (window * size) / 2;
      const share = (part: number): Budget => new Budget((work * part) / windows, deadline);
      this.anneal(first, first + size, share(1 - SAMPLES_SHARE), { first: 2.5, last: COLD });
      for (let sample = 0; sample < SAMPLES; sample++) {
        if (window === windows - 1) yield this.encoded(this.current);
        this.anneal(first, first + size, share(SAMPLES_SHARE / SAMPLES), { first: COLD, last: COLD });
      }
    }
    yield this.encoded(this.current);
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
    const seen = first - (WINDOW_LOTS * rows.length) / 3;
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
        const kind = random(12);
        last = solution;
        let next =
          kind === 0 ? this.withOtherHump(solution) : kind === 1 ? this.withOtherPull(solution) : undefined;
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
          pulls.findLast((pull) => pull + this.pullMinutes <= needed) ??
          pulls.at(0) ??
          encoding.pullAt[block];
        const units = own.flatMap((lot) => lots[lot].units);
        return { block, rail, from: Math.min(from, pullAt), openAt: pulls.at(0) ?? pullAt, pullAt, units };
      });
    });
    return { ...encoding, humpAt: humpTimesOf(schedule), allocation: allocationOf(pieces, problem) };
  }

  private judged(rows: number[][], schedule: Schedule): Solution {
    const costs = rows.map((row, index) => this.estimate.cost(row, this.rails[index], schedule));
    return {
      rows,
      costs,
      schedule,
      energy: costs.reduce((sum, cost) => sum + cost, PULL_CARS * schedule.pulls.length),
    };
  }

  /** Block by block, each on the rail where it adds least. */
  private greedy(schedule: Schedule): Solution {
    const { lots, rails, estimate } = this;
    const rows = rails.map((rail) => [...lots.keys()].filter((lot) => lots[lot].rail === rail));
    const free = [...lots.keys()].filter((lot) => lots[lot].rail === NONE);
    for (const own of runsOf(free, (a, b) => lots[a].block === lots[b].block)) {
      const added = rows.map((row, index) => {
        const near = row.slice(-40);
        const cost = (some: number[]): number => estimate.cost(some, rails[index], schedule);
        return cost(exchanged(near, 0, 0, own, 0, own.length)) - cost(near) - (row.at(-1) ?? 0) * 1e-6;
      });
      const index = added.indexOf(Math.min(...added));
      rows[index] = exchanged(rows[index], 0, 0, own, 0, own.length);
    }
    return this.judged(rows, schedule);
  }

  /** The places of the lots in a row that have the same block, or departure, as the one at `place`. */
  private around(row: number[], place: number, same: 'block' | 'departure'): [number, number] {
    const { lots } = this;
    const own = lots[row[place]][same];
    let [from, until] = [place, place + 1];
    while (from > 0 && lots[row[from - 1]][same] === own) from--;
    while (until < row.length && lots[row[until]][same] === own) until++;
    return [from, until];
  }

  /** Moves some lots to another rail, and often some of that rail's lots back. */
  private withOtherRails({ rows, costs, schedule, energy }: Solution): Solution | undefined {
    const { random, rails, estimate } = this;
    let one = random(rows.length);
    const rival = random(rows.length);
    if (costs[rival] > costs[one]) one = rival;
    const row = rows[one];
    if (row.length === 0) return undefined;
    const place = random(row.length);
    let [from, until] = this.around(row, place, random(6) === 0 ? 'departure' : 'block');
    const part = random(6);
    if (part === 0) from = place;
    else if (part === 1) until = place + 1;
    else if (part === 2) until = from + 1;

    const sibling = random(2) ? row[from] - 1 : row[until - 1] + 1;
    const two =
      random(6) === 0
        ? rows.findIndex((other) => other[placeOf(other, sibling)] === sibling)
        : random(rows.length);
    if (two === one || two < 0) return undefined;
    const other = rows[two];
    let next = placeOf(other, row[from]);
    let end = next;
    const kind = random(8);
    if (kind < 2) [until, end] = [row.length, other.length];
    else if (kind < 4) {
      until = this.around(row, Math.min(row.length - 1, until - 1 + random(12)), 'block')[1];
      end = placeOf(other, random(2) ? row[until - 1] : (row[until] ?? Infinity));
    } else if (kind < 6) {
      const near = next - random(2);
      if (near < 0 || near >= other.length) return undefined;
      [next, end] = this.around(other, near, 'block');
    }

    if (row[from] < this.first || (next < end && other[next] < this.first)) return undefined;

    const most = costs[one] + costs[two] + HOPELESS;
    const second = exchanged(other, next, end, row, from, until);
    const secondCost = estimate.cost(second, rails[two], schedule, most);
    if (secondCost > most) return undefined;
    const first = exchanged(row, from, until, other, next, end);
    const firstCost = estimate.cost(first, rails[one], schedule, most - secondCost);
    const rise = firstCost + secondCost - costs[one] - costs[two];
    if (rise > HOPELESS) return undefined;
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

  /** The schedule for some wanted times, if every train still reaches its departures. */
  private rescheduled(old: Schedule, from: number[], pulls: number[]): Schedule | undefined {
    const { problem, deadlines } = this;
    const { arrivals } = problem;
    this.estimate.effort += 4 * (arrivals.length + pulls.length);
    const next = scheduleOf(
      problem,
      from,
      pulls.toSorted((a, b) => a - b),
      this.pullMinutes,
    );
    const isLate = (from: number, arrival: number): boolean =>
      from > old.from[arrival] && from + arrivals[arrival].minutes > deadlines[arrival];
    return next.overdue > old.overdue || next.from.some(isLate) ? undefined : next;
  }

  /** To begin with, there is a pull shortly before every cut-off, where the hump has time for it. */
  private withPullsAllDay(schedule: Schedule): Schedule {
    const { departures, clock, end } = this.problem;
    return departures.reduce((own, { cutOff }) => {
      const time = cutOff >= AFTER_ALL ? end + 0.5 : clock.lastStart(cutOff, 2 * this.pullMinutes);
      const isNeeded = time >= 0 && time > (own.pulls.at(-1) ?? -Infinity) + 3 * this.pullMinutes;
      return (isNeeded && this.rescheduled(own, own.from, [...own.pulls, time])) || own;
    }, schedule);
  }

  private anyLot(): number {
    return this.first + this.random(Math.min(this.lots.length - this.first, WINDOW_LOTS * this.rails.length));
  }

  /** Humps one train at another time. */
  private withOtherHump({ rows, schedule }: Solution): Solution | undefined {
    const { problem, random, deadlines, lots } = this;
    const { arrivals } = problem;
    const { arrival } = lots[this.anyLot()];
    if (arrival === NONE || arrivals[arrival].ready < this.since) return undefined;
    const { ready, minutes } = arrivals[arrival];
    const latest = deadlines[arrival] >= AFTER_ALL ? problem.end : deadlines[arrival] - minutes;
    const now = schedule.from[arrival];
    const wanted = [ready, ready + random(latest - ready + 1), now + random(61) - 30, latest - random(60)][
      random(4)
    ];
    if (wanted === now || wanted < ready || wanted > latest) return undefined;
    const next = this.rescheduled(schedule, schedule.from.with(arrival, wanted), schedule.pulls);
    return next && this.judged(rows, next);
  }

  /** Adds, drops or shifts a pull. */
  private withOtherPull({ rows, schedule }: Solution): Solution | undefined {
    const { random, lots, problem } = this;
    const pulls = [...schedule.pulls];
    const [first, end] = [placeOf(pulls, this.since), placeOf(pulls, this.until)];
    const kind = first === end ? 0 : random(4);
    if (kind === 0) {
      const { cutOff } = lots[this.anyLot()];
      pulls.push(cutOff >= AFTER_ALL ? problem.end + 0.5 : cutOff - this.pullMinutes - random(120));
    } else {
      const [old] = pulls.splice(first + random(end - first), 1);
      const reach = kind === 1 ? 30 : 150;
      if (kind < 3) pulls.push(old + random(2 * reach + 1) - reach);
    }
    const next = pulls.some((pull) => pull < 0)
      ? undefined
      : this.rescheduled(schedule, schedule.from, pulls);
    return next && this.judged(rows, next);
  }
}
