/** Planning the rest of a revision, from where its cars stand. */
import { formatCarId } from '../../shared/model/car.ts';
import type { Note, PlannedCar } from '../../shared/model/plan.ts';
import type { Revision, YardRecord } from '../../shared/model/records.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import { takeIn } from '../../shared/planner/intake.ts';
import type { Resume } from '../../shared/planner/request.ts';
import { numberKey } from '../store/cars.ts';
import type { Database } from '../store/database.ts';
import { yardIdOf } from '../store/revisions.ts';
import { findTrain } from '../store/trains.ts';
import { getYard } from '../store/yards.ts';
import { type Draft, draftOf } from './planning.ts';
import * as say from './wording.ts';

/** A closed rail moves no car, and may since have been taken out of the yard. */
const whereCarsStand = ({ plan, stoppedBy = [] }: Revision, { yard }: YardRecord, done: number): Resume =>
  afterIncident(plan, yard, done, ...stoppedBy.filter(({ kind }) => kind !== 'rail-closed'));

const isUntouched = ({ cars, standing }: Resume): boolean =>
  standing.hump.length === cars.length &&
  standing.hump.every((car, index) => car === index + 1) &&
  !cars.some(({ defective }) => defective);

/** The cars being sorted are those of the plan. The wagon list can only tell more about them. */
function refreshed(sorted: PlannedCar[], listed: PlannedCar[]): { cars: PlannedCar[]; notes: Note[] } {
  const byNumber = new Map(listed.map((car) => [numberKey(car.id), car]));
  const cars = sorted.map((car) => {
    const current = byNumber.get(numberKey(car.id)) ?? car;
    return { ...current, ...(car.defective && { defective: car.defective }) };
  });
  const numbers = new Set(sorted.map(({ id }) => numberKey(id)));
  const added = listed.filter(({ id }) => !numbers.has(numberKey(id))).map(({ id }) => formatCarId(id));
  const struck = sorted.flatMap(({ id }, index) => (byNumber.has(numberKey(id)) ? [] : [index + 1]));
  const notes: Note[] = [];
  if (added.length > 0) notes.push({ text: say.notInPlan(added) });
  if (struck.length > 0) {
    notes.push({ text: say.notOnList(struck.map((car) => formatCarId(sorted[car - 1].id))), cars: struck });
  }
  return { cars, notes };
}

/** The job that sorts a revision's trains as they now are, from where the cars stand after `done` tasks. */
export function draftOfRest(db: Database, revision: Revision, done: number): Draft {
  const yard = getYard(db, yardIdOf(db, revision.id));
  const records = revision.trainIds.flatMap((id) => findTrain(db, id) ?? []);
  const trains = records.map(({ train }) => train);
  const draft = {
    ...draftOf(
      db,
      yard.id,
      records.map(({ id }) => id),
      { trains },
    ),
    resumesId: revision.id,
  };
  const resume = whereCarsStand(revision, yard, done);
  if (draft.fault || isUntouched(resume)) return draft;
  const { cars, notes } = refreshed(resume.cars, takeIn({ trains }, yard.yard).cars);
  return { ...draft, job: { trains, resume: { ...resume, cars } }, notes };
}
