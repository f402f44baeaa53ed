import type { Budget } from './budget.ts';
import type { Random } from './random.ts';

export interface Annealing<Solution> {
  start: Solution;
  /**
   * A solution near the given one, which it leaves as it is. It spends its own work from the budget.
   * `heat` is the present temperature.
   */
  neighbour(solution: Solution, heat: number): Solution | undefined;
  /** Less is better. */
  energy(solution: Solution): number;
  /** The rise in energy that is taken about one time in three, at the start and at the end. */
  temperature: { first: number; last: number };
  /** It gives up after so many steps without a new best; never, if left out. */
  patience?: number;
  budget: Budget;
  random: Random;
}

const STEPS = 2 ** 24;

/** Simulated annealing, cooling geometrically as the budget is spent. Yields each solution that is the best so far. */
export function* anneal<Solution>(annealing: Annealing<Solution>): Generator<Solution, void> {
  const { neighbour, energy, temperature, patience = Infinity, budget, random } = annealing;
  let current = { solution: annealing.start, energy: energy(annealing.start) };
  let least = current.energy;
  for (let idle = 0; idle < patience && budget.spend(1); idle++) {
    const heat = temperature.first * (temperature.last / temperature.first) ** budget.progress;
    const solution = neighbour(current.solution, heat);
    if (solution === undefined) continue;
    const next = { solution, energy: energy(solution) };
    if (next.energy - current.energy > -heat * Math.log((random(STEPS) + 1) / STEPS)) continue;
    current = next;
    if (next.energy >= least) continue;
    [least, idle] = [next.energy, 0];
    yield solution;
  }
}
