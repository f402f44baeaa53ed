import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import { inOneGroup } from '../../../rules/cuts.ts';
import { staysBehind } from '../../../rules/rails.ts';
import type { CheckedJob } from '../../intake.ts';
import { sum } from '../../numbers.ts';
import type { Rail } from './rails.ts';

/** The source of a unit that has yet to go over the hump. Other sources count into a problem's `starts`. */
export const HUMP = -1;

/** Cars that are never parted: a single car, a group, or all that stands on a rail that is not pulled. */
export interface Unit {
  /** Its place among all units, which are in order within each source. */
  index: number;
  numbers: CarNumber[];
  cars: PlannedCar[];
  metres: number;
  source: number;
  /** It is never cut, but stays where it is until the end. */
  stays: boolean;
  /** Its cars are defective or held, and are left on a rail. */
  aside: boolean;
  /** It is the first of another arrival, so it cannot share a cut with the unit before it. */
  leadsArrival: boolean;
}

/** `uncoupled` names the cars behind which a group is parted; `kept` the sources that are not pulled. */
export function unitsOf(job: CheckedJob, starts: Rail[], uncoupled: Set<CarNumber>, kept: number[]): Unit[] {
  const { cars, standing } = job;
  const holdsOn = (ahead: CarNumber, car: CarNumber): boolean =>
    car === ahead + 1 &&
    inOneGroup(cars[ahead - 1], cars[car - 1]) &&
    staysBehind(cars[ahead - 1]) === staysBehind(cars[car - 1]) &&
    !uncoupled.has(ahead);

  const rows: { source: number; numbers: CarNumber[] }[] = [];
  [standing.hump, ...starts.map((rail) => rail.cars)].forEach((row, index) => {
    const source = HUMP + index;
    row.forEach((car, place) => {
      if (place > 0 && (kept.includes(source) || holdsOn(row[place - 1], car)))
        rows[rows.length - 1].numbers.push(car);
      else rows.push({ source, numbers: [car] });
    });
  });

  return rows.map(({ source, numbers }, index) => {
    const own = numbers.map((car) => cars[car - 1]);
    const ahead = index > 0 ? rows[index - 1].numbers.at(-1) : undefined;
    return {
      index,
      numbers,
      cars: own,
      metres: sum(own.map((car) => car.lengthM)),
      source,
      stays: kept.includes(source),
      aside: own.every(staysBehind),
      leadsArrival: ahead === numbers[0] - 1 && cars[ahead - 1].train !== own[0].train,
    };
  });
}
