/** How a plan stands towards the closures of the hump and of rails. */
import { isDeepStrictEqual } from 'node:util';
import type { ClosedSpan } from '../../../shared/model/closure.ts';
import type { QueuedStep, Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Hold, Time } from '../../../shared/model/time.ts';
import { after } from '../../../shared/model/zone.ts';
import { closedDuring, closuresOf } from '../../../shared/rules/closures.ts';
import { minutesBehind } from '../../../shared/shift/progress.ts';
import { endOfWork } from '../../../shared/shift/times.ts';
import { isBegun, isDone, isRemarshalling, openStepsOf } from '../../../shared/shift/work.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { railsOf } from '../plans/comparing.ts';
import type { ShiftState } from '../plans/state.ts';
import { inClosure } from './wording.ts';

/** A planner that cannot work around the closure of a rail keeps off one that begins within so long. */
const AHEAD_MINUTES = 12 * 60;

export const hoursAhead = ({ clock, yard }: Pick<ShiftState, 'clock' | 'yard'>): Hold => ({
  from: clock.start,
  until: after(clock.start, AHEAD_MINUTES, yard),
});

/** The closures that the open steps of some work run into, if it begins then. */
export function closuresMet({ yard }: Pick<ShiftState, 'yard'>, work: Work, from: Time): ClosedSpan[] {
  const steps = openStepsOf([work]);
  const rails = railsOf(steps);
  if (work.kind === 'couple' && work.rail && !isBegun(work) && !isRemarshalling(work)) rails.add(work.rail);
  const usesHump = yard.kind !== 'flat' && steps.some((step) => step.do === 'cut');
  const until = [endOfWork(work, from, yard), after(from, 1, yard)].sort()[1];
  return closedDuring(yard, { from, until }).filter(({ closure: { rail } }) =>
    rail ? rails.has(rail) : usesHump,
  );
}

const openWorkOf = ({ work }: StoredPlan): Work[] => work.filter((one) => !isDone(one));

/** These steps are planned for a time at which their rail has since been closed. */
export function* closedSince(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  const known = closuresOf(plan.basis.yard);
  const isNew = ({ closure }: ClosedSpan): boolean =>
    closure.rail !== undefined && !known.some((was) => isDeepStrictEqual(was, closure));
  for (const work of state.yard.railsClosed ? openWorkOf(plan) : []) {
    if (!work.at || !work.steps.some((step) => steps.includes(step))) continue;
    for (const span of closuresMet(state, work, work.at).filter(isNew))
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
    for (const span of closuresMet(state, work, from))
      if (!span.closure.rail || span.from < ahead.until) yield inClosure(work, span, clock.wall);
  }
}
