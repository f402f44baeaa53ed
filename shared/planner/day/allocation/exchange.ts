/** Chooses lots for two rails to exchange. */
import type { Random } from '../../../search/random.ts';
import type { Lot } from './lots.ts';
import { placeOf } from './rows.ts';

/** The places `from` up to `until` of one row go to row `two`, whose places `next` up to `end` come back. */
export interface Exchange {
  from: number;
  until: number;
  two: number;
  next: number;
  end: number;
}

/** A stretch that is exchanged ends at most so many lots behind its first piece. */
const LONGEST_STRETCH = 12;

/** The places of the lots in a row that have the same block, or departure, as the one at `place`. */
function around(row: number[], place: number, lots: Lot[], same: 'block' | 'departure'): [number, number] {
  const own = lots[row[place]][same];
  let [from, until] = [place, place + 1];
  while (from > 0 && lots[row[from - 1]][same] === own) from--;
  while (until < row.length && lots[row[until]][same] === own) until++;
  return [from, until];
}

export function exchangeFrom(
  rows: number[][],
  one: number,
  lots: Lot[],
  random: Random,
): Exchange | undefined {
  const row = rows[one];
  if (row.length === 0) return undefined;
  // A whole piece or departure, or else its end, its beginning or its first lot.
  const place = random(row.length);
  let [from, until] = around(row, place, lots, random(6) === 0 ? 'departure' : 'block');
  const part = random(6);
  if (part === 0) from = place;
  else if (part === 1) until = place + 1;
  else if (part === 2) until = from + 1;

  // Any rail, or the one with the lot that leaves next to them.
  const sibling = random(2) ? row[from] - 1 : row[until - 1] + 1;
  const two =
    random(6) === 0
      ? rows.findIndex((other) => other[placeOf(other, sibling)] === sibling)
      : random(rows.length);
  if (two === one || two < 0) return undefined;
  const other = rows[two];

  // Back come all later lots, those of the same stretch of time, a piece nearby, or none.
  let next = placeOf(other, row[from]);
  let end = next;
  const kind = random(4);
  if (kind === 0) [until, end] = [row.length, other.length];
  else if (kind === 1) {
    until = around(row, Math.min(row.length - 1, until - 1 + random(LONGEST_STRETCH)), lots, 'block')[1];
    end = placeOf(other, random(2) ? row[until - 1] : (row[until] ?? Infinity));
  } else if (kind === 2) {
    const near = next - random(2);
    if (near < 0 || near >= other.length) return undefined;
    [next, end] = around(other, near, lots, 'block');
  }
  return { from, until, two, next, end };
}
