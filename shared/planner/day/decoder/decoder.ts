/** Works through a day as an encoding says: which pass comes next, and when. */
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { missedBy, NONE, type Problem } from '../problem/problem.ts';
import type { Encoding, FixedPull, Released } from './encoding.ts';
import type { Figures, Trail, Troubles } from './outcome.ts';
import { Pulling, type Turn } from './pulling.ts';
import { rowOf } from './pulls.ts';
import type { Rails } from './rails.ts';
import { Progress, Work } from './work.ts';

/** A day up to some time, from which encodings that agree so far can go on. */
export interface Checkpoint {
  memory: Uint8Array;
  progress: Progress;
}

export class Decoder {
  readonly problem: Problem;
  readonly released?: Released;
  private readonly work: Work;
  private readonly rails: Rails;
  private readonly pulling: Pulling;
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
    this.pulling = new Pulling(this.work, released);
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
    return { arrival, wanted, from, until: from + minutes, lastStart: this.lastStart[humped] };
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
    const due = mayPull ? this.pulling.nextDue() : NEVER;
    const next = Math.max(
      progress.humpFree,
      Math.min(turn?.from ?? NEVER, Math.floor(fixed?.at ?? NEVER), due),
    );
    const cutOff = problem.departures[progress.madeUp]?.cutOff ?? NEVER;
    if (progress.isStranded || Math.min(next, cutOff) >= until) return false;
    // With nothing else left, `next` is beyond the departures without a time.
    if (cutOff < next) work.makeUpBefore(cutOff + 1);
    else if (fixed && fixed.at <= due && !(turn && this.goesBefore(turn, fixed)))
      this.pulling.pullAsFixed(fixed);
    else if (due >= (turn?.until ?? NEVER) || !this.pulling.pullDue(due, turn))
      return turn !== undefined && this.hump(turn);
    return true;
  }

  private goesBefore(turn: Turn, fixed: FixedPull): boolean {
    if (turn.wanted <= fixed.at) return true;
    const from = Math.max(this.work.progress.humpFree, Math.floor(fixed.at));
    return turn.lastStart < AFTER_ALL && from + rowOf(this.rails, fixed).minutes > turn.lastStart;
  }

  /** False if the day cannot go on. */
  private hump({ arrival, from, until, lastStart }: Turn): boolean {
    const { work, rails, problem, released } = this;
    const { progress, trail } = work;
    const pinFree = this.pinsAreFreeAt(arrival, from, until);
    if (pinFree > from && pinFree <= lastStart) rails.waitUntil[arrival] = pinFree;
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
      const retry = work.nextChange(from);
      if (retry >= AFTER_ALL) return this.strand(arrival);
      rails.waitUntil[arrival] = retry;
    }
    return true;
  }

  /** A train waits while a making-up holds the rail to which one of its cars is pinned. */
  private pinsAreFreeAt(arrival: number, from: number, until: number): number {
    const { pins } = this.problem.arrivals[arrival];
    return pins.reduce((free, rail) => Math.max(free, this.work.freeAt(rail, from, until)), from);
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
}
