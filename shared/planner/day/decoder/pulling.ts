/** Decides whether parked cars are pulled now, later or not at all. */
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { FixedPull, Released } from './encoding.ts';
import { clearingFor, deepened, PullRow, rowOf, type Stack, stackOn } from './pulls.ts';
import type { Rails } from './rails.ts';
import type { Work } from './work.ts';

/** The next arrival, and when it would be humped. */
export interface Turn {
  arrival: number;
  wanted: number;
  from: number;
  until: number;
  /** If it begins later, a train finds no arrival rail. */
  lastStart: number;
}

export class Pulling {
  private readonly problem: Problem;
  private readonly released?: Released;
  private readonly work: Work;
  private readonly rails: Rails;

  constructor(work: Work, released?: Released) {
    this.work = work;
    this.rails = work.rails;
    this.problem = work.rails.problem;
    this.released = released;
  }

  /** When a rail is next to be pulled for a departure. */
  nextDue(): number {
    const { last, due, restUntil } = this.rails;
    let next = NEVER;
    for (let rail = 0; rail < last.length; rail++) {
      if (last[rail] !== NONE && due[last[rail]] < next)
        next = Math.min(next, Math.max(due[last[rail]], restUntil[rail]));
    }
    return next < AFTER_ALL ? next : NEVER;
  }

  /**
   * Makes a row of pulls at `from`, unless a departure is made up meanwhile: that comes first and may change what
   * stands on the rails. Returns whether it did so, and the pull must be thought over.
   */
  private makesUpDuring(row: PullRow, from: number): boolean {
    const { progress } = this.work;
    const { madeUp } = progress;
    this.work.makeUpBefore(from + row.minutes);
    return progress.madeUp > madeUp;
  }

  pullAsFixed(fixed: FixedPull): void {
    const { work, rails } = this;
    const { progress } = work;
    const row = rowOf(rails, fixed);
    let from = Math.max(progress.humpFree, Math.floor(fixed.at));
    for (const { rail } of row.takes) from = Math.max(from, rails.busyUntil[rail]);
    from = this.problem.clock.firstStart(from, row.minutes);
    if (row.takes.length > 0 && this.makesUpDuring(row, from)) return;
    progress.fixedPulls++;
    work.choice.beginPass(from, 'pull');
    const isMade = row.takes.length > 0 && work.pull(row, from);
    if (this.released && isMade && !this.released.pulls.some(({ at }) => Math.floor(at) === from))
      progress.changes++;
  }

  /** The stacks that are due and can be pulled at `from`, the most pressing first. The others are put off. */
  private stacksAt(from: number, dueBy: number): Stack[] {
    const { rails, problem } = this;
    const { clock } = problem;
    const stacks: Stack[] = [];
    for (let rail = 0; rail < rails.last.length; rail++) {
      const last = rails.last[rail];
      if (last === NONE || rails.due[last] > dueBy || rails.restUntil[rail] > dueBy) continue;
      // A parking rail is needed again, also where its cars happen to stand right.
      if (rails.parkOn(last) !== rail) rails.promote(rail, dueBy);
      const stack = stackOn(rails, rail, dueBy);
      if (!stack) continue;
      const fixed = rails.encoding.pulls.find(
        (pull, index) =>
          index >= this.work.progress.fixedPulls &&
          pull.at < stack.limit &&
          pull.rails.some((one) => one.rail === rail),
      );
      const free = this.work.freeAt(rail, from, from + clock.pulling(1, 1));
      if (!problem.canPull[rail]) rails.restUntil[rail] = NEVER;
      else if (fixed) rails.restUntil[rail] = Math.max(dueBy + 1, Math.ceil(fixed.at));
      else if (free > from) rails.restUntil[rail] = Math.max(dueBy + 1, free);
      else stacks.push(stack);
    }
    const rankOf = ({ leader }: Stack): number => rails.rank[rails.block[leader]];
    return stacks.sort((a, b) => a.limit - b.limit || rankOf(a) - rankOf(b));
  }

