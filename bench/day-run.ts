/** Plans the day on standard input, in a process of its own so that its memory can be told. */
import { readFileSync } from 'node:fs';
import type { Day, DayPlan, YardRequest } from '../shared/model/situation.ts';
import { planningDay } from '../shared/planner/day/plan.ts';

export type Counts = Pick<DayPlan, 'missed' | 'missedAtLeast' | 'extraMinutes' | 'usual'>;

export interface Outcome {
  last: Counts;
  firstMs: number;
  ms: number;
  megabytes: number;
}

const request: YardRequest<Day> = JSON.parse(readFileSync(0, 'utf8'));
const started = performance.now();
const plans: { counts: Counts; ms: number }[] = [];
for (const { missed, missedAtLeast, extraMinutes, usual } of planningDay(request)) {
  plans.push({ counts: { missed, missedAtLeast, extraMinutes, usual }, ms: performance.now() - started });
}
const outcome: Outcome = {
  last: plans[plans.length - 1].counts,
  firstMs: plans[0].ms,
  ms: performance.now() - started,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(outcome));
