import type { CaseSet } from './cases.ts';
import { Random } from './random.ts';
import { chain, corridor, mirror, rounds, runs, uniform } from './shapes.ts';
import { longLoop, loop, weakBound } from './traps.ts';

/** `BENCH_SEED=7 npm run bench` draws other trains of the same shapes. */
const SEED = Number(process.env.BENCH_SEED ?? 1);

const LARGE = [
  [uniform, 200, 30],
  [uniform, 200, 60],
  [uniform, 500, 30],
  [uniform, 500, 100],
  [uniform, 1000, 50],
  [uniform, 1000, 100],
  [uniform, 1000, 300],
  [uniform, 2000, 200],
  [runs, 1000, 100],
  [runs, 3000, 150],
  [rounds, 300, 100],
  [rounds, 500, 50],
  [mirror, 200, 40],
  [mirror, 600, 100],
  [corridor, 2000, 6],
  [corridor, 2000, 20],
] as const;

const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

const named = (name: string, trains: number[][]): CaseSet => ({
  name,
  cases: trains.map((train, i) => ({ name: `${name} ${i + 1}`, train })),
});

export function seededSets(): CaseSet[] {
  const random = new Random(SEED);
  const everyday = (): number[] => runs(random, random.between(20, 200), random.between(3, 40));
  const fifteen = (cars: number): number[][] => times(10, () => uniform(random, cars, 15));
  return [
    named('everyday', times(200, everyday)),
    named('fifteen destinations', [50, 75, 100, 200, 300, 400, 500, 750, 1000].flatMap(fifteen)),
    named('traps', [
      ...times(20, () => loop(random)),
      ...times(15, () => longLoop(random, random.between(200, 1700))),
      ...times(15, () => weakBound(random)),
    ]),
    named(
      'large',
      LARGE.flatMap(([shape, cars, size]) => times(3, () => shape(random, cars, size))),
    ),
  ];
}

/** Five are under way at the 4. Splitting one of the others relieves it, but only by closing a loop. */
const LAST_LOOP = [0, 1, 2, 3, 0, 1, 2, 3, 4, 0, 1, 2, 3, 0, 1, 2, 3];

/** Trains with at most five destinations under way at once. */
export const NARROW: Record<string, (cars: number) => number[]> = {
  /** Bottlenecks all along it, so counting the splits they need is proof enough. */
  corridor: (cars) => corridor(new Random(SEED), cars, 5),
  /** Its one bottleneck is at the end and hides a loop, so the dynamic program must cross every car, twice. */
  'loop at the end': (cars) => chain(corridor(new Random(SEED), cars - LAST_LOOP.length, 3), LAST_LOOP),
};
