/** A report is stored with what reverses it, so that it can be taken back after a restart too. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { removeDepartureFact } from '../../store/shift/departures.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { openReports, type PlanScope } from '../../store/plans/reports.ts';
import { saveTicks, type Tick, withdrawTicks } from '../../store/plans/ticks.ts';
import { type Decisions, saveDecisions } from '../../store/standing/decisions.ts';
import { takeBack } from '../../store/standing/log.ts';
import { getPlace } from '../../store/standing/places.ts';
import { getYard, saveYard } from '../../store/yards.ts';
import { type Facts, setFacts } from '../../store/standing/visits.ts';
import { type Kind, TRAIN, YARD } from '../history.ts';
import { changedSince } from '../wording.ts';

/** `after` is the digest of a record as the report left it, and missing for one that it deleted. */
export type Reversal =
  | { of: 'moves'; ids: number[] }
  | { of: 'ticks'; steps: number[]; before: Tick[] }
  | { of: 'fact'; car: CarNumber; name: keyof Facts; before?: Facts[keyof Facts] }
  | { of: 'closing'; railId: number; before: boolean }
  | { of: 'decisions'; railId: number; before: Decisions }
  | { of: 'departure'; id: number }
  | { of: 'yard'; before: Yard; after?: string }
  | { of: 'train'; id: number; before: Train; after?: string };

export function digestNow<Content extends object>(
  db: Database,
  kind: Kind<Content>,
  id: number,
): string | undefined {
  const content = kind.find(db, id);
  return content && digestOf(content);
}

function restore<Content extends object>(
  db: Database,
  kind: Kind<Content>,
  id: number,
  { before, after }: { before: Content; after?: string },
): void {
  if (digestNow(db, kind, id) !== after) throw new Refusal('conflict', changedSince);
  kind.save(db, id, before);
}

export function setClosed(db: Database, yardId: number, name: string, closed: boolean): void {
  const { yard } = getYard(db, yardId);
  const rails = yard.rails.map((rail) =>
    rail.name === name ? { ...rail, closed: closed || undefined } : rail,
  );
  saveYard(db, yardId, { ...yard, rails });
}

/** `plan` is the one on which the report was made. */
export function carryOut(
  db: Database,
  yardId: number,
  plan: StoredPlan | undefined,
  reversal: Reversal,
): unknown {
  switch (reversal.of) {
    case 'moves':
      return takeBack(db, yardId, reversal.ids);
    case 'ticks':
      if (!plan) throw new Refusal('conflict', changedSince);
      withdrawTicks(db, plan, reversal.steps);
      return saveTicks(db, plan, reversal.before);
    case 'closing':
      return setClosed(db, yardId, getPlace(db, reversal.railId).name, reversal.before);
    case 'decisions':
      return saveDecisions(db, reversal.railId, reversal.before);
    case 'fact':
      return setFacts(db, yardId, reversal.car, { [reversal.name]: reversal.before });
    case 'departure':
      return removeDepartureFact(db, reversal.id);
    case 'yard':
      return restore(db, YARD, yardId, reversal);
    case 'train':
      return restore(db, TRAIN, reversal.id, reversal);
  }
}

/** The steps whose ticks are part of a report that can still be taken back. */
export const reportedSteps = (db: Database, scope: PlanScope): number[] =>
  openReports<Reversal>(db, scope)
    .flatMap(({ reversals }) => reversals)
    .flatMap((reversal) =>
      reversal.of === 'ticks' ? [...reversal.steps, ...reversal.before.map(({ step }) => step)] : [],
    );
