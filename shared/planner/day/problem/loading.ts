/** Which cars each departure takes, where they do not all fit. */
import type { PlannedCar } from '../../../model/plan.ts';
import { DAY_MINUTES } from '../../../model/timetable.ts';
import { brakedWeightOf, brakesOf } from '../../../rules/brakes.ts';
import { SLACK_M } from '../../../rules/rails.ts';
import { byCost, type Cost } from '../../../search/cost.ts';
import { carsOf, type Departure, type Load, NONE, type Problem, type Unit } from './problem.ts';
import { runsOf } from './units.ts';

/** The weights of length against mass that are tried. */
export const BLENDS = [1, 0, 0.5, 0.25, 0.75];

/** The share of a departure that a load takes up. Loads that fit together have at most 1. */
export const shareOf = (load: Omit<Load, 'axles'>, limit: Load, blend: number): number =>
  (blend * load.metres) / Math.max(limit.metres + SLACK_M, SLACK_M) +
  ((1 - blend) * load.tonnes) / Math.max(limit.tonnes + SLACK_M, SLACK_M);

export const fitsIn = (room: Load, load: Load): boolean =>
  load.metres <= room.metres + SLACK_M && load.tonnes <= room.tonnes + SLACK_M && load.axles <= room.axles;

export function roomAfter(limit: Load, loads: Load[]): Load {
  const room = { metres: limit.metres, tonnes: limit.tonnes, axles: limit.axles };
  for (const load of loads) {
    room.metres -= load.metres;
    room.tonnes -= load.tonnes;
    room.axles -= load.axles;
  }
  return room;
}

const NOTHING: Load = { metres: 0, tonnes: 0, axles: 0 };
const carsIn = (units: Unit[]): number => units.reduce((cars, unit) => cars + unit.cars.length, 0);

/** The most cars that are found to fit. Among as many, those that came first, since the last stand in nobody's way. */
function mostOf(limit: Load, waiting: Unit[]): Unit[] {
  if (fitsIn(roomAfter(limit, waiting), NOTHING)) return waiting;
  const measures = BLENDS.map((blend) => (unit: Unit) => shareOf(unit, limit, blend));
  const [taken] = [...measures, ({ axles }: Unit) => axles]
    .map((measure) => {
      const perCar = (unit: Unit): number => measure(unit) / unit.size;
      let room = limit;
      return waiting
        .toSorted((a, b) => perCar(a) - perCar(b))
        .filter((unit) => fitsIn(room, unit) && (room = roomAfter(room, [unit])));
    })
    .sort((a, b) => carsIn(b) - carsIn(a));

  const chosen = new Set(taken);
  let room = roomAfter(limit, taken);
  waiting.forEach((unit, place) => {
    if (chosen.has(unit)) return;
    const later = waiting.findLast(
      (other, at) =>
        at > place &&
        chosen.has(other) &&
        other.cars.length === unit.cars.length &&
        fitsIn(room, roomAfter(unit, [other])),
    );
    if (!later) return;
    chosen.delete(later);
    chosen.add(unit);
    room = roomAfter(limit, [...chosen]);
  });
  return [...chosen];
}

/** Whether a departure with these units would have too few brakes. */
export function lacksBrakes(problem: Problem, { given, coupled }: Departure, units: Unit[]): boolean {
  if (given.minBrakePercent === undefined) return false;
  const cars = carsOf(problem, [...coupled, ...units.flatMap((unit) => unit.cars)]);
  return (brakesOf(cars, given, problem.day.yard).missingPercent ?? 0) > 0;
}

/** Leaves the worst-braked units until the brakes are enough, and fills up with others. If they never are, it leaves none. */
function withBrakes(problem: Problem, departure: Departure, chosen: Unit[], others: Unit[]): Unit[] {
  if (!lacksBrakes(problem, departure, chosen)) return chosen;
  const percent = departure.given.minBrakePercent ?? 0;
  const surplusOf = (car: PlannedCar): number =>
    100 * (brakedWeightOf(car) ?? 0) - percent * (car.grossT ?? 0);
  const surplus = (unit: Unit): number =>
    carsOf(problem, unit.cars).reduce((sum, car) => sum + (car.mustGo ? Infinity : surplusOf(car)), 0);
  const bestFirst = (units: Unit[]): Unit[] => units.toSorted((a, b) => surplus(b) - surplus(a) || 0);
  const [taken, spare] = [bestFirst(chosen), bestFirst(others)];
  const fits = (unit: Unit): boolean => !taken.includes(unit) && fitsIn(roomAfter(departure, taken), unit);
  while (lacksBrakes(problem, departure, taken)) {
    const worst = taken.pop();
    if (!worst || surplus(worst) === Infinity) return chosen;
    for (const unit of spare)
      if (surplus(unit) > Math.max(0, surplus(worst)) && fits(unit)) taken.unshift(unit);
  }
  for (const unit of [...chosen, ...others])
    if (fits(unit) && !lacksBrakes(problem, departure, [...taken, unit])) taken.push(unit);
  return taken.length > 0 ? taken : chosen;
}

