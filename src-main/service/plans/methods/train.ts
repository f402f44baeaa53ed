/** The method for a single train, or several as one: its wagons are sorted on rails of their own, and then leave. */
import { formatCarId } from '../../../../shared/model/car.ts';
import { isMovedOtherwise } from '../../../../shared/model/car-facts.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import { standingAfter } from '../../../../shared/model/task.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { CarNumber } from '../../../../shared/model/plan.ts';
import type { YardNow } from '../../../../shared/model/yard-now.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import { newerRulesBrokenBy } from '../../../../shared/replay/replay.ts';
import { plannedCars } from '../../../../shared/rules/blocks.ts';
import { railsIn } from '../../../../shared/shift/work.ts';
import { onRail } from '../../../../shared/standing/standing.ts';
import { elsewhere, noSuchRail } from '../../../../shared/standing/wording.ts';
import { numberKey } from '../../../store/car-numbers.ts';
import { digestOf } from '../../../store/documents.ts';
import type { SinglePlan } from '../../../store/plans/plans.ts';
import { getRevision, leftMoveOf, setLeft, trainIdsOf } from '../../../store/revisions.ts';
import { followList } from '../../../store/standing/arrivals.ts';
import { outboundOf } from '../../../store/standing/bindings.ts';
import { logBreaches } from '../../../store/standing/leavings.ts';
import { removeCars, takeBack } from '../../../store/standing/log.ts';
import { carsIn, placeIdOf } from '../../../store/standing/places.ts';
import { hasArrived } from '../../../store/standing/twins.ts';
import { isOpen } from '../../../store/summaries.ts';
import { findTrain } from '../../../store/trains.ts';
import { breachesOfPlan, checkMayLeave } from '../../leaving.ts';
import * as refuse from '../../wording.ts';
import { clashWithReleased, hasBegun } from '../claims.ts';
import { differ } from '../comparing.ts';
import { idOf, readState, type ShiftState } from '../state.ts';
import * as say from '../wording/verdicts.ts';
import type { Method } from './method.ts';
import { draftOfRest, draftsOfTrains, planAndStore } from './train-planning.ts';

const YARD_LIMITS: (keyof Yard)[] = ['cutLimit', 'leadM', 'engineM', 'marginM'];

/** Even where the moves could be made, the crew's paper would not tell of these wagons. */
function* strangers(state: ShiftState, { single }: SinglePlan, rails: Set<string>): Generator<Text> {
  const own = new Set(single.visits);
  for (const rail of rails) {
    const others = single.revision.plan.others?.find((other) => other.rail === rail)?.cars ?? [];
    const known = new Set(others.map(({ id }) => numberKey(id)));
    for (const car of state.standing.carsAt(onRail(rail)))
      if (!own.has(car) && !known.has(numberKey(state.now.cars[car].id)))
        yield say.stranger(idOf(state, car), rail);
  }
}

/** The board judges many plans against one standing. */
const arrivedIn = new WeakMap<YardNow, Map<string, CarNumber>>();

function* twins(state: ShiftState, { single }: SinglePlan): Generator<Text> {
  const { now, standing } = state;
  const keyOf = (car: CarNumber): string => numberKey(now.cars[car].id);
  const arrived =
    arrivedIn.get(now) ??
    new Map(now.rows.filter(hasArrived).flatMap(({ cars }) => cars.map((car) => [keyOf(car), car])));
  arrivedIn.set(now, arrived);
  for (const car of single.visits) {
    const twin = arrived.get(keyOf(car)) ?? car;
    if (twin !== car) yield say.hereAlready(idOf(state, car), standing.placeOf(twin));
  }
}

/** Goods that the plan took to be far enough apart. One from schema 1 read danger labels more narrowly. */
function closeGoods({ yard, now }: ShiftState, { single: { revision, visits } }: SinglePlan): Text[] {
  const { plan } = revision;
  const isKnown = plan.notes.some(({ broken }) => broken === 'separation');
  return [
    ...newerRulesBrokenBy(plan, revision.yard).filter(({ broken }) => broken === 'separation'),
    ...breachesOfPlan(plan, visits, yard, now).filter(({ rule }) => rule === 'separation' && !isKnown),
  ].map(({ text }) => text);
}

