/** A rail's identity. The yard's document knows rails only by name, so a new name is recognised by its position. */
import { successorsOf } from '../../../shared/model/rail-successors.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import { freeLength, type Rail, type Yard } from '../../../shared/model/yard.ts';
import { metresOf, SLACK_M } from '../../../shared/rules/rails.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import type { Database } from '../database.ts';
import { addPlace, carsIn, findPlaceId, placeIdOf, raiseVersion } from './places.ts';
import { getCars } from './visits.ts';
import * as say from './wording.ts';

export interface StoredRail {
  id: number;
  /** The last that it had, if it is removed. */
  name: string;
  removed: boolean;
}

/** All that a yard has ever had. */
export const railsOfYard = (db: Database, yardId: number): StoredRail[] =>
  db
    .all<{ id: number; name: string; removed: number }>(
      `SELECT id, name, removed FROM places WHERE yard_id = ? AND kind = 'rail' AND train_id IS NULL ORDER BY id`,
      yardId,
    )
    .map((row) => ({ ...row, removed: row.removed === 1 }));

export const railIdOf = (db: Database, yardId: number, name: string): number =>
  placeIdOf(db, yardId, onRail(name));

function checkRoom(db: Database, id: number, rail: Rail, successor: Rail | undefined, yard: Yard): void {
  if (successor && freeLength(successor) >= freeLength(rail)) return;
  const cars = carsIn(db, id);
  if (cars.length === 0) return;
  if (!successor) throw new Refusal('conflict', say.railInUse(rail.name, cars.length));
  const metres = metresOf(Object.values(getCars(db, cars)), yard);
  if (metres > freeLength(successor) + SLACK_M) {
    throw new Refusal('conflict', say.railTooShort(rail.name, metres, freeLength(successor)));
  }
}

/** A closure follows its rail to a new name, and goes with a rail that is removed. */
export function withClosuresFollowing(before: Rail[], yard: Yard): Yard {
  if (!yard.railsClosed) return yard;
  const names = new Map(
    [...successorsOf(before, yard.rails)].map(([{ name }, successor]) => [name, successor?.name]),
  );
  const railsClosed = yard.railsClosed.flatMap((closure) => {
    const rail = names.has(closure.rail) ? names.get(closure.rail) : closure.rail;
    return rail ? { ...closure, rail } : [];
  });
  return { ...yard, railsClosed };
}

/** Brings a yard's stored rails into line with its document. One with wagons may neither go nor get too short. */
export function followRails(db: Database, yardId: number, before: Rail[], yard: Yard): void {
  const fates = [...successorsOf(before, yard.rails)].map(([rail, successor]) => ({
    id: railIdOf(db, yardId, rail.name),
    rail,
    successor,
  }));
  for (const { id, rail, successor } of fates) {
    checkRoom(db, id, rail, successor, yard);
    if (successor?.name === rail.name) continue;
    db.run(
      'UPDATE places SET name = ?, removed = ? WHERE id = ?',
      (successor ?? rail).name,
      successor ? 0 : 1,
      id,
    );
    raiseVersion(db, yardId);
  }
  const known = new Set(fates.map(({ successor }) => successor));
  for (const { name } of yard.rails.filter((rail) => !known.has(rail))) {
    // A rail that comes back under its last name is the same rail.
    const id = findPlaceId(db, yardId, onRail(name)) ?? addPlace(db, yardId, onRail(name));
    db.run('UPDATE places SET removed = 0 WHERE id = ?', id);
  }
}

/** Without a text, the rail has been checked. Returns the doubt that there was. */
export function setDoubt(db: Database, railId: number, doubt: Text | undefined): Text | undefined {
  const [before] = db.column<string | null>('SELECT doubt FROM places WHERE id = ?', railId);
  db.run('UPDATE places SET doubt = ? WHERE id = ?', doubt ? JSON.stringify(doubt) : null, railId);
  return before ? JSON.parse(before) : undefined;
}

export const uncheckedRails = (db: Database, yardId: number): YardNow['unchecked'] =>
  db
    .all<{ rail: string; doubt: string }>(
      `SELECT name AS rail, doubt FROM places
       WHERE yard_id = ? AND kind = 'rail' AND train_id IS NULL AND doubt IS NOT NULL AND (NOT removed OR cars <> '[]')
       ORDER BY id`,
      yardId,
    )
    .map(({ rail, doubt }) => ({ rail, why: JSON.parse(doubt) }));
