/** What the user should check, although every train got a plan. */
import { closest, distance } from 'fastest-levenshtein';
import { formatCarId } from '../../../../shared/model/car.ts';
import type { Plan } from '../../../../shared/model/plan.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import { overlap } from '../../../../shared/model/time.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import type { PlanFlags } from './flags.ts';

/** Suggests the destination that `key` may be a slip for: one that has most of its letters. */
function suggestion(key: string, destinations: Map<string, string>): string {
  const nearest = closest(key, [...destinations.keys()]);
  return distance(key, nearest) < key.length / 2 ? ` Did you mean "${destinations.get(nearest)}"?` : '';
}

/** Names in the flags that no car is bound for, and destinations that `--order` forgets. */
function orderWarnings(plans: Plan[], yard: Yard | undefined, flags: PlanFlags): string[] {
  const blocks = new Map(yard?.blocks.map(({ station, block }) => [nameKey(station), nameKey(block)]));
  const destinations = new Map(
    plans.flatMap(({ cars }) => cars.map(({ destination }) => [nameKey(destination), destination])),
  );
  const unnamed = new Map(destinations);
  const warnings: string[] = [];
  for (const flag of ['order', 'front', 'rear'] as const) {
    for (const name of flags[flag] ?? []) {
      const key = [nameKey(name), blocks.get(nameKey(name))].find((key) => key && destinations.has(key));
      if (key) unnamed.delete(key);
      else
        warnings.push(
          `--${flag} names "${name}", but no wagon goes there.${suggestion(nameKey(name), destinations)}`,
        );
    }
  }
  if (flags.order && unnamed.size > 0)
    warnings.push(`--order leaves out ${[...unnamed.values()].join(', ')}, which will follow in any order.`);
  return warnings;
}

/** A car cannot stand in two trains at once, so one list is wrong or was given twice. One warning a train. */
function carsInTwoTrains(plans: Plan[]): string[] {
  const seenIn = new Map<string, Plan[]>();
  return plans.flatMap((plan) => {
    let warning: string | undefined;
    for (const { id } of plan.cars) {
      const key = nameKey(id);
      const earlier = seenIn.get(key) ?? [];
      const other = earlier.find(({ hold }) => overlap(hold, plan.hold));
      if (other)
        warning ??= `Wagon ${formatCarId(id)} is in train ${other.name} and in train ${plan.name}, which are in the yard at once.`;
      earlier.push(plan);
      seenIn.set(key, earlier);
    }
    return warning ?? [];
  });
}

const brokenRules = ({ name, notes }: Plan): string[] =>
  notes.filter(({ broken }) => broken).map(({ text }) => `Train ${name}: ${text.en}`);

export const warningsOn = (plans: Plan[], yard: Yard | undefined, flags: PlanFlags): string[] => [
  ...orderWarnings(plans, yard, flags),
  ...carsInTwoTrains(plans),
  ...plans.flatMap(brokenRules),
];
