/** Which cars a departure takes, where they do not all fit. */
import type { Departure } from '../../../model/departure.ts';
import { carsOf, type CarNumber, type PlannedCar } from '../../../model/plan.ts';
import type { Yard } from '../../../model/yard.ts';
import { brakedWeightOf, brakesOf } from '../../../rules/brakes.ts';
import { inOneGroup } from '../../../rules/cuts.ts';
import { SLACK_M } from '../../../rules/rails.ts';
import { runsOf } from '../units.ts';

/** Cars that go together or not at all, and what they take of each limit. */
interface Lot {
  cars: CarNumber[];
  /** Lots of one rank have an equal claim. */
  rank: string;
  amounts: number[];
}

interface Fleet {
  yard: Yard;
  cars: PlannedCar[];
}

const USUAL_AXLES = 4;

/** In groups that stay coupled. Of cars that have waited equally long, the one that is listed first goes first. */
export function longestWaitingFirst(cars: PlannedCar[], waiting: CarNumber[]): CarNumber[][] {
  const stayTogether = (ahead: CarNumber, behind: CarNumber): boolean =>
    inOneGroup(cars[ahead - 1], cars[behind - 1]) &&
    cars[ahead - 1].destination === cars[behind - 1].destination;
  const sinceOf = ([first]: CarNumber[]): string => cars[first - 1].since ?? '';
  return runsOf(waiting, stayTogether).sort((a, b) => sinceOf(a).localeCompare(sinceOf(b)) || a[0] - b[0]);
}

const amountsOf = (cars: PlannedCar[]): number[] =>
  cars.reduce(
    ([metres, tonnes, axles], car) => [
      metres + car.lengthM,
      tonnes + (car.grossT ?? 0),
      axles + (car.axles ?? USUAL_AXLES),
    ],
    [0, 0, 0],
  );

function limitsOf(departure: Departure, railM: number): number[] {
  const { maxLengthM = Infinity, maxT = Infinity, maxAxles = Infinity, engineM = 0, engineT = 0 } = departure;
  return [Math.min(railM, maxLengthM - engineM), maxT - engineT, maxAxles].map(
    (limit) => Math.max(0, limit) + SLACK_M,
  );
}

const excessOver = (limits: number[], amounts: number[]): number =>
  amounts.reduce((excess, amount, at) => excess + Math.max(0, amount / limits[at] - 1), 0);

export const hasRoomFor = (departure: Departure, train: PlannedCar[]): boolean =>
  excessOver(limitsOf(departure, Infinity), amountsOf(train)) === 0;

/** Leaves the worst braked until the train has its brakes. If that never happens, all stay, and the board says so. */
function braked(lots: Lot[], departure: Departure, { yard, cars }: Fleet): Lot[] {
  const carsIn = (some: Lot[]): PlannedCar[] => some.flatMap((lot) => carsOf({ cars }, lot.cars));
  const lacksBrakes = (some: Lot[]): boolean => !!brakesOf(carsIn(some), departure, yard).missingPercent;
  if (!lacksBrakes(lots)) return lots;
  const surplusOf = (lot: Lot): number =>
    carsIn([lot]).reduce(
      (sum, car) =>
        sum + 100 * (brakedWeightOf(car) ?? 0) - (departure.minBrakePercent ?? 0) * (car.grossT ?? 0),
      0,
    );
  const best = lots.toSorted((a, b) => surplusOf(b) - surplusOf(a));
  while (best.length > 0 && lacksBrakes(best)) best.pop();
  return best.length > 0 ? best : lots;
}

/**
 * The cars that go, of those `waiting`. As few as possible are left, and they are those with the weakest claim: a car that
 * must go has the strongest, then a booked one, and then the one that came first. `railM` is the room on the train's rail.
 */
export function loadOf(
  departure: Departure,
  fleet: Fleet,
  waiting: CarNumber[],
  railM = Infinity,
): CarNumber[] {
  const { cars } = fleet;
  const limits = limitsOf(departure, railM);
  const lots = longestWaitingFirst(cars, waiting)
    .map((group): Lot => {
      const { mustGo, bookedOn, since = '' } = cars[group[0] - 1];
      return {
        cars: group,
        rank: `${mustGo ? 0 : bookedOn ? 1 : 2} ${since}`,
        amounts: amountsOf(carsOf({ cars }, group)),
      };
    })
    .sort((a, b) => a.rank.localeCompare(b.rank));
  let total = amountsOf(carsOf({ cars }, waiting));
  const totalWith = ({ amounts }: Lot, sign: number): number[] =>
    total.map((sum, at) => sum + sign * amounts[at]);
  const excessOf = (amounts: number[]): number => excessOver(limits, amounts);

  const taken = [...lots];
  const left: Lot[] = [];
  while (taken.length > 0 && excessOf(total) > 0) {
    const weakest = taken.filter(({ rank }) => rank === taken[taken.length - 1].rank);
    const costs = weakest.map((lot) => excessOf(totalWith(lot, -1)) + lot.cars.length * SLACK_M);
    const lot = weakest[costs.lastIndexOf(Math.min(...costs))];
    left.push(...taken.splice(taken.indexOf(lot), 1));
    total = totalWith(lot, -1);
  }
  for (const lot of lots.filter((each) => left.includes(each))) {
    if (excessOf(totalWith(lot, 1)) > 0) continue;
    total = totalWith(lot, 1);
    taken.push(lot);
  }
  return braked(taken, departure, fleet)
    .flatMap((lot) => lot.cars)
    .sort((a, b) => a - b);
}
