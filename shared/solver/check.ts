import type { Certificate, Destinations, Solution } from './solution.ts';

/** What is wrong with a solution, if anything. It reads only the train, and shares no logic with the methods. O(n). */
export function faultIn(train: Destinations, solution: Solution): string | undefined {
  const { rails, railOf, lowerBound, optimal, certificate } = solution;
  if (railOf.length !== train.length) return 'not every car has a rail';
  if (!railOf.every((rail) => Number.isInteger(rail) && rail >= 1 && rail <= rails))
    return 'a rail does not exist';
  if (!isSorted(coupled(train, solution))) return 'a destination is not in one block';
  if (lowerBound > rails || optimal !== (lowerBound === rails)) return 'the bound contradicts the plan';
  if (certificate && provenBy(train, certificate) !== lowerBound)
    return 'the certificate does not prove the bound';
  return undefined;
}

function coupled(train: Destinations, { rails, railOf }: Solution): Destinations {
  const incumbent = Array.from({ length: rails }, (): (string | number)[] => []);
  train.forEach((destination, car) => incumbent[railOf[car] - 1].push(destination));
  return incumbent.flat();
}

function isSorted(train: Destinations): boolean {
  const blocks = train.filter((destination, car) => destination !== train[car - 1]);
  return new Set(blocks).size === blocks.length;
}

/** NaN unless the weights are whole, not negative, and one a car. */
function provenBy(train: Destinations, { weights, seam }: Certificate): number {
  const isWeight = (weight: number): boolean => Number.isSafeInteger(weight) && weight >= 0;
  if (weights.length !== train.length || !weights.every(isWeight) || !isWeight(seam)) return NaN;
  const turn = weights.reduce((sum, weight) => sum + weight, seam);
  if (turn === 0) return 0;

  // The lightest arc is the whole turn less the heaviest stretch between two cars of the destination.
  const seen = new Map<string | number, { start: number; end: number; heaviest: number }>();
  let passed = 0;
  train.forEach((destination, car) => {
    const own = seen.get(destination) ?? { start: passed, end: passed, heaviest: 0 };
    own.heaviest = Math.max(own.heaviest, passed - own.end);
    own.end = passed += weights[car];
    seen.set(destination, own);
  });
  let need = seam;
  for (const { start, end, heaviest } of seen.values()) need += Math.min(end - start, turn - heaviest);
  return Number.isSafeInteger(need + turn) ? Math.ceil(need / turn) : NaN;
}
