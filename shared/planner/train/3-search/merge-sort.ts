/**
 * Finds pulls for a yard that is nearly full, by working backwards from the finished rails. Undoing a pull
 * merges cars as a merge sort does; once every rail holds its cars in the order of arrival, one pass fills it.
 */
import { leadCapacity, SLACK_M } from '../../../rules/rails.ts';
import type { Budget } from '../../../search/budget.ts';
import { type Random, seededRandom, shuffled } from '../../../search/random.ts';
import { range, sum } from '../../numbers.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { HUMP, type Unit } from '../1-problem/units.ts';
import type { Routing } from './solution.ts';

const MOST_PULLS = 200;

interface Item {
  unit: Unit;
  /** Its place in the row that is to be sorted. */
  rank: number;
}

/** The rails before a row of pulls. */
interface Stage {
  items: Item[][];
  row: number[];
  moved: Item[];
  after?: Stage;
}

const metresOf = (items: Item[]): number => sum(items.map(({ unit }) => unit.metres));

const runStarts = (items: Item[]): number[] =>
  range(items.length).filter((i) => i === 0 || items[i].rank < items[i - 1].rank);

/** Keeps the order within each row, and makes as few rising runs as it can. */
function merged(rows: Item[][]): Item[] {
  const waiting = rows.map((row) => row.toReversed());
  const result: Item[] = [];
  for (;;) {
    const last = result.at(-1)?.rank ?? -1;
    const turn = (row: Item[]): number =>
      row[row.length - 1].rank + (row[row.length - 1].rank < last ? 2 ** 32 : 0);
    let next: Item[] | undefined;
    for (const row of waiting) if (row.length > 0 && (!next || turn(row) < turn(next))) next = row;
    const item = next?.pop();
    if (!item) return result;
    result.push(item);
  }
}

/** How many items from the start of a row fit in `room`. */
function fitting(items: Item[], room: number): number {
  const over = items.findIndex(({ unit }) => (room -= unit.metres) < -SLACK_M);
  return over < 0 ? items.length : over;
}

/** Undoes the pull of one rail, which takes back the last runs of the others as far as it has room. */
function undoPull(after: Stage, rails: Rail[], rail: number, lead: number, random: Random): Stage {
  const items = [...after.items];
  const taken = [items[rail]];
  const runs = Math.max(1, runStarts(items[rail]).length);
  let room = Math.min(lead, rails[rail].capacity) - metresOf(items[rail]);
  for (const other of shuffled(range(rails.length), random).filter((i) => i !== rail)) {
    const starts = runStarts(items[other])
      .slice(random(4) === 0 ? 0 : 1)
      .slice(-runs);
    const earliest = items[other].length - fitting(items[other].toReversed(), room);
    const from =
      starts.find((start) => start >= earliest) ?? (starts.length > 0 ? earliest : items[other].length);
    taken.push(items[other].slice(from));
    room -= metresOf(items[other].slice(from));
    items[other] = items[other].slice(0, from);
  }
  items[rail] = merged(taken);
  return { items, row: [rail], moved: items[rail], after };
}

/** Undoes a pull of all rails, parting them between runs where the rest still fits. */
function undoPass(after: Stage, rails: Rail[], random: Random): Stage | undefined {
  const moved = merged(after.items);
  const items = rails.map((): Item[] => []);
  const row = shuffled(range(rails.length), random);
  let rest = moved;
  row.forEach((rail, i) => {
    const most = fitting(rest, rails[rail].capacity);
    const roomAfter = sum(row.slice(i + 1).map((later) => rails[later].capacity));
    const least = rest.length - fitting(rest.toReversed(), roomAfter);
    const starts = runStarts(rest);
    const fair = starts.slice(Math.ceil(starts.length / (row.length - i)));
    const within = (start: number): boolean => start >= Math.max(1, least) && start <= most;
    const end = fair.find(within) ?? starts.findLast(within) ?? most;
    [items[rail], rest] = [rest.slice(0, end), rest.slice(end)];
  });
  return rest.length > 0
    ? undefined
    : { items, row: row.filter((rail) => items[rail].length > 0), moved, after };
}

/** 0 when every rail holds one run. By metres, progress shows even where no run is yet gone. */
function disorder({ items }: Stage, byMetres: boolean): number {
  const weight = (row: Item[], start: number): number => (byMetres ? metresOf(row.slice(start)) : 1);
  return sum(items.flatMap((row) => runStarts(row).map((start) => (start > 0 ? weight(row, start) : 0))));
}

