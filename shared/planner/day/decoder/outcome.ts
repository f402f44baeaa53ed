import type { Cost } from '../../../search/cost.ts';
import type { Segment } from './making-up.ts';

/** A pull weighs as much as so many re-humped cars. */
export const PULL_CARS = 10;
/** And so does a released car that goes to another rail or train, or a released pass at another time. */
export const CHANGE_CARS = 6;

export const SLACK_MINUTES = 60;

/** The figures of a day, or of its beginning. */
export class Figures {
  /** Cars that find no room, and trains that find no arrival rail. A plan has none. */
  short = 0;
  pinsIgnored = 0;
  missed = 0;
  astray = 0;
  changes = 0;
  rehumped = 0;
  pulls = 0;
  couples = 0;
  cuts = 0;
  /** At the end: rails that hold cars, and twice the places where two destinations meet on them. */
  disorder = 0;
  /** Minutes for which arrivals wait, and by which pulls end nearer than `SLACK_MINUTES` to their cut-off. */
  delay = 0;
}

export const shuntingOf = ({ rehumped, pulls, changes }: Figures): number =>
  rehumped + PULL_CARS * pulls + CHANGE_CARS * changes;

/** An hour's delay counts as much as a couple or a cut. */
export const lesserWorkOf = ({ couples, cuts, disorder, delay }: Figures): number =>
  couples + cuts + disorder + delay / 60;

export const costOf = (figures: Figures): Cost => [
  figures.short,
  figures.pinsIgnored,
  figures.missed,
  figures.astray,
  shuntingOf(figures),
  lesserWorkOf(figures),
];

/** A unit, and a minute at which something happened to it. */
export interface Spot {
  unit: number;
  minute: number;
}

/** Where the search should look: at units that were left behind or sent elsewhere than asked, and at parked ones. */
export interface Troubles {
  grave: Spot[];
  slight: Spot[];
}

export interface Pass {
  from: number;
  until: number;
  arrival?: number;
  pulls: Segment[];
  /** The rail of each unit, in the order of humping. */
  cuts: { unit: number; rail: number }[];
}

export interface MadeUp {
  from: number;
  departure: number;
  segments: Segment[];
  tooClose: number[];
}

/** What was done, in an order in which it can be done. */
export interface Trail {
  work: (Pass | MadeUp)[];
  /** The arrivals that had to wait for room on the rails. */
  crowdedOut: Set<number>;
  /** The first pass of an arrival that ended too late for the arrival rails, by its place among them. */
  overdue?: number;
  /** The arrival for which no room was found, and the metres that were free for it. */
  stranded?: { arrival: number; freeM: number };
}
