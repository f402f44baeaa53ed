/** What a schema cannot say about a save. */
import { uicDigits } from '../../shared/cells/car-id.ts';
import { type Car, formatCarId } from '../../shared/model/car.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Train } from '../../shared/model/train.ts';
import { numberKey } from '../store/car-numbers.ts';
import * as say from './wording.ts';

/** The indexes of the first key that comes twice. */
export function firstRepeat(keys: string[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, key] of keys.entries()) {
    const first = seen.get(key);
    if (first !== undefined) return [first, index];
    seen.set(key, index);
  }
  return undefined;
}

/** With its number as the reader of wagon lists would give it. */
export const checkedCar = (car: Car): Car => ({ ...car, id: uicDigits(car.id) ?? car.id });

export function checkedTrain(train: Train): Train {
  const cars = train.cars.map(checkedCar);
  const repeat = firstRepeat(cars.map(({ id }) => numberKey(id)));
  if (repeat) {
    const [first, second] = repeat;
    throw new Refusal('input', say.carTwice(train.name, formatCarId(cars[first].id), first + 1, second + 1));
  }
  return { ...train, cars };
}

export function checkVersion(stored: number, seen: number, name: string): void {
  if (stored !== seen) throw new Refusal('conflict', say.changedElsewhere(name));
}
