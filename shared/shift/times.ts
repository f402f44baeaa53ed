/** When work falls due, and how long it takes. */
import type { Departure } from '../model/departure.ts';
import type { Move } from '../model/move.ts';
import type { Work } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import { timesOf, type Yard } from '../model/yard.ts';
import { after, minutesBetween } from '../model/zone.ts';

/** So that a sum which is a whole minute but for its last digits is not rounded up. */
const SLACK_MINUTES = 1e-9;
const KMH_IN_M_A_SECOND = 3.6;

export const cutOffOf = ({ departure, cutOffMinutes }: Departure, yard: Yard): Time | undefined =>
  departure && after(departure, -Math.ceil(cutOffMinutes ?? timesOf(yard).cutOffMinutes), yard);

/** The minutes of a pass in which the engine takes an arrival, or else makes so many pulls. */
export function passMinutes(yard: Yard, cars: number, pulls?: number): number {
  const { humpMinutes, pullMinutes, carSeconds } = timesOf(yard);
  return Math.ceil(
    (pulls === undefined ? humpMinutes : pulls * pullMinutes) + (cars * carSeconds) / 60 - SLACK_MINUTES,
  );
}

/** When a piece of work ends that begins at `start`. */
export function endOfWork({ kind, steps }: Work, start: Time, yard: Yard): Time {
  if (kind === 'switch') return after(start, Math.ceil(secondsOf(steps, yard) / 60), yard);
  if (kind === 'couple') return after(start, Math.ceil(timesOf(yard).coupleMinutes), yard);
  const cars = steps.reduce((sum, step) => sum + (step.do === 'cut' ? step.cars.length : 0), 0);
  const pulls = kind === 'pull' ? steps.filter((step) => step.do === 'pull').length : undefined;
  return after(start, passMinutes(yard, cars, pulls), yard);
}

/** The minutes left before a cut-off if an arrival is humped as soon as it is ready. Negative if it is too late. */
export const spareMinutes = (yard: Yard, arrival: Time, cars: number, cutOff: Time): number =>
  Math.floor(minutesBetween(arrival, cutOff, yard) - timesOf(yard).readyMinutes - passMinutes(yard, cars));

/** The time of a flat yard's last moves, after which the engine holds nothing. It starts and ends ahead of the rails. */
export function secondsOf(moves: Move[], yard: Yard): number {
  const { moveSeconds, heldCarSeconds, ladderSeconds, speedKmh } = timesOf(yard);
  let [seconds, held, place] = [0, 0, -1];
  for (const move of moves.toReversed()) {
    const rail = yard.rails.findIndex(({ name }) => move.do !== 'hump' && name === move.rail);
    const heldBefore = held + (move.do === 'cut' ? move.cars.length : -move.cars.length);
    const running = (KMH_IN_M_A_SECOND * (yard.rails[rail]?.lengthM ?? 0)) / speedKmh;
    seconds +=
      moveSeconds + heldCarSeconds * (heldBefore + held) + running + ladderSeconds * Math.abs(rail - place);
    [held, place] = [heldBefore, rail];
  }
  return seconds + ladderSeconds * (place + 1);
}
