import type { Car } from '../../shared/model/car.ts';
import { sayMass } from '../app/language.ts';
import { words } from './words.ts';

/** What a train needs to know of a car, as far as it is known. */
export const runningFactsOf = ({ type, tareT, brakedT, brake, maxKmh }: Car): string[] =>
  [
    type,
    tareT !== undefined && words.tare(sayMass(tareT)),
    brakedT !== undefined && words.braked(sayMass(brakedT)),
    brake && (brake === 'off' ? words.brakeOff : words.brakeIn(brake)),
    maxKmh !== undefined && `${maxKmh} ${words.speed}`,
  ].filter((fact) => typeof fact === 'string');
