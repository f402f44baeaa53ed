/** Small random changes to the choices of a filling. */
import type { Random } from '../effort.ts';
import type { Shape } from '../train/shape.ts';
import type { Unit } from '../train/units.ts';
import type { Choices, Filling } from './fill.ts';

function moved(list: number[], from: number, count: number, to: number): number[] {
  const rest = list.toSpliced(from, count);
  return rest.toSpliced(Math.min(to, rest.length), 0, ...list.slice(from, from + count));
}

function reordered({ chains }: Shape, order: number[], random: Random): number[] {
  const [from, to] = [random(order.length), random(order.length)];
  const changed =
    random(3) === 0
      ? order.with(from, order[to]).with(to, order[from])
      : moved(order, from, random(2) === 0 ? 1 : 1 + random(4), to);
  return changed.sort((a, b) => chains[a].tier - chains[b].tier);
}

/** One unit, its run of neighbours, or the head or the whole of its part. */
function someUnits(part: Unit[], random: Random): Unit[] {
  const at = random(part.length);
  const sameRun = (unit: Unit, i: number): boolean => unit.index - i === part[at].index - at;
  return [[part[at]], part.filter(sameRun), part.slice(0, at + 1), part][random(4)];
}

function delayed({ chains }: Shape, waits: number[], random: Random): number[] {
  const { parts } = chains[random(chains.length)];
  const changed = [...waits];
  const change = [-Infinity, -Infinity, -1, 1, 1, 2][random(6)];
  for (const { index } of someUnits(parts[random(parts.length)], random)) {
    changed[index] = Math.max(0, changed[index] + change);
  }
  return changed;
}

/** Holds back a unit at or near a clash, to get it out of the way or to put it between. */
function parted({ clashing, sequence }: Filling, waits: number[], random: Random): number[] {
  const place = clashing[random(clashing.length)] - random(2 + random(8));
  const { index } = sequence[Math.max(0, place)];
  return waits.with(index, waits[index] + 1);
}

export function varied(shape: Shape, choices: Choices, filling: Filling, random: Random): Choices {
  const { order, waits, tracks } = choices;
  if (filling.clashes > 0 && random(3) === 0) return { order, tracks, waits: parted(filling, waits, random) };
  const kind = random(10);
  if (kind === 0)
    return { order, waits, tracks: moved(tracks, random(tracks.length), 1, random(tracks.length)) };
  if (kind <= 4) return { order, tracks, waits: delayed(shape, waits, random) };
  const changed = { order: reordered(shape, order, random), waits, tracks };
  return kind === 5 ? varied(shape, changed, filling, random) : changed;
}
