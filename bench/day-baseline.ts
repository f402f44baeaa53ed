/**
 * Usual practice: trains are humped in the order in which they come, as soon as there is room, and each block of each
 * departure has a rail to itself. Cars whose block has none go onto a mixing rail, which is pulled before they are
 * needed. It knows no restrictions or standing.
 */

import type { Day, DayPlan } from '../shared/model/situation.ts';
import { problemOf } from '../shared/planner/day/problem/intake.ts';
import { missesOf, type Problem } from '../shared/planner/day/problem/problem.ts';
import { planOf } from '../shared/planner/day/report/compose.ts';
import { fitsIn, roomAfter } from '../shared/planner/day/problem/loading.ts';
import { type Pass, PULL_CARS, type Trail } from '../shared/planner/day/decoder/outcome.ts';

import { replayDay } from '../shared/replay/yard/day.ts';
import { byCost, type Cost } from '../shared/search/cost.ts';
import { sum } from './figures.ts';

interface Settings {
  mixingRails: number;
  /** A block gets a rail no sooner than so long before its cut-off, and its mixed cars are pulled so long before it. */
  railMinutes: number;
  pullMinutes: number;
  /** Whether rails are also kept free for earlier blocks whose cars are yet to come. */
  looksAhead: boolean;
}

const SETTINGS: Settings[] = [1, 2, 3, 4, 6, 8].flatMap((mixingRails) =>
  [240, 360, 480, 720, 960, 1200, Infinity].flatMap((railMinutes) =>
    [15, 30, 60, 120, 200].flatMap((pullMinutes) =>
      [false, true].map((looksAhead) => ({ mixingRails, railMinutes, pullMinutes, looksAhead })),
    ),
  ),
);

/** Cars do not fill their rails to the metre. */
const FILLED = 0.9;

interface Rail {
  index: number;
  units: number[];
  room: number;
  freeAt: number;
  block?: number;
}

class UsualDay {
  readonly trail: Trail = { work: [], crowdedOut: new Set() };
  private readonly problem: Problem;
  private readonly settings: Settings;
  private readonly mixing: Rail[];
  private readonly sorting: Rail[];
  /** For each unit its block, and for each departure the room that is left. */
  private readonly blockOf: number[] = [];
  private readonly rooms: { metres: number; tonnes: number }[];
  /** For each block, the metres that want a rail: those on mixing rails, and perhaps those yet to come. */
  private readonly demand = new Map<number, number>();
  private madeUp = 0;
  private humpFree = 0;
  private shunting = 0;

  constructor(problem: Problem, settings: Settings) {
    this.problem = problem;
    this.settings = settings;
    this.rooms = problem.departures.map((departure) => roomAfter(departure, []));
    const rails = problem.capacity
      .map((room, index): Rail => ({ index, units: [], room, freeAt: 0 }))
      .sort((a, b) => b.room - a.room);
    if (settings.looksAhead)
      problem.units.forEach(({ options }, unit) => this.addDemand(unit, 1, options[0]));
    this.mixing = rails.slice(0, settings.mixingRails);
    this.sorting = rails.slice(settings.mixingRails);
  }

  /** Nothing if the rails or the arrival rails overflow. */
  run(): Cost | undefined {
    const { arrivals, departures, clock, clearBy } = this.problem;
    let pulledFor = 0;
    let heldUntil = 0;
    for (let arrival = 0; arrival < arrivals.length || pulledFor < departures.length;) {
      const due = clock.lastStart(departures[pulledFor]?.cutOff ?? Infinity, this.settings.pullMinutes);
      const ready = Math.max(arrivals[arrival]?.ready ?? Infinity, heldUntil);
      if (due < ready) {
        if (!this.pullFor(pulledFor++, due)) return undefined;
        continue;
      }
      const { units, minutes } = arrivals[arrival];
      const from = clock.firstStart(Math.max(ready, this.humpFree), minutes);
      this.makeUpBefore(from + minutes);
      const freed = departures.find(({ cutOff }) => cutOff + clock.couple > from);
      if (freed && !this.hasRoomFor(units, from)) {
        heldUntil = freed.cutOff + clock.couple;
        continue;
      }
      if (!this.pass({ from, until: from + minutes, arrival, pulls: [] }, units)) return undefined;
      if (this.humpFree > clearBy[arrival++]) return undefined;
      // Cars that were mixed after their pull get another once a rail is free.
      for (let departure = this.madeUp; departure < pulledFor; departure++) {
        const hasRail = this.freeRails(this.humpFree).length > 0;
        if (hasRail && !this.pullFor(departure, this.humpFree)) return undefined;
      }
    }
    this.makeUpBefore(Infinity);
    const missed = this.blockOf.reduce((sum, block, unit) => sum + missesOf(this.problem, unit, block), 0);
    return [missed, this.shunting];
  }

