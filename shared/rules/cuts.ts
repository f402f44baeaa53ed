/** Which cars may roll free together, and onto what. */
import type { Car } from '../model/car.ts';
import type { CarNumber, Cut, PlannedCar } from '../model/plan.ts';
import type { CutLimit, Yard } from '../model/yard.ts';

/** A car with unknown axles counts as many where they limit a cut. */
export const ASSUMED_AXLES = 4;

/** Such a car is set down, and so is the cut that joins it. A defect may be in its brakes or wheels. */
export const mayNotBeBumped = ({ restrictions = [], defective = false }: Car): boolean =>
  defective || restrictions.includes('no-hump') || restrictions.includes('set-down');

/** Two neighbours that stay coupled. */
export const inOneGroup = (a: PlannedCar, b: PlannedCar): boolean =>
  a.group !== undefined && a.group === b.group && a.train === b.train;

/** The runs of two or more cars in a row that stay coupled. */
export function groupsIn(
  row: CarNumber[],
  areCoupled: (a: CarNumber, b: CarNumber) => boolean,
): CarNumber[][] {
  const runs: CarNumber[][] = [];
  for (const [place, car] of row.entries()) {
    if (place > 0 && areCoupled(row[place - 1], car)) runs[runs.length - 1].push(car);
    else runs.push([car]);
  }
  return runs.filter(({ length }) => length > 1);
}

export function isWithinLimit(cars: readonly Car[], limit: CutLimit | undefined): boolean {
  if (!limit) return true;
  const axles = cars.reduce((sum, car) => sum + (car.axles ?? ASSUMED_AXLES), 0);
  const empty = cars.every((car) => car.loaded === false);
  const mostAxles = (empty ? limit.emptyAxles : undefined) ?? limit.axles ?? Infinity;
  return cars.length <= (limit.cars ?? Infinity) && axles <= mostAxles;
}

/** How one cut gets to a rail whose last car is `onto`. In a flat yard the engine sets every cut down anyway. */
export function handlingOf(cars: readonly Car[], yard: Yard, onto?: Car): Cut['handling'] {
  if (yard.kind === 'flat') return undefined;
  if (cars.some(({ restrictions }) => restrictions?.includes('no-hump'))) return 'around-hump';
  const mayRoll = !cars.some(mayNotBeBumped) && !(onto && mayNotBeBumped(onto));
  return mayRoll && isWithinLimit(cars, yard.cutLimit) ? undefined : 'set-down';
}

/**
 * The fewest cuts for neighbours that go to one rail. `groups` are cars that stay coupled. Where an engine must
 * take one group, it takes them all.
 */
export function cutsOf<Item extends Car>(
  groups: Item[][],
  yard: Yard,
  onto?: Car,
): { cars: Item[]; handling?: Cut['handling'] }[] {
  if (
    !yard.cutLimit ||
    yard.kind === 'flat' ||
    groups.some((group, i) => handlingOf(group, yard, i ? undefined : onto))
  ) {
    const all = groups.flat();
    const handling = handlingOf(all, yard, onto);
    return [{ cars: all, ...(handling && { handling }) }];
  }
  const cuts: Item[][] = [];
  for (const group of groups) {
    const last = cuts.at(-1);
    if (last && isWithinLimit([...last, ...group], yard.cutLimit)) last.push(...group);
    else cuts.push([...group]);
  }
  return cuts.map((cars) => ({ cars }));
}
