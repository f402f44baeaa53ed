/** Planning the rest of a revision, from where its cars stand. */
import { formatCarId } from '../../shared/model/car.ts';
import type { Note, PlannedCar } from '../../shared/model/plan.ts';
import type { Incident, Revision, YardRecord } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { nameKey } from '../../shared/model/text.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import { takeIn } from '../../shared/planner/intake.ts';
import type { Resume } from '../../shared/planner/request.ts';
import { numberKey } from '../store/cars.ts';
import type { Database } from '../store/database.ts';
import { addIncident, getRevision, setTicks, yardIdOf } from '../store/revisions.ts';
import { findTrain } from '../store/trains.ts';
import { getYard, saveYard } from '../store/yards.ts';
import { type Draft, draftOf } from './planning.ts';
import * as say from './wording.ts';

function closeRail(db: Database, { id, yard }: YardRecord, name: string): void {
  const rails = yard.rails.map((rail) => (rail.name === name ? { ...rail, closed: true } : rail));
  saveYard(db, id, { ...yard, rails });
}

function withRailAsNamed(incident: Incident, { yard }: YardRecord): Incident {
  if (incident.kind === 'defective') return incident;
  const rail = yard.rails.find(({ name }) => nameKey(name) === nameKey(incident.rail));
  return { ...incident, rail: rail?.name ?? incident.rail };
}

/** Stores how far the crew got and what went wrong, which is true whether or not a plan for the rest is found. */
export function recordStop(db: Database, id: number, done: number, reported?: Incident): void {
  const revision = getRevision(db, id);
  const { name } = revision.plan;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(name));
  if (done < revision.done) throw new Refusal('conflict', say.moreIsTicked(name, revision.done));
  if (done > 0 && !revision.releasedAt) throw new Refusal('input', say.notReleased(name));
  const yard = getYard(db, yardIdOf(db, id));
  const incident = reported && withRailAsNamed(reported, yard);
  if (incident) addIncident(db, id, incident);
  // Refuses what cannot have happened, which takes the incident back.
  whereCarsStand(getRevision(db, id), yard, done);
  setTicks(db, id, done);
  if (incident?.kind === 'rail-closed') closeRail(db, yard, incident.rail);
}

const whereCarsStand = ({ plan, stoppedBy = [] }: Revision, { yard }: YardRecord, done: number): Resume =>
  afterIncident(plan, yard, done, ...stoppedBy);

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
