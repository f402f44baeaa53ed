/** When work falls due, and how long it takes. */
import type { Departure } from '../model/departure.ts';
import type { Move } from '../model/move.ts';
import type { Work } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import { timesOf, type Yard } from '../model/yard.ts';
import { after, minutesBetween } from '../model/zone.ts';
import { isPass, isRemarshalling, timedSteps } from './work.ts';

/** So that a sum which is a whole minute but for its last digits is not rounded up. */
const SLACK_MINUTES = 1e-9;
const KMH_IN_M_A_SECOND = 3.6;

/** A train with less than this to spare is short of time. */
export const SPARE_MINUTES = 15;

export const cutOffOf = ({ departure, cutOffMinutes }: Departure, yard: Yard): Time | undefined =>
  departure && after(departure, -Math.ceil(cutOffMinutes ?? timesOf(yard).cutOffMinutes), yard);

/** The minutes of a pass in which the engine takes an arrival, or else makes so many pulls. */
export function passMinutes(yard: Yard, cars: number, pulls?: number, engineCuts = 0): number {
  const { humpMinutes, pullMinutes, carSeconds, engineCutMinutes = 0 } = timesOf(yard);
  const fetching = pulls === undefined ? humpMinutes : pulls * pullMinutes;
  return Math.ceil(fetching + engineCuts * engineCutMinutes + (cars * carSeconds) / 60 - SLACK_MINUTES);
}

/** To set cars out or in, the engine parts the train and couples it again. So each step takes as long as a making-up. */
export const remarshallingMinutes = (yard: Yard, steps: number): number =>
  Math.ceil(steps * timesOf(yard).coupleMinutes - SLACK_MINUTES);

/** When a piece of work ends that begins at `start`. */
export function endOfWork(work: Work, start: Time, yard: Yard): Time {
  const { kind } = work;
  const steps = isPass(work) ? timedSteps(work) : work.steps;
  if (kind === 'switch') return after(start, Math.ceil(secondsOf(steps, yard) / 60), yard);
  const { coupleMinutes, furtherRailMinutes = 0, drawUpMinutes = 0 } = timesOf(yard);
  if (kind === 'couple') {
    if (isRemarshalling(work)) return after(start, remarshallingMinutes(yard, steps.length), yard);
    const couples = steps.filter((step) => step.do === 'couple');
    const further = Math.max(0, couples.length - 1) * furtherRailMinutes;
    const drawUps = couples.filter(({ drawUp }) => drawUp).length * drawUpMinutes;
    return after(start, Math.ceil(coupleMinutes + further + drawUps - SLACK_MINUTES), yard);
  }
  const byEngine = steps.filter((step) => step.do === 'cut' && step.handling).length;
  const cars = steps.reduce((sum, step) => sum + (step.do === 'cut' ? step.cars.length : 0), 0);
  const pulls = steps[0].do === 'hump' ? undefined : steps.filter((step) => step.do === 'pull').length;
  return after(start, passMinutes(yard, cars, pulls, byEngine), yard);
}

/** The minutes left before a cut-off if an arrival is humped as soon as it is ready. Negative if it is too late. */
export const spareMinutes = (yard: Yard, arrival: Time, cars: number, cutOff: Time): number =>
  Math.floor(minutesBetween(arrival, cutOff, yard) - timesOf(yard).readyMinutes - passMinutes(yard, cars));

/**
 * The time of a flat yard's last moves, after which the engine holds nothing. It starts and ends ahead of the rails.
 * With a `count`, it is the time until so many of them are made.
 */
export function secondsOf(moves: Move[], yard: Yard, count = moves.length): number {
  const { moveSeconds, heldCarSeconds, ladderSeconds, speedKmh } = timesOf(yard);
  const gainOf = (move: Move): number => (move.do === 'cut' ? -1 : 1) * move.cars.length;
  let [seconds, place] = [0, -1];
  let held = moves.reduce((cars, move) => cars - gainOf(move), 0);
  for (const move of moves.slice(0, count)) {
    const rail = yard.rails.findIndex(({ name }) => 'rail' in move && name === move.rail);
    const { lengthM = 0, runSeconds = 0 } = yard.rails[rail] ?? {};
    seconds +=
      moveSeconds + heldCarSeconds * (2 * held + gainOf(move)) + ladderSeconds * Math.abs(rail - place);
    seconds += runSeconds + (KMH_IN_M_A_SECOND * lengthM) / speedKmh;
    [held, place] = [held + gainOf(move), rail];
  }
  return seconds + (count < moves.length ? 0 : ladderSeconds * (place + 1));
}
