/** The method that always ends: it builds each departure and each siding from the far end, and digs out the car that comes next. */
import type { Goal, Target } from './target.ts';
import type { Layout } from './layout.ts';
import { NONE } from './problem.ts';
import { sizeOfAll, type Unit } from './units.ts';

class Construction {
  private readonly layout: Layout;
  /** Rails on which all stands as it is to. */
  private readonly finished = new Set<number>();

  constructor(layout: Layout) {
    this.layout = layout;
  }

  /** Every round settles a unit, uses up a pin, or brings the next unit nearer to the lead. */
  makeUp({ rail, ranks }: Target): boolean {
    const { layout } = this;
    const rankOf = new Map(ranks.flatMap((units, rank) => units.map(({ index }) => [index, rank])));
    const wanted = ranks.flatMap((units, rank) => units.map(() => rank));
    const fitting = (row: Unit[], from: number): number => {
      const misfit = row.findIndex(({ index }, at) => (rankOf.get(index) ?? NaN) !== wanted[from + at]);
      return misfit < 0 ? row.length : misfit;
    };
    if (!this.putAway([rail]) && !this.putAway([])) return false;
    for (;;) {
      const settled = fitting(layout.rails[rail], 0);
      const strangers = layout.rails[rail].length - settled;
      if (strangers > 0) {
        if (!this.clear(rail, strangers, [rail])) return false;
        continue;
      }
      if (settled === wanted.length) break;
      const isNext = ({ index }: Unit): boolean => rankOf.get(index) === wanted[settled];
      const next = this.nearest(rail, isNext);
      if (layout.mostToPull(next.rail) < next.depth) {
        if (!this.clear(next.rail, next.depth - 1, [rail, next.rail])) return false;
        continue;
      }
      const row = layout.rails[next.rail];
      const run = row.length - 1 - row.slice(0, -next.depth).findLastIndex((unit) => !isNext(unit));
      layout.perform({ rail: next.rail, units: Math.min(run, layout.mostToPull(next.rail)) });
      const units = Math.min(fitting(layout.lead, settled), layout.mostToCut(rail));
      const [head] = layout.lead;
      if (units > 0) layout.perform({ rail, units: -units });
      else if (head.afterCut === head) return false;
      if (!this.putAway([rail]) && !this.putAway([])) return false;
    }
    this.finished.add(rail);
    return true;
  }

  /** Of the units on other rails that match, the one with the least in front of it. */
  private nearest(own: number, matches: (unit: Unit) => boolean): { rail: number; depth: number } {
    let best = { rail: own, depth: 0, size: Infinity };
    this.layout.rails.forEach((row, rail) => {
      const at = rail === own ? -1 : row.findLastIndex(matches);
      const size = at < 0 ? Infinity : sizeOfAll(row.slice(at));
      if (size < best.size) best = { rail, depth: row.length - at, size };
    });
    return best;
  }

  /** Takes some of the last units of a rail elsewhere: as many as the lead and the other rails allow. */
  private clear(rail: number, most: number, spared: number[]): boolean {
    const { layout } = this;
    for (let units = Math.min(most, layout.mostToPull(rail)); units > 0; units >>= 1) {
      const trial = new Construction(layout.after([{ rail, units }]));
      if (!trial.putAway([...spared, ...this.finished])) continue;
      for (const transfer of trial.layout.transfers.slice(layout.transfers.length)) layout.perform(transfer);
      return true;
    }
    return false;
  }

  /** Cuts all that the engine holds, each time onto the quickest of the rails that take the most. Sidings come last. */
  putAway(spared: number[]): boolean {
    const { layout } = this;
    const { rails } = layout.problem;
    const open = [...rails.keys()]
      .filter((rail) => !spared.includes(rail) && !this.finished.has(rail))
      .sort((a, b) => rails[a].seconds - rails[b].seconds);
    while (layout.lead.length > 0) {
      const all = open.map((rail) => layout.mostToCut(rail));
      const inYard = all.map((count, at) => (rails[open[at]].customer === NONE ? count : 0));
      const counts = inYard.some((count) => count > 0) ? inYard : all;
      const most = Math.max(0, ...counts);
      if (most === 0) return false;
      layout.perform({ rail: open[counts.indexOf(most)], units: -most });
    }
    return true;
  }
}

/** Nothing if the yard is too full for so plain a method. */
export function construct(start: Layout, goal: Goal): Layout | undefined {
  const layout = start.after();
  const construction = new Construction(layout);
  return goal.every((target) => construction.makeUp(target)) && construction.putAway([]) ? layout : undefined;
}