const takesAll = ({ takes }: Rail, { cars }: Unit): boolean => !takes || cars.every(takes);

/** The lead holds what is pulled, and each pulled rail may have its cars. */
const isAllowed = ({ items, row, moved }: Stage, rails: Rail[], lead: number): boolean =>
  metresOf(moved) <= lead + SLACK_M &&
  row.every((rail) => rails[rail].canPull && items[rail].every(({ unit }) => takesAll(rails[rail], unit)));

function unsort(
  end: Stage,
  rails: Rail[],
  lead: number,
  mostPulls: number,
  random: Random,
  budget: Budget,
): Stage | undefined {
  const byMetres = random(2) === 0;
  const work = 10 * end.items.flat().length * (rails.length + 1);
  let stage = end;
  for (let pulls = 0; pulls <= mostPulls && budget.spend(work); pulls += Math.max(1, stage.row.length)) {
    const before = disorder(stage, byMetres);
    if (before === 0) return stage;
    const from = stage;
    const pulled = rails.map((_, rail) => undoPull(from, rails, rail, lead, random));
    const steps = pulled
      .concat(undoPass(from, rails, random) ?? [])
      .filter((step) => isAllowed(step, rails, lead));
    if (steps.length === 0) return undefined;
    const gains = steps.map(
      (step) => ((before - disorder(step, byMetres)) / step.row.length) * (4 + random(4)),
    );
    const best = Math.max(...gains);
    stage = steps[best > 0 ? gains.indexOf(best) : random(steps.length)];
  }
  return undefined;
}

/** Where cars already stand on rails: clears the hump onto whatever has room, and pulls all that can be pulled. */
function gathered({ rails, units }: Routing, paths: number[][]): Unit[] | undefined {
  const rooms = rails.map(({ capacity, metres, canPull }) => (canPull ? capacity - metres : 0));
  const atHump = units.filter(({ source }) => source === HUMP);
  for (const unit of atHump.toSorted((a, b) => b.metres - a.metres)) {
    const rail = rooms.findIndex(
      (room, index) => unit.metres <= room + SLACK_M && takesAll(rails[index], unit),
    );
    if (rail < 0) return undefined;
    rooms[rail] -= unit.metres;
    paths[unit.index].push(rail);
  }
  return rails.flatMap((_, rail) => [
    ...units.filter(({ source, stays }) => source === rail && !stays),
    ...atHump.filter(({ index }) => paths[index][0] === rail),
  ]);
}

/** `packed` gives each unit its last rail alone. */
export function mergeSort({ starts, yard }: Problem, packed: Routing, budget: Budget): Routing | undefined {
  const { units, sequence } = packed;
  const lead = leadCapacity(yard);
  const paths = units.map((): number[] => []);
  const unsorted = starts.length > 0 ? gathered(packed, paths) : units;
  if (!unsorted || (starts.length > 0 && sum(unsorted.map(({ metres }) => metres)) > lead)) return undefined;
  const rails = packed.rails.map((rail) => (rail.canPull ? rail : { ...rail, capacity: 0 }));
  const ranks = new Map(unsorted.map((unit, rank) => [unit, rank]));
  const items = rails.map((): Item[] => []);
  for (const unit of sequence.filter(({ stays }) => !stays)) {
    items[packed.paths[unit.index][0]].push({ unit, rank: ranks.get(unit) ?? 0 });
  }

  const random = seededRandom();
  let best: Stage[] | undefined;
  for (let mostPulls = MOST_PULLS; mostPulls >= 0 && !budget.isSpent;) {
    const first = unsort({ items, row: [], moved: [] }, rails, lead, mostPulls, random, budget);
    if (!first) continue;
    best = [];
    for (let stage: Stage | undefined = first; stage; stage = stage.after) best.push(stage);
    mostPulls = sum(best.map(({ row }) => row.length)) - 1;
  }
  if (!best) return undefined;

  best.forEach((stage, i, stages) => {
    const moved = new Set(i === 0 ? stage.items.flat() : stages[i - 1].moved);
    stage.items.forEach((row, rail) => {
      for (const item of row) if (moved.has(item)) paths[item.unit.index].push(rail);
    });
  });
  const rows = best.slice(0, -1).map(({ row }) => row);
  const gathering = range(rails.length).filter((rail) => rails[rail].canPull);
  return { ...packed, paths, schedule: starts.length > 0 ? [gathering, ...rows] : rows };
}
