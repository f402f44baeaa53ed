/** What the car numbers and rail names of a single train's plan stand for in the standing. */
import type { Move, Place } from '../../../shared/model/move.ts';
import { type CarNumber, type Plan, railsOf } from '../../../shared/model/plan.ts';
import type { Revision } from '../../../shared/model/records.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { movesOf } from '../../../shared/model/task.ts';
import { nameKey } from '../../../shared/model/text.ts';
import type { Database } from '../database.ts';
import { ofTrain } from './places.ts';
import { railIdOf, type StoredRail } from './rails.ts';
import * as say from './wording.ts';

export interface Bound {
  /** The train whose lead and departure the plan's engine uses. */
  engineOf: number;
  /** One for each of the plan's cars. */
  visits: CarNumber[];
}

export interface Binding extends Bound {
  /** By the names that they had when the plan was made. */
  rails: Map<string, StoredRail>;
  wasOutdated: boolean;
}

export function addBinding(
  db: Database,
  id: number,
  yardId: number,
  plan: Plan,
  { engineOf, visits }: Bound,
): void {
  db.run(
    'INSERT INTO bindings (revision_id, train_id, visits, rail_ids) VALUES (?, ?, ?, ?)',
    id,
    engineOf,
    JSON.stringify(visits),
    JSON.stringify(railsOf(plan).map((name) => railIdOf(db, yardId, name))),
  );
}

const railsBound = (db: Database, id: number): Binding['rails'] =>
  new Map(
    db
      .all<{ was: string; id: number; name: string; removed: number }>(
        `SELECT r.rails ->> e.key AS was, p.id, p.name, p.removed
         FROM bindings b JOIN revisions r ON r.id = b.revision_id, json_each(b.rail_ids) e
           JOIN places p ON p.id = e.value
         WHERE b.revision_id = ?`,
        id,
      )
      .map(({ was, ...rail }) => [was, { ...rail, removed: rail.removed === 1 }]),
  );

/** Plans that were over before schema 2 have none. */
export function findBinding(db: Database, id: number): Binding | undefined {
  const row = db.get<{ train_id: number; visits: string; was_outdated: number }>(
    'SELECT * FROM bindings WHERE revision_id = ?',
    id,
  );
  return (
    row && {
      engineOf: row.train_id,
      visits: JSON.parse(row.visits),
      rails: railsBound(db, id),
      wasOutdated: row.was_outdated === 1,
    }
  );
}

export const leadOf = ({ engineOf }: Bound): Place => ofTrain('lead', engineOf);
export const outboundOf = ({ engineOf }: Bound): Place => ofTrain('departure', engineOf);

/** A plan's moves with the numbers of the standing. */
export const movesOfVisits = (plan: Plan, { visits }: Bound): (Move & { rail: string })[] =>
  movesOf(plan).map((move) => ({
    ...move,
    cars: move.cars.map((car) => visits[car - 1]),
    ...(move.do === 'set-in' && move.behind && { behind: visits[move.behind - 1] }),
  }));

/** The plan and its yard with each renamed rail under its new name, and a note that says so. */
export function underPresentNames(
  db: Database,
  id: number,
  { plan, yard }: Pick<Revision, 'plan' | 'yard'>,
): Pick<Revision, 'plan' | 'yard'> {
  const bound = railsBound(db, id);
  const renamed = [...bound].filter(([was, { name }]) => was !== name);
  const names = new Set([...bound.values()].map(({ name }) => nameKey(name)));
  // Two rails have one name only if one of them was deleted, and then the plan is stopped.
  if (renamed.length === 0 || names.size < bound.size) return { plan, yard };

  const nameOf = (was: string): string => bound.get(was)?.name ?? was;
  const rename = <Item extends { rail: string }>(item: Item): Item => ({ ...item, rail: nameOf(item.rail) });
  const rails = yard.rails.filter(({ name }) => bound.has(name) || !names.has(nameKey(name)));
  return {
    yard: { ...yard, rails: rails.map((rail) => ({ ...rail, name: nameOf(rail.name) })) },
    plan: {
      ...plan,
      steps: plan.steps.map(rename),
      ...(plan.start && { start: { ...plan.start, rails: plan.start.rails.map(rename) } }),
      ...(plan.others && { others: plan.others.map(rename) }),
      notes: [...renamed.map(([was, { name }]) => ({ text: say.renamed(was, name) })), ...plan.notes],
    },
  };
}

/** Wagons that an engine holds would have no place once the last train of their plan is deleted. */
export function checkEngineIsFree(db: Database, trainId: number, name: string): void {
  const holding = db.get(
    `SELECT 1 FROM trains t JOIN bindings b ON b.revision_id = t.revision_id JOIN places p ON p.train_id = b.train_id
     WHERE t.id = :trainId AND p.kind <> 'arrival' AND p.cars <> '[]' AND NOT EXISTS (
       SELECT 1 FROM revision_trains rt JOIN trains other ON other.id = rt.train_id
       WHERE rt.revision_id = t.revision_id AND other.id <> t.id AND NOT other.deleted
     )`,
    { trainId },
  );
  if (holding) throw new Refusal('conflict', say.engineHoldsCars(name));
}
