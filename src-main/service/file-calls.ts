import type { Revision } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { safeFileName } from '../exports/file-name.ts';
import { nowIn } from '../store/clock.ts';
import { causesOf } from '../store/plans/reports.ts';
import { findYardRevision, yardIdOf } from '../store/revisions.ts';
import { getSettings } from '../store/settings.ts';
import { destinationsOf } from '../store/standing/destinations.ts';
import { getTrain } from '../store/trains.ts';
import { getYard } from '../store/yards.ts';
import type { Handlers } from './context.ts';
import { replayedRevisions } from './compat/revisions.ts';
import { shiftAt } from './plans/history.ts';
import * as say from './wording.ts';

function pdfName([first, ...others]: Revision[], printedAt: string): string {
  const stem =
    others.length === 0
      ? `${first.plan.name}-${first.number}`
      : `${first.yard.name}-${printedAt.slice(0, 10)}`;
  return `${safeFileName(stem)}.pdf`;
}

export const fileCalls = {
  async 'paper.make'({ revisionIds, ...options }, { storage, workers }) {
    const sheets = await storage.read((db) =>
      replayedRevisions(db, revisionIds).map((revision) => {
        const { id, yard } = getYard(db, yardIdOf(db, revision.id));
        return {
          plan: revision.plan,
          yard: revision.yard,
          revision,
          causes: causesOf(db, revision.id),
          destinations: destinationsOf(db, id, yard),
        };
      }),
    );
    const revisions = sheets.map(({ revision }) => revision);
    const printedAt = await storage.read((db) => nowIn(db, yardIdOf(db, revisions[0].id)));
    const { massUnit } = await storage.read(getSettings);
    return workers.queue('workOrder', [
      pdfName(revisions, printedAt),
      sheets,
      { ...options, massUnit, printedAt },
    ]);
  },

  async 'exports.make'({ what, ids, format }, { storage, workers }) {
    if (what === 'trains') {
      const trains = await storage.read((db) => ids.map((id) => getTrain(db, id).train));
      return workers.queue('exportTrains', [trains, format]);
    }
    if (what === 'plans') {
      const shift = await storage.read((db) => {
        const [asked] = ids.flatMap((id) => findYardRevision(db, id) ?? []);
        if (asked && ids.length > 1) throw new Refusal('input', say.oneYardAtATime);
        return asked && shiftAt(db, asked, asked.revision);
      });
      if (shift) return workers.queue('exportShiftPlan', [shift, format]);
      const plans = await storage.read((db) => replayedRevisions(db, ids).map(({ plan }) => plan));
      return workers.queue('exportPlans', [plans, format]);
    }
    if (ids.length > 1) throw new Refusal('input', say.oneYardAtATime);
    const { yard } = await storage.read((db) => getYard(db, ids[0]));
    return workers.queue('exportYard', [yard, format]);
  },
} satisfies Partial<Handlers>;
