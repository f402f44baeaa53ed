/** What the dispatcher must be told about a day's plan. */
import type { Move } from '../../../model/move.ts';
import type { CarNumber, Note, PlannedCar } from '../../../model/plan.ts';
import type { DayPlan } from '../../../model/situation.ts';
import { inEachLanguage, type Text } from '../../../model/text.ts';
import { answersTo } from '../../../model/timetable.ts';
import { formatLength } from '../../../model/units.ts';
import { destinationsAmong } from '../../../rules/blocks.ts';
import { append, noGaps } from '../../../rules/separation.ts';
import { listed } from '../../wording/lists.ts';
import { carsOf, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';
import * as say from '../wording/notes.ts';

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

function ignoredPins(problem: Problem, steps: Move[]): Note[] {
  const firstRail = new Map<CarNumber, string>();
  for (const step of steps.toReversed())
    if (step.do === 'cut') for (const car of step.cars) firstRail.set(car, step.rail);
  const pinOf = (car: CarNumber): string | undefined => problem.cars[car - 1].pinnedTo;
  const ignored = [...firstRail].flatMap(([car, rail]) => ((pinOf(car) ?? rail) === rail ? [] : car));
  return [
    ...Map.groupBy(
      ignored.sort((a, b) => a - b),
      pinOf,
    ),
  ].flatMap(([rail = '', cars]) => about(problem, cars, (own) => say.pinNotKept(own, rail)));
}

function aboutTrain(problem: Problem, { name, cars }: DayPlan['departures'][number], maxT?: number): Note[] {
  const car = (number: CarNumber): PlannedCar => problem.cars[number - 1];
  const astray = (['front', 'rear'] as const).flatMap((end) => {
    const inwards = end === 'front' ? cars : cars.toReversed();
    const belongs = (number: CarNumber): boolean => car(number).restrictions?.includes(end) ?? false;
    const other = inwards.findIndex((number) => !belongs(number));
    const own = other < 0 ? [] : inwards.slice(other).filter(belongs);
    return about(problem, own, (named) => say.notAtEnd(named, end, name), end);
  });
  // The plan adds no clash, so this one was coupled before it began.
  const { bars } = problem;
  const clashes = bars.length > 0 && append(bars, noGaps(bars), carsOf(problem, cars)).clashes > 0;
  const dangerous = clashes
    ? cars.filter((number) => bars.some(({ barred }) => barred.has(car(number))))
    : [];
  const unweighed = maxT === undefined ? [] : cars.filter((number) => car(number).grossT === undefined);
  return [
    ...astray,
    ...about(problem, dangerous, (named) => say.coupledTooClose(named, name), 'separation'),
    ...about(problem, unweighed, (named) => say.massUnknown(named, name)),
  ];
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
  const mayLeave = ({ defective, held }: PlannedCar): boolean => !defective && !held;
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
      (own) => say.lengthAssumed(own, lengthText(own[0].lengthM)),
    ),
  ];
}

export function notesOn(problem: Problem, steps: Move[], trains: DayPlan['departures']): Note[] {
  return [
    ...partedGroups(problem),
    ...ignoredPins(problem, steps),
    ...trains.flatMap((train, index) => aboutTrain(problem, train, problem.departures[index].given.maxT)),
    ...aboutTheLists(problem),
  ];
}
