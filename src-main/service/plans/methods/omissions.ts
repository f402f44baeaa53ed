/** What a planner was not asked about, and the dispatcher must know all the same. */
import { formatCarId } from '../../../../shared/model/car.ts';
import type { Note } from '../../../../shared/model/plan.ts';
import type { Miss } from '../../../../shared/model/situation.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { Time } from '../../../../shared/model/time.ts';
import { onlyInFlatYards } from '../../../../shared/planner/flat/day/wording.ts';
import { servedBy } from '../../../../shared/rules/bookings.ts';
import { staysBehind } from '../../../../shared/rules/rails.ts';
import { hasCustomers } from '../../../../shared/rules/sidings.ts';
import type { PlannedDeparture } from '../../../../shared/shift/board.ts';
import { spareMinutes } from '../../../../shared/shift/times.ts';
import { onRail } from '../../../../shared/standing/standing.ts';
import { numberKey } from '../../../store/car-numbers.ts';
import { arrivalsToPlan, type Scope, waitingWithGroups } from './request.ts';
import type { ShiftState } from '../state.ts';
import * as say from '../wording/notes.ts';

const deferredBy = ({ deferred }: Scope, state: ShiftState): ShiftState['arrivals'] =>
  deferred ? arrivalsToPlan(state).slice(-deferred) : [];

/** The cars of arrivals that are left for a later plan miss each of these departures that they could have reached. */
export function deferredMisses(state: ShiftState, scope: Scope, departures: PlannedDeparture[]): Miss[] {
  const { yard, now, clock } = state;
  const serves = departures.map((departure) => servedBy(departure, yard));
  return deferredBy(scope, state).flatMap(({ arrival = clock.start, cars }) => {
    const leaving = cars.filter((car) => !staysBehind(now.cars[car]));
    return departures.flatMap(({ name, cutOff }, index) => {
      if (cutOff && spareMinutes(yard, arrival, cars.length, cutOff) < 0) return [];
      return leaving.flatMap((car): Miss | [] =>
        serves[index](now.cars[car]) ? { car, departure: name, cause: 'no-rail' } : [],
      );
    });
  });
}

/** A wagon may come again, but only after it has left. Most often a list was imported twice. */
function listedTwice(state: ShiftState, departures: PlannedDeparture[]): Note[] {
  const { now, standing } = state;
  const leaves = new Map(
    departures.flatMap(({ cars, departure }) =>
      cars.map((car): [number, Time | undefined] => [car, departure]),
    ),
  );
  const present = now.rows.flatMap(({ place, cars }) => (place.kind === 'arrival' ? [] : cars));
  const visits = new Map(present.map((car) => [numberKey(now.cars[car].id), car]));
  return state.arrivals.flatMap(({ name, arrival = '', cars }) => {
    const twins = cars.flatMap((car) => {
      const key = numberKey(now.cars[car].id);
      const earlier = visits.get(key);
      visits.set(key, car);
      const leaving = earlier && leaves.get(earlier);
      return earlier && !(leaving && leaving < arrival) ? { car, earlier } : [];
    });
    if (twins.length === 0) return [];
    const [{ car, earlier }] = twins;
    const text = say.listedTwice(
      name,
      twins.length,
      formatCarId(now.cars[car].id),
      standing.placeOf(earlier),
    );
    return { text, cars: twins.map(({ car }) => car) };
  });
}

/** `shortage` is why less than everything was asked. */
export function omissionNotes(
  state: ShiftState,
  scope: Scope,
  departures: PlannedDeparture[],
  shortage?: Text,
): Note[] {
  const names = (arrivals: ShiftState['arrivals']): string[] => arrivals.map(({ name }) => name);
  const leftOut = [...state.barredRails].filter((rail) => state.standing.carsAt(onRail(rail)).length > 0);
  const untimed = state.yard.kind === 'flat' ? [] : arrivalsToPlan(state).filter(({ arrival }) => !arrival);
  const waiting = waitingWithGroups(state.now).map((car) => formatCarId(state.now.cars[car].id));
  const texts = [
    waiting.length > 0 && say.waitWithGroup(waiting),
    shortage &&
      (scope.deferred ? say.deferred(names(deferredBy(scope, state)), shortage) : say.tooManyWait(shortage)),
    state.yard.kind !== 'flat' && hasCustomers(state.yard) && onlyInFlatYards,
    leftOut.length > 0 && say.railsLeftOut(leftOut),
    untimed.length > 0 && say.untimed(names(untimed)),
  ];
  return [...listedTwice(state, departures), ...texts.flatMap((text) => (text ? { text } : []))];
}
