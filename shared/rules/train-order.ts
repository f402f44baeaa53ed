/** What the order of a finished train, listed from the front, does not keep. */
import type { Car } from '../model/car.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { Separation } from '../model/yard.ts';
import { append, type Bar, noGaps } from './separation.ts';

/** The places of the cars that belong at one end, and have another car between them and it. */
export function strayPlaces(train: Car[], end: 'front' | 'rear'): number[] {
  const inwards = end === 'front' ? [...train.keys()] : [...train.keys()].reverse();
  const belongs = (place: number): boolean => train[place].restrictions?.includes(end) ?? false;
  const firstOther = inwards.findIndex((place) => !belongs(place));
  return firstOther < 0 ? [] : inwards.slice(firstOther).filter(belongs);
}

/** The place of each car that has goods too close behind it, with the places of those. */
export function* closeGoodsIn(
  train: PlannedCar[],
  bars: Bar[],
): Generator<{ rule: Separation; place: number; close: number[] }> {
  for (const bar of bars) {
    // Looks behind one car at a time, so a later one of its kind must not open the gap anew.
    const behind = [{ ...bar, ahead: new Set<PlannedCar>() }];
    for (const [place, car] of train.entries()) {
      if (!bar.ahead.has(car)) continue;
      let { gaps } = append([bar], noGaps([bar]), [car]);
      const close: number[] = [];
      for (let other = place + 1; other < train.length && gaps[0] > 0; other++) {
        if (bar.barred.has(train[other])) close.push(other);
        gaps = append(behind, gaps, [train[other]]).gaps;
      }
      if (close.length > 0) yield { rule: bar.rule, place, close };
    }
  }
}
