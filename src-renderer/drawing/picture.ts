/** Where everything in a drawing goes, in pixels. The first car in is always on the left. */
import { blocksOf, type CarNumber, carOf, lengthOf, type Plan } from '../../shared/model/plan.ts';
import type { Rail } from '../../shared/model/yard.ts';
import { CAPTION, type Frame, HEADING, LADDER } from './frame.ts';
import type { Scene } from './scene.ts';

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

function slotAt({ top, slot }: Frame, place: 'hump' | 'outbound', index: number): Box {
  return {
    x: (index % slot.perRow) * slot.width,
    y: top[place] + HEADING + Math.floor(index / slot.perRow) * (slot.height + CAPTION),
    width: slot.width,
    height: slot.height,
  };
}

function placeRails(frame: Frame, plan: Plan, rails: Rail[], { standing }: Scene): PlacedRail[] {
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

function placeOnRails(frame: Frame, plan: Plan, rails: PlacedRail[], { standing }: Scene): PlacedCar[] {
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

/** A stretch of a row: a cut at the hump, or a block of the finished train. */
interface Part {
  caption: string;
  cars: CarNumber[];
}

export interface Caption extends Box {
  text: string;
}

/** The cars of a row that are `present`, and a bracket under each part, broken where the row wraps. */
function placeRow(
  frame: Frame,
  place: 'hump' | 'outbound',
  parts: Part[],
  present: CarNumber[],
): Omit<Picture, 'rails'> {
  const here = new Set(present);
  const slots = parts.flatMap((part) => part.cars.map((car) => ({ car, part })));
  const cars: PlacedCar[] = [];
  const captions: Caption[] = [];
  slots.slice(0, place === 'hump' ? frame.humpSlots : undefined).forEach(({ car, part }, index) => {
    const box = slotAt(frame, place, index);
    if (here.has(car)) cars.push({ car, place, ...box });
    if (box.x > 0 && slots[index - 1].part === part) captions[captions.length - 1].width += box.width;
    else captions.push({ ...box, text: part.caption, y: box.y + box.height, height: CAPTION });
  });
  return { cars, captions };
}

export interface Picture {
  rails: PlacedRail[];
  /** By number, since an element that changes its place in the page would jump instead of gliding. */
  cars: PlacedCar[];
  captions: Caption[];
}

export function pictureOf(frame: Frame, plan: Plan, used: Rail[], scene: Scene): Picture {
  const rails = placeRails(frame, plan, used, scene);
  const onRails = placeOnRails(frame, plan, rails, scene);
  if (frame.mode === 'compact') return { rails, cars: onRails, captions: [] };

  const cuts = scene.cuts.map(({ rail, cars }) => ({ caption: rail, cars }));
  const blocks = blocksOf(plan).map(({ destination, cars }) => ({ caption: destination, cars }));
  const hump = placeRow(frame, 'hump', cuts, scene.standing.hump);
  const outbound = placeRow(frame, 'outbound', blocks, scene.standing.outbound);
  return {
    rails,
    cars: [...hump.cars, ...onRails, ...outbound.cars].sort((a, b) => a.car - b.car),
    captions: [...hump.captions, ...outbound.captions],
  };
}
