/** Works through a day as an encoding says: which pass comes next, and when. */
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { missedBy, NONE, type Problem } from '../problem/problem.ts';
import type { Encoding, FixedPull, Released } from './encoding.ts';
import type { Figures, Trail, Troubles } from './outcome.ts';
import { clearingFor, deepened, PullRow, rowOf, type Stack, stackOn } from './pulls.ts';
import type { Rails } from './rails.ts';
import { Progress, Work } from './work.ts';

/** A day up to some time, from which encodings that agree so far can go on. */
export interface Checkpoint {
  memory: Uint8Array;
  progress: Progress;
}

/** The next arrival, and when it would be humped. */
interface Turn {
  arrival: number;
  wanted: number;
  from: number;
  until: number;
}

export class Decoder {
  readonly problem: Problem;
  readonly released?: Released;
  private readonly work: Work;
  private readonly rails: Rails;
  /** The arrivals in the order of `sequenceOf`, and the last minute for each place that spares the arrival rails. */
  private sequence: number[] = [];
  private sequenceOf?: Float64Array;
  private readonly lastStart: Int32Array;
  private steps = 0;

  constructor(problem: Problem, released?: Released) {
    this.problem = problem;
    this.released = released;
    this.work = new Work(problem, released);
    this.rails = this.work.rails;
    this.lastStart = new Int32Array(problem.arrivals.length);
  }

  /** All the work done so far, in units of about the time that it takes to look at a rail. */
  get effort(): number {
    return this.work.choice.scanned + 3 * this.work.moved + this.steps * (40 + this.rails.last.length);
  }

  /** Sets out on a day, from its start or from a checkpoint. */
  begin(encoding: Encoding, since?: Checkpoint, trail?: Trail): void {
    const { work, rails } = this;
    rails.encoding = encoding;
    work.trail = trail;
    this.putInSequence(encoding.humpAt);
    work.progress = Object.assign(new Progress(), since?.progress);
    if (since) rails.memory.set(since.memory);
    else {
      rails.reset();
      work.progress.missed = missedBy(this.problem, encoding.target);
    }
    work.moved += rails.block.length >> (since ? 6 : 0);
  }

  /** Does the work that begins before a time. Returns its troubles. */
  advance(until: number): Troubles {
    this.work.troubles = { grave: [], slight: [] };
    while (this.step(until));
    if (until === NEVER) this.work.finish();
    return this.work.troubles;
  }

  get figures(): Figures {
    return this.work.progress;
  }

  /** The cars that are parked now, and will be re-humped. */
  get parked(): number {
    const { parked, departure, staying } = this.rails;
    let cars = 0;
    for (let block = 0; block < parked.length; block++)
      if (departure[block] !== staying) cars += parked[block];
    return cars;
  }

  /** Two days that have the same number at one time very likely go on alike. */
  get fingerprint(): number {
    const { last, room, due, busyUntil } = this.rails;
    let print = this.work.progress.humpFree;
    for (let rail = 0; rail < last.length; rail++) {
      const own =
        last[rail] === NONE ? 0 : last[rail] + due[last[rail]] + Math.round(room[rail] % 1e6 || 0) * 8191;
      print = (Math.imul(print, 0x9e3779b1) + own + busyUntil[rail] * 131) | 0;
    }
    return print;
  }

  /** When a unit is pulled if it is parked, in the day as far as it has come. */
  pullAt(unit: number): number {
    return this.rails.pullAt(unit);
  }

  checkpoint(): Checkpoint {
    return { memory: this.rails.memory.slice(), progress: Object.assign(new Progress(), this.work.progress) };
  }

  /** Decodes a whole day. */
  decode(encoding: Encoding, trail?: Trail): Figures {
    this.begin(encoding, undefined, trail);
    this.advance(NEVER);
    return this.figures;
  }

  private putInSequence(humpAt: Float64Array): void {
    if (humpAt === this.sequenceOf) return;
    const { arrivals, clearBy, clock } = this.problem;
    const key = (arrival: number): number =>
      arrivals[arrival].name === undefined ? -NEVER : humpAt[arrival];
    this.sequenceOf = humpAt;
    // From the last sequence, since that is nearly in order.
    if (this.sequence.length === 0) this.sequence = [...arrivals.keys()];
    this.sequence.sort((a, b) => key(a) - key(b) || a - b);
    for (let place = arrivals.length - 1, next = NEVER; place >= 0; place--) {
      next = clock.lastStart(Math.min(next, clearBy[place]), arrivals[this.sequence[place]].minutes);
      this.lastStart[place] = next;
    }
  }

