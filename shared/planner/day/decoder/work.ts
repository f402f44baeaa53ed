/** Carries out passes and makings-up, and keeps their figures. When they happen is for `decoder.ts` to say. */
import { SLACK_M } from '../../../rules/rails.ts';
import { NEVER } from '../problem/clock.ts';
import { missesOf, NONE, type Problem } from '../problem/problem.ts';
import { Choice } from './choice.ts';
import type { Released } from './encoding.ts';
import { makingUp, type Segment } from './making-up.ts';
import { Figures, SLACK_MINUTES, type Trail, type Troubles } from './outcome.ts';
import type { PullRow } from './pulls.ts';
import { Rails } from './rails.ts';

/** How far a day has come. */
export class Progress extends Figures {
  humpFree = 0;
  /** How many arrivals are humped, departures made up, and fixed pulls made or passed over. */
  humped = 0;
  madeUp = 0;
  fixedPulls = 0;
  /** An arrival will never find room. */
  isStranded = false;
}

export class Work {
  readonly rails: Rails;
  readonly choice: Choice;
  progress = new Progress();
  trail?: Trail;
  troubles: Troubles = { grave: [], slight: [] };
  /** Units moved, as a measure of work. */
  moved = 0;
  private readonly problem: Problem;
  private readonly released?: Released;
  /** The rail of each unit of the pass that is being tried. */
  private readonly chosen: Int32Array;
  /** For each unit, the number of the making-up that last took it. */
  private readonly takenIn: Float64Array;
  private makingsUp = 0;

  constructor(problem: Problem, released?: Released) {
    this.problem = problem;
    this.released = released;
    this.rails = new Rails(problem);
    this.choice = new Choice(this.rails);
    this.chosen = new Int32Array(problem.units.length);
    this.takenIn = new Float64Array(problem.units.length);
  }

  /** The next minute at which a rail comes free, or a departure has taken its cars. */
  nextChange(now: number): number {
    const { departures, clock } = this.problem;
    const cutOff = departures[this.progress.madeUp]?.cutOff ?? NEVER;
    let next = Math.min(NEVER, Math.max(now + 1, cutOff + clock.couple));
    for (const until of this.rails.busyUntil) if (until > now && until < next) next = until;
    return next;
  }

  /** `from` if a pass can have a rail up to `until`, or else when the making-up that is in its way ends. */
  freeAt(rail: number, from: number, until: number): number {
    const { rails } = this;
    if (rails.busyUntil[rail] > from) return rails.busyUntil[rail];
    const unit = this.problem.isFarEnd ? rails.first[rail] : rails.last[rail];
    if (unit === NONE || rails.segment[unit] === NONE) return from;
    const cutOff = rails.cutOff[rails.block[unit]];
    return cutOff < until ? Math.max(from + 1, cutOff + this.problem.clock.couple) : from;
  }

  /** Makes up every departure whose cut-off is before a time. */
  makeUpBefore(time: number): void {
    const { departures } = this.problem;
    while (this.progress.madeUp < departures.length && departures[this.progress.madeUp].cutOff < time) {
      this.makeUp(this.progress.madeUp++);
    }
  }

  private makeUp(departure: number): void {
    const { rails, progress, problem } = this;
    const { cutOff, destinations } = problem.departures[departure];
    let [left, parked] = [0, 0];
    for (const blocks of destinations) {
      for (const block of blocks) {
        left += rails.total[block];
        parked += rails.parked[block];
      }
    }
    if (left === 0) return;
    if (parked > 0 || !problem.isFarEnd) {
      for (let rail = 0; rail < rails.last.length; rail++) rails.promote(rail, cutOff);
    }

    const { segments, tooClose, astray } = makingUp(rails, departure, this.released?.coupledAs);
    this.makingsUp++;
    for (const { rail, units } of segments) {
      rails.busyUntil[rail] = cutOff + problem.clock.couple;
      for (const unit of units) {
        if (problem.isFarEnd) rails.shift(rail);
        else rails.pop(rail);
        left -= rails.size[unit];
        this.takenIn[unit] = this.makingsUp;
      }
      this.moved += units.length;
    }
    if (this.released) this.countOtherTrain(segments, this.released);
    progress.couples += segments.length;
    progress.astray += astray;
    this.trail?.work.push({ from: cutOff, departure, segments, tooClose });
    if (left > 0) this.leaveBehind(departure);
  }

  private countOtherTrain(segments: Segment[], { target }: Released): void {
    const { rails } = this;
    for (const unit of segments.flatMap(({ units }) => units)) {
      if (target[unit] !== NONE && target[unit] !== rails.block[unit])
        this.progress.changes += rails.size[unit];
    }
  }

  /** Gives the units that a departure did not take to the next one that has room. */
  private leaveBehind(departure: number): void {
    const { rails } = this;
    const { block: blockOf, departure: departureOf } = rails;
    const { takenIn, makingsUp } = this;
    const isLeft = (unit: number): boolean =>
      departureOf[blockOf[unit]] === departure && takenIn[unit] !== makingsUp;
    const lifted: Segment[] = [];
    for (let rail = 0; rail < rails.first.length; rail++) {
      let deepest = rails.first[rail];
      while (deepest !== NONE && !isLeft(deepest)) deepest = rails.behind[deepest];
      if (deepest !== NONE) lifted.push({ rail, units: rails.lift(rail, deepest) });
    }
    const { units, departures } = this.problem;
    this.moved += units.length >> 4;
    const { cutOff } = departures[departure];
    for (let unit = 0; unit < units.length; unit++) {
      if (!isLeft(unit)) continue;
      const { options, metres, tonnes } = units[unit];
      const hasRoom = (next: number): boolean =>
        next === rails.staying ||
        (rails.loadM[next] + metres <= departures[next].metres + SLACK_M &&
          rails.loadT[next] + tonnes <= departures[next].tonnes + SLACK_M);
      const block =
        options.find((block) => rails.departure[block] > departure && hasRoom(rails.departure[block])) ??
        NONE;
      this.progress.missed +=
        missesOf(this.problem, unit, block) - missesOf(this.problem, unit, rails.block[unit]);
      this.troubles.grave.push({ unit, minute: cutOff });
      rails.retarget(unit, block);
    }
    for (const { rail, units } of lifted) rails.lay(units, rail);
  }

