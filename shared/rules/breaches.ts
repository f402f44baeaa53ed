/** The one check of a train as it stands. The board, the paper and leaving all ask it, for every kind of plan. */
import type { Breach } from '../model/breach.ts';
import type { Car } from '../model/car.ts';
import { heeded } from '../model/cautions.ts';
import { dangerOf, hasUnsureLabel } from '../model/danger.ts';
import type { Departure } from '../model/departure.ts';
import type { CarNumber, Note, PlannedCar } from '../model/plan.ts';
import { nameKey, type Text } from '../model/text.ts';
import type { Order } from '../model/train.ts';
import { RID_SEPARATION, type Separation, type Yard } from '../model/yard.ts';
import { blocksByStation, destinationsAmong, plannedCars } from './blocks.ts';
import { boundForBooking, takingBookings } from './bookings.ts';
import { brakeBreaches, unknownOfBrakes } from './brake-checks.ts';
import * as say from './breach-wording.ts';
import { ASSUMED_AXLES } from './cuts.ts';
import { metresOf, SLACK_M } from './rails.ts';
import { barsFor } from './separation.ts';
import { closeGoodsIn, misplacedCars, strayPlaces } from './train-order.ts';

export interface TrainToCheck {
  /** From the front. */
  cars: readonly CarNumber[];
  carOf(car: CarNumber): Car;
  yard: Yard;
  /** A single train is no departure, and has only an `order`. */
  departure?: Departure;
  order?: Order;
  /** Cars of the yard that came coupled as a group. */
  groups?: CarNumber[][];
  /** More cars are to be coupled, so its brakes and its ends are not yet settled. */
  isUnfinished?: boolean;
}

/** A car as the checks read it. */
export type CheckedCar = PlannedCar & { number: CarNumber };

type Check = (cars: CheckedCar[], train: TrainToCheck) => Iterable<Breach>;

export const breach = (rule: Breach['rule'], cars: CheckedCar[], text: Text): Breach => ({
  rule,
  cars: cars.map(({ number }) => number),
  text,
});

const checkedCars = ({ cars, carOf, yard }: TrainToCheck): CheckedCar[] =>
  plannedCars(cars.map(carOf).map(boundForBooking), yard).map((car, place) => ({
    ...car,
    number: cars[place],
  }));

function* unfitCars(cars: CheckedCar[]): Iterable<Breach> {
  for (const car of cars) {
    if (car.defective) yield breach('defective', [car], say.defective(car));
    else if (car.held) yield breach('held', [car], say.held(car));
  }
}

function* closePairs(
  cars: CheckedCar[],
  rules: Separation[],
): Iterable<[CheckedCar, CheckedCar, Separation]> {
  for (const { rule, place, close } of closeGoodsIn(cars, barsFor(cars, rules))) {
    for (const other of close) yield [cars[place], cars[other], rule];
  }
}

function* closeGoods(cars: CheckedCar[], { yard }: TrainToCheck): Iterable<Breach> {
  for (const [one, other, rule] of closePairs(cars, yard.separations))
    yield breach('separation', [one, other], say.tooClose(one, other, rule));
}

function* destinations(cars: CheckedCar[], train: TrainToCheck): Iterable<Breach> {
  const { yard, order } = train;
  const [departure] = train.departure ? takingBookings([train.departure], cars) : [];
  const among = destinationsAmong(cars, yard);
  const served = departure && among(departure.destinations);
  const isServed = ({ destination }: CheckedCar): boolean => served?.includes(destination) ?? true;
  for (const strangers of Map.groupBy(cars, ({ destination }) => destination).values()) {
    if (!isServed(strangers[0])) yield breach('destination', strangers, say.notServed(strangers));
  }
  const front = departure?.anyOrder ? [] : (served ?? among(order?.front ?? []));
  const rear = among(order?.rear ?? []).filter((name) => !front.includes(name));
  const misplaced = misplacedCars(cars.filter(isServed), { front, rear });
  if (misplaced.length > 0) yield breach('order', misplaced, say.outOfOrder(misplaced));
}

function* endCars(cars: CheckedCar[]): Iterable<Breach> {
  for (const end of ['front', 'rear'] as const) {
    const strays = strayPlaces(cars, end).map((place) => cars[place]);
    if (strays.length > 0) yield breach(end, strays, say.notAtEnd(strays, end));
  }
}

