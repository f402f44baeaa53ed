/** Works through a day as a strategy says: which pass comes next, and when. It is the only judge of a strategy. */
import { AFTER_ALL, HOUR, NEVER } from '../problem/clock.ts';
import { missesOf, NONE, type Problem } from '../problem/problem.ts';
import { Departing } from './departing.ts';
import { Progress, type Trail, type Trouble } from './outcome.ts';
import { UsualPractice } from './practice.ts';
import { Pulling, type Row } from './pulling.ts';
import type { Rails } from './rails.ts';
import type { Released, Strategy } from './strategy.ts';
import { Weighing } from './weighing.ts';
import { Work } from './work.ts';

/** No day needs to try more pulls for each unit, so this ends one that goes round in a circle. */
const MOST_PULLS = 12;

/** A day up to some time, from which strategies that agree so far can go on. */
export interface Checkpoint {
  memory: Uint8Array;
  progress: Progress;
}

/** The next arrival, and when it would be humped. */
interface Humping {
  arrival: number;
  wanted: number;
  from: number;
  minutes: number;
  /** If it begins later, a train finds no arrival rail. */
  lastStart: number;
}

export class Simulation {
  readonly problem: Problem;
  private readonly released?: Released;
  private readonly work: Work;
  private readonly rails: Rails;
  private readonly pulling: Pulling;
  private readonly departing: Departing;
  private readonly weighing: Weighing;
  /** When each arrival is wanted, their order by that, and the last minute for each place that spares the arrival rails. */
  private readonly wanted: Float64Array;
  private readonly sequence: number[];
  private readonly lastStart: Int32Array;
  /** For each arrival, the last minute at which it can begin so that neither it nor a later one misses a cut-off. */
  private readonly lastInTime: Int32Array;
  private firstWaiting = 0;

  constructor(problem: Problem, released?: Released) {
    this.problem = problem;
    this.released = released;
    this.work = new Work(problem, released);
    this.rails = this.work.rails;
    this.departing = new Departing(this.work);
    this.pulling = new Pulling(this.work);
    this.weighing = new Weighing(this.rails, this.work.turn, released);
    this.wanted = Float64Array.from(problem.arrivals, ({ ready }) => ready);
    this.sequence = [...problem.arrivals.keys()];
    this.lastInTime = new Int32Array(problem.arrivals.length);
    this.lastStart = new Int32Array(problem.arrivals.length);
  }

  get progress(): Progress {
    return this.work.progress;
  }

  /** Two days that have the same number at one time very likely go on alike. */
  get fingerprint(): number {
    const { last, busyUntil, hash } = this.rails;
    const { humpFree, humped, madeUp } = this.progress;
    let print = hash[0] + humpFree + 8191 * humped + 131 * madeUp;
    for (let rail = 0; rail < last.length; rail++)
      print =
        Math.imul(print, 0x9e3779b1) +
        this.rails.dueOn(rail) +
        (busyUntil[rail] > humpFree ? busyUntil[rail] : 0);
    return print | 0;
  }

  checkpoint(memory: Uint8Array = new Uint8Array(this.rails.memory.length)): Checkpoint {
    memory.set(this.rails.memory);
    return { memory, progress: Object.assign(new Progress(), this.progress) };
  }

  /** Simulates a whole day. */
  run(strategy: Strategy, trail?: Trail): Progress {
    this.begin(strategy, undefined, trail);
    this.advance(NEVER);
    return this.progress;
  }

  /** What a strategy costs, or more than `limit` as soon as that is certain. */
  costOf(strategy: Strategy, limit: number): number {
    this.begin(strategy);
    while (this.progress.cost <= limit && this.step(NEVER));
    return this.progress.cost;
  }

  /** Sets out on a day, from its start or from a checkpoint. */
  begin(strategy: Strategy, since?: Checkpoint, trail?: Trail): void {
    const { work, rails } = this;
    if (strategy.humpAt !== work.timing.strategy?.humpAt) this.putInSequence(strategy.humpAt);
    work.timing.follow(strategy);
    work.choice.policy = strategy.practice
      ? new UsualPractice(rails, work.turn, strategy.practice)
      : this.weighing;
    work.trail = trail;
    work.progress = Object.assign(new Progress(), since?.progress);
    work.timing.announced = work.progress.announced;
    this.firstWaiting = work.turn.firstPlace = 0;
    work.turn.now = work.progress.humpFree - 1;
    if (since) rails.memory.set(since.memory);
    else this.layOut(strategy);
  }

