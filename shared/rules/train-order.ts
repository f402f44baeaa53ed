/** What the order of a finished train, listed from the front, does not keep. */
import type { Car } from '../model/car.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { Order } from '../model/train.ts';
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

/**
 * The cars to take out so that each destination stands together, with those of `order` at their ends. A destination
 * without a place of its own belongs where its longest run is.
 */
export function misplacedCars<Item extends PlannedCar>(train: Item[], { front, rear }: Order): Item[] {
  const longest = new Map<string, { from: number; length: number }>();
  let from = 0;
  for (const [place, { destination }] of train.entries()) {
    if (destination !== train[from].destination) from = place;
    const length = place - from + 1;
    if (length > (longest.get(destination)?.length ?? 0)) longest.set(destination, { from, length });
  }
  const rankOf = new Map([
    ...[...longest].map(([name, run]): [string, number] => [name, run.from]),
    ...front.map((name, index): [string, number] => [name, index - front.length]),
    ...rear.map((name, index): [string, number] => [name, train.length + index]),
  ]);
  const kept = longestRising(train.map(({ destination }) => rankOf.get(destination) ?? 0));
  return train.filter((_, place) => !kept.has(place));
}

/** The places of a longest subsequence that never falls, by patience sorting. */
function longestRising(ranks: number[]): Set<number> {
  const tops: number[] = [];
  const before = ranks.map((rank, place) => {
    const pile = tops.findLastIndex((top) => ranks[top] <= rank) + 1;
    tops[pile] = place;
    return pile > 0 ? tops[pile - 1] : undefined;
  });
  const kept = new Set<number>();
  for (let place = tops.at(-1); place !== undefined; place = before[place]) kept.add(place);
  return kept;
}
