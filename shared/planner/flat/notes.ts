/** What the dispatcher and the crew must be told about a plan. */
import { hasUnsureLabel } from '../../model/danger.ts';
import { carsOf, type CarNumber, type Note, type PlannedCar } from '../../model/plan.ts';
import type { Text } from '../../model/text.ts';
import { answersTo } from '../../model/timetable.ts';
import { freeLength } from '../../model/yard.ts';
import { inOneGroup } from '../../rules/cuts.ts';
import { metresOf, SLACK_M, staysBehind } from '../../rules/rails.ts';
import { sidingsFor } from '../../rules/sidings.ts';
import { closeGoodsIn, strayPlaces } from '../../rules/train-order.ts';
import { onRail } from '../../standing/standing.ts';
import { sentences } from '../wording/lists.ts';
import * as common from '../wording/notes.ts';
import type { Progress } from './day/progress.ts';
import * as day from './day/wording.ts';
import { type FlatDeparture, NONE, type Problem, problemOf } from './problem.ts';
import * as say from './wording.ts';

type Outcome = Pick<Progress, 'steps'>;

/** One note for all the cars that match, or none. */
function about(
  problem: Problem,
  matches: (car: PlannedCar, number: CarNumber) => unknown,
  write: (cars: PlannedCar[]) => Text,
): Note[] {
  const cars = problem.cars.flatMap((car, index) => (matches(car, index + 1) ? index + 1 : []));
  return cars.length > 0 ? [{ text: write(carsOf(problem, cars)), cars }] : [];
}

function* partedGroups(problem: Problem, { steps }: Outcome): Generator<Note> {
  const [firsts, lasts] = [0, -1].map((at) => new Set(steps.map(({ cars }) => cars.at(at))));
  for (const row of problem.rows) {
    for (const [at, second] of row.cars.slice(1).entries()) {
      const cars = [row.cars[at], second];
      const [ahead, behind] = carsOf(problem, cars);
      if (!inOneGroup(ahead, behind) || !(lasts.has(cars[0]) || firsts.has(second))) continue;
      const [one, other] = cars.map((car) => problem.departureOf[car]);
      let reason = say.noPlanKeepsIt;
      if (one !== other) reason = say.leaveApart;
      else if (one !== NONE && ahead.destination !== behind.destination)
        reason = common.blocksCannotMeet(ahead, behind);
      yield { text: sentences(common.groupParted(ahead, behind), reason), cars, broken: 'group' };
    }
  }
}

function* strayEndCars(problem: Problem, { anyOrder }: FlatDeparture, numbers: CarNumber[]): Generator<Note> {
  const train = carsOf(problem, numbers);
  for (const end of ['front', 'rear'] as const) {
    const stray = strayPlaces(train, end).map((place) => numbers[place]);
    const outermost = train.at(end === 'front' ? 0 : -1)?.destination;
    for (const [destination, cars] of Map.groupBy(stray, (car) => problem.cars[car - 1].destination)) {
      const reason =
        anyOrder || destination === outermost ? say.noPlanKeepsIt : common.placedByOrder(destination);
      yield { text: sentences(common.notAtEnd(carsOf(problem, cars), end), reason), cars, broken: end };
    }
  }
}

function* closeGoods(problem: Problem, { bars }: FlatDeparture, numbers: CarNumber[]): Generator<Note> {
  const train = carsOf(problem, numbers);
  for (const { rule, place, close } of closeGoodsIn(train, bars)) {
    const others = close.map((other) => train[other]);
    const fact = common.tooClose(train[place], others, say.metres(rule.metres), rule.axles);
    const cars = [place, ...close].map((at) => numbers[at]);
    yield { text: sentences(fact, common.noOrderFound), cars, broken: 'separation' };
  }
}

function pinsPassedOver(problem: Problem, { steps }: Outcome): Note[] {
  const firstCut = new Map(
    steps.toReversed().flatMap((step) => (step.do === 'cut' ? step.cars.map((car) => [car, step.rail]) : [])),
  );
  return [...new Set(problem.cars.flatMap(({ pinnedTo }) => pinnedTo ?? []))].flatMap((rail) =>
    about(
      problem,
      ({ pinnedTo }, car) => pinnedTo === rail && (firstCut.get(car) ?? rail) !== rail,
      (cars) => say.pinPassedOver(cars, rail),
    ),
  );
}

