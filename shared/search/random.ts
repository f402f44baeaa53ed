/** A whole number from 0 up to, but without, `limit`. */
export type Random = (limit: number) => number;

export function seededRandom(seed = 1): Random {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

const FRACTIONS = 2 ** 24;

/** From 0 up to, but without, 1. */
export const fractionOf = (random: Random): number => random(FRACTIONS) / FRACTIONS;
