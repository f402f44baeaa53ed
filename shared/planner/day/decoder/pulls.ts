/** Which cars a row of pulls takes. */
import { SLACK_M } from '../../../rules/rails.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { FixedPull } from './encoding.ts';
import type { Rails } from './rails.ts';

/** One pull: a rail from the hump end down to a unit. */
export interface Take {
  rail: number;
  deepest: number;
}

export class PullRow {
  /** In the order of pulling. The last goes over the hump first. */
  readonly takes: Take[] = [];
  cars = 0;
  /** It is of use only if it ends by then. */
  limit = NEVER;
  /** The lead is too short for all that is wanted. */
  isPartial = false;
  private metres = 0;
  private readonly rails: Rails;

  constructor(rails: Rails) {
    this.rails = rails;
  }

  get minutes(): number {
    return this.rails.problem.clock.pulling(this.cars, this.takes.length);
  }

  /** Adds as much of a rail as the lead holds, if `mayBePart`, or else all down to `deepest` or nothing. */
  add(rail: number, deepest: number, mayBePart: boolean, mostMinutes = NEVER): boolean {
    const { rails } = this;
    const { leadM, clock, canPull } = rails.problem;
    if (!canPull[rail]) return false;
    let { cars, metres } = this;
    let reached = NONE;
    for (let unit = rails.last[rail]; reached !== deepest; unit = rails.ahead[unit]) {
      if (metres + rails.length[unit] > leadM + SLACK_M) break;
      metres += rails.length[unit];
      cars += rails.size[unit];
      reached = unit;
    }
    if (reached !== deepest) this.isPartial = true;
    if (reached === NONE || (reached !== deepest && !mayBePart)) return false;
    if (clock.pulling(cars, this.takes.length + 1) > mostMinutes) return false;
    this.takes.push({ rail, deepest: reached });
    this.cars = cars;
    this.metres = metres;
    return true;
  }
}

/** The cars of a rail that are due. */
export interface Stack extends Take {
  /** The first and the last of the cut-offs that wait for them. */
  limit: number;
  lastLimit: number;
  /** The due unit that leaves first. */
  leader: number;
}

export function stackOn(rails: Rails, rail: number, dueBy: number): Stack | undefined {
  const { isFarEnd } = rails.problem;
  const stack = { rail, deepest: NONE, limit: NEVER, lastLimit: 0, leader: NONE };
  for (let unit = rails.last[rail]; unit !== NONE && rails.due[unit] <= dueBy; unit = rails.ahead[unit]) {
    stack.deepest = unit;
    const block = rails.block[unit];
    const isDeepest = rails.ahead[unit] === NONE || rails.due[rails.ahead[unit]] > dueBy;
    if (!isDeepest && (rails.segment[unit] !== NONE || rails.pullAt(unit) > dueBy)) continue;
    const shutIn = isFarEnd || rails.base[unit] === NONE ? NEVER : rails.cutOff[rails.base[unit]];
    const limit = Math.min(rails.cutOff[block], shutIn);

    stack.limit = Math.min(stack.limit, limit);
    stack.lastLimit = Math.max(stack.lastLimit, limit);
    if (stack.leader === NONE || rails.rank[block] <= rails.rank[rails.block[stack.leader]])
      stack.leader = unit;
  }
  return stack.deepest === NONE ? undefined : stack;
}

/** Parked cars beneath a stack come along if they have a rail by now, which may save their own pull. */
export function deepened(rails: Rails, { rail, deepest }: Take, now: number): number {
  let unit = deepest;
  for (
    let next = rails.ahead[unit];
    next !== NONE && rails.segment[next] === NONE;
    next = rails.ahead[unit]
  ) {
    const block = rails.block[next];
    const piece = rails.pieceOf(next);
    const home = rails.encoding.allocation?.pieces[piece]?.rail ?? rails.home[block];
    if (home === NONE || home === rail || rails.busyUntil[home] > now) break;
    if (piece === NONE ? !rails.endsIn(home, block) : rails.openAt(next) > now) break;
    if (rails.room[home] < rails.parked[block] * rails.length[next]) break;
    unit = next;
  }
  return unit;
}

/** The smallest pull after which a unit could settle on a rail. It spares settled cars that leave before the unit. */
export function clearingFor(rails: Rails, unit: number, now: number, taken: Take[]): Take | undefined {
  const { ownRails, rails: others } = rails.problem.units[unit];
  const rank = rails.rank[rails.block[unit]];
  let best: Take | undefined;
  let fewest = Infinity;
  for (const rail of [...ownRails, ...others]) {
    if (rails.busyUntil[rail] > now) continue;
    const pulledAnyway = taken.find((take) => take.rail === rail)?.deepest;
    let [cars, room, deepest, ahead] = [0, rails.room[rail], NONE, rails.last[rail]];
    let isExtra = pulledAnyway === undefined;
    const isClear = (): boolean =>
      isExtra && room >= rails.length[unit] && rails.canSettle(unit, rail, ahead);
    while (ahead !== NONE && !isClear()) {
      if (isExtra && rails.segment[ahead] !== NONE && rails.rank[rails.block[ahead]] <= rank) break;
      if (isExtra) cars += rails.size[ahead];
      room += rails.length[ahead];
      isExtra ||= ahead === pulledAnyway;
      [deepest, ahead] = [ahead, rails.ahead[ahead]];
    }
    if (!isClear() || cars >= fewest) continue;
    fewest = cars;
    best = { rail, deepest };
  }
  return best;
}

export function rowOf(rails: Rails, pull: FixedPull): PullRow {
  const row = new PullRow(rails);
  for (const { rail, units } of pull.rails) {
    let deepest = rails.first[rail];
    while (deepest !== NONE && units && !units.has(deepest)) deepest = rails.behind[deepest];
    if (deepest !== NONE && row.takes.every((take) => take.rail !== rail)) row.add(rail, deepest, true);
  }
  return row;
}
