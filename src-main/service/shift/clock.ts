/** The time from which a yard is planned. */
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import type { ShiftArrival, Work } from '../../../shared/model/shift.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import { isTimeOfDay } from '../../../shared/model/timetable.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { cutOffOf, passMinutes } from '../../../shared/shift/times.ts';
import { isBegun, isPass, timedSteps } from '../../../shared/shift/work.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';

/** How long done work, and a train that has left, stay in sight. */
export const LATELY_MINUTES = 12 * 60;

/** How far the hump has got by the plan's times, in a pass that is begun. */
function reached(pass: Work, yard: Yard): Time | undefined {
  const { at } = pass;
  const steps = timedSteps(pass);
  if (!steps[0].done) return undefined;
  const cuts = steps.filter((step) => step.do === 'cut');
  const open = steps.filter(({ done }) => !done);
  const minutesOf = (some: Work['steps'], pulls?: number): number =>
    passMinutes(yard, some.flatMap((step) => (step.do === 'cut' ? step.cars : [])).length, pulls);
  const whole = minutesOf(cuts, steps[0].do === 'hump' ? undefined : steps.length - cuts.length);
  return at && later(at, whole - minutesOf(open, open.filter((step) => step.do === 'pull').length));
}

export interface Clock {
  /** What the clock shows. */
  wall: Time;
  /** Missing for a day that is long past, which is planned by its own times. */
  present?: Time;
  start: Time;
}

/**
 * A yard is planned from the present. A timetable of dates that were long past when it was saved runs by its own
 * times instead, from as far as the ticked passes have got.
 */
export function clockOf(
  wall: Time,
  yard: Yard,
  { entries, savedAt = wall }: { entries: TimetableEntry[]; savedAt?: Time },
  arrivals: ShiftArrival[],
  plan?: StoredPlan,
): Clock {
  const dated = entries.length > 0 && entries.every(({ departure }) => departure && !isTimeOfDay(departure));
  const times = [
    ...arrivals.map(({ arrival }) => arrival),
    ...(dated ? entries : []).map((line) => cutOffOf(line, yard)),
  ]
    .filter((time) => time !== undefined)
    .sort();
  const longAgo = later(savedAt, -LATELY_MINUTES);
  if (!dated || times.some((time) => time >= longAgo)) return { wall, present: wall, start: wall };

  const earliest = [times[0], plan?.basis.start ?? wall].sort()[0];
  const passes = (plan?.work ?? []).filter((work) => isPass(work) && isBegun(work));
  const start = passes
    .map((pass) => reached(pass, yard) ?? plan?.basis.start ?? earliest)
    .reduce((a, b) => (a > b ? a : b), earliest);
  return { wall, start };
}
