/** Whether the plan in force still holds. Nothing of this is stored, so it holds again once the cause is gone. */
import { isDeepStrictEqual } from 'node:util';
import { formatCarId } from '../../../shared/model/car.ts';
import { isPlannedOtherwise } from '../../../shared/model/car-facts.ts';
import type { Departure } from '../../../shared/model/departure.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { QueuedStep, ShiftPlan } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import { toMinutes } from '../../../shared/model/time.ts';
import type { Rail, Yard } from '../../../shared/model/yard.ts';
import { isBegun, isPass, openStepsOf } from '../../../shared/shift/work.ts';
import { firstObstacle } from '../../../shared/standing/obstacles.ts';
import { LEAD, onRail, Standing } from '../../../shared/standing/standing.ts';
import { digestOf } from '../../store/documents.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { whatBecameOf } from '../shift/wording.ts';
import { arrivalAtHump, type ShiftState, surroundingsOf } from './state.ts';
import * as say from './wording/verdicts.ts';

const TRAIN_FACTS: (keyof Departure)[] = [
  'destinations',
  'anyOrder',
  'maxLengthM',
  'maxT',
  'engineM',
  'engineT',
];
const YARD_RULES: (keyof Yard)[] = ['collectFrom', 'blocks', 'separations', 'defaultCarLengthM'];
const YARD_LIMITS: (keyof Yard)[] = ['times', 'arrivalRails', 'marginM'];
const RAIL_HABITS: (keyof Rail)[] = ['purpose', 'destinations'];

const differ = <Record>(a: Record, b: Record, facts: (keyof Record)[]): boolean =>
  facts.some((fact) => a[fact] !== b[fact] && !isDeepStrictEqual(a[fact], b[fact]));

const railsOf = (steps: QueuedStep[]): Set<string> =>
  new Set(steps.flatMap((step) => (step.do === 'hump' ? [] : step.rail)));
const idOf = ({ now }: ShiftState, car: CarNumber): string => formatCarId(now.cars[car].id);

/** In a flat yard every move may be possible, and a train still not end alone on its rail. */
function notAlone(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): string | undefined {
  const end = new Standing(state.now.rows);
  for (const step of steps) end.perform(step, state.yard);
  const moved = new Set(steps.flatMap(({ cars }) => cars));
  return plan.departures
    .filter(({ cars }) => cars.some((car) => moved.has(car)))
    .find(({ rail = '', cars }) => !isDeepStrictEqual(end.carsAt(onRail(rail)), cars))?.name;
}

function* contradictions(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  const { yard, now, standing } = state;
  const { basis } = plan;
  const moved = new Set(steps.flatMap(({ cars }) => cars));
  const isFlat = yard.kind === 'flat';
  if (differ(yard, basis.yard, YARD_RULES) || isFlat !== (basis.yard.kind === 'flat')) yield say.rulesChanged;
  for (const { name, cars, ownPlan } of state.arrivals)
    if (ownPlan && cars.some((car) => moved.has(car))) yield say.ownPlan(name);
  for (const rail of railsOf(steps).intersection(state.barredRails)) {
    yield now.unchecked.some((doubt) => doubt.rail === rail) ? say.unchecked(rail) : say.railTaken(rail);
  }
  const obstacle = firstObstacle(standing, steps, surroundingsOf(state));
  if (obstacle) yield say.stepFails(steps[obstacle.index].number, obstacle.text);
  for (const car of [...standing.carsAt(LEAD), ...(arrivalAtHump(state)?.cars ?? [])]) {
    if (!moved.has(car)) yield say.noCut(idOf(state, car));
  }
  for (const car of moved) {
    if (basis.cars[car] && isPlannedOtherwise(basis.cars[car], now.cars[car]))
      yield say.carChanged(idOf(state, car));
  }
  const inSight = new Map(state.departures.map(({ planned }) => [planned.name, planned]));
  for (const train of plan.departures.filter(({ cars }) => cars.some((car) => moved.has(car)))) {
    const current = inSight.get(train.name);
    if (current?.state !== 'open') yield say.departureGone(train.name);
    else if (differ(current, train, TRAIN_FACTS)) yield say.departureChanged(train.name);
  }
  const crowded = isFlat && notAlone(state, plan, steps);
  if (crowded) yield say.notAlone(crowded);
}

function* changes(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<Text> {
  const { yard, now, arrivals } = state;
  const { basis } = plan;
  for (const { name, state: stage, cars, unanswered } of state.departures.map(({ planned }) => planned))
    if (unanswered && stage === 'open' && cars.length > 0) yield whatBecameOf(name);
  const planned = new Map(basis.arrivals.map((arrival) => [arrival.trainId, arrival]));
  for (const { trainId, name, arrival, ownPlan } of yard.kind === 'flat' ? [] : arrivals) {
    const was = planned.get(trainId);
    if (!ownPlan && (was?.name !== name || was.arrival !== arrival))
      yield was ? say.arrivalChanged(name) : say.newArrival(name);
  }
  const times = new Map(plan.departures.map(({ name, departure }) => [name, departure]));
  for (const { name, departure, state: stage } of state.departures.map(({ planned }) => planned)) {
    if (stage === 'open' && times.has(name) && times.get(name) !== departure)
      yield say.departureChanged(name);
  }
  if (digestOf({ entries: state.timetable }) !== basis.timetable) yield say.timetableChanged;
  for (const { place, cars } of now.rows) {
    const plannedFor =
      place.kind === 'rail' ? !state.barredRails.has(place.name) : planned.has(place.trainId);
    for (const car of plannedFor ? cars : []) {
      if (!basis.cars[car]) yield say.newCar(idOf(state, car));
      else if (isPlannedOtherwise(basis.cars[car], now.cars[car])) yield say.carChanged(idOf(state, car));
    }
  }
  if (steps.length === 0) return;
  for (const step of plan.reopened) yield say.reopened(step);
  const used = railsOf(steps);
  for (const rail of yard.rails.filter(({ name }) => used.has(name))) {
    const was = basis.yard.rails.find(({ name }) => name === rail.name);
    if (plan.renamed.includes(rail.name) || (was && differ(rail, was, RAIL_HABITS)))
      yield say.railChanged(rail.name);
  }
  if (differ(yard, basis.yard, YARD_LIMITS)) yield say.limitsChanged;
  const passes = plan.work.filter((work) => isPass(work) && !isBegun(work));
  const closures = (yard.humpClosed ?? []).filter(
    (closure) => !basis.yard.humpClosed?.some((was) => isDeepStrictEqual(was, closure)),
  );
  if (closures.some(({ until }) => passes.some(({ at = '' }) => toMinutes(at) < toMinutes(until))))
    yield say.humpClosed;
}

/** Why the plan can be neither released nor ticked, if that is so. */
export function whyStopped(state: ShiftState, plan: StoredPlan): Text | undefined {
  const steps = openStepsOf(plan.work);
  const [first] = steps.length > 0 ? contradictions(state, plan, steps) : [];
  return first;
}

export function verdictOn(state: ShiftState, plan: StoredPlan): Pick<ShiftPlan, 'stopped' | 'outOfDate'> {
  const stopped = whyStopped(state, plan);
  if (stopped) return { stopped };
  const [outOfDate] = changes(state, plan, openStepsOf(plan.work));
  return outOfDate ? { outOfDate } : {};
}
