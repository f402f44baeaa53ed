import type { Extent } from './scene.ts';

/**
 * `overview` has every car in all three parts. `steps` has each car once, and only the next row of them at the hump,
 * which leaves room for the rails. `yard` is like it, but closer set and with nothing below the rails. `compact` has
 * the rails alone, and may drop the codes to fit.
 */
export type Mode = 'overview' | 'steps' | 'yard' | 'compact';

/** The measures that stay the same through all of a plan, so that nothing jumps from step to step. */
export interface Frame {
  width: number;
  height: number;
  /** The tops of the three parts, each with its heading. */
  top: { above: number; rails: number; below: number };
  /** The middle of the first rail is half a pitch below this. */
  railsTop: number;
  /** How many cars have room in each strip. */
  slots: { above: number; below: number };
  railsLeft: number;
  /** The room at the hump end, in which the rails join. */
  ladder: number;
  railPitch: number;
  carHeight: number;
  pixelsPerMetre: number;
  /** In a strip, cars are all one size and wrap into rows. */
  slot: { width: number; height: number; perRow: number };
}

export const HEADING = 24;
export const CAPTION = 17;
const NAME_LETTER = 9;
/** Narrower than this, a car has no room for a single letter. */
export const MIN_LABELLED = 8;

/** A whole yard is set closer than a single train, so that 20 rails and the timeline fit on a small screen. */
const SPACING = {
  wide: { ladder: 44, fillLabel: 112, leastPitch: 19 },
  close: { ladder: 26, fillLabel: 102, leastPitch: 15 },
};

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function frameOf(
  { rails, reachM, shortestCarM, cars }: Extent,
  /** `head` is the least that is left free above the rails. */
  room: { width: number; height: number; head?: number },
  mode: Mode,
): Frame {
  const { ladder, fillLabel, leastPitch } = SPACING[mode === 'yard' ? 'close' : 'wide'];
  const longestName = Math.max(...rails.map(({ name }) => name.length));
  const railsLeft = clamp(longestName, 2, 12) * NAME_LETTER + fillLabel;
  const mustFit = mode === 'compact' || mode === 'yard';
  const leastScale = mustFit ? 0 : Math.min(MIN_LABELLED / shortestCarM, 1.25);
  const pixelsPerMetre = clamp((room.width - railsLeft - ladder) / reachM, leastScale, 5);

  const slotWidth = clamp(
    Math.floor(room.width / cars),
    mode === 'yard' ? 26 : 23,
    mode === 'yard' ? 36 : 140,
  );
  const perRow = Math.max(1, Math.floor(room.width / slotWidth));
  const slot = { width: slotWidth, height: clamp(Math.round(slotWidth / 2), 21, 44), perRow };
  const gap = mode === 'yard' ? 4 : slotWidth < 40 ? 8 : 20;
  const all = Math.ceil(cars / perRow);
  const [above, below] = { overview: [all, all], steps: [1, all], yard: [1, 0], compact: [0, 0] }[mode];
  const heightOf = (rows: number): number => (rows ? HEADING + rows * (slot.height + CAPTION) + gap : 0);

  const railsTop = Math.max(room.head ?? 0, heightOf(above) + (mode === 'yard' ? 0 : HEADING));
  const spare = room.height - railsTop - heightOf(below) - gap;
  const railPitch = mode === 'compact' ? 22 : clamp(Math.floor(spare / rails.length), leastPitch, 76);
  const railsBottom = railsTop + rails.length * railPitch + gap;
  return {
    width: Math.max(room.width, Math.floor(railsLeft + reachM * pixelsPerMetre + ladder)),
    height: railsBottom + heightOf(below),
    top: { above: 0, rails: heightOf(above), below: railsBottom },
    railsTop,
    slots: { above: above * perRow, below: below * perRow },
    railsLeft,
    ladder,
    railPitch,
    carHeight: Math.min(railPitch - (railPitch < 19 ? 2 : 3), clamp(Math.round(20 * pixelsPerMetre), 24, 40)),
    pixelsPerMetre,
    slot,
  };
}
