/** Allocations and what they cost: each rail by the estimate, and what only all rails together show. */
import { CHANGE_CARS, PULL_CARS } from '../decoder/outcome.ts';
import { NONE } from '../problem/problem.ts';
import type { Estimate, Row } from './estimate.ts';
import type { Exchange } from './exchange.ts';
import { exchanged } from './rows.ts';
import type { Schedule } from './schedule.ts';

/** In re-humped cars: a minute for which a train waits. */
const WAITING_MINUTE = 0.002;

export interface Solution {
  rows: Row[];
  schedule: Schedule;
  /** For each pull the metres that it takes, and last those that stay parked. */
  loads: number[];
  energy: number;
}

export class Evaluator {
  readonly estimate: Estimate;
  /** The rail of each row. */
  readonly rails: number[];
  private readonly releasedAt?: Float64Array;

  /** `releasedAt` is when the released work humps each arrival. */
  constructor(estimate: Estimate, rails: number[], releasedAt?: Float64Array) {
    this.estimate = estimate;
    this.rails = rails;
    this.releasedAt = releasedAt;
  }

  of(lots: number[][], schedule: Schedule): Solution {
    const { estimate, rails } = this;
    const rows = lots.map((row, index) => estimate.of(row, rails[index], schedule));
    const loads = new Array<number>(schedule.pulls.length + 1).fill(0);
    for (const row of rows) this.load(loads, row, 1);
    const isShifted = (at: number, arrival: number): boolean =>
      at !== NONE && Math.floor(at) !== schedule.from[arrival];
    const passes =
      WAITING_MINUTE * schedule.waited +
      PULL_CARS * schedule.pulls.length +
      CHANGE_CARS * (this.releasedAt?.filter(isShifted).length ?? 0) +
      estimate.parking.overload(loads);
    return { rows, schedule, loads, energy: rows.reduce((sum, { cost }) => sum + cost, passes) };
  }

  /** Nothing if the two rails cost more than `slack` above what they did. */
  changed(
    solution: Solution,
    one: number,
    { given, two, taken }: Exchange,
    slack: number,
  ): Solution | undefined {
    const { estimate, rails } = this;
    const { rows, schedule } = solution;
    const before = rows[one].cost + rows[two].cost;
    const most = before + slack;
    const second = estimate.of(exchanged(taken, given), rails[two], schedule, most);
    if (second.cost > most) return undefined;
    const first = estimate.of(exchanged(given, taken), rails[one], schedule, most - second.cost);
    if (first.cost + second.cost > most) return undefined;

    const loads = solution.loads.slice();
    for (const row of [rows[one], rows[two]]) this.load(loads, row, -1);
    for (const row of [first, second]) this.load(loads, row, 1);
    const overload = estimate.parking.overload(loads) - estimate.parking.overload(solution.loads);
    const energy = solution.energy + first.cost + second.cost - before + overload;
    return { rows: rows.with(one, first).with(two, second), schedule, loads, energy };
  }

  /** The cars that go over the hump again, among the lots before `end`. */
  rehumped({ rows, schedule }: Solution, end = Infinity): number {
    let cars = 0;
    for (const { pulled } of rows) {
      for (let at = 0; at < pulled.length; at += 2) {
        const lot = pulled[at + 1];
        if (pulled[at] < schedule.pulls.length && lot < end) cars += this.estimate.lots[lot].cars;
      }
    }
    return cars;
  }

  private load(loads: number[], { pulled }: Row, sign: number): void {
    const { lots } = this.estimate;
    for (let at = 0; at < pulled.length; at += 2) loads[pulled[at]] += sign * lots[pulled[at + 1]].metres;
  }
}
