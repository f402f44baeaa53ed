import type { CarNumber } from '../../../shared/model/plan.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import { groupsIn } from '../../../shared/rules/cuts.ts';
import type { Database } from '../database.ts';
import { getVisits } from './visits.ts';

/** Two lists may use one name, so a group is the cars that were neighbours on a list, or were entered together. */
export function groupsAmong(db: Database, cars: YardNow['cars']): CarNumber[][] {
  const grouped = Object.keys(cars)
    .map(Number)
    .filter((car) => cars[car].group !== undefined);
  const lists = Map.groupBy(getVisits(db, grouped), ({ trainId, position }) => position && trainId);
  return [...lists.values()].flatMap((visits) => {
    const placeOf = new Map(visits.map(({ id, position }) => [id, position ?? id]));
    const place = (car: CarNumber): number => placeOf.get(car) ?? 0;
    const row = [...placeOf.keys()].sort((a, b) => place(a) - place(b));
    return groupsIn(row, (a, b) => place(b) === place(a) + 1 && cars[a].group === cars[b].group);
  });
}
