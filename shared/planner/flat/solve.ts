/** The search for one piece of work, with as many of the restrictions as it can keep. */
import type { Move } from '../../model/move.ts';
import type { Text } from '../../model/text.ts';
import { sentences } from '../wording/lists.ts';
import { Layout } from './layout.ts';
import { type Problem, problemOf, type Task } from './problem.ts';
import { type Clocks, type Incumbent, Search } from './search.ts';
import { shortagesOf } from './shortage.ts';
import { type Strictness, unitsOf } from './units.ts';
import * as say from './wording.ts';

/** First the pins are given up, then groups that are longer than the lead, and then all groups. */
function strictnesses({ cars, leadCapacity }: Problem): Strictness[] {
  const hasPins = cars.some(({ pinnedTo }) => pinnedTo !== undefined);
  const hasGroups = cars.some(({ group }) => group !== undefined);
  return (hasGroups ? [Infinity, leadCapacity, 0] : [Infinity]).flatMap((groupsUpTo) =>
    (hasPins ? [true, false] : [false]).map((pins) => ({ pins, groupsUpTo })),
  );
}

/** Yields whenever the plan or the bound may have become better. If there is no plan, it returns the reason. */
export function* solving(
  task: Task,
  released: Move[],
  clocks: Clocks,
  effort: number,
): Generator<Incumbent, Text | undefined> {
  const problem = problemOf(task);
  const impossible = problem.departures.length > 0 ? say.impossible : say.impossibleAtAll;
  let reasons = [say.notFound];
  for (const strictness of strictnesses(problem)) {
    const units = unitsOf(problem, strictness);
    const start = Layout.atStart(problem, units);
    const shortages = shortagesOf(start);
    if (shortages.length > 0) {
      reasons = [impossible, ...shortages];
      continue;
    }
    const search = new Search(start, units, released, clocks, effort);
    let found = false;
    for (const incumbent of search.run()) {
      found = true;
      yield incumbent;
      if (clocks.limit.isLate) break;
    }
    if (found) return undefined;
    reasons = search.secondsAtLeast === Infinity ? [impossible, say.noRoomToShunt] : [say.notFound];
  }
  return sentences(...reasons);
}
