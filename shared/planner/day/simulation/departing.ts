/** Makes up the departures in their turn, counts what that costs, and passes on the cars that they leave. */
import { AFTER_ALL, HOUR, NEVER } from '../problem/clock.ts';
import { fitsIn, roomAfter } from '../problem/loading.ts';
import { missesOf, NONE } from '../problem/problem.ts';
import { countAstray, countDrawUps, makingUp } from './making-up.ts';
import type { MadeUp, Segment } from './outcome.ts';
import type { Released } from './strategy.ts';
import type { Work } from './work.ts';

export class Departing {
  private readonly work: Work;

  constructor(work: Work) {
    this.work = work;
  }

  /** When the next departure is made up: as the strategy says, or once an engine is free. */
  nextMakingUp(): number {
    const { timing, rails, problem, progress } = this.work;
    while (progress.madeUp < timing.turns.length && rails.hasLeft[timing.turns[progress.madeUp]])
      progress.madeUp++;
    if (progress.madeUp === timing.turns.length) return NEVER;
    const index = timing.turns[progress.madeUp];
    const { cutOff, needsEngine } = problem.departures[index];
    const wanted = timing.leavesAt[index];
    return needsEngine ? Math.min(cutOff, Math.max(wanted, Math.min(...rails.engineFree))) : wanted;
  }

  /** The next minute at which a rail comes free, or a departure has taken its cars. */
  nextChange(now: number): number {
    const { clock } = this.work.problem;
    let next = Math.min(NEVER, Math.max(now + 1, this.nextMakingUp() + clock.couple), clock.nextOpening(now));
    for (const until of this.work.rails.busyUntil) if (until > now && until < next) next = until;
    return next;
  }

  /** Makes up every departure whose turn comes before a time. Returns whether there was one. */
  makeUpBefore(time: number): boolean {
    const { progress } = this.work;
    let count = 0;
    for (let from = this.nextMakingUp(); from < time; from = this.nextMakingUp(), count++)
      this.makeUp(this.work.timing.turns[progress.madeUp], from);
    return count > 0;
  }

  /** Where rails are short, a train that is complete is made up before its time, if no other needs the engine. */
  makeUpEarly(now: number): void {
    const { rails, timing, problem, progress, released } = this.work;
    const { turns, leavesAt, strategy } = timing;
    const { earlyBelow } = strategy.weights;
    if (
      strategy.practice ||
      problem.hasPlenty ||
      rails.emptyBy(NEVER) >= earlyBelow * problem.commonRails.length
    )
      return;
    const horizon = now + problem.parameters.search.earliestMinutes;
    for (let turn = progress.madeUp; turn < turns.length && leavesAt[turns[turn]] <= horizon; turn++) {
      const index = turns[turn];
      const { blocks, notBefore, minutes, needsEngine, cutOff } = problem.departures[index];
      const isFixed = released !== undefined && released.makeUpAt[index] !== NONE;
      if (
        rails.hasLeft[index] ||
        rails.loadCars[index] === 0 ||
        isFixed ||
        now < notBefore ||
        leavesAt[index] <= now
      )
        continue;
      if (blocks.some((block) => rails.loose[block] > 0 || timing.mayGetMore(block)) || cutOff > horizon)
        continue;
      const rivals = needsEngine
        ? turns.filter((other) => other !== index && !rails.hasLeft[other] && leavesAt[other] < now + minutes)
        : [];
      if (needsEngine && rails.engineFree.filter((free) => free <= now).length <= rivals.length) continue;
      const made = makingUp(rails, index, now, true);
      const cars = made.segments.reduce(
        (sum, { units }) => units.reduce((own, unit) => own + problem.units[unit].size, sum),
        0,
      );
      if (cars === rails.loadCars[index]) this.couple(made);
    }
  }

  private makeUp(index: number, from: number): void {
    const { rails } = this.work;
    const { blocks, needsEngine } = this.work.problem.departures[index];
    if (blocks.some((block) => rails.parked[block] > 0)) this.settleAsTheyStand(index);
    this.couple(makingUp(rails, index, from, !needsEngine || rails.engineFree.some((free) => free <= from)));
  }

