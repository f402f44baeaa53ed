/** Beam search: after each move, only the standings with the least time spent and estimated go on. */
import type { Budget } from '../../search/budget.ts';
import { construct } from './construct.ts';
import { Estimate, type Weights } from './estimate.ts';
import type { Goal } from './target.ts';
import type { Layout, Transfer } from './layout.ts';
import { type Problem, secondsHome, secondsOf } from './problem.ts';
import { emptyStack, placeAbove, type Stack } from './stack.ts';

export interface Beam {
  goal: Goal;
  weights: Weights;
  width: number;
  /** Plans that take as long are of no use. */
  ceiling: number;
  /** It gives up after so many moves that bring the goal no nearer. */
  patience: number;
}

interface Trail extends Transfer {
  before: Trail | undefined;
}

interface State {
  rails: Stack[];
  lead: Stack;
  place: number;
  seconds: number;
  /** Sums over the rails. */
  points: number;
  hash: number;
  unsettled: number;
  trail: Trail | undefined;
}

/** A state, before it is worth making. */
interface Child extends Transfer {
  parent: State;
  seconds: number;
  figure: number;
}

/** Some of the best children turn out to have been seen before. */
const SPARE_CHILDREN = 2;
const INDICES = 2 ** 20;
const FEWEST_CHILDREN = 24;
/** The work of keeping a child, and of making it for each unit moved, where looking at one is 1. */
const KEEPING_WORK = 10;
const MAKING_WORK = 3;
/** With more units than this, a run is parted only where the room ends. */
const FEW_UNITS = 16;

function transfersOf(last: Trail | undefined): Transfer[] {
  const transfers: Transfer[] = [];
  for (let trail = last; trail; trail = trail.before) transfers.push(trail);
  return transfers.reverse();
}

class BeamSearch {
  private readonly start: Layout;
  private readonly problem: Problem;
  private readonly beam: Beam;
  private readonly estimate: Estimate;
  private readonly partsRuns: boolean;
  private readonly hasPins: boolean;
  private readonly seen = new Map<number, number>();
  /** By rank, the rails of the state in hand on which it would make a join. */
  private readonly awaiting: Int32Array;
  private readonly most: number;
  /** The stack that grows in a move which is only looked at. */
  private readonly scratch = emptyStack(0, 0);
  private children: Child[] = [];
  private worst = Infinity;
  private ceiling: number;
  private best: Trail | undefined;
  private work = 0;

  constructor(start: Layout, beam: Beam) {
    const { units } = start;
    this.start = start;
    this.problem = start.problem;
    this.beam = beam;
    this.estimate = new Estimate(start, beam.goal, beam.weights);
    this.partsRuns = units.length <= FEW_UNITS;
    this.hasPins = units.some((unit) => unit.afterCut !== unit);
    this.awaiting = new Int32Array(this.estimate.ranks + 1);
    this.most = SPARE_CHILDREN * beam.width + FEWEST_CHILDREN;
    this.ceiling = beam.ceiling;
  }

  run(budget: Budget): Layout | undefined {
    const { start, beam } = this;
    let states = [this.firstState()];
    if (states[0].unsettled === 0 && start.lead.length === 0) return start;
    let nearest = { points: Infinity, trail: states[0].trail };
    for (let idle = 0; states.length > 0 && idle < beam.patience; idle++) {
      for (const state of states) this.expand(state);
      states = this.survivors();
      for (const { points, lead, trail } of states) {
        if (points + lead.points >= nearest.points) continue;
        nearest = { points: points + lead.points, trail };
        idle = 0;
      }
      if (!budget.spend(this.work)) break;
      this.work = 0;
    }
    if (this.best) return start.after(transfersOf(this.best));
    if (budget.isLate || (states.length === 0 && beam.ceiling < Infinity)) return undefined;
    return construct(start.after(transfersOf(nearest.trail)), beam.goal);
  }

  private firstState(): State {
    const { start, estimate } = this;
    const rails = start.rails.map((units, rail) => estimate.railStack(units, rail));
    return {
      rails,
      lead: estimate.leadStack(start.lead),
      place: start.place,
      seconds: start.secondsSpent,
      points: rails.reduce((sum, { points }) => sum + points, 0),
      hash: rails.reduce((all, { hash }) => all ^ hash, 0),
      unsettled: rails.filter(({ settled }) => !settled).length,
      trail: undefined,
    };
  }

  private expand(state: State): void {
    const { estimate, awaiting } = this;
    const { rails } = state;
    for (const row of rails) awaiting[estimate.awaited(row)]++;
    for (let rail = 0; rail < rails.length; rail++) {
      // Two moves on one rail do no more than one, unless the first uses up a pin.
      if (rail === state.trail?.rail && !this.hasPins) continue;
      const own = estimate.awaited(rails[rail]);
      awaiting[own]--;
      if (this.problem.rails[rail].reachable) this.pulls(state, rail);
      this.cuts(state, rail);
      awaiting[own]++;
    }
    for (const row of rails) awaiting[estimate.awaited(row)]--;
    this.work += rails.length;
  }

