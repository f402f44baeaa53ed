/** What the rails and the lead can take. */
import type { Car } from '../model/car.ts';
import { nameKey } from '../model/text.ts';
import { freeLength, isForTrains, type Rail, type RailEnd, type Yard } from '../model/yard.ts';
import { blocksByStation } from './blocks.ts';

/** Sums of lengths differ in their last digits with the order of adding. */
export const SLACK_M = 1e-7;

export const metresOf = (cars: readonly Car[], yard: Yard): number =>
  cars.reduce((metres, { lengthM = yard.defaultCarLengthM }) => metres + lengthM, 0);

/** Such a car leaves with no train. */
export const staysBehind = ({ defective = false, held = false }: Car): boolean => defective || held;

/** A flat yard also shunts on the rails that it names for arrivals and departures. */
const limitingPurpose = (rail: Rail, { kind }: Yard): Rail['purpose'] =>
  kind === 'flat' && isForTrains(rail) ? undefined : rail.purpose;

/** Which planned cars a rail is kept for; nothing if it takes all. */
export function admissionTo(rail: Rail, yard: Yard): ((car: Car) => boolean) | undefined {
  const { destinations = [] } = rail;
  const purpose = limitingPurpose(rail, yard);
  if (purpose) return ({ defective = false }) => purpose === 'repair' && defective;
  if (destinations.length === 0) return undefined;
  const keys = new Set([...destinations, ...destinations.map(blocksByStation(yard))].map(nameKey));
  const answers = new Map<string, boolean>();
  return ({ destination = '' }) => {
    if (!answers.has(destination)) answers.set(destination, keys.has(nameKey(destination)));
    return answers.get(destination) === true;
  };
}

/** No engine passes through unknown cars. */
export const isReachable = ({ occupiedM, occupiedAt = 'far-end' }: Rail, from: RailEnd): boolean =>
  !occupiedM || occupiedAt !== from;

/** The metres of known cars up to which a plan may fill a rail: none if it takes no cuts. */
export function capacityOf(rail: Rail, yard: Yard): number {
  const barred = rail.closed || (limitingPurpose(rail, yard) ?? 'repair') !== 'repair';
  return barred || !isReachable(rail, 'hump-end') ? 0 : Math.max(0, freeLength(rail) - (yard.marginM ?? 0));
}

/** The metres of cars that the engine can draw onto the lead. */
export const leadCapacity = ({ leadM = Infinity, engineM = 0 }: Yard): number => leadM - engineM;

export const fitsLead = (metres: number, yard: Yard): boolean =>
  metres <= Math.max(0, leadCapacity(yard)) + SLACK_M;