  private couple(made: MadeUp): void {
    const { rails, progress, problem, released } = this.work;
    const { departure: index, from, until, segments } = made;
    const { cutOff, hasEnds } = problem.departures[index];
    const { cost } = problem.parameters;
    const engine = problem.engines > 0 ? rails.engineFree.indexOf(Math.min(...rails.engineFree)) : NONE;
    this.work.trail?.work.push(made);

    if (segments.length > 0) {
      const astray = hasEnds ? countAstray(rails, segments) : 0;
      if (engine !== NONE) rails.engineFree[engine] = Math.max(rails.engineFree[engine], until);
      progress.cost +=
        (segments.length - 1) * problem.minutes.furtherRail +
        countDrawUps(rails, segments) * problem.minutes.drawUp +
        ((cutOff - from) / HOUR) * cost.earlyHour +
        astray * cost.astray;
      progress.breaches += astray;
      if (released && from < AFTER_ALL && ![NONE, from].includes(released.makeUpAt[index]))
        progress.cost += cost.changedTime;
    }
    for (const { rail, units } of segments) {
      rails.busyUntil[rail] = until;
      for (const unit of units) {
        if (released) this.countOtherTrain(unit, released);
        rails.collect(rail);
      }
    }
    rails.hasLeft[index] = 1;
    if (rails.loadCars[index] > 0) this.leaveBehind(index, from);
  }

  /** At the last moment, parked cars count as settled if the train can take them from where they are. */
  private settleAsTheyStand(departure: number): void {
    const { rails, problem } = this.work;
    const isOwn = (unit: number): boolean =>
      unit !== NONE && rails.departure[rails.block[unit]] === departure;
    for (let rail = 0; rail < rails.first.length; rail++) {
      let deepest = problem.isFarEnd ? rails.first[rail] : rails.last[rail];
      if (rails.parkedM[rail] === 0 || !isOwn(deepest)) continue;
      if (problem.isFarEnd)
        while (deepest !== NONE && rails.isSettled[deepest]) deepest = rails.behind[deepest];
      else {
        const comesBefore = (unit: number): boolean =>
          this.work.timing.rank[rails.block[rails.ahead[unit]]] <= this.work.timing.rank[rails.block[unit]];
        while (isOwn(rails.ahead[deepest]) && comesBefore(deepest)) deepest = rails.ahead[deepest];
      }
      if (!isOwn(deepest)) continue;
      // From the hump end, what stands beneath is in nobody's way any more.
      const isOnTop = (unit: number): boolean =>
        !problem.isFarEnd &&
        unit === deepest &&
        !rails.isShutIn(rails.block[unit]) &&
        this.work.timing.canCollect(rail, departure);
      this.work.lay(
        rails.lift(rail, deepest),
        rail,
        (unit) => isOwn(unit) && (isOnTop(unit) || rails.canSettle(unit, rail)),
      );
    }
  }

  private countOtherTrain(unit: number, { target, routes }: Released): void {
    const isOther = (target[unit] ?? NONE) !== NONE && target[unit] !== this.work.rails.block[unit];
    if (isOther || this.work.rails.stays[unit] < (routes[unit]?.length ?? 0)) this.work.countChange(unit);
  }

  /** Gives a unit that is on no rail to the first departure that is still to go and has room. */
  offer(unit: number): void {
    const { rails, problem } = this.work;
    const own = problem.units[unit];
    const hasRoom = (block: number): boolean => {
      const next = rails.departure[block];
      if (next === rails.staying) return true;
      const load = { metres: rails.loadM[next], tonnes: rails.loadT[next], axles: rails.loadAxles[next] };
      return !rails.hasLeft[next] && fitsIn(roomAfter(problem.departures[next], [load]), own);
    };
    rails.block[unit] = own.options.find(hasRoom) ?? NONE;
    rails.count(unit, 1);
  }

  /** Gives the units that a departure did not take to the next one. */
  private leaveBehind(departure: number, minute: number): void {
    const { rails, problem, progress } = this.work;
    const isLeft = (unit: number): boolean =>
      rails.block[unit] !== NONE && rails.departure[rails.block[unit]] === departure;
    const lifted: Segment[] = [];
    for (let rail = 0; rail < rails.first.length; rail++) {
      let deepest = rails.first[rail];
      while (deepest !== NONE && !isLeft(deepest)) deepest = rails.behind[deepest];
      if (deepest !== NONE) lifted.push({ rail, units: rails.lift(rail, deepest) });
    }
    for (let unit = 0; rails.loadCars[departure] > 0; unit++) {
      if (!isLeft(unit)) continue;
      const before = missesOf(problem, unit, rails.block[unit]);
      rails.count(unit, -1);
      this.offer(unit);
      const { cars, size, missCost } = problem.units[unit];
      const misses = cars.length > 0 ? missesOf(problem, unit, rails.block[unit]) - before : size;
      progress.missed += misses;
      progress.cost += misses * (problem.isGuess ? problem.parameters.cost.guessedMiss : missCost);
      this.work.troubles.push({ unit, minute });
    }
    for (const { rail, units } of lifted)
      this.work.lay(units, rail, (unit) => this.work.maySettle(unit, rail, minute));
  }
}