  /** Cuts units onto the rails. If one finds no room, all is as before. */
  private cut(units: number[]): boolean {
    const { rails, choice, chosen } = this;
    this.moved += units.length;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const rail = choice.railFor(unit);
      if (rail === NONE) {
        this.takeBack(at);
        return false;
      }
      chosen[at] = rail;
      rails.push(unit, rail, choice.settles);
      if (rails.unsettled[rails.block[unit]] === 0 && rails.pieceOf(unit) === NONE) choice.blockIsComplete();
    }
    return true;
  }

  private takeBack(count: number): void {
    for (let at = count - 1; at >= 0; at--) this.rails.pop(this.chosen[at]);
  }

  /** Makes the cuts that were tried part of the day. */
  private keep(units: number[], from: number, until: number, pulls: Segment[], arrival?: number): void {
    const { rails, chosen, progress, released } = this;
    let troubled = NONE;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const rail = chosen[at];
      const cut = rails.timesCut[unit]++;
      const { pin, ownRails } = this.problem.units[unit];
      const wanted = released && cut < released.wishes.length ? released.wishes[cut][unit] : NONE;
      const isIgnored = cut === 0 && pin !== NONE && pin !== rail;
      const isChanged =
        wanted !== NONE &&
        wanted !== rail &&
        rail !== pin &&
        (ownRails.includes(wanted) || !ownRails.includes(rail));
      if (isIgnored) progress.pinsIgnored++;
      if (isChanged) progress.changes += rails.size[unit];
      if (isIgnored || isChanged) this.troubles.grave.push({ unit, minute: from });
      else if (rails.segment[unit] === NONE && rails.block[unit] !== troubled) {
        troubled = rails.block[unit];
        this.troubles.slight.push({ unit, minute: from });
      }
      if (at === 0 || chosen[at - 1] !== rail) progress.cuts++;
      rails.busyUntil[rail] = until;
    }
    progress.humpFree = until;
    rails.restUntil.fill(0);
    this.trail?.work.push({
      from,
      until,
      arrival,
      pulls,
      cuts: units.map((unit, at) => ({ unit, rail: chosen[at] })),
    });
  }

  /** Counts the released cuts that were not made, and how the cars that stay are left. */
  finish(): void {
    const { rails, progress, released } = this;
    released?.wishes.forEach((wishes, cut) => {
      const dropped = wishes.reduce(
        (cars, rail, unit) => cars + (rail !== NONE && rails.timesCut[unit] <= cut ? rails.size[unit] : 0),
        0,
      );
      if (dropped > 0) progress.changes += 1 + dropped;
    });
    for (const first of rails.first) {
      if (first !== NONE) progress.disorder++;
      for (let unit = first; unit !== NONE; unit = rails.behind[unit]) {
        if (unit !== first && rails.block[unit] !== rails.block[rails.ahead[unit]]) progress.disorder += 2;
      }
    }
  }

  /** False if the rails have no room for it. */
  hump(arrival: number, from: number): boolean {
    const { units, minutes, ready } = this.problem.arrivals[arrival];
    // A making-up that begins during the pass keeps its rails from it.
    this.makeUpBefore(from + minutes);
    this.choice.beginPass(from, 'hump');
    if (!this.cut(units)) return false;
    this.keep(units, from, from + minutes, [], arrival);
    this.rails.waitUntil[arrival] = NEVER;
    this.progress.delay += from - ready;
    return true;
  }

  /**
   * Makes a row of pulls, unless its cars find no room or `isOfUse` denies it once they are cut.
   * The choice must have begun the pass.
   */
  pull(row: PullRow, from: number, isOfUse?: (units: number[], rails: Int32Array) => boolean): boolean {
    const { rails, progress } = this;
    const pulls = row.takes.map(({ rail, deepest }) => ({ rail, units: rails.lift(rail, deepest) }));
    const units = pulls.length === 1 ? pulls[0].units : pulls.toReversed().flatMap((pull) => pull.units);
    const wasSettled = units.map((unit) => rails.segment[unit] !== NONE);
    const fits = this.cut(units);
    if (fits && (isOfUse?.(units, this.chosen) ?? true)) {
      const until = from + row.minutes;
      this.keep(units, from, until, pulls);
      for (const { rail } of pulls) rails.busyUntil[rail] = until;
      progress.delay += Math.max(0, until + SLACK_MINUTES - row.limit);
      progress.pulls += pulls.length;
      progress.rehumped += row.cars;
      return true;
    }
    if (fits) this.takeBack(units.length);
    let at = 0;
    for (const { rail, units } of pulls.toReversed()) {
      for (const unit of units) rails.push(unit, rail, wasSettled[at++]);
    }
    return false;
  }
}
