/** A yard's standing with the plan for all of its trains: what the desk shows and the paper prints. */
import { z } from 'zod';
import type { Breach } from './breach.ts';
import { dateSchema } from './calendar.ts';
import { CAR_BRAKES } from './brakes.ts';
import { carSchema, nameSchema } from './car.ts';
import { closureSchema } from './closure.ts';
import type { Departure } from './departure.ts';
import type { Move } from './move.ts';
import type { CarNumber, Note } from './plan.ts';
import type { DayPlan, MakeUpPlan, Miss } from './situation.ts';
import type { Text } from './text.ts';
import { type Time, timeSchema } from './time.ts';
import type { Run } from './timetable.ts';
import { trainSchema } from './train.ts';
import type { YardNow } from './yard-now.ts';
import type { Yard } from './yard.ts';

/** A move in the queue. It keeps its number through every revision, and no other move ever gets that number. */
export type QueuedStep = Move & { number: number; done: boolean };

/** Steps that one crew does in one go: a pass over the hump, a making-up, the moves in a flat yard, or a single train's. */
export interface Work {
  /** Lasts through revisions. */
  key: string;
  kind: 'hump' | 'pull' | 'couple' | 'switch' | 'sort';
  /** The arrival that is humped, or the departure that is made up. */
  train?: string;
  /** The arrival rail that it takes the train from, or the departure rail that it brings it to. */
  rail?: string;
  at?: Time;
  steps: QueuedStep[];
}

export type Figures = Partial<
  Pick<
    DayPlan,
    'missed' | 'missedAtLeast' | 'pulls' | 'rehumped' | 'cuts' | 'couples' | 'extraMinutes' | 'usual'
  > &
    Pick<MakeUpPlan, 'seconds' | 'secondsAtLeast' | 'optimal'>
>;

const object = z.strictObject;

export const sheetSchema = z.discriminatedUnion('kind', [
  /** The cuts of one pass, by the key of its work. */
  object({ kind: z.literal('cut-list'), work: z.string().max(300) }),
  /** All pulls and couples, in the order of time. */
  object({ kind: z.literal('engine-order') }),
  object({ kind: z.literal('switch-list') }),
  object({ kind: z.literal('change-slip') }),
  object({ kind: z.literal('wagon-list'), departure: z.string().max(300) }),
  object({ kind: z.literal('brake-sheet'), departure: z.string().max(300) }),
  object({ kind: z.literal('handover') }),
  /** By rail, for the fire brigade. */
  object({ kind: z.literal('dangerous-goods') }),
]);
export type Sheet = z.infer<typeof sheetSchema>;

/** How a revision differs from the one that the crews had before. */
export interface Change {
  /** The number of that revision. */
  since: number;
  /** What was reported in between. */
  causes: Text[];
  /** Work of that revision, with only the steps that are no longer to be done. */
  withdrawn: Work[];
  /** The numbers of the new steps. */
  added: number[];
  /** The numbers of steps that stay, but of which the paper now says something else: a caution, or a rail's name. */
  reworded: number[];
  /** Work that now begins at another time. */
  retimed: { key: string; was: Time }[];
  /** The sheets that no longer say what is to be done. */
  sheets: Sheet[];
  /** What the open work came to then. */
  before: Figures;
}

/** How a plan is made: for a single train, for a yard with a hump, or for one without. */
export type MethodName = 'train' | 'day' | 'flat';

export interface Verdict {
  /** Why the standing contradicts it. It can then be neither released nor ticked. */
  stopped?: Text;
  /** Why it should be made again, although it can still be worked: a train or the timetable has changed. */
  outOfDate?: Text;
  /** It is stopped only until a train that was planned to go before it has cleared its rails. */
  waiting?: true;
  /** The keys of the work that can be ticked although the plan is stopped. */
  goingOn?: string[];
}

