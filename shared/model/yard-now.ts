/** The stored standing of a yard. A car's number here stands for one visit of a wagon, and is never used again. */
import type { CalendarDate } from './calendar.ts';
import type { Car } from './car.ts';
import type { Move, Place, Row } from './move.ts';
import type { CarNumber } from './plan.ts';
import type { Text } from './text.ts';
import type { Time } from './time.ts';

export interface YardNow {
  /** Rises with every logged move, and when more is learnt of a car or a rail. */
  version: number;
  /** Every car that has a place. */
  cars: Record<CarNumber, Car & { pinnedTo?: string }>;
  /** Every place that holds cars, the trains still expected included. */
  rows: Row[];
  /** Rails whose cars are in doubt. No plan uses one until a correction has named it. */
  unchecked: { rail: string; why: Text }[];
  /** Rails that hold more than their length allows. What has happened is recorded, however awkward. */
  overfull?: { rail: string; byM: number }[];
  /** The cars that came coupled as a group, wherever they now are. */
  groups?: CarNumber[][];
  /** Every destination that the yard has met, oldest first, so that codes and colours last. */
  destinations: string[];
}

/** What a correction changes for one wagon. Without `from` it is entered, and without `to` removed. */
export interface Difference {
  carId: string;
  /** `position` counts from 1. */
  from?: Place & { position: number };
  to?: Place & { position: number };
  /** What is said of it that differs from what was known. It may then stay where it is. */
  facts?: (keyof Car)[];
  /** The old and the new values of those facts. */
  was?: Partial<Car>;
  is?: Partial<Car>;
}

/** How a wagon left the yard with a train. */
export interface Leaving {
  train: string;
  at: Time;
  /** The day of its run. A single train has none. */
  day?: CalendarDate;
  /** The rules against which the train left. */
  breaches: Text[];
}

/** One line in the story of a wagon. */
export interface LoggedMove {
  at: Time;
  cause: 'list' | 'step' | 'incident' | 'correction' | 'departure' | 'taken-back';
  do?: Move['do'];
  from?: Place;
  to?: Place;
  left?: Leaving;
}

/** How long a wagon has been here. */
export interface Stay {
  /** When its train arrived, or else when it was first moved. */
  since: Time;
  /** When it came to the rail on which it stood last. */
  onRailSince?: Time;
  /** When its customer was last reported to have done with it. */
  releasedAt?: Time;
}
