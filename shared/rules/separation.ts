/** Keeps dangerous goods apart in a train that grows from the front. */
import { bearsLabel } from '../model/danger.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { Separation } from '../model/yard.ts';
import { SLACK_M } from './rails.ts';

/** No car has fewer, so this much is known of a car whose axles are not. */
const FEWEST_AXLES = 2;

/** One direction of a separation: a car of `barred` must not follow one of `ahead` closely. */
export interface Bar {
  rule: Separation;
  ahead: Set<PlannedCar>;
  barred: Set<PlannedCar>;
}

/** The bars that matter for these cars. One that is to stay behind counts too, since it may be coupled already. */
export function barsFor(cars: PlannedCar[], rules: Separation[]): Bar[] {
  const bearing = (labels: string[]): Set<PlannedCar> =>
    new Set(cars.filter((car) => bearsLabel(car, labels)));
  return rules.flatMap((rule) => {
    const [one, other] = [bearing(rule.labels), bearing(rule.from)];
    if (one.size === 0 || other.size === 0) return [];
    return [
      { rule, ahead: one, barred: other },
      { rule, ahead: other, barred: one },
    ];
  });
}

/** The metres and the axles that each bar still needs behind the last car of a growing train. */
export type Gaps = readonly number[];

export const noGaps = (bars: Bar[]): Gaps => new Array<number>(2 * bars.length).fill(0);

/** Adds cars to the train. A clash is a car that comes too soon. */
export function append(bars: Bar[], before: Gaps, cars: PlannedCar[]): { gaps: Gaps; clashes: number } {
  const gaps = [...before];
  let clashes = 0;
  for (const car of cars) {
    bars.forEach(({ rule, ahead, barred }, index) => {
      let [metres, axles] = [gaps[2 * index], gaps[2 * index + 1]];
      if (metres > 0 && barred.has(car)) clashes++;
      // An assumed length protects nothing.
      if (!car.lengthAssumed) metres -= car.lengthM;
      axles -= car.axles ?? FEWEST_AXLES;
      if (ahead.has(car)) [metres, axles] = [rule.metres, rule.axles ?? Infinity];
      else if (metres <= SLACK_M || axles <= 0) metres = axles = 0;
      gaps[2 * index] = metres;
      gaps[2 * index + 1] = axles;
    });
  }
  return { gaps, clashes };
}
