/** The only way in which the stored standing changes: by a move that is logged in the same transaction. */
import type { Move, Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Time } from '../../../shared/model/time.ts';
import { placeIn, targetOf, type Working } from '../../../shared/standing/standing.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';
import { addEntry, type Cause, getEntry, type Heading, type Spot, type Transfer } from './entries.ts';
import { carsIn, getPlace, placeIdOf, raiseVersion } from './places.ts';
import { displaced } from './reordering.ts';
import { carIdOf, findTwin } from './twins.ts';
import { type Turns, turnsAtHump, whereIs } from './visits.ts';
import * as say from './wording.ts';

/** Logs moves in one yard. Each row that they touch is read and written once, however many they are. */
class Log {
  private readonly db: Database;
  private readonly yardId: number;
  private readonly rows = new Map<number, CarNumber[]>();
  private readonly turns = new Map<number, Turns | undefined>();

  constructor(db: Database, yardId: number) {
    this.db = db;
    this.yardId = yardId;
  }

  carsIn(place: number): readonly CarNumber[] {
    const row = this.rows.get(place) ?? carsIn(this.db, place);
    this.rows.set(place, row);
    return row;
  }

  /** Puts cars behind the first `after` of the others in a place, or without one takes them out of the yard. */
  put(heading: Heading, cars: readonly CarNumber[], place?: number, after = Infinity): number {
    if (!place) return this.transfer(heading, new Map(cars.map((car) => [car, null])));
    const there = cars.filter((car) => whereIs(this.db, car).place === place).length;
    const first = Math.min(after, this.carsIn(place).length - there);
    return this.transfer(heading, new Map(cars.map((car, index) => [car, [place, first + index]])));
  }

  /** Makes places hold exactly these rows. Cars that stood there and are in none of them leave the yard. */
  arrange(heading: Heading, rows: Map<number, CarNumber[]>): number {
    const placed = new Set([...rows.values()].flat());
    const targets = new Map<CarNumber, Spot>();
    for (const [place, cars] of rows) {
      const before = this.carsIn(place);
      const moved = displaced(before, cars);
      for (const [index, car] of cars.entries()) if (moved.has(car)) targets.set(car, [place, index]);
      for (const car of before) if (!placed.has(car)) targets.set(car, null);
    }
    return this.transfer(heading, targets);
  }

  /** Refused unless its cars are where it put them, and every place but an arrival has as many as it left there. */
  takeBack(id: number): number {
    const { kind, transfers, counts } = getEntry(this.db, id);
    for (const { car, to } of transfers) {
      const { place } = whereIs(this.db, car);
      if (to ? this.carsIn(to[0])[to[1]] === car : !place) continue;
      throw new Refusal(
        'conflict',
        say.movedSince(carIdOf(this.db, car), place ? getPlace(this.db, place) : undefined),
      );
    }
    for (const [place, count] of counts) {
      if (this.carsIn(place).length === count || this.turnsIn(place)) continue;
      throw new Refusal('conflict', say.changedSince(getPlace(this.db, place)));
    }
    this.checkReturn(transfers);
    const targets = new Map(transfers.map(({ car, from }) => [car, from]));
    for (const [place, returning] of Map.groupBy(transfers, ({ from }) => from?.[0])) {
      if (!place || !this.turnsIn(place)) continue;
      for (const [car, index] of this.inTurn(place, returning)) targets.set(car, [place, index]);
    }
    return this.transfer({ cause: 'taken-back', kind, takesBack: id }, targets);
  }

  save(): void {
    for (const [place, cars] of this.rows) {
      this.db.run('UPDATE places SET cars = ? WHERE id = ?', JSON.stringify(cars), place);
      this.db.run(
        `UPDATE trains SET cleared_at = iif(:empty AND cars > 0, coalesce(cleared_at, :now), NULL)
         WHERE id = (SELECT train_id FROM places WHERE id = :place AND kind = 'arrival')`,
        { place, empty: cars.length === 0 ? 1 : 0, now: nowIn(this.db, this.yardId) },
      );
    }
  }

  /** Nothing for a place that is no stored train's arrival. */
  private turnsIn(place: number): Turns | undefined {
    if (!this.turns.has(place)) this.turns.set(place, turnsAtHump(this.db, place));
    return this.turns.get(place);
  }

  /** The list may have been corrected since cars left their arrival, and it says where they go back in. */
  private inTurn(arrival: number, returning: Transfer[]): [CarNumber, index: number][] {
    const turns = this.turnsIn(arrival);
    const cars = new Set(returning.map(({ car }) => car));
    const row = this.carsIn(arrival).filter((car) => !cars.has(car));
    for (const { car, from } of returning) {
      const turn = turns?.get(car);
      if (turn === null) throw new Refusal('conflict', say.struckOff(carIdOf(this.db, car)));
      const next =
        turn === undefined ? from?.[1] : row.findIndex((other) => (turns?.get(other) ?? -Infinity) > turn);
      row.splice(next === undefined || next < 0 ? row.length : next, 0, car);
    }
    return [...cars].map((car) => [car, row.indexOf(car)]);
  }

