import type { Cut, PlannedCar } from '../../model/plan.ts';
import type { CutLimit } from '../../model/yard.ts';
import { ASSUMED_AXLES } from '../request.ts';
import type { Unit } from './units.ts';

export interface UnitCut {
  units: Unit[];
  handling?: Cut['handling'];
}

interface Size {
  cars: number;
  axles: number;
  empty: boolean;
}

const NOTHING: Size = { cars: 0, axles: 0, empty: true };

const grown = (size: Size, car: PlannedCar): Size => ({
  cars: size.cars + 1,
  axles: size.axles + (car.axles ?? ASSUMED_AXLES.inCut),
  empty: size.empty && car.loaded === false,
});

const within = ({ cars, axles, empty }: Size, limit: CutLimit): boolean =>
  cars <= (limit.cars ?? Infinity) &&
  axles <= ((empty ? limit.emptyAxles : undefined) ?? limit.axles ?? Infinity);

export const mayRoll = (cars: PlannedCar[], limit?: CutLimit): boolean =>
  !limit || within(cars.reduce(grown, NOTHING), limit);

function handlingOf(run: Unit[], limit?: CutLimit): Cut['handling'] {
  let handling: Cut['handling'];
  for (const { cars } of run) {
    for (const { restrictions, defective } of cars) {
      if (restrictions?.includes('no-hump')) return 'around-hump';
      // The fault may be in its brakes or wheels.
      if (defective || restrictions?.includes('set-down')) handling = 'set-down';
    }
    if (!mayRoll(cars, limit)) handling = 'set-down';
  }
  return handling;
}

/** The fewest cuts for neighbours that go to one rail. Where an engine must take one, it takes them all. */
export function cutsOf(run: Unit[], limit?: CutLimit): UnitCut[] {
  const handling = handlingOf(run, limit);
  if (handling || !limit) return [{ units: run, handling }];
  const cuts: UnitCut[] = [];
  let size = NOTHING;
  for (const unit of run) {
    size = unit.cars.reduce(grown, size);
    if (cuts.length > 0 && within(size, limit)) {
      cuts[cuts.length - 1].units.push(unit);
    } else {
      cuts.push({ units: [unit] });
      size = unit.cars.reduce(grown, NOTHING);
    }
  }
  return cuts;
}

export const countCuts = (run: Unit[], limit?: CutLimit): number => (limit ? cutsOf(run, limit).length : 1);
