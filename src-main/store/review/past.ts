/** Reads a period from the log of moves and the runs. */
import { dateOf } from '../../../shared/model/calendar.ts';
import type { Car } from '../../../shared/model/car.ts';
import { heeded } from '../../../shared/model/cautions.ts';
import type { Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { type Hold, later, type Time } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { instantOf } from '../../../shared/model/zone.ts';
import {
  isWithin,
  type OnRail,
  type Past,
  type PastArrival,
  type PastCar,
  type PastRun,
} from '../../../shared/review/past.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';
import { runsBetween, type StoredRun } from '../shift/departures.ts';
import { type Entry, entriesBetween, getEntry, storyOf, withoutTakenBack } from '../standing/entries.ts';
import { getPlace } from '../standing/places.ts';
import { readingOnce } from '../standing/reading-once.ts';
import { listOf } from '../standing/visits.ts';
import { getYard } from '../yards.ts';

/** A train may leave days after its own day, and the time of its leaving may be corrected afterwards. */
const MARGIN_MINUTES = { runs: 14 * DAY_MINUTES, moves: DAY_MINUTES };

interface VisitRow {
  id: CarNumber;
  trainId: number | null;
  position: number | null;
  facts: string | null;
  moveId: number;
}

const VISITS = `SELECT v.id, v.train_id AS trainId, v.position, v.facts, v.move_id AS moveId
  FROM visits v JOIN moves m ON m.id = v.move_id LEFT JOIN trains t ON t.id = v.train_id
  WHERE m.yard_id = :yardId AND (v.place_id IS NOT NULL OR m.at >= :from) AND coalesce(t.arrival, '') < :until`;

/** Many wagons share each minute. */
function instantsIn(yard: Yard): (time: Time) => number {
  const instants = new Map<Time, number>();
  return (time) => {
    let minute = instants.get(time);
    if (minute === undefined) instants.set(time, (minute = instantOf(time, yard)));
    return minute;
  };
}

class PastReader {
  private readonly db: Database;
  private readonly yard: Yard;
  private readonly instantOf: (time: Time) => number;
  private readonly entry: (id: number) => Entry;
  private readonly place: (id: number) => Place;
  private readonly train: (id: number) => { list: Train; arrival: PastArrival };
  /** By the entry with which the cars left. */
  private readonly leavings = new Map<number | undefined, { name: string; at: Time }>();

  constructor(db: Database, yard: Yard, entries: Entry[], runs: StoredRun[]) {
    this.db = db;
    this.yard = yard;
    this.instantOf = instantsIn(yard);
    this.entry = readingOnce(db, getEntry, new Map(entries.map((entry) => [entry.id, entry])));
    this.place = readingOnce(db, getPlace);
    this.train = readingOnce(db, (_, id) => {
      const list = listOf(db, id);
      const time = list.hasArrived ? 'reported' : list.arrival ? 'list' : 'none';
      return { list, arrival: { id, name: list.name, time } };
    });
    for (const { left } of runs.map(({ fact }) => fact))
      if (left) this.leavings.set(left.moveId, { name: left.train.name, at: left.at });
  }

  /** Nothing for a wagon that has not left its arrival. */
  carOf({ id, trainId, position, facts, moveId }: VisitRow): PastCar | undefined {
    const onRails: OnRail[] = [];
    let firstMoved = Infinity;
    let gone = Infinity;
    let leftWith: string | undefined;
    for (const entry of withoutTakenBack(storyOf(this.db, id, this.entry, moveId))) {
      const { from, to } = entry;
      const leaving = to ? undefined : this.leavings.get(entry.id);
      const at = this.instantOf(leaving?.at ?? entry.at);
      const place = to && this.place(to[0]);
      const last = onRails.at(-1);
      if (last?.until === Infinity) last.until = Math.max(at, last.from);
      if (to && place?.kind === 'rail')
        onRails.push({ rail: place.name, from: at, until: Infinity, turn: [entry.id, to[1]] });
      if (place && place.kind !== 'arrival') firstMoved = Math.min(firstMoved, at);
      gone = to ? Infinity : at;
      leftWith =
        !to && from && entry.cause === 'departure' ? (leaving ?? this.place(from[0])).name : undefined;
    }
    if (firstMoved === Infinity) return undefined;

    const { list, arrival: train } = trainId ? this.train(trainId) : {};
    const listed = position ? list?.cars[position - 1] : undefined;
    const car: Car = heeded(facts || !listed ? { id: '', ...listed, ...JSON.parse(facts ?? '{}') } : listed);
    const came = Math.min(firstMoved, list?.arrival ? this.instantOf(list.arrival) : Infinity);
    return { number: id, car, train, came, firstMoved, gone, leftWith, onRails };
  }

  moveOf({ at, kind, transfers, counts }: Entry): Past['moves'] {
    const [{ from, to } = { from: null, to: null }] = transfers;
    if (!from || !to || !kind || kind === 'hump' || (kind === 'cut' && this.yard.kind !== 'flat')) return [];
    const [source, target] = [this.place(from[0]), this.place(to[0])];
    const [rail, train] = source.kind === 'rail' ? [source, target] : [target, source];
    const staysBehind = counts.some(([place, count]) => place === from[0] && count > 0);
    const drawUp = kind === 'couple' && staysBehind && this.yard.collectFrom === 'far-end';
    const cars = transfers.map(({ car }) => car);
    // A single train's departure goes by the name of its arrival, which may come every day.
    const name = train.trainId ? `${train.name} (${dateOf(at)})` : train.name;
    const move = { do: kind, cars, rail: rail.name, train: name, ...(drawUp && { drawUp }) };
    return [{ at: this.instantOf(at), move }];
  }

  runOf(
    { timetabled, day, fact: { left, cancelled, endedAt } }: StoredRun,
    span: Pick<Past, 'from' | 'until'>,
  ): PastRun[] {
    const at = this.instantOf(left?.at ?? timetabled.departure ?? endedAt ?? `${day}T00:00`);
    if (!(left || cancelled) || !isWithin(at, span)) return [];
    const { cars = [], missing = [] } = left?.train ?? (cancelled === true ? {} : cancelled?.train) ?? {};
    const isTimed = left !== undefined && left.at !== endedAt;
    return [{ departure: timetabled, ...(left && { left: at }), isTimed, cars, missing }];
  }
}

export function pastOf(db: Database, yardId: number, period: Hold): Past {
  const { yard } = getYard(db, yardId);
  // The present minute counts.
  const span = {
    from: instantOf(period.from, yard),
    until: Math.min(instantOf(period.until, yard), instantOf(nowIn(db, yardId), yard) + 1),
  };
  const widened = (minutes: number): Hold => ({
    from: later(period.from, -minutes),
    until: later(period.until, minutes),
  });
  const [near, far] = [widened(MARGIN_MINUTES.moves), widened(MARGIN_MINUTES.runs)];
  const entries = entriesBetween(db, yardId, near);
  const runs = runsBetween(db, yardId, dateOf(far.from), dateOf(far.until));
  const reader = new PastReader(db, yard, entries, runs);

  const undone = new Set(
    db.column<number>(
      'SELECT takes_back FROM moves WHERE id >= ? AND takes_back IS NOT NULL',
      entries.at(0)?.id ?? Infinity,
    ),
  );
  return {
    yard,
    period,
    ...span,
    cars: db.all<VisitRow>(VISITS, { yardId, ...near }).flatMap((visit) => {
      const car = reader.carOf(visit);
      return car && car.came < span.until && car.gone >= span.from ? car : [];
    }),
    runs: runs.flatMap((run) => reader.runOf(run, span)),
    moves: entries
      .flatMap((entry) => (entry.takesBack || undone.has(entry.id) ? [] : reader.moveOf(entry)))
      .filter(({ at }) => isWithin(at, span)),
  };
}
