import { SLACK_M } from '../../../rules/rails.ts';
import { range } from '../../numbers.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Unit } from '../1-problem/units.ts';
import type { Routing } from './solution.ts';

/** The longest tail of a rail that fits in `room`, and whether parting it off takes another cut. */
function tailOf(row: Unit[], room: number): { units: Unit[]; cuts: number } | undefined {
  let best: { from: number; cuts: number } | undefined;
  for (let from = row.length - 1; from > 0 && (room -= row[from].metres) >= -SLACK_M; from--) {
    const cuts = Number(row[from].index === row[from - 1].index + 1 && !row[from].leadsArrival);
    if (cuts <= (best?.cuts ?? 1)) best = { from, cuts };
  }
  return best && { units: row.slice(best.from), cuts: best.cuts };
}

/** Where a number of rails is asked for, one pass is made to use all, by moving the tails of some to the empty ones. */
export function splitOntoAllRails({ wantedRails, onePass }: Problem, routing: Routing): Routing {
  const { rails, units, schedule } = routing;
  if (wantedRails === undefined || !onePass || schedule.length > 0) return routing;
  const paths = [...routing.paths];
  const coupled = [...routing.coupled];
  const used = new Set(paths.flat());
  for (const empty of range(rails.length).filter((rail) => !used.has(rail) && rails[rail].kind === '')) {
    const rows = Map.groupBy(units, ({ index }) => paths[index][0]);
    const [tail] = coupled
      .flatMap((rail) => tailOf(rows.get(rail) ?? [], rails[empty].capacity) ?? [])
      .sort((a, b) => a.cuts - b.cuts || b.units.length - a.units.length);
    if (!tail) break;
    coupled.splice(coupled.indexOf(paths[tail.units[0].index][0]) + 1, 0, empty);
    for (const { index } of tail.units) paths[index] = [empty];
  }
  return { ...routing, paths, coupled };
}