  /** No car goes back to a place that is gone, or into a yard in which its wagon stands again. */
  private checkReturn(transfers: Transfer[]): void {
    const { db } = this;
    for (const place of new Set(transfers.flatMap(({ from }) => from?.[0] ?? []))) {
      const [gone] = db.column<number>(
        `SELECT removed OR (kind = 'arrival' AND (SELECT deleted FROM trains WHERE id = train_id))
         FROM places WHERE id = ?`,
        place,
      );
      if (gone) throw new Refusal('conflict', say.placeIsGone(getPlace(db, place)));
    }
    const returning = transfers.flatMap(({ car, from, to }) =>
      from && !to && getPlace(db, from[0]).kind !== 'arrival' ? car : [],
    );
    const twin = returning.length > 0 && findTwin(db, this.yardId, returning);
    if (twin) throw new Refusal('conflict', say.backAgain(twin.id, twin.place));
  }

  private transfer(heading: Heading, targets: Map<CarNumber, Spot>): number {
    const { db, yardId } = this;
    const byCar = new Map<CarNumber, Transfer>();
    const sources = new Set<number>();
    for (const [car, to] of targets) {
      const { place, move } = whereIs(db, car);
      byCar.set(car, { car, from: null, to, earlier: move ?? null });
      if (place) sources.add(place);
    }
    for (const place of sources) {
      const staying = this.carsIn(place).filter((car, index) => {
        const transfer = byCar.get(car);
        if (transfer) transfer.from = [place, index];
        return !transfer;
      });
      this.rows.set(place, staying);
    }
    const transfers = [...byCar.values()];
    const arriving = Map.groupBy(
      transfers.flatMap(({ car, to }) => (to ? { car, place: to[0], index: to[1] } : [])),
      ({ place }) => place,
    );
    for (const [place, cars] of arriving) this.rows.set(place, withInserted(this.carsIn(place), cars));

    const touched = [...new Set([...sources, ...arriving.keys()])];
    const counts = touched.map((place): [number, number] => [place, this.carsIn(place).length]);
    const id = addEntry(db, { ...heading, yardId, transfers, counts });
    for (const { car, to } of transfers) {
      db.run('UPDATE visits SET place_id = ?, move_id = ? WHERE id = ?', to?.[0] ?? null, id, car);
    }
    raiseVersion(db, yardId);
    return id;
  }
}

function withInserted(row: readonly CarNumber[], cars: { car: CarNumber; index: number }[]): CarNumber[] {
  const carAt = new Map(cars.map(({ car, index }) => [index, car]));
  let next = 0;
  return Array.from({ length: row.length + cars.length }, (_, index) => carAt.get(index) ?? row[next++]);
}

function logging<Value>(db: Database, yardId: number, work: (log: Log) => Value): Value {
  const log = new Log(db, yardId);
  const value = work(log);
  log.save();
  return value;
}

/**
 * Logs moves as facts, and gives the id of each. Nothing here asks whether they were possible: cars are taken from
 * wherever they are, and those that have left the yard stay away.
 */
export function recordMoves(
  db: Database,
  yardId: number,
  moves: Move[],
  cause: Cause,
  working: Working,
  at?: Time,
): number[] {
  return logging(db, yardId, (log) =>
    moves.map((move) => {
      const { to } = targetOf(move, working);
      // An engine that works for one train couples into a departure of that train's own.
      const place = to.kind === 'departure' ? { ...to, trainId: working.lead?.trainId } : to;
      const present = move.cars.filter((car) => whereIs(db, car).place);
      const id = placeIdOf(db, yardId, place);
      return log.put({ cause, kind: move.do, at }, present, id, placeIn(log.carsIn(id), move, working));
    }),
  );
}

/** Logs that cars, also ones without a place so far, stand behind the first `after` of the others in a place. */
export const putCars = (
  db: Database,
  yardId: number,
  cars: readonly CarNumber[],
  cause: Cause,
  place: Place,
  after = Infinity,
): number => logging(db, yardId, (log) => log.put({ cause }, cars, placeIdOf(db, yardId, place), after));

/** Logs that cars have left the yard. */
export const removeCars = (
  db: Database,
  yardId: number,
  cars: readonly CarNumber[],
  cause: Cause,
  at?: Time,
): number => logging(db, yardId, (log) => log.put({ cause, at }, cars));

/** Logs that places, given by id, hold exactly these cars. */
export const arrangeCars = (
  db: Database,
  yardId: number,
  rows: Map<number, CarNumber[]>,
  cause: Cause,
): number => logging(db, yardId, (log) => log.arrange({ cause }, rows));

/** Takes entries back, the last given first, and gives the entries that say so. Refused where later work is in the way. */
export const takeBack = (db: Database, yardId: number, ids: number[]): number[] =>
  logging(db, yardId, (log) => ids.toReversed().map((id) => log.takeBack(id)));