export interface ShiftPlan extends Verdict {
  /** Among the revisions of all plans, as `exports.make` takes it. */
  id?: number;
  method?: MethodName;
  /** It is no longer in force, and is shown from the history. */
  superseded?: true;
  /** Counts a yard's plans from 1. A plan that was never stored has none. */
  revision?: number;
  madeAt?: Time;
  /** Until then it is a draft. */
  releasedAt?: Time;
  /** The crews have orders only for work that begins before this. For a draft, that is by the plan which they hold. */
  releasedUntil?: Time;
  /** In the order of time, done work included. */
  work: Work[];
  notes: Note[];
  figures: Figures;
  /** Against the sheets that the crews hold. There is none before a first release. */
  change?: Change;
  /** For a draft without a change: what led to it, and what the open work came to before. */
  since?: { causes: Text[]; before?: Figures };
  /** In a flat yard: the departures that it is for, unless it is for all. */
  picked?: string[];
  /** For a single train: the stored number of each wagon of its plan. */
  visits?: CarNumber[];
}

export interface ShiftArrival {
  /** Missing for a train that was never stored. */
  trainId?: number;
  name: string;
  arrival?: Time;
  /** `arrival` is when it really came in. */
  hasArrived?: boolean;
  /** Its arrival rail, and what stands between it and that rail. */
  rail?: string;
  railTrouble?: Text;
  /** The end of its wagon list that goes over the hump first. */
  humpEnd: 'front' | 'rear';
  /** Those that have yet to go over the hump, the first first. */
  cars: CarNumber[];
  /** It is sorted by a released plan of its own, and is no part of the yard's. */
  ownPlan?: true;
}

/** A run of the timetable of arrivals whose wagon list has not come. */
export interface ExpectedArrival {
  name: string;
  run: Run;
  arrival: Time;
  /** Its time by the timetable, if it was reported to come at another. */
  due?: Time;
}

/** A wagon that a train goes without. Two causes are beyond a planner: the train was cancelled, or its time went by. */
export interface MissedCar extends Omit<Miss, 'departure' | 'cause'> {
  cause: Miss['cause'] | 'cancelled' | 'not-made-up';
}

export interface ShiftDeparture extends Departure {
  /** Missing in a plan that was never stored. */
  run?: Run;
  /** Its time by the timetable, if it was reported to leave at another. */
  due?: Time;
  /** When it was inspected and its brakes were tested. This lapses if one of its wagons is moved. */
  inspectedAt?: Time;
  leftAt?: Time;
  /** Its time is long past, and nobody has said what became of it. A new plan gives it no more wagons. */
  unanswered?: true;
  cutOff?: Time;
  /** `made-up` once it stands complete. */
  state: 'open' | 'made-up' | 'left' | 'cancelled';
  /** What the plan gives it, or what it left with, from the front. */
  cars: CarNumber[];
  /** Those of `cars` that are still in an arrival. */
  toCome: CarNumber[];
  missing: MissedCar[];
  /** With its engine, where that is given. */
  lengthM: number;
  grossT: number;
  /** Missing if it has no wagons, or a mass or a braked weight is unknown. */
  brakePercent?: number;
  /** The lowest top speed that its wagons state. */
  maxKmh?: number;
  /** With one, it must not leave. For a train that has left, those that it left with. */
  breaches: Breach[];
  /** Why it may not leave complete and in time; empty if nothing speaks for that. Its breaches come first. */
  risks: Text[];
}

export interface Shift {
  /** What the yard's clocks show. Missing for a day that is long past, or a plan that was never stored. */
  present?: Time;
  yard: Yard;
  /** `cars` also has those that the plan or a departure names, and that have left since. */
  now: YardNow;
  arrivals: ShiftArrival[];
  expected?: ExpectedArrival[];
  departures: ShiftDeparture[];
  plan?: ShiftPlan;
  /** The last report, while it can be taken back. */
  lastReport?: Text;
  /** That report as it was given. Planning again has none. */
  lastReported?: Report;
}

const id = z.int().positive();
const rail = nameSchema;
const run = object({ line: nameSchema, day: dateSchema });

