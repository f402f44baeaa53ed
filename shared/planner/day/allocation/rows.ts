/** Rows of numbers in ascending order. */

/** The first place in a row that has this number or a higher one. */
export function placeOf(row: number[], number: number): number {
  let [low, high] = [0, row.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A row without its places from `from` to `until`, and with those of another row instead. */
export function exchanged(
  row: number[],
  from: number,
  until: number,
  other: number[],
  next: number,
  end: number,
): number[] {
  const result: number[] = [];
  for (let at = 0; at < row.length; at++) {
    if (at >= from && at < until) continue;
    while (next < end && other[next] < row[at]) result.push(other[next++]);
    result.push(row[at]);
  }
  while (next < end) result.push(other[next++]);
  return result;
}
