/**
 * The fewest items of `after` that must be brought in or moved to make it out of `before`. The others are a longest
 * increasing subsequence, found by patience sorting.
 */
export function displaced<Item>(before: readonly Item[], after: readonly Item[]): Set<Item> {
  interface Link {
    item: Item;
    was: number;
    previous?: Link;
  }
  const indexOf = new Map(before.map((item, index) => [item, index]));
  const piles: Link[] = [];
  for (const item of after) {
    const was = indexOf.get(item);
    if (was === undefined) continue;
    let low = 0;
    for (let high = piles.length; low < high;) {
      const middle = (low + high) >> 1;
      if (piles[middle].was < was) low = middle + 1;
      else high = middle;
    }
    piles[low] = { item, was, previous: piles[low - 1] };
  }
  const moved = new Set(after);
  for (let link = piles.at(-1); link; link = link.previous) moved.delete(link.item);
  return moved;
}
