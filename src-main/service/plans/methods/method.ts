/** All in which the three kinds of plan differ. Everything else in their life is the same. */
import type { ShiftPlanning } from '../../../../shared/calls/shift.ts';
import type { CarNumber } from '../../../../shared/model/plan.ts';
import type { QueuedStep } from '../../../../shared/model/shift.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { Database } from '../../../store/database.ts';
import type { StoredPlan } from '../../../store/plans/plans.ts';
import type { PlanScope } from '../../../store/plans/reports.ts';
import type { Context } from '../../context.ts';
import type { Run } from '../../search.ts';
import type { ShiftState } from '../state.ts';

export interface Wish extends PlanScope {
  afresh?: boolean;
  departures?: string[];
  allDepartures?: boolean;
  open?: string[];
  /** Where it is to be less than that of the settings. */
  timeLimitMs?: number;
  /** Runs in the transaction that stores the plan, just before. */
  onStoring?(db: Database, state: ShiftState): void;
}

export type Planned = Omit<ShiftPlanning, 'shift'>;

export interface Method<Plan extends StoredPlan = StoredPlan> {
  /** Plans all that is not yet done, and stores it as the next revision. */
  plan(wish: Wish, run: Run, context: Context): Promise<Planned>;
  /** The cars in the yard that are no longer what the plan took them for. */
  changedCars(state: ShiftState, plan: Plan): CarNumber[];
  /** Why these steps must not be done, besides what holds for every plan. */
  contradictions(state: ShiftState, plan: Plan, steps: QueuedStep[]): Iterable<Text>;
  /** Why the plan should be made again, although its open steps can be done. */
  changes(state: ShiftState, plan: Plan, steps: QueuedStep[]): Iterable<Text>;

  // What goes with a release, the last tick, taking that back, and coming back into force. Each may refuse.
  onRelease(db: Database, state: ShiftState, plan: Plan): void;
  onDone?(db: Database, state: ShiftState, plan: Plan, despiteBreaches?: boolean): void;
  onReopen?(db: Database, state: ShiftState, plan: Plan): void;
  onGoingBack?(db: Database, plan: Plan, toId: number): void;
}
