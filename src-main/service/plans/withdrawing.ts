/** Taking back the last report, which puts the plan before it back in force. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Database } from '../../store/database.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { openReports, withdrawReport } from '../../store/plans/reports.ts';
import { goBack } from '../../store/revisions.ts';
import { METHODS } from './methods/methods.ts';
import { carryOut, type Reversal } from './reversals.ts';
import { readAgain, type ShiftState } from './state.ts';
import * as say from './wording/refusals.ts';

/** A tick that rests on the report. Without the report, its step would be done although one before it is not. */
function tickInTheWay({ work, ticks }: StoredPlan, reversals: Reversal[]): number | undefined {
  const reported = reversals.flatMap((reversal) => (reversal.of === 'ticks' ? reversal.steps : []));
  const last = Math.max(...reported.map((step) => ticks.get(step)?.id ?? 0));
  const later = reported.length > 0 ? [...ticks.values()].filter(({ id }) => id > last) : [];
  const skipped = work.flatMap(({ steps }) =>
    steps.filter(({ done }, index) => done && index > 0 && !steps[index - 1].done),
  );
  return later.find(({ step }) => !reported.includes(step))?.step ?? skipped.at(0)?.number;
}

export function withdraw(db: Database, state: ShiftState): void {
  const report = openReports<Reversal>(db, state).at(-1);
  if (!report) throw new Refusal('conflict', say.nothingToWithdraw);
  const { plan } = state;
  if (plan && plan.id !== report.revisionId) {
    if (report.revisionId) METHODS[plan.method].onGoingBack?.(db, plan, report.revisionId);
    goBack(db, plan.id, report.revisionId);
  }
  const before = readAgain(db, state, report.revisionId).plan;
  const step = before && tickInTheWay(before, report.reversals);
  if (step) throw new Refusal('conflict', say.tickedSince(step));
  for (const reversal of report.reversals.toReversed()) carryOut(db, state.yardId, before, reversal);
  withdrawReport(db, report.id);
}