/**
 * What a departure takes: first the cars that must go, then the loaded, then those that had waited for the most days at
 * the start, then those that are `preferred`. Among equals it takes as many as it can.
 */
function chosenFor(problem: Problem, departure: Departure, waiting: Unit[], preferred: Set<Unit>): Unit[] {
  if (fitsIn(roomAfter(departure, waiting), NOTHING)) return withBrakes(problem, departure, waiting, []);
  const claims = waiting.map((unit): { unit: Unit; claim: Cost } => {
    const cars = carsOf(problem, unit.cars);
    const loaded = Math.max(...cars.map(({ loaded }) => (loaded === undefined ? 0 : loaded ? 1 : -1)));
    const days = Math.floor(Math.max(0, -unit.since) / DAY_MINUTES);
    return {
      unit,
      claim: [Number(cars.some((car) => car.mustGo)), loaded, days, Number(preferred.has(unit))],
    };
  });
  // Of cars that came together, those go that the train reaches first.
  if (!problem.isFarEnd) claims.reverse();
  claims.sort((a, b) => byCost(b.claim, a.claim) || a.unit.since - b.unit.since);
  const chosen: Unit[] = [];
  for (const equals of runsOf(claims, (a, b) => byCost(a.claim, b.claim) === 0))
    chosen.push(
      ...mostOf(
        roomAfter(departure, chosen),
        equals.map(({ unit }) => unit),
      ),
    );
  const others = claims.map(({ unit }) => unit).filter((unit) => !chosen.includes(unit));
  return withBrakes(problem, departure, chosen, others);
}

export interface Loading {
  /** The blocks that units are to keep if they can; and whether they may go sooner. */
  kept?: Int32Array;
  maySwap?: boolean;
  /** When each arrival is humped, where that is known. */
  humpAt?: Float64Array;
}

/** Gives each unit the first of its options that has room, and that it reaches. */
export function targetsOf(problem: Problem, { kept, maySwap, humpAt }: Loading = {}): Int32Array {
  const { units, blocks, departures } = problem;
  const target = new Int32Array(units.length);
  const waiting = departures.map((): number[] => []);
  const onRailAt = new Int32Array(units.length);
  problem.arrivals.forEach(({ units: own, minutes }, arrival) => {
    if (humpAt && humpAt[arrival] >= 0)
      for (const unit of own) onRailAt[unit] = Math.floor(humpAt[arrival]) + minutes;
  });
  const tried = new Int32Array(units.length);
  function offer(unit: number): void {
    target[unit] = units[unit].options[tried[unit]++];
    waiting[blocks[target[unit]].departure]?.push(unit);
  }
  for (const unit of units.keys()) offer(unit);

  departures.forEach((departure, index) => {
    const offered = waiting[index].sort((a, b) => a - b);
    const meetings = new Set<number>();
    const able = offered.filter((unit) => {
      if (onRailAt[unit] > departure.cutOff) return false;
      const block = target[unit];
      const keptFor = kept?.[unit] ?? NONE;
      if (!maySwap && keptFor !== NONE && blocks[keptFor].departure > index) return false;
      return blocks[block].endsIn === block || meetings.size < meetings.add(block).size;
    });
    const keeps = new Set(able.filter((unit) => kept?.[unit] === target[unit]).map((unit) => units[unit]));
    const chosen = new Set(
      chosenFor(
        problem,
        departure,
        able.map((unit) => units[unit]),
        keeps,
      ),
    );
    for (const unit of offered) if (!chosen.has(units[unit])) offer(unit);
  });
  return target;
}
