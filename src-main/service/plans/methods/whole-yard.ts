/** What the two methods for a whole yard share: their plans have departures, and know every wagon on the rails. */
import { isPlannedOtherwise } from '../../../../shared/model/car-facts.ts';
import type { Departure } from '../../../../shared/model/departure.ts';
import { remarshals } from '../../../../shared/model/move.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { Rail, Yard } from '../../../../shared/model/yard.ts';
import { blocksByStation } from '../../../../shared/rules/blocks.ts';
import { carsMovedBy, railsIn, stepsOf } from '../../../../shared/shift/work.ts';
import { digestOf } from '../../../store/documents.ts';
import type { StoredPlan } from '../../../store/plans/plans.ts';
import { freeNumbers } from '../../../store/plans/ticks.ts';
import { shiftClaims } from '../../../store/shift/claims.ts';
import { whatBecameOf } from '../../shift/wording.ts';
import { dropDrafts } from '../claims.ts';
import { differ } from '../comparing.ts';
import { idOf, type ShiftState } from '../state.ts';
import * as say from '../wording/verdicts.ts';
import type { Method } from './method.ts';

const TRAIN_FACTS: (keyof Departure)[] = [
  'destinations',
  'anyOrder',
  'maxLengthM',
  'maxT',
  'engineM',
  'engineT',
];
const YARD_RULES: (keyof Yard)[] = ['defaultCarLengthM'];
const YARD_LIMITS: (keyof Yard)[] = ['times', 'arrivalRails', 'makeUpEngines', 'marginM'];
const RAIL_HABITS: (keyof Rail)[] = ['purpose', 'destinations', 'customer'];

/** A block for a station that the plan has never met does not concern it. */
function isBlockedOtherwise(yard: Yard, { basis, departures }: StoredPlan): boolean {
  if (!differ(yard, basis.yard, ['blocks'])) return false;
  const [was, is] = [blocksByStation(basis.yard), blocksByStation(yard)];
  const stations = [
    ...Object.values(basis.cars).flatMap(({ destination }) => destination ?? []),
    ...[...departures, ...yard.rails].flatMap(({ destinations = [] }) => destinations),
  ];
  return stations.some((station) => nameKey(was(station)) !== nameKey(is(station)));
}

export function* arrivalChanges(arrivals: ShiftState['arrivals'], { basis }: StoredPlan): Generator<Text> {
  const planned = new Map(basis.arrivals.map((arrival) => [arrival.trainId, arrival]));
  for (const { trainId, name, arrival, ownPlan } of arrivals) {
    const was = planned.get(trainId);
    if (!ownPlan && (was?.name !== name || was.arrival !== arrival))
      yield was ? say.arrivalChanged(name) : say.newArrival(name);
  }
}

export const wholeYard: Omit<Method, 'plan'> = {
  changedCars: ({ now }, { basis }) =>
    Object.keys(basis.cars)
      .map(Number)
      .filter((car) => now.cars[car] && isPlannedOtherwise(basis.cars[car], now.cars[car])),

  *contradictions(state, plan, steps) {
    const moved = carsMovedBy(steps.filter((step) => !remarshals(step)));
    if (differ(state.yard, plan.basis.yard, YARD_RULES) || isBlockedOtherwise(state.yard, plan))
      yield say.rulesChanged;
    for (const { name, cars, ownPlan } of state.arrivals)
      if (ownPlan && cars.some((car) => moved.has(car))) yield say.ownPlan(name);
    const inSight = new Map(state.departures.map(({ planned }) => [planned.name, planned]));
    for (const step of steps)
      if (step.do === 'set-out' && step.breaksUp && inSight.get(step.train)?.state !== 'cancelled')
        yield say.departureChanged(step.train);
    for (const train of plan.departures) {
      const current = inSight.get(train.name);
      if (train.state === 'cancelled' || !train.cars.some((car) => moved.has(car))) continue;
      if (current?.state !== 'open') yield say.departureGone(train.name);
      else if (differ(current, train, TRAIN_FACTS)) yield say.departureChanged(train.name);
    }
  },

  *changes(state, plan, steps) {
    const { yard, now } = state;
    const { basis } = plan;
    const times = new Map(plan.departures.map(({ name, departure }) => [name, departure]));
    const open = state.departures.flatMap(({ planned }) => (planned.state === 'open' ? planned : []));
    for (const { name, departure } of open)
      if (times.has(name) && times.get(name) !== departure) yield say.departureChanged(name);
    for (const { name, cars, unanswered } of open)
      if (unanswered && cars.length > 0) yield whatBecameOf(name);
    if (digestOf({ entries: state.timetable }) !== basis.timetable) yield say.timetableChanged;
    const changed = new Set(wholeYard.changedCars(state, plan));
    const arrivals = new Set(basis.arrivals.map(({ trainId }) => trainId));
    for (const { place, cars } of now.rows) {
      const plannedFor =
        place.kind === 'rail' ? !state.barredRails.has(place.name) : arrivals.has(place.trainId);
      for (const car of plannedFor ? cars : []) {
        if (!basis.cars[car]) yield say.newCar(idOf(state, car));
        else if (changed.has(car)) yield say.carChanged(idOf(state, car));
      }
    }
    if (steps.length === 0) return;
    for (const step of plan.reopened) yield say.reopened(step);
    const used = railsIn(steps);
    for (const rail of yard.rails.filter(({ name }) => used.has(name))) {
      const was = basis.yard.rails.find(({ name }) => name === rail.name);
      if (plan.renamed.includes(rail.name) || (was && differ(rail, was, RAIL_HABITS)))
        yield say.railChanged(rail.name);
    }
    if (differ(yard, basis.yard, YARD_LIMITS)) yield say.limitsChanged;
  },

  onRelease(db, { yardId }, plan) {
    const numbers = new Set(stepsOf(plan.work).map(({ number }) => number));
    freeNumbers(
      db,
      plan,
      [...plan.ticks.keys()].filter((step) => !numbers.has(step)),
    );
    dropDrafts(db, shiftClaims(db, yardId).trainIds);
  },
};
