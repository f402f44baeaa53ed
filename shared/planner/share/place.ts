/** Gives names to the tracks of a sorting. */
import type { Sorting } from '../fit/layout.ts';
import { descending, SLACK_M, sum } from '../numbers.ts';

export interface FreeRail {
  name: string;
  room: number;
  /** Its place among the yard's rails in the natural order of names. */
  place: number;
}

/** A sorting on real rails. */
export interface Placing {
  sorting: Sorting;
  /** By track. */
  rails: Map<number, FreeRail>;
}

/** Passing one rail that is not the train's is as bad as taking so many metres more. */
const GAP_M = 100;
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
function inRow(loads: number[], row: FreeRail[], start: number): FreeRail[] | undefined {
  const taken: FreeRail[] = [];
  for (let i = start; i < row.length && taken.length < loads.length; i++) {
    if (holds(row[i], loads[taken.length])) taken.push(row[i]);
  }
  return taken.length === loads.length ? taken : undefined;
}

const awkwardness = (rails: FreeRail[]): number =>
  sum(rails.map(({ room }) => Math.min(room, ENDLESS_M))) +
  GAP_M * (rails[rails.length - 1].place - rails[0].place);

/** On short, neighbouring rails that are coupled in the order of their names, where lengths allow. */
export function placeNeatly(sorting: Sorting, free: FreeRail[]): Placing | undefined {
  const row = free.toSorted((a, b) => a.place - b.place);
  const loads = [...sorting.loads.values()];
  let best: FreeRail[] | undefined;
  for (let start = 0; start < Math.min(row.length, MOST_STARTS) && loads.length > 0; start++) {
    const taken = inRow(loads, row, start);
    if (taken && (!best || awkwardness(taken) < awkwardness(best) - SLACK_M)) best = taken;
  }
  if (!best) return placeTightly(sorting, free);
  const tracks = [...sorting.loads.keys()];
  return { sorting, rails: new Map(best.map((rail, i) => [tracks[i], rail])) };
}
