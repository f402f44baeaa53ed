/** Carries out passes, and counts what they cost. When they happen is for `simulation.ts` to say. */
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { Choice, Turn } from './choice.ts';
import { evictedAt } from './claims.ts';
import { Progress, type Refused, type Segment, type Trail, type Trouble } from './outcome.ts';
import { Rails } from './rails.ts';
import type { Released } from './strategy.ts';
import { Timing } from './timing.ts';

const MOST_STAYS = 255;

export class Work {
  readonly problem: Problem;
  readonly timing: Timing;
  readonly rails: Rails;
  readonly turn: Turn;
  readonly choice: Choice;
  progress = new Progress();
  trail?: Trail;
  troubles: Trouble[] = [];
  /** The unit for which the last pass that failed found no rail. */
  homeless = NONE;
  /** The rail of each unit of the pass that is being tried. */
  readonly chosen: Int32Array;
  private readonly refused: (Refused | undefined)[] = [];
  readonly released?: Released;

  constructor(problem: Problem, released?: Released) {
    this.problem = problem;
    this.released = released;
    this.timing = new Timing(problem);
    this.rails = new Rails(problem, this.timing);
    this.turn = new Turn(problem.capacity.length, problem.blocks.length);
    this.choice = new Choice(this.rails, this.turn, released);
    this.chosen = new Int32Array(problem.units.length);
  }

  /** When a unit that is parked on a rail now is to be pulled. */
  dueOf(unit: number, rail: number, ahead: number, stay: number): number {
    const { rails, timing, problem } = this;
    const routed = timing.stayOf(unit, stay);
    const isRouted = routed?.rail === rail && routed.until !== NEVER;
    if (isRouted && routed.until > this.progress.pulledAsRouted) return routed.until;
    const { pullAt } = timing.strategy;
    const isOnStack = ahead !== NONE && rails.due[ahead] !== NEVER;
    const due = Math.min(pullAt[rails.block[unit]], isOnStack ? NEVER : this.inTheWayAt(unit, rail));
    const leavesAt = timing.leavesAt[rails.departure[rails.block[unit]]];
    const open = problem.clock.lastOnRail(rail, due, leavesAt, problem.usualPass);
    const base = problem.isFarEnd ? rails.first[rail] : ahead;
    if (ahead === NONE || !rails.isSettled[base]) return open;
    // The train of the cars beneath must reach them, and has the rail to itself while it is made up.
    const other = rails.departure[rails.block[base]];
    const isInTheWay =
      !problem.isFarEnd ||
      (due + problem.usualPass > timing.leavesAt[other] &&
        timing.endsAt[other] + problem.usualPass > leavesAt);
    return isInTheWay ? Math.min(open, pullAt[rails.block[base]]) : open;
  }

  /** When released work needs the rail on which a unit stands against its route, or without one. */
  inTheWayAt(unit: number, rail: number): number {
    const { released, rails, timing } = this;
    if (!released || timing.strategy.routes.length === 0) return NEVER;
    const stays = rails.departure[rails.block[unit]] === rails.staying;
    const isMeant = stays && timing.strategy.routes[unit]?.at(-1)?.rail === rail;
    return isMeant ? NEVER : evictedAt(rails, released, unit, rail, this.turn.now);
  }

  /** Whether a unit can be left where it stands until its train comes. */
  maySettle(unit: number, rail: number, now: number): boolean {
    const { rails } = this;
    const stays = rails.departure[rails.block[unit]] === rails.staying;
    return rails.canSettle(unit, rail, now) && !(stays && this.inTheWayAt(unit, rail) !== NEVER);
  }

  /** Puts units back where they stood, each settled if `settles` says so. */
  lay(units: number[], rail: number, settles: (unit: number) => boolean): void {
    const { rails } = this;
    for (const unit of units)
      rails.push(
        unit,
        rail,
        settles(unit) ? NONE : this.dueOf(unit, rail, rails.last[rail], rails.stays[unit] - 1),
      );
  }

  countChange(unit: number): void {
    const { size } = this.problem.units[unit];
    this.progress.changes += size;
    this.progress.cost += size * this.problem.parameters.cost.changedCar;
  }

  /** The most that a pass can take: an engine takes each cut that may not roll, and any that joins one. */
  minutesFor(units: number[], cars: number, fetching: number): number {
    const { problem, rails } = this;
    const { engineCutMinutes = 0 } = problem.clock.times;
    if (engineCutMinutes === 0 || !problem.hasEngineCuts) return problem.clock.pass(cars, fetching);
    let cuts = rails.last.filter((last) => last !== NONE && problem.units[last].isFragile).length;
    for (const unit of units)
      cuts += Number(problem.units[unit].needsEngine) + Number(problem.units[unit].isFragile);
    return problem.clock.pass(cars, fetching + Math.min(cuts, units.length) * engineCutMinutes);
  }

  /** Sets out on a pass, after the makings-up that begin before it ends: they keep their rails from it. */
  beginPass(from: number, until: number, dueBy: number, isPull: boolean): void {
    const { rails, turn, problem, timing } = this;
    const { order } = timing.strategy;
    turn.now = from;
    turn.dueBy = dueBy;
    turn.isPull = isPull;
    while (turn.firstPlace < order.length && rails.hasLeft[rails.departure[order[turn.firstPlace]]])
      turn.firstPlace++;
    for (let rail = 0; rail < turn.isFree.length; rail++)
      turn.isFree[rail] = Number(
        rails.busyUntil[rail] <= from && problem.clock.railOpensAt(rail, from, until) === from,
      );
    turn.opensAt.fill(0);
    this.choice.reconsider();
  }

