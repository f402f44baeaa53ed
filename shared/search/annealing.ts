import type { Budget } from './budget.ts';
import type { Random } from './random.ts';

export interface Annealing<Solution> {
  start: Solution;
  /** A solution near the given one, which it leaves as it is. It spends its own work from the budget. */
  neighbour(solution: Solution): Solution | undefined;
  /** Less is better. */
  energy(solution: Solution): number;
  /** The rise in energy that is taken about one time in three, at the start and at the end. */
  temperature: { first: number; last: number };
  budget: Budget;
  random: Random;
}

const STEPS = 2 ** 24;

/** Simulated annealing, cooling geometrically as the budget is spent. Yields each solution that is the best so far. */
export function* anneal<Solution>(annealing: Annealing<Solution>): Generator<Solution, void> {
  const { neighbour, energy, temperature, budget, random } = annealing;
  let current = { solution: annealing.start, energy: energy(annealing.start) };
  let least = current.energy;
  while (budget.spend(1)) {
    const solution = neighbour(current.solution);
    if (solution === undefined) continue;
    const next = { solution, energy: energy(solution) };
    const heat = temperature.first * (temperature.last / temperature.first) ** budget.progress;
    if (next.energy - current.energy > -heat * Math.log((random(STEPS) + 1) / STEPS)) continue;
    current = next;
    if (next.energy >= least) continue;
    least = next.energy;
    yield solution;
  }
}
