import { density, solve } from '../shared/solver/solve.ts';
import type { Random } from './random.ts';
import { chain, corridor, uniform } from './shapes.ts';

/** Traps are rare, so they are found by drawing trains until one is a trap. */
function draw(make: () => number[], isTrap: (train: number[]) => boolean): number[] {
  for (;;) {
    const train = make();
    if (isTrap(train)) return train;
  }
}

const hasLoop = (train: number[]): boolean => density(train) === solve(train).rails - 1;

/** A short train for which the paper's test says one rail too few. */
export const loop = (random: Random): number[] =>
  draw(() => uniform(random, random.between(9, 21), random.between(3, 6)), hasLoop);

/** The same fault in a long train: a short one with a narrow corridor somewhere inside it. */
export const longLoop = (random: Random, cars: number): number[] =>
  draw(() => {
    const core = loop(random);
    const train = chain(core, corridor(random, cars - core.length, random.between(1, 2)));
    const inside = train.splice(core.length);
    const at = random.between(0, core.length);
    return [...train.slice(0, at), ...inside, ...train.slice(at)];
  }, hasLoop);

/** A train without a loop for which the best weights prove one rail too few. */
export const weakBound = (random: Random): number[] =>
  draw(
    () => uniform(random, random.between(48, 200), random.between(10, 18)),
    (train) => !solve(train).certificate && !hasLoop(train),
  );
