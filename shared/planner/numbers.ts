export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < count; number++) numbers.push(number);
  return numbers;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

/** Largest first. Subtraction would not do, since endless rails are `Infinity` long. */
export const descending = (a: number, b: number): number => Number(a < b) - Number(a > b);

export function remembered<Key, Value>(
  cache: Pick<Map<Key, Value>, 'has' | 'get'> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}
