/** What the crews held, what they did and what was reported, for whoever looks into it afterwards. */
import type { HistoryEntry } from '../../../shared/model/history.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Shift } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import { contextOfPlan } from '../../../shared/orders/instructions.ts';
import { instructionAt } from '../../../shared/orders/moves.ts';
import { contextOfShift } from '../../../shared/orders/shift.ts';
import { movesOf } from '../../../shared/model/task.ts';
import { boardOf } from '../../../shared/shift/board.ts';
import type { Database } from '../../store/database.ts';
import { unpack } from '../../store/documents.ts';
import { historyOf, type HistoryRow } from '../../store/plans/history.ts';
import { keptPlan, type NewPlan } from '../../store/plans/plans.ts';
import type { PlanScope } from '../../store/plans/reports.ts';
import { storedPlanOf } from '../../store/revisions.ts';
import { headingOf } from '../../store/shift/arrivals.ts';
import { destinationsOf } from '../../store/standing/destinations.ts';
import { readState } from './state.ts';
import { shiftOf, withNamedCars } from './view.ts';
import { noSuchRevision } from './wording/refusals.ts';
import * as say from './wording/reports.ts';

const nowOf = ({ basis: { cars, rows = [] } }: NewPlan): YardNow => ({
  version: 0,
  cars,
  rows,
  unchecked: [],
  destinations: [],
});

/** The yard and a revision of its plan, as they were when that was made. */
function keptShift(db: Database, yardId: number, revision: number): Shift {
  const kept = keptPlan(db, yardId, revision);
  if (!kept) throw new Refusal('input', noSuchRevision(revision));
  const { id, method, madeAt, releasedAt, work, notes, figures, change, departures, basis } = kept;
  const { yard, rows = [] } = basis;
  const plan = {
    superseded: true as const,
    id,
    method,
    revision,
    madeAt,
    releasedAt: releasedAt ?? undefined,
    releasedUntil: kept.releasedUntil ?? undefined,
    work,
    notes,
    figures,
    change,
  };
  const arrivals = basis.arrivals.map(({ trainId = 0, ...arrival }) => ({
    ...headingOf(db, trainId),
    ...arrival,
    trainId,
    cars: rows.find(({ place }) => place.kind === 'arrival' && place.trainId === trainId)?.cars ?? [],
  }));
  const now = { ...nowOf(kept), destinations: destinationsOf(db, yardId, yard) };
  const shift = { yard, now: withNamedCars(db, now, kept, departures), arrivals, plan };
  return { ...shift, departures: boardOf(departures, shift) };
}

/** A revision as it now stands if it is in force, and otherwise as it was made. */
export function shiftAt(db: Database, { yardId, trainId }: PlanScope, revision?: number): Shift {
  const state = readState(db, yardId, trainId, revision);
  if (!revision || state.plan?.revision === revision) return shiftOf(db, state);
  if (trainId) throw new Refusal('input', noSuchRevision(revision));
  return keptShift(db, yardId, revision);
}

/** Gives a function that words a step of one revision as its sheet did. */
function wordingIn(
  db: Database,
  yardId: number,
  { revisionId = 0, revision = 0, trainId }: HistoryRow,
): (step: number) => Text | undefined {
  if (trainId) {
    const { plan, yard } = storedPlanOf(db, revisionId);
    const moves = movesOf(plan);
    return (step) => instructionAt(moves, step - 1, contextOfPlan(plan, yard)).text;
  }
  const kept = keptPlan(db, yardId, revision);
  const context = kept && contextOfShift({ yard: kept.basis.yard, now: nowOf(kept) });
  return (step) => {
    const steps = kept?.work.find(({ steps }) => steps.some(({ number }) => number === step))?.steps;
    return (
      steps &&
      context &&
      instructionAt(
        steps,
        steps.findIndex(({ number }) => number === step),
        context,
      ).text
    );
  };
}

export function getHistory(db: Database, yardId: number, from: Time, until: Time): HistoryEntry[] {
  const wordings = new Map<number | undefined, ReturnType<typeof wordingIn>>();

  function textOf(row: HistoryRow): Text {
    const { kind, document, revisionId, revision = 0, step = 0, strayedOnto } = row;
    if (document) return unpack<{ text: Text }>(document).text;
    if (kind !== 'tick') return (kind === 'made' ? say.wasMade : say.wasReleased)(revision);
    const wording = wordings.get(revisionId) ?? wordingIn(db, yardId, row);
    wordings.set(revisionId, wording);
    return say.ticked(step, wording(step), strayedOnto);
  }

  return historyOf(db, yardId, from, until).map((row) => ({
    ...row,
    document: undefined,
    text: textOf(row),
  }));
}
