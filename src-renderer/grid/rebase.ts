/** Carries one edit over to a record that lacks the edits before it. */

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isRecord(a) && isRecord(b) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** What a row is known by, whatever else it says. */
const nameOf = (row: unknown): unknown => (isRecord(row) ? (row.name ?? row.id ?? row.station ?? row) : row);

/** Gives `onto` with what turned `before` into `after`. What cannot be placed in it beyond doubt is left out. */
export function rebased<Value>(before: Value, after: Value, onto: Value): Value {
  if (isSame(before, after)) return onto;
  if (isSame(before, onto)) return after;
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(onto))
    return rowsRebased(before, after, onto) as Value;
  if (!isRecord(before) || !isRecord(after) || !isRecord(onto)) return after;
  const fields = Object.keys({ ...onto, ...after }).map((key) => [
    key,
    rebased(before[key], after[key], onto[key]),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as Value;
}

function rowsRebased(before: unknown[], after: unknown[], onto: unknown[]): unknown[] {
  /** By the whole row, or else by a name that only it has. */
  function placeOf(row: unknown): number {
    for (const keyOf of [(one: unknown): unknown => one, nameOf]) {
      const isIt = (other: unknown): boolean => isSame(keyOf(other), keyOf(row));
      if (before.filter(isIt).length === 1 && onto.filter(isIt).length === 1) return onto.findIndex(isIt);
    }
    return -1;
  }
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(before[start], after[start])) start++;
  while (start + end < shorter && isSame(before.at(-1 - end), after.at(-1 - end))) end++;
  const [gone, come] = [before, after].map((rows) => rows.slice(start, rows.length - end));

  if (gone.length === 0) {
    const next = end === 0 ? onto.length : placeOf(before[start]);
    return next < 0 ? onto : onto.toSpliced(next, 0, ...come);
  }
  const first = placeOf(gone[0]);
  if (first < 0) return onto;
  if (gone.length === 1 && come.length === 1) return onto.with(first, rebased(gone[0], come[0], onto[first]));
  return isSame(gone, onto.slice(first, first + gone.length))
    ? onto.toSpliced(first, gone.length, ...come)
    : onto;
}
