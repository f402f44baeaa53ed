import { nameKey } from '../../shared/model/text.ts';
import { Invalid } from './invalid.ts';

/** The places of the first two items with one key. */
export function firstRepeat<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const key = keyOf(item);
    const first = seen.get(key);
    if (first !== undefined) return [first, index];
    seen.set(key, index);
  }
}

export function refuseRepeats(names: string[], tell: (name: string) => string): void {
  const twice = firstRepeat(names, nameKey);
  if (twice) throw new Invalid(tell(names[twice[0]]));
}