export const train: Method<SinglePlan> = {
  async plan(wish, run, context) {
    const drafts = await context.storage.read((db) => {
      const { plan, trainId = 0 } = readState(db, wish.yardId, wish.trainId);
      return plan?.single && isOpen(plan.single.revision)
        ? [{ ...draftOfRest(db, plan.single.revision), remarshal: true }]
        : draftsOfTrains(db, [[trainId]]);
    });
    const { unplanned, interrupted } = await planAndStore(drafts, run, context, (db) =>
      wish.onStoring?.(db, readState(db, wish.yardId, wish.trainId)),
    );
    return { shortage: unplanned.at(0)?.shortage.text, interrupted };
  },

  changedCars({ now, yard }, { basis, single }) {
    const present = single.visits.filter((car) => now.cars[car]);
    const cars = plannedCars(
      present.map((car) => now.cars[car]),
      yard,
    );
    return present.filter((car, index) => isMovedOtherwise(basis.cars[car], cars[index]));
  },

  *contradictions(state, plan, steps) {
    const { standing, rivals } = state;
    const { revision, binding, visits } = plan.single;
    const rails = railsIn(steps);
    for (const { name, removed } of binding?.rails.values() ?? [])
      if (removed && rails.has(name)) yield noSuchRail(name);
    if (rivals.some(({ trainIds }) => trainIds.some((id) => revision.trainIds.includes(id))))
      yield say.inYardPlan(revision.plan.name);
    // No move would miss a wagon that is coupled already.
    const { outbound } = standingAfter(revision.plan, plan.lastNumber - steps.length);
    const coupled = new Set(outbound.map((car) => visits[car - 1]));
    for (const car of visits) {
      const isLost = coupled.has(car) ? !standing.isAt(car, outboundOf(plan.single)) : !standing.placeOf(car);
      if (isLost) yield elsewhere(formatCarId(plan.basis.cars[car].id), standing.placeOf(car));
    }
    // The check of the train goes by the plan, so what is coupled must be just as planned.
    const expected = [...coupled];
    const stray = standing.carsAt(outboundOf(plan.single)).find((car, place) => car !== expected[place]);
    if (stray) yield say.coupledOtherwise(idOf(state, stray));
    yield* strangers(state, plan, rails);
    yield* twins(state, plan);
    yield* closeGoods(state, plan);
  },

  *changes(state, plan) {
    const { revision, binding } = plan.single;
    const { yard } = state;
    if (revision.outOfDate) yield say.trainChanged(revision.plan.name);
    for (const car of train.changedCars(state, plan)) yield say.carChanged(idOf(state, car));
    for (const name of revision.rails) {
      const [was, is] = [revision.yard, yard].map(({ rails }) =>
        digestOf({ name, rail: rails.find((rail) => rail.name === name) }),
      );
      if (was !== is) yield say.railChanged(name);
    }
    const isAnyChange = binding?.wasOutdated && digestOf(revision.yard) !== digestOf(yard);
    const limits: (keyof Yard)[] = revision.plan.hold ? [...YARD_LIMITS, 'holdMinutes'] : YARD_LIMITS;
    if (isAnyChange || differ(yard, revision.yard, limits)) yield say.limitsChanged;
  },

  onRelease(db, _, { id, single }) {
    const clash = clashWithReleased(db, id);
    if (clash) throw new Refusal('conflict', refuse.railReleased(single.revision.plan.name, clash));
  },

  onDone(db, { yardId, yard, now }, { id, single }, despiteBreaches) {
    const { plan } = single.revision;
    const breaches = breachesOfPlan(plan, single.visits, yard, now);
    checkMayLeave(plan.name, breaches, despiteBreaches);
    const cars = carsIn(db, placeIdOf(db, yardId, outboundOf(single)));
    const moveId = removeCars(db, yardId, cars, 'departure');
    logBreaches(db, moveId, breaches);
    setLeft(db, id, moveId);
  },

  onReopen(db, { yardId }, { id, single }) {
    const left = leftMoveOf(db, id);
    if (left) takeBack(db, yardId, [left]);
    setLeft(db, id, null);
    // Wagons that were added to the list after the train had left are expected after all.
    for (const { id: trainId, train } of single.revision.trainIds.flatMap(
      (each) => findTrain(db, each) ?? [],
    ))
      followList(db, { yardId, trainId, before: train.cars, after: train });
  },

  onGoingBack(db, { id, single }, toId) {
    const { name } = single.revision.plan;
    // A train that was deleted in between may have come back, and have a plan of its own.
    const busy = trainIdsOf(db, toId)
      .flatMap((trainId) => findTrain(db, trainId) ?? [])
      .find(({ revisions: [own] }) => !own.superseded && own.id !== id && (own.releasedAt || hasBegun(own)));
    if (busy) throw new Refusal('conflict', refuse.hasOwnPlan(name, busy.train.name));
    const clash = getRevision(db, toId).releasedAt && clashWithReleased(db, toId, id);
    if (clash) throw new Refusal('conflict', refuse.railGivenAway(name, clash));
  },
};
