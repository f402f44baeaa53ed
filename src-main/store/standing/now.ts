import type { CarNumber } from '../../../shared/model/plan.ts';
import type { LoggedMove, YardNow } from '../../../shared/model/yard-now.ts';
import { freeLength, type Yard } from '../../../shared/model/yard.ts';
import { metresOf, SLACK_M } from '../../../shared/rules/rails.ts';
import type { Database } from '../database.ts';
import { getYard } from '../yards.ts';
import { destinationsOf } from './destinations.ts';
import { getEntry, storyOf } from './entries.ts';
import { groupsAmong } from './groups.ts';
import { leavingOf } from './leavings.ts';
import { getPlace, getRows, versionOf } from './places.ts';
import { uncheckedRails } from './rails.ts';
import { getCars } from './visits.ts';

function overfullRails({ rows, cars }: Pick<YardNow, 'rows' | 'cars'>, yard: Yard): YardNow['overfull'] {
  const rails = new Map(yard.rails.map((rail) => [rail.name, rail]));
  return rows.flatMap(({ place, cars: row }) => {
    const rail = place.kind === 'rail' && rails.get(place.name);
    if (!rail) return [];
    const there = row.map((car) => cars[car]);
    const byM = metresOf(there, yard) - freeLength(rail);
    return byM > SLACK_M ? { rail: rail.name, byM } : [];
  });
}

export function getYardNow(db: Database, yardId: number): YardNow {
  const { yard } = getYard(db, yardId);
  const rows = getRows(db, yardId);
  const cars = getCars(
    db,
    rows.flatMap((row) => row.cars),
  );
  return {
    version: versionOf(db, yardId),
    cars,
    rows,
    unchecked: uncheckedRails(db, yardId),
    overfull: overfullRails({ rows, cars }, yard),
    groups: groupsAmong(db, cars),
    destinations: destinationsOf(db, yardId, yard),
  };
}

/** Oldest first, with each place under its present name. */
export const movesOfCar = (db: Database, car: CarNumber): LoggedMove[] =>
  storyOf(db, car).map(({ id, at, cause, kind, from, to }) => {
    const left = cause === 'departure' && leavingOf(db, getEntry(db, id));
    return {
      at: left ? left.at : at,
      cause,
      ...(kind && { do: kind }),
      ...(from && { from: getPlace(db, from[0]) }),
      ...(to && { to: getPlace(db, to[0]) }),
      ...(left && { left }),
    };
  });