  private pulls(state: State, rail: number): void {
    const { estimate } = this;
    const { leadCapacity } = this.problem;
    const lead = placeAbove(this.scratch, state.lead, undefined);
    let row = state.rails[rail];
    for (let units = 1; row.unit && row.below && lead.size + row.unit.size <= leadCapacity; units++) {
      estimate.addToLead(lead, row.unit);
      row = row.below;
      this.work++;
      const goesOn = row.unit && row.rank === lead.rank && lead.size + row.unit.size <= leadCapacity;
      if (!goesOn || this.partsRuns) this.consider(state, rail, units, row, lead);
    }
  }

  private cuts(state: State, rail: number): void {
    const { estimate } = this;
    const { capacity } = this.problem.rails[rail];
    let { lead } = state;
    const row = placeAbove(this.scratch, state.rails[rail], undefined);
    for (
      let units = 1;
      lead.below && lead.unit?.admitted[rail] && row.size + lead.unit.size <= capacity;
      units++
    ) {
      estimate.addToRail(row, lead.unit.afterCut, rail);
      lead = lead.below;
      this.work++;
      const goesOn =
        lead.rank === row.rank && lead.unit?.admitted[rail] && row.size + lead.unit.size <= capacity;
      if (!goesOn || this.partsRuns) this.consider(state, rail, -units, row, lead);
    }
  }

  private consider(parent: State, rail: number, units: number, row: Stack, lead: Stack): void {
    const { problem, estimate } = this;
    const seconds = parent.seconds + secondsOf(problem, rail, parent.place, parent.lead.cars + lead.cars);
    const total = seconds + secondsHome(problem, rail);
    if (total >= this.ceiling) return;
    const before = parent.rails[rail];
    if (lead.cars === 0 && row.settled && parent.unsettled === (before.settled ? 0 : 1)) {
      this.ceiling = total;
      this.best = { rail, units, before: parent.trail };
      return;
    }
    let points = parent.points - before.points + row.points + lead.points;
    if (lead.rank > 0 && this.awaiting[lead.rank] > 0) points -= estimate.readyPoints;
    const figure = Math.round(seconds / estimate.secondsOfPoint) + points;
    if (figure >= this.worst) return;
    this.work += KEEPING_WORK;
    if (this.children.push({ parent, rail, units, seconds, figure }) === 2 * this.most) this.trim();
  }

  /** Sorts by numbers that hold the figure and then the index, which is many times quicker than comparing. */
  private trim(): void {
    const { children, most } = this;
    const keys = new Float64Array(children.length);
    for (let at = 0; at < keys.length; at++) keys[at] = children[at].figure * INDICES + at;
    keys.sort();
    this.children = [];
    for (const key of keys.subarray(0, most))
      this.children.push(children[key - Math.floor(key / INDICES) * INDICES]);
    if (children.length >= most) this.worst = this.children[most - 1].figure;
  }

  private survivors(): State[] {
    this.trim();
    const states: State[] = [];
    for (const { parent, rail, units, seconds } of this.children) {
      const before = parent.rails[rail];
      let row = before;
      let { lead } = parent;
      for (let moved = 0; moved < units && row.unit && row.below; moved++, row = row.below)
        lead = this.estimate.onLead(lead, row.unit);
      for (let moved = 0; moved < -units && lead.unit && lead.below; moved++, lead = lead.below)
        row = this.estimate.onRail(row, lead.unit.afterCut, rail);
      this.work += MAKING_WORK * Math.abs(units);
      const hash = parent.hash ^ before.hash ^ row.hash;
      if ((this.seen.get(hash ^ lead.hash) ?? Infinity) <= seconds) continue;
      this.seen.set(hash ^ lead.hash, Math.floor(seconds));
      const rails = parent.rails.slice();
      rails[rail] = row;
      states.push({
        rails,
        lead,
        place: rail,
        seconds,
        points: parent.points - before.points + row.points,
        hash,
        unsettled: parent.unsettled + Number(before.settled) - Number(row.settled),
        trail: { rail, units, before: parent.trail },
      });
      if (states.length === this.beam.width) break;
    }
    this.children = [];
    this.worst = Infinity;
    return states;
  }
}

/** If the beam loses its way, the constructive method finishes from the nearest standing that it reached. */
export const beamSearch = (start: Layout, beam: Beam, budget: Budget): Layout | undefined =>
  new BeamSearch(start, beam).run(budget);
