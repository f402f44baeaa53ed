import { nameKey } from '../../shared/model/text.ts';
import type { Order, Train } from '../../shared/model/train.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { blocksIn } from './cars.ts';

export const PINS = ['atFront', 'anywhere', 'atRear'] as const;
export type Pin = (typeof PINS)[number];
export type OrderKind = 'free' | 'fixed' | 'pinned';

export interface Place {
  destination: string;
  cars: number;
  pin: Pin;
}

/** What a train is sorted by, from front to rear. A destination that its order names stays, though it has no car. */
export function placesOf({ cars, order }: Train, yard: Yard | undefined): Place[] {
  const blockOf = blocksIn(yard);
  const places = new Map<string, Place>();

  function enter(name: string, pin: Pin): Place {
    const destination = blockOf(name);
    const place = places.get(nameKey(destination)) ?? { destination, cars: 0, pin };
    places.set(nameKey(destination), place);
    return place;
  }

  for (const name of order?.front ?? []) enter(name, 'atFront');
  for (const name of order?.rear ?? []) enter(name, 'atRear');
  for (const [name, group] of Map.groupBy(cars, (car) => car.destination))
    if (name) enter(name, 'anywhere').cars += group.length;
  return byPin([...places.values()]);
}

export const byPin = (places: Place[]): Place[] =>
  places.toSorted((a, b) => PINS.indexOf(a.pin) - PINS.indexOf(b.pin));

export function kindOf(places: Place[]): OrderKind {
  if (places.every(({ pin }) => pin === 'anywhere')) return 'free';
  return places.every(({ pin }) => pin === 'atFront') ? 'fixed' : 'pinned';
}

export function orderOf(places: Place[]): Order | undefined {
  const names = (pin: Pin): string[] =>
    places.flatMap((place) => (place.pin === pin ? place.destination : []));
  return kindOf(places) === 'free' ? undefined : { front: names('atFront'), rear: names('atRear') };
}
