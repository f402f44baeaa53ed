/** Whether moves can be made from a standing, in the yard as it now is. */
import { type Car, formatCarId } from '../model/car.ts';
import { type Move, type Place, remarshals, type TrainMove } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { Text } from '../model/text.ts';
import { freeLength, type Rail, type Yard } from '../model/yard.ts';
import { handlingOf } from '../rules/cuts.ts';
import { isReachable, leadCapacity, SLACK_M } from '../rules/rails.ts';
import { endOf, inDeparture, LEAD, onRail, Standing, type Working } from './standing.ts';
import * as say from './wording.ts';

export interface Surroundings extends Working {
  yard: Yard;
  /** Nothing for a car that is no longer known. */
  carOf(car: CarNumber): Car | undefined;
}

const idOf = (car: CarNumber, { carOf }: Surroundings): string => formatCarId(carOf(car)?.id ?? '?');
const carsOf = (cars: readonly CarNumber[], { carOf }: Surroundings): Car[] =>
  cars.map(carOf).filter((car) => car !== undefined);

/** The metres by which a row gets too long when cars join it. An endless one is not measured, since it may be long. */
function excessOver(
  capacity: number,
  row: readonly CarNumber[],
  joining: CarNumber[],
  { yard, carOf }: Surroundings,
): number {
  if (capacity === Infinity) return -Infinity;
  const add = (metres: number, car: CarNumber): number =>
    metres + (carOf(car)?.lengthM ?? yard.defaultCarLengthM);
  return joining.reduce(add, row.reduce(add, -capacity));
}

/** A hump or a cut takes its cars from an arrival or from the engine. */
function waitingPlace(standing: Standing, car: CarNumber): Place | undefined {
  const place = standing.placeOf(car);
  return place?.kind === 'arrival' || place?.kind === 'lead' ? place : undefined;
}

/** Cars that are set out or in are picked from anywhere in their row, in which they must stand together. */
function notToBePicked(
  standing: Standing,
  move: Move & { do: 'set-out' | 'set-in' },
  around: Surroundings,
): Text | undefined {
  const from = move.do === 'set-in' ? onRail(move.rail) : inDeparture(move.train);
  const behind = move.do === 'set-in' ? move.behind : undefined;
  const absent =
    move.cars.find((car) => !standing.isAt(car, from)) ??
    (behind && !standing.isAt(behind, inDeparture(move.train)) ? behind : undefined);
  if (absent) return say.elsewhere(idOf(absent, around), standing.placeOf(absent));
  const row = standing.carsAt(from);
  const first = row.indexOf(move.cars[0]);
  const apart = move.cars.find((car, index) => row[first + index] !== car);
  return apart === undefined ? undefined : say.outOfOrder(idOf(apart, around));
}

/** The cars must stand together, in their order, at the end from which the move takes them. */
function misplaced(standing: Standing, move: Move, around: Surroundings): Text | undefined {
  if (remarshals(move)) return notToBePicked(standing, move, around);
  const from =
    move.do === 'pull' || move.do === 'couple' ? onRail(move.rail) : waitingPlace(standing, move.cars[0]);
  const absent = move.cars.find((car) => !from || !standing.isAt(car, from));
  if (!from || absent !== undefined) {
    const car = absent ?? move.cars[0];
    return say.elsewhere(idOf(car, around), standing.placeOf(car));
  }

  const row = standing.carsAt(from);
  const skipped = endOf(move, around) === 'far-end' ? 0 : row.length - move.cars.length;
  const found = move.do === 'hump' ? row : row.slice(skipped, skipped + move.cars.length);
  const taken = new Set(move.cars);
  const stranger = found.find((car) => !taken.has(car));
  if (stranger !== undefined) return say.inTheWay(idOf(stranger, around), standing.placeOf(stranger));
  const swapped = found.find((car, index) => car !== move.cars[index]);
  return swapped === undefined ? undefined : say.outOfOrder(idOf(swapped, around));
}

function obstacleToCut(
  standing: Standing,
  cut: Move & { do: 'cut' | 'set-out' },
  rail: Rail,
  around: Surroundings,
): Text | undefined {
  const { yard } = around;
  if (rail.closed) return say.closed(rail.name);
  const there = standing.carsAt(onRail(rail.name));
  const cars = carsOf(cut.cars, around);
  const excess = excessOver(freeLength(rail), there, cut.cars, around);
  if (excess > SLACK_M) return say.tooShort(rail.name, excess);
  if (cut.do === 'set-out') return undefined;
  const needed = handlingOf(cars, yard, carsOf(there.slice(-1), around).at(0));
  if (needed && !cut.handling) return say.mayNotRoll(formatCarId(cars[0].id), rail.name);
  if (needed === 'around-hump' && cut.handling !== needed) return say.mayNotBeHumped(formatCarId(cars[0].id));
  return undefined;
}

/** Why a move cannot be made now, if it cannot. */
export function obstacleTo(standing: Standing, move: Move, around: Surroundings): Text | undefined {
  const { yard, lead = LEAD } = around;
  const held = standing.carsAt(lead);
  const misplacement = misplaced(standing, move, around);
  if (misplacement) return misplacement;
  if (move.do === 'hump') return held.length > 0 ? say.inTheWay(idOf(held[0], around), lead) : undefined;

  const rail = yard.rails.find(({ name }) => name === move.rail);
  if (!rail) return say.noSuchRail(move.rail);
  if (!isReachable(rail, move.do === 'couple' ? around.collectFrom : 'hump-end'))
    return say.unknownCars(rail.name);
  if (move.do === 'cut' || move.do === 'set-out') return obstacleToCut(standing, move, rail, around);
  if (move.do === 'couple' || move.do === 'set-in') {
    const staying = carsOf(move.cars, around).find(({ defective, held }) => defective || held);
    return staying && say.mustStay(formatCarId(staying.id));
  }
  const worked = carsOf(move.cars, around).find(({ doNotMove }) => doNotMove);
  if (worked) return say.beingWorked(formatCarId(worked.id));
  const excess = excessOver(leadCapacity(yard), held, move.cars, around);
  return excess > SLACK_M ? say.leadTooShort(excess) : undefined;
}

/** Why some moves must wait: a train that one of them awaits has not come or gone. */
export function firstAwaiting(standing: Standing, moves: Move[]): Text | undefined {
  const isAwaited = ({ does, cars }: TrainMove): boolean =>
    cars.some((car) =>
      does === 'leave' ? standing.placeOf(car) : standing.placeOf(car)?.kind === 'arrival',
    );
  const train = moves.flatMap(({ awaits = [] }) => awaits).find(isAwaited);
  return train && say.awaited(train);
}

/** The first of some moves that cannot be made when its turn comes, the awaited trains having come and gone. The standing is left as it is. */
export function firstObstacle(
  standing: Standing,
  moves: Move[],
  around: Surroundings,
): { index: number; text: Text } | undefined {
  const ahead = new Standing(standing.rows);
  for (const [index, move] of moves.entries()) {
    for (const train of move.awaits ?? []) ahead.follow(train);
    const text = obstacleTo(ahead, move, around);
    if (text) return { index, text };
    ahead.perform(move, around);
  }
  return undefined;
}