  /** Does the work that begins before a time. Returns its troubles. */
  advance(until: number): Trouble[] {
    this.work.troubles = [];
    while (this.step(until));
    return this.work.troubles;
  }

  private putInSequence(humpAt: Float64Array): void {
    const { arrivals, clearBy, clock } = this.problem;
    const { wanted, sequence } = this;
    wanted.set(humpAt);
    if (arrivals.length > 0 && arrivals[0].name === undefined) wanted[0] = -NEVER;
    sequence.sort((a, b) => wanted[a] - wanted[b] || a - b);
    for (let place = arrivals.length - 1, next = NEVER, inTime = NEVER; place >= 0; place--) {
      next = clock.lastStart(Math.min(next, clearBy[place]), arrivals[sequence[place]].minutes);
      this.lastStart[place] = next;
      const { ready, minutes, neededBy } = arrivals[sequence[place]];
      inTime = Math.max(ready, clock.lastStart(Math.min(inTime, neededBy), minutes));
      this.lastInTime[sequence[place]] = inTime;
    }
  }

  /** Puts the standing units on their rails. */
  private layOut({ target, keep, weights, practice }: Strategy): void {
    const { work, rails, problem } = this;
    rails.clear();
    rails.block.set(target);
    rails.stays.fill(1, 0, problem.standingUnits);
    for (let unit = 0; unit < target.length; unit++) {
      rails.count(unit, 1);
      if (problem.isGuess || target[unit] === problem.units[unit].surest) continue;
      const misses = missesOf(problem, unit, target[unit]);
      work.progress.missed += misses;
      work.progress.cost += misses * problem.units[unit].missCost;
    }
    for (const rail of problem.plainestFirst) {
      const units = problem.standing[rail];
      const routed = (unit: number): number | undefined => work.timing.stayOf(unit, 0)?.until;
      const mayKeep = (unit: number): boolean => keep[rail] === NONE || unit - units[0] < keep[rail];
      work.lay(units, rail, (unit) =>
        routed(unit) === undefined
          ? mayKeep(unit) && work.maySettle(unit, rail, 0)
          : routed(unit) === NEVER && rails.canSettle(unit, rail),
      );
      if (keep[rail] === NONE && routed(units[0]) === undefined)
        this.unsettleFew(
          rail,
          practice ? Infinity : (weights.unsettle * problem.minutes.pull) / problem.minutes.car,
        );
      rails.pullFrom[rail] = Math.min(NEVER, rails.dueOn(rail));
      if (!rails.isSettled[units[0]]) continue;
      const { destination } = problem.blocks[rails.block[units[0]]];
      rails.owner[rail] = destination;
      if (rails.usualRail[destination] === NONE) rails.usualRail[destination] = rail;
    }
  }

  /** The first cars on a mixing rail stand right only by chance. They are pulled with the rest, which frees the rail. */
  private unsettleFew(rail: number, most: number): void {
    const { work, rails, problem } = this;
    const due = rails.dueOn(rail);
    let [deepest, cars] = [NONE, 0];
    for (let unit = rails.last[rail]; due !== NEVER && unit !== NONE; unit = rails.ahead[unit]) {
      if (!rails.isSettled[unit]) continue;
      const ahead = rails.ahead[unit];
      cars += problem.units[unit].size;
      if (cars > most || work.timing.leavesAt[rails.departure[rails.block[unit]]] === NEVER) break;
      if (ahead === NONE || rails.block[ahead] !== rails.block[unit]) deepest = unit;
    }
    if (deepest !== NONE) work.lay(rails.lift(rail, deepest), rail, () => false);
  }

  /** The lists of expected trains come. In a guess they have cars. */
  private announce(now: number): void {
    const { work, problem } = this;
    const { expected } = problem;
    const { progress } = work;
    for (
      ;
      progress.announced < expected.length && expected[progress.announced].knownAt <= now;
      progress.announced++
    )
      for (const unit of expected[progress.announced].units) this.departing.offer(unit);
    work.timing.announced = progress.announced;
  }

