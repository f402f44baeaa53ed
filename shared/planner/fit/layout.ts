import type { CarNumber, Cut } from '../../model/plan.ts';
import type { CutLimit } from '../../model/yard.ts';
import { sum } from '../numbers.ts';
import { cutsOf } from '../train/cuts.ts';
import { HUMP, type Unit } from '../train/units.ts';
import type { Schedule, Track } from './network.ts';

/** Where every unit goes. */
export interface Layout {
  tracks: Track[];
  units: Unit[];
  schedule: Schedule;
  /** For each unit, the track of each of its cuts. */
  paths: number[][];
  /** The tracks that make up the outbound train, from the front. */
  coupled: number[];
  /** How often dangerous goods stand too close. */
  clashes: number;
}

export type Move = (Omit<Cut, 'rail'> | { do: 'pull' | 'couple' }) & { track: number };

/** A plan whose rails have yet to be named. */
export interface Sorting {
  moves: Move[];
  outbound: CarNumber[];
  /** The most metres on each track that it takes, in the order of coupling; not those it starts on. */
  loads: Map<number, number>;
  clashes: number;
  pulls: number;
  rails: number;
  /** How many cars go over the hump again, each time counted. */
  rehumped: number;
  cuts: number;
}

export interface Onlooker {
  /** Neighbours at the hump go to one track. */
  run(units: Unit[], track: number): void;
  pull?(units: Unit[], track: number): void;
}

/** Carries out a layout up to the coupling, and returns what then stands on each track. */
export function shunt({ tracks, units, schedule, paths }: Layout, onlooker: Onlooker): Unit[][] {
  const standing = tracks.map((): Unit[] => []);
  const cutsMade = new Int32Array(units.length);
  const overHump = (row: Unit[], arriving: boolean): void => {
    const targetOf = ({ index }: Unit): number => paths[index][cutsMade[index]];
    for (let first = 0, end = 1; first < row.length; first = end++) {
      const track = targetOf(row[first]);
      while (end < row.length && targetOf(row[end]) === track && !(arriving && row[end].leadsArrival)) end++;
      const run = row.slice(first, end);
      for (const unit of run) {
        cutsMade[unit.index]++;
        standing[track].push(unit);
      }
      onlooker.run(run, track);
    }
  };

  const arrivals: Unit[] = [];
  for (const unit of units) (unit.source === HUMP ? arrivals : standing[unit.source]).push(unit);
  overHump(arrivals, true);
  for (const row of schedule) {
    let pulled: Unit[] = [];
    for (const track of row) {
      if (standing[track].length > 0) onlooker.pull?.(standing[track], track);
      pulled = pulled.concat(standing[track]);
      standing[track] = [];
    }
    overHump(pulled, false);
  }
  return standing;
}

const numbersOf = (units: Unit[]): CarNumber[] => units.flatMap(({ numbers }) => numbers);

export function sortingOf(layout: Layout, limit?: CutLimit): Sorting {
  const { tracks, coupled, clashes } = layout;
  const moves: Move[] = [];
  const metres = tracks.map(({ standing }) => standing);
  const peaks = new Map(coupled.map((track) => [track, 0]));
  let [pulls, rehumped] = [0, 0];
  const standing = shunt(layout, {
    run(run, track) {
      for (const { units, handling } of cutsOf(run, limit)) {
        moves.push({ do: 'cut', cars: numbersOf(units), track, ...(handling && { handling }) });
      }
      metres[track] += sum(run.map((unit) => unit.metres));
      peaks.set(track, Math.max(peaks.get(track) ?? 0, metres[track]));
    },
    pull(units, track) {
      moves.push({ do: 'pull', track });
      metres[track] = 0;
      pulls++;
      rehumped += numbersOf(units).length;
    },
  });
  const loads = new Map([...peaks].filter(([track]) => tracks[track].standing === 0));
  return {
    moves: [...moves, ...coupled.map((track) => ({ do: 'couple' as const, track }))],
    outbound: coupled.flatMap((track) => numbersOf(standing[track])),
    loads,
    clashes,
    pulls,
    rails: loads.size + tracks.filter((track) => track.standing > 0).length,
    rehumped,
    cuts: moves.length - pulls,
  };
}
