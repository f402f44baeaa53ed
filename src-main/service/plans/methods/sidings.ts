/** In the middle of switching, a wagon on a siding may only be passing, and one that belongs there may be away. */
import type { CarNumber } from '../../../../shared/model/plan.ts';
import type { Work } from '../../../../shared/model/shift.ts';
import { sidingAt } from '../../../../shared/rules/sidings.ts';
import { isBegun, isDone } from '../../../../shared/shift/work.ts';
import { onRail } from '../../../../shared/standing/standing.ts';
import type { ShiftState } from '../state.ts';

/** The work that is begun and not done. Nor is it done while a cut that went astray leaves a siding wrong. */
export function switchingUnderWay({ plan, yard }: ShiftState): Work | undefined {
  const work = plan?.work.findLast((one) => one.kind === 'switch' && isBegun(one));
  const isSiding = (rail: string): boolean => sidingAt(onRail(rail), yard) !== undefined;
  const leftAstray = work?.steps.some((step, at, steps) => {
    const actual = plan?.strayed.get(step.number);
    if (actual === undefined || step.do !== 'cut' || !(isSiding(actual) || isSiding(step.rail))) return false;
    return step.cars.some((car) => !steps.slice(at + 1).some(({ cars }) => cars.includes(car)));
  });
  return work && (!isDone(work) || leftAstray) ? work : undefined;
}

/** The cars that belong on each siding, from its far end, wherever they stand now. */
export function carsOfSidings(state: ShiftState): { rail: string; cars: CarNumber[] }[] {
  const { yard, standing, plan } = state;
  const steps = (switchingUnderWay(state)?.steps ?? []).filter(
    (step) => step.do === 'pull' || step.do === 'cut',
  );
  const moved = new Set(steps.flatMap(({ done, cars }) => (done ? cars : [])));
  const takenFrom = (car: CarNumber): string | undefined =>
    steps.find(({ cars }) => cars.includes(car))?.rail;
  return yard.rails.flatMap(({ name: rail, customer }) => {
    if (customer === undefined) return [];
    const ending = steps.flatMap((step) => {
      if (step.do !== 'cut' || step.rail !== rail) return [];
      const isSpotted = step.done && !plan?.strayed.has(step.number);
      const staying = step.cars.filter((car) => steps.findLast(({ cars }) => cars.includes(car)) === step);
      return staying.filter(
        (car) => moved.has(car) && standing.placeOf(car) && (isSpotted || takenFrom(car) === rail),
      );
    });
    return { rail, cars: [...standing.carsAt(onRail(rail)).filter((car) => !moved.has(car)), ...ending] };
  });
}
