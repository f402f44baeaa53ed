/** Gives names to the tracks of a sorting. */
import type { Sorting } from '../fit/layout.ts';
import { descending, largest, SLACK_M, sum } from '../numbers.ts';

export interface FreeRail {
  name: string;
  room: number;
  /** Its place among the yard's rails in the natural order of names. */
  place: number;
  /** Cars that are no part of any plan stand on it. */
  occupied: boolean;
}

/** A sorting on real rails. */
export interface Placing {
  sorting: Sorting;
  /** By track. */
  rails: Map<number, FreeRail>;
}

/** What a crew would rather not have, as the metres of rail that are worth taking to avoid it. */
const NUISANCE_M = { gap: 500, outOfOrder: 400, occupied: 3000 };
/** An endless rail is weighed as this long. */
const ENDLESS_M = 2000;
const MOST_STARTS = 128;

export const longestFirst = (a: FreeRail, b: FreeRail): number =>
  descending(a.room, b.room) || b.place - a.place;

const holds = ({ room }: FreeRail, load: number): boolean => load <= room + SLACK_M;

/** Each track on the shortest rail that holds it, which leaves most to other trains. `free` is longest first. */
export function placeTightly(sorting: Sorting, free: FreeRail[]): Placing | undefined {
  const left = [...free];
  const rails = new Map<number, FreeRail>();
  for (const [track, load] of sorting.loads) {
    const index = left.findLastIndex((rail) => holds(rail, load));
    if (index < 0) return undefined;
    rails.set(track, left.splice(index, 1)[0]);
  }
  return { sorting, rails };
}

/** Each load on the next rail from `start` on that holds it. */
function inRow(sorting: Sorting, row: FreeRail[], start: number): Placing | undefined {
  const rails = new Map<number, FreeRail>();
  let next = start;
  for (const [track, load] of sorting.loads) {
    while (next < row.length && !holds(row[next], load)) next++;
    if (next === row.length) return undefined;
    rails.set(track, row[next++]);
  }
  return { sorting, rails };
}

function awkwardness({ rails }: Placing): number {
  const taken = [...rails.values()];
  const places = taken.map(({ place }) => place);
  return (
    sum(taken.map(({ room, occupied }) => Math.min(room, ENDLESS_M) + (occupied ? NUISANCE_M.occupied : 0))) +
    NUISANCE_M.gap * (largest(places) - places.reduce((a, b) => Math.min(a, b), places[0] ?? 0)) +
    (places.some((place, i) => place < places[i - 1]) ? NUISANCE_M.outOfOrder : 0)
  );
}

/** On short, clear, neighbouring rails that are coupled in the order of their names, as far as lengths allow. */
export function placeNeatly(sorting: Sorting, free: FreeRail[]): Placing | undefined {
  let best = placeTightly(sorting, free);
  if (!best) return undefined;
  const row = free.toSorted((a, b) => a.place - b.place);
  for (const rails of [row, row.filter(({ occupied }) => !occupied)]) {
    for (let start = 0; start < Math.min(rails.length, MOST_STARTS); start++) {
      const neighbours = rails.slice(start, start + sorting.loads.size).sort(longestFirst);
      for (const placing of [inRow(sorting, rails, start), placeTightly(sorting, neighbours)]) {
        if (placing && awkwardness(placing) < awkwardness(best) - SLACK_M) best = placing;
      }
    }
  }
  return best;
}
