/** Finds better and better strategies by simulated annealing, in rounds. One that gains is followed by one twice as long. */
import type { Budget } from '../../../search/budget.ts';
import { fractionOf, type Random } from '../../../search/random.ts';
import { guessOf } from '../problem/forecast.ts';
import type { Problem } from '../problem/problem.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Released, Strategy } from '../simulation/strategy.ts';
import { Changes } from './changes.ts';
import { Judge } from './judge.ts';

export interface Start {
  problem: Problem;
  plain: Strategy;
  usual: Strategy;
  missedAtLeast: number;
  /** It counts the changes that are tried. Without a plan, the search ends at `giveUpAt`. */
  budget: Budget;
  giveUpAt: number;
  random: Random;
}

export interface Found {
  strategy: Strategy;
  cost: number;
  /** That of the day as it is listed. */
  simulation: Simulation;
}

/** A gain below this is a rounding error. */
const GAIN = 1e-6;

export class Search {
  best?: Found;
  private readonly simulation: Simulation;
  private readonly start: Start;
  private readonly problem: Problem;
  private readonly judge: Judge;
  private readonly budget: Budget;
  private readonly random: Random;
  private readonly isAgain: boolean;

  constructor(start: Start, released?: Released) {
    const { problem, budget, random } = (this.start = start);
    const guessed =
      problem.expected.length > 0 && problem.units.length > 0 ? problem.parameters.guess.count : 0;
    const guesses = Array.from({ length: guessed }, () => new Simulation(guessOf(problem, random), released));
    this.problem = problem;
    this.budget = budget;
    this.random = random;
    this.isAgain = released !== undefined;
    this.simulation = new Simulation(problem, released);
    this.judge = new Judge([this.simulation, ...guesses]);
  }

  get hasPlan(): boolean {
    return this.best !== undefined && this.simulation.run(this.best.strategy).short === 0;
  }

  get missesNoMore(): boolean {
    const { short, missed } = this.simulation.run(this.best?.strategy ?? this.start.plain);
    return short === 0 && missed <= this.start.missedAtLeast;
  }

  /** Yields the best of some strategies if it beats all before. */
  *tryOut(strategies: Iterable<Strategy>): Generator<Found, void> {
    const before = this.best;
    for (const strategy of strategies) {
      const cost = this.judge.costOf(strategy);
      if (!this.best || cost < this.best.cost - GAIN)
        this.best = { strategy, cost, simulation: this.simulation };
    }
    if (this.best && this.best !== before) yield this.best;
  }

  /** Goes on from the best strategy so far. `start` takes the place of usual practice, and is the one to start over from. */
  *improve(start: Strategy, rounds: number): Generator<Found, void> {
    const { problem, budget, judge } = this;
    const { triesEach, leastTries, idleRounds } = problem.parameters.search;
    if (problem.units.length === 0) return;
    const changes = new Changes(problem, start, this.random);
    let tries = Math.max(leastTries, triesEach * (changes.subjects.length + problem.arrivals.length));
    let own =
      this.best && !this.best.strategy.practice ? this.best : { strategy: start, cost: judge.costOf(start) };
    let roundMs = 0;
    for (let round = 0, idle = 0; round < rounds && !budget.isSpent && !this.hasGivenUp(own.cost);) {
      const isIdeal = own.cost < problem.parameters.cost.otherRail;
      if (isIdeal || idle >= (this.isAgain || this.missesNoMore ? idleRounds : 4 * idleRounds)) break;
      const began = performance.now();
      // Where no round would fit after this one, it takes all that is left.
      const isLast = 6 * roundMs > budget.timeLeftMs || 3 * tries > budget.workLeft;
      // After a round in vain it starts over, which leads out of a dead end.
      judge.setOut(idle % 2 === 1 ? start : own.strategy);
      const strategy = this.anneal(changes, isLast ? budget.workLeft : tries, round + idle === 0);
      const cost = judge.costOf(strategy);
      idle = cost < own.cost - problem.parameters.cost.otherRail ? 0 : idle + 1;
      if (cost < own.cost) own = { strategy, cost };
      if (!this.best || cost < this.best.cost - GAIN)
        yield (this.best = { strategy, cost, simulation: this.simulation });
      if (idle === 0) [round, tries] = [round + 1, 2 * tries];
      roundMs = performance.now() - began;
    }
  }

  /** Nothing has fitted in the time that is allowed for that. */
  private hasGivenUp(cost: number): boolean {
    return (
      cost * this.judge.count >= this.problem.parameters.cost.short &&
      performance.now() >= this.start.giveUpAt
    );
  }

  /** The first round only descends, since the time may end before it does. */
  private anneal(changes: Changes, tries: number, isFirst: boolean): Strategy {
    const { problem, budget, judge, random } = this;
    const { firstHeat, lastHeat, guessHeat, firstMiss, lastMiss, weighings } = problem.parameters.search;
    const timeMs = budget.timeLeftMs;
    const scale = problem.minutes.pull * (problem.expected.length > 0 ? guessHeat : 1);
    let best = { strategy: judge.strategy, cost: judge.cost };
    let { troubles } = judge;
    for (let tried = 0; tried < tries && budget.spend(1) && !this.hasGivenUp(best.cost); tried++) {
      const isWeighing =
        isFirst && tried < Math.min(weighings, tries / 2) && !this.isAgain && problem.expected.length === 0;
      const change = isWeighing ? changes.weigh(judge.strategy) : changes.draw(judge.strategy, troubles);
      if (!change) continue;
      const progress = isFirst ? 1 : tries === Infinity ? 1 - budget.timeLeftMs / timeMs : tried / tries;
      const heat = scale * firstHeat * (lastHeat / firstHeat) ** progress;
      const miss = this.isAgain
        ? Infinity
        : problem.minutes.pull * firstMiss * (lastMiss / firstMiss) ** (isWeighing ? 0 : progress);
      if (!judge.consider(change, -heat * Math.log(1 - fractionOf(random)), miss)) continue;
      ({ troubles } = judge);
      if (judge.cost < best.cost - GAIN) best = { strategy: judge.strategy, cost: judge.cost };
    }
    return best.strategy;
  }
}
