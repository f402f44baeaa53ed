/** Sorts the rows of a file into trains. */
import { nameKey } from '../../../shared/model/text.ts';
import { toMinutes } from '../../../shared/model/time.ts';
import type { Draft, TrainDetails } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import type { Report } from '../report.ts';

/** A train's number comes back each day, while the times of one train's cars lie close together. */
const ANOTHER_RUN_MINUTES = 12 * 60;

/** A train that more rows may join. */
export interface Run {
  draft: Draft;
  positions: Set<number>;
  isDisputed?: boolean;
}

export class TrainList {
  readonly drafts: Draft[] = [];
  readonly #runs = new Map<string, Run[]>();
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  /** The latest train of this name that arrives at about this time. */
  find(name: string, arrival: string | undefined): Run | undefined {
    const isNear = ({ draft: { details } }: Run): boolean =>
      !arrival ||
      !details.arrival ||
      details.arrival === arrival ||
      Math.abs(toMinutes(arrival) - toMinutes(details.arrival)) < ANOTHER_RUN_MINUTES;
    return this.#runs.get(nameKey(name))?.slice(-400).findLast(isNear);
  }

  begin(name: string, place: Place, isOwn: boolean): Run {
    const run = { draft: { name, details: {}, place, entries: [], isOwn }, positions: new Set<number>() };
    const namesakes = this.#runs.get(nameKey(name)) ?? [];
    namesakes.push(run);
    this.#runs.set(nameKey(name), namesakes);
    this.drafts.push(run.draft);
    return run;
  }

  /** The first row to give a detail decides it. */
  addDetails(run: Run, details: TrainDetails, place: Place): void {
    const { draft } = run;
    const keys = Object.keys(details) as (keyof TrainDetails)[];
    if (keys.length === 0) return;
    const differs = keys.some(
      (key) => key in draft.details && JSON.stringify(draft.details[key]) !== JSON.stringify(details[key]),
    );
    if (differs && !run.isDisputed) this.#report.warn(messages.detailsDiffer(draft.name), place);
    run.isDisputed ||= differs;
    draft.details = { ...details, ...draft.details };
  }
}
