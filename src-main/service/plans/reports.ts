/** What has happened, or has been decided, is stored at once: it is true whether or not a plan for the rest is found. */
import { isDeepStrictEqual } from 'node:util';
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { type Car, carSchema, formatCarId } from '../../../shared/model/car.ts';
import { withCautionsOf, withNews } from '../../../shared/model/cautions.ts';
import type { Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Report } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Time } from '../../../shared/model/time.ts';
import { onRail, placeKey } from '../../../shared/standing/standing.ts';
import { numberOnSheet } from '../../../shared/shift/sheets.ts';
import { numberKey } from '../../store/car-numbers.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { addReport, openReports } from '../../store/plans/reports.ts';
import { withoutBlocksOf } from '../../store/standing/decisions.ts';
import { railIdOf } from '../../store/standing/rails.ts';
import { byNumber, findTwin, hasArrived } from '../../store/standing/twins.ts';
import { enterCars } from '../../store/standing/visits.ts';
import { CUSTOMER_RECORDERS } from '../shift/customers.ts';
import { TIME_RECORDERS } from '../shift/reports.ts';
import { railToPinTo, TRAIN_RAIL_RECORDERS } from '../shift/train-rails.ts';
import { Recorder, type Recorders } from './recorder.ts';
import { checkHasHappened, readAgain, type ShiftState } from './state.ts';
import { findStep } from './ticking.ts';
import * as refuse from './wording/refusals.ts';
import * as say from './wording/reports.ts';
import { recordWrongRail } from './wrong-rail.ts';

type Of<Kind extends Report['kind']> = Extract<Report, { kind: Kind }>;

function placeFor({ where }: Of<'car-extra'>, recorder: Recorder): { place: Place; after: number } {
  if ('rail' in where) return { place: onRail(recorder.rail(where.rail).name), after: 0 };
  if ('trainId' in where) {
    return {
      place: { kind: 'arrival', name: recorder.train(where.trainId).name, trainId: where.trainId },
      after: 0,
    };
  }
  const { place } = recorder.car(where.behind);
  return { place, after: recorder.state.standing.carsAt(place).indexOf(where.behind) + 1 };
}

/** Puts a wagon on a list so that it goes over the hump behind the first `after` of those that are still to go. */
function addToList(recorder: Recorder, car: Car, trainId: number, waiting: Car[], after: number): void {
  const { cars, humpEnd } = recorder.train(trainId);
  const inTurn = humpEnd === 'rear' ? cars.toReversed() : cars;
  const next = inTurn.findIndex(({ id }) => id === waiting.at(after)?.id);
  const longer = inTurn.toSpliced(next < 0 ? Infinity : next, 0, car);
  recorder.changeTrain(trainId, { cars: humpEnd === 'rear' ? longer.reverse() : longer });
}

/** Off its train's list if it is only expected, and else out of the yard. */
function strikeOff(recorder: Recorder, car: CarNumber): void {
  const { id, place } = recorder.car(car);
  const listed = place.kind === 'arrival' && place.trainId ? recorder.train(place.trainId).cars : [];
  const rest = listed.filter((each) => each.id !== id);
  if (place.trainId && rest.length < listed.length) recorder.changeTrain(place.trainId, { cars: rest });
  else recorder.put([car]);
}

/** A wagon that the yard has or expects has turned up in another place, and is still one wagon. */
function recordExtraCar(report: Of<'car-extra'>, recorder: Recorder): Text {
  const { db, state } = recorder;
  const reported = { ...report.car, id: uicDigits(report.car.id) ?? report.car.id };
  const { place, after } = placeFor(report, recorder);
  const rows = state.now.rows.toSorted((a, b) => Number(hasArrived(b)) - Number(hasArrived(a)));
  const twin = byNumber(db, rows).get(numberKey(reported.id));
  const known = twin && carSchema.strip().parse(state.now.cars[twin.car]);
  const car = known ? { ...withNews(known, reported), id: known.id } : reported;
  if (place.kind === 'arrival' && place.trainId) {
    if (twin && (twin.place.kind !== 'arrival' || twin.place.trainId === place.trainId))
      throw new Refusal('conflict', refuse.alreadyHere(twin.id, twin.place));
    if (twin) strikeOff(recorder, twin.car);
    const waiting = state.standing.carsAt(place).map((each) => state.now.cars[each]);
    addToList(recorder, car, place.trainId, waiting, after);
  } else {
    const ahead = state.standing
      .carsAt(place)
      .slice(0, after)
      .filter((each) => each !== twin?.car);
    recorder.put(twin ? [twin.car] : enterCars(db, state.yardId, [car]), place, ahead.length);
    for (const fact of Object.keys(car) as (keyof Car)[])
      if (twin && fact !== 'id' && !isDeepStrictEqual(car[fact], known?.[fact]))
        recorder.mark(twin.car, fact, car[fact]);
  }
  return say.extra(
    formatCarId(car.id),
    place,
    twin && placeKey(twin.place) !== placeKey(place) ? twin.place : undefined,
  );
}