  /** Whether the mixing rails and the free ones hold those cars of a train whose block has no rail with room. */
  private hasRoomFor(train: number[], now: number): boolean {
    const { units } = this.problem;
    const roomOn = (rails: Rail[]): number => sum(rails.map(({ room }) => room));
    const blocks = Map.groupBy(train, (unit) => units[unit].options[0]);
    const over = [...blocks].map(([block, own]) =>
      Math.max(
        0,
        sum(own.map((unit) => units[unit].metres)) -
          roomOn(this.sorting.filter((rail) => rail.block === block)),
      ),
    );
    return sum(over) <= FILLED * roomOn([...this.mixing, ...this.freeRails(now)]);
  }

  private freeRails(now: number): Rail[] {
    return this.sorting.filter(({ block, freeAt }) => block === undefined && freeAt <= now);
  }

  private departureOf(block: number): number {
    return this.problem.blocks[block].departure;
  }

  private cutOffOf(block: number): number {
    return this.problem.departures[this.departureOf(block)]?.cutOff ?? Infinity;
  }

  /** A car is booked on the next train with room, when it comes and when its train has gone without it. */
  private book(unit: number): void {
    const own = this.problem.units[unit];
    const old = this.blockOf[unit];
    if (old === undefined && this.settings.looksAhead) this.addDemand(unit, -1, own.options[0]);
    if (old !== undefined && this.departureOf(old) >= this.madeUp) return;
    const hasRoom = (departure: number): boolean =>
      departure >= this.madeUp && (!this.rooms[departure] || fitsIn(this.rooms[departure], own));
    const block = own.options.find((option) => hasRoom(this.departureOf(option))) ?? old;
    const departure = this.departureOf(block);
    if (this.rooms[departure]) this.rooms[departure] = roomAfter(this.rooms[departure], [own]);
    this.blockOf[unit] = block;
  }

  private addDemand(unit: number, sign: number, block = this.blockOf[unit]): void {
    const metres = (this.demand.get(block) ?? 0) + sign * this.problem.units[unit].metres;
    if (metres > 1e-6) this.demand.set(block, metres);
    else this.demand.delete(block);
  }

  private makeUpBefore(time: number): void {
    const { departures, clock, capacity } = this.problem;
    while (departures[this.madeUp]?.cutOff < time) {
      const departure = this.madeUp++;
      const { cutOff, destinations } = departures[departure];
      const rails = destinations
        .flat()
        .flatMap((block) => this.sorting.filter((rail) => rail.block === block));
      const segments = rails.map(({ index, units }) => ({ rail: index, units }));
      this.trail.work.push({ from: cutOff, departure, segments, tooClose: [] });
      for (const rail of rails)
        Object.assign(rail, {
          units: [],
          room: capacity[rail.index],
          freeAt: cutOff + clock.couple,
          block: undefined,
        });
      for (const unit of this.mixing.flatMap(({ units }) => units)) {
        if (this.departureOf(this.blockOf[unit]) !== departure) continue;
        this.addDemand(unit, -1);
        this.book(unit);
        this.addDemand(unit, 1);
      }
    }
  }

