/** Releasing a plan, and ticking its steps. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type { QueuedStep, Work } from '../../../shared/model/shift.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import type { LoggedMove } from '../../../shared/model/yard-now.ts';
import { isWithin } from '../../../shared/shift/horizon.ts';
import { firstAwaiting } from '../../../shared/standing/obstacles.ts';
import { changedByTick, isBegun, isDone, isPass, openStepsOf, stepsOf } from '../../../shared/shift/work.ts';
import { onRail, Standing } from '../../../shared/standing/standing.ts';
import type { Database } from '../../store/database.ts';
import { releasedPlan, type StoredPlan } from '../../store/plans/plans.ts';
import { closeReports } from '../../store/plans/reports.ts';
import { saveTicks, type Tick, withdrawTicks } from '../../store/plans/ticks.ts';
import { markReleased } from '../../store/revisions.ts';
import { recordMoves, takeBack } from '../../store/standing/log.ts';
import { findTwin } from '../../store/standing/twins.ts';
import { setFacts } from '../../store/standing/visits.ts';
import { logFinishedPlan } from '../../store/upgrades/standing.ts';
import { beyondRelease } from '../shift/wording.ts';
import { checkRailIsFree } from '../shift/train-rails.ts';
import { METHODS } from './methods/methods.ts';
import { reportedSteps } from './reversals.ts';
import {
  checkHasHappened,
  obstacleTo,
  passUnderWay,
  readAgain,
  type ShiftState,
  surroundingsOf,
} from './state.ts';
import { goesOn, verdictOn, whyStopped } from './verdict.ts';
import * as say from './wording/refusals.ts';

/** The revision that the caller has seen. A single train leaves with its last tick, unless it breaches a rule. */
export interface Order {
  revision: number;
  despiteBreaches?: boolean;
}

function planSeen({ plan }: ShiftState, { revision }: Order): StoredPlan {
  if (plan?.revision !== revision) throw new Refusal('conflict', say.notInForce);
  return plan;
}

function checkNotStopped(state: ShiftState, plan: StoredPlan): void {
  const stopped = whyStopped(state, plan);
  if (stopped)
    throw new Refusal('conflict', (verdictOn(state, plan).waiting ? say.waiting : say.stopped)(stopped));
}

/** Orders that the crews hold stay in force, so a release never goes less far than the one before. */
function horizonFor(db: Database, { yardId }: ShiftState, plan: StoredPlan, until?: Time): Time | undefined {
  if (!until || plan.single) return undefined;
  const crews = releasedPlan(db, yardId);
  if (!crews) return until;
  const held = crews.releasedUntil ?? crews.work.flatMap(({ at }) => (at ? later(at, 1) : []));
  return [until, held].flat().sort().at(-1);
}

export function release(db: Database, state: ShiftState, order: Order & { until?: Time }): void {
  const plan = planSeen(state, order);
  const method = METHODS[plan.method];
  checkNotStopped(state, plan);
  closeReports(db, state);
  if (plan.releasedAt && plan.single) return;
  markReleased(db, plan.id, horizonFor(db, state, plan, order.until));
  method.onRelease(db, state, plan);
  if (plan.work.every(isDone)) method.onDone?.(db, state, plan, order.despiteBreaches);
}

/** A step, with its work and its plan. */
export function findStep(
  { plan }: ShiftState,
  number: number,
): { plan: StoredPlan; work: Work; index: number } {
  const work = plan?.work.find(({ steps }) => steps.some((step) => step.number === number));
  if (!plan || !work) throw new Refusal('input', say.noSuchStep(number));
  return { plan, work, index: work.steps.findIndex((step) => step.number === number) };
}

/** The crews can have done only what their paper has. A single train's draft shares no step with its paper. */
export function checkReleased(db: Database, { yardId, plan }: ShiftState, steps: QueuedStep[]): void {
  const crews = plan?.releasedAt ? plan : plan?.single ? undefined : releasedPlan(db, yardId);
  const given = crews?.work.filter((work) => isWithin(work, crews.releasedUntil)) ?? [];
  const onPaper = new Set(stepsOf(given).map(({ number }) => number));
  const unreleased = steps.find(({ number }) => !onPaper.has(number));
  if (unreleased)
    throw new Refusal('conflict', (plan?.releasedAt ? beyondRelease : say.notReleased)(unreleased.number));
}

