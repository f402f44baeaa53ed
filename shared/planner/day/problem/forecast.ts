/** What is likely to come with the trains whose lists have not, and guesses at those lists. */
import type { PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import { nameKey } from '../../../model/text.ts';
import { DAY_MINUTES } from '../../../model/timetable.ts';
import { plannedCars } from '../../../rules/blocks.ts';
import { fractionOf, type Random, shuffled } from '../../../search/random.ts';
import type { Parameters } from '../parameters.ts';
import { NEVER } from './clock.ts';
import {
  type Arrival,
  clearByOf,
  type Destination,
  type Expected,
  NONE,
  type Problem,
  type Unit,
} from './problem.ts';

/** A usual car for a destination. */
export interface Sample {
  car: PlannedCar;
  carsADay: number;
  rail?: string;
}

const meanOf = (figures: (number | undefined)[]): number | undefined => {
  const known = figures.filter((figure) => figure !== undefined);
  return known.length > 0 ? known.reduce((sum, figure) => sum + figure) / known.length : undefined;
};

/** Where trains are expected and no traffic is given, all destinations of the timetable are taken to get as much. */
export function samplesOf(
  { yard, traffic, expected = [], departures }: Day,
  cars: PlannedCar[],
  { guess }: Parameters,
): Sample[] {
  const served = [
    ...new Set(expected.length > 0 ? departures.flatMap(({ destinations }) => destinations) : []),
  ];
  const carsADay = (guess.carsOfATrain * DAY_MINUTES) / guess.everyMinutes / served.length;
  const usual: NonNullable<Day['traffic']> = traffic?.length
    ? traffic
    : served.map((destination) => ({ destination, carsADay }));
  const [lengthM, grossT] = [meanOf(cars.map((car) => car.lengthM)), meanOf(cars.map((car) => car.grossT))];
  const spelt = new Map(
    [...new Set(cars.map((car) => car.destination))].map((name) => [nameKey(name), name]),
  );
  const planned = plannedCars(
    usual.map(({ destination }) => ({ id: destination, destination, lengthM, grossT })),
    yard,
  );
  // Several stations may travel in one block.
  return [...Map.groupBy(planned.keys(), (index) => nameKey(planned[index].destination))].map(
    ([key, own]) => ({
      car: { ...planned[own[0]], destination: spelt.get(key) ?? planned[own[0]].destination },
      carsADay: own.reduce((sum, index) => sum + usual[index].carsADay, 0),
      rail: usual[own[0]].rail,
    }),
  );
}

type Known = Pick<Problem, 'day' | 'clock' | 'parameters' | 'arrivals' | 'departures' | 'blocks'>;

/** When the expected trains come. Where only traffic is given, they come evenly after the last list. */
function timesOfExpected({ day, clock, parameters, arrivals }: Known): number[] {
  const { everyMinutes, horizonMinutes } = parameters.guess;
  if (day.expected)
    return day.expected.map(({ arrival }) => Math.max(0, clock.minuteOf(arrival))).sort((a, b) => a - b);
  if (!day.traffic?.length) return [];
  const last = Math.max(0, arrivals.at(-1)?.came ?? 0);
  return Array.from(
    { length: horizonMinutes / everyMinutes },
    (_, index) => last + (index + 1) * everyMinutes,
  );
}

/** Shares the traffic out among the expected trains, and tells each block which of them can still bring it cars. */
export function forecastOf(
  known: Known,
  names: string[],
  samples: (Sample & { unit: Unit })[],
): Pick<Problem, 'expected' | 'destinations'> {
  const { day, clock, arrivals, departures, blocks, parameters } = known;
  const expected = timesOfExpected(known).map((came): Expected => {
    const ready = Math.ceil(came + clock.times.readyMinutes);
    return { came, ready, knownAt: ready + 1, units: [] };
  });
  const coming = [...arrivals, ...expected].filter(({ came }) => came >= 0);
  const span = Math.max(parameters.guess.everyMinutes, ...coming.map(({ came }) => came));
  const daysATrain = Math.min(1, span / DAY_MINUTES / coming.length);
  const inTimeFor = (cutOff: number): number =>
    expected.findLastIndex(({ ready }) => ready + clock.times.humpMinutes <= cutOff) + 1;

  const destinations = names.map((name): Destination => ({ name, rail: NONE, carsATrain: 0 }));
  for (const { unit, carsADay, rail } of samples) {
    const own = destinations[blocks[unit.options[0]].destination];
    own.rail = day.yard.rails.findIndex(({ name }) => name === rail);
    own.carsATrain = expected.length > 0 ? carsADay * daysATrain : 0;
    own.sample = unit;
    let firstTrain = 0;
    for (const block of unit.options) {
      const endTrain = inTimeFor(departures[blocks[block].departure]?.cutOff ?? NEVER);
      Object.assign(blocks[block], { carsATrain: own.carsATrain, firstTrain, endTrain });
      firstTrain = endTrain;
    }
  }
  return { expected, destinations };
}

/** One way in which the day may turn out: the same problem, with lists for the trains that are expected soon. */
export function guessOf(problem: Problem, random: Random): Problem {
  const { destinations, departures, blocks, clock, parameters } = problem;
  const { carsOfABlock, carsTogether, horizonMinutes, noticeMinutes } = parameters.guess;
  const fraction = (): number => fractionOf(random);
  const about = (mean: number): number => Math.floor(mean * (0.5 + fraction()) + fraction());
  const cutOffOf = (block: number): number => departures[blocks[block].departure]?.cutOff ?? NEVER;
  const units = [...problem.units];
  const arrivals = [...problem.arrivals];

  /** The cars that stand together in a train. */
  function* runs(): Generator<{ sample: Unit; size: number }> {
    for (const { sample, carsATrain } of destinations) {
      const chance = Math.min(1, carsATrain / carsOfABlock);
      if (!sample || fraction() >= chance) continue;
      for (let left = about(carsATrain / chance), size; left > 0; left -= size) {
        size = Math.max(1, Math.min(left, about(carsTogether)));
        yield { sample, size };
      }
    }
  }

  const expected = problem.expected.map(({ came, ready, knownAt }): Expected => {
    const list = came <= horizonMinutes ? shuffled([...runs()], random) : [];
    if (list.length === 0) return { came, ready, knownAt, units: [] };
    const cars = list.reduce((sum, { size }) => sum + size, 0);
    const fetching = clock.times.humpMinutes;
    const minutes = clock.pass(cars, fetching);
    const own = list.map(({ sample, size }) => {
      const options = sample.options.filter((block) => cutOffOf(block) >= ready + minutes);
      const [metres, tonnes, axles] = [size * sample.metres, size * sample.tonnes, size * sample.axles];
      return units.push({ ...sample, cars: [], size, metres, tonnes, axles, options }) - 1;
    });
    const neededBy = Math.min(...own.map((unit) => cutOffOf(units[unit].options[0])));
    const arrival: Arrival = {
      name: '',
      units: own,
      came,
      ready,
      cars,
      fetching,
      minutes,
      neededBy,
      pins: [],
    };
    arrivals.push(arrival);
    // What is done before the next plan must not depend on the guess.
    return {
      came,
      ready,
      knownAt: Math.min(ready, Math.max(noticeMinutes, ready - noticeMinutes)),
      units: own,
    };
  });
  // Lists come in the order of the trains.
  for (let index = expected.length - 2; index >= 0; index--)
    expected[index].knownAt = Math.min(expected[index].knownAt, expected[index + 1].knownAt);
  return {
    ...problem,
    isGuess: true,
    units,
    arrivals,
    expected,
    clearBy: clearByOf(arrivals, problem.day.yard),
  };
}
