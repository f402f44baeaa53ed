/** The brakes' part in the check of a train as it stands. */
import type { Breach } from '../model/breach.ts';
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import type { CarNumber } from '../model/plan.ts';
import type { Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import * as say from './breach-wording.ts';
import { brakedWeightOf, brakesOf, misplacedUnbraked } from './brakes.ts';

type NumberedCar = Car & { number: CarNumber };

/** What a car adds to the braked weight, less what its mass needs. */
const surplusOf = (car: Car, percent: number): number =>
  (brakedWeightOf(car) ?? 0) - ((car.grossT ?? 0) * percent) / 100;

/** The worst braked cars, as many as must go for the rest to have enough. None, if that does not help. */
function toSetOut<One extends Car>(cars: One[], departure: Departure, yard: Yard): One[] {
  const { minBrakePercent = 0 } = departure;
  const worst = cars
    .filter((car) => surplusOf(car, minBrakePercent) < 0)
    .sort((a, b) => surplusOf(a, minBrakePercent) - surplusOf(b, minBrakePercent));
  const rest = new Set(cars);
  for (const [index, car] of worst.entries()) {
    rest.delete(car);
    if (rest.size > 0 && brakesOf([...rest], departure, yard).missingPercent === 0)
      return worst.slice(0, index + 1);
  }
  return [];
}

export function* brakeBreaches(
  cars: NumberedCar[],
  { departure, yard, isUnfinished }: { departure?: Departure; yard: Yard; isUnfinished?: boolean },
): Iterable<Breach> {
  if (isUnfinished) return;
  const breach = (rule: Breach['rule'], named: NumberedCar[], text: Text): Breach => ({
    rule,
    cars: named.map(({ number }) => number),
    text,
  });
  const { percent = 0, missingPercent } = departure ? brakesOf(cars, departure, yard) : {};
  if (departure && missingPercent) {
    const worst = toSetOut(cars, departure, yard);
    yield breach('brakes', worst, say.tooFewBrakes(percent, percent + missingPercent, worst));
  }
  const [atEnds, inRow] = Object.values(misplacedUnbraked(cars, yard)).map((places) =>
    places.map((place) => cars[place]),
  );
  if (atEnds.length > 0) yield breach('unbraked', atEnds, say.unbrakedAtEnd(atEnds));
  if (inRow.length > 0)
    yield breach('unbraked', inRow, say.unbrakedInRow(inRow, yard.brakes?.maxUnbrakedInRow ?? 0));
}

/** Until a train is to leave, this is only work to be done. So the board does not count it among its breaches. */
export const UNREADY: Breach = {
  rule: 'unready',
  cars: [],
  text: {
    en: 'It is not reported ready. Have it inspected and its brakes tested.',
    de: 'Er ist nicht abfahrbereit gemeldet. Lassen Sie ihn untersuchen und die Bremsprobe machen.',
  },
};

/** Why a train has no brake percentage. Empty if it has one. */
export function unknownOfBrakes(cars: Car[], { engineT, engineBrakedT }: Departure): Text[] {
  const unweighed = cars.filter(({ grossT }) => grossT === undefined);
  const unknown = cars.filter((car) => brakedWeightOf(car) === undefined);
  return [
    ...(unweighed.length > 0 ? [say.massUnknown(unweighed)] : []),
    ...(unknown.length > 0 ? [say.brakedWeightUnknown(unknown)] : []),
    ...(engineT === undefined || engineBrakedT === undefined ? [say.engineUnknown] : []),
  ];
}
