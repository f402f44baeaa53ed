import { range, SLACK_M } from '../numbers.ts';
import type { Unit } from '../train/units.ts';
import type { Layout } from './layout.ts';

/** The longest tail of a track that fits in `room`, and whether parting it off takes another cut. */
function tailOf(row: Unit[], room: number): { units: Unit[]; cuts: number } | undefined {
  let best: { from: number; cuts: number } | undefined;
  for (let from = row.length - 1; from > 0 && (room -= row[from].metres) >= -SLACK_M; from--) {
    const cuts = Number(row[from].index === row[from - 1].index + 1 && !row[from].leadsArrival);
    if (cuts <= (best?.cuts ?? 1)) best = { from, cuts };
  }
  return best && { units: row.slice(best.from), cuts: best.cuts };
}

/** Makes a one-pass layout use all of its tracks, by moving the tails of some to those that are empty. */
export function spread(layout: Layout): Layout {
  const { tracks, units } = layout;
  const paths = [...layout.paths];
  const coupled = [...layout.coupled];
  const used = new Set(paths.flat());
  for (const empty of range(tracks.length).filter((track) => !used.has(track))) {
    const rows = Map.groupBy(units, ({ index }) => paths[index][0]);
    const [tail] = coupled
      .flatMap((track) => tailOf(rows.get(track) ?? [], tracks[empty].room) ?? [])
      .sort((a, b) => a.cuts - b.cuts || b.units.length - a.units.length);
    if (!tail) break;
    coupled.splice(coupled.indexOf(paths[tail.units[0].index][0]) + 1, 0, empty);
    for (const { index } of tail.units) paths[index] = [empty];
  }
  return { ...layout, paths, coupled };
}
