/** Usual practice with the settings that suit a day best. It is a first plan, and the yardstick for the others. */
import type { Simulation } from '../simulation/simulation.ts';
import type { Practice, Strategy } from '../simulation/strategy.ts';
import { withWeights } from './seeds.ts';

const MIXING_RAILS = [1, 2, 3, 4, 6, 8];
const RAIL_MINUTES = [2880, 1080, 720, 360];
const PULLS_AHEAD = [1.5, 3, 6];

/** It tries one setting at a time, since all their combinations would hold up the first plan. */
export function usualStrategy(simulation: Simulation, plain: Strategy): Strategy {
  const { problem } = simulation;
  const judged = (strategy: Strategy) => ({ strategy, cost: simulation.run(strategy).cost });
  const practice = { mixingRails: 0, railMinutes: RAIL_MINUTES[0] };
  // A mixing rail is pulled whole.
  let best = judged({ ...withWeights(problem, plain, { deepen: Infinity }), practice });
  const tryOut = (strategies: Strategy[]): void => {
    best = strategies.map(judged).reduce((a, b) => (b.cost < a.cost ? b : a), best);
  };
  const practising = (change: Partial<Practice>): Strategy => ({
    ...best.strategy,
    practice: { ...practice, ...best.strategy.practice, ...change },
  });

  tryOut(MIXING_RAILS.filter((count) => count < problem.commonRails.length).map((mixingRails) => practising({ mixingRails })));
  tryOut(RAIL_MINUTES.slice(1).map((railMinutes) => practising({ railMinutes })));
  tryOut(PULLS_AHEAD.map((pullAhead) => withWeights(problem, best.strategy, { pullAhead })));
  return best.strategy;
}
