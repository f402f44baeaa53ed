/** Customers, and the sidings on which their cars are spotted. */
import type { Car } from '../model/car.ts';
import { nameKey } from '../model/text.ts';
import type { Rail, Yard } from '../model/yard.ts';
import { blocksByStation } from './blocks.ts';

/** Gives the sidings of the customer that a car is bound for, by its station or else by its block. */
export function sidingsFor(yard: Yard): (car: Car & { station?: string }) => Rail[] {
  const sidings = yard.rails.filter(({ customer }) => customer !== undefined);
  const byCustomer = Map.groupBy(sidings, ({ customer = '' }) => nameKey(customer));
  const blockOf = blocksByStation(yard);
  return ({ destination = '', station = destination }) =>
    byCustomer.get(nameKey(station)) ?? byCustomer.get(nameKey(blockOf(station))) ?? [];
}
