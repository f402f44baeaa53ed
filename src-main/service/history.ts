import { randomUUID } from 'node:crypto';
import type { Undoable } from '../../shared/api.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Train } from '../../shared/model/train.ts';
import type { Yard } from '../../shared/model/yard.ts';
import type { Database } from '../store/database.ts';
import { digestOf, pack, unpack } from '../store/documents.ts';
import { supersede } from '../store/revisions.ts';
import { countSorted } from '../store/standing/arrivals.ts';
import { getRows } from '../store/standing/places.ts';
import type { Storage } from '../store/storage.ts';
import { stateOf } from '../store/summaries.ts';
import { countTrains, deleteTrain, findTrain, getTrain, saveTrain } from '../store/trains.ts';
import { deleteYard, findYard, saveYard } from '../store/yards.ts';
import { clashWithReleased } from './plans/claims.ts';
import * as say from './wording.ts';

const CHANGES_KEPT = 1000;

/** A kind of record, as far as undoing needs to know it. */
export interface Kind<Content extends object> {
  /** Nothing for a deleted record. */
  find(db: Database, id: number): Content | undefined;
  /** Equal as long as nobody has built on the record. */
  work(db: Database, id: number): unknown;
  save(db: Database, id: number, content: Content): void;
  delete(db: Database, id: number): void;
}

/** A plan that comes back from deletion gives way to one that has been released on its rails meanwhile. */
function yieldRails(db: Database, trainId: number): void {
  const own = getTrain(db, trainId).revisions.find(({ superseded }) => !superseded);
  if (own && stateOf(own) === 'released' && clashWithReleased(db, own.id)) supersede(db, own.id);
}

export const YARD: Kind<Yard> = {
  find: (db, id) => findYard(db, id)?.yard,
  work: (db, id) => `${countTrains(db, id)} trains, wagons in ${getRows(db, id).length} places`,
  save: saveYard,
  delete: deleteYard,
};

export const TRAIN: Kind<Train> = {
  find: (db, id) => findTrain(db, id)?.train,
  work(db, id) {
    const released = findTrain(db, id)?.revisions.find(({ releasedAt }) => releasedAt);
    return `revision ${released?.id}, ${countSorted(db, id)} wagons sorted`;
  },
  save(db, id, train) {
    const wasDeleted = !findTrain(db, id);
    saveTrain(db, id, train);
    if (wasDeleted) yieldRails(db, id);
  },
  delete: deleteTrain,
};

/** Takes back what a call did, and returns the change that this is. */
export type Change = (db: Database) => Change;

/**
 * To be taken just after the change to a record. `before` is left out for one that did not exist.
 * Content is compared, not versions, so that a chain of undos holds.
 */
export function changeOf<Content extends object>(
  db: Database,
  kind: Kind<Content>,
  id: number,
  before?: Content,
): Change {
  const after = kind.find(db, id);
  const work = before ? undefined : kind.work(db, id);
  return reversal(kind, id, { before: before && pack(before), after: after && digestOf(after), work });
}

function reversal<Content extends object>(
  kind: Kind<Content>,
  id: number,
  { before, after, work }: { before?: Buffer; after?: string; work: unknown },
): Change {
  return (db) => {
    const now = kind.find(db, id);
    if ((now && digestOf(now)) !== after || (!before && kind.work(db, id) !== work)) {
      throw new Refusal('conflict', say.changedSince);
    }
    if (before) kind.save(db, id, unpack(before));
    else kind.delete(db, id);
    return changeOf(db, kind, id, now);
  };
}

export async function undoably<Value extends object>(
  { storage, history }: { storage: Storage; history: History },
  work: (db: Database) => [Value, Change[]],
): Promise<Value & Undoable> {
  const [value, changes] = await storage.write(work);
  return { ...value, ...history.add(changes) };
}

/** The changes that windows can still undo. */
export class History {
  private readonly changes = new Map<string, Change[]>();

  add(changes: Change[]): Undoable {
    const undo = randomUUID();
    this.changes.set(undo, changes);
    if (this.changes.size > CHANGES_KEPT) this.changes.delete([...this.changes.keys()][0]);
    return { undo };
  }

  get(undo: string): Change[] {
    const changes = this.changes.get(undo);
    if (!changes) throw new Refusal('conflict', say.tooLateToUndo);
    return changes;
  }

  clear(): void {
    this.changes.clear();
  }
}
