import { z } from 'zod';
import type { Breach } from './breach.ts';
import { nameSchema } from './car.ts';
import type { Place } from './move.ts';
import type { CarNumber, Plan } from './plan.ts';
import type { Text } from './text.ts';
import type { Hold, Time } from './time.ts';
import type { Train } from './train.ts';
import type { Leaving, LoggedMove } from './yard-now.ts';
import type { Yard } from './yard.ts';

/** `version` counts saves. A save must name the version that it started from. */
export interface YardRecord {
  id: number;
  version: number;
  yard: Yard;
}

export type TrainState = 'expected' | 'planned' | 'released' | 'sorting' | 'done';

export interface TrainRecord {
  id: number;
  version: number;
  yardId: number;
  train: Train;
  state: TrainState;
  /** The released plan for the whole yard has yet to sort it, so it gets no plan of its own. */
  inShift?: true;
  /** It stands on a rail of a flat yard, and the engine has yet to move some of its wagons. It is `inShift`. */
  unsorted?: true;
  /** The one in force first, then the newest first. */
  revisions: RevisionSummary[];
}

/** What went wrong after some tasks were done. Cars are numbered as in the plan that was being worked. */
export const incidentSchema = z.discriminatedUnion('kind', [
  /** The cut of the task at index `task` ran onto `rail` instead of its own. */
  z.strictObject({ kind: z.literal('wrong-rail'), task: z.int().nonnegative(), rail: nameSchema }),
  z.strictObject({ kind: z.literal('defective'), car: z.int().positive() }),
  /** No more cuts may run onto it. Cars that stand there can still be fetched. */
  z.strictObject({ kind: z.literal('rail-closed'), rail: nameSchema }),
]);
export type Incident = z.infer<typeof incidentSchema>;

export interface RevisionSummary extends Pick<Plan, 'railsUsed' | 'cuts' | 'pulls' | 'optimal'> {
  id: number;
  /** Counts a train's plans from 1. */
  number: number;
  madeAt: Time;
  releasedAt?: Time;
  /** A newer revision has taken its place. */
  superseded: boolean;
  /** Its train has changed since it was made, or something in the yard that concerns it. */
  outOfDate: boolean;
  /** Why the standing contradicts it. It can be neither released nor ticked for as long as that lasts. */
  stopped?: Text;
  /** It is stopped only until a train that was planned to go before it has cleared its rails. */
  waiting?: true;
  /** It plans the rest of an earlier one, so it starts with the sorting under way. */
  underWay?: true;
  /** What went wrong while it was worked. It is then out of date and takes no more ticks. */
  stoppedBy?: Incident[];
  /** Its notes name a rule that it does not keep. */
  breaksRules?: true;
  /** What its finished train does not keep, by what is now known. The last tick lets it leave, and is then refused. */
  breaches?: Breach[];
  /** How many of its tasks are ticked. */
  done: number;
  tasks: number;
  rails: string[];
  /** Once its first wagon has moved, it holds only these, and whatever the time. */
  railsLeft?: string[];
  hold?: Hold;
}

/** A stored plan. Only its release and its ticks ever change. */
export interface Revision extends RevisionSummary {
  /** Several, where arrivals are sorted as one job. */
  trainIds: number[];
  plan: Plan;
  /** The yard as it was when the plan was made. */
  yard: Yard;
  /** Why the rest of the revision before was planned anew. */
  incident?: Incident;
}

export interface BoardRow {
  id: number;
  version: number;
  name: string;
  arrival?: Time;
  state: TrainState;
  /** As in `TrainRecord`. */
  inShift?: true;
  unsorted?: true;
  cars: number;
  destinations: number;
  carsWithoutDestination: number;
  /** The one in force. */
  revision?: RevisionSummary;
}

export interface FoundCar {
  carId: string;
  destination?: string;
  yardId: number;
  /** Its number in the standing. A wagon that had left before schema 2 has none. */
  car?: CarNumber;
  /** Where it is, counted from 1; nowhere once it has left. */
  place?: Place & { position: number };
  /** The train that took it away. */
  left?: Leaving;
  /** When and why it went, if no train took it. */
  gone?: Pick<LoggedMove, 'at' | 'cause'>;
  /** On the wagon list, from 1. This and the train are missing for a wagon that is on no list. */
  position?: number;
  trainId?: number;
  trainName?: string;
  arrival?: Time;
}