  /** An arrival that waits for room lets others pass, but nothing passes the cars on the lead. */
  private nextTurn(): Turn | undefined {
    const { arrivals, clock } = this.problem;
    const { waitUntil, encoding } = this.rails;
    const { humped, humpFree } = this.work.progress;
    let [arrival, wanted] = [NONE, NEVER];
    for (const other of this.sequence) {
      if (waitUntil[other] === NEVER) continue;
      if (encoding.humpAt[other] >= wanted) break;
      const own = Math.max(encoding.humpAt[other], waitUntil[other]);
      if (own < wanted) [arrival, wanted] = [other, own];
      if (arrivals[other].name === undefined) break;
    }
    if (arrival === NONE) return undefined;
    const { ready, minutes } = arrivals[arrival];
    const soonest = Math.max(humpFree, ready, waitUntil[arrival]);
    const from = clock.firstStart(
      Math.max(soonest, Math.min(Math.floor(wanted), this.lastStart[humped])),
      minutes,
    );
    return { arrival, wanted, from, until: from + minutes };
  }

  /** When a rail is next to be pulled for a departure. */
  private nextDue(): number {
    const { last, due, restUntil } = this.rails;
    let next = NEVER;
    for (let rail = 0; rail < last.length; rail++) {
      if (last[rail] !== NONE && due[last[rail]] < next)
        next = Math.min(next, Math.max(due[last[rail]], restUntil[rail]));
    }
    return next < AFTER_ALL ? next : NEVER;
  }

  /** Does or puts off one piece of work. False once there is none before `until`. */
  private step(until: number): boolean {
    const { work, problem } = this;
    const { progress } = work;
    this.steps++;
    const turn = this.nextTurn();
    const isHolding = turn !== undefined && problem.arrivals[turn.arrival].name === undefined;
    const fixed = isHolding ? undefined : this.rails.encoding.pulls.at(progress.fixedPulls);
    const mayPull = !isHolding && progress.pulls <= 4 * problem.units.length;
    const due = mayPull ? this.nextDue() : NEVER;
    const next = Math.max(
      progress.humpFree,
      Math.min(turn?.from ?? NEVER, Math.floor(fixed?.at ?? NEVER), due),
    );
    const cutOff = problem.departures[progress.madeUp]?.cutOff ?? NEVER;
    if (progress.isStranded || Math.min(next, cutOff) >= until) return false;
    // With nothing else left, `next` is beyond the departures without a time.
    if (cutOff < next) work.makeUpBefore(cutOff + 1);
    else if (fixed && fixed.at <= due && !(turn && this.goesBefore(turn, fixed))) this.pullAsFixed(fixed);
    else if (due >= (turn?.until ?? NEVER) || !this.pullDue(due, turn))
      return turn !== undefined && this.hump(turn);
    return true;
  }

  private goesBefore(turn: Turn, fixed: FixedPull): boolean {
    if (turn.wanted <= fixed.at) return true;
    const from = Math.max(this.work.progress.humpFree, Math.floor(fixed.at));
    const { humped } = this.work.progress;
    return (
      this.lastStart[humped] < AFTER_ALL && from + rowOf(this.rails, fixed).minutes > this.lastStart[humped]
    );
  }

  /** False if the day cannot go on. */
  private hump({ arrival, from, until }: Turn): boolean {
    const { work, rails, problem, released } = this;
    const { progress, trail } = work;
    const pinFree = this.pinsAreFreeAt(arrival, from, until);
    if (pinFree > from && pinFree <= this.lastStart[progress.humped]) rails.waitUntil[arrival] = pinFree;
    else if (work.hump(arrival, from)) {
      if (until > problem.clearBy[progress.humped]) {
        progress.short++;
        work.troubles.grave.push({ unit: problem.arrivals[arrival].units[0], minute: from });
        if (trail) trail.overdue ??= progress.humped;
      }
      const asReleased = released?.humpAt[arrival] ?? NONE;
      if (asReleased !== NONE && Math.floor(asReleased) !== from) progress.changes++;
      progress.humped++;
    } else {
      trail?.crowdedOut.add(arrival);
      work.troubles.grave.push({ unit: problem.arrivals[arrival].units[0], minute: from });
      const retry = this.nextChange(from);
      if (retry >= AFTER_ALL) return this.strand(arrival);
      rails.waitUntil[arrival] = retry;
    }
    return true;
  }

