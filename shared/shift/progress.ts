/** How the open work stands against the clock. */
import type { CarNumber } from '../model/plan.ts';
import type { Work } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { instantOf, minutesBetween, timeAt } from '../model/zone.ts';
import { endOfWork } from './times.ts';
import { isBegun, isDone, isPass } from './work.ts';

/** Work that is later than this is said to be behind. Crews tick some minutes after the fact. */
export const BEHIND_MINUTES = 5;

/** The minutes by which open work should have begun by now, or else have ended. It is 0 for work that is in time. */
export function minutesBehind(work: Work, present: Time, yard: Yard): number {
  if (!work.at || isDone(work)) return 0;
  const minutes = minutesBetween(isBegun(work) ? endOfWork(work, work.at, yard) : work.at, present, yard);
  return minutes < BEHIND_MINUTES ? 0 : minutes;
}

/** When each car will have gone over the hump for the last time, for those that come later than planned. */
export function lateOverHump(work: Work[], present: Time, yard: Yard): Map<CarNumber, Time> {
  const late = new Map<CarNumber, Time>();
  let free = instantOf(present, yard);
  for (const pass of work) {
    if (!pass.at || !isPass(pass) || isDone(pass)) continue;
    const planned = instantOf(endOfWork(pass, pass.at, yard), yard);
    const minutes = isBegun(pass) ? 0 : planned - instantOf(pass.at, yard);
    // From here on the hump has caught up.
    if (free + minutes <= planned) break;
    free += minutes;
    const end = timeAt(free, yard);
    for (const car of pass.steps.flatMap(({ done, cars }) => (done ? [] : cars))) late.set(car, end);
  }
  return late;
}
