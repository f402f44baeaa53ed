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

/** The places `from` up to `until` of a row. */
export interface Stretch {
  row: number[];
  from: number;
  until: number;
}

/** The first place of the numbers around `place` that have the same key. */
export function runStart(row: number[], place: number, keys: Int32Array): number {
  let from = place;
  while (from > 0 && keys[row[from - 1]] === keys[row[place]]) from--;
  return from;
}

/** The first place behind them. */
export function runEnd(row: number[], place: number, keys: Int32Array): number {
  let until = place + 1;
  while (until < row.length && keys[row[until]] === keys[row[place]]) until++;
  return until;
}

/** The row of a stretch without it, and with another instead. */
export function exchanged({ row, from, until }: Stretch, put: Stretch): number[] {
  const { row: other, until: end } = put;
  const result: number[] = [];
  let next = put.from;
  for (let at = 0; at < row.length; at++) {
    if (at >= from && at < until) continue;
    while (next < end && other[next] < row[at]) result.push(other[next++]);
    result.push(row[at]);
  }
  while (next < end) result.push(other[next++]);
  return result;
}
