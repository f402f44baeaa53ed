/** The revisions of the plan for all of a yard's trains. */
import type { Note } from '../../../shared/model/plan.ts';
import type { Change, QueuedStep, ShiftArrival, Work } from '../../../shared/model/shift.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import type { Orders } from '../../../shared/shift/change.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';
import { railsOfYard } from '../standing/rails.ts';
import { removeTicks, type Tick, ticksOf } from './ticks.ts';

/** What a plan was made from, to tell later whether a change concerns it. */
export interface Basis {
  start: Time;
  yard: Yard;
  cars: YardNow['cars'];
  arrivals: Pick<ShiftArrival, 'trainId' | 'name' | 'arrival'>[];
  /** The digest of the timetable. */
  timetable: string;
}

/** Its cars are numbered as in the stored standing. */
export interface NewPlan extends Orders {
  lastNumber: number;
  notes: Note[];
  change?: Change;
  basis: Basis;
}

/** With its ticks, and its rails under their present names. */
export interface StoredPlan extends NewPlan {
  revision: number;
  madeAt: Time;
  releasedAt?: Time;
  ticks: Map<number, Tick>;
  /** Where the cut of a step ran instead. The step keeps its own rail, in case it is unticked. */
  strayed: Map<number, string>;
  /** The steps that its paper shows as done, and that have been unticked. */
  reopened: number[];
  /** The rails that its paper calls by another name. */
  renamed: string[];
}

interface Document extends NewPlan {
  railIds: [name: string, id: number][];
}

interface PlanRow {
  id: number;
  number: number;
  made_at: Time;
  released_at: Time | null;
}

/** A document never changes, and each tick reads it again. */
const lastRead = new WeakMap<Database, { packed: Buffer; document: Document }>();

function documentOf(db: Database, id: number): Document {
  const [packed] = db.column<Buffer>('SELECT document FROM shift_plans WHERE id = ?', id);
  const last = lastRead.get(db);
  if (last?.packed.equals(packed)) return last.document;
  const document = unpack<Document>(packed);
  lastRead.set(db, { packed, document });
  return document;
}

function toPlan(db: Database, yardId: number, row: PlanRow): StoredPlan {
  const { railIds, ...plan } = documentOf(db, row.id);
  const ticks = ticksOf(db, yardId);
  const names = new Map(railsOfYard(db, yardId).map(({ id, name }) => [id, name]));
  const renamed = new Map(railIds.map(([name, id]) => [name, names.get(id)]));
  const present = (rail: string): string => renamed.get(rail) ?? rail;

  function asNow(step: QueuedStep): QueuedStep {
    const done = ticks.has(step.number);
    return step.do === 'hump' ? { ...step, done } : { ...step, done, rail: present(step.rail) };
  }

  const { yard } = plan.basis;
  return {
    ...plan,
    revision: row.number,
    madeAt: row.made_at,
    ...(row.released_at && { releasedAt: row.released_at }),
    ticks,
    strayed: new Map(
      [...ticks.values()].flatMap(({ step, railId }) => (railId ? [[step, names.get(railId) ?? '']] : [])),
    ),
    reopened: stepsOf(plan.work).flatMap(({ number, done }) => (done && !ticks.has(number) ? number : [])),
    work: plan.work.map((work): Work => ({ ...work, steps: work.steps.map(asNow) })),
    departures: plan.departures.map((train) =>
      train.rail ? { ...train, rail: present(train.rail) } : train,
    ),
    basis: {
      ...plan.basis,
      yard: { ...yard, rails: yard.rails.map((rail) => ({ ...rail, name: present(rail.name) })) },
    },
    renamed: railIds.flatMap(([name]) => (present(name) === name ? [] : present(name))),
  };
}

function newestWhere(db: Database, yardId: number, condition: string): StoredPlan | undefined {
  const row = db.get<PlanRow>(
    `SELECT id, number, made_at, released_at FROM shift_plans
     WHERE yard_id = ? AND NOT withdrawn AND ${condition} ORDER BY number DESC`,
    yardId,
  );
  return row && toPlan(db, yardId, row);
}

export const planInForce = (db: Database, yardId: number): StoredPlan | undefined =>
  newestWhere(db, yardId, 'true');

/** The one that the crews have. A draft may have followed it. */
export const releasedPlan = (db: Database, yardId: number): StoredPlan | undefined =>
  newestWhere(db, yardId, 'released_at IS NOT NULL');

export function addPlan(db: Database, yardId: number, plan: NewPlan, released: boolean): void {
  const rails = railsOfYard(db, yardId).filter(({ removed }) => !removed);
  const document: Document = { ...plan, railIds: rails.map(({ name, id }) => [name, id]) };
  db.run(
    `INSERT INTO shift_plans (yard_id, number, made_at, released_at, document)
     SELECT :yardId, coalesce(max(number), 0) + 1, :now, iif(:released, :now, NULL), :document
     FROM shift_plans WHERE yard_id = :yardId`,
    { yardId, now: db.now(), released: Number(released), document: pack(document) },
  );
}

export function releasePlan(db: Database, yardId: number, { revision, work, ticks }: StoredPlan): void {
  const now = db.now();
  db.run('UPDATE shift_plans SET released_at = ? WHERE yard_id = ? AND number = ?', now, yardId, revision);
  db.run('DELETE FROM shift_plans WHERE yard_id = ? AND number < ?', yardId, revision);
  const numbers = new Set(stepsOf(work).map(({ number }) => number));
  removeTicks(
    db,
    yardId,
    [...ticks.keys()].filter((step) => !numbers.has(step)),
  );
}

/** Puts that revision back in force. */
export function withdrawPlansAfter(db: Database, yardId: number, revision: number): void {
  db.run('UPDATE shift_plans SET withdrawn = 1 WHERE yard_id = ? AND number > ?', yardId, revision);
}

/** Leaves the yard without a plan in force, and frees the numbers of its steps. */
export function retirePlans(db: Database, yardId: number, { ticks }: StoredPlan): void {
  withdrawPlansAfter(db, yardId, 0);
  removeTicks(db, yardId, [...ticks.keys()]);
}
