/** One day, worked by Shuntplan and by usual practice. */
import { Refusal } from '../model/refusal.ts';
import type { Day, DayPlan } from '../model/situation.ts';
import type { Compared, Outcome } from '../model/study.ts';
import { planDay, usualPlan } from '../planner/day/plan.ts';
import { asItComes } from './as-it-comes.ts';
import { noRoomByUsualPractice } from './wording.ts';

export interface StudyOptions {
  /** For the whole study. Every first plan is made, however long that takes. */
  timeLimitMs: number;
  /** Without it, all lists are known from the start. */
  noticeHours?: number;
  /** Of each search, as in `planDay`. */
  tries?: number;
}

const outcomeOf = ({ missed, extraMinutes = 0 }: DayPlan): Outcome => ({ missed, extraMinutes });

function whyNot(error: unknown): Outcome {
  if (error instanceof Refusal && error.kind === 'no-fit') return { whyNot: error.text };
  throw error;
}

/** Usual practice looks at no later list, so the notice makes no difference to it. */
export function usualOutcome(day: Day): Outcome {
  try {
    const plan = usualPlan(day);
    return plan ? outcomeOf(plan) : { whyNot: noRoomByUsualPractice };
  } catch (error) {
    return whyNot(error);
  }
}

/** Yields the share that is done. `deadline` is a time of `performance.now()`. */
function* compared(
  day: Day,
  deadline: number,
  { noticeHours, tries }: StudyOptions,
): Generator<number, Compared> {
  const usual = usualOutcome(day);
  const plan = (situation: Day, plansLeft: number): DayPlan =>
    planDay({ situation, tries, timeLimitMs: Math.max(0, deadline - performance.now()) / plansLeft });
  try {
    const outcome =
      noticeHours === undefined ? outcomeOf(plan(day, 1)) : yield* asItComes(day, 60 * noticeHours, plan);
    return { ...outcome, usual };
  } catch (error) {
    return { ...whyNot(error), usual };
  }
}

/** Compares some days in turn, each in its share of the time. Yields the share that is done, and the results so far. */
export function* comparedInTurn(days: Day[], options: StudyOptions): Generator<[number, Compared[]], void> {
  const end = performance.now() + options.timeLimitMs;
  const results: Compared[] = [];
  for (const [index, day] of days.entries()) {
    const now = performance.now();
    const comparing = compared(day, now + (end - now) / (days.length - index), options);
    let step = comparing.next();
    for (; !step.done; step = comparing.next()) yield [(index + step.value) / days.length, results];
    results.push(step.value);
    yield [(index + 1) / days.length, results];
  }
}
