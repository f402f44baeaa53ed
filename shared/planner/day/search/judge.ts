/**
 * Judges a strategy by its mean cost over the day as it is listed and the guesses. A day is simulated in stretches: a
 * change begins at the checkpoint before it, and ends early if it goes badly or comes back to the course of the day.
 */
import { NEVER } from '../problem/clock.ts';
import type { Trouble } from '../simulation/outcome.ts';
import type { Checkpoint, Simulation } from '../simulation/simulation.ts';
import type { Strategy } from '../simulation/strategy.ts';

/** Each has a copy of the yard, so a long day gets longer ones. */
const MOST_STRETCHES = 24;

/** A strategy that differs from the present one only in what happens between two times. */
export interface Change {
  strategy: Strategy;
  from: number;
  until: number;
}

interface Stretch {
  cost: number;
  missed: number;
  fingerprint: number;
  troubles: Trouble[];
  /** At its end. */
  checkpoint: Checkpoint;
}

/** One simulation's course under the present strategy, and under the change that is being tried. */
class Course {
  readonly stretches: Stretch[] = [];
  private readonly tried: Stretch[] = [];
  private range = [0, 0];
  private readonly simulation: Simulation;
  private readonly ends: number[];

  constructor(simulation: Simulation, ends: number[]) {
    this.simulation = simulation;
    this.ends = ends;
  }

  /**
   * What a change costs more if each miss costs `discount` less. It is given up once that is over `limit`, or over
   * `hopeless` while it still takes effect.
   */
  attempt({ strategy, from, until }: Change, discount: number, limit: number, hopeless: number): number {
    const { simulation, ends, stretches, tried } = this;
    const first = Math.min(ends.findLastIndex((end) => end <= from) + 1, ends.length - 1);
    simulation.begin(strategy, first > 0 ? stretches[first - 1].checkpoint : undefined);
    const { progress, problem } = simulation;
    let before = first > 0 ? { ...progress } : { cost: 0, missed: 0 };
    let loss = 0;
    for (let index = first; index < ends.length; index++) {
      const troubles = simulation.advance(ends[index]);
      const [cost, missed] = [
        progress.cost - before.cost,
        problem.isGuess ? 0 : progress.missed - before.missed,
      ];
      const { fingerprint } = simulation;
      const old = stretches[index] ?? { cost, missed };
      loss += cost - old.cost - discount * (missed - old.missed);
      if (loss > (ends[index] > until ? limit : hopeless) && ends[index] !== NEVER) return Infinity;
      const checkpoint = simulation.checkpoint(tried[index]?.checkpoint.memory);
      tried[index] = { cost, missed, fingerprint, troubles, checkpoint };
      before = checkpoint.progress;
      this.range = [first, index];
      if (ends[index] > until && fingerprint === old.fingerprint) break;
    }
    return loss;
  }

  accept(): void {
    const { stretches, tried, range } = this;
    for (let index = range[0]; index <= range[1]; index++)
      [stretches[index], tried[index]] = [tried[index], stretches[index]];
  }
}

export class Judge {
  /** The present strategy and its cost. */
  strategy!: Strategy;
  cost = 0;
  private readonly courses: Course[];
  private readonly simulations: Simulation[];

  /** The first simulation is that of the day as it is listed. */
  constructor(simulations: Simulation[]) {
    const { end, parameters } = simulations[0].problem;
    const count = Math.min(MOST_STRETCHES, Math.floor(end / parameters.search.stretchMinutes));
    const ends = [
      ...Array.from({ length: count }, (_, index) => Math.ceil(((index + 1) * end) / (count + 1))),
      NEVER,
    ];
    this.simulations = simulations;
    this.courses = simulations.map((simulation) => new Course(simulation, ends));
  }

  /** How many days the cost is the mean of. */
  get count(): number {
    return this.courses.length;
  }

  /** Those of the day as it is listed. */
  get troubles(): Trouble[] {
    return this.courses[0].stretches.flatMap(({ troubles }) => troubles);
  }

  costOf(strategy: Strategy): number {
    return (
      this.simulations.reduce((sum, simulation) => sum + simulation.run(strategy).cost, 0) /
      this.simulations.length
    );
  }

  setOut(strategy: Strategy): void {
    for (const course of this.courses)
      course.attempt({ strategy, from: 0, until: NEVER }, 0, Infinity, Infinity);
    this.accept(strategy);
  }

  /** Takes a change unless it raises the cost by more than `tolerance`, where a miss costs only `miss`. */
  consider(change: Change, tolerance: number, miss: number): boolean {
    const { courses } = this;
    const { minutes, parameters } = this.simulations[0].problem;
    const { giveUp, hopeless } = parameters.search;
    const allowed = tolerance * courses.length;
    const limit = allowed + giveUp * minutes.pull;
    const discount = Math.max(0, parameters.cost.miss - miss * courses.length);
    let loss = 0;
    for (const [index, course] of courses.entries()) {
      loss += course.attempt(
        change,
        discount,
        limit - loss,
        limit - loss + hopeless * minutes.pull + Math.min(miss, parameters.cost.miss),
      );
      if (loss > (index === courses.length - 1 ? allowed : limit)) return false;
    }
    this.accept(change.strategy);
    return true;
  }

  private accept(strategy: Strategy): void {
    this.strategy = strategy;
    this.cost = 0;
    for (const course of this.courses) {
      course.accept();
      for (const { cost } of course.stretches) this.cost += cost / this.courses.length;
    }
  }
}
