/** Beams of growing width. Between them, hill climbing chooses the goal and the weights that suit this yard. */
import type { Budget } from '../../search/budget.ts';
import { byCost, type Cost } from '../../search/cost.ts';
import type { Random } from '../../search/random.ts';
import { beamSearch } from './beam.ts';
import { USUAL_WEIGHTS, type Weights } from './estimate.ts';
import type { Goals } from './goal.ts';
import type { Layout } from './layout.ts';
import { NONE } from './problem.ts';
import { type Goal, penaltyOfGoal } from './target.ts';

export interface Round {
  width: number;
  beams: number;
}

interface Setting {
  goal: Goal;
  weights: Weights;
}

interface Trial extends Setting {
  cost: Cost;
}

/** The settings that go on to the next width. */
const KEPT = 3;
/** A beam goes on this far beyond the best time, so that its setting can be ranked. */
const OVERRUN = 1.25;
const NEAR = 1.06;
const PATIENCE = { least: 25, withoutPlan: 200 };

export class Improvement {
  private readonly start: Layout;
  private readonly goals: Goals;
  private readonly random: Random;
  private settings: Setting[];
  private best: (Trial & { solution: Layout }) | undefined;

  constructor(start: Layout, goals: Goals, first: Goal[], random: Random) {
    this.start = start;
    this.goals = goals;
    this.random = random;
    this.settings = first.map((goal) => ({ goal, weights: USUAL_WEIGHTS }));
  }

  /** So many beams from the start, and as many from somewhere within the best plan. */
  *round({ width, beams }: Round, budget: Budget): Generator<Layout, void> {
    const trials: Trial[] = [];
    for (let beam = 0; beam < beams && !budget.isSpent; beam++) {
      // The last beam always tries something new.
      const kept = beam < Math.max(1, beams - 1) ? this.settings[beam] : undefined;
      const setting = kept ?? this.varied(trials[this.random(Math.min(KEPT, trials.length))]);
      const solution = this.search(this.start, setting, width, OVERRUN, budget);
      trials.push({ ...setting, cost: solution ? costOf(setting, solution) : [Infinity] });
      // Of equals the later one leads, so that the climb crosses plateaus.
      trials.reverse().sort((a, b) => byCost(a.cost, b.cost));
      if (solution) yield solution;
    }
    if (trials.length > 0) this.settings = keptOf(trials);

    for (let beam = 0; beam < beams && this.best && !budget.isSpent; beam++) {
      const { goal, weights, solution } = this.best;
      const later = solution.transfers.slice(this.start.transfers.length);
      const from = this.start.after(
        later.slice(0, Math.floor((later.length * (beams - beam)) / (beams + 2))),
      );
      const ending = this.search(from, { goal, weights: this.variedWeights(weights) }, width, 1, budget);
      if (ending) yield ending;
    }
  }

  private search(
    from: Layout,
    setting: Setting,
    width: number,
    overrun: number,
    budget: Budget,
  ): Layout | undefined {
    const { best } = this;
    const keepsMore = !best || penaltyOfGoal(setting.goal) < best.cost[0];
    const ceiling = keepsMore ? Infinity : overrun * best.solution.seconds;
    const patience = best ? PATIENCE.least : PATIENCE.withoutPlan;
    const solution = beamSearch(from, { ...setting, width, ceiling, patience }, budget);
    if (!solution) return undefined;
    const cost = costOf(setting, solution);
    if (!best || byCost(cost, best.cost) < 0) this.best = { ...setting, cost, solution };
    return solution;
  }

  private varied({ goal, weights }: Setting): Setting {
    if (goal.length > 0 && this.random(2) === 0) {
      const other = this.goals.varied(goal);
      if (other !== goal) return { goal: other, weights };
    }
    return { goal, weights: this.variedWeights(weights) };
  }

  private variedWeights(weights: Weights): Weights {
    const varied = { ...weights };
    for (const name of Object.keys(varied) as (keyof Weights)[]) {
      if (this.random(2) === 0) varied[name] *= 2 ** (this.random(201) / 100 - 1);
    }
    return { ...varied, meeting: Math.min(1, varied.meeting) };
  }
}

/** A narrow beam often misjudges a goal, so the best with other rails goes on too, if it came near. */
function keptOf([best, ...others]: Trial[]): Trial[] {
  const railsOf = ({ goal }: Trial): string =>
    goal
      .filter(({ departure }) => departure !== NONE)
      .toSorted((a, b) => a.departure - b.departure)
      .map(({ rail }) => rail)
      .join();
  const rival = others.find(
    (trial) => railsOf(trial) !== railsOf(best) && trial.cost[1] < NEAR * best.cost[1],
  );
  return [...new Set([best, rival ?? best, ...others])].slice(0, KEPT);
}

const costOf = ({ goal }: Setting, { seconds, transfers }: Layout): Cost => [
  penaltyOfGoal(goal),
  seconds,
  transfers.length,
];
