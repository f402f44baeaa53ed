/** The rails that trains can have at some point of the day. */
import { carsOf } from '../../../model/plan.ts';
import type { Rail } from '../../../model/yard.ts';
import { admissionTo, capacityOf, metresOf, SLACK_M } from '../../../rules/rails.ts';
import { byCost } from '../../../search/cost.ts';
import { onRail } from '../../../standing/standing.ts';
import type { Progress } from './progress.ts';
import type { Arrival } from './timetable.ts';

/** Those that an arrival or a departure could have, if what stands there were taken away. */
export function trainRails(now: Progress): Rail[] {
  const { standing, sidings } = now;
  const taken = new Set(now.ready().map(({ rail }) => rail));
  const isClear = (rail: string): boolean =>
    !taken.has(rail) && !standing.carsAt(onRail(rail)).some((car) => sidings.fixed.has(car));
  return now.yard.rails.filter(({ name, customer }) => customer === undefined && isClear(name));
}

/** Those that are long enough for an arrival, the best first. */
export function railsFor(now: Progress, arrival: Arrival): { name: string; hasRoom: boolean }[] {
  const { yard, standing, open } = now;
  const train = carsOf(now, arrival.cars);
  const rails = trainRails(now).flatMap((rail) => {
    const { name, purpose } = rail;
    const spare = capacityOf(rail, yard) - metresOf(train, yard) + SLACK_M;
    if (spare < 0 || !train.every(admissionTo(rail, yard) ?? Boolean)) return [];
    const filled = metresOf(carsOf(now, standing.carsAt(onRail(name))), yard);
    const isWanted = purpose === 'departure' || open.some(({ departure }) => departure.rail === name);
    const cost = [name !== arrival.rail, filled, purpose !== 'arrival', isWanted, spare].map(Number);
    return { name, hasRoom: filled <= spare, cost };
  });
  return rails.sort((a, b) => byCost(a.cost, b.cost));
}
