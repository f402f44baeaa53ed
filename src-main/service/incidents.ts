/** What went wrong is stored at once, since it is true whether or not a plan for the rest is found. */
import { isDeepStrictEqual } from 'node:util';
import type { Incident, Revision, YardRecord } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { nameKey } from '../../shared/model/text.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import type { Database } from '../store/database.ts';
import { addReport, removeLastReport, type Report } from '../store/incidents.ts';
import { getRevision, putInForce, resumedIdOf, trainIdsOf, yardIdOf } from '../store/revisions.ts';
import { getBinding } from '../store/standing/bindings.ts';
import { getPlace } from '../store/standing/places.ts';
import { railIdOf } from '../store/standing/rails.ts';
import { logStray, takeBackStray } from '../store/standing/ticks.ts';
import { getCars, setFacts } from '../store/standing/visits.ts';
import { findTrain } from '../store/trains.ts';
import { getYard, saveYard } from '../store/yards.ts';
import { clashWithReleased, hasBegun } from './claims.ts';
import { tickUpTo, workedOf } from './ticking.ts';
import { judgedRevision } from './verdicts.ts';
import * as say from './wording.ts';

/** Returns whether that changed anything. */
function setClosed(db: Database, { id, yard }: YardRecord, name: string, closed: boolean): boolean {
  if (!yard.rails.some((rail) => rail.name === name && (rail.closed ?? false) !== closed)) return false;
  const rails = yard.rails.map((rail) =>
    rail.name === name ? { ...rail, closed: closed || undefined } : rail,
  );
  saveYard(db, id, { ...yard, rails });
  return true;
}

function withRailAsNamed(incident: Incident, { yard }: YardRecord): Incident {
  if (incident.kind === 'defective') return incident;
  const rail = yard.rails.find(({ name }) => nameKey(name) === nameKey(incident.rail));
  return { ...incident, rail: rail?.name ?? incident.rail };
}

/** Changes the yard and the standing to match an incident. */
function apply(db: Database, id: number, yard: YardRecord, incident: Incident): Report {
  if (incident.kind === 'defective') {
    const car = getBinding(db, id).visits[incident.car - 1];
    const changedYard = !getCars(db, [car])[car].defective;
    if (changedYard) setFacts(db, yard.id, car, { defective: true });
    return { incident, changedYard, moves: [] };
  }
  const railId = railIdOf(db, yard.id, incident.rail);
  return incident.kind === 'rail-closed'
    ? { incident, railId, changedYard: setClosed(db, yard, incident.rail, true), moves: [] }
    : { incident, railId, changedYard: false, moves: [logStray(db, workedOf(db, id), incident)] };
}

function reverse(db: Database, id: number, { incident, changedYard, railId, moves }: Report): void {
  const yard = getYard(db, yardIdOf(db, id));
  if (incident.kind === 'wrong-rail') takeBackStray(db, workedOf(db, id), moves);
  else if (!changedYard) return;
  else if (incident.kind === 'defective') {
    setFacts(db, yard.id, getBinding(db, id).visits[incident.car - 1], { defective: false });
  } else if (railId) setClosed(db, yard, getPlace(db, railId).name, false);
}

/** Stores how far the crew got, and what stopped it. */
export function recordStop(db: Database, id: number, done: number, reported?: Incident): void {
  const revision = getRevision(db, id);
  const { plan, stoppedBy = [] } = revision;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (done < revision.done) throw new Refusal('conflict', say.moreIsTicked(plan.name, revision.done));
  if (done > 0 && !revision.releasedAt) throw new Refusal('input', say.notReleased(plan.name));
  if (done === revision.tasks && (done > 0 || revision.releasedAt)) {
    throw new Refusal('input', say.nothingLeft(plan.name));
  }
  const yard = getYard(db, yardIdOf(db, id));
  const incident = reported && withRailAsNamed(reported, yard);
  // Refuses what cannot have happened, such as a pull of the rail that a stray cut was meant for.
  afterIncident(plan, yard.yard, done, incident);
  if (done > revision.done) {
    const strays = stoppedBy.filter(({ kind }) => kind === 'wrong-rail');
    afterIncident(plan, yard.yard, done, ...strays);
    tickUpTo(db, id, done);
  }
  if (!incident) return;
  const repeated =
    incident.kind === 'wrong-rail' && stoppedBy.some((each) => isDeepStrictEqual(each, incident));
  if (!repeated) addReport(db, id, apply(db, id, yard, incident));
}

/** Takes back the last report, and puts the revision that it had stopped back in force. */
export function withdrawIncident(db: Database, id: number): Revision {
  const { plan, superseded, stoppedBy, releasedAt, incident } = getRevision(db, id);
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  const stoppedId = stoppedBy ? id : incident && !releasedAt && resumedIdOf(db, id);
  if (!stoppedId) throw new Refusal('conflict', say.nothingToWithdraw(plan.name));
  if (stoppedId !== id) {
    // A train that was deleted in between may have come back, and have a plan of its own.
    const others = trainIdsOf(db, stoppedId).flatMap((trainId) => findTrain(db, trainId) ?? []);
    const busy = others.find(
      ({ revisions: [own] }) => !own.superseded && own.id !== id && (own.releasedAt || hasBegun(own)),
    );
    if (busy) throw new Refusal('conflict', say.hasOwnPlan(plan.name, busy.train.name));
    putInForce(db, stoppedId);
  }
  const report = removeLastReport(db, stoppedId);
  if (report) reverse(db, stoppedId, report);
  const stopped = judgedRevision(db, stoppedId);
  const clash = stoppedId !== id && stopped.releasedAt && clashWithReleased(db, stoppedId);
  if (clash) throw new Refusal('conflict', say.railGivenAway(plan.name, clash));
  return stopped;
}
