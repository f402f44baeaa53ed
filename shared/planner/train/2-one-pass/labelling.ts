/**
 * A labelling algorithm: for each state of the orders it keeps the walks that no other dominates. A cut is saved
 * where a part begins with the very spot behind the last one collected, so it can pay to end a part late.
 */
import type { Budget } from '../../../search/budget.ts';
import type { Orders } from './subset-dp.ts';
import { countUpTo, finish, type Circle, START } from './circle.ts';

/** A walk up to the end of one part. */
export interface Walk {
  place: number;
  saved: number;
  chain: number;
  part: number[];
  before?: Walk;
}

/** A way to set out for a part: it can end anywhere from `end` on. */
interface Opening {
  walk: Walk;
  end: number;
  saved: number;
  /** The spot that saves a cut by being collected first, or -1. */
  entry: number;
}

/** Leaves out openings that two earlier ones beat: one alone may be of no use for ending at its own entry. */
function openingsOf({ size, joining }: Circle, walks: Walk[], part: number[]): Opening[] {
  const openings: Opening[] = [];
  for (const walk of walks) {
    const spot = (walk.place + 1) % size;
    const entry = joining[spot] >= 0 && part[countUpTo(part, spot) - 1] === spot ? spot : -1;
    const saved = walk.saved + (entry < 0 ? 0 : 1);
    const rivals = openings.filter((earlier) => earlier.saved >= saved);
    if (rivals.some((rival) => rival.entry < 0 || rival.entry !== rivals[0].entry)) continue;
    openings.push({ walk, end: finish(size, part, walk.place), saved, entry });
  }
  return openings;
}

/** The best walk to each place up to `limit` at which the part can end, in the order of places. */
function collect(circle: Circle, walks: Walk[], chain: number, part: number[], limit: number): Walk[] {
  const { size } = circle;
  if (walks.length === 0 || finish(size, part, walks[0].place) > limit) return [];
  const openings = openingsOf(circle, walks, part);
  const last = Math.min(limit, openings[openings.length - 1].end + size);
  const ends: Walk[] = [];
  let turn = Math.floor(openings[0].end / size) * size;
  for (let i = countUpTo(part, openings[0].end - turn) - 1; turn + part[i] <= last;) {
    const place = turn + part[i];
    const best: Walk = { place, saved: -1, chain, part };
    for (const { walk, end, saved, entry } of openings) {
      if (end > place) break;
      const worth = entry === part[i] && place !== walk.place + 1 ? saved - 1 : saved;
      if (worth <= best.saved) continue;
      best.saved = worth;
      best.before = walk;
    }
    ends.push(best);
    if (++i === part.length) [i, turn] = [0, turn + size];
  }
  return ends;
}

/** A later walk is worth keeping if it has saved more, or as much and may save the next cut too. */
function undominated(
  { size, joining }: Circle,
  walks: Walk[],
  mayFollow: (chain: number) => boolean,
): Walk[] {
  let best = { place: -Infinity, saved: -1 };
  return walks
    .sort((a, b) => a.place - b.place || b.saved - a.saved)
    .filter((walk) => {
      const ties = walk.saved === best.saved && walk.place > best.place;
      const worthIt = walk.saved > best.saved || (ties && mayFollow(joining[(walk.place + 1) % size]));
      if (worthIt) best = walk;
      return worthIt;
    });
}

/** The walk of at most `turns` turns that saves most cuts; undefined if the budget runs out. */
export function walkWithFewestCuts(orders: Orders, turns: number, budget: Budget): Walk | undefined {
  const { circle, states, latest } = orders;
  const reaching = new Array<Walk[] | undefined>(states);
  reaching[0] = [{ place: START, saved: 0, chain: -1, part: [] }];
  for (let state = 0; state < states - 1; state++) {
    const found = reaching[state];
    if (!found) continue;
    reaching[state] = undefined;
    const steps = new Map<number, number>();
    orders.eachStep(state, (chain, next) => steps.set(chain, next));
    const walks = undominated(circle, found, (chain) => steps.has(chain));
    let work = found.length;
    for (const [chain, next] of steps) {
      const limit = latest[next] + (turns - 1) * circle.size;
      const ends = circle.chains[chain].reduce((so, part) => collect(circle, so, chain, part, limit), walks);
      for (const end of ends) (reaching[next] ??= []).push(end);
      work += 1 + walks.length + ends.length;
    }
    if (!budget.spend(work)) return undefined;
  }
  return reaching[states - 1]?.reduce((best, walk) => (walk.saved > best.saved ? walk : best));
}

/** A walk as its order of chains, and for each spot the number of turns on which it is passed by. */
export function unroll({ size }: Circle, end: Walk): { order: number[]; passes: number[] } {
  const order = new Set<number>();
  const passes = new Array<number>(size).fill(0);
  for (let walk = end; walk.before; walk = walk.before) {
    order.add(walk.chain);
    const turn = Math.floor(Math.max(0, walk.before.place) / size);
    const from = walk.before.place - turn * size;
    const entry = walk.saved > walk.before.saved ? from + 1 : -1;
    const crossings = Math.floor(walk.place / size) - turn;
    for (const spot of walk.part) {
      if (spot <= walk.place % size && spot !== entry) passes[spot] = crossings - (spot > from ? 0 : 1);
    }
  }
  return { order: [...order].reverse(), passes };
}
