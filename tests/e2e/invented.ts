/** Invented yards and trains of any size, the same on every run. */
import * as fc from 'fast-check';
import { uicCheckDigit } from '../../shared/model/car.ts';
import type { Train } from '../../shared/model/train.ts';
import { type Yard, yardSchema } from '../../shared/model/yard.ts';

const PLACES =
  `Aachen Antwerpen Basel Bologna Bremen Brno Budapest Chiasso Dresden Duisburg Genova Göteborg Graz Hamburg
  Katowice Köln Leipzig Linz Ljubljana Lyon Malmö Mannheim Metz München Nürnberg Poznań Rotterdam Trieste Verona Zürich`.split(
    /\s+/,
  );
const LENGTHS_M = [9.64, 14.04, 15.74, 19.9, 29.59];

export const inventYard = (rails: number, lengthM: number): Yard =>
  yardSchema.parse({
    name: 'Eastfield',
    rails: Array.from({ length: rails }, (_, index) => ({ name: String(index + 1), lengthM })),
  });

export function inventCarId(serial: number): string {
  const digits = String(31_80_5377_000 + serial);
  return digits + uicCheckDigit(digits);
}

/** `number` names the train and seeds it. */
export async function inventTrain(number: number, cars: number, destinations: number): Promise<Train> {
  const car = fc.record({
    destination: fc.constantFrom(...PLACES.slice(0, destinations)),
    lengthM: fc.constantFrom(...LENGTHS_M),
  });
  const drawn = await fc.sample(fc.noBias(car), { seed: number, numRuns: cars });
  return {
    name: String(number),
    cars: drawn.map((car, index) => ({ id: inventCarId(number * 200 + index), ...car })),
  };
}
