/** Customers, and the sidings on which their cars are spotted. */
import type { Car } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import type { Place } from '../model/move.ts';
import { nameKey } from '../model/text.ts';
import type { Rail, Yard } from '../model/yard.ts';
import { blocksByStation } from './blocks.ts';

export const hasCustomers = ({ rails }: Yard): boolean =>
  rails.some(({ customer }) => customer !== undefined);

/** Gives the sidings of the customer that a car is bound for, by its station or else by its block. */
export function sidingsFor(yard: Yard): (car: Car & { station?: string }) => Rail[] {
  const sidings = yard.rails.filter(({ customer }) => customer !== undefined);
  const byCustomer = Map.groupBy(sidings, ({ customer = '' }) => nameKey(customer));
  const blockOf = blocksByStation(yard);
  return ({ destination = '', station = destination }) =>
    byCustomer.get(nameKey(station)) ?? byCustomer.get(nameKey(blockOf(station))) ?? [];
}

/** The customer's siding that a place is, if it is one. */
export const sidingAt = (place: Place | undefined, { rails }: Yard): Rail | undefined =>
  rails.find(({ name, customer }) => customer !== undefined && place?.kind === 'rail' && name === place.name);

/** A car keeps its mark when it goes from one customer to the next, but the mark says nothing there. */
export const isReleasedFrom = (siding: Rail, car: Car, yard: Yard): boolean =>
  car.released === true && !sidingsFor(yard)(car).some(({ name }) => name === siding.name);

/** Where a car may go from a siding, the likeliest first: where it is bound already, with a train, or to another customer. */
export function onwardDestinations(car: Car, siding: Rail, yard: Yard, departures: Departure[]): string[] {
  const sidingsOf = sidingsFor(yard);
  const names = [
    car.destination,
    ...departures.flatMap(({ destinations }) => destinations),
    ...yard.rails.map(({ customer }) => customer),
  ];
  const once = new Map(names.flatMap((name) => (name === undefined ? [] : [[nameKey(name), name] as const])));
  return [...once.values()].filter(
    (destination) => !sidingsOf({ id: car.id, destination }).some(({ name }) => name === siding.name),
  );
}