/** For steps that were done whatever the standing says. One cannot have taken a car that was found elsewhere. */
export function withCarsAtHand(state: ShiftState, steps: QueuedStep[]): QueuedStep[] {
  const standing = new Standing(state.now.rows);
  return steps.map((step) => {
    const cars = step.cars.filter((car) =>
      step.do === 'hump' || step.do === 'cut'
        ? ['arrival', 'lead'].includes(standing.placeOf(car)?.kind ?? '')
        : step.do === 'set-out'
          ? standing.placeOf(car)?.kind === 'departure'
          : standing.isAt(car, onRail(step.rail)),
    );
    standing.perform({ ...step, cars }, surroundingsOf(state));
    return { ...step, cars };
  });
}

/** Logs steps as facts, and gives the ticks that are to be saved for them. */
export function logSteps(
  db: Database,
  state: ShiftState,
  steps: QueuedStep[],
  cause: LoggedMove['cause'],
  at: Time = state.clock.wall,
): Tick[] {
  const { yardId, now } = state;
  const moves = steps.filter((step) => step.do !== 'hump');
  const ids = recordMoves(db, yardId, moves, cause, surroundingsOf(state), at);
  // A pin is for one cut.
  for (const car of moves.flatMap((move) => (move.do === 'cut' ? move.cars : []))) {
    if (now.cars[car]?.pinnedTo) setFacts(db, yardId, car, { pinnedTo: undefined });
  }
  return steps.map((step) => ({
    step: step.number,
    at,
    moveId: step.do === 'hump' ? null : ids[moves.indexOf(step)],
    railId: null,
  }));
}

export function tick(db: Database, state: ShiftState, order: Order & { step: number; at?: Time }): void {
  planSeen(state, order);
  const { plan, work } = findStep(state, order.step);
  const steps = changedByTick(plan.work, order.step, true);
  if (steps.length === 0) return;
  checkHasHappened(state, order.at);
  checkReleased(db, state, steps);
  if (!goesOn(state, plan, work)) checkNotStopped(state, plan);
  const underWay = passUnderWay(state);
  if (isPass(work) && underWay && underWay !== work)
    throw new Refusal('conflict', say.humpBusy(underWay.steps.find(({ done }) => !done)?.number));
  const awaiting = firstAwaiting(state.standing, steps);
  if (awaiting) throw new Refusal('conflict', awaiting);
  const obstacle = obstacleTo(state, steps);
  if (obstacle) throw new Refusal('conflict', say.notYet(steps[obstacle.index].number, obstacle.text));
  checkRailIsFree(state, work);
  const twin = work.kind === 'hump' && !isBegun(work) && findTwin(db, state.yardId, steps[0].cars);
  if (twin) throw new Refusal('conflict', say.alreadyHere(twin.id, twin.place));
  saveTicks(db, plan, logSteps(db, state, steps, 'step', order.at));
  if (steps.length === openStepsOf(plan.work).length)
    METHODS[plan.method].onDone?.(db, state, plan, order.despiteBreaches);
}

export function takeBackTicks(db: Database, { yardId }: ShiftState, plan: StoredPlan, ticks: Tick[]): void {
  takeBack(
    db,
    yardId,
    ticks.flatMap(({ moveId }) => moveId ?? []),
  );
  withdrawTicks(
    db,
    plan,
    ticks.map(({ step }) => step),
  );
}

export function untick(db: Database, state: ShiftState, order: Order & { step: number }): void {
  const { id, single, ticks } = planSeen(state, order);
  if (single && !single.binding) {
    logFinishedPlan(db, id);
    return untick(db, readAgain(db, state), order);
  }
  const { plan, work, index } = findStep(state, order.step);
  const undone = changedByTick(plan.work, order.step, false).flatMap((step) => ticks.get(step.number) ?? []);
  if (undone.length === 0) return;
  const underWay = passUnderWay(state);
  if (isPass(work) && index > 0 && underWay && underWay !== work)
    throw new Refusal('conflict', say.laterPassBegun);
  const reported = reportedSteps(db, state);
  const reportedTick = undone.find(({ step }) => reported.includes(step));
  if (reportedTick) throw new Refusal('conflict', say.tickedByReport(reportedTick.step));
  if (plan.work.every(isDone)) METHODS[plan.method].onReopen?.(db, state, plan);
  takeBackTicks(db, state, plan, undone);
}
