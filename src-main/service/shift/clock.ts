/** The time from which a yard is planned. */
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import type { ShiftArrival, Work } from '../../../shared/model/shift.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import { isTimeOfDay } from '../../../shared/model/timetable.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { cutOffOf, passMinutes } from '../../../shared/shift/times.ts';
import { isBegun, isPass } from '../../../shared/shift/work.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';

/** How long done work, and a train that has left, stay in sight. */
export const LATELY_MINUTES = 12 * 60;

/** How far the hump has got by the plan's times, in a pass that is begun. */
function reached({ kind, at, steps }: Work, yard: Yard): Time | undefined {
  const cuts = steps.filter((step) => step.do === 'cut');
  const open = steps.filter(({ done }) => !done);
  const minutesOf = (some: Work['steps'], pulls?: number): number =>
    passMinutes(yard, some.flatMap((step) => (step.do === 'cut' ? step.cars : [])).length, pulls);
  const whole = minutesOf(cuts, kind === 'hump' ? undefined : steps.length - cuts.length);
  return at && later(at, whole - minutesOf(open, open.filter((step) => step.do === 'pull').length));
}

export interface Clock {
  /** What the clock shows. */
  wall: Time;
  /** Missing for a day that is long past, which is planned by its own times. */
  present?: Time;
  start: Time;
}

/** The present, or the end of the ticked passes if the crews are ahead of their plan. */
export function clockOf(
  wall: Time,
  yard: Yard,
  timetable: TimetableEntry[],
  arrivals: ShiftArrival[],
  plan?: StoredPlan,
): Clock {
  const dated =
    timetable.length > 0 && timetable.every(({ departure }) => departure && !isTimeOfDay(departure));
  const times = [
    ...arrivals.map(({ arrival }) => arrival),
    ...(dated ? timetable : []).map((line) => cutOffOf(line, yard)),
  ]
    .filter((time) => time !== undefined)
    .sort();
  const isPast = dated && times.every((time) => time < later(wall, -LATELY_MINUTES));
  const earliest = isPast ? [times[0], plan?.basis.start ?? wall].sort()[0] : wall;
  const passes = (plan?.work ?? []).filter((work) => isPass(work) && isBegun(work));
  const start = passes
    .map((pass) => reached(pass, yard) ?? earliest)
    .reduce((a, b) => (a > b ? a : b), earliest);
  return { wall, ...(!isPast && { present: wall }), start };
}
