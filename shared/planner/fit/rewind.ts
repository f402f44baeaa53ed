/**
 * Finds pulls for a yard that is nearly full, by working backwards from the finished rails. Undoing a pull
 * merges cars as a merge sort does; once every track holds its cars in the order of arrival, one pass fills it.
 */
import { type Budget, type Random, seededRandom, shuffled } from '../effort.ts';
import { range, SLACK_M, sum } from '../numbers.ts';
import { HUMP, type Unit } from '../train/units.ts';
import type { Layout } from './layout.ts';
import type { Track } from './network.ts';

const MOST_PULLS = 200;

interface Load {
  unit: Unit;
  /** Its place in the row that is to be sorted. */
  rank: number;
}

/** The tracks before a row of pulls. */
interface Stage {
  loads: Load[][];
  row: number[];
  moved: Load[];
  after?: Stage;
}

const metresOf = (loads: Load[]): number => sum(loads.map(({ unit }) => unit.metres));

const runStarts = (loads: Load[]): number[] =>
  range(loads.length).filter((i) => i === 0 || loads[i].rank < loads[i - 1].rank);

/** Keeps the order within each row, and makes as few rising runs as it can. */
function merged(rows: Load[][]): Load[] {
  const waiting = rows.map((row) => row.toReversed());
  const result: Load[] = [];
  for (;;) {
    const last = result.at(-1)?.rank ?? -1;
    const turn = (row: Load[]): number =>
      row[row.length - 1].rank + (row[row.length - 1].rank < last ? 2 ** 32 : 0);
    let next: Load[] | undefined;
    for (const row of waiting) if (row.length > 0 && (!next || turn(row) < turn(next))) next = row;
    const load = next?.pop();
    if (!load) return result;
    result.push(load);
  }
}

/** How many loads from the start of a row fit in `room`. */
function fitting(loads: Load[], room: number): number {
  const over = loads.findIndex(({ unit }) => (room -= unit.metres) < -SLACK_M);
  return over < 0 ? loads.length : over;
}

/** Undoes the pull of one track, which takes back the last runs of the others as far as it has room. */
function undoPull(after: Stage, tracks: Track[], track: number, random: Random): Stage {
  const loads = [...after.loads];
  const taken = [loads[track]];
  const runs = Math.max(1, runStarts(loads[track]).length);
  let room = tracks[track].room - metresOf(loads[track]);
  for (const other of shuffled(range(tracks.length), random).filter((i) => i !== track)) {
    const starts = runStarts(loads[other])
      .slice(random(4) === 0 ? 0 : 1)
      .slice(-runs);
    const earliest = loads[other].length - fitting(loads[other].toReversed(), room);
    const from =
      starts.find((start) => start >= earliest) ?? (starts.length > 0 ? earliest : loads[other].length);
    taken.push(loads[other].slice(from));
    room -= metresOf(loads[other].slice(from));
    loads[other] = loads[other].slice(0, from);
  }
  loads[track] = merged(taken);
  return { loads, row: [track], moved: loads[track], after };
}

/** Undoes a pull of all tracks, parting them between runs where the rest still fits. */
function undoPass(after: Stage, tracks: Track[], random: Random): Stage | undefined {
  const moved = merged(after.loads);
  const loads = tracks.map((): Load[] => []);
  const row = shuffled(range(tracks.length), random);
  let rest = moved;
  row.forEach((track, i) => {
    const most = fitting(rest, tracks[track].room);
    const roomAfter = sum(row.slice(i + 1).map((later) => tracks[later].room));
    const least = rest.length - fitting(rest.toReversed(), roomAfter);
    const starts = runStarts(rest);
    const fair = starts.slice(Math.ceil(starts.length / (row.length - i)));
    const within = (start: number): boolean => start >= Math.max(1, least) && start <= most;
    const end = fair.find(within) ?? starts.findLast(within) ?? most;
    [loads[track], rest] = [rest.slice(0, end), rest.slice(end)];
  });
  return rest.length > 0
    ? undefined
    : { loads, row: row.filter((track) => loads[track].length > 0), moved, after };
}

