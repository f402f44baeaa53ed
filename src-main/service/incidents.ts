/** What went wrong is stored at once, since it is true whether or not a plan for the rest is found. */
import type { Incident, Revision, YardRecord } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { nameKey } from '../../shared/model/text.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import type { Database } from '../store/database.ts';
import { addReport, removeLastReport } from '../store/incidents.ts';
import { getRevision, putInForce, resumedIdOf, setTicks, yardIdOf } from '../store/revisions.ts';
import { getYard, saveYard } from '../store/yards.ts';
import { clashWithReleased } from './clashes.ts';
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

/** Stores how far the crew got, and what stopped it. */
export function recordStop(db: Database, id: number, done: number, reported?: Incident): void {
  const revision = getRevision(db, id);
  const { name } = revision.plan;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(name));
  if (done < revision.done) throw new Refusal('conflict', say.moreIsTicked(name, revision.done));
  if (done > 0 && !revision.releasedAt) throw new Refusal('input', say.notReleased(name));
  const yard = getYard(db, yardIdOf(db, id));
  const incident = reported && withRailAsNamed(reported, yard);
  // Refuses what cannot have happened.
  afterIncident(revision.plan, yard.yard, done, ...(incident ? [incident] : []));
  setTicks(db, id, done);
  if (!incident) return;
  const changedYard = incident.kind === 'rail-closed' && setClosed(db, yard, incident.rail, true);
  addReport(db, id, { incident, changedYard });
}

/** Takes back the last report, and puts the revision that it had stopped back in force. */
export function withdrawIncident(db: Database, id: number): Revision {
  const { plan, superseded, stoppedBy, releasedAt, incident } = getRevision(db, id);
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  const stoppedId = stoppedBy ? id : incident && !releasedAt && resumedIdOf(db, id);
  if (!stoppedId) throw new Refusal('conflict', say.nothingToWithdraw(plan.name));
  const report = removeLastReport(db, stoppedId);
  if (report?.incident.kind === 'rail-closed' && report.changedYard) {
    setClosed(db, getYard(db, yardIdOf(db, id)), report.incident.rail, false);
  }
  if (stoppedId === id) return getRevision(db, id);
  putInForce(db, stoppedId);
  const stopped = getRevision(db, stoppedId);
  const clash = stopped.releasedAt && clashWithReleased(db, stopped);
  if (clash) throw new Refusal('conflict', say.railGivenAway(plan.name, clash));
  return stopped;
}
