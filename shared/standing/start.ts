import type { Car } from '../model/car.ts';
import type { Place, Row } from '../model/move.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { Day, FlatSituation } from '../model/situation.ts';
import { plannedCars } from '../rules/blocks.ts';
import { inDeparture, LEAD, onRail } from './standing.ts';

/** Numbers the cars of a situation, and says where each is at the start. */
export function startOf(situation: FlatSituation | Day): { cars: PlannedCar[]; rows: Row[] } {
  const listed: Car[] = [];
  const rows: Row[] = [];
  function add(place: Place, cars: Car[] = [], backwards = false): void {
    const numbers = cars.map((car) => listed.push(car));
    if (numbers.length > 0) rows.push({ place, cars: backwards ? numbers.reverse() : numbers });
  }

  for (const { rail, cars } of situation.standing) add(onRail(rail), cars);
  for (const { name, cars, humpEnd } of situation.arrivals ?? []) {
    add({ kind: 'arrival', name }, cars, humpEnd === 'rear');
  }
  add(LEAD, situation.lead);
  for (const train of situation.departures)
    if ('coupled' in train) add(inDeparture(train.name), train.coupled);
  return { cars: plannedCars(listed, situation.yard), rows };
}
