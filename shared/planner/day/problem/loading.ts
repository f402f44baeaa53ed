/** Which cars each departure takes, where they do not all fit. */
import { SLACK_M } from '../../../rules/rails.ts';
import { NONE, type Problem, type Unit } from './problem.ts';

export type Load = Pick<Unit, 'metres' | 'tonnes'>;

/** The weights of length against mass that are tried. */
export const BLENDS = [1, 0, 0.5, 0.25, 0.75];

/** The share of a departure that a load takes up. Loads that fit together have at most 1. */
export const shareOf = (load: Load, limit: Load, blend: number): number =>
  (blend * load.metres) / Math.max(limit.metres + SLACK_M, SLACK_M) +
  ((1 - blend) * load.tonnes) / Math.max(limit.tonnes + SLACK_M, SLACK_M);

export const fitsIn = (room: Load, load: Load): boolean =>
  load.metres <= room.metres + SLACK_M && load.tonnes <= room.tonnes + SLACK_M;

export function roomAfter(limit: Load, loads: Load[]): Load {
  const room = { metres: limit.metres, tonnes: limit.tonnes };
  for (const load of loads) {
    room.metres -= load.metres;
    room.tonnes -= load.tonnes;
  }
  return room;
}

const NOTHING: Load = { metres: 0, tonnes: 0 };
const carsIn = (units: Unit[]): number => units.reduce((cars, unit) => cars + unit.cars.length, 0);

/** The most cars that are found to fit. Among as many, those that came first, since the last stand in nobody's way. */
function chosenFor(limit: Load, waiting: Unit[]): Unit[] {
  if (fitsIn(roomAfter(limit, waiting), NOTHING)) return waiting;
  const [taken] = BLENDS.map((blend) => {
    const perCar = (unit: Unit): number => shareOf(unit, limit, blend) / unit.cars.length;
    let room = limit;
    return waiting
      .toSorted((a, b) => perCar(a) - perCar(b))
      .filter((unit) => fitsIn(room, unit) && (room = roomAfter(room, [unit])));
  }).sort((a, b) => carsIn(b) - carsIn(a));

  const chosen = new Set(taken);
  let room = roomAfter(limit, taken);
  waiting.forEach((unit, place) => {
    if (chosen.has(unit)) return;
    const later = waiting.findLast(
      (other, at) =>
        at > place &&
        chosen.has(other) &&
        other.cars.length === unit.cars.length &&
        fitsIn({ metres: room.metres + other.metres, tonnes: room.tonnes + other.tonnes }, unit),
    );
    if (!later) return;
    chosen.delete(later);
    chosen.add(unit);
    room = roomAfter(limit, [...chosen]);
  });
  return [...chosen];
}

/**
 * Gives each unit the first of its options that has room, and that it reaches if its train is humped at `humpAt`.
 * `kept` has the blocks that units are to keep if they can.
 */
export function targetsOf(
  problem: Problem,
  { kept, humpAt }: { kept?: Int32Array; humpAt?: Float64Array } = {},
): Int32Array {
  const { units, blocks, departures } = problem;
  const target = new Int32Array(units.length);
  const waiting = departures.map((): number[] => []);
  const onRailAt = new Int32Array(units.length);
  problem.arrivals.forEach(({ units: own, minutes }, arrival) => {
    if (humpAt && humpAt[arrival] >= 0) for (const unit of own) onRailAt[unit] = humpAt[arrival] + minutes;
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
      if (keptFor !== NONE && blocks[keptFor].departure > index) return false;
      return blocks[block].endsIn === block || meetings.size < meetings.add(block).size;
    });
    const keeps = (unit: number): boolean => kept?.[unit] === target[unit];
    const first = chosenFor(
      departure,
      able.filter(keeps).map((unit) => units[unit]),
    );
    const others = able.filter((unit) => !keeps(unit)).map((unit) => units[unit]);
    const chosen = new Set([...first, ...chosenFor(roomAfter(departure, first), others)]);
    for (const unit of offered) if (!chosen.has(units[unit])) offer(unit);
  });
  return target;
}
