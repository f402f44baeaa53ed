/** Planning again, when the crew already has a list of moves. */
import type { Move } from '../../model/move.ts';
import type { Layout, Transfer } from './layout.ts';
import type { Task } from './problem.ts';
import { runsOf } from './units.ts';

/** A plan that keeps none of the released moves must be quicker by this share. */
const PRICE_OF_CHANGE = 0.25;

const keyOf = (move: Move): string => JSON.stringify([move.do, 'rail' in move && move.rail, move.cars]);

/** What a plan's time is multiplied by, for the released moves that it lacks. */
export function priceOfChange(released: Move[], moves: Move[]): number {
  if (released.length === 0) return 1;
  const made = Map.groupBy(moves, keyOf);
  const lost = released.filter((move) => !made.get(keyOf(move))?.pop()).length;
  return 1 + (PRICE_OF_CHANGE * lost) / released.length;
}

/** The released piece of work that has the most to do with a task, of those that the `planned` moves do not cover. */
export function releasedFor({ loads, spots }: Task, released: Move[], planned: Move[]): Move[] {
  const made = new Set(planned.map(keyOf));
  const wanted = new Set([...loads.flatMap(({ cars }) => cars), ...spots.keys()]);
  const shared = (moves: Move[]): number =>
    wanted.intersection(new Set(moves.flatMap(({ cars }) => cars))).size;
  const pieces = runsOf(released, (_, move) => move.at === undefined);
  const open = pieces.filter((moves) => !moves.every((move) => made.has(keyOf(move))));
  return open.sort((a, b) => shared(b) - shared(a)).at(0) ?? [];
}

/** The move that uncouples at the same car, whatever now stands between it and the engine. */
function transferFor(layout: Layout, move: Move): Transfer | undefined {
  if (move.do !== 'pull' && move.do !== 'cut') return undefined;
  const rail = layout.problem.rails.findIndex(({ name }) => name === move.rail);
  if (rail < 0) return undefined;
  const row = move.do === 'pull' ? layout.rails[rail].toReversed() : layout.lead;
  const units = row.findLastIndex(({ cars }) => cars.some((car) => move.cars.includes(car))) + 1;
  if (units === 0 || units > (move.do === 'pull' ? layout.mostToPull(rail) : layout.mostToCut(rail)))
    return undefined;
  return { rail, units: move.do === 'pull' ? units : -units };
}

/** The standings from which to plan the rest: after all released moves that can be made, and before the first that cannot. */
export function afterReleased(start: Layout, released: Move[]): Layout[] {
  const layout = start.after();
  let beforeChange: Layout | undefined;
  for (const move of released) {
    const transfer = transferFor(layout, move);
    if (transfer) layout.perform(transfer);
    else beforeChange ??= layout.after();
  }
  const isOther = beforeChange && beforeChange.transfers.length < layout.transfers.length;
  return [layout, ...(isOther ? [beforeChange as Layout] : [])].filter(
    ({ transfers }) => transfers.length > 0,
  );
}
