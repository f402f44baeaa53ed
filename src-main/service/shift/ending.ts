/** A run ends once: it leaves, or it is cancelled. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { MissedCar } from '../../../shared/model/shift.ts';
import type { Time } from '../../../shared/model/time.ts';
import { minutesBetween } from '../../../shared/model/zone.ts';
import { UNREADY } from '../../../shared/rules/brake-checks.ts';
import { breachesOf } from '../../../shared/rules/breaches.ts';
import { staysBehind } from '../../../shared/rules/rails.ts';
import { type PlannedDeparture, trainToCheck } from '../../../shared/shift/board.ts';
import { inDeparture, onRail } from '../../../shared/standing/standing.ts';
import type { Database } from '../../store/database.ts';
import { releasedPlan } from '../../store/plans/plans.ts';
import {
  addDepartureFact,
  type DepartureFact,
  removeDepartureFact,
  saveReadiness,
} from '../../store/shift/departures.ts';
import { removeCars, takeBack } from '../../store/standing/log.ts';
import { checkMayLeave } from '../leaving.ts';
import type { ShiftState } from '../plans/state.ts';
import * as say from '../plans/wording/refusals.ts';
import { type DepartureInSight, keepRuns, marksOf } from './departures.ts';
import { notYetHappened } from './wording.ts';

export function findDeparture({ departures }: ShiftState, name: string): DepartureInSight {
  const found = departures.find(({ departure }) => departure.name === name);
  if (!found) throw new Refusal('input', say.noSuchDeparture(name));
  return found;
}

/** Adds to what is known of a run that has not left, and gives the id of that fact. */
export function changeDeparture(
  db: Database,
  state: ShiftState,
  name: string,
  change: DepartureFact,
): number {
  const { run } = findDeparture(state, name);
  if (run.fact.left) throw new Refusal('conflict', say.hasLeft(name));
  keepRuns(db, state);
  return addDepartureFact(db, state.yardId, run, { ...run.fact, endedAt: state.clock.wall, ...change });
}

/** A defective or held wagon is meant to stay, and misses no train. */
const missedFor = (cause: MissedCar['cause'], cars: CarNumber[], { now }: ShiftState): MissedCar[] =>
  cars.flatMap((car) => (staysBehind(now.cars[car]) ? [] : { car, cause }));

/** The wagons that a cancelled train was to take have missed it. */
export function cancellation(state: ShiftState, name: string): DepartureFact {
  const { planned } = findDeparture(state, name);
  if (planned.state === 'cancelled') return {};
  const lost = missedFor('cancelled', planned.cars, state);
  const missing = [...planned.missing, ...lost];
  return {
    cancelled: { train: { ...planned, state: 'cancelled', unanswered: undefined, cars: [], missing } },
  };
}

/** A train that has gone while work on it was open took what was coupled. In a flat yard, that stood on its rail. */
function asItWent(db: Database, state: ShiftState, planned: PlannedDeparture): PlannedDeparture {
  const { name, missing } = planned;
  const { rail = '', cars: own = [] } =
    releasedPlan(db, state.yardId)?.departures.find((train) => train.name === name) ?? {};
  const isFlat = state.yard.kind === 'flat';
  const cars = [...state.standing.carsAt(isFlat ? onRail(rail) : inDeparture(name))];
  if (!cars.some((car) => !isFlat || own.includes(car))) return planned;
  const lost = missedFor('not-made-up', planned.cars, state);
  return {
    ...planned,
    state: 'made-up',
    cars,
    missing: [...missing, ...lost].filter(({ car }) => !cars.includes(car)),
  };
}

export function leave(
  db: Database,
  state: ShiftState,
  name: string,
  { despiteBreaches, at }: { despiteBreaches?: boolean; at?: Time } = {},
): void {
  const { yardId, yard, clock } = state;
  const { planned: listed, run } = findDeparture(state, name);
  const planned = despiteBreaches && listed.state === 'open' ? asItWent(db, state, listed) : listed;
  const { id, left } = run.fact;
  if (at && minutesBetween(clock.wall, at, yard) > 0)
    throw new Refusal('input', notYetHappened(at, clock.wall));
  if (id && left) {
    if (!at) return;
    removeDepartureFact(db, id);
    addDepartureFact(db, yardId, run, { ...run.fact, left: { ...left, at } });
    return;
  }
  const { cars, cutOff } = planned;
  const leavesEmpty =
    planned.state === 'open' && cars.length === 0 && cutOff !== undefined && cutOff <= clock.start;
  if (planned.state !== 'made-up' && !leavesEmpty) throw new Refusal('conflict', say.notMadeUp(name));
  const breaches = leavesEmpty ? [] : breachesOf(trainToCheck(planned, state));
  if (yard.readyToLeave && !leavesEmpty && !planned.inspectedAt) breaches.push(UNREADY);
  checkMayLeave(name, breaches, despiteBreaches);
  const moveId = leavesEmpty ? undefined : removeCars(db, yardId, cars, 'departure', at);
  // A wagon that was yet to be set out has gone with it.
  const missing = planned.missing.filter(({ car }) => !cars.includes(car));
  const train = { ...planned, missing, state: 'left' as const, unanswered: undefined, breaches };
  changeDeparture(db, state, name, { left: { at: at ?? clock.wall, train, moveId } });
}

export function unleave(db: Database, state: ShiftState, name: string): void {
  const { run } = findDeparture(state, name);
  const { id, left } = run.fact;
  if (!id || !left) return;
  if (left.moveId) takeBack(db, state.yardId, [left.moveId]);
  removeDepartureFact(db, id);
  // Taking it back is a move in the log, but the wagons never moved.
  const { inspectedAt: at, cars } = left.train;
  if (run.id && at) saveReadiness(db, run.id, { at, train: marksOf(db, cars) });
}