  /** An arrival lets others pass while it waits for room, or if only they are pressed. Nothing passes the lead's cars. */
  private nextHumping(): Humping | undefined {
    const { arrivals, clock } = this.problem;
    const { sequence, wanted } = this;
    const { waitUntil } = this.rails;
    while (this.firstWaiting < sequence.length && waitUntil[sequence[this.firstWaiting]] === NEVER)
      this.firstWaiting++;
    let [arrival, soonest] = [NONE, NEVER];
    for (
      let place = this.firstWaiting;
      place < sequence.length && wanted[sequence[place]] < soonest;
      place++
    ) {
      const other = sequence[place];
      const own = Math.max(wanted[other], waitUntil[other]);
      if (own < soonest) [arrival, soonest] = [other, own];
      if (arrivals[other].name === undefined && own !== NEVER) return this.humpingOf(other, own);
    }
    if (arrival === NONE) return undefined;
    const first = this.humpingOf(arrival, soonest);
    const until = first.from + first.minutes;
    for (let place = this.firstWaiting; place < sequence.length && wanted[sequence[place]] < until; place++) {
      const other = sequence[place];
      const { minutes, neededBy } = arrivals[other];
      if (
        other === arrival ||
        waitUntil[other] > first.from ||
        clock.firstStart(until, minutes) + minutes <= neededBy
      )
        continue;
      const second = this.humpingOf(other, wanted[other]);
      const end = second.from + second.minutes;
      if (end <= neededBy && second.from <= second.lastStart && this.canWait(first, end)) return second;
    }
    return first;
  }

  private humpingOf(arrival: number, wanted: number): Humping {
    const { work, problem } = this;
    const { humped, humpFree } = work.progress;
    const { ready, units, cars, fetching } = problem.arrivals[arrival];
    const lastStart = this.lastStart[humped];
    const minutes = work.minutesFor(units, cars, fetching);
    const from = Math.max(
      humpFree,
      ready,
      this.rails.waitUntil[arrival],
      Math.min(Math.floor(wanted), lastStart),
    );
    return { arrival, wanted, from: problem.clock.firstStart(from, minutes), minutes, lastStart };
  }

  private canWait({ arrival, from, minutes }: Humping, until: number): boolean {
    const { neededBy } = this.problem.arrivals[arrival];
    return this.problem.clock.firstStart(Math.max(from, until), minutes) + minutes <= neededBy;
  }

  /** Does or puts off one piece of work. False once there is none before `until`. */
  private step(until: number): boolean {
    const { work, problem, pulling } = this;
    const { progress } = work;
    const humping = this.nextHumping();
    const isHolding = humping !== undefined && problem.arrivals[humping.arrival].name === undefined;
    const due =
      isHolding || progress.pullsTried > MOST_PULLS * problem.units.length ? NEVER : pulling.nextDue();
    const pullFrom = Math.max(progress.humpFree, Math.floor(due));
    const next = Math.min(humping?.from ?? NEVER, pullFrom);
    const makingUp = this.departing.nextMakingUp();
    if (progress.isStranded || Math.min(next, makingUp) >= until) return false;
    if (progress.lookedAt < progress.humpFree) {
      this.departing.makeUpEarly((progress.lookedAt = progress.humpFree));
      return true;
    }
    this.announce(Math.min(next, makingUp));
    if (makingUp < next) this.departing.makeUpBefore(makingUp + 1);
    else if (humping && (due === NEVER || pullFrom >= humping.from + Math.max(1, humping.minutes)))
      this.hump(humping);
    else if (!this.pull(pulling.rail, due, pullFrom, humping) && humping) this.hump(humping);
    return true;
  }

  /** Pulls what is due on a rail, or puts that off. False if the arrival is to be humped first. */
  private pull(rail: number, due: number, from: number, humping?: Humping): boolean {
    const { work, rails, problem, pulling } = this;
    const dueBy = Math.max(from, due);
    work.progress.pullsTried++;
    const rest = (until: number): true => {
      rails.restUntil[rail] = Math.max(from + 1, until);
      return true;
    };
    if (pulling.settlesInPlace(rail, dueBy)) return true;
    if (!problem.canPull[rail]) return rest(NEVER);
    const row = pulling.rowFor(rail, dueBy);
    if (row.takes.length === 0) return rest(this.departing.nextChange(from));
    if (humping && this.goesFirst(humping, row, due, from)) return false;
    const start = this.startOf(row, from);
    if (start > from) return rest(start);
    if (this.departing.makeUpBefore(from + row.minutes) || pulling.pull(row, from, dueBy, false)) return true;

    // No car came nearer to its train. Wait for a rail if there is time, or else clear one.
    // An arrival that has found no room waits for a pull itself.
    const isComing = humping && rails.waitUntil[humping.arrival] <= work.progress.humpFree;
    const change = Math.min(
      this.departing.nextChange(from),
      isComing ? humping.from + humping.minutes : NEVER,
    );
    const isPressed = row.leader !== NONE && (change >= AFTER_ALL || change + 2 * row.minutes > row.limit);
    const wider = isPressed ? pulling.withClearing(row, from, dueBy) : undefined;
    if (!wider?.takes.length || this.startOf(wider, from) > from) return rest(change);
    return (
      this.departing.makeUpBefore(from + wider.minutes) ||
      pulling.pull(wider, from, dueBy, true) ||
      rest(change)
    );
  }

