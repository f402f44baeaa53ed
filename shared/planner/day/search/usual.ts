/** Usual practice with the settings that suit a day best. It is a first plan, and the yardstick for the others. */
import type { Simulation } from '../simulation/simulation.ts';
import type { Strategy } from '../simulation/strategy.ts';
import { withWeights } from './seeds.ts';

const MIXING_RAILS = [0, 1, 2, 3, 4, 6, 8];
const RAIL_MINUTES = [2880, 1080, 720, 360];
const PULLS_AHEAD = [1.5, 3, 6];

export function usualStrategy(simulation: Simulation, plain: Strategy): Strategy {
  const { problem } = simulation;
  // A mixing rail is pulled whole.
  const whole = withWeights(problem, plain, { deepen: Infinity });
  const cheapest = (strategies: Strategy[]): Strategy =>
    strategies
      .map((strategy) => ({ strategy, cost: simulation.run(strategy).cost }))
      .reduce((best, other) => (other.cost < best.cost ? other : best)).strategy;
  const best = cheapest(
    MIXING_RAILS.filter((count) => count === 0 || count < problem.commonRails.length).flatMap((mixingRails) =>
      RAIL_MINUTES.map((railMinutes) => ({ ...whole, practice: { mixingRails, railMinutes } })),
    ),
  );
  return cheapest([best, ...PULLS_AHEAD.map((pullAhead) => withWeights(problem, best, { pullAhead }))]);
}