  private railFor(unit: number, now: number): Rail | undefined {
    const block = this.blockOf[unit];
    const cutOff = this.cutOffOf(block);
    const fits = ({ room }: Rail): boolean => room >= this.problem.units[unit].metres;
    const own = this.sorting.find((rail) => rail.block === block && fits(rail));
    if (own) return own;
    const free = this.freeRails(now).filter(fits);
    if (cutOff < Infinity && cutOff - now <= this.settings.railMinutes) {
      // Earlier blocks that want a rail come first, less those that can have the rail of a train before them.
      const waiting = [...this.demand]
        .filter(([other]) => this.cutOffOf(other) < cutOff && this.departureOf(other) >= this.madeUp)
        .flatMap(([other, metres]) => {
          const room = sum(this.sorting.map((rail) => (rail.block === other ? rail.room : 0)));
          const rails = Math.max(0, Math.ceil((metres - room) / Math.min(1e6, ...this.problem.capacity)));
          return new Array<number>(rails).fill(this.cutOffOf(other) - this.settings.pullMinutes);
        })
        .sort((a, b) => a - b);
      const freedBy = (time: number): number =>
        this.sorting.filter(
          (rail) =>
            (rail.block === undefined
              ? rail.freeAt
              : this.cutOffOf(rail.block) + this.problem.clock.couple) <= Math.max(time, now),
        ).length;
      if (free.length > 0 && waiting.every((time, place) => freedBy(time) > place + 1))
        return Object.assign(free[0], { block });
    }
    // Mixing rails are shared out by cut-off, so that a pull brings few cars that are not yet needed.
    const distance = ({ units }: Rail): number =>
      units.length === 0
        ? 180
        : Math.abs(Math.min(this.cutOffOf(this.blockOf[units[0]]), 1e6) - Math.min(cutOff, 1e6));
    const [mixing] = this.mixing.filter(fits).sort((a, b) => distance(a) - distance(b));
    if (mixing || free.length === 0) return mixing;
    // When all are full, a free rail serves as one more until it is empty again.
    this.mixing.push(...this.sorting.splice(this.sorting.indexOf(free[0]), 1));
    return free[0];
  }

  private pass(pass: Omit<Pass, 'cuts'>, units: number[]): boolean {
    this.makeUpBefore(pass.until);
    const cuts: Pass['cuts'] = [];
    for (const unit of units) {
      this.book(unit);
      const rail = this.railFor(unit, pass.from);
      if (!rail) return false;
      rail.units.push(unit);
      rail.room -= this.problem.units[unit].metres;
      if (rail.block === undefined) this.addDemand(unit, 1);
      cuts.push({ unit, rail: rail.index });
    }
    this.trail.work.push({ ...pass, cuts });
    this.humpFree = pass.until;
    return true;
  }

  /** Pulls each mixing rail that has cars of a departure, as far as the lead holds it. */
  private pullFor(departure: number, due: number): boolean {
    const { clock, units, departures, leadM } = this.problem;
    for (const rail of [...this.mixing]) {
      this.makeUpBefore(due);
      if (!rail.units.some((unit) => this.departureOf(this.blockOf[unit]) === departure)) continue;
      let metres = 0;
      const deepest = rail.units.findLastIndex((unit) => (metres += units[unit].metres) > leadM) + 1;
      const minutes = clock.pulling(rail.units.length - deepest, 1);
      const from = clock.firstStart(Math.max(due, this.humpFree), minutes);
      if (from + minutes > departures[departure].cutOff) continue;
      const pulled = rail.units.splice(deepest);
      for (const unit of pulled) {
        rail.room += units[unit].metres;
        this.addDemand(unit, -1);
      }
      this.shunting += pulled.length + PULL_CARS;
      if (!this.pass({ from, until: from + minutes, pulls: [{ rail: rail.index, units: pulled }] }, pulled))
        return false;
      if (rail.units.length === 0 && this.mixing.length > this.settings.mixingRails) {
        this.sorting.push(...this.mixing.splice(this.mixing.indexOf(rail), 1));
      }
    }
    return true;
  }
}

/** The best plan over all settings, replayed. Nothing if none fits the yard. */
export function usualPlan(day: Day): DayPlan | undefined {
  const problem = problemOf(day);
  let best: { cost: Cost; trail: Trail } | undefined;
  for (const settings of SETTINGS.filter(({ mixingRails }) => mixingRails < problem.capacity.length)) {
    const usual = new UsualDay(problem, settings);
    const cost = usual.run();
    if (cost && (!best || byCost(cost, best.cost) < 0)) best = { cost, trail: usual.trail };
  }
  const plan = best && planOf(problem, best.trail, 0);
  if (plan) replayDay(day, plan);
  return plan;
}
