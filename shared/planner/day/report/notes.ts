/** What the dispatcher must be told about a day's plan. */
import { hasUnsureLabel } from '../../../model/danger.ts';
import type { Move } from '../../../model/move.ts';
import type { CarNumber, Note, PlannedCar } from '../../../model/plan.ts';
import type { DayPlan } from '../../../model/situation.ts';
import { inEachLanguage, type Text } from '../../../model/text.ts';
import { answersTo } from '../../../model/timetable.ts';
import { formatLength } from '../../../model/units.ts';
import { freeLength } from '../../../model/yard.ts';
import { destinationsAmong } from '../../../rules/blocks.ts';
import { metresOf, SLACK_M, staysBehind } from '../../../rules/rails.ts';
import { closeGoodsIn, strayPlaces } from '../../../rules/train-order.ts';
import { listed } from '../../wording/lists.ts';
import * as common from '../../wording/notes.ts';
import { carsOf, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import type { Pass, Trail } from '../simulation/outcome.ts';
import * as say from '../wording/notes.ts';
import { isPass } from './moves.ts';

export const lengthText = (metres: number): Text =>
  inEachLanguage((language) => formatLength(metres, 'm', language));

function about(
  problem: Problem,
  cars: CarNumber[],
  write: (cars: PlannedCar[]) => Text,
  broken?: Note['broken'],
): Note[] {
  return cars.length > 0 ? [{ text: write(carsOf(problem, cars)), cars, ...(broken && { broken }) }] : [];
}

function partedGroups(problem: Problem): Note[] {
  const { units, standing, arrivals, cars } = problem;
  const groupOf = (unit: number): string | undefined => cars[units[unit].cars[0] - 1].group;
  return [...standing, ...arrivals.map((arrival) => arrival.units)]
    .flatMap((row) => runsOf(row, (a, b) => groupOf(a) !== undefined && groupOf(a) === groupOf(b)))
    .filter((group) => group.length > 1)
    .flatMap((group) =>
      about(
        problem,
        group.flatMap((unit) => units[unit].cars),
        say.groupParted,
        'group',
      ),
    );
}

/** The cuts that do not go where the dispatcher wants them, and the cars that go there but leave from elsewhere. */
function ignoredPins(problem: Problem, { work }: Trail): Note[] {
  const { units, cars, day } = problem;
  const nameOf = (rail: number): string => day.yard.rails[rail].name;
  const cuts = work.flatMap((one) => (isPass(one) ? one.cuts : []));
  const refused = cuts.filter((cut) => cut.refused);
  const told = new Set(refused.map(({ unit }) => unit));
  const moved = new Set(cuts.map(({ unit }) => unit));
  const astray = work
    .flatMap((one) => (isPass(one) ? [] : one.segments))
    .flatMap(({ rail, units: own }): Pass['cuts'] => own.map((unit) => ({ unit, rail })))
    .filter(({ unit, rail }) => units[unit].ownRails.length > 0 && !units[unit].ownRails.includes(rail))
    .filter(({ unit }) => moved.has(unit) && !told.has(unit) && !units[unit].isPinned);
  const wanted = (unit: number): string =>
    units[unit].cars.map((car) => cars[car - 1].pinnedTo).find(Boolean) ?? nameOf(units[unit].ownRails[0]);

  return [
    ...Map.groupBy([...refused, ...astray], (cut) => `${cut.refused} ${wanted(cut.unit)}`).values(),
  ].flatMap((alike) => {
    const [{ unit, refused: why }] = alike;
    const rails = listed([...new Set(alike.map(({ rail }) => nameOf(rail)))]);
    const numbers = alike.flatMap((cut) => units[cut.unit].cars).sort((a, b) => a - b);
    return about(problem, numbers, (own) =>
      why ? say.pinNotKept(own, wanted(unit), why, rails) : say.leavesElsewhere(own, wanted(unit), rails),
    );
  });
}

function aboutTrain(problem: Problem, { name, cars }: DayPlan['departures'][number], maxT?: number): Note[] {
  const car = (number: CarNumber): PlannedCar => problem.cars[number - 1];
  const train = carsOf(problem, cars);
  const astray = (['front', 'rear'] as const).flatMap((end) => {
    const own = strayPlaces(train, end).map((place) => cars[place]);
    return about(problem, own, (named) => say.notAtEnd(named, end, name), end);
  });
  // The plan adds no clash, so this one was coupled before it began.
  const close = [...closeGoodsIn(train, problem.bars)].flatMap(({ place, close }) => [place, ...close]);
  const dangerous = [...new Set(close)].map((place) => cars[place]);
  const unweighed = maxT === undefined ? [] : cars.filter((number) => car(number).grossT === undefined);
  return [
    ...astray,
    ...about(problem, dangerous, (named) => say.coupledTooClose(named, name), 'separation'),
    ...about(problem, unweighed, (named) => say.massUnknown(named, name)),
  ];
}

function aboutRails(problem: Problem, steps: Move[]): Note[] {
  const { day, standing, units } = problem;
  const used = new Set(steps.flatMap((step) => ('rail' in step ? step.rail : [])));
  return day.yard.rails.flatMap((rail, index) => {
    const { name, closed, occupiedM } = rail;
    const cars = standing[index].flatMap((unit) => units[unit].cars);
    const isOverfull = metresOf(carsOf(problem, cars), day.yard) > freeLength(rail) + SLACK_M;
    return [
      ...(closed && used.has(name) ? [{ text: common.onClosedRail(name) }] : []),
      ...(occupiedM && used.has(name) ? [{ text: common.occupiedRail(name, lengthText(occupiedM)) }] : []),
      ...(isOverfull ? [{ text: common.overfullRail(name), cars }] : []),
    ];
  });
}

/** What may be a slip in the lists. */
function aboutTheLists(problem: Problem): Note[] {
  const { cars, day } = problem;
  const matching = (matches: (car: PlannedCar) => unknown): CarNumber[] =>
    cars.flatMap((car, index) => (matches(car) ? index + 1 : []));
  const among = destinationsAmong(cars, day.yard);
  const serving = day.departures.map((departure) => ({
    departure,
    serves: new Set(among(departure.destinations)),
  }));
  const served = new Set(serving.flatMap(({ serves }) => [...serves]));
  const mayLeave = (car: PlannedCar): boolean => !staysBehind(car);
  const verdicts = new Map<string, boolean>();
  const isBookedInVain = ({ bookedOn, destination }: PlannedCar): boolean => {
    if (bookedOn === undefined || !served.has(destination)) return false;
    const key = JSON.stringify([bookedOn, destination]);
    const verdict =
      verdicts.get(key) ??
      !serving.some(({ departure, serves }) => serves.has(destination) && answersTo(departure, bookedOn));
    verdicts.set(key, verdict);
    return verdict;
  };
  const lengthsMatter =
    day.yard.rails.some(({ lengthM }) => lengthM !== undefined) ||
    day.departures.some(({ maxLengthM }) => maxLengthM);

  return [
    ...about(problem, matching(hasUnsureLabel), common.unsureLabel),
    ...about(
      problem,
      matching((car) => mayLeave(car) && car.destination === ''),
      say.noDestination,
    ),
    ...about(
      problem,
      matching((car) => mayLeave(car) && car.destination !== '' && !served.has(car.destination)),
      (own) => say.noDeparture(own, listed([...new Set(own.map((car) => car.destination))])),
    ),
    ...[
      ...Map.groupBy(
        matching((car) => mayLeave(car) && isBookedInVain(car)),
        (car) => cars[car - 1].bookedOn,
      ),
    ].flatMap(([booking = '', own]) => about(problem, own, (named) => say.unknownBooking(named, booking))),
    ...about(
      problem,
      matching((car) => lengthsMatter && car.lengthAssumed),
      (own) => common.lengthAssumed(own, cars.length, lengthText(own[0].lengthM)),
    ),
  ];
}

export function notesOn(
  problem: Problem,
  trail: Trail,
  steps: Move[],
  trains: DayPlan['departures'],
): Note[] {
  return [
    ...partedGroups(problem),
    ...ignoredPins(problem, trail),
    ...trains.flatMap((train, index) => aboutTrain(problem, train, problem.departures[index].given.maxT)),
    ...aboutRails(problem, steps),
    ...aboutTheLists(problem),
  ];
}
