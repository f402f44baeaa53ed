import loadHighs, { type Highs, type Model } from 'highs';
import { type Circle, covers, toCircle } from '../shared/solver/circle.ts';
import { Parts } from '../shared/solver/parts.ts';
import type { Destinations } from '../shared/solver/solution.ts';
import { type Build, nativeBuild, webAssemblyBuild } from './solver-highs.ts';

/** `rails` is the fewest, unless the time ran out. `ms` is the solving alone, summed over the rounds. */
interface Answer {
  rails?: number;
  ms: number;
}

export interface Baseline {
  build: string;
  solve(train: Destinations, timeLimitMs: number): Answer;
}

/**
 * HiGHS on the flow program, with runs merged as for our own solver: the native build if there is one.
 * The nodes are the gaps before the cars, so node 0 is the seam.
 */
export async function loadBaseline(): Promise<Baseline> {
  const highs = await loadHighs();
  const build = nativeBuild() ?? webAssemblyBuild(highs);
  return {
    build: build.name,
    solve: (train, timeLimitMs) =>
      train.length === 0 ? { rails: 0, ms: 0 } : minimise(highs, build, toCircle(train), timeLimitMs),
  };
}

/** Columns 0 to n − 1 are the arcs, n to 2n − 1 the idle edges, and 2n is k. */
interface Edge {
  column: number;
  from: number;
  to: number;
}

type Terms = [column: number, factor: number][];

function minimise(highs: Highs, build: Build, circle: Circle, timeLimitMs: number): Answer {
  const { n, previous } = circle;
  const arcs = Array.from(previous, (last, car) => ({ column: car, from: car, to: (last + 1) % n }));
  const edges = [...arcs, ...arcs.map(({ from }) => ({ column: n + from, from, to: (from + 1) % n }))];
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    addProgram(highs, model, circle, edges);
    for (let spent = 0; spent < timeLimitMs;) {
      const { values, ms } = build.solve(model, timeLimitMs - spent);
      if (!values) break;
      spent += ms;
      const used = edges.filter(({ column }) => values[column] > 0.5);
      const part = partsOf(n, used);
      const strays = Map.groupBy(used, ({ from }) => part[from]);
      strays.delete(part[0]);
      if (strays.size === 0) return { rails: Math.round(values[2 * n]), ms: spent };
      for (const [stray, [arc]] of strays) {
        const leaving = edges.filter(({ from, to }) => part[from] === stray && part[to] !== stray);
        addRow(model, 0, highs.infinity, [...ones(leaving), [arc.column, -1]]);
      }
    }
    return { ms: timeLimitMs };
  } finally {
    model.dispose();
  }
}

function addProgram(highs: Highs, model: Model, circle: Circle, edges: Edge[]): void {
  const { n, destinationOf, previous } = circle;
  const k = 2 * n;
  for (let column = 0; column <= k; column++) {
    model.addVar(0, column < n ? 1 : highs.infinity);
    model.changeColIntegrality(column, highs.constants.variableType.integer);
  }
  model.changeColCost(k, 1);

  const balances = Array.from({ length: n }, (): Terms => []);
  for (const { column, from, to } of edges.filter(({ from, to }) => from !== to)) {
    balances[from].push([column, 1]);
    balances[to].push([column, -1]);
  }
  for (const terms of balances) addRow(model, 0, 0, terms);

  const arcs = edges.slice(0, n);
  for (const own of Map.groupBy(arcs, ({ from }) => destinationOf[from]).values())
    addRow(model, 1, 1, ones(own));
  const overFirstCar = arcs.filter(({ from }) => covers(circle, from, 0));
  addRow(model, 0, 0, [...ones([...overFirstCar, edges[n]]), [k, -1]]);
  const splits = arcs.filter(({ from }) => previous[from] < from);
  addRow(model, -highs.infinity, -1, [...ones(splits), [k, -1]]);
}

const ones = (edges: Edge[]): Terms => edges.map(({ column }) => [column, 1]);

function addRow(model: Model, least: number, most: number, terms: Terms): void {
  model.addRow(least, most, {
    indices: terms.map(([column]) => column),
    values: terms.map(([, factor]) => factor),
  });
}

/** For each node, a node that stands for all that the edges connect it to. */
function partsOf(nodes: number, edges: Edge[]): number[] {
  const parts = new Parts(nodes);
  for (const { from, to } of edges) parts.join(from, to);
  return Array.from({ length: nodes }, (_, node) => parts.of(node));
}