  /** A train waits while a making-up holds the rail to which one of its cars is pinned. */
  private pinsAreFreeAt(arrival: number, from: number, until: number): number {
    const { pins } = this.problem.arrivals[arrival];
    return pins.reduce((free, rail) => Math.max(free, this.freeAt(rail, from, until)), from);
  }

  private strand(arrival: number): false {
    const { work, rails, problem } = this;
    work.progress.isStranded = true;
    problem.arrivals.forEach(({ units }, other) => {
      if (rails.waitUntil[other] !== NEVER) work.progress.short += units.length;
    });
    if (work.trail) {
      const units = problem.arrivals[arrival].units.map((unit) => problem.units[unit]);
      const usable = new Set(units.flatMap((unit) => [...unit.ownRails, ...unit.rails]));
      const freeM = [...usable].reduce((sum, rail) => sum + Math.max(0, rails.room[rail]), 0);
      work.trail.stranded = { arrival, freeM };
    }
    return false;
  }

  /** The next minute at which a rail comes free, or a departure has taken its cars. */
  private nextChange(now: number): number {
    const { departures, clock } = this.problem;
    const cutOff = departures[this.work.progress.madeUp]?.cutOff ?? NEVER;
    let next = Math.min(NEVER, Math.max(now + 1, cutOff + clock.couple));
    for (const until of this.rails.busyUntil) if (until > now && until < next) next = until;
    return next;
  }

  /** `from` if a pass can have a rail up to `until`, or else when the making-up that is in its way ends. */
  private freeAt(rail: number, from: number, until: number): number {
    const { rails } = this;
    if (rails.busyUntil[rail] > from) return rails.busyUntil[rail];
    const unit = this.problem.isFarEnd ? rails.first[rail] : rails.last[rail];
    if (unit === NONE || rails.segment[unit] === NONE) return from;
    const cutOff = rails.cutOff[rails.block[unit]];
    return cutOff < until ? Math.max(from + 1, cutOff + this.problem.clock.couple) : from;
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

  private pullAsFixed(fixed: FixedPull): void {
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
      rails.promote(rail, dueBy);
      const stack = stackOn(rails, rail, dueBy);
      if (!stack) continue;
      const fixed = rails.encoding.pulls.find(
        (pull, index) =>
          index >= this.work.progress.fixedPulls &&
          pull.at < stack.limit &&
          pull.rails.some((one) => one.rail === rail),
      );
      const free = this.freeAt(rail, from, from + clock.pulling(1, 1));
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
  private pullDue(due: number, turn?: Turn): boolean {
    const { work, rails, problem } = this;
    const { clock } = problem;
    const { humpFree, humped } = work.progress;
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
    if (row.takes.length === 0) return rest(this.nextChange(from));
    const { minutes } = row;
    if (turn) {
      const { neededBy, minutes: humping } = problem.arrivals[turn.arrival];
      const after = clock.firstStart(Math.max(turn.from, from + minutes), humping);
      if (after > Math.max(turn.from, this.lastStart[humped])) return false;
      const arrivalCanWait = after + humping <= neededBy || turn.until > neededBy;
      const pullCanWait = clock.firstStart(turn.until, minutes) + minutes <= row.limit;
      if (arrivalCanWait === pullCanWait ? turn.wanted <= due : pullCanWait) return false;
    }
    const open = clock.firstStart(from, minutes);
    if (open > from) return rest(open);
    if (this.makesUpDuring(row, from) || this.tryPull(row, stacks, from, dueBy)) return true;

    // No car came nearer to its train. Wait for a rail if there is time, or else clear one.
    const [{ leader, limit }] = stacks;
    const change = this.nextChange(from);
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
    work.choice.beginPass(from, 'pull', {
      dueBy,
      cleared: cleared === NONE ? [] : [{ rail: cleared, block }],
    });
    return work.pull(row, from, (units, chosen) => {
      if (rails.unsettled[block] < unsettled) return true;
      if (units.filter((unit, at) => isDue(unit, chosen[at])).length < before) return true;
      const [{ rail }] = row.takes.slice(-1);
      return row.isPartial && units.every((unit, at) => chosen[at] !== rail && rails.due[unit] > dueBy);
    });
  }
}
