/** The rails on which the departures can stand at the end. */
import type { Yard } from '../../model/yard.ts';
import type { Layout } from './layout.ts';
import type { Unit } from './units.ts';

/** A departure stands on the rail that it asks for, or else on one of the yard's departure rails, if that has any. */
export function isOffered({ rails }: Yard, asked: string | undefined, rail: string): boolean {
  const named = rails.flatMap(({ name, purpose, closed }) =>
    purpose === 'departure' && !closed ? name : [],
  );
  return asked === undefined ? named.length === 0 || named.includes(rail) : asked === rail;
}

/** For each departure, the rails that it could have if it were the only one. */
export function candidateRails(start: Layout): number[][] {
  const { departures, rails, yard } = start.problem;
  const byDeparture = Map.groupBy(start.units, ({ departure }) => departure);
  return departures.map(({ rail: asked, size }, departure) => {
    const own = byDeparture.get(departure) ?? [];
    return [...rails.keys()].filter((rail) => {
      if (!rails[rail].takesTrains || !isOffered(yard, asked, rails[rail].name)) return false;
      const row = start.rails[rail];
      const stranger = row.findIndex((unit) => unit.departure !== departure);
      const there = new Set(stranger < 0 ? row : row.slice(0, stranger));
      const mayCome = (unit: Unit): boolean =>
        there.has(unit) || Boolean(unit.admitted[rail] || unit.afterCut.admitted[rail]);
      return there.size === own.length || (size <= rails[rail].capacity && own.every(mayCome));
    });
  });
}

/**
 * Gives as many departures as possible a rail of their own, by augmenting paths. The rails are offered in the
 * order of `offered`, and one is left out only if it cannot be used together with the earlier ones.
 */
export function matching(candidates: number[][], offered: number[]): (number | undefined)[] {
  const railOf = new Array<number | undefined>(candidates.length).fill(undefined);
  const suitors = Map.groupBy(
    candidates.flatMap((rails, departure) => rails.map((rail) => ({ rail, departure }))),
    ({ rail }) => rail,
  );
  function give(rail: number, asked: Set<number>): boolean {
    for (const { departure } of suitors.get(rail) ?? []) {
      if (asked.has(departure)) continue;
      asked.add(departure);
      const own = railOf[departure];
      if (own !== undefined && !give(own, asked)) continue;
      railOf[departure] = rail;
      return true;
    }
    return false;
  }
  for (const rail of offered) give(rail, new Set());
  return railOf;
}
