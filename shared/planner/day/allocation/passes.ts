/** Changes to a schedule under which every train still reaches its departures. */
import type { Random } from '../../../search/random.ts';
import type { Encoding } from '../decoder/encoding.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';
import { placeOf } from './rows.ts';
import { type Schedule, scheduleOf } from './schedule.ts';

export class Passes {
  private readonly pullMinutes: number;
  private readonly problem: Problem;
  private readonly random: Random;
  /** For each arrival, the first cut-off of the trains that its cars are to leave with. */
  private readonly deadlines: number[];

  constructor(problem: Problem, { target }: Encoding, pullMinutes: number, random: Random) {
    const { arrivals, blocks, departures } = problem;
    const cutOffOf = (unit: number): number => departures[blocks[target[unit]].departure]?.cutOff ?? NEVER;
    this.problem = problem;
    this.random = random;
    this.pullMinutes = pullMinutes;
    this.deadlines = arrivals.map(({ units }) =>
      units.reduce((first, unit) => Math.min(first, cutOffOf(unit)), NEVER),
    );
  }

  /** Times for a pull shortly before every cut-off, but not hard on each other's heels. */
  get pullsAllDay(): number[] {
    const times: number[] = [];
    for (const { cutOff } of this.problem.departures) {
      const time = this.before(cutOff, this.pullMinutes);
      if (time >= 0 && time > (times.at(-1) ?? -NEVER) + 3 * this.pullMinutes) times.push(time);
    }
    return times;
  }

  /** The arrivals of a schedule, and those of some pulls for which the hump has time. */
  withPulls({ from }: Schedule, pulls: number[]): Schedule {
    const without = scheduleOf(this.problem, from);
    const withSome = (schedule: Schedule, some: number[]): Schedule => {
      const all = this.rescheduled(schedule, schedule.from, [...schedule.pulls, ...some]);
      if (all || some.length < 2) return all ?? schedule;
      const half = some.length >> 1;
      return withSome(withSome(schedule, some.slice(0, half)), some.slice(half));
    };
    return withSome(without, pulls);
  }

  withOtherHump(schedule: Schedule, arrival: number): Schedule | undefined {
    const { problem, random, deadlines } = this;
    const { ready, minutes } = problem.arrivals[arrival];
    const latest = deadlines[arrival] >= AFTER_ALL ? problem.end : deadlines[arrival] - minutes;
    const now = schedule.from[arrival];
    const wanted = [ready, ready + random(latest - ready + 1), now + random(61) - 30, latest - random(60)][
      random(4)
    ];
    if (wanted === now || wanted < ready || wanted > latest) return undefined;
    return this.rescheduled(schedule, schedule.from.with(arrival, wanted), schedule.pulls);
  }

  /** Adds a pull before a cut-off, or drops or shifts one of those between two times. */
  withOtherPull(schedule: Schedule, cutOff: number, since: number, until: number): Schedule | undefined {
    const { random } = this;
    const pulls = [...schedule.pulls];
    const [first, end] = [placeOf(pulls, since), placeOf(pulls, until)];
    const kind = first === end ? 0 : random(4);
    if (kind === 0) pulls.push(this.before(cutOff, random(120)));
    else {
      const [old] = pulls.splice(first + random(end - first), 1);
      const reach = kind === 1 ? 30 : 150;
      if (kind < 3) pulls.push(old + random(2 * reach + 1) - reach);
    }
    return pulls.some((pull) => pull < 0) ? undefined : this.rescheduled(schedule, schedule.from, pulls);
  }

  private before(cutOff: number, spare: number): number {
    const { clock, end } = this.problem;
    return cutOff >= AFTER_ALL ? end + 1 : clock.lastStart(cutOff - spare, this.pullMinutes);
  }

  private rescheduled(old: Schedule, from: number[], pulls: number[]): Schedule | undefined {
    const { problem, deadlines } = this;
    const next = scheduleOf(
      problem,
      from,
      pulls.toSorted((a, b) => a - b),
      this.pullMinutes,
    );
    const isLate = (from: number, arrival: number): boolean =>
      from > old.from[arrival] && from + problem.arrivals[arrival].minutes > deadlines[arrival];
    return next.overdue > old.overdue || next.from.some(isLate) ? undefined : next;
  }
}
