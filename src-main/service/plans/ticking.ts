/** Releasing a plan, and ticking its steps. */

import { Refusal } from '../../../shared/model/refusal.ts';
import type { QueuedStep, Work } from '../../../shared/model/shift.ts';
import type { LoggedMove } from '../../../shared/model/yard-now.ts';
import { isBegun, isPass, stepsOf } from '../../../shared/shift/work.ts';
import { firstObstacle } from '../../../shared/standing/obstacles.ts';
import type { Database } from '../../store/database.ts';
import { shiftClaims } from '../../store/shift/claims.ts';
import { releasedPlan, releasePlan, type StoredPlan } from '../../store/plans/plans.ts';
import { clearReports } from '../../store/plans/reports.ts';
import { removeTicks, saveTick, type Tick } from '../../store/plans/ticks.ts';
import { recordMoves, takeBack } from '../../store/standing/log.ts';
import { findTwin } from '../../store/standing/twins.ts';
import { setFacts } from '../../store/standing/visits.ts';
import { dropDrafts } from '../claims.ts';
import { reportedSteps } from './reversals.ts';
import { passUnderWay, type ShiftState, surroundingsOf } from './state.ts';
import { whyStopped } from './verdict.ts';
import * as say from './wording/refusals.ts';

/** The plan in force, if it is the one that the caller has seen. */
function planSeen({ plan }: ShiftState, revision: number): StoredPlan {
  if (plan?.revision !== revision) throw new Refusal('conflict', say.notInForce);
  return plan;
}

function checkNotStopped(state: ShiftState, plan: StoredPlan): void {
  const stopped = whyStopped(state, plan);
  if (stopped) throw new Refusal('conflict', say.stopped(stopped));
}

export function release(db: Database, state: ShiftState, revision: number): void {
  const plan = planSeen(state, revision);
  checkNotStopped(state, plan);
  if (!plan.releasedAt) releasePlan(db, state.yardId, plan);
  clearReports(db, state.yardId);
  dropDrafts(db, shiftClaims(db, state.yardId).trainIds);
}

/** A step, and the work that it belongs to. */
export function findStep({ plan }: ShiftState, number: number): { work: Work; index: number } {
  for (const work of plan?.work ?? []) {
    const index = work.steps.findIndex((step) => step.number === number);
    if (index >= 0) return { work, index };
  }
  throw new Refusal('input', say.noSuchStep(number));
}

/** The crews can have done only what their paper has. */
export function checkReleased(db: Database, state: ShiftState, steps: QueuedStep[]): void {
  if (state.plan?.releasedAt) return;
  const onPaper = new Set(stepsOf(releasedPlan(db, state.yardId)?.work ?? []).map(({ number }) => number));
  const unreleased = steps.find(({ number }) => !onPaper.has(number));
  if (unreleased) throw new Refusal('conflict', say.notReleased(unreleased.number));
}

/** Logs steps as facts. */
export function recordSteps(
  db: Database,
  { yardId, yard, now }: ShiftState,
  steps: QueuedStep[],
  cause: LoggedMove['cause'],
): Tick[] {
  const moves = steps.filter((step) => step.do !== 'hump');
  const ids = recordMoves(db, yardId, moves, cause, yard);
  // A pin is for one cut.
  for (const car of moves.flatMap((move) => (move.do === 'cut' ? move.cars : []))) {
    if (now.cars[car]?.pinnedTo) setFacts(db, yardId, car, { pinnedTo: undefined });
  }
  const at = db.now();
  return steps.map((step) => {
    const tick = {
      step: step.number,
      at,
      moveId: step.do === 'hump' ? null : ids[moves.indexOf(step)],
      railId: null,
    };
    saveTick(db, yardId, tick);
    return tick;
  });
}

export function tick(db: Database, state: ShiftState, revision: number, number: number): void {
  const plan = planSeen(state, revision);
  const { work, index } = findStep(state, number);
  const steps = work.steps.slice(0, index + 1).filter(({ done }) => !done);
  if (steps.length === 0) return;
  checkReleased(db, state, steps);
  checkNotStopped(state, plan);
  const underWay = passUnderWay(state);
  if (isPass(work) && underWay && underWay !== work)
    throw new Refusal('conflict', say.humpBusy(underWay.steps.find(({ done }) => !done)?.number));
  const obstacle = firstObstacle(state.standing, steps, surroundingsOf(state));
  if (obstacle) throw new Refusal('conflict', say.notYet(steps[obstacle.index].number, obstacle.text));
  const twin = work.kind === 'hump' && !isBegun(work) && findTwin(db, state.yardId, steps[0].cars);
  if (twin) throw new Refusal('conflict', say.alreadyHere(twin.id, twin.place));
  recordSteps(db, state, steps, 'step');
}

export function untick(db: Database, state: ShiftState, revision: number, number: number): void {
  const { ticks } = planSeen(state, revision);
  const { work, index } = findStep(state, number);
  const undone = work.steps.slice(index).flatMap((step) => ticks.get(step.number) ?? []);
  const underWay = passUnderWay(state);
  if (isPass(work) && index > 0 && undone.length > 0 && underWay && underWay !== work) {
    throw new Refusal('conflict', say.laterPassBegun);
  }
  const reported = reportedSteps(db, state.yardId);
  const reportedTick = undone.find(({ step }) => reported.includes(step));
  if (reportedTick) throw new Refusal('conflict', say.tickedByReport(reportedTick.step));
  takeBack(
    db,
    state.yardId,
    undone.flatMap(({ moveId }) => moveId ?? []),
  );
  removeTicks(
    db,
    state.yardId,
    undone.map(({ step }) => step),
  );
}
