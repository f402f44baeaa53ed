import type { Random } from './random.ts';

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Every destination at least once, and otherwise pure chance. */
export const uniform = (random: Random, cars: number, destinations: number): number[] =>
  random.shuffle(upTo(cars).map((i) => (i < destinations ? i : random.between(0, destinations - 1))));

/** Short runs of cars for one destination, as customers hand them over. */
export function runs(random: Random, cars: number, destinations: number): number[] {
  let destination = 0;
  return upTo(cars).map(() => {
    if (random.fraction() < 0.5) destination = random.between(0, destinations - 1);
    return destination;
  });
}

/** One car for every destination, over and over, each time in a new order. */
export const rounds = (random: Random, cars: number, destinations: number): number[] =>
  upTo(Math.ceil(cars / destinations)).flatMap(() => random.shuffle(upTo(destinations)));

/** A uniform half, and then the same backwards. */
export function palindrome(random: Random, cars: number, destinations: number): number[] {
  const half = uniform(random, cars / 2, destinations);
  return [...half, ...half.toReversed()];
}

/** A palindrome in which a few neighbours have changed places. */
export function mirror(random: Random, cars: number, destinations: number): number[] {
  const train = palindrome(random, cars, destinations);
  for (let swaps = 0; swaps < cars / 20; swaps++) {
    const i = random.between(1, cars - 1);
    [train[i - 1], train[i]] = [train[i], train[i - 1]];
  }
  return train;
}

/** Destinations come and go, and at most `width` are under way at once. */
export function corridor(random: Random, cars: number, width: number): number[] {
  const open = upTo(width);
  let unused = width;
  return upTo(cars).map(() => {
    const slot = random.between(0, width - 1);
    const destination = open[slot];
    if (random.fraction() < 0.3) open[slot] = unused++;
    return destination;
  });
}

/** One train behind another, with no destination in common. */
export function chain(...parts: number[][]): number[] {
  return parts.flatMap((part, i) => part.map((destination) => destination * parts.length + i));
}
