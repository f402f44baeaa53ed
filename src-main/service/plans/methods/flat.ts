/** The method for a yard without a hump: one engine makes up the departures and serves the sidings, through the day. */
import { isDeepStrictEqual } from 'node:util';
import type { CarNumber } from '../../../../shared/model/plan.ts';
import type { QueuedStep } from '../../../../shared/model/shift.ts';
import type { FlatSituation } from '../../../../shared/model/situation.ts';
import { answersTo } from '../../../../shared/model/timetable.ts';
import { replayMakeUp } from '../../../../shared/replay/yard/make-up.ts';
import { breachesOf } from '../../../../shared/rules/breaches.ts';
import { yardDuring } from '../../../../shared/rules/closures.ts';
import { isReleasedFrom, sidingAt } from '../../../../shared/rules/sidings.ts';
import { trainToCheck } from '../../../../shared/shift/board.ts';
import { aroundClosures } from '../../../../shared/shift/closures.ts';
import { carsMovedBy } from '../../../../shared/shift/work.ts';
import { LEAD, onRail, Standing } from '../../../../shared/standing/standing.ts';
import type { StoredPlan } from '../../../store/plans/plans.ts';
import { bestOf } from '../../search.ts';
import { hoursAhead, reopenedRails } from '../../shift/closures.ts';
import type { DepartureInSight } from '../../shift/departures.ts';
import { planYard, type YardPlanner } from '../planning.ts';
import { obstacleTo, type ShiftState } from '../state.ts';
import * as say from '../wording/verdicts.ts';
import type { Method } from './method.ts';
import { arrivalsToPlan, type Scope } from './request.ts';
import { carsOfSidings, switchingUnderWay } from './sidings.ts';
import { arrivalChanges, wholeYard } from './whole-yard.ts';

/** A train that stands made up stays so, unless the dispatcher opens it or it may not leave as it is. */
function staysMadeUp(state: ShiftState, { planned }: DepartureInSight, { open = [] }: Scope): boolean {
  const { name, rail = '', unanswered } = planned;
  if (planned.state !== 'made-up' || state.barredRails.has(rail)) return false;
  if (unanswered) return true;
  const { openUntil = '' } = state.plan?.departures.find((train) => train.name === name) ?? {};
  const isOpen = open.includes(name) || (openUntil > state.clock.start && !planned.inspectedAt);
  return !isOpen && breachesOf(trainToCheck(planned, state)).length === 0;
}

function departuresFor(state: ShiftState, scope: Scope): FlatSituation['departures'] {
  return state.departures.flatMap((one) => {
    const { departure, planned, isPlannable } = one;
    if (staysMadeUp(state, one, scope)) return { ...departure, rail: planned.rail, madeUp: true };
    const isPicked = planned.state === 'made-up' || (scope.departures?.includes(departure.name) ?? true);
    return isPlannable && isPicked ? departure : [];
  });
}

const planner: YardPlanner<FlatSituation> = {
  method: 'flat',
  *scopesOf() {
    yield {};
  },
  underWay: switchingUnderWay,

  situationOf(state, scope, rails, take) {
    const { yard, standing } = state;
    const departures = departuresFor(state, scope);
    // An arrival without a time waits until it is put on a rail.
    const coming = arrivalsToPlan(state).filter(({ arrival }) => arrival);
    const arrivals = coming.map(({ name, arrival, rail, cars }) => ({
      name,
      arrival,
      rail,
      cars: take(cars),
    }));
    const lead = take(standing.carsAt(LEAD));

    const numbers = [
      ...rails.standing.flatMap(({ rail }) => standing.carsAt(onRail(rail))),
      ...coming.flatMap(({ cars }) => cars),
      ...standing.carsAt(LEAD),
    ];
    const cars = [...[...rails.standing, ...arrivals].flatMap((row) => row.cars), ...lead] as NonNullable<
      FlatSituation['lead']
    >;
    const unpicked = state.departures.filter(
      (one) => one.isPlannable && !departures.some(({ name }) => name === one.departure.name),
    );
    for (const [index, car] of cars.entries()) {
      const number = numbers[index];
      const siding = sidingAt(standing.placeOf(number), yard);
      if (siding && !isReleasedFrom(siding, car, yard)) delete car.released;
      // A wagon waits for the train that it is booked on.
      const answers = (train: (typeof departures)[number]): boolean => answersTo(train, car.bookedOn ?? '');
      if (unpicked.some(({ departure }) => answers(departure)) && !departures.some(answers)) car.held = true;
    }
    const own = (stored: CarNumber[]): CarNumber[] =>
      stored.map((car) => numbers.indexOf(car) + 1).filter(Boolean);
    return {
      ...rails,
      yard: yardDuring(rails.yard, hoursAhead(state)),
      start: state.clock.start,
      arrivals,
      lead,
      departures,
      atOnce: scope.departures !== undefined,
      sidings: carsOfSidings(state).map(({ rail, cars }) => ({ rail, cars: own(cars) })),
    };
  },

  async search(request, run, context) {
    const found = await bestOf('planMakeUp', [request], run, context);
    if (found.best) replayMakeUp(request.situation, found.best);
    const situation =
      found.best && aroundClosures(request.situation, found.best, request.situation.start ?? '');
    return situation ? planner.search({ ...request, situation }, run, context) : found;
  },
};

/** Every move may be possible, and a train still not end alone on its rail. */
function* crowdedTrains(state: ShiftState, plan: StoredPlan, steps: QueuedStep[]): Generator<string> {
  const ahead = new Standing(state.now.rows);
  const moved = carsMovedBy(steps);
  const open = new Map(
    plan.departures
      .filter(({ cars }) => cars.some((car) => moved.has(car)))
      .map((train) => [train.name, train]),
  );
  function* judge(name: string): Generator<string> {
    const { rail = '', cars } = open.get(name) ?? {};
    const come = cars?.filter((car) => ahead.placeOf(car)?.kind !== 'arrival');
    if (open.delete(name) && !isDeepStrictEqual(ahead.carsAt(onRail(rail)), come)) yield name;
  }
  for (const step of steps) {
    for (const train of step.awaits ?? []) {
      if (train.does === 'leave') yield* judge(train.train);
      ahead.follow(train);
    }
    ahead.perform(step, state.yard);
  }
  for (const name of open.keys()) yield* judge(name);
}

export const flat: Method = {
  ...wholeYard,
  plan: (wish, run, context) => planYard(planner, wish, run, context),

  *contradictions(state, plan, steps) {
    yield* wholeYard.contradictions(state, plan, steps);
    if (!obstacleTo(state, steps)) yield* crowdedTrains(state, plan, steps).map(say.notAlone);
  },

  *changes(state, plan, steps) {
    yield* arrivalChanges(
      state.arrivals.filter(({ arrival }) => arrival),
      plan,
    );
    yield* wholeYard.changes(state, plan, steps);
    yield* reopenedRails(state, plan);
  },
};