/** What has happened, or what the dispatcher has decided. `car` is a number of the stored standing. */
export const reportSchema = z.discriminatedUnion('kind', [
  /** The cut with this number ran onto `rail`. It and the steps before it in its work count as done. */
  object({ kind: z.literal('wrong-rail'), step: id, rail }),
  object({ kind: z.literal('defective'), car: id, defective: z.boolean().default(true) }),
  /** A wagon was taken from where it was, such as a train that is made up, and set down at the hump end of a rail. */
  object({ kind: z.literal('set-out'), car: id, rail }),
  /** Its brake has failed or been cut out, or works again in a position. */
  object({ kind: z.literal('brake'), car: id, brake: z.enum(CAR_BRAKES) }),
  object({ kind: z.literal('car-missing'), car: id }),
  /** A wagon that no list had, found behind the car `behind`, or first in `trainId` or on `rail`. */
  object({
    kind: z.literal('car-extra'),
    car: carSchema,
    where: z.union([object({ behind: id }), object({ trainId: id }), object({ rail })]),
  }),
  object({ kind: z.literal('list-corrected'), trainId: id, cars: trainSchema.shape.cars }),
  object({ kind: z.literal('rail-closed'), rail, closed: z.boolean().default(true) }),
  closureSchema.extend({ kind: z.literal('hump-closed') }),
  closureSchema.extend({ kind: z.literal('rail-closed-for'), rail }),
  /** The closure of this rail, or of the hump, that begins at `from` now ends at `until`. Its other days stay. */
  object({ kind: z.literal('closure-ended'), rail: rail.optional(), from: timeSchema, until: timeSchema }),
  /** With `hasArrived`, the train came in at that time. */
  object({
    kind: z.literal('arrival-late'),
    trainId: id,
    arrival: timeSchema,
    hasArrived: z.boolean().optional(),
  }),
  object({ kind: z.literal('expected-late'), run, arrival: timeSchema }),
  object({ kind: z.literal('expected-cancelled'), run }),
  object({ kind: z.literal('arrival-cancelled'), trainId: id }),
  object({ kind: z.literal('departure-late'), name: z.string().max(300), departure: timeSchema }),
  /** The trains in `also` are cancelled with it. */
  object({
    kind: z.literal('departure-cancelled'),
    name: z.string().max(300),
    also: z.array(z.string().max(300)).optional(),
  }),
  /** In a flat yard: the train stands on this rail, behind what stood there, with its `humpEnd` at the far end unless `reversed`. */
  object({ kind: z.literal('arrived'), trainId: id, rail, reversed: z.boolean().optional() }),
  /** The customer has done with a wagon on its siding, which goes on to `destination`. It may then be moved. */
  object({
    kind: z.literal('released'),
    car: id,
    destination: nameSchema.optional(),
    released: z.boolean().default(true),
  }),
  /** A wagon on a siding is being loaded or unloaded. */
  object({ kind: z.literal('being-worked'), car: id, doNotMove: z.boolean().default(true) }),

  /** Without a rail, the destination or the cars are free to go anywhere again. */
  object({ kind: z.literal('pin-destination'), destination: nameSchema, rail: rail.optional() }),
  object({ kind: z.literal('pin-cars'), cars: z.array(id).min(1), rail: rail.optional() }),
  /** Without a rail, the plan chooses one. */
  object({ kind: z.literal('arrival-rail'), trainId: id, rail: rail.optional() }),
  object({ kind: z.literal('departure-rail'), name: z.string().max(300), rail: rail.optional() }),
  object({ kind: z.literal('keep-free'), rail, free: z.boolean().default(true) }),
  /** A full train takes the car before all others. */
  object({ kind: z.literal('must-go'), car: id, mustGo: z.boolean().default(true) }),
  object({ kind: z.literal('hold'), car: id, held: z.boolean().default(true) }),
]);
export type Report = z.infer<typeof reportSchema>;
