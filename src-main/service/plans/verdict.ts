/** Whether a plan in force still holds. Nothing of this is stored, so it holds again once the cause is gone. */
import type { QueuedStep, Verdict, Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import { overlap } from '../../../shared/model/time.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { carsMovedBy, isDone, openStepsOf, railsIn } from '../../../shared/shift/work.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { isOpen } from '../../store/summaries.ts';
import { closedSince, runsIntoClosures } from '../shift/closures.ts';
import type { Claim } from './claims.ts';
import { differ } from './comparing.ts';
import { METHODS } from './methods/methods.ts';
import { atHump, idOf, obstacleTo, type ShiftState } from './state.ts';
import * as say from './wording/verdicts.ts';

const YARD_RULES: (keyof Yard)[] = ['collectFrom', 'separations'];

const isFlat = ({ kind }: Yard): boolean => kind === 'flat';

/** What keeps steps off their rails, whoever else is at work. */
function* barriers({ yard, now }: ShiftState, { basis }: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  if (differ(yard, basis.yard, YARD_RULES) || isFlat(yard) !== isFlat(basis.yard)) yield say.rulesChanged;
  const rails = railsIn(steps);
  for (const { rail, why } of now.unchecked) if (rails.has(rail)) yield say.unchecked(rail, why);
}

/** The other plans that need a rail of these steps. */
function rivalsFor({ rivals }: ShiftState, steps: QueuedStep[]): (Claim & { rail: string })[] {
  const own = railsIn(steps);
  return rivals.flatMap((rival) => rival.rails.flatMap((rail) => (own.has(rail) ? { ...rival, rail } : [])));
}

/** `waiting` are the cars at the hump that the steps must take. */
function* contradictions(
  state: ShiftState,
  plan: StoredPlan,
  steps: QueuedStep[],
  waiting: number[],
): Generator<Text> {
  const method = METHODS[plan.method];
  const moved = carsMovedBy(steps);
  yield* barriers(state, plan, steps);
  for (const { rail, holder } of rivalsFor(state, steps)) {
    if (holder === undefined) yield say.railInYardPlan(rail);
    else yield plan.single ? say.stillSorting(rail, holder) : say.railTaken(rail);
  }
  yield* closedSince(state, plan, steps);
  yield* method.contradictions(state, plan, steps);
  for (const car of waiting) if (!moved.has(car)) yield say.noCut(idOf(state, car), isFlat(state.yard));
  const obstacle = obstacleTo(state, steps);
  // A single train's paper counts its cuts, pulls and couples apart, so the number would mislead.
  if (obstacle)
    yield plan.single ? obstacle.text : say.stepFails(steps[obstacle.index].number, obstacle.text);
  for (const car of method.changedCars(state, plan))
    if (moved.has(car)) yield say.carChanged(idOf(state, car));
}

/** A tick asks of the same state as the desk did just before. */
const answered = new WeakMap<ShiftState, { plan: StoredPlan; stopped?: Text }>();

/** Why the plan can be neither released nor ticked, if that is so. */
export function whyStopped(state: ShiftState, plan: StoredPlan): Text | undefined {
  const known = answered.get(state);
  if (known?.plan === plan) return known.stopped;
  const steps = openStepsOf(plan.work);
  const hasWork = plan.single ? isOpen(plan.single.revision) : steps.length > 0;
  const [stopped] = hasWork ? contradictions(state, plan, steps, atHump(state)) : [];
  answered.set(state, { plan, stopped });
  return stopped;
}

/** A train whose wagons stand ready can be made up, whatever has stopped the rest of the plan. */
export function goesOn(state: ShiftState, plan: StoredPlan, work: Work): boolean {
  if (work.kind !== 'couple' || isDone(work)) return false;
  const [first] = contradictions(state, plan, openStepsOf([work]), []);
  return !first;
}

/** A single train that was planned to follow another on its rails has only to wait for that one. */
function takesItsTurn(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): boolean {
  const ahead = rivalsFor(state, steps);
  const [barrier] = barriers(state, plan, steps);
  const isEarlier = ({ revision }: Claim): boolean => !overlap(revision?.hold, plan.single?.revision.hold);
  return !barrier && ahead.length > 0 && ahead.every(isEarlier);
}

function* changes(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  yield* METHODS[plan.method].changes(state, plan, steps);
  yield* runsIntoClosures(state, plan);
}

export function verdictOn(state: ShiftState, plan: StoredPlan): Verdict {
  if (plan.single && !isOpen(plan.single.revision)) return {};
  const steps = openStepsOf(plan.work);
  const stopped = whyStopped(state, plan);
  const mayWait = stopped && takesItsTurn(state, plan, steps);
  const [outOfDate] = !stopped || mayWait ? changes(state, plan, steps) : [];
  if (!stopped) return outOfDate ? { outOfDate } : {};
  if (mayWait && !outOfDate) return { stopped, waiting: true };
  const goingOn = plan.work.flatMap((work) => (goesOn(state, plan, work) ? work.key : []));
  return { stopped, ...(goingOn.length > 0 && { goingOn }) };
}
