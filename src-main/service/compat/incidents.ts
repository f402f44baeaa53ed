/** `plans.resume` and `plans.withdrawIncident` count tasks and wagons as one plan does. These make reports of that. */
import { isDeepStrictEqual } from 'node:util';
import type { Incident } from '../../../shared/model/records.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Report } from '../../../shared/model/shift.ts';
import { nameKey } from '../../../shared/model/text.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { afterIncident } from '../../../shared/planner/incident.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import type { Database } from '../../store/database.ts';
import { openReports, setIncident } from '../../store/plans/reports.ts';
import { saveTicks } from '../../store/plans/ticks.ts';
import { trainPlan } from '../../store/plans/train-plans.ts';
import { resumedIdOf, setDone } from '../../store/revisions.ts';
import { railIdOf } from '../../store/standing/rails.ts';
import { recordReport } from '../plans/reports.ts';
import type { Reversal } from '../plans/reversals.ts';
import { stateOfRevision } from '../plans/state.ts';
import { logSteps, takeBackTicks, withCarsAtHand } from '../plans/ticking.ts';
import { withdraw } from '../plans/withdrawing.ts';
import * as say from '../wording.ts';

function withRailAsNamed(incident: Incident, yard: Yard): Incident {
  if (incident.kind === 'defective') return incident;
  const rail = yard.rails.find(({ name }) => nameKey(name) === nameKey(incident.rail));
  return { ...incident, rail: rail?.name ?? incident.rail };
}

function reportOf(incident: Incident, visits: number[]): Report {
  if (incident.kind === 'defective')
    return { kind: 'defective', car: visits[incident.car - 1], defective: true };
  const { kind, rail } = incident;
  return kind === 'rail-closed' ? { kind, rail, closed: true } : { kind, rail, step: incident.task + 1 };
}

/** Records that the first `done` tasks are done, whatever the standing has to say to that. */
function recordDone(db: Database, id: number, done: number): void {
  const state = stateOfRevision(db, id);
  const steps = stepsOf(state.plan.work).filter((step) => step.number <= done && !step.done);
  saveTicks(db, state.plan, logSteps(db, state, withCarsAtHand(state, steps), 'step'));
  setDone(db, id, done);
}

/** Stores how far the crew got, and what stopped it. */
export function recordStop(db: Database, id: number, done: number, reported?: Incident): void {
  const { yardId, yard, plan: stored } = stateOfRevision(db, id);
  const { revision, visits } = stored.single;
  const { plan, stoppedBy = [] } = revision;
  if (revision.superseded) throw new Refusal('conflict', say.superseded(plan.name));
  if (done < revision.done) throw new Refusal('conflict', say.moreIsTicked(plan.name, revision.done));
  if (done > 0 && !revision.releasedAt) throw new Refusal('input', say.notReleased(plan.name));
  if (done === revision.tasks && (done > 0 || revision.releasedAt)) {
    throw new Refusal('input', say.nothingLeft(plan.name));
  }
  const incident = reported && withRailAsNamed(reported, yard);
  // Refuses what cannot have happened, such as a pull of the rail that a stray cut was meant for.
  afterIncident(plan, yard, done, incident);
  const strays = stoppedBy.filter(({ kind }) => kind === 'wrong-rail');
  if (done > revision.done) {
    afterIncident(plan, yard, done, ...strays);
    recordDone(db, id, done);
  }
  if (!incident || strays.some((stray) => isDeepStrictEqual(stray, incident))) return;
  const report = recordReport(db, stateOfRevision(db, id), reportOf(incident, visits));
  setIncident(db, report.id, incident, 'rail' in incident ? railIdOf(db, yardId, incident.rail) : undefined);
  setDone(db, id, done);
}

/** Takes back the last report, and gives the revision that it had stopped. Its tasks stay as far done as they were. */
export function withdrawIncident(db: Database, id: number): number {
  const state = stateOfRevision(db, id);
  const { plan, superseded, stoppedBy, releasedAt, incident } = state.plan.single.revision;
  if (superseded) throw new Refusal('conflict', say.superseded(plan.name));
  const stoppedId = stoppedBy ? id : incident && !releasedAt && resumedIdOf(db, id);
  const report = openReports<Reversal>(db, state).at(-1);
  if (!stoppedId || report?.revisionId !== stoppedId)
    throw new Refusal('conflict', say.nothingToWithdraw(plan.name));

  const stopped = trainPlan(db, stoppedId);
  const [strayed = Infinity] = report.reversals.flatMap((reversal) =>
    reversal.of === 'moves' ? reversal.ids : [],
  );
  const later = [...stopped.ticks.values()].filter(({ moveId }) => (moveId ?? 0) > strayed);
  takeBackTicks(
    db,
    state,
    stopped,
    later.toSorted((a, b) => a.step - b.step),
  );
  withdraw(db, stateOfRevision(db, id));
  recordDone(db, stoppedId, stopped.single.revision.done);
  return stoppedId;
}