  /** As many stacks as the lead and the time allow, after a pull that clears a rail if that is given. */
  private rowFor(stacks: Stack[], from: number, idleUntil: number, clearing?: Stack): PullRow {
    const { rails } = this;
    const row = new PullRow(rails);
    for (const stack of clearing
      ? [clearing, ...stacks.filter(({ rail }) => rail !== clearing.rail)]
      : stacks) {
      const isFirst = row.takes.length === 0;
      const limit = Math.min(row.limit, stack.limit);
      const add = (deepest: number, mayBePart: boolean, by: number): boolean =>
        row.add(stack.rail, deepest, mayBePart, by - from);
      const deeper = deepened(rails, stack, from);
      const { isPartial } = row;
      if (deeper !== stack.deepest && add(deeper, false, Math.min(limit, idleUntil))) row.limit = limit;
      else {
        row.isPartial = isPartial;
        if (add(stack.deepest, isFirst, limit)) row.limit = limit;
        else if (isFirst && add(stack.deepest, true, stack.lastLimit)) row.limit = stack.lastLimit;
      }
    }
    row.takes.reverse();
    return row;
  }

  /** Pulls the cars that are due, or puts that off. False if the arrival is to be humped first. */
  pullDue(due: number, turn?: Turn): boolean {
    const { work, rails, problem } = this;
    const { clock } = problem;
    const { humpFree } = work.progress;
    const from = Math.max(humpFree, Math.min(due, turn?.from ?? NEVER));
    const dueBy = Math.max(from, due);
    if (turn && turn.wanted <= due && from === turn.from && due >= problem.end) return false;
    const stacks = this.stacksAt(from, dueBy);
    if (stacks.length === 0) return true;
    const rest = (until: number): true => {
      for (const { rail } of stacks) rails.restUntil[rail] = Math.max(dueBy + 1, until);
      return true;
    };

    const idleUntil = turn && turn.from > from ? turn.from : NEVER;
    const row = this.rowFor(stacks, from, idleUntil);
    if (row.takes.length === 0) return rest(work.nextChange(from));
    const { minutes } = row;
    if (turn) {
      const { neededBy, minutes: humping } = problem.arrivals[turn.arrival];
      const after = clock.firstStart(Math.max(turn.from, from + minutes), humping);
      if (after > Math.max(turn.from, turn.lastStart)) return false;
      const arrivalCanWait = after + humping <= neededBy || turn.until > neededBy;
      const pullCanWait = clock.firstStart(turn.until, minutes) + minutes <= row.limit;
      if (arrivalCanWait === pullCanWait ? turn.wanted <= due : pullCanWait) return false;
    }
    const open = clock.firstStart(from, minutes);
    if (open > from) return rest(open);
    if (this.makesUpDuring(row, from) || this.tryPull(row, stacks, from, dueBy)) return true;

    // No car came nearer to its train. Wait for a rail if there is time, or else clear one.
    const [{ leader, limit }] = stacks;
    const change = work.nextChange(from);
    const take = change + minutes > limit ? clearingFor(rails, leader, from, row.takes) : undefined;
    if (take) {
      const wider = this.rowFor(
        stacks,
        from,
        idleUntil,
        take.deepest === NONE ? undefined : { ...stacks[0], ...take },
      );
      const isPossible = wider.takes.length > 0 && clock.firstStart(from, wider.minutes) === from;
      if (
        isPossible &&
        (this.makesUpDuring(wider, from) || this.tryPull(wider, stacks, from, dueBy, take.rail))
      )
        return true;
    }
    return rest(Math.min(change, turn?.until ?? NEVER));
  }

  /** A pull is of use if fewer cars are due after it, or if it digs towards some that the lead could not reach. */
  private tryPull(row: PullRow, stacks: Stack[], from: number, dueBy: number, cleared = NONE): boolean {
    const { work, rails } = this;
    const block = rails.block[stacks[0].leader];
    const isDue = (unit: number, rail: number): boolean =>
      rails.segment[unit] === NONE && rails.dueOf(unit, rail, rails.ahead[unit]) <= dueBy;
    const unsettled = rails.unsettled[block];
    let before = 0;
    for (const { rail, deepest } of row.takes) {
      for (let unit = deepest; unit !== NONE; unit = rails.behind[unit]) before += Number(isDue(unit, rail));
    }
    work.choice.beginPass(from, 'pull', { dueBy, cleared, block });
    return work.pull(row, from, (units, chosen) => {
      if (rails.unsettled[block] < unsettled) return true;
      if (units.filter((unit, at) => isDue(unit, chosen[at])).length < before) return true;
      const [{ rail }] = row.takes.slice(-1);
      return row.isPartial && units.every((unit, at) => chosen[at] !== rail && rails.due[unit] > dueBy);
    });
  }
}
