/** Plans the day on standard input, in a process of its own so that its memory can be told. */
import { readFileSync } from 'node:fs';
import type { Day, DayPlan, YardRequest } from '../shared/model/situation.ts';
import { planningDay } from '../shared/planner/day/plan.ts';

export type Counts = Pick<DayPlan, 'missed' | 'missedAtLeast' | 'rehumped' | 'pulls'>;

export interface Outcome {
  last: Counts;
  /** The last plan that came within a second, or else the first. */
  early: Counts;
  firstMs: number;
  ms: number;
  megabytes: number;
}

const request: YardRequest<Day> = JSON.parse(readFileSync(0, 'utf8'));
const started = performance.now();
const plans: { counts: Counts; ms: number }[] = [];
for (const { missed, missedAtLeast, rehumped, pulls } of planningDay(request)) {
  plans.push({ counts: { missed, missedAtLeast, rehumped, pulls }, ms: performance.now() - started });
}
const outcome: Outcome = {
  last: plans[plans.length - 1].counts,
  early: (plans.findLast(({ ms }) => ms <= 1000) ?? plans[0]).counts,
  firstMs: plans[0].ms,
  ms: performance.now() - started,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(outcome));