  private startOf({ takes, minutes }: Row, from: number): number {
    const { clock } = this.problem;
    let start = clock.firstStart(from, minutes);
    for (const { rail } of takes)
      start = Math.max(start, this.rails.busyUntil[rail], clock.railOpensAt(rail, from, from + minutes));
    return start;
  }

  /** Of an arrival and a pull, the one that cannot wait goes first, or else the one that was wanted first. */
  private goesFirst(humping: Humping, { minutes, limit }: Row, due: number, from: number): boolean {
    const { clock, arrivals } = this.problem;
    const until = humping.from + humping.minutes;
    if (from + minutes <= humping.from && due < humping.wanted) return false;
    if (clock.firstStart(from + minutes, humping.minutes) > Math.max(humping.from, humping.lastStart))
      return true;
    const arrivalCanWait =
      from + minutes <= Math.max(humping.from, this.lastInTime[humping.arrival]) ||
      until > arrivals[humping.arrival].neededBy;
    const pullCanWait = clock.firstStart(until, minutes) + minutes <= limit || from + minutes > limit;
    return arrivalCanWait === pullCanWait ? humping.wanted <= due : pullCanWait;
  }

  private hump({ arrival, from, minutes, lastStart }: Humping): void {
    const { work, rails, problem, released } = this;
    const { progress, trail } = work;
    const { units, ready, pins, fetching } = problem.arrivals[arrival];
    const { cost } = problem.parameters;
    this.announce(from);
    this.departing.makeUpBefore(from + minutes);
    // A train waits while a making-up holds the rail to which one of its cars is pinned.
    const pinsFree = pins.reduce((free, rail) => Math.max(free, rails.busyUntil[rail]), from);
    if (pinsFree > from && pinsFree <= Math.min(lastStart, AFTER_ALL)) {
      rails.waitUntil[arrival] = pinsFree;
      return;
    }
    work.beginPass(from, from + minutes, from, false);
    if (!work.cut(units)) return this.waitForRoom(arrival, from);
    const until = work.keep(units, fetching, [], arrival);
    rails.waitUntil[arrival] = NEVER;
    progress.cost += (cost.waitingHour * (from - ready)) / HOUR;
    if (until > problem.clearBy[progress.humped]) {
      this.fallShort(1);
      work.troubles.push({ unit: units[0], minute: from });
      if (trail) trail.overdue ??= progress.humped;
    }
    if (![NONE, from].includes(Math.floor(released?.humpAt[arrival] ?? NONE)))
      progress.cost += cost.changedTime;
    progress.humped++;
  }

  private fallShort(count: number): void {
    const { isGuess, parameters } = this.problem;
    this.progress.short += count;
    this.progress.cost += count * (isGuess ? parameters.cost.guessedMiss : parameters.cost.short);
  }

  private waitForRoom(arrival: number, from: number): void {
    const { work, rails, problem } = this;
    const { homeless: unit, trail } = work;
    trail?.crowdedOut.add(arrival);
    work.troubles.push({ unit, minute: from });
    const due = this.pulling.nextDue();
    const retry = Math.min(
      this.departing.nextChange(from),
      due > from && arrival > 0 ? Math.floor(due) + 1 : NEVER,
    );
    if (retry < AFTER_ALL) {
      rails.waitUntil[arrival] = retry;
      return;
    }
    work.progress.isStranded = true;
    problem.arrivals.forEach(({ cars }, other) =>
      this.fallShort(rails.waitUntil[other] === NEVER ? 0 : cars),
    );
    if (trail) trail.stranded = { arrival, unit, room: [...rails.room] };
  }
}
