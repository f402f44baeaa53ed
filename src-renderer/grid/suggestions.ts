import { nameKey } from '../../shared/model/text.ts';

const MOST = 8;

const looseKey = (name: string): string => nameKey(name).normalize('NFD').replace(/\p{M}/gu, '');

/** The names that begin with what was typed, then those that hold it. Accents need not be typed. */
export function matching(names: Iterable<string>, text: string): string[] {
  const typed = looseKey(text);
  const [beginning, holding]: string[][] = [[], []];
  for (const name of names) {
    const at = name === text ? -1 : looseKey(name).indexOf(typed);
    if (at >= 0) (at === 0 ? beginning : holding).push(name);
    if (beginning.length === MOST) break;
  }
  return [...beginning, ...holding].slice(0, MOST);
}
