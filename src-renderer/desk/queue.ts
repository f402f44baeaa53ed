/** A shift's work as the desk lists it, and the yard as it goes on. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { QueuedStep, Shift, ShiftPlan, Work } from '../../shared/model/shift.ts';
import { changedByTick } from '../../shared/shift/work.ts';
import { Standing } from '../../shared/standing/standing.ts';

export type Queue = 'hump' | 'makeUp' | 'switch';

export interface Entry {
  work: Work;
  step: QueuedStep;
}

const QUEUES: Record<Work['kind'], Queue> = {
  hump: 'hump',
  pull: 'hump',
  couple: 'makeUp',
  switch: 'switch',
  sort: 'hump',
};

export const queueOf = ({ kind }: Work): Queue => QUEUES[kind];

/** In the order of time. */
export const entriesOf = (plan: ShiftPlan | undefined): Entry[] =>
  plan?.work.flatMap((work) => work.steps.map((step) => ({ work, step }))) ?? [];

/** The numbers of the steps that the plan before did not have. */
export const addedBy = (plan: ShiftPlan | undefined): Set<number> => new Set(plan?.change?.added);

/** As in the stored standing, an arrival keeps its cars until they are cut. */
export function standingAfter({ yard, now }: Shift, steps: QueuedStep[]): Standing {
  const standing = new Standing(now.rows);
  for (const step of steps) if (step.do !== 'hump') standing.perform(step, yard);
  return standing;
}

/** The standing and the ticks once a step is ticked. The rest follows when the shift is loaded again. */
export function withTick(shift: Shift, number: number): Shift {
  const { plan, now } = shift;
  const ticked = changedByTick(plan?.work ?? [], number, true);
  const work = plan?.work.map((work) =>
    work.steps.some((step) => ticked.includes(step))
      ? { ...work, steps: work.steps.map((step) => (ticked.includes(step) ? { ...step, done: true } : step)) }
      : work,
  );
  return {
    ...shift,
    now: { ...now, rows: standingAfter(shift, ticked).rows },
    plan: plan && work && { ...plan, work },
  };
}

/** The first cut that is still to take each car. Only that one can be sent elsewhere. */
export function nextCuts(open: Entry[]): Map<CarNumber, QueuedStep & { do: 'cut' }> {
  const cuts = new Map<CarNumber, QueuedStep & { do: 'cut' }>();
  for (const { step } of open.toReversed()) {
    if (step.do === 'cut') for (const car of step.cars) cuts.set(car, step);
  }
  return cuts;
}
