/** Where everything in a drawing goes, in pixels. The first car in is always on the left. */
import { type CarNumber, carOf, lengthOf, type Plan } from '../../shared/model/plan.ts';
import { standingAfter, tasksOf } from '../../shared/model/task.ts';
import type { Rail } from '../../shared/model/yard.ts';
import { passesOf, type Scene } from './scene.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedCar extends Box {
  car: CarNumber;
  place: 'hump' | 'rail' | 'outbound';
}

/** The box is the rail's useful length. */
export interface PlacedRail extends Box {
  rail: Rail;
  occupiedWidth: number;
  filledM: number;
}

/** The measures that stay the same through all of a plan, so that nothing jumps from step to step. */
export interface Frame {
  width: number;
  height: number;
  /** The tops of the three parts, each with its heading. */
  top: { hump: number; rails: number; outbound: number };
  railsLeft: number;
  railPitch: number;
  carHeight: number;
  pixelsPerMetre: number;
  /** At the hump and in the finished train, cars are all one size and wrap into rows. */
  slot: { width: number; height: number; perRow: number };
}

export const HEADING = 26;
export const CAPTION = 17;
const GAP = 10;
const LADDER = 44;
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

/** A `compact` drawing has the rails alone, and fits its width even if the cars lose their labels. */
export function frameOf(
  plan: Plan,
  rails: Rail[],
  room: { width: number; height: number },
  compact: boolean,
): Frame {
  const longestName = Math.max(...rails.map(({ name }) => name.length));
  const railsLeft = clamp(longestName, 2, 12) * NAME_LETTER + FILL_LABEL;
  const reach = reachOf(plan, rails);
  const shortest = plan.cars.reduce((least, { lengthM }) => Math.min(least, lengthM), Infinity);
  const leastScale = compact ? 0 : Math.min(MIN_LABELLED / shortest, 1.25);
  const pixelsPerMetre = clamp((room.width - railsLeft - LADDER) / reach, leastScale, 5);

  const slotWidth = clamp(Math.floor(room.width / plan.cars.length), 23, 96);
  const perRow = Math.max(1, Math.floor(room.width / slotWidth));
  const slot = { width: slotWidth, height: slotWidth < 40 ? 21 : 32, perRow };
  const strip = compact ? 0 : HEADING + Math.ceil(plan.cars.length / perRow) * (slot.height + CAPTION) + GAP;

  const spare = room.height - 2 * strip - HEADING - GAP;
  const railPitch = compact ? 22 : clamp(Math.floor(spare / rails.length), 22, 56);
  const outbound = strip + HEADING + rails.length * railPitch + GAP;
  return {
    width: Math.max(room.width, Math.floor(railsLeft + reach * pixelsPerMetre + LADDER)),
    height: outbound + strip,
    top: { hump: 0, rails: strip, outbound },
    railsLeft,
    railPitch,
    carHeight: Math.min(railPitch - 4, 30),
    pixelsPerMetre,
    slot,
  };
}

function slotAt({ top, slot }: Frame, place: 'hump' | 'outbound', index: number): Box {
  return {
    x: (index % slot.perRow) * slot.width,
    y: top[place] + HEADING + Math.floor(index / slot.perRow) * (slot.height + CAPTION),
    width: slot.width,
    height: slot.height,
  };
}

export function placeRails(frame: Frame, plan: Plan, rails: Rail[], { standing }: Scene): PlacedRail[] {
  const { railsLeft, railPitch, carHeight, pixelsPerMetre } = frame;
  const carsOn = new Map(standing.rails.map(({ rail, cars }) => [rail, cars]));
  return rails.map((rail, index) => ({
    rail,
    x: railsLeft,
    y: frame.top.rails + HEADING + index * railPitch + (railPitch - carHeight) / 2,
    width: rail.lengthM ? rail.lengthM * pixelsPerMetre : frame.width - railsLeft - LADDER,
    height: carHeight,
    occupiedWidth: (rail.occupiedM ?? 0) * pixelsPerMetre,
    filledM: (rail.occupiedM ?? 0) + lengthOf(plan, carsOn.get(rail.name) ?? []),
  }));
}

export function placeOnRails(
  frame: Frame,
  plan: Plan,
  rails: PlacedRail[],
  { standing }: Scene,
): PlacedCar[] {
  return rails.flatMap(({ rail, x: start, y, height, occupiedWidth }) => {
    let end = start + occupiedWidth;
    const cars = standing.rails.find((other) => other.rail === rail.name)?.cars ?? [];
    return cars.map((car) => {
      const width = carOf(plan, car).lengthM * frame.pixelsPerMetre;
      end += width;
      return { car, place: 'rail', x: end - width, y, width, height };
    });
  });
}

/** The cars of a whole row that are `present`, each in its own slot. */
export function placeInRow(
  frame: Frame,
  place: 'hump' | 'outbound',
  row: CarNumber[],
  present: CarNumber[],
): PlacedCar[] {
  const here = new Set(present);
  return row.flatMap((car, index) => (here.has(car) ? { car, place, ...slotAt(frame, place, index) } : []));
}

export interface Caption extends Box {
  text: string;
}

/** A bracket under each part of a row, broken where the row wraps. */
export function placeCaptions(
  frame: Frame,
  place: 'hump' | 'outbound',
  parts: { text: string; size: number }[],
): Caption[] {
  const captions: Caption[] = [];
  let index = 0;
  for (const { text, size } of parts) {
    for (const end = index + size; index < end;) {
      const count = Math.min(end - index, frame.slot.perRow - (index % frame.slot.perRow));
      const { x, y, width, height } = slotAt(frame, place, index);
      captions.push({ text, x, y: y + height, width: width * count, height: CAPTION });
      index += count;
    }
  }
  return captions;
}
