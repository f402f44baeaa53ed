/** A planner knows only the work before it, but a wagon that has missed a train stays missed however often we plan. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Figures, MissedCar } from '../../../shared/model/shift.ts';
import { answersTo } from '../../../shared/model/timetable.ts';
import { servedBy } from '../../../shared/rules/bookings.ts';
import { staysBehind } from '../../../shared/rules/rails.ts';
import { missedOn, type PlannedDeparture } from '../../../shared/shift/board.ts';
import { inDeparture } from '../../../shared/standing/standing.ts';
import type { ShiftState } from '../plans/state.ts';

/** The cars that a train was to take or had missed, and of which a new plan says nothing although they wait longer. */
function lostBy(
  state: ShiftState,
  before: PlannedDeparture,
  after: PlannedDeparture,
  takers: Map<CarNumber, PlannedDeparture>,
): MissedCar[] {
  const { yard, now, standing, clock } = state;
  const isServed = servedBy(before, yard);
  const listed = new Set([...after.cars, ...after.missing.map(({ car }) => car)]);
  const { departure = '', cutOff = '' } = before;

  function isStillForIt(number: CarNumber): boolean {
    const car = now.cars[number];
    return !staysBehind(car) && (isServed(car) || answersTo(before, car.bookedOn ?? ''));
  }

  function waitsLonger({ car }: MissedCar): boolean {
    const taker = takers.get(car);
    if (taker?.departure && taker.departure <= departure) return false;
    // One that is no longer in the yard went with a later train, unless it never came.
    return standing.placeOf(car) ? isStillForIt(car) : taker !== undefined || cutOff < clock.start;
  }

  const causeOf = (car: CarNumber): MissedCar['cause'] =>
    before.unanswered
      ? 'not-made-up'
      : standing.placeOf(car)?.kind === 'arrival'
        ? 'arrived-too-late'
        : yard.kind === 'flat'
          ? 'no-time'
          : 'hump-busy';

  return [...before.missing, ...before.cars.map((car): MissedCar => ({ car, cause: causeOf(car) }))]
    .filter((miss) => !listed.has(miss.car) && waitsLonger(miss))
    .map((miss) => ({ ...miss, next: takers.get(miss.car)?.name }));
}

/** `given` is what a planner gave the trains that it was asked about. The others follow, if they have cars or misses. */
export function withEarlierMisses(state: ShiftState, given: PlannedDeparture[]): PlannedDeparture[] {
  const board = state.departures.map(({ planned }) => planned);
  const byName = new Map(given.map((train) => [train.name, train]));
  const takers = new Map(
    [...board.filter(({ state }) => state === 'made-up' || state === 'left'), ...given].flatMap((train) =>
      train.cars.map((car) => [car, train]),
    ),
  );
  return board.flatMap((before) => {
    const planned = byName.get(before.name);
    if (before.state !== 'open' && !planned)
      return before.state !== 'left' && before.cars.length > 0 ? before : [];
    const coupled = [...state.standing.carsAt(inDeparture(before.name))];
    // The planner was also given the destinations that bookings add, which change with the wagons.
    const { run, destinations, anyOrder } = before;
    const after = planned
      ? { ...planned, run, destinations, anyOrder }
      : { ...before, cars: coupled, missing: [] };
    // In a flat yard, the dispatcher picks the trains to be made up.
    const isLeftOut = state.yard.kind === 'flat' && !before.unanswered && !planned;
    const missing = [
      ...after.missing,
      ...(before.departure && !isLeftOut ? lostBy(state, before, after, takers) : []),
    ];
    return planned || missing.length + coupled.length > 0 ? { ...after, missing } : [];
  });
}

/** A run that has come into sight since a plan was made, and could take a car for which that plan has no train. */
export function unplannedRun(
  { yard, now, departures }: ShiftState,
  plan: { departures: PlannedDeparture[] },
): string | undefined {
  const planned = new Set(plan.departures.map(({ name }) => name));
  const fresh = departures.filter(
    ({ isPlannable, planned: { name, state } }) => isPlannable && state === 'open' && !planned.has(name),
  );
  if (fresh.length === 0) return undefined;
  const taken = new Set(departures.flatMap(({ planned }) => planned.cars));
  const left = now.rows
    .flatMap(({ cars }) => cars)
    .flatMap((car) => (taken.has(car) || staysBehind(now.cars[car]) ? [] : now.cars[car]));
  return fresh.find(({ departure }) => left.some(servedBy(departure, yard)))?.departure.name;
}

/** A plan's figures with the one count of missed wagons. No plan can lessen what the planner did not count. */
export function withMissed(figures: Figures, board: PlannedDeparture[]): Figures {
  if (figures.missed === undefined) return figures;
  const missed = missedOn(board);
  return {
    ...figures,
    missed,
    usual: figures.usual && { ...figures.usual, missed: figures.usual.missed + missed - figures.missed },
    missedAtLeast: Math.max(0, (figures.missedAtLeast ?? 0) + missed - figures.missed),
  };
}

/** The board as it stands under a plan: the plan's own trains, and the others that have left or are cancelled. */
export function boardUnder(
  plan: { departures: PlannedDeparture[] },
  { departures }: ShiftState,
): PlannedDeparture[] {
  const own = new Map(plan.departures.map((train) => [train.name, train]));
  return departures.flatMap(
    ({ planned }) => own.get(planned.name) ?? (planned.state === 'open' ? [] : planned),
  );
}
