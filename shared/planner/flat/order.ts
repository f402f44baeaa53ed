/** The order of a departure's units: by blocks, and within them as the restrictions demand. */
import { carsOf, type PlannedCar } from '../../model/plan.ts';
import { misplacedUnbraked } from '../../rules/brakes.ts';
import { append, noGaps } from '../../rules/separation.ts';
import { strayPlaces } from '../../rules/train-order.ts';
import type { Budget } from '../../search/budget.ts';
import { byCost } from '../../search/cost.ts';
import type { Random } from '../../search/random.ts';
import { type FlatDeparture, isParticular, type Problem } from './problem.ts';
import { runsOf, type Unit } from './units.ts';

/** From the far end. The units of one rank may stand in any order. */
export type Ranks = Unit[][];

const TRIES_FOR_EACH_UNIT = 200;

export const carsOfUnits = (problem: Problem, units: readonly Unit[]): PlannedCar[] =>
  units.flatMap(({ cars }) => carsOf(problem, cars));

/** How far a finished train is from keeping its restrictions. Dangerous goods and brakes weigh more than all end cars. */
export function penaltyOf(
  problem: Problem,
  { bars, unbraked }: FlatDeparture,
  units: readonly Unit[],
): number {
  const train = carsOfUnits(problem, units);
  const strays = strayPlaces(train, 'front').length + strayPlaces(train, 'rear').length;
  const misplaced =
    unbraked.size > 0 ? Object.values(misplacedUnbraked(train, problem.yard)).flat().length : 0;
  return strays + (2 * problem.cars.length + 1) * (append(bars, noGaps(bars), train).clashes + misplaced);
}

/** Negative for units that belong at the front, and most so if all their cars do; positive for the rear. */
export function leaningOf(problem: Problem, units: Unit[]): number {
  const cars = carsOfUnits(problem, units);
  const pull = (end: 'front' | 'rear'): number => {
    const belonging = cars.filter(({ restrictions }) => restrictions?.includes(end)).length;
    return belonging === cars.length ? 2 : Math.min(1, belonging);
  };
  return pull('rear') - pull('front');
}

/** Moves single units within their blocks, until no restriction is broken or the tries are used up. */
function separated(problem: Problem, parts: Unit[][], random: Random, budget: Budget): Unit[][] {
  const departure = problem.departures[parts[0][0].departure];
  const units = parts.flat();
  const partOf = new Map(parts.flatMap((part, index) => part.map((unit) => [unit, index])));
  let best = { parts, penalty: penaltyOf(problem, departure, units) };
  let current = parts;
  for (let tries = TRIES_FOR_EACH_UNIT * units.length; tries > 0 && best.penalty > 0; tries--) {
    if (!budget.spend(units.length)) break;
    const unit = units[random(units.length)];
    const index = partOf.get(unit) as number;
    const rest = current[index].filter((other) => other !== unit);
    const parts = current.with(index, rest.toSpliced(random(rest.length + 1), 0, unit));
    const penalty = penaltyOf(problem, departure, parts.flat());
    // Sideways steps get barrier cars to where they help, but each also adds work for the engine.
    if (penalty < best.penalty || (penalty === best.penalty && random(8) === 0)) current = parts;
    if (penalty < best.penalty) best = { parts, penalty };
  }
  return best.parts;
}

/** `units` are all of one departure, in the order that is kept where nothing speaks against it. */
export function ranksOf(
  problem: Problem,
  units: Unit[],
  blockOrder: number[],
  random: Random,
  budget: Budget,
): Ranks {
  const placeOf = new Map(blockOrder.map((block, place) => [block, place]));
  const keys = new Map(
    units.map((unit) => [
      unit,
      [placeOf.get(unit.first), placeOf.get(unit.last), leaningOf(problem, [unit])],
    ]),
  ) as Map<Unit, number[]>;
  const compare = (a: Unit, b: Unit): number => byCost(keys.get(a) ?? [], keys.get(b) ?? []);
  const sorted = units.toSorted(compare);
  const departure = problem.departures[units[0].departure];
  const { bars, unbraked } = departure;
  const mayChangePlaces = (a: Unit, b: Unit): boolean =>
    compare(a, b) === 0 && (a.kind === b.kind || Math.abs(leaningOf(problem, [a])) !== 1);
  if (!isParticular(departure)) return runsOf(sorted, mayChangePlaces);

  const isPlain = (unit: Unit): boolean =>
    !unit.cars.some((car) => unbraked.has(car)) &&
    carsOfUnits(problem, [unit]).every((car) => bars.every(({ ahead }) => !ahead.has(car)));
  const blocks = runsOf(sorted, (a, b) => a.first === b.first && a.last === b.last);
  return runsOf(
    separated(problem, blocks, random, budget).flat(),
    (a, b) => a.kind === b.kind || (mayChangePlaces(a, b) && isPlain(a) && isPlain(b)),
  );
}
