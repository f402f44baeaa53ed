import { lengthOf, type Plan } from '../../shared/model/plan.ts';
import { standingAfter, tasksOf } from '../../shared/model/task.ts';
import type { Rail } from '../../shared/model/yard.ts';
import { passesOf } from './scene.ts';

/**
 * `overview` has every car in all three parts. `steps` has each car once, and only the next row of them at
 * the hump, which leaves room for the rails. `compact` has the rails alone, and may drop the labels to fit.
 */
export type Mode = 'overview' | 'steps' | 'compact';

/** The measures that stay the same through all of a plan, so that nothing jumps from step to step. */
export interface Frame {
  mode: Mode;
  width: number;
  height: number;
  /** The tops of the three parts, each with its heading. */
  top: { hump: number; rails: number; outbound: number };
  /** How many cars have room at the hump. */
  humpSlots: number;
  railsLeft: number;
  railPitch: number;
  carHeight: number;
  pixelsPerMetre: number;
  /** At the hump and in the finished train, cars are all one size and wrap into rows. */
  slot: { width: number; height: number; perRow: number };
}

export const HEADING = 26;
export const CAPTION = 17;
export const LADDER = 44;
const FILL_LABEL = 112;
const NAME_LETTER = 9;
/** Narrower than this, a car has no room for its code even when that is turned on its side. */
export const MIN_LABELLED = 10;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The most metres that a drawing has to show of any rail. */
function reachOf(plan: Plan, rails: Rail[]): number {
  const lengths = rails.map(({ lengthM }) => lengthM ?? 0);
  if (lengths.every(Boolean)) return Math.max(1, ...lengths);
  const fullest = [{ end: 0 }, ...passesOf(tasksOf(plan))].flatMap(({ end }) =>
    standingAfter(plan, end).rails.map(({ cars }) => lengthOf(plan, cars)),
  );
  const occupied = Math.max(...rails.map(({ occupiedM = 0 }) => occupiedM));
  return Math.max(1, ...lengths, ...fullest.map((metres) => metres + occupied));
}

export function frameOf(
  plan: Plan,
  rails: Rail[],
  room: { width: number; height: number },
  mode: Mode,
): Frame {
  const compact = mode === 'compact';
  const longestName = Math.max(...rails.map(({ name }) => name.length));
  const railsLeft = clamp(longestName, 2, 12) * NAME_LETTER + FILL_LABEL;
  const reach = reachOf(plan, rails);
  const shortest = plan.cars.reduce((least, { lengthM }) => Math.min(least, lengthM), Infinity);
  const leastScale = compact ? 0 : Math.min(MIN_LABELLED / shortest, 1.25);
  const pixelsPerMetre = clamp((room.width - railsLeft - LADDER) / reach, leastScale, 5);

  const slotWidth = clamp(Math.floor(room.width / plan.cars.length), 23, 140);
  const perRow = Math.max(1, Math.floor(room.width / slotWidth));
  const slot = { width: slotWidth, height: clamp(Math.round(slotWidth / 2), 21, 44), perRow };
  const gap = slotWidth < 40 ? 8 : 20;
  const rows = Math.ceil(plan.cars.length / perRow);
  const humpRows = mode === 'steps' ? 1 : rows;
  const heightOf = (count: number): number => (compact ? 0 : HEADING + count * (slot.height + CAPTION) + gap);

  const spare = room.height - heightOf(humpRows) - heightOf(rows) - HEADING - gap;
  const railPitch = compact ? 22 : clamp(Math.floor(spare / rails.length), 19, 76);
  const outbound = heightOf(humpRows) + HEADING + rails.length * railPitch + gap;
  return {
    mode,
    width: Math.max(room.width, Math.floor(railsLeft + reach * pixelsPerMetre + LADDER)),
    height: outbound + heightOf(rows),
    top: { hump: 0, rails: heightOf(humpRows), outbound },
    humpSlots: humpRows * perRow,
    railsLeft,
    railPitch,
    carHeight: Math.min(railPitch - 3, clamp(Math.round(20 * pixelsPerMetre), 24, 40)),
    pixelsPerMetre,
    slot,
  };
}
