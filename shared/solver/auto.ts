import { descend, dive, raiseBound } from './branching/branching.ts';
import { spread } from './branching/spread.ts';
import { race, type Runner, type Search } from './search.ts';
import type { Incumbent } from './incumbent.ts';
import { subsets, subsetWork } from './subsets.ts';
import { sweep } from './sweep/sweep.ts';

/** With more destinations under way at once, the sweep seldom wins and may take much memory. */
const MAX_SWEEP_WIDTH = 10;

/** From this many cars a destination, the bound rests on many places, and the simplex method is slow to find them. */
const CROWDED = 16;

/** Nearly every train is finished before this, and never pays for plans that are only second best. */
const WORK_BEFORE_DESCENT = 5_000_000;

export function auto(incumbent: Incumbent): Search {
  return race([{ search: prove(incumbent) }, { search: descend(incumbent), handicap: WORK_BEFORE_DESCENT }]);
}

/** The weights come first, so that a bound has a certificate whenever one exists. */
function* prove(incumbent: Incumbent): Search {
  const { circle, goal, width } = incumbent;
  if (circle.n >= CROWDED * circle.t) yield* spread(incumbent);
  yield* dive(incumbent);
  const finishers: Runner[] = [{ search: raiseBound(incumbent) }];
  if (goal === 'rails') finishers.push({ search: subsets(incumbent), handicap: subsetWork(circle) / 8 });
  if (width <= MAX_SWEEP_WIDTH) finishers.push({ search: sweep(incumbent) });
  yield* race(finishers);
}
