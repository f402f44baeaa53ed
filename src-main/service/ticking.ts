import { Refusal } from '../../shared/model/refusal.ts';
import type { Database } from '../store/database.ts';
import { getRevision, setTicks, yardIdOf } from '../store/revisions.ts';
import { followList } from '../store/standing/arrivals.ts';
import { isBound } from '../store/standing/bindings.ts';
import { logTicks, takeBackTicks, type Worked } from '../store/standing/ticks.ts';
import { logFinishedPlan } from '../store/upgrades/standing.ts';
import { findTrain } from '../store/trains.ts';
import { checkMayLeave } from './leaving.ts';
import { judge } from './verdicts.ts';
import * as say from './wording.ts';

export const workedOf = (db: Database, id: number): Worked => ({
  id,
  yardId: yardIdOf(db, id),
  plan: getRevision(db, id).plan,
});

/** Records that the first `done` tasks are done, whatever the standing has to say to that. */
export function tickUpTo(db: Database, id: number, done: number): void {
  logTicks(db, workedOf(db, id), done);
  setTicks(db, id, done);
}

function untick(db: Database, id: number, done: number): void {
  if (!isBound(db, id)) logFinishedPlan(db, id);
  const worked = workedOf(db, id);
  takeBackTicks(db, worked, done);
  setTicks(db, id, done);
}

/** Wagons that were added to the list of a train that had left are expected after all. */
function expectLatecomers(db: Database, trainIds: number[]): void {
  for (const { id, yardId, train } of trainIds.flatMap((each) => findTrain(db, each) ?? [])) {
    followList(db, { yardId, trainId: id, before: train.cars, after: train });
  }
}

export function tick(db: Database, id: number, from: number, to: number, despiteBreaches?: boolean): void {
  const revision = getRevision(db, id);
  const { plan, superseded, releasedAt, stoppedBy, done, tasks } = revision;
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (!releasedAt) throw new Refusal('input', say.notReleased(plan.name));
  if (stoppedBy) throw new Refusal('conflict', say.stoppedByIncident(plan.name));
  if (from !== done) throw new Refusal('conflict', say.tickedElsewhere(plan.name, done));
  if (to > tasks) throw new Refusal('input', say.noSuchStep(plan.name, tasks));
  if (to > done) {
    const { stopped, breaches } = judge(db)(revision);
    if (stopped) throw new Refusal('conflict', say.stopped(plan.name, stopped));
    if (to === tasks) checkMayLeave(plan.name, breaches, despiteBreaches);
    tickUpTo(db, id, to);
  } else if (to < done) {
    untick(db, id, to);
    if (done === tasks) expectLatecomers(db, revision.trainIds);
  }
}
