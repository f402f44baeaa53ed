/** How far ahead the crews are given their orders. A plan looks further, and its later work still changes often. */
import type { Sheet, Shift, ShiftDeparture, ShiftPlan, Work } from '../model/shift.ts';
import { firstFrom, later, type Time, toMinutes } from '../model/time.ts';
import { USUAL_SHIFT_ENDS, type Yard } from '../model/yard.ts';
import type { PlannedDeparture } from './board.ts';
import { inCrewOrder, sheetsOf } from './sheets.ts';
import { isBegun, isDone } from './work.ts';

/** Orders that run out sooner than this are hardly worth printing, and the next are due. */
const NEARLY_OVER_MINUTES = 60;

export const isWithin = (work: Work, until: Time | undefined): boolean =>
  !until || !work.at || work.at < until || isBegun(work);

/** The work that begins before `until`, and the trains that need none after it. Without a time, that is all. */
export function within<Orders extends { work: Work[]; departures: PlannedDeparture[] }>(
  orders: Orders,
  until: Time | undefined,
): Orders {
  const beyond = orders.work.filter((work) => !isWithin(work, until));
  const stillMoved = new Set(beyond.flatMap(({ steps }) => steps.flatMap(({ cars }) => cars)));
  return {
    ...orders,
    work: orders.work.filter((work) => isWithin(work, until)),
    departures: orders.departures.filter(({ cars }) => !cars.some((car) => stillMoved.has(car))),
  };
}

/** The end of the shift that goes on at `time`, or of the next if that one is nearly over. */
function shiftEndAfter(time: Time, { shiftEnds = USUAL_SHIFT_ENDS }: Yard): Time {
  const earliest = later(time, NEARLY_OVER_MINUTES + 1);
  return shiftEnds.map((end) => firstFrom(earliest, toMinutes(`1970-01-01T${end}`))).sort()[0];
}

/** The first work that the crews have no orders for. */
export const firstUnreleased = ({ work, releasedUntil }: ShiftPlan): Work | undefined =>
  work.find((one) => !isDone(one) && !isWithin(one, releasedUntil));

/** The crews are about to need orders that they do not have. */
export function runsOut({ plan, present }: Shift): boolean {
  const next = plan && firstUnreleased(plan);
  if (!next?.at) return false;
  const hasWorkLeft = plan?.work.some((work) => !isDone(work) && isWithin(work, plan.releasedUntil));
  return present ? later(next.at, -NEARLY_OVER_MINUTES) <= present : !hasWorkLeft;
}

/** How far a release usually goes: to the end of the shift in which the next work without orders falls. */
export function usualHorizon(shift: Shift): Time | undefined {
  const { plan, yard, present = '' } = shift;
  if (!plan) return undefined;
  if (plan.releasedUntil && !plan.releasedAt && !runsOut(shift)) return plan.releasedUntil;
  const next = (firstUnreleased(plan) ?? plan.work.find((work) => !isDone(work)))?.at;
  return next && shiftEndAfter(next > present ? next : present, yard);
}

function partUntil(
  { plan, departures }: Shift,
  until: Time | undefined,
): { work: Work[]; departures: ShiftDeparture[] } {
  return within({ work: plan?.work ?? [], departures }, until);
}

/** The sheets for all that is still to be done before a time. */
export function sheetsUntil(shift: Shift, until: Time | undefined): Sheet[] {
  const { work, departures } = partUntil(shift, until);
  return sheetsOf({ ...shift, plan: { work }, departures });
}

/** What must be printed if the plan is released up to a time: the sheets that change, and those that are new. */
export function sheetsToRelease(shift: Shift, until: Time | undefined): Sheet[] {
  const { change, releasedAt, releasedUntil } = shift.plan ?? {};
  if (!change && !releasedAt) return sheetsUntil(shift, until);
  const [had, has] = [partUntil(shift, releasedUntil), partUntil(shift, until)];
  const added = sheetsOf({
    ...shift,
    plan: { work: has.work.filter((work) => !had.work.includes(work)) },
    departures: has.departures.filter((train) => !had.departures.includes(train)),
  });
  return inCrewOrder([...(releasedAt ? [] : (change?.sheets ?? [])), ...added]);
}