/** Only cars that are bound the same way can leave together, so no more is asked of a group. */
function* partedGroups(cars: CheckedCar[], { groups = [], carOf, yard }: TrainToCheck): Iterable<Breach> {
  const placeOf = new Map(cars.map(({ number }, place) => [number, place]));
  const blockOf = blocksByStation(yard);
  const wayOf = (car: CarNumber): string => {
    const { destination = '', bookedOn } = carOf(car);
    return `${nameKey(blockOf(destination))} ${bookedOn}`;
  };
  for (const group of groups.flatMap((all) => [...Map.groupBy(all, wayOf).values()])) {
    const places = group.flatMap((car) => placeOf.get(car) ?? []).sort((a, b) => a - b);
    if (places.length === 0) continue;
    const here = places.map((place) => cars[place]);
    const absent = group.filter((car) => !placeOf.has(car)).map(carOf);
    const between = cars.slice(places[0], places.at(-1)).filter(({ group }) => group !== here[0].group);
    if (absent.length + between.length > 0) yield breach('group', here, say.parted(here, absent));
  }
}

function* limits(cars: CheckedCar[], { departure, yard }: TrainToCheck): Iterable<Breach> {
  const {
    maxLengthM = Infinity,
    maxT = Infinity,
    maxAxles = Infinity,
    engineM = 0,
    engineT = 0,
  } = departure ?? {};
  const overM = metresOf(cars, yard) + engineM - maxLengthM;
  const overT = cars.reduce((tonnes, { grossT = 0 }) => tonnes + grossT, engineT) - maxT;
  if (overM > SLACK_M) yield breach('length', [], say.tooLong(overM));
  if (overT > SLACK_M) yield breach('mass', [], say.tooHeavy(overT));
  const axles = cars.reduce((sum, car) => sum + (car.axles ?? ASSUMED_AXLES), 0);
  if (axles > maxAxles) yield breach('axles', [], say.tooManyAxles(axles, maxAxles));
}

/** The gravest first. A further rule is a further check here. */
const CHECKS: Check[] = [unfitCars, closeGoods, destinations, endCars, partedGroups, brakeBreaches, limits];

export function breachesOf(train: TrainToCheck): Breach[] {
  if (train.cars.length === 0) return [];
  const cars = checkedCars(train);
  const all = CHECKS.flatMap((check) => [...check(cars, train)]);
  // Two cars that each bear both labels of a rule are found from either side.
  return [...new Map(all.map((one) => [one.text.en, one])).values()];
}

/** A warning, if the yard has no separation and RID's would not be kept. */
export function unruledGoodsIn(train: TrainToCheck): Note[] {
  const pairs =
    train.yard.separations.length === 0 ? [...closePairs(checkedCars(train), [RID_SEPARATION])] : [];
  const cars = [...new Set(pairs.flatMap(([one, other]) => [one, other]))];
  return cars.length > 0 ? [{ text: say.noRule(cars), cars: cars.map(({ number }) => number) }] : [];
}

/** What the check cannot vouch for. It keeps no train from leaving, and the dispatcher must know it. */
export function doubtsAbout(train: TrainToCheck): Text[] {
  const { departure, carOf } = train;
  const hasGoods = train.cars.some((car) => dangerOf(heeded(carOf(car))));
  if (!hasGoods && !departure?.maxAxles && !departure?.minBrakePercent) return [];
  const cars = checkedCars(train);
  const dangerous = cars.filter((car) => dangerOf(car));
  const uncounted = departure?.maxAxles ? cars.filter(({ axles }) => axles === undefined) : [];
  const unsure = dangerous.length > 1 ? dangerous.filter(hasUnsureLabel) : [];
  return [
    ...unruledGoodsIn(train).map(({ text }) => text),
    ...(unsure.length > 0 ? [say.unsureLabels(unsure)] : []),
    ...(departure?.minBrakePercent && cars.length > 0 ? unknownOfBrakes(cars, departure) : []),
    ...(uncounted.length > 0 ? [say.axlesUnknown(uncounted, ASSUMED_AXLES)] : []),
  ];
}
