/** A* over all standings. It proves the best plan of a small yard, or that there is none, and bounds a larger one. */
import type { Budget } from '../../search/budget.ts';
import { BETWEEN_ROWS, Bound, letterOf, type Rows, rowsOf } from './bound.ts';
import type { Layout, Transfer } from './layout.ts';
import { penaltyOf } from './order.ts';
import { NONE, type Problem, secondsOf } from './problem.ts';
import { runsOf, type Unit } from './units.ts';

export interface Proof {
  /** The quickest plan, if one was found below the ceiling. */
  solution?: Layout;
  /** Infinite if there is no plan. */
  secondsAtLeast: number;
}

export interface Demands {
  /** The time of a plan that is known. */
  ceiling: number;
  /** Plans that break more restrictions do not count. */
  penalty: number;
}

interface Node extends Transfer {
  key: string;
  before: Node | undefined;
  seconds: number;
  /** `seconds`, and the bound on the rest. */
  atLeast: number;
}

/** Keeps the memory below 200 MB. */
const MOST_NODES = 400_000;
const ROUNDING_S = 1e-6;
/** The work of looking at a standing, besides 1 for each unit and each rail. */
const LOOKING_WORK = 10;

/** The least bound first, and of equals the one that has come furthest. */
const comesFirst = (a: Node, b: Node): boolean =>
  a.atLeast < b.atLeast || (a.atLeast === b.atLeast && a.seconds > b.seconds);

class Queue {
  private readonly heap: Node[] = [];

  push(node: Node): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && comesFirst(node, heap[(at - 1) >> 1]); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = node;
  }

  pop(): Node | undefined {
    const { heap } = this;
    const [first, last] = [heap[0], heap.pop()];
    if (!last || heap.length === 0) return last;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && comesFirst(heap[child + 1], heap[child])) child++;
      if (!comesFirst(heap[child], last)) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
  }
}

class ExactSearch {
  private readonly start: Layout;
  private readonly problem: Problem;
  private readonly demands: Demands;
  private readonly bound: Bound;
  private readonly nodes = new Map<string, Node>();
  private readonly queue = new Queue();
  private made = 0;
  private looked = 0;

  constructor(start: Layout, demands: Demands) {
    this.start = start;
    this.problem = start.problem;
    this.demands = demands;
    this.bound = new Bound(start);
  }

  run(budget: Budget): Proof {
    const { start, problem } = this;
    const lookingWork = LOOKING_WORK + start.units.length + problem.rails.length;
    this.offer(rowsOf(start), undefined, start.place, 0, start.secondsSpent);
    for (let node = this.queue.pop(); node; node = this.queue.pop()) {
      if (this.nodes.get(node.key) !== node) continue;
      const rows = node.key.split(BETWEEN_ROWS, problem.rails.length + 1);
      if (this.isFinished(rows))
        return { solution: start.after(transfersTo(node)), secondsAtLeast: node.atLeast };
      if (this.made > MOST_NODES || !budget.spend(this.looked * lookingWork))
        return { secondsAtLeast: node.atLeast };
      this.looked = 0;
      this.expand(node, rows);
    }
    return { secondsAtLeast: this.demands.ceiling };
  }

  private unitsIn(row: string): Unit[] {
    const units: Unit[] = [];
    for (let at = 0; at < row.length; at++) units.push(this.bound.kinds[row.charCodeAt(at)]);
    return units;
  }

  private isFinished(rows: Rows): boolean {
    const { problem } = this;
    if (rows[problem.rails.length]) return false;
    const done = new Set<number>();
    let penalty = 0;
    for (const [rail, row] of rows.entries()) {
      const units = this.unitsIn(row);
      if (this.bound.mayStay(units, rail) < units.length) return false;
      const departure = units.at(0)?.departure ?? NONE;
      if (departure === NONE) continue;
      if (done.has(departure)) return false;
      const blocks = runsOf(units, (ahead, behind) => ahead.last === behind.first);
      const inside = units.reduce((count, unit) => count + blockChanges(problem, unit), 0);
      if (blocks.length + inside !== problem.departures[departure].blocks.length) return false;
      done.add(departure);
      penalty += penaltyOf(problem, problem.departures[departure], units);
    }
    return penalty <= this.demands.penalty;
  }

  private expand(node: Node, rows: Rows): void {
    const { problem } = this;
    const last = problem.rails.length;
    const lead = rows[last];
    const held = this.unitsIn(lead);
    let [heldSize, heldCars] = [0, 0];
    for (const { size, cars } of held) [heldSize, heldCars] = [heldSize + size, heldCars + cars.length];

    problem.rails.forEach(({ capacity, reachable }, rail) => {
      const row = rows[rail];
      const standing = this.unitsIn(row);
      const move = (units: number, cars: number): void =>
        this.offer(
          rows,
          node,
          rail,
          units,
          node.seconds + secondsOf(problem, rail, node.rail, heldCars + cars),
        );

      let [room, cars] = [problem.leadCapacity - heldSize, heldCars];
      for (let at = row.length - 1; reachable && at >= 0 && (room -= standing[at].size) >= 0; at--) {
        rows[rail] = row.slice(0, at);
        rows[last] = row.slice(at) + lead;
        move(row.length - at, (cars += standing[at].cars.length));
      }
      [room, cars] = [standing.reduce((left, { size }) => left - size, capacity), heldCars];
      rows[rail] = row;
      for (let at = 0; at < held.length && held[at].admitted[rail] && (room -= held[at].size) >= 0; at++) {
        rows[rail] += letterOf(held[at].afterCut);
        rows[last] = lead.slice(at + 1);
        move(-at - 1, (cars -= held[at].cars.length));
      }
      rows[rail] = row;
      rows[last] = lead;
    });
  }

  private offer(rows: Rows, before: Node | undefined, rail: number, units: number, seconds: number): void {
    this.looked++;
    const atLeast = Math.max(before?.atLeast ?? 0, seconds + this.bound.secondsLeft(rows, rail));
    if (atLeast >= this.demands.ceiling - ROUNDING_S) return;
    // Where the way along the ladder takes no time, it does not matter where the engine is.
    const key = (this.problem.times.ladderSeconds > 0 ? [...rows, rail] : rows).join(BETWEEN_ROWS);
    if ((this.nodes.get(key)?.seconds ?? Infinity) <= seconds + ROUNDING_S) return;
    const node = { key, before, rail, units, seconds, atLeast };
    this.nodes.set(key, node);
    this.queue.push(node);
    this.made++;
  }
}

const blockChanges = ({ cars }: Problem, unit: Unit): number =>
  runsOf(unit.cars, (ahead, behind) => cars[ahead - 1].destination === cars[behind - 1].destination).length -
  1;

function transfersTo(last: Node): Transfer[] {
  const transfers: Transfer[] = [];
  for (let node = last; node.before; node = node.before) transfers.push(node);
  return transfers.reverse();
}

export const exactSearch = (start: Layout, demands: Demands, budget: Budget): Proof =>
  new ExactSearch(start, demands).run(budget);
