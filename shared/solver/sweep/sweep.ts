import type { Search } from '../search.ts';
import type { Standing } from '../standing.ts';
import { Pass } from './pass.ts';
import { timetable } from './timetable.ts';

/**
 * The fixed-parameter algorithm of Brueggeman et al., "Train Marshalling is Fixed Parameter Tractable", repaired.
 *
 * A car's load is the straight arcs over it, plus all splits, less those in whose gap it lies. So once the rails
 * less the splits are fixed, the limit on each car is local, and what is left is to find the fewest splits.
 */
export function* sweep(standing: Standing): Search {
  const { circle, width } = standing;
  const table = timetable(circle);
  for (let idle = standing.best - 1; idle >= 1; idle--) {
    // Connectivity multiplies the states, so it is tracked only where the paper's answer falls apart.
    for (const connected of [false, true]) {
      const maxSplits = standing.best - 1 - idle;
      if (idle + 2 * maxSplits < width) break;
      const answer = yield* new Pass(circle, table, { width, idle, maxSplits, connected }).run();
      if (answer === 'too-large') return;
      if (answer === 'none') break;
      standing.offerArcs(answer.arcs);
      if (standing.best <= idle + answer.splits) break;
    }
  }
  standing.offerBound({ value: standing.best, proof: 'sweep' });
}
