/** Small random changes to an encoding. */
import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import type { Formation } from '../1-problem/formation.ts';
import type { Encoding } from '../1-problem/problem.ts';
import type { Unit } from '../1-problem/units.ts';
import { Decoding } from './decoder.ts';

const STEP_WORK = 40;

function moved(list: number[], from: number, count: number, to: number): number[] {
  const rest = list.toSpliced(from, count);
  return rest.toSpliced(Math.min(to, rest.length), 0, ...list.slice(from, from + count));
}

function reordered({ chains }: Formation, order: number[], random: Random): number[] {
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

function delayed({ chains }: Formation, waits: number[], random: Random): number[] {
  const { parts } = chains[random(chains.length)];
  const changed = [...waits];
  const change = [-Infinity, -Infinity, -1, 1, 1, 2][random(6)];
  for (const { index } of someUnits(parts[random(parts.length)], random)) {
    changed[index] = Math.max(0, changed[index] + change);
  }
  return changed;
}

/** Holds back a unit at or near a clash, to get it out of the way or to put it between. */
function parted({ clashing, sequence }: Decoding, waits: number[], random: Random): number[] {
  const place = clashing[random(clashing.length)] - random(2 + random(8));
  const { index } = sequence[Math.max(0, place)];
  return waits.with(index, waits[index] + 1);
}

function changed(decoding: Decoding, encoding: Required<Encoding>, random: Random): Encoding {
  const { formation } = decoding.network;
  const { order, waits, rails } = encoding;
  if (decoding.clashes > 0 && random(3) === 0)
    return { order, rails, waits: parted(decoding, waits, random) };
  const kind = random(10);
  if (kind === 0) return { order, waits, rails: moved(rails, random(rails.length), 1, random(rails.length)) };
  if (kind <= 4) return { order, rails, waits: delayed(formation, waits, random) };
  const next = { order: reordered(formation, order, random), waits, rails };
  return kind === 5 ? changed(decoding, next, random) : next;
}

export function neighbourOf(decoding: Decoding, random: Random, budget: Budget): Decoding {
  const next = new Decoding(decoding.network, changed(decoding, decoding.encoding, random));
  budget.spend(next.work + STEP_WORK);
  return next;
}
