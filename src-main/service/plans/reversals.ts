/** Taking back a report. It is stored with what reverses it, so that this works after a restart too. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { removeDepartureFact } from '../../store/shift/departures.ts';
import { withdrawPlansAfter } from '../../store/plans/plans.ts';
import { listReports, removeLastReport } from '../../store/plans/reports.ts';
import { removeTicks, saveTick, type Tick } from '../../store/plans/ticks.ts';
import { takeBack } from '../../store/standing/log.ts';
import { type Facts, setFacts } from '../../store/standing/visits.ts';
import { type Kind, TRAIN, YARD } from '../history.ts';
import { changedSince } from '../wording.ts';
import * as say from './wording/refusals.ts';

/** `after` is the digest of a record as the report left it, and missing for one that it deleted. */
export type Reversal =
  | { of: 'moves'; ids: number[] }
  | { of: 'ticks'; steps: number[]; before: Tick[] }
  | { of: 'fact'; car: CarNumber; name: keyof Facts; before?: Facts[keyof Facts] }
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

function carryOut(db: Database, yardId: number, reversal: Reversal): unknown {
  switch (reversal.of) {
    case 'moves':
      return takeBack(db, yardId, reversal.ids);
    case 'ticks':
      removeTicks(db, yardId, reversal.steps);
      return reversal.before.forEach((tick) => saveTick(db, yardId, tick));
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
export const reportedSteps = (db: Database, yardId: number): number[] =>
  listReports<Reversal>(db, yardId)
    .flatMap(({ reversals }) => reversals)
    .flatMap((reversal) =>
      reversal.of === 'ticks' ? [...reversal.steps, ...reversal.before.map(({ step }) => step)] : [],
    );

/** Takes back the last report, and puts the plan before it back in force. */
export function withdraw(db: Database, yardId: number): void {
  const report = listReports<Reversal>(db, yardId).at(-1);
  if (!report) throw new Refusal('conflict', say.nothingToWithdraw);
  for (const reversal of report.reversals.toReversed()) carryOut(db, yardId, reversal);
  withdrawPlansAfter(db, yardId, report.revision);
  removeLastReport(db, yardId);
}
