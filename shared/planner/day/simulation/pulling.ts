/** Which parked cars are pulled, and whether that is of use. */
import { SLACK_M } from '../../../rules/rails.ts';
import { AFTER_ALL, HOUR, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Segment } from './outcome.ts';
import type { Rails } from './rails.ts';
import type { Work } from './work.ts';

/** One pull: a rail from the hump end down to a unit. */
interface Take {
  rail: number;
  deepest: number;
}

/** The pulls of one pass, in the order of pulling. The last goes over the hump first. */
export interface Row {
  takes: Take[];
  /** In the order of humping. */
  units: number[];
  cars: number;
  metres: number;
  minutes: number;
  /** The first making-up that waits for it, and the unit that comes first in that train. */
  limit: number;
  leader: number;
  /** A route asks for it. */
  isRouted: boolean;
  /** The lead is too short to reach all that is due. */
  isPartial: boolean;
}

export class Pulling {
  /** The rail that `nextDue` found. */
  rail = NONE;
  private readonly work: Work;
  private readonly rails: Rails;
  private readonly problem: Problem;

  constructor(work: Work) {
    this.work = work;
    this.rails = work.rails;
    this.problem = work.problem;
  }

  /** When a rail is next to be pulled. */
  nextDue(): number {
    const { last, due, restUntil } = this.rails;
    let next = NEVER;
    for (let rail = 0; rail < last.length; rail++) {
      if (last[rail] === NONE || due[last[rail]] >= next || restUntil[rail] >= next) continue;
      next = Math.max(due[last[rail]], restUntil[rail]);
      this.rail = rail;
    }
    return next < AFTER_ALL ? next : NEVER;
  }

  private deepestDue(rail: number, dueBy: number): number {
    const { last, ahead, due } = this.rails;
    let unit = last[rail];
    while (ahead[unit] !== NONE && due[ahead[unit]] <= dueBy) unit = ahead[unit];
    return unit;
  }

  private isRouted(unit: number): boolean {
    const { rails, work } = this;
    const until = work.timing.stayOf(unit, rails.stays[unit] - 1)?.until;
    return until === rails.due[unit] && until > work.progress.pulledAsRouted;
  }

  private isDue(unit: number, rail: number, dueBy: number): boolean {
    const { rails, work } = this;
    return !rails.isSettled[unit] && work.dueOf(unit, rail, rails.ahead[unit], NONE) <= dueBy;
  }

  /** Spares a pull if all that is due on a rail stands right as it is. */
  settlesInPlace(rail: number, dueBy: number): boolean {
    const { rails, work, problem } = this;
    let deepest = this.deepestDue(rail, dueBy);
    if (this.isRouted(deepest)) return false;
    while (problem.isFarEnd && rails.ahead[deepest] !== NONE && !rails.isSettled[rails.ahead[deepest]])
      deepest = rails.ahead[deepest];
    const units = rails.lift(rail, deepest);
    const wasSettled = new Set(problem.isFarEnd ? [] : units.filter((unit) => rails.isSettled[unit]));
    work.lay(units, rail, (unit) => work.maySettle(unit, rail, Math.floor(dueBy)));
    if (rails.dueOn(rail) > dueBy) return true;
    work.lay(rails.lift(rail, deepest), rail, (unit) => wasSettled.has(unit));
    return rails.dueOn(rail) > dueBy;
  }

  /** The pull for what is due on a rail, with the other pulls that its route has in the same pass. */
  rowFor(rail: number, dueBy: number): Row {
    const { rails, work } = this;
    const due = rails.dueOn(rail);
    const deepest = this.deepestDue(rail, due);
    if (!this.isRouted(deepest)) {
      const needed = this.deepestDue(rail, dueBy);
      const deeper = this.rowOf([{ rail, deepest: this.deepened(rail, needed, dueBy) }], dueBy, false);
      return deeper.isPartial ? this.rowOf([{ rail, deepest: needed }], dueBy, false) : deeper;
    }
    const turnOf = ({ deepest: unit }: Take): number =>
      work.timing.stayOf(unit, rails.stays[unit] - 1)?.turn ?? 0;
    const takes = [...rails.last.keys()]
      .filter((other) => rails.dueOn(other) === due && this.problem.canPull[other])
      .map((other) => ({ rail: other, deepest: this.deepestDue(other, due) }));
    return this.rowOf(
      takes.sort((a, b) => turnOf(a) - turnOf(b)),
      due,
      true,
    );
  }

  /** Parked cars beneath come along if they are due soon, or are few. That may save their own pull. */
  private deepened(rail: number, deepest: number, dueBy: number): number {
    const { rails, problem } = this;
    const { togetherMinutes, deepen } = this.work.timing.strategy.weights;
    let [reached, unit, cars] = [deepest, rails.ahead[deepest], 0];
    for (; unit !== NONE && !rails.isSettled[unit] && rails.due[unit] !== NEVER; unit = rails.ahead[unit]) {
      if (this.isRouted(unit)) return reached;
      cars += problem.units[unit].size;
      if (Math.min(rails.due[unit], rails.pullFrom[rail]) <= dueBy + togetherMinutes)
        [reached, cars] = [unit, 0];
      if (cars * problem.minutes.car > deepen * problem.minutes.pull) return reached;
    }
    for (unit = rails.ahead[reached]; cars > 0; unit = rails.ahead[unit]) {
      reached = unit;
      cars -= problem.units[unit].size;
    }
    return reached;
  }

