/** Reads a period from the log of moves and the runs. */
import { dateOf } from '../../../shared/model/calendar.ts';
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
  type Past,
  type PastArrival,
  type PastCar,
  type PastRun,
} from '../../../shared/review/past.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';
import { runsBetween, type StoredRun } from '../shift/departures.ts';
import { getPlace } from '../standing/places.ts';
import { readingOnce } from '../standing/reading-once.ts';
import { type Facts, listOf } from '../standing/visits.ts';
import { getYard } from '../yards.ts';
import { entriesBackwards, type StoredEntry } from './entries.ts';

/** A train may leave days after its own day, and the time of its leaving may be corrected afterwards. */
const MARGIN_MINUTES = { runs: 14 * DAY_MINUTES, moves: DAY_MINUTES };

type VisitRow = [car: CarNumber, trainId: number, position: number, moveId: number, facts: Facts | null];

const VISIT = `format('[%d,%d,%d,%d,%s]', v.id, train_id, position, move_id, coalesce(facts, 'null'))`;
/** Those that have moved since some time, read in the order of the table, and those that have stood since before. */
const VISITS = `(
    SELECT * FROM visits WHERE id >= (SELECT min(+id) FROM visits WHERE move_id >= :first) AND +move_id >= :first
    UNION ALL SELECT visits.* FROM places, json_each(cars) c CROSS JOIN visits ON visits.id = c.value
    WHERE yard_id = :yardId AND cars <> '[]' AND move_id < :first
  ) v LEFT JOIN trains t ON t.id = train_id
  WHERE coalesce(t.yard_id, (SELECT yard_id FROM moves WHERE id = move_id)) = :yardId AND coalesce(arrival, '') < :until`;

function visitsDuring(db: Database, yardId: number, { from, until }: Hold): VisitRow[] {
  const [first] = db.column('SELECT min(+id) FROM moves WHERE yard_id = ? AND at >= ?', yardId, from);
  return db.many(VISIT, VISITS, { yardId, until, first: first ?? Number.MAX_SAFE_INTEGER });
}

/** Many wagons share each minute. */
function instantsIn(yard: Yard): (time: Time) => number {
  const instants = new Map<Time, number>();
  return (time) => {
    let minute = instants.get(time);
    if (minute === undefined) instants.set(time, (minute = instantOf(time, yard)));
    return minute;
  };
}

/** `moveId` is its last entry, and `movesNext` the time of the one that was traced last. */
type TracedCar = PastCar & { moveId: number; movesNext: number };

class PastReader {
  private readonly yard: Yard;
  private readonly instantOf: (time: Time) => number;
  private readonly place: (id: number) => Place;
  private readonly train: (id: number) => { list: Train; arrival: PastArrival };
  /** By the entry with which the cars left. */
  private readonly leavings = new Map<number | undefined, { name: string; at: Time }>();

  constructor(db: Database, yard: Yard, runs: StoredRun[]) {
    this.yard = yard;
    this.instantOf = instantsIn(yard);
    this.place = readingOnce(db, getPlace);
    this.train = readingOnce(db, (_, id) => {
      const list = listOf(db, id);
      const time = list.hasArrived ? 'reported' : list.arrival ? 'list' : 'none';
      return { list, arrival: { id, name: list.name, time } };
    });
    for (const { left } of runs.map(({ fact }) => fact))
      if (left) this.leavings.set(left.moveId, { name: left.train.name, at: left.at });
  }

  carOf([number, trainId, position, moveId, facts]: VisitRow): TracedCar {
    const { list, arrival: train } = trainId ? this.train(trainId) : {};
    const listed = position ? list?.cars[position - 1] : undefined;
    return {
      number,
      moveId,
      car: heeded(facts || !listed ? { id: '', ...listed, ...facts } : listed),
      train,
      came: list?.arrival ? this.instantOf(list.arrival) : Infinity,
      firstMoved: Infinity,
      gone: Infinity,
      movesNext: Infinity,
      leftWith: undefined,
      onRails: [],
    };
  }

  /** Adds an entry to what the later ones have told of those of `cars` that it moved. */
  trace([entry, time, cause, , , [runs]]: StoredEntry, cars: Map<CarNumber, TracedCar>): void {
    const leaving = this.leavings.get(entry);
    const at = this.instantOf(leaving?.at ?? time);
    for (const [moved, from, to] of runs) {
      const place = to && this.place(to[0]);
      const train = !to && from && cause === 'departure' ? (leaving ?? this.place(from[0])) : undefined;
      for (let index = 0; index < moved.length; index++) {
        const car = cars.get(moved[index]);
        if (!car) continue;
        if (!to && car.movesNext === Infinity) {
          car.gone = at;
          car.leftWith = train?.name;
        }
        if (to && place?.kind === 'rail') {
          const stay = {
            rail: place.name,
            from: at,
            until: Math.max(at, car.movesNext),
            entry,
            index: to[1] + index,
          };
          car.onRails = car.onRails.length > 0 ? [stay, ...car.onRails] : [stay];
        }
        if (place && place.kind !== 'arrival') car.firstMoved = Math.min(car.firstMoved, at);
        car.came = Math.min(car.came, car.firstMoved);
        car.movesNext = at;
      }
    }
  }

  moveOf([, at, , kind, , [runs, counts]]: StoredEntry): Past['moves'][number] | undefined {
    if (!kind || kind === 'hump' || (kind === 'cut' && this.yard.kind !== 'flat')) return undefined;
    const [, from, to] = runs.at(0) ?? [];
    if (!from || !to) return undefined;
    const [source, target] = [this.place(from[0]), this.place(to[0])];
    const [rail, train] = source.kind === 'rail' ? [source, target] : [target, source];
    const staysBehind = counts.some(([place, count]) => place === from[0] && count > 0);
    const drawUp = kind === 'couple' && staysBehind && this.yard.collectFrom === 'far-end';
    const cars = runs.flatMap(([moved]) => moved);
    // A single train's departure goes by the name of its arrival, which may come every day.
    const name = train.trainId ? `${train.name} (${dateOf(at)})` : train.name;
    const move = { do: kind, cars, rail: rail.name, train: name, ...(drawUp && { drawUp }) };
    return { at: this.instantOf(at), move };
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
  const runs = runsBetween(db, yardId, dateOf(far.from), dateOf(far.until));
  const reader = new PastReader(db, yard, runs);
  const cars = new Map<CarNumber, TracedCar>();
  for (const visit of visitsDuring(db, yardId, near)) cars.set(visit[0], reader.carOf(visit));
  const moves: Past['moves'] = [];
  for (const entry of entriesBackwards(db, yardId, near, cars)) {
    reader.trace(entry, cars);
    const move = reader.moveOf(entry);
    if (move && isWithin(move.at, span)) moves.push(move);
  }
  return {
    yard,
    period,
    ...span,
    cars: [...cars.values()]
      .filter(({ firstMoved, came, gone }) => firstMoved < Infinity && came < span.until && gone >= span.from)
      .sort((a, b) => a.number - b.number),
    runs: runs.flatMap((run) => reader.runOf(run, span)),
    moves: moves.reverse(),
  };
}
