/** Sums of lengths are off by rounding, and a rail that is exactly full must count as fitting. */
export const SLACK_M = 1e-7;

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** Orders lists of figures by the first that differs. */
export function byFigures(a: number[], b: number[]): number {
  const index = a.findIndex((figure, i) => figure !== b[i]);
  return index < 0 ? 0 : a[index] - b[index];
}

/** Largest first. Subtraction would not do, since endless rails are `Infinity` long. */
export const descending = (a: number, b: number): number => Number(a < b) - Number(a > b);

export function remembered<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}
