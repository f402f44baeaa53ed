/**
 * Track allocation: gives each lot the rail from which it leaves, and each arrival its time. It anneals on an
 * estimate, which is some hundred times quicker than decoding a day.
 */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import type { Encoding, Piece } from '../decoder/encoding.ts';
import { AFTER_ALL } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import { Estimate, type Timing } from './estimate.ts';
import { deadlinesOf, type Lot, lotsOf } from './lots.ts';
import { type Schedule, scheduleOf } from './schedule.ts';

/** The lots of each rail, in ascending order. */
interface Solution {
  rows: number[][];
  costs: number[];
  schedule: Schedule;
  energy: number;
}

/** The first place in a row that has this lot or a later one. */
function placeOf(row: number[], lot: number): number {
  let [low, high] = [0, row.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle] < lot) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A row without its places from `from` to `until`, and with those of another row instead. */
function exchanged(
  row: number[],
  from: number,
  until: number,
  other: number[],
  next: number,
  end: number,
): number[] {
  const result: number[] = [];
  for (let at = 0; at < row.length; at++) {
    if (at >= from && at < until) continue;
    while (next < end && other[next] < row[at]) result.push(other[next++]);
    result.push(row[at]);
  }
  while (next < end) result.push(other[next++]);
  return result;
}

export class Allocator {
  private readonly problem: Problem;
  private readonly encoding: Encoding;
  private readonly rails: number[];
  private readonly random: Random;
  private readonly lots: Lot[];
  private readonly estimate: Estimate;
  private readonly deadlines: number[];
  best: Solution;

  /** `encoding` gives the targets, the order of blocks, and times for humping that reach those targets. */
  constructor(problem: Problem, encoding: Encoding, rails: number[], random: Random) {
    this.problem = problem;
    this.encoding = encoding;
    this.rails = rails;
    this.random = random;
    this.lots = lotsOf(problem, encoding, rails);
    this.estimate = new Estimate(problem, this.lots);
    this.deadlines = deadlinesOf(problem, encoding);
    this.best = this.greedy(scheduleOf(problem, encoding.humpAt));
  }

  improve(budget: Budget, heat: number): void {
    const { estimate, random } = this;
    if (this.lots.length === 0 || this.rails.length < 2) return;
    const better = anneal({
      start: this.best,
      neighbour: (solution) => {
        const { effort } = estimate;
        const next = random(40) === 0 ? this.withOtherTime(solution) : this.withOtherRails(solution);
        budget.spend(20 + estimate.effort - effort);
        return next;
      },
      energy: ({ energy }) => energy,
      temperature: { first: heat, last: 0.4 },
      budget,
      random,
    });
    for (const solution of better) this.best = solution;
  }

  /** The best allocation so far, for the decoder. */
  encoded(): Encoding {
    const { lots, problem, encoding } = this;
    const { rows, schedule } = this.best;
    const pieces: Piece[] = [];
    const pieceOf = new Int32Array(problem.units.length).fill(NONE);
    const onRail = problem.capacity.map((): number[] => []);
    rows.forEach((row, index) => {
      const rail = this.rails[index];
      const timings: Timing[] = [];
      this.estimate.cost(row, rail, schedule, timings);
      timings.forEach(({ lots: own, from, pullFrom, pullMinutes }, place) => {
        const { block, cutOff } = lots[own[0]];
        const latest = Math.min(encoding.pullAt[block], (timings[place + 1]?.from ?? Infinity) - pullMinutes);
        const pullAt =
          pullFrom === NONE || pullFrom + pullMinutes > cutOff
            ? encoding.pullAt[block]
            : Math.max(pullFrom, latest);
        for (const lot of own) for (const unit of lots[lot].units) pieceOf[unit] = pieces.length;
        onRail[rail].push(pieces.length);
        pieces.push({
          block,
          rail,
          from: Math.min(from, pullAt),
          openAt: Math.min(pullFrom, pullAt),
          pullAt,
        });
      });
    });
    const humpAt = Float64Array.from(schedule.from);
    schedule.sequence.forEach((arrival, place) => (humpAt[arrival] += place / humpAt.length));
    return { ...encoding, humpAt, allocation: { pieces, pieceOf, onRail } };
  }

  private judged(rows: number[][], schedule: Schedule): Solution {
    const costs = rows.map((row, index) => this.estimate.cost(row, this.rails[index], schedule));
    return { rows, costs, schedule, energy: costs.reduce((sum, cost) => sum + cost, 0) };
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

    const [first, second] = [
      exchanged(row, from, until, other, next, end),
      exchanged(other, next, end, row, from, until),
    ];
    const [firstCost, secondCost] = [
      estimate.cost(first, rails[one], schedule),
      estimate.cost(second, rails[two], schedule),
    ];
    const rise = firstCost + secondCost - costs[one] - costs[two];
    if (rise > 60) return undefined;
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

  /** Humps one train at another time, if every train still reaches its departures. */
  private withOtherTime({ rows, schedule }: Solution): Solution | undefined {
    const { problem, random, deadlines } = this;
    const { arrivals } = problem;
    if (arrivals.length === 0) return undefined;
    const arrival = random(arrivals.length);
    const { ready, minutes } = arrivals[arrival];
    const latest = Math.min(
      deadlines[arrival] - minutes,
      deadlines[arrival] >= AFTER_ALL ? problem.end : Infinity,
    );
    const now = schedule.from[arrival];
    const wanted = [ready, ready + random(latest - ready + 1), now + random(61) - 30, latest - random(60)][
      random(4)
    ];
    if (wanted === now || wanted < ready || wanted > latest) return undefined;
    this.estimate.effort += 4 * arrivals.length;
    const next = scheduleOf(problem, schedule.from.with(arrival, wanted));
    const isLate = (from: number, other: number): boolean =>
      from > schedule.from[other] && from + arrivals[other].minutes > deadlines[other];
    return next.overdue > schedule.overdue || next.from.some(isLate) ? undefined : this.judged(rows, next);
  }
}
