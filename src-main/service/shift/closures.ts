/** How a plan stands towards the closures of the hump and of rails. */
import { isDeepStrictEqual } from 'node:util';
import type { ClosedSpan } from '../../../shared/model/closure.ts';
import type { QueuedStep, Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Hold } from '../../../shared/model/time.ts';
import { after } from '../../../shared/model/zone.ts';
import { closedDuring, closuresOf } from '../../../shared/rules/closures.ts';
import { closuresMet } from '../../../shared/shift/closures.ts';
import { minutesBehind } from '../../../shared/shift/progress.ts';
import { isBegun, isDone, openStepsOf } from '../../../shared/shift/work.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import type { ShiftState } from '../plans/state.ts';
import { inClosure, openAgain } from './wording.ts';

/** A planner that cannot work around the closure of a rail keeps off one that begins within so long. */
const AHEAD_MINUTES = 12 * 60;

export const hoursAhead = ({ clock, yard }: Pick<ShiftState, 'clock' | 'yard'>): Hold => ({
  from: clock.start,
  until: after(clock.start, AHEAD_MINUTES, yard),
});

const openWorkOf = ({ work }: StoredPlan): Work[] => work.filter((one) => !isDone(one));

/** These steps are planned for a time at which their rail has since been closed. */
export function* closedSince(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  const known = closuresOf(plan.basis.yard);
  const isNew = ({ closure }: ClosedSpan): boolean =>
    closure.rail !== undefined && !known.some((was) => isDeepStrictEqual(was, closure));
  for (const work of state.yard.railsClosed ? openWorkOf(plan) : []) {
    if (!work.at || !work.steps.some((step) => steps.includes(step))) continue;
    for (const span of closuresMet(state.yard, work, work.at).filter(isNew))
      yield inClosure(work, span, state.clock.wall);
  }
}

/** Work runs into a closure at its planned time, or will now that it is behind. */
export function* runsIntoClosures(state: ShiftState, plan: StoredPlan): Generator<Text> {
  const { yard, clock } = state;
  const ahead = hoursAhead(state);
  for (const work of closuresOf(yard).length > 0 ? openWorkOf(plan) : []) {
    const isBehind = clock.present && !isBegun(work) && minutesBehind(work, clock.present, yard) > 0;
    const from = isBehind ? clock.start : (work.at ?? plan.single?.revision.hold?.from ?? clock.start);
    for (const span of closuresMet(yard, work, from))
      if (!span.closure.rail || span.from < ahead.until) yield inClosure(work, span, clock.wall);
  }
}

/** The rails that have opened since a plan was made, and that hold cars which it has left alone. */
export function* reopenedRails({ yard, clock, standing }: ShiftState, plan: StoredPlan): Generator<Text> {
  const { start, yard: was } = plan.basis;
  if (!start) return;
  const stillClosed = closedDuring(yard, { from: clock.start, until: after(clock.start, 1, yard) });
  const planned = new Set([...plan.departures, ...openStepsOf(plan.work)].flatMap(({ cars }) => cars));
  for (const { closure } of closedDuring(was, { from: start, until: after(clock.start, 1, yard) })) {
    const { rail = '' } = closure;
    const cars = standing.carsAt(onRail(rail));
    const isOpen = !stillClosed.some((span) => span.closure.rail === rail);
    if (isOpen && cars.length > 0 && !cars.some((car) => planned.has(car))) yield openAgain(rail);
  }
}
