/** Where everything in a drawing goes, in pixels. The first car in is always on the left. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { Rail } from '../../shared/model/yard.ts';
import { CAPTION, type Frame, HEADING } from './frame.ts';
import type { Scene } from './scene.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedCar extends Box {
  car: CarNumber;
  place: 'above' | 'rail' | 'below';
  rail?: string;
  /** The stretch over which its code is centred, from its own left edge. None if a neighbour's code stands for it. */
  label?: { x: number; width: number };
}

/** The box is the rail's useful length. */
export interface PlacedRail extends Box {
  rail: Rail;
  /** Taken up by unknown cars. */
  occupied: { x: number; width: number };
  /** Taken up by no car. */
  free: { x: number; width: number };
  filledM: number;
}

export interface Caption extends Box {
  text: string;
}

export interface Picture {
  rails: PlacedRail[];
  /** By number, since an element that changes its place in the page would jump instead of gliding. */
  cars: PlacedCar[];
  captions: Caption[];
}

/** Room for a code's letters side by side. */
export const widthOfCode = (code: string): number => 9 * Math.max(2, code.length);

type CodeOf = (destination: string) => string;

function placeRails(frame: Frame, rails: Rail[], scene: Scene): PlacedRail[] {
  const { railsLeft: x, railPitch, carHeight, pixelsPerMetre } = frame;
  return rails.map((rail, index) => {
    const { lengthM, occupiedM = 0, occupiedAt } = rail;
    const carsM = (scene.rails.get(rail.name) ?? []).reduce((sum, car) => sum + scene.carOf(car).lengthM, 0);
    const width = lengthM ? lengthM * pixelsPerMetre : frame.width - x - frame.ladder;
    const cars = carsM * pixelsPerMetre;
    const occupied = Math.min(width, occupiedM * pixelsPerMetre);
    const atHumpEnd = occupiedAt === 'hump-end';
    return {
      rail,
      x,
      y: frame.railsTop + index * railPitch + (railPitch - carHeight) / 2,
      width,
      height: carHeight,
      occupied: { x: atHumpEnd ? x + width - occupied : x, width: occupied },
      free: { x: x + cars + (atHumpEnd ? 0 : occupied), width: Math.max(0, width - cars - occupied) },
      filledM: occupiedM + carsM,
    };
  });
}

/** Neighbours for one destination each bear its code if all have room for it, and else share one. */
function label(run: PlacedCar[], code: string): void {
  const last = run[run.length - 1];
  if (run.every(({ width }) => width >= widthOfCode(code)))
    for (const car of run) car.label = { x: 0, width: car.width };
  else last.label = { x: run[0].x - last.x, width: last.x + last.width - run[0].x };
}

function placeOnRail(
  frame: Frame,
  { rail, x, y, height, occupied }: PlacedRail,
  scene: Scene,
  codeOf: CodeOf,
): PlacedCar[] {
  const runs: PlacedCar[][] = [];
  let end = rail.occupiedAt === 'hump-end' ? x : x + occupied.width;
  let before: string | undefined;
  for (const car of scene.rails.get(rail.name) ?? []) {
    const { lengthM, destination } = scene.carOf(car);
    const width = lengthM * frame.pixelsPerMetre;
    if (destination !== before) runs.push([]);
    runs[runs.length - 1].push({ car, place: 'rail', rail: rail.name, x: end, y, width, height });
    before = destination;
    end += width;
  }
  for (const run of runs) label(run, codeOf(scene.carOf(run[0].car).destination));
  return runs.flat();
}

/** The cars of a strip, and a bracket under each part, broken where the row wraps. */
function placeStrip(frame: Frame, place: 'above' | 'below', scene: Scene): Omit<Picture, 'rails'> {
  const { width, height, perRow } = frame.slot;
  const present = new Set(scene[place].present);
  const slots = scene[place].parts.flatMap((part) => part.cars.map((car) => ({ car, part })));
  const cars: PlacedCar[] = [];
  const captions: Caption[] = [];
  slots.slice(0, frame.slots[place]).forEach(({ car, part }, index) => {
    const x = (index % perRow) * width;
    const y = frame.top[place] + HEADING + Math.floor(index / perRow) * (height + CAPTION);
    if (present.has(car)) cars.push({ car, place, x, y, width, height, label: { x: 0, width } });
    if (x > 0 && slots[index - 1].part === part) captions[captions.length - 1].width += width;
    else captions.push({ text: part.caption, x, y: y + height, width, height: CAPTION });
  });
  return { cars, captions };
}

export function pictureOf(frame: Frame, shown: Rail[], scene: Scene, codeOf: CodeOf): Picture {
  const rails = placeRails(frame, shown, scene);
  const onRails = rails.flatMap((rail) => placeOnRail(frame, rail, scene, codeOf));
  const above = placeStrip(frame, 'above', scene);
  const below = placeStrip(frame, 'below', scene);
  return {
    rails,
    cars: [...above.cars, ...onRails, ...below.cars].sort((a, b) => a.car - b.car),
    captions: [...above.captions, ...below.captions],
  };
}
