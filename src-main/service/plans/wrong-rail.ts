import { Refusal } from '../../../shared/model/refusal.ts';
import type { QueuedStep } from '../../../shared/model/shift.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import { saveTick, type Tick } from '../../store/plans/ticks.ts';
import { railIdOf } from '../../store/standing/rails.ts';
import type { Recorder } from './recorder.ts';
import { checkReleased, findStep, recordSteps } from './ticking.ts';
import * as say from './wording/refusals.ts';

type Cut = QueuedStep & { do: 'cut' };

/** It was noticed late: the cuts that were ticked since stand behind it. */
function moveTickedCut(recorder: Recorder, cut: Cut, tick: Tick, rail: string): void {
  const { standing, plan } = recorder.state;
  const there = standing.carsAt(onRail(cut.rail));
  if (!cut.cars.every((car) => there.includes(car))) throw new Refusal('conflict', say.movedOn(cut.number));
  const isLater = ({ number }: QueuedStep): boolean =>
    (plan?.ticks.get(number)?.moveId ?? 0) > (tick.moveId ?? 0);
  const since = stepsOf(plan?.work ?? []).filter((step) => step.do === 'cut' && isLater(step));
  const behind = new Set(since.flatMap(({ cars }) => cars));
  recorder.put(
    cut.cars,
    onRail(rail),
    standing.carsAt(onRail(rail)).filter((car) => !behind.has(car)).length,
  );
  recorder.reversals.push({ of: 'ticks', steps: [], before: [tick] });
}

/** The crew has got as far as this cut, whatever is ticked. */
function recordUpTo(recorder: Recorder, steps: QueuedStep[], cut: Cut, rail: string): Tick {
  const { db, state } = recorder;
  checkReleased(db, state, steps);
  const ticks = [
    ...recordSteps(db, state, steps.slice(0, -1), 'step'),
    ...recordSteps(db, state, [{ ...cut, rail }], 'incident'),
  ];
  recorder.reversals.push(
    { of: 'moves', ids: ticks.flatMap(({ moveId }) => moveId ?? []) },
    { of: 'ticks', steps: ticks.map(({ step }) => step), before: [] },
  );
  return ticks[ticks.length - 1];
}

/** Records that the cut with this number ran onto another rail than its own. */
export function recordWrongRail(recorder: Recorder, number: number, rail: string): void {
  const { db, state } = recorder;
  const { work, index } = findStep(state, number);
  const step = work.steps[index];
  if (step.do !== 'cut') throw new Refusal('input', say.notACut(number));
  const cut = { ...step, rail: state.plan?.strayed.get(number) ?? step.rail };
  if (cut.rail === rail) throw new Refusal('input', say.notAWrongRail(number, rail));
  let tick = state.plan?.ticks.get(number);
  if (tick) moveTickedCut(recorder, cut, tick, rail);
  else
    tick = recordUpTo(
      recorder,
      work.steps.slice(0, index + 1).filter(({ done }) => !done),
      cut,
      rail,
    );
  saveTick(db, state.yardId, { ...tick, railId: railIdOf(db, state.yardId, rail) });
}
