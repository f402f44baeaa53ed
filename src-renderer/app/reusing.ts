type Parts = Record<string, unknown>;

const hasParts = (value: unknown): value is Parts => typeof value === 'object' && value !== null;

/** `next`, but with the objects of `old` wherever nothing differs, so that what shows them is not drawn again. */
export function reusing<Value>(old: unknown, next: Value): Value {
  if (old === next || !hasParts(old) || !hasParts(next) || Array.isArray(old) !== Array.isArray(next))
    return next;
  const keys = Object.keys(next);
  const merged = (Array.isArray(next) ? [] : {}) as Parts;
  let same = keys.length === Object.keys(old).length;
  for (const key of keys) {
    merged[key] = reusing(old[key], next[key]);
    same &&= merged[key] === old[key] && key in old;
  }
  return (same ? old : merged) as Value;
}
