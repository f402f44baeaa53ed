/** A single train's revision as a plan like any other: numbered work, on the wagons of the stored standing. */
import type { Work } from '../../../shared/model/shift.ts';
import type { Database } from '../database.ts';
import { getRevision, yardIdOf } from '../revisions.ts';
import { findBinding, movesOfVisits } from '../standing/bindings.ts';
import { railsOfYard } from '../standing/rails.ts';
import { findSummary } from '../summaries.ts';
import { type SinglePlan, straysOf } from './plans.ts';
import { ticksOf } from './ticks.ts';

export function trainPlan(db: Database, id: number): SinglePlan {
  const revision = getRevision(db, id);
  const { plan, trainIds } = revision;
  // A plan that was over before schema 2 has no visits, and of its ticks only their count.
  const unbound = { engineOf: trainIds[0], visits: plan.cars.map((_, index) => -1 - index) };
  const binding = findBinding(db, id);
  const bound = binding ?? unbound;
  const ticks = ticksOf(db, id);
  const steps = movesOfVisits(plan, bound).map((move, index) => ({
    ...move,
    number: index + 1,
    done: binding ? ticks.has(index + 1) : index < revision.done,
  }));
  const work: Work[] = steps.length > 0 ? [{ key: 'sort', kind: 'sort', train: plan.name, steps }] : [];
  return {
    id,
    firstId: id,
    method: 'train',
    revision: revision.number,
    madeAt: revision.madeAt,
    releasedAt: revision.releasedAt,
    single: { ...bound, revision, binding },
    work,
    lastNumber: steps.length,
    departures: [],
    figures: { pulls: plan.pulls, cuts: plan.cuts },
    notes: plan.notes.map((note) => ({ ...note, cars: note.cars?.map((car) => bound.visits[car - 1]) })),
    basis: {
      start: revision.madeAt,
      yard: revision.yard,
      cars: Object.fromEntries(bound.visits.map((visit, index) => [visit, plan.cars[index]])),
      arrivals: [],
      timetable: '',
    },
    ticks,
    strayed: straysOf(ticks, railsOfYard(db, yardIdOf(db, id))),
    reopened: [],
    renamed: [],
  };
}

/** The one in force, or else the one with this number. */
export function findTrainPlan(
  db: Database,
  yardId: number,
  trainId: number,
  number?: number,
): SinglePlan | undefined {
  const [id] = db.column<number>(
    `SELECT id FROM revision_trains JOIN revisions ON id = revision_id
     WHERE train_id = :trainId AND yard_id = :yardId AND coalesce(number = :number, NOT superseded)`,
    { yardId, trainId, number: number ?? null },
  );
  return id && findSummary(db, id) ? trainPlan(db, id) : undefined;
}
