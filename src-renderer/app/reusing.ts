type Parts = Record<string, unknown>;

const hasParts = (value: unknown): value is Parts => typeof value === 'object' && value !== null;

/** `next`, but with the objects of `old` wherever nothing differs, so that what shows them is not drawn again. */
export function reusing<Value>(old: unknown, next: Value): Value {
  if (old === next || !hasParts(old) || !hasParts(next) || Array.isArray(old) !== Array.isArray(next))
    return next;
  const keys = Object.keys(next);
  let same = keys.length === Object.keys(old).length;
  let merged: Parts = next;
  for (const key of keys) {
    const part = reusing(old[key], next[key]);
    same &&= part === old[key] && (part !== undefined || key in old);
    if (part === next[key]) continue;
    if (merged === next) merged = (Array.isArray(next) ? [...next] : { ...next }) as Parts;
    merged[key] = part;
  }
  return (same ? old : merged) as Value;
}

/** Gives a function for `$derived`, whose every value reuses the one before. */
export function steady<Value>(make: () => Value): () => Value {
  let last: Value | undefined;
  return () => (last = reusing(last, make()));
}
