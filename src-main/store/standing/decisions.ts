/** What the dispatcher has decided about rails. It lies over the yard's description, so lifting it loses nothing. */
import { nameKey } from '../../../shared/model/text.ts';
import type { Rail, Yard } from '../../../shared/model/yard.ts';
import { blocksByStation } from '../../../shared/rules/blocks.ts';
import type { Database } from '../database.ts';
import { getYard } from '../yards.ts';

export interface Decisions {
  free?: boolean;
  /** The destinations that are pinned to it. */
  pinned?: string[];
}

/** By the rails' present names. */
export const decisionsIn = (db: Database, yardId: number): Map<string, Decisions> =>
  new Map(
    db
      .all<{ name: string; decisions: string }>(
        `SELECT name, decisions FROM places
         WHERE yard_id = ? AND kind = 'rail' AND train_id IS NULL AND NOT removed AND decisions IS NOT NULL`,
        yardId,
      )
      .map(({ name, decisions }) => [name, JSON.parse(decisions)]),
  );

export function saveDecisions(db: Database, railId: number, decisions: Decisions): void {
  db.run('UPDATE places SET decisions = ? WHERE id = ?', JSON.stringify(decisions), railId);
}

/** Those of some destinations that are in none of the blocks of `others`. */
export function withoutBlocksOf(others: string[], destinations: string[] | undefined, yard: Yard): string[] {
  const blockOf = blocksByStation(yard);
  const blocks = new Set(others.map((name) => nameKey(blockOf(name))));
  return (destinations ?? []).filter((name) => !blocks.has(nameKey(blockOf(name))));
}

/** The yard as it is to be worked. */
export function yardAsDecided(db: Database, yardId: number): Yard {
  const { yard } = getYard(db, yardId);
  const decisions = decisionsIn(db, yardId);
  const allPinned = [...decisions.values()].flatMap(({ pinned = [] }) => pinned);

  function decided(rail: Rail): Rail {
    const { purpose: own, destinations: usual, ...rest } = rail;
    const { free, pinned = [] } = decisions.get(rail.name) ?? {};
    const purpose = free ? 'free' : pinned.length > 0 ? undefined : own;
    const destinations = [...(usual ? withoutBlocksOf(allPinned, usual, yard) : []), ...pinned];
    return { ...rest, ...(purpose && { purpose }), ...(destinations.length > 0 && { destinations }) };
  }

  return decisions.size > 0 ? { ...yard, rails: yard.rails.map(decided) } : yard;
}
