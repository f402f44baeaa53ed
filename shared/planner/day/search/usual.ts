/** Usual practice with the settings that suit a day best. It is a first plan, and the yardstick for the others. */
import type { Simulation } from '../simulation/simulation.ts';
import type { Practice, Strategy } from '../simulation/strategy.ts';
import { withWeights } from './seeds.ts';

/** A setting that fails takes long to simulate, so a likely one comes first and cuts the others short. */
const RAILS_FOR_A_MIXING_RAIL = 7;
const MIXING_RAILS = [0, 1, 2, 3, 4, 6, 8];
const RAIL_MINUTES = [2880, 1080, 720, 360];
const PULLS_AHEAD = [1.5, 3, 6];

/** It tries one setting at a time, since all their combinations would hold up the first plan. */
export function usualStrategy(simulation: Simulation, plain: Strategy): Strategy {
  const { problem } = simulation;
  const practice = {
    mixingRails: Math.floor(problem.commonRails.length / RAILS_FOR_A_MIXING_RAIL),
    railMinutes: RAIL_MINUTES[0],
  };
  // A mixing rail is pulled whole.
  let best = {
    strategy: { ...withWeights(problem, plain, { deepen: Infinity }), practice } as Strategy,
    cost: Infinity,
  };
  const tryOut = (strategies: Strategy[]): void => {
    for (const strategy of strategies) {
      const cost = simulation.costOf(strategy, best.cost);
      if (cost < best.cost) best = { strategy, cost };
    }
  };
  const practising = (change: Partial<Practice>): Strategy => ({
    ...best.strategy,
    practice: { ...practice, ...best.strategy.practice, ...change },
  });

  tryOut([best.strategy]);
  tryOut(
    MIXING_RAILS.filter((count) => count !== practice.mixingRails && count < problem.commonRails.length).map(
      (mixingRails) => practising({ mixingRails }),
    ),
  );
  tryOut(RAIL_MINUTES.slice(1).map((railMinutes) => practising({ railMinutes })));
  tryOut(PULLS_AHEAD.map((pullAhead) => withWeights(problem, best.strategy, { pullAhead })));
  return best.strategy;
}
