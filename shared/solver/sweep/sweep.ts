import type { Search } from '../search.ts';
import type { Incumbent } from '../incumbent.ts';
import { Pass } from './pass.ts';
import { timetable } from './timetable.ts';

/**
 * The fixed-parameter algorithm of Brueggeman et al., "Train Marshalling is Fixed Parameter Tractable", repaired.
 *
 * A car's load is the straight arcs over it, plus all splits, less those in whose gap it lies. So once the rails
 * less the splits are fixed, the limit on each car is local, and what is left is to find the fewest splits.
 */
export function* sweep(incumbent: Incumbent): Search {
  const { circle, width } = incumbent;
  const table = timetable(circle);
  for (let idle = incumbent.best - 1; idle >= 1; idle--) {
    // Connectivity multiplies the states, so it is tracked only where the paper's answer falls apart.
    for (const connected of [false, true]) {
      const maxSplits = incumbent.best - 1 - idle;
      if (idle + 2 * maxSplits < width) break;
      const answer = yield* new Pass(circle, table, { width, idle, maxSplits, connected }).run();
      if (answer === 'too-large') return;
      if (answer === 'none') break;
      incumbent.offerArcs(answer.arcs);
      if (incumbent.best <= idle + answer.splits) break;
    }
  }
  incumbent.offerBound({ value: incumbent.best, proof: 'sweep' });
}