const RECORDERS: Recorders = {
  ...TIME_RECORDERS,
  ...CUSTOMER_RECORDERS,
  ...TRAIN_RAIL_RECORDERS,

  'wrong-rail'({ step, rail }, recorder) {
    const { name } = recorder.rail(rail);
    recordWrongRail(recorder, step, name);
    const { plan, work, index } = findStep(recorder.state, step);
    return plan.single
      ? say.cutOnWrongRail(numberOnSheet(work, work.steps[index]), name)
      : say.wrongRail(step, name);
  },

  defective({ car, defective }, recorder) {
    const { id } = recorder.car(car);
    recorder.mark(car, 'defective', defective);
    return say.defective(formatCarId(id), defective);
  },

  brake({ car, brake }, recorder) {
    const { id } = recorder.car(car);
    recorder.mark(car, 'brake', brake);
    return say.brake(formatCarId(id), brake);
  },

  'set-out'({ car, rail }, recorder) {
    const { id } = recorder.car(car);
    const { name } = recorder.rail(rail);
    recorder.put([car], onRail(name));
    return say.setOut(formatCarId(id), name);
  },

  'car-missing'({ car }, recorder) {
    const { id, place } = recorder.car(car);
    strikeOff(recorder, car);
    return say.missing(formatCarId(id), place);
  },

  'car-extra': recordExtraCar,

  'list-corrected'({ trainId, cars }, recorder) {
    const known = new Map(recorder.train(trainId).cars.map((car) => [numberKey(car.id), car]));
    const listed = cars.map((car) => withCautionsOf(known.get(numberKey(car.id)) ?? car, car));
    recorder.changeTrain(trainId, { cars: listed });
    return say.listCorrected(recorder.train(trainId).name);
  },

  'rail-closed'({ rail: name, closed }, recorder) {
    const rail = recorder.rail(name);
    recorder.close(rail, closed);
    return say.railClosed(rail.name, closed);
  },

  arrived({ trainId, rail, reversed }, recorder) {
    const { db, state } = recorder;
    const { name } = recorder.rail(rail);
    const arrival = state.arrivals.find((each) => each.trainId === trainId);
    if (!arrival) throw new Refusal('conflict', refuse.notExpected);
    const twin = findTwin(db, state.yardId, arrival.cars);
    if (twin) throw new Refusal('conflict', refuse.alreadyHere(twin.id, twin.place));
    recorder.put(reversed ? arrival.cars.toReversed() : arrival.cars, onRail(name));
    return say.arrived(arrival.name, name);
  },

  'pin-destination'({ destination, rail }, recorder) {
    const { yard } = recorder.state;
    const pinned = rail === undefined ? undefined : railToPinTo(recorder, rail);
    const without = (destinations?: string[]): string[] => withoutBlocksOf([destination], destinations, yard);
    for (const each of yard.rails.filter(
      ({ destinations = [] }) => without(destinations).length < destinations.length,
    )) {
      const { pinned: pins = [] } = recorder.decisionsOn(each);
      if (without(pins).length < pins.length) recorder.decide(each, { pinned: without(pins) });
      // What is lifted may also be a habit that the yard itself describes.
      else if (!pinned)
        recorder.changeRail(each, { destinations: without(withoutBlocksOf(pins, each.destinations, yard)) });
    }
    if (pinned)
      recorder.decide(pinned, {
        free: false,
        pinned: [...without(recorder.decisionsOn(pinned).pinned), destination],
      });
    return say.pinned(destination, pinned?.name);
  },

  'pin-cars'({ cars, rail }, recorder) {
    const ids = cars.map((car) => formatCarId(recorder.car(car).id));
    const name = rail && railToPinTo(recorder, rail).name;
    const railId = name ? railIdOf(recorder.db, recorder.state.yardId, name) : undefined;
    for (const car of cars) recorder.mark(car, 'pinnedTo', railId);
    return say.pinned(ids.length > 1 ? `${ids[0]} … ${ids.at(-1)}` : ids[0], name);
  },

  'keep-free'({ rail: name, free }, recorder) {
    const rail = recorder.rail(name);
    if (free || recorder.decisionsOn(rail).free) recorder.decide(rail, { free });
    else if (rail.purpose === 'free') recorder.changeRail(rail, { purpose: undefined });
    return say.keptFree(rail.name, free);
  },

  'must-go'({ car, mustGo }, recorder) {
    const { id } = recorder.car(car);
    recorder.mark(car, 'mustGo', mustGo);
    return say.mustGo(formatCarId(id), mustGo);
  },

  hold({ car, held }, recorder) {
    const { id } = recorder.car(car);
    recorder.mark(car, 'held', held);
    return say.held(formatCarId(id), held);
  },
};

const digestOfYard = ({ now, yard, arrivals }: ShiftState): string =>
  digestOf({ version: now.version, yard, arrivals });

/** A report that repeats the last, with nothing in between, is that one. Gives it, and the state that it leaves. */
export function recordReport(
  db: Database,
  state: ShiftState,
  report: Report,
  at?: Time,
): { id: number; state: ShiftState; isAnswered: boolean } {
  checkHasHappened(state, at);
  const last = openReports(db, state).at(-1);
  if (last?.report && digestOf(last.report) === digestOf(report) && last.after === digestOfYard(state))
    return { id: last.id, state, isAnswered: last.revisionId !== state.plan?.id };
  const recorder = new Recorder(db, state, at);
  const text = (RECORDERS[report.kind] as (report: Report, recorder: Recorder) => Text)(report, recorder);
  const after = readAgain(db, state);
  const { reversals } = recorder;
  const id = addReport(db, state, {
    text,
    report,
    reversals,
    at,
    revisionId: state.plan?.id,
    after: digestOfYard(after),
  });
  return { id, state: after, isAnswered: false };
}
