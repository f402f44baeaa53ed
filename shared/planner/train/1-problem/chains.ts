/**
 * Turns destinations, their order, front and rear cars and groups into one structure. The outbound train is
 * its chains, tier by tier; a chain is its parts in the given order; a part is its units in any order.
 */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Order } from '../../../model/train.ts';
import { staysBehind } from '../../../rules/rails.ts';
import { byCost } from '../../../search/cost.ts';
import { remembered } from '../../numbers.ts';
import type { Unit } from './units.ts';

export interface Chain {
  parts: Unit[][];
  /** Chains of one tier may come in any order. */
  tier: number;
  /** The defective and held cars. They come last, on rails of their own that are not coupled. */
  aside: boolean;
}

/** The outermost two are for cars that are already coupled, by the end from which the engine collects. */
export const ZONES = { 'far-end': 0, front: 1, middle: 2, rear: 3, 'hump-end': 4 };

/** The cars of one destination that belong in one zone of the train. */
interface Stretch {
  rank: number;
  zone: number;
  cars: number;
  /** The units that lie wholly inside it. */
  inside: Unit[];
  /** The unit that begins in it and runs on into the next. */
  bridge?: Unit;
  next?: Stretch;
  previous?: Stretch;
}

const ASIDE_RANK = Number.MAX_SAFE_INTEGER;

function link(from: Stretch, to: Stretch): boolean {
  if ((from.next ?? to) !== to || (to.previous ?? from) !== from) return false;
  from.next = to;
  to.previous = from;
  return true;
}

function ranksOf({ front, rear }: Order): (destination: string) => number {
  const ranks = new Map([
    ...front.map((name, index) => [name, index - front.length] as const),
    ...rear.map((name, index) => [name, index + 1] as const),
  ]);
  return (destination) => ranks.get(destination) ?? 0;
}

/** Links the stretches that a unit runs through. Any but the first and last must lie wholly in the unit. */
function layUnit(unit: Unit, stretches: Stretch[], crossed: Set<Stretch>): boolean {
  const [first, last] = [stretches[0], stretches[stretches.length - 1]];
  if (stretches.every((stretch) => stretch === first)) {
    first.inside.push(unit);
    return true;
  }
  first.bridge = unit;
  let begun = 0;
  for (let i = 1; i < stretches.length; i++) {
    const [from, to] = [stretches[i - 1], stretches[i]];
    if (from === to) continue;
    if (crossed.has(from) || !link(from, to) || (begun > 0 && i - begun < from.cars)) return false;
    crossed.add(from);
    begun = i;
  }
  return last.rank !== ASIDE_RANK;
}

function linkedStretches(units: Unit[], order: Order, zones: Map<CarNumber, number>): Stretch[] | undefined {
  const rankOf = ranksOf(order);
  const byDestination = new Map<string | undefined, Stretch[]>();
  const count = (car: PlannedCar, number: CarNumber): Stretch => {
    const aside = staysBehind(car);
    const own = remembered(byDestination, aside ? undefined : car.destination, () => []);
    const zone = aside ? ZONES['hump-end'] : (zones.get(number) ?? ZONES.middle);
    own[zone] ??= { rank: aside ? ASIDE_RANK : rankOf(car.destination), zone, cars: 0, inside: [] };
    own[zone].cars++;
    return own[zone];
  };
  const passed = units.map(({ cars, numbers }) => cars.map((car, i) => count(car, numbers[i])));
  const destinations = [...byDestination.values()].map((own) => own.filter(Boolean));
  for (const own of destinations) own.slice(1).forEach((stretch, i) => link(own[i], stretch));
  const crossed = new Set<Stretch>();
  return units.every((unit) => layUnit(unit, passed[unit.index], crossed)) ? destinations.flat() : undefined;
}

/** Undefined where the restrictions contradict each other. `zones` has the cars that are not in the middle. */
export function chainsOf(units: Unit[], order: Order, zones: Map<CarNumber, number>): Chain[] | undefined {
  const stretches = linkedStretches(units, order, zones);
  if (!stretches) return undefined;
  const rows = stretches
    .filter(({ previous }) => !previous)
    .map((first) => {
      const row = [first];
      for (let stretch = first.next; stretch; stretch = stretch.next) row.push(stretch);
      const last = row[row.length - 1];
      return { row, span: [first.rank, last.rank, first.zone, last.zone] };
    })
    .sort((a, b) => byCost(a.span, b.span));

  const train = rows.flatMap(({ row }) => row);
  const rises = train.slice(1).every(({ rank, zone }, i) => rank >= train[i].rank && zone >= train[i].zone);
  // Stretches that are linked in a circle belong to no row.
  if (!rises || train.length < stretches.length) return undefined;

  let tier = 0;
  return rows.map(({ row, span }, i) => ({
    parts: row
      .flatMap(({ inside, bridge }) => [inside, bridge ? [bridge] : []])
      .filter((part) => part.length > 0),
    tier: i > 0 && byCost(span, rows[i - 1].span) !== 0 ? ++tier : tier,
    aside: row[0].rank === ASIDE_RANK,
  }));
}
