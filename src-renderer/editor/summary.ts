import type { Car } from '../../shared/model/car.ts';
import { sayLength, sayMass } from '../app/language.ts';
import { destinationsOf } from './cars.ts';
import { words } from './words.ts';

/** A total is given only where every car has its part of it. */
export function summaryOf(cars: Car[]): string {
  const total = (key: 'lengthM' | 'grossT'): number => cars.reduce((sum, car) => sum + (car[key] ?? NaN), 0);
  const [metres, tonnes] = [total('lengthM'), total('grossT')];
  const destinations = words.destinations(destinationsOf(cars).size);
  return [destinations, metres && sayLength(metres), tonnes && sayMass(tonnes)].filter(Boolean).join(' · ');
}
