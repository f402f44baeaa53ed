/** Sorts the rows of a file into trains. */
import { carKey } from '../../../shared/cells/car-id.ts';
import { nameKey, type Text } from '../../../shared/model/text.ts';
import { toMinutes } from '../../../shared/model/time.ts';
import type { Draft, Entry, Title, TrainDetails } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import type { Report } from '../report.ts';

/** A train's number comes back each day, while the times of one train's cars lie close together. */
const ANOTHER_RUN_MINUTES = 12 * 60;
const MOST_NAMESAKES_COMPARED = 400;

/** All that tells which train a row belongs to. */
interface Clues {
  /** By the row's own column. */
  named?: string;
  title?: Title;
  /** The name of a train that the file does not name. */
  unnamed: string;
  details: TrainDetails;
  day?: string;
  position?: number;
  startsPage: boolean;
  isOwn: boolean;
  place: Place;
}

/** A train that more rows may join. */
interface Run {
  draft: Draft;
  first: Clues;
  positions: Set<number>;
  /** In minutes. */
  arrival?: number;
}

export class TrainList {
  readonly drafts: Draft[] = [];
  readonly #runs = new Map<string, Run[]>();
  readonly #byId = new Map<string, Entry>();
  /** Most files never ask for a car by its id. */
  readonly #unindexed: Entry[] = [];
  readonly #said = new Set<string>();
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  /** The latest entry with this id. */
  find(id: string): Entry | undefined {
    for (const entry of this.#unindexed.splice(0)) this.#byId.set(carKey(entry.car.id), entry);
    return this.#byId.get(carKey(id));
  }

  /** A row may name a train and no car. */
  add(clues: Clues, entries: Entry[]): void {
    const name = clues.named ?? clues.title?.train ?? clues.unnamed;
    const namesakes = this.#runs.get(nameKey(name)) ?? [];
    let run = this.#joined(namesakes, clues);
    if (!run) {
      const draft = {
        name,
        details: {},
        title: clues.title,
        place: clues.place,
        entries: [],
        isOwn: clues.isOwn,
      };
      run = { draft, first: clues, positions: new Set() };
      namesakes.push(run);
      this.#runs.set(nameKey(name), namesakes);
      this.drafts.push(draft);
    }
    if (clues.position !== undefined) run.positions.add(clues.position);
    run.arrival ??= minutesOf(clues);
    this.#addDetails(run.draft, clues);
    run.draft.entries.push(...entries);
    this.#unindexed.push(...entries);
  }

  /** The latest train of this name, unless something shows that another begins. */
  #joined(namesakes: Run[], clues: Clues): Run | undefined {
    const { named, title, details, day, position, startsPage, isOwn, place } = clues;
    if (namesakes.length === 0) return undefined;
    const { name } = namesakes[0].draft;
    const arrival = named ? minutesOf(clues) : undefined;
    const run = namesakes.slice(-MOST_NAMESAKES_COMPARED).findLast((run) => isNear(run.arrival, arrival));
    if (isOwn) return startsPage && (position ?? 1) === 1 ? undefined : run;
    if (!run) return void this.#warnOnce(messages.splitByArrival(name), place);

    const { first } = run;
    if (!named && title?.day && first.title?.day && title.day !== first.title.day) return undefined;
    if (startsPage && position !== undefined && run.positions.has(position))
      return void this.#report.warn(messages.positionsRestart, place);
    if (!named && place.sheet !== first.place.sheet) this.#warnOnce(messages.sheetsJoined(name), place);
    if (named && !details.arrival && day && first.day && day !== first.day)
      this.#warnOnce(messages.daysJoined(name), place);
    return run;
  }

  /** The first row to give a detail decides it. */
  #addDetails(draft: Draft, { details, place }: Clues): void {
    const keys = Object.keys(details) as (keyof TrainDetails)[];
    if (keys.length === 0) return;
    const differs = keys.some(
      (key) => key in draft.details && JSON.stringify(draft.details[key]) !== JSON.stringify(details[key]),
    );
    if (differs) this.#warnOnce(messages.detailsDiffer(draft.name), place);
    draft.details = { ...details, ...draft.details };
  }

  #warnOnce(cause: Text, place: Place): void {
    if (!this.#said.has(cause.en)) this.#report.warn(cause, place);
    this.#said.add(cause.en);
  }
}

const minutesOf = ({ details: { arrival } }: Clues): number | undefined =>
  arrival ? toMinutes(arrival) : undefined;

const isNear = (a: number | undefined, b: number | undefined): boolean =>
  a === undefined || b === undefined || Math.abs(a - b) < ANOTHER_RUN_MINUTES;
