import type { Car } from '../model/car.ts';
import type { Place, Row } from '../model/move.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { Day, Situation } from '../model/situation.ts';
import { plannedCars } from '../rules/blocks.ts';
import { inDeparture, LEAD, onRail } from './standing.ts';

/** Numbers the cars of a situation, and says where each is at the start. */
export function startOf(situation: Situation | Day): { cars: PlannedCar[]; rows: Row[] } {
  const listed: Car[] = [];
  const rows: Row[] = [];
  function add(place: Place, cars: Car[] = [], backwards = false): void {
    const numbers = cars.map((car) => listed.push(car));
    if (numbers.length > 0) rows.push({ place, cars: backwards ? numbers.reverse() : numbers });
  }

  const day = 'start' in situation ? situation : undefined;
  for (const { rail, cars } of situation.standing) add(onRail(rail), cars);
  for (const { name, cars, humpEnd } of day?.arrivals ?? []) {
    add({ kind: 'arrival', name }, cars, humpEnd === 'rear');
  }
  add(LEAD, situation.lead);
  for (const { name, coupled } of day?.departures ?? []) add(inDeparture(name), coupled);
  return { cars: plannedCars(listed, situation.yard), rows };
}