function* aboutDeparture(problem: Problem, departure: FlatDeparture, train: CarNumber[]): Generator<Note> {
  const { name, maxT } = departure;
  yield* closeGoods(problem, departure, train);
  yield* strayEndCars(problem, departure, train);
  for (const [booking, cars] of Map.groupBy(train, (car) => problem.cars[car - 1].bookedOn)) {
    if (booking === undefined || answersTo(departure, booking)) continue;
    yield { text: say.bookingPassedOver(carsOf(problem, cars), booking, name), cars };
  }
  const cars = train.filter((car) => problem.cars[car - 1].grossT === undefined);
  if (maxT !== undefined && cars.length > 0)
    yield { text: say.massUnknown(carsOf(problem, cars), name), cars };
}

function* aboutRails(problem: Problem, { steps }: Outcome): Generator<Note> {
  const { yard, rows } = problem;
  const used = new Set(steps.flatMap((step) => ('rail' in step ? step.rail : [])));
  for (const rail of yard.rails) {
    const { name, closed, occupiedM } = rail;
    const cars = rows.flatMap(({ place, cars }) =>
      place.kind === 'rail' && place.name === name ? cars : [],
    );
    if (closed && used.has(name)) yield { text: common.onClosedRail(name) };
    if (occupiedM && used.has(name)) yield { text: common.occupiedRail(name, say.metres(occupiedM)) };
    if (metresOf(carsOf(problem, cars), yard) > freeLength(rail) + SLACK_M)
      yield { text: common.overfullRail(name), cars };
  }
}

/** The released cars that are still at their customer in the end. */
function notPulled(problem: Problem, start: Progress, end: Progress): Note[] {
  const sidingsOf = sidingsFor(problem.yard);
  const sidingOf = new Map(
    problem.yard.rails.flatMap((rail) =>
      rail.customer === undefined ? [] : start.standing.carsAt(onRail(rail.name)).map((car) => [car, rail]),
    ),
  );
  const left = (isBoundThere: boolean) => (car: PlannedCar, number: CarNumber) => {
    const rail = sidingOf.get(number);
    if (!car.released || !rail || !end.standing.isAt(number, onRail(rail.name))) return false;
    return sidingsOf(car).includes(rail) === isBoundThere;
  };
  return [...about(problem, left(false), day.notPulled), ...about(problem, left(true), day.stillForCustomer)];
}

function waitingCars(problem: Problem, end: Progress): Note[] {
  const sidingsOf = sidingsFor(problem.yard);
  const customerOf = (car: CarNumber): string => sidingsOf(problem.cars[car - 1])[0].customer ?? '';
  const alike = Map.groupBy(end.sidings.unspotted(), ({ car, cause }) => `${cause} ${customerOf(car)}`);
  return [...alike.values()].map((waiting) => {
    const cars = waiting.map(({ car }) => car);
    return { text: day.waiting(carsOf(problem, cars), customerOf(cars[0]), waiting[0].cause), cars };
  });
}

export function notesOn(start: Progress, outcome: Progress): Note[] {
  const { yard, cars, standing, sidings } = start;
  const loads = outcome.madeUp.map(({ run, cars }) => ({ departure: run.departure, cars }));
  const problem = problemOf({
    yard,
    cars,
    rows: standing.rows,
    loads,
    spots: new Map(),
    fixed: new Set(),
    taken: new Set(),
  });
  const moved = new Set(outcome.steps.flatMap((step) => step.cars));
  const empty = outcome.madeUp.flatMap(({ run }) =>
    run.wanted.every((car) => sidings.claims(car)) && !run.departure.madeUp ? run.departure.name : [],
  );
  return [
    ...partedGroups(problem, outcome),
    ...problem.departures.flatMap((departure) => [...aboutDeparture(problem, departure, departure.cars)]),
    ...waitingCars(problem, outcome),
    ...notPulled(problem, start, outcome),
    ...pinsPassedOver(problem, outcome),
    ...aboutRails(problem, outcome),
    ...about(
      problem,
      (car, number) => moved.has(number) && car.restrictions?.includes('special-care'),
      common.specialCare,
    ),
    ...about(problem, (car, number) => moved.has(number) && car.restrictions?.includes('care'), common.care),
    ...about(problem, hasUnsureLabel, common.unsureLabel),
    ...about(problem, staysBehind, say.keptBack),
    ...about(
      problem,
      (car, number) => car.destination === '' && !staysBehind(car) && !sidings.claims(number),
      say.noDestination,
    ),
    ...about(
      problem,
      ({ lengthAssumed }) => lengthAssumed,
      (assumed) => common.lengthAssumed(assumed, cars.length, say.metres(yard.defaultCarLengthM)),
    ),
    ...(empty.length > 0 ? [{ text: say.noCars(empty) }] : []),
  ];
}
