/** Which of the free rails to search on. Within a kind, a longer rail does all that a shorter one does. */
import { fewestRails } from '../1-problem/bounds.ts';
import type { Problem } from '../1-problem/problem.ts';
import { longestFirst, type Rail } from '../1-problem/rails.ts';

const MOST = { counted: 200, searched: 6 };

/** Every way to take `size` rails from the start of each kind, beginning with most of the first kind. */
export function* selections(kinds: Rail[][], size: number): Generator<Rail[]> {
  if (size === 0) return yield [];
  if (kinds.flat().length < size) return;
  const [kind, ...others] = kinds;
  for (let count = Math.min(size, kind.length); count >= 0; count--) {
    for (const rest of selections(others, size - count)) yield [...kind.slice(0, count), ...rest];
  }
}

/** The sets of `size` rails that counting does not rule out. `isAll` where no other set could do better. */
export function railSets(
  problem: Problem,
  free: Rail[],
  size: number,
  pulls: number,
): { sets: Rail[][]; isAll: boolean } {
  const usual = free.filter(({ kind }) => kind === '');
  if (usual.length === free.length) return { sets: [free.slice(0, size)], isAll: true };
  // A rail from which no train is coupled is of use only for cars that are pulled again or set aside.
  const special = free.filter(
    ({ kind, canCouple }) => kind !== '' && (canCouple || pulls > 0 || problem.asideMetres > 0),
  );
  const kinds = [usual, ...Map.groupBy(special, ({ kind }) => kind).values()];
  const sets: Rail[][] = [];
  let counted = 0;
  for (const set of selections(kinds, Math.min(size, usual.length + special.length))) {
    if (++counted > MOST.counted || sets.length === MOST.searched) return { sets, isAll: false };
    if (fewestRails(problem, set.sort(longestFirst), pulls) < Infinity) sets.push(set);
  }
  return { sets, isAll: true };
}
