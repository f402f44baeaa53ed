import { descend, dive, raiseBound } from './branching/branching.ts';
import { spread } from './branching/spread.ts';
import { race, type Runner, type Search } from './search.ts';
import type { Standing } from './standing.ts';
import { subsets, subsetWork } from './subsets.ts';
import { sweep } from './sweep/sweep.ts';

/** With more destinations under way at once, the sweep seldom wins and may take much memory. */
const MAX_SWEEP_WIDTH = 10;

/** From this many cars a destination, the bound rests on many places, and the simplex method is slow to find them. */
const CROWDED = 16;

/** Nearly every train is finished before this, and never pays for plans that are only second best. */
const WORK_BEFORE_DESCENT = 5_000_000;

export function auto(standing: Standing): Search {
  return race([{ search: prove(standing) }, { search: descend(standing), handicap: WORK_BEFORE_DESCENT }]);
}

/** The weights come first, so that a bound has a certificate whenever one exists. */
function* prove(standing: Standing): Search {
  const { circle, goal, width } = standing;
  if (circle.n >= CROWDED * circle.t) yield* spread(standing);
  yield* dive(standing);
  const finishers: Runner[] = [{ search: raiseBound(standing) }];
  if (goal === 'rails') finishers.push({ search: subsets(standing), handicap: subsetWork(circle) / 8 });
  if (width <= MAX_SWEEP_WIDTH) finishers.push({ search: sweep(standing) });
  yield* race(finishers);
}
