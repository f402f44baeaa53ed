import { Refusal } from '../../../shared/model/refusal.ts';
import type { QueuedStep } from '../../../shared/model/shift.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { saveTicks, type Tick } from '../../store/plans/ticks.ts';
import { railIdOf } from '../../store/standing/rails.ts';
import { whereIs } from '../../store/standing/visits.ts';
import type { Recorder } from './recorder.ts';
import { checkReleased, findStep, logSteps, withCarsAtHand } from './ticking.ts';
import * as say from './wording/refusals.ts';

type Cut = QueuedStep & { do: 'cut' };

/** It was noticed late: what has come onto that rail since stands behind it. */
function moveTickedCut(recorder: Recorder, plan: StoredPlan, cut: Cut, tick: Tick, rail: string): Tick[] {
  const { db, state } = recorder;
  const lastMoves = new Map(
    stepsOf(plan.work).flatMap(({ number, cars, done }) =>
      done ? cars.map((car) => [car, plan.ticks.get(number)?.moveId]) : [],
    ),
  );
  const cameLater = (car: number): boolean =>
    (lastMoves.get(car) ?? whereIs(db, car).move ?? 0) > (tick.moveId ?? 0);
  const place = state.standing.placeOf(cut.cars[0]);
  if (place?.kind !== 'rail' || cut.cars.some((car) => cameLater(car) || !state.standing.isAt(car, place)))
    throw new Refusal('conflict', say.movedOn(cut.number));
  const there = state.standing.carsAt(onRail(rail)).filter((car) => !cut.cars.includes(car));
  recorder.put(cut.cars, onRail(rail), there.findLastIndex((car) => !cameLater(car)) + 1);
  recorder.reversals.push({ of: 'ticks', steps: [], before: [tick] });
  return [tick];
}

/** The crew has got as far as this cut, whatever is ticked. */
function recordUpTo(recorder: Recorder, before: QueuedStep[], cut: Cut): Tick[] {
  const { db, state, at } = recorder;
  // A single train's crew may go on by its old sheet, whose next cut is the first of the draft.
  checkReleased(db, state, state.plan?.single ? before : [...before, cut]);
  const ticks = [
    ...logSteps(db, state, withCarsAtHand(state, before), 'step', at),
    ...logSteps(db, state, [cut], 'incident', at),
  ];
  recorder.reversals.push(
    { of: 'moves', ids: ticks.flatMap(({ moveId }) => moveId ?? []) },
    { of: 'ticks', steps: ticks.map(({ step }) => step), before: [] },
  );
  return ticks;
}

/** Records that the cut with this number ran onto another rail than its own. */
export function recordWrongRail(recorder: Recorder, number: number, rail: string): void {
  const { db, state } = recorder;
  const { plan, work, index } = findStep(state, number);
  const cut = work.steps[index];
  if (cut.do !== 'cut') throw new Refusal('input', say.notACut(number));
  if ((plan.strayed.get(number) ?? cut.rail) === rail)
    throw new Refusal('input', say.notAWrongRail(number, rail));
  const tick = plan.ticks.get(number);
  const before = work.steps.slice(0, index).filter(({ done }) => !done);
  const ticks = tick
    ? moveTickedCut(recorder, plan, cut, tick, rail)
    : recordUpTo(recorder, before, { ...cut, rail });
  const railId = railIdOf(db, state.yardId, rail);
  saveTicks(
    db,
    plan,
    ticks.map((each) => (each.step === number ? { ...each, railId } : each)),
  );
}
