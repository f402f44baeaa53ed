/** A yard knows its rails only by name, so a new name is recognised by its position. */
import { nameKey } from './text.ts';
import type { Rail } from './yard.ts';

/** The rails whose name `others` lacks, by the nearest rail before them whose name it has. */
function gapsOf(rails: Rail[], others: Rail[]): Map<string, Rail[]> {
  const shared = new Set(others.map(({ name }) => nameKey(name)));
  const gaps = new Map<string, Rail[]>();
  let gap: Rail[] = [];
  gaps.set('', gap);
  for (const rail of rails) {
    if (shared.has(nameKey(rail.name))) gaps.set(nameKey(rail.name), (gap = []));
    else gap.push(rail);
  }
  return gaps;
}

/** What each rail becomes: the one of its name, or else the new one in its position. */
export function successorsOf(before: Rail[], after: Rail[]): Map<Rail, Rail | undefined> {
  const named = new Map(after.map((rail) => [nameKey(rail.name), rail]));
  const successors = new Map(before.map((rail) => [rail, named.get(nameKey(rail.name))]));
  const fresh = gapsOf(after, before);
  for (const [anchor, lost] of gapsOf(before, after)) {
    const added = fresh.get(anchor);
    if (added?.length === lost.length) lost.forEach((rail, index) => successors.set(rail, added[index]));
  }
  return successors;
}
