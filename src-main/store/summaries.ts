/** What is known of revisions without opening their plans. */
import type { Incident, RevisionSummary, TrainState } from '../../shared/model/records.ts';
import type { Hold, Time } from '../../shared/model/time.ts';
import type { Database } from './database.ts';
import { currentHold } from './holds.ts';

interface SummaryRow {
  id: number;
  number: number;
  made_at: Time;
  released_at: Time | null;
  superseded: number;
  done: number;
  tasks: number;
  under_way: number;
  rails: string;
  hold_from: Time | null;
  hold_until: Time | null;
  rails_used: number;
  cuts: number;
  pulls: number;
  optimal: number;
  breaks_rules: number;
  yard_changed: number;
  trains_changed: number;
  present_rails: string;
  incidents: string;
}

const SUMMARIES = `
  SELECT r.id, r.number, made_at, released_at, superseded, done, tasks, under_way, rails, hold_from, hold_until,
    rails_used, cuts, pulls, optimal, breaks_rules,
    r.yard_digest <> y.digest AS yard_changed,
    (SELECT json_group_array(p.name ORDER BY e.key)
     FROM bindings b, json_each(b.rail_ids) e JOIN places p ON p.id = e.value WHERE b.revision_id = r.id
    ) AS present_rails,
    EXISTS (
      SELECT 1 FROM revision_trains rt JOIN trains t ON t.id = rt.train_id
      WHERE rt.revision_id = r.id AND (t.deleted OR t.digest <> rt.train_digest)
    ) AS trains_changed,
    (SELECT json_group_array(json_replace(i.incident, '$.rail', coalesce(p.name, i.incident ->> 'rail')) ORDER BY i.id)
     FROM reports i LEFT JOIN places p ON p.id = i.rail_id
     WHERE i.revision_id = r.id AND i.incident IS NOT NULL AND i.withdrawn_at IS NULL
    ) AS incidents
  FROM revisions r JOIN yards y ON y.id = r.yard_id
  WHERE y.deleted = 0 AND EXISTS (
    SELECT 1 FROM revision_trains rt JOIN trains t ON t.id = rt.train_id WHERE rt.revision_id = r.id AND NOT t.deleted
  )`;

/** Whether a revision is in force and has work left. */
export const isOpen = (revision: RevisionSummary): boolean =>
  !revision.superseded && stateOf(revision) !== 'done';

/** The plan in force keeps its rails for whenever its train now comes, so a late train shows its clashes. */
function holdOf(db: Database, row: SummaryRow): Hold | undefined {
  const changed = row.trains_changed || row.yard_changed;
  if (changed && !row.superseded && row.done < row.tasks) return currentHold(db, row.id);
  return row.hold_from && row.hold_until ? { from: row.hold_from, until: row.hold_until } : undefined;
}

/** A report that is repeated counts once, and a second one on the same cut corrects the first. */
function onceEach(incidents: Incident[]): Incident[] {
  const keyOf = (incident: Incident): unknown =>
    incident.kind === 'wrong-rail' ? incident.task : JSON.stringify(incident);
  return [...new Map(incidents.map((incident) => [keyOf(incident), incident])).values()];
}

/** What the yard and the standing have to say about an open revision is added by the service's verdict. */
function toSummary(db: Database, row: SummaryRow): RevisionSummary {
  const hold = holdOf(db, row);
  const incidents = onceEach(JSON.parse(row.incidents));
  const strayedOnto = incidents.flatMap((incident) =>
    incident.kind === 'wrong-rail' ? [incident.rail] : [],
  );
  const changed = row.trains_changed === 1 || (row.superseded === 1 && row.yard_changed === 1);
  const rails = row.superseded || row.done === row.tasks ? row.rails : row.present_rails;
  return {
    id: row.id,
    number: row.number,
    madeAt: row.made_at,
    ...(row.released_at && { releasedAt: row.released_at }),
    superseded: row.superseded === 1,
    outOfDate: row.done < row.tasks && (changed || incidents.length > 0),
    done: row.done,
    tasks: row.tasks,
    ...(row.under_way === 1 && { underWay: true }),
    ...(incidents.length > 0 && { stoppedBy: incidents }),
    rails: [...new Set<string>([...JSON.parse(rails), ...strayedOnto])],
    ...(hold && { hold }),
    railsUsed: row.rails_used,
    cuts: row.cuts,
    pulls: row.pulls,
    optimal: row.optimal === 1,
    ...(row.breaks_rules === 1 && { breaksRules: true }),
  };
}

const summariesWhere = (db: Database, condition: string, id: number): RevisionSummary[] =>
  db
    .all<SummaryRow>(`${SUMMARIES} AND ${condition} ORDER BY superseded, r.id DESC`, id)
    .map((row) => toSummary(db, row));

export const findSummary = (db: Database, id: number): RevisionSummary | undefined =>
  summariesWhere(db, 'r.id = ?', id).at(0);

/** The one in force comes first, and then the newest. */
export const revisionsOfTrain = (db: Database, trainId: number): RevisionSummary[] =>
  summariesWhere(db, 'r.id IN (SELECT revision_id FROM revision_trains WHERE train_id = ?)', trainId);

/** The revisions that hold rails: in force, and not yet done. */
export const unfinishedRevisions = (db: Database, yardId: number): RevisionSummary[] =>
  summariesWhere(db, 'r.yard_id = ? AND superseded = 0 AND done_at IS NULL', yardId);

/** The state of a train, given its revision in force. One without is done once no wagon is left in its arrival. */
export function stateOf(revision: RevisionSummary | undefined, clearedAt?: Time | null): TrainState {
  if (!revision) return clearedAt ? 'done' : 'expected';
  if (revision.releasedAt && revision.done === revision.tasks) return 'done';
  if (
    revision.done > 0 ||
    revision.underWay ||
    revision.stoppedBy?.some(({ kind }) => kind !== 'rail-closed')
  ) {
    return 'sorting';
  }
  return revision.releasedAt ? 'released' : 'planned';
}
