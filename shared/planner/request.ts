import type { CarNumber, Plan, PlannedCar, Standing } from '../model/plan.ts';
import type { Text } from '../model/text.ts';
import type { Hold } from '../model/time.ts';
import type { Train } from '../model/train.ts';
import type { LengthUnit } from '../model/units.ts';
import type { RailCars, Yard } from '../model/yard.ts';

/** The cars of an earlier plan, and where they stand. Groups and arrivals are neighbours in `cars`. */
export interface Resume {
  cars: PlannedCar[];
  standing: Standing;
  /** The outbound train of the earlier plan, which the search tries first. */
  intended?: CarNumber[];
}

/** What becomes one outbound train. */
export interface Job {
  /** Several arrivals go over the hump one after another. */
  trains: Train[];
  /** Use exactly this many rails where that can be done, with the fewest pulls and then cuts. */
  rails?: number;
  /** Plan only the rest. */
  resume?: Resume;
}

/** Rails that an earlier plan keeps. */
export interface Reservation {
  rails: string[];
  hold?: Hold;
}

export interface PlanRequest {
  /** As many endless rails as needed, named 1, 2, …, if left out. */
  yard?: Yard;
  jobs: Job[];
  reserved?: Reservation[];
  /** Every car on the rails. Those that a job's `resume` has on the same rail are its own. */
  standing?: RailCars[];
  /** For the whole request. */
  timeLimitMs: number;
  /** For the wording of notes; metres if left out. */
  lengthUnit?: LengthUnit;
}

export interface Shortage {
  /** True where no plan can exist; false where none was found. */
  impossible: boolean;
  /** What is short, and what would help. */
  text: Text;
}

export type Outcome = { plan: Plan; shortage?: never } | { plan?: never; shortage: Shortage };
