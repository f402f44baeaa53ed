/** What a simulated day comes to. */

/** The units that one move takes from a rail: for a pull from the far end, for a couple in the order of coupling. */
export interface Segment {
  rail: number;
  units: number[];
}

export interface Pass {
  from: number;
  until: number;
  arrival?: number;
  pulls: Segment[];
  /** The rail of each unit, in the order of humping. */
  cuts: { unit: number; rail: number; refused?: Refused }[];
}

/** Why a unit did not go to the rail that it is pinned to, or that is kept for it. */
export type Refused = 'closed' | 'full' | 'busy' | 'order';

export interface MadeUp {
  from: number;
  until: number;
  departure: number;
  segments: Segment[];
  /** Units that were ready, but would have stood too close to dangerous goods. */
  tooClose: number[];
  /** No engine was free, or there was no time to visit every rail. */
  lacksEngine: boolean;
}

/** What was done, in an order in which it can be done. */
export interface Trail {
  work: (Pass | MadeUp)[];
  /** The arrivals that had to wait for room on the rails. */
  crowdedOut: Set<number>;
  /** The first pass of an arrival that ended too late for the arrival rails, by its place among them. */
  overdue?: number;
  /** The arrival for which no room was found, its first unit without a rail, and the free metres of each rail. */
  stranded?: { arrival: number; unit: number; room: number[] };
}

/** A unit that was left behind or sent elsewhere than asked, and when. The search looks there first. */
export interface Trouble {
  unit: number;
  minute: number;
}

/** How far a day has come. */
export class Progress {
  /** In minutes. It weighs the four figures that follow, and all the work. */
  cost = 0;
  /** Cars that find no room, and trains that find no arrival rail. A plan has none. */
  short = 0;
  missed = 0;
  /** Released cars that go another way. */
  changes = 0;
  /** Pins that are not followed, and cars that are not at their end of the train. */
  breaches = 0;
  humpFree = 0;
  /** When it last looked for trains that can be made up early. */
  lookedAt = 0;
  /** How many arrivals are humped and departures made up, lists have come, and pulls were made and tried. */
  humped = 0;
  madeUp = 0;
  announced = 0;
  pulls = 0;
  pullsTried = 0;
  /** The time of the last pull that a route asked for. */
  pulledAsRouted = -1;
  /** An arrival will never find room. */
  isStranded = false;
}
