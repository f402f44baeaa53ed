/** What every stored plan is, and the revisions of the plan for the whole yard. */
import type { Note } from '../../../shared/model/plan.ts';
import type { Revision } from '../../../shared/model/records.ts';
import type {
  Change,
  Figures,
  MethodName,
  QueuedStep,
  ShiftArrival,
  Work,
} from '../../../shared/model/shift.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import type { Orders } from '../../../shared/shift/change.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';
import { supersede } from '../revisions.ts';
import type { Binding, Bound } from '../standing/bindings.ts';
import { railsOfYard, type StoredRail } from '../standing/rails.ts';
import { documentOf, packAfter } from './documents.ts';
import { type Numbering, type StoredTick, ticksOf } from './ticks.ts';

/** What a plan was made from, to tell later whether a change concerns it. */
export interface Basis {
  start: Time;
  yard: Yard;
  cars: YardNow['cars'];
  /** Schema 3 did not keep them. */
  rows?: YardNow['rows'];
  arrivals: Pick<ShiftArrival, 'trainId' | 'name' | 'arrival'>[];
  /** The digest of the timetable. */
  timetable: string;
  /** In a flat yard: the departures that it is for, unless it is for all. */
  picked?: string[];
}

/** Its cars are numbered as in the stored standing. */
export interface NewPlan extends Orders {
  lastNumber: number;
  notes: Note[];
  change?: Change;
  /** What the draft before it came to, while the crews have no sheets. */
  before?: Figures;
  basis: Basis;
}

/** With its ticks, and its rails under their present names. */
export interface StoredPlan extends NewPlan, Numbering {
  method: MethodName;
  revision: number;
  madeAt: Time;
  releasedAt?: Time;
  releasedUntil?: Time;
  ticks: Map<number, StoredTick>;
  /** Where the cut of a step ran instead. The step keeps its own rail, in case it is unticked. */
  strayed: Map<number, string>;
  /** The steps that its paper shows as done, and that have been unticked. */
  reopened: number[];
  /** The rails that its paper calls by another name. */
  renamed: string[];
  /** For the plan of a single train: that plan by its own numbers, and what they stand for. */
  single?: Bound & { revision: Revision; binding?: Binding };
}

export type SinglePlan = StoredPlan & Required<Pick<StoredPlan, 'single'>>;

interface Document extends NewPlan {
  railIds: [name: string, id: number][];
}

type Heading = Pick<StoredPlan, 'id' | 'firstId' | 'method' | 'revision' | 'madeAt'> & {
  releasedAt: Time | null;
  releasedUntil: Time | null;
};

export const straysOf = (ticks: StoredPlan['ticks'], rails: StoredRail[]): StoredPlan['strayed'] =>
  new Map(
    [...ticks.values()].flatMap(({ step, railId }) =>
      railId ? [[step, rails.find(({ id }) => id === railId)?.name ?? '']] : [],
    ),
  );

function toPlan(
  db: Database,
  yardId: number,
  { releasedAt, releasedUntil, ...heading }: Heading,
): StoredPlan {
  const { railIds, ...plan } = documentOf<Document>(db, heading.id);
  const ticks = ticksOf(db, heading.firstId);
  const rails = railsOfYard(db, yardId);
  const names = new Map(rails.map(({ id, name }) => [id, name]));
  const renamed = new Map(railIds.map(([name, id]) => [name, names.get(id)]));
  const present = (rail: string): string => renamed.get(rail) ?? rail;

  function asNow(step: QueuedStep): QueuedStep {
    const done = ticks.has(step.number);
    const awaits = step.awaits?.map((train) => ({ ...train, rail: present(train.rail) }));
    return step.do === 'hump'
      ? { ...step, done }
      : { ...step, done, rail: present(step.rail), ...(awaits && { awaits }) };
  }

  const { yard } = plan.basis;
  return {
    ...plan,
    ...heading,
    ...(releasedAt && { releasedAt }),
    ...(releasedUntil && { releasedUntil }),
    ticks,
    strayed: straysOf(ticks, rails),
    reopened: stepsOf(plan.work).flatMap(({ number, done }) => (done && !ticks.has(number) ? number : [])),
    work: plan.work.map((work): Work => ({
      ...work,
      ...(work.rail && { rail: present(work.rail) }),
      steps: work.steps.map(asNow),
    })),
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

function findHeading(
  db: Database,
  yardId: number,
  condition: string,
  ...values: number[]
): Heading | undefined {
  return db.get<Heading>(
    `SELECT id, coalesce(first_id, id) AS firstId, method, number AS revision, made_at AS madeAt,
       released_at AS releasedAt, released_until AS releasedUntil
     FROM revisions WHERE yard_id = ? AND method <> 'train' AND ${condition}`,
    yardId,
    ...values,
  );
}

const headingInForce = (db: Database, yardId: number): Heading | undefined =>
  findHeading(db, yardId, 'superseded = 0 AND done_at IS NULL');

export function planInForce(db: Database, yardId: number): StoredPlan | undefined {
  const heading = headingInForce(db, yardId);
  return heading && toPlan(db, yardId, heading);
}

/** The one that the crews have. A draft may have followed it. */
export function releasedPlan(db: Database, yardId: number): StoredPlan | undefined {
  const heading = findHeading(
    db,
    yardId,
    `number >= (SELECT number FROM revisions WHERE id = ?) AND released_at IS NOT NULL AND NOT withdrawn
     ORDER BY number DESC`,
    headingInForce(db, yardId)?.firstId ?? 0,
  );
  return heading && toPlan(db, yardId, heading);
}

/** A revision as it was made and printed: with the ticks and the rails' names of that moment. */
export function keptPlan(db: Database, yardId: number, revision: number): (NewPlan & Heading) | undefined {
  const heading = findHeading(db, yardId, 'number = ?', revision);
  return heading && { ...documentOf<Document>(db, heading.id), ...heading };
}

/** Puts a plan in force. It goes on with the step numbers of the revision `firstId`, or else begins its own. */
export function addPlan(
  db: Database,
  yardId: number,
  plan: NewPlan,
  {
    method,
    firstId,
    released,
    until,
  }: { method: MethodName; firstId?: number; released: boolean; until?: Time },
): void {
  const rails = railsOfYard(db, yardId).filter(({ removed }) => !removed);
  const document: Document = { ...plan, railIds: rails.map(({ name, id }) => [name, id]) };
  const [inForce, newest] = [
    headingInForce(db, yardId),
    findHeading(db, yardId, 'true ORDER BY number DESC'),
  ];
  if (inForce) supersede(db, inForce.id);
  db.run(
    `INSERT INTO revisions (yard_id, method, number, first_id, resumes_id, base_id, made_at, released_at,
       released_until, document)
     VALUES (:yardId, :method, :number, :firstId, :resumesId, :baseId, :now, iif(:released, :now, NULL),
       :until, :document)`,
    {
      ...packAfter(db, newest, document),
      yardId,
      method,
      number: (newest?.revision ?? 0) + 1,
      firstId: firstId ?? null,
      resumesId: inForce?.id ?? null,
      now: nowIn(db, yardId),
      released: Number(released),
      until: until ?? null,
    },
  );
}