  /** As much of each pull as the lead holds. */
  private rowOf(wanted: Take[], dueBy: number, isRouted: boolean): Row {
    const { rails, problem, work } = this;
    const { rank, leavesAt, strategy } = work.timing;
    const row: Row = {
      takes: [],
      units: [],
      cars: 0,
      metres: 0,
      minutes: 0,
      limit: NEVER,
      leader: NONE,
      isRouted,
      isPartial: false,
    };
    for (const { rail, deepest } of wanted) {
      let reached = NONE;
      for (
        let unit = rails.last[rail], last = NONE;
        last !== deepest;
        last = unit, unit = rails.ahead[unit]
      ) {
        const { size, metres } = problem.units[unit];
        const block = rails.block[unit];
        const isNeeded = !rails.isSettled[unit] && (strategy.pullAt[block] <= dueBy || unit === deepest);
        if (isNeeded && (row.leader === NONE || rank[block] < rank[rails.block[row.leader]]))
          row.leader = unit;
        row.isPartial ||= row.metres + metres > problem.leadM + SLACK_M;
        if (row.isPartial) continue;
        row.units.push(unit);
        row.cars += size;
        row.metres += metres;
        reached = unit;
      }
      if (reached !== NONE) row.takes.push({ rail, deepest: reached });
    }
    row.units.reverse();
    row.limit = row.leader === NONE ? NEVER : leavesAt[rails.departure[rails.block[row.leader]]];
    row.minutes = work.minutesFor(row.units, row.cars, row.takes.length * problem.clock.times.pullMinutes);
    return row;
  }

  /** The same pull after one that makes a place for its leader: the smallest that moves no car which leaves sooner. */
  withClearing(row: Row, from: number, dueBy: number): Row | undefined {
    const { rails, problem, work } = this;
    const { rank } = work.timing;
    const { ownRails, rails: others } = problem.units[row.leader];
    const [own] = row.takes;
    let best: Take | undefined;
    let fewest = Infinity;
    for (const rail of [...ownRails, ...others]) {
      if (rails.busyUntil[rail] > from || !problem.canPull[rail] || rails.last[rail] === NONE) continue;
      const lifted = rail === own.rail ? rails.lift(rail, own.deepest).reverse() : [];
      const anyway = lifted.length;
      const mayLift = (unit: number): boolean =>
        unit !== NONE && !(rails.isSettled[unit] && rank[rails.block[unit]] <= rank[rails.block[row.leader]]);
      const isClear = (): boolean => rails.fits(row.leader, rail) && rails.canSettle(row.leader, rail, from);
      while (!isClear() && mayLift(rails.last[rail])) lifted.push(rails.pop(rail));
      const more =
        lifted.length - anyway + (rail === own.rail ? 0 : problem.minutes.pull / problem.minutes.car);
      if (isClear() && lifted.length > anyway && more < fewest) {
        fewest = more;
        best = { rail, deepest: lifted[lifted.length - 1] };
      }
      work.lay(lifted.reverse(), rail, (unit) => rails.isSettled[unit] === 1);
    }
    if (!best) return undefined;
    const both = this.rowOf(best.rail === own.rail ? [best] : [best, own], dueBy, false);
    // If the lead cannot hold both, the clearing is a pass of its own.
    return both.isPartial
      ? { ...this.rowOf([best], dueBy, false), leader: row.leader, isPartial: true }
      : both;
  }

  /** Makes the pass, unless its cars find no room or none comes nearer to its train. */
  pull(row: Row, from: number, dueBy: number, isClearing: boolean): boolean {
    const { work, rails, problem } = this;
    const { progress, turn } = work;
    const { units, takes, leader } = row;
    const { pulledAsRouted } = progress;
    const leads = rails.block[leader];
    const loose = leader === NONE ? 0 : rails.loose[leads];
    const wasSettled = new Set(units.filter((unit) => rails.isSettled[unit]));
    let due = 0;
    for (const { rail, deepest } of takes)
      for (let unit = deepest; unit !== NONE; unit = rails.behind[unit])
        due += Number(this.isDue(unit, rail, dueBy));
    const routedAt = row.isRouted ? rails.due[takes[0].deepest] : pulledAsRouted;

    work.beginPass(from, from + row.minutes, dueBy, true);
    const pulls: Segment[] = takes.map(({ rail, deepest }) => ({ rail, units: rails.lift(rail, deepest) }));
    // Cars that are dug out must not go back where they were.
    if (row.isPartial && !row.isRouted && (isClearing || due === 0)) turn.isFree[takes[0].rail] = 0;
    if (!row.isPartial) progress.pulledAsRouted = routedAt;
    const fits = work.cut(units);
    const isOfUse = (): boolean =>
      row.isRouted ||
      (leader !== NONE && rails.loose[leads] < loose) ||
      (!isClearing && units.filter((unit, at) => this.isDue(unit, work.chosen[at], dueBy)).length < due) ||
      (row.isPartial &&
        units.every((unit, at) => work.chosen[at] !== takes[0].rail && rails.due[unit] > dueBy));
    if (fits && isOfUse()) {
      const until = work.keep(units, takes.length * problem.clock.times.pullMinutes, pulls);
      const { hurriedHour, slackMinutes } = problem.parameters.cost;
      progress.cost +=
        (hurriedHour * Math.min(slackMinutes, Math.max(0, until + slackMinutes - row.limit))) / HOUR;
      return true;
    }
    if (fits) work.takeBack(units.length);
    progress.pulledAsRouted = pulledAsRouted;
    for (const pull of pulls) work.lay(pull.units, pull.rail, (unit) => wasSettled.has(unit));
    return false;
  }
}