/** 0 when every track holds one run. By metres, progress shows even where no run is yet gone. */
function disorder({ loads }: Stage, byMetres: boolean): number {
  const weight = (row: Load[], start: number): number => (byMetres ? metresOf(row.slice(start)) : 1);
  return sum(
    loads.flatMap((row) =>
      runStarts(row)
        .slice(1)
        .map((start) => weight(row, start)),
    ),
  );
}

function unsort(
  end: Stage,
  tracks: Track[],
  mostPulls: number,
  random: Random,
  budget: Budget,
): Stage | undefined {
  const byMetres = random(2) === 0;
  const work = 10 * end.loads.flat().length * (tracks.length + 1);
  let stage = end;
  for (let pulls = 0; pulls <= mostPulls && budget.spend(work); pulls += Math.max(1, stage.row.length)) {
    const before = disorder(stage, byMetres);
    if (before === 0) return stage;
    const from = stage;
    const steps = [
      ...range(tracks.length).map((track) => undoPull(from, tracks, track, random)),
      undoPass(from, tracks, random) ?? [],
    ].flat();
    const gains = steps.map(
      (step) => ((before - disorder(step, byMetres)) / step.row.length) * (4 + random(4)),
    );
    const best = Math.max(...gains);
    stage = steps[best > 0 ? gains.indexOf(best) : random(steps.length)];
  }
  return undefined;
}

/** Where cars already stand on tracks: clears the hump onto whatever has room, to pull everything. */
function gathered({ tracks, units }: Layout): { rows: Unit[][]; paths: number[][] } | undefined {
  const rows = tracks.map((_, track) => units.filter(({ source }) => source === track));
  const rooms = tracks.map(({ room, standing }) => room - standing);
  const paths = units.map((): number[] => []);
  for (const unit of units.filter(({ source }) => source === HUMP).sort((a, b) => b.metres - a.metres)) {
    const track = rooms.findIndex((room) => unit.metres <= room + SLACK_M);
    if (track < 0) return undefined;
    rooms[track] -= unit.metres;
    paths[unit.index].push(track);
  }
  for (const unit of units) if (unit.source === HUMP) rows[paths[unit.index][0]].push(unit);
  return { rows, paths };
}

/** `packed` gives each unit its last track alone, and `sequence` is their order there. */
export function rewind(packed: Layout, sequence: Unit[], budget: Budget): Layout | undefined {
  const { tracks, units } = packed;
  const resumes = tracks.some(({ standing }) => standing > 0);
  const start = resumes ? gathered(packed) : { rows: [units], paths: units.map((): number[] => []) };
  if (!start) return undefined;
  const ranks = new Map(start.rows.flat().map((unit, rank) => [unit, rank]));
  const loads = tracks.map((): Load[] => []);
  for (const unit of sequence) loads[packed.paths[unit.index][0]].push({ unit, rank: ranks.get(unit) ?? 0 });

  const random = seededRandom();
  let best: Stage[] | undefined;
  for (let mostPulls = MOST_PULLS; mostPulls >= 0 && !budget.spent;) {
    const first = unsort({ loads, row: [], moved: [] }, tracks, mostPulls, random, budget);
    if (!first) continue;
    best = [];
    for (let stage: Stage | undefined = first; stage; stage = stage.after) best.push(stage);
    mostPulls = sum(best.map(({ row }) => row.length)) - 1;
  }
  if (!best) return undefined;

  best.forEach((stage, i, stages) => {
    const moved = new Set(i === 0 ? stage.loads.flat() : stages[i - 1].moved);
    stage.loads.forEach((row, track) => {
      for (const load of row) if (moved.has(load)) start.paths[load.unit.index].push(track);
    });
  });
  const rows = best.slice(0, -1).map(({ row }) => row);
  return { ...packed, paths: start.paths, schedule: resumes ? [range(tracks.length), ...rows] : rows };
}
