/**
 * Usual practice: each block of each departure has a rail to itself. Cars whose block has none go onto a mixing rail,
 * which is pulled before they are needed.
 */
import { NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { Policy, Turn } from './choice.ts';
import type { Rails } from './rails.ts';
import type { Practice } from './strategy.ts';

/** The places for a car, the best first. */
const [OWN, EMPTY, EMPTY_MIXING, MIXING, BEHIND, SPARE, ANY] = [0, 1, 2, 3, 4, 5, 6];

export class UsualPractice implements Policy {
  private readonly rails: Rails;
  private readonly turn: Turn;
  private readonly practice: Practice;
  private readonly isMixing: boolean[];

  constructor(rails: Rails, turn: Turn, practice: Practice) {
    const { commonRails, capacity, standing, canPull } = rails.problem;
    const blocksOn = (rail: number): number =>
      new Set(standing[rail].map((unit) => rails.problem.units[unit].options[0])).size;
    // Those that were mixing rails before, and then the last of the empty ones.
    const worth = (rail: number): number => (blocksOn(rail) === 1 ? -1 : blocksOn(rail));
    const mixing = commonRails
      .filter((rail) => canPull[rail])
      .sort((a, b) => worth(b) - worth(a) || b - a)
      .slice(0, practice.mixingRails);
    this.rails = rails;
    this.turn = turn;
    this.practice = practice;
    this.isMixing = capacity.map((_, rail) => mixing.includes(rail));
  }

  choose(unit: number, among: number[], isKept: boolean): number {
    const { rails, turn } = this;
    const { timing, problem } = rails;
    const block = rails.block[unit];
    const pullAt = timing.strategy.pullAt[block];
    const isDue = pullAt <= turn.dueBy;
    const getsRail = isKept || isDue || this.mayHaveRail(block);
    const needs = rails.looseM[block] + timing.expected(block, turn.now) * problem.carM;
    let best = NONE;
    let least = Infinity;
    for (const rail of among) {
      if (turn.isFree[rail] === 0 || !rails.fits(unit, rail)) continue;
      const last = rails.last[rail];
      const due = rails.dueOn(rail);
      const canSettle = rails.canSettle(unit, rail, turn.now);
      let place = last === NONE ? SPARE : ANY;
      if (canSettle && last !== NONE && rails.block[last] === block) place = OWN;
      else if (canSettle && last === NONE && getsRail && !this.isMixing[rail]) place = EMPTY;
      else if (canSettle && isDue) place = last === NONE ? EMPTY_MIXING : BEHIND;
      else if (this.isMixing[rail] || due !== NEVER) place = isDue ? SPARE : MIXING;

      // Among equals: a rail that is just long enough, or cars that are pulled a little sooner.
      const room = Math.min(rails.room[rail], problem.longestM);
      const apart =
        due === NEVER ? this.practice.railMinutes : due <= pullAt ? pullAt - due : 2 * (due - pullAt);
      const misfit = place > EMPTY_MIXING ? apart : room >= needs ? room : 2 * problem.longestM - room;
      const isBurying = turn.isPull && due <= turn.dueBy && !isDue;
      const score = (isBurying ? ANY : place) + misfit / (misfit + problem.longestM);
      if (score >= least) continue;
      best = rail;
      least = score;
      turn.settles = place <= EMPTY_MIXING || place === BEHIND;
    }
    return best;
  }

  /** The rails go to the blocks that leave first. */
  private mayHaveRail(block: number): boolean {
    const { rails, turn } = this;
    const { timing, problem } = rails;
    const leavesAt = Math.min(timing.leavesAt[rails.departure[block]], problem.end);
    if (leavesAt - turn.now > this.practice.railMinutes) return false;
    let spare = 0;
    for (const rail of problem.commonRails) if (rails.last[rail] === NONE && !this.isMixing[rail]) spare++;
    for (let place = turn.firstPlace; place < timing.rank[block] && spare > 0; place++) {
      const other = timing.strategy.order[place];
      if (rails.parked[other] > 0 && !rails.isOpen(other)) spare--;
    }
    return spare > 0;
  }
}
