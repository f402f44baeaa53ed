/** No train leaves against a rule, unless the dispatcher records on purpose that it has. */
import type { Breach } from '../../shared/model/breach.ts';
import type { Plan } from '../../shared/model/plan.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { YardNow } from '../../shared/model/yard-now.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { refused } from '../../shared/rules/breach-wording.ts';
import { breachesOf } from '../../shared/rules/breaches.ts';

export function checkMayLeave(train: string, breaches: Breach[] = [], despiteBreaches = false): void {
  if (breaches.length === 0 || despiteBreaches) return;
  const texts = breaches.map(({ text }) => text);
  throw new Refusal('conflict', refused(train, texts));
}

/**
 * The finished train of a single train's plan, by what is now known of its cars and the yard's rules. `visits` has
 * the stored number of each of the plan's cars, and the breaches number them as the plan does.
 */
export function breachesOfPlan(plan: Plan, visits: number[], yard: Yard, now: YardNow): Breach[] {
  const numberOf = new Map(visits.map((visit, index) => [visit, index + 1]));
  return breachesOf({
    cars: plan.outbound,
    carOf: (car) => now.cars[visits[car - 1]] ?? plan.cars[car - 1],
    yard,
    order: plan.order,
    groups: now.groups?.map((group) => group.flatMap((car) => numberOf.get(car) ?? [])),
  });
}
