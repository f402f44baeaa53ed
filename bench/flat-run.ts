/** Plans the flat yards that come on standard input, and prints what came of each. */
import { readFileSync } from 'node:fs';
import { DEFAULT_SETTINGS } from '../shared/model/settings.ts';
import type { MakeUpPlan, Situation } from '../shared/model/situation.ts';
import { planningMakeUp } from '../shared/planner/flat/plan.ts';

export interface Outcome extends Pick<MakeUpPlan, 'seconds' | 'secondsAtLeast' | 'optimal'> {
  moves: number;
  /** The seconds of earlier plans. */
  first: number;
  afterOneSecond: number;
  firstMs: number;
  ms: number;
  /** The most that the process has held. */
  megabytes: number;
}

function outcomeOf(situation: Situation): Outcome {
  const started = performance.now();
  const plans: (MakeUpPlan & { ms: number })[] = [];
  for (const plan of planningMakeUp({ situation, timeLimitMs: DEFAULT_SETTINGS.timeLimitS * 1000 })) {
    plans.push({ ...plan, ms: performance.now() - started });
  }
  const [first, { seconds, secondsAtLeast, optimal, steps }] = [plans[0], plans[plans.length - 1]];
  return {
    seconds,
    secondsAtLeast,
    optimal,
    moves: steps.length,
    first: first.seconds,
    afterOneSecond: (plans.findLast(({ ms }) => ms <= 1000) ?? first).seconds,
    firstMs: first.ms,
    ms: performance.now() - started,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

console.log(JSON.stringify((JSON.parse(readFileSync(0, 'utf8')) as Situation[]).map(outcomeOf)));
