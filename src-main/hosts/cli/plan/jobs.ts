/** Turns the trains that were read, and the flags, into the planner's jobs. */
import { closest } from 'fastest-levenshtein';
import type { PlannedCar } from '../../../../shared/model/plan.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import type { Train } from '../../../../shared/model/train.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import type { Job } from '../../../../shared/planner/request.ts';
import type { PlanFlags } from '../plan.ts';

/** Flags take the place of what a file says. */
export function jobsFor(trains: Train[], flags: PlanFlags): Job[] {
  const { order, front = order, rear, humpEnd, rails } = flags;
  const asked = trains.map((train) => ({
    ...train,
    ...(humpEnd && { humpEnd }),
    ...((front ?? rear) && { order: { front: front ?? [], rear: rear ?? [] } }),
  }));
  return (flags.oneJob ? [asked] : asked.map((train) => [train])).map((trains) => ({ trains, rails }));
}

/** Names in the flags that no car is bound for, and destinations that `--order` forgets. */
export function orderWarnings(cars: PlannedCar[], yard: Yard | undefined, flags: PlanFlags): string[] {
  const blocks = new Map(yard?.blocks.map(({ station, block }) => [nameKey(station), nameKey(block)]));
  const destinations = new Map(cars.map(({ destination }) => [nameKey(destination), destination]));
  const unnamed = new Map(destinations);
  const warnings: string[] = [];
  for (const flag of ['order', 'front', 'rear'] as const) {
    for (const name of flags[flag] ?? []) {
      const key = [nameKey(name), blocks.get(nameKey(name))].find((key) => key && destinations.has(key));
      if (key) unnamed.delete(key);
      else {
        const nearest = destinations.get(closest(nameKey(name), [...destinations.keys()]));
        warnings.push(
          `--${flag} names "${name}", but no wagon goes there. The nearest name is "${nearest}".`,
        );
      }
    }
  }
  if (flags.order && unnamed.size > 0)
    warnings.push(`--order leaves out ${[...unnamed.values()].join(', ')}, which will follow in any order.`);
  return warnings;
}
