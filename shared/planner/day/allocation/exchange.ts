/** Chooses lots for two rails to exchange. Most choices are bad, and a look at their ends tells so before the estimate. */
import type { Random } from '../../../search/random.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Row } from './estimate.ts';
import type { Lot } from './lots.ts';
import { placeOf, runEnd, runStart, type Stretch } from './rows.ts';
import type { Schedule } from './schedule.ts';

/** A stretch of one row goes to row `two`, of which another comes back. */
export interface Exchange {
  given: Stretch;
  two: number;
  taken: Stretch;
}

/** What comes back: all later lots, those of the same stretch of time, a piece nearby, or none. */
const KINDS = ['rest', 'rest', 'same-time', 'piece', 'none'] as const;
type Kind = (typeof KINDS)[number];

/** A stretch that is exchanged ends at most so many lots behind its first piece. */
const LONGEST_STRETCH = 12;
/** So many rails are offered a stretch. */
const OFFERS = 8;
/** In re-humped cars: two lots that cannot stand behind each other. */
const CLASH = 40;

/** The place of a row, more likely of one that costs much. */
export function costlyRow(rows: Row[], random: Random): number {
  const [one, other] = [random(rows.length), random(rows.length)];
  return rows[other].cost > rows[one].cost ? other : one;
}

/** Any of its parked lots, or `NONE`. */
export const parkedLotIn = ({ pulled }: Row, random: Random): number =>
  pulled.length > 0 ? pulled[2 * random(pulled.length / 2) + 1] : NONE;

export class Exchanges {
  /** In the units of the estimate. */
  effort = 0;
  private readonly random: Random;
  private readonly couple: number;
  /** By lot. */
  private readonly block: Int32Array;
  private readonly departure: Int32Array;
  private readonly cutOff: Int32Array;
  private readonly arrival: Int32Array;
  private readonly cars: Int32Array;
  private humpAt: number[] = [];

  constructor({ clock }: Problem, lots: Lot[], random: Random) {
    this.random = random;
    this.couple = clock.couple;
    this.block = Int32Array.from(lots, (lot) => lot.block);
    this.departure = Int32Array.from(lots, (lot) => lot.departure);
    this.cutOff = Int32Array.from(lots, (lot) => lot.cutOff);
    this.arrival = Int32Array.from(lots, (lot) => lot.arrival);
    this.cars = Int32Array.from(lots, (lot) => lot.cars);
  }

  /** One for row `one` that seems to park at most `mostCars` more. */
  find(rows: Row[], one: number, schedule: Schedule, mostCars: number): Exchange | undefined {
    const { random } = this;
    if (rows[one].lots.length === 0) return undefined;
    this.humpAt = schedule.from;
    const kind = KINDS[random(KINDS.length)];
    const given = this.toGive(rows[one], kind);
    const parked = this.parked(given, given);
    for (let offer = 0; offer < OFFERS; offer++) {
      this.effort += 4;
      const two = offer === 0 && random(4) === 0 ? this.rowNextTo(given, rows) : random(rows.length);
      const taken = two === one || two === NONE ? undefined : this.toTake(rows[two].lots, given, kind);
      if (!taken) continue;
      const rise = this.parked(taken, given) + this.parked(given, taken) - this.parked(taken, taken) - parked;
      if (rise <= mostCars) return { given, two, taken };
    }
    return undefined;
  }

  /** A whole piece or departure, or else its end, its beginning or its first lot. Often it is near a parked lot. */
  private toGive(own: Row, kind: Kind): Stretch {
    const { random, block } = this;
    const row = own.lots;
    const parked = random(2) ? parkedLotIn(own, random) : NONE;
    const place = parked === NONE ? random(row.length) : Math.max(0, placeOf(row, parked) - random(3));
    const keys = random(6) === 0 ? this.departure : block;
    const part = random(6);
    const from = part === 0 ? place : runStart(row, place, keys);
    if (kind === 'rest') return { row, from, until: row.length };
    const until = part === 1 ? place + 1 : part === 2 ? from + 1 : runEnd(row, place, keys);
    if (kind !== 'same-time') return { row, from, until };
    return {
      row,
      from,
      until: runEnd(row, Math.min(row.length - 1, until - 1 + random(LONGEST_STRETCH)), block),
    };
  }

  /** The row with the lot that leaves just before or after a stretch. */
  private rowNextTo({ row, from, until }: Stretch, rows: Row[]): number {
    const lot = this.random(2) ? row[from] - 1 : row[until - 1] + 1;
    return rows.findIndex(({ lots }) => lots[placeOf(lots, lot)] === lot);
  }

  private toTake(row: number[], given: Stretch, kind: Kind): Stretch | undefined {
    const { random, block } = this;
    const from = placeOf(row, given.row[given.from]);
    if (kind === 'none') return { row, from, until: from };
    if (kind === 'rest') return { row, from, until: row.length };
    if (kind === 'same-time') {
      const last = given.row[Math.min(given.row.length - 1, given.until - random(2))];
      return { row, from, until: placeOf(row, last) };
    }
    const near = from - random(2);
    if (near < 0 || near >= row.length) return undefined;
    return { row, from: runStart(row, near, block), until: runEnd(row, near, block) };
  }

  /** Roughly the cars that are parked at both ends of `put`, where it takes the place of a stretch. */
  private parked({ row, from, until }: Stretch, put: Stretch): number {
    const ahead = from > 0 ? row[from - 1] : NONE;
    if (put.from === put.until) return this.tooSoon(ahead, row, until, row.length);
    return (
      this.tooSoon(ahead, put.row, put.from, put.until) +
      this.tooSoon(put.row[put.until - 1], row, until, row.length)
    );
  }

  /** The cars of the piece at `from` that are humped no later than the lot ahead of it. */
  private tooSoon(ahead: number, row: number[], from: number, until: number): number {
    const { block, departure, cutOff, arrival, humpAt } = this;
    if (ahead === NONE || from === until) return 0;
    const first = row[from];
    if (block[first] === block[ahead] || Math.min(cutOff[ahead], cutOff[first]) === NEVER) return 0;
    const overlaps = departure[first] !== departure[ahead] && cutOff[ahead] + this.couple > cutOff[first];
    if (ahead > first || overlaps) return CLASH;
    if (arrival[ahead] === NONE) return 0;
    let cars = 0;
    for (let at = from; at < until && block[row[at]] === block[first]; at++) {
      if (arrival[row[at]] !== NONE && humpAt[arrival[row[at]]] > humpAt[arrival[ahead]]) break;
      cars += this.cars[row[at]];
    }
    return cars;
  }
}
