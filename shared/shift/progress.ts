/** How the open work stands against the clock. */
import type { CarNumber } from '../model/plan.ts';
import type { ShiftDeparture, Work } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { instantOf, minutesBetween, timeAt } from '../model/zone.ts';
import { endOfWork, passMinutes, secondsOf } from './times.ts';
import { BEHIND_MINUTES, isBegun, isDone, isPass } from './work.ts';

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
    const open = pass.steps.flatMap(({ done, cars }) => (done ? [] : cars));
    const minutes = isBegun(pass)
      ? passMinutes(yard, new Set(open).size, 0)
      : planned - instantOf(pass.at, yard);
    // From here on the hump has caught up.
    if (free + minutes <= planned) break;
    free += minutes;
    const end = timeAt(free, yard);
    for (const car of open) late.set(car, end);
  }
  return late;
}

/** When a flat yard's engine has done with a train's rail, if it goes on from the present. Nothing once it has. */
export function switchedBy(
  { name, rail }: Pick<ShiftDeparture, 'name' | 'rail'>,
  work: Work[],
  present: Time,
  yard: Yard,
): Time | undefined {
  let free = instantOf(present, yard);
  let ready: number | undefined;
  for (const { kind, at, steps } of work) {
    const open = steps.filter(({ done }) => !done);
    if (kind !== 'switch' || open.length === 0) continue;
    const { awaits } = open[0];
    if (awaits?.some(({ does, train }) => does === 'leave' && train === name)) break;
    if (awaits && at) free = Math.max(free, instantOf(at, yard));
    const moves = open.findLastIndex((step) => 'rail' in step && step.rail === rail) + 1;
    if (moves > 0) ready = free + secondsOf(open, yard, moves) / 60;
    free += secondsOf(open, yard) / 60;
  }
  return ready === undefined ? undefined : timeAt(Math.ceil(ready), yard);
}
