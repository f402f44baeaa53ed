/** Shares out cars among a customer's sidings. */

/** Real sidings take so few cars that this is never reached. */
const MOST_TRIES = 5000;

export interface Item {
  size: number;
  /** The sidings that it may go to, as places in `rooms`, the best first. */
  sidings: number[];
}

/** A siding for each item, by backtracking. Nothing if they do not all fit. */
export function packed(items: Item[], rooms: number[]): number[] | undefined {
  const left = [...rooms];
  const chosen: number[] = [];
  let tries = MOST_TRIES + items.length;
  function place(at: number): boolean {
    if (at === items.length) return true;
    const { size, sidings } = items[at];
    for (const siding of sidings) {
      if (left[siding] < size || tries-- <= 0) continue;
      left[siding] -= size;
      chosen[at] = siding;
      if (place(at + 1)) return true;
      left[siding] += size;
    }
    return false;
  }
  return place(0) ? chosen : undefined;
}