  /** Cuts units onto the rails. If one finds no room, all is as before. */
  cut(units: number[]): boolean {
    const { rails, choice, chosen, turn } = this;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const rail = choice.railFor(unit);
      if (rail === NONE) {
        this.homeless = unit;
        this.takeBack(at);
        return false;
      }
      chosen[at] = rail;
      this.refused[at] = choice.refused;
      if (!turn.settles) {
        const others = rails.dueOn(rail) === NEVER ? 0 : rails.pullFrom[rail];
        rails.pullFrom[rail] = Math.max(others, turn.opensAt[rails.block[unit]]);
      }
      rails.push(
        unit,
        rail,
        turn.settles ? NONE : this.dueOf(unit, rail, rails.last[rail], rails.stays[unit]),
      );
      if (rails.loose[rails.block[unit]] === 0) choice.reconsider();
    }
    return true;
  }

  takeBack(count: number): void {
    for (let at = count - 1; at >= 0; at--) this.rails.pop(this.chosen[at]);
  }

  /** Makes the cuts that were tried part of the day, and returns when the pass ends. */
  keep(units: number[], fetching: number, pulls: Segment[], arrival?: number): number {
    const { rails, chosen, progress, problem, released } = this;
    const { cost } = problem.parameters;
    const from = this.turn.now;
    let [cars, engineCuts, isByEngine] = [0, 0, false];
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const rail = chosen[at];
      const { size, needsEngine, pin } = problem.units[unit];
      const ahead = rails.ahead[unit];
      const isNewCut = at === 0 || chosen[at - 1] !== rail;
      if (isNewCut) isByEngine = false;
      if (!isByEngine && (needsEngine || (isNewCut && ahead !== NONE && problem.units[ahead].isFragile))) {
        isByEngine = true;
        engineCuts++;
      }
      if (isNewCut) progress.cost += cost.cut;
      if (this.refused[at]) progress.cost += cost.habitIgnored;
      if (problem.hasPlenty && this.isCrowding(unit, ahead)) progress.cost += cost.crowding;
      if (rails.isSettled[unit] && (ahead === NONE || rails.block[ahead] !== rails.block[unit]))
        this.countPlace(unit, rail);
      if (pin !== NONE && this.refused[at]) {
        progress.cost += cost.pinIgnored;
        progress.breaches++;
        this.troubles.push({ unit, minute: from });
      } else if (released) this.countOtherRail(unit, rail, released, pulls.length > 0);
      rails.stays[unit] = Math.min(rails.stays[unit] + 1, MOST_STAYS);
      cars += size;
    }
    const byEngine = engineCuts * (problem.clock.times.engineCutMinutes ?? 0);
    const until = from + problem.clock.pass(cars, fetching + byEngine);
    for (let at = 0; at < units.length; at++) rails.busyUntil[chosen[at]] = until;
    for (const { rail } of pulls) rails.busyUntil[rail] = until;
    rails.restUntil.fill(0);
    progress.humpFree = until;
    progress.pulls += pulls.length;
    progress.cost +=
      byEngine + pulls.length * problem.minutes.pull + (pulls.length > 0 ? cars * problem.minutes.car : 0);
    this.trail?.work.push({
      from,
      until,
      arrival,
      pulls,
      cuts: units.map((unit, at) => ({ unit, rail: chosen[at], refused: this.refused[at] })),
    });
    return until;
  }

  /** Whether a unit stands behind another train, or behind a block that may get more, although a rail is empty. */
  private isCrowding(unit: number, ahead: number): boolean {
    const { rails, timing, turn } = this;
    if (ahead === NONE || rails.block[ahead] === rails.block[unit]) return false;
    const isOtherTrain = rails.departure[rails.block[ahead]] !== rails.departure[rails.block[unit]];
    return (isOtherTrain || timing.mayGetMore(rails.block[ahead])) && rails.emptyBy(turn.now) > 0;
  }

  /** A block begins on a rail. A yard is easy to read if that is its usual one, and no other train stands there. */
  private countPlace(unit: number, rail: number): void {
    const { rails, problem, progress } = this;
    const { cost } = problem.parameters;
    const { departure, destination } = problem.blocks[rails.block[unit]];
    const ahead = rails.ahead[unit];
    if (ahead !== NONE) {
      if (departure === rails.staying || rails.departure[rails.block[ahead]] !== departure)
        progress.cost += cost.sharedRail;
      return;
    }
    const usual = rails.usualRail[destination];
    if (usual === NONE || rails.owner[usual] !== destination) rails.usualRail[destination] = rail;
    if (usual !== NONE && usual !== rail) progress.cost += cost.otherRail;
    rails.owner[rail] = destination;
  }

  private countOtherRail(unit: number, rail: number, { routes }: Released, isPull: boolean): void {
    const route = routes[unit];
    const meant = route?.[this.rails.stays[unit]]?.rail;
    const { pin, ownRails } = this.problem.units[unit];
    if (meant === undefined ? !(route && isPull) : meant === rail || rail === pin) return;
    if (meant !== undefined && ownRails.includes(rail) && !ownRails.includes(meant)) return;
    this.countChange(unit);
    this.troubles.push({ unit, minute: this.turn.now });
  }
}
