/** Checks a request and turns each job into the row of cars that goes over the hump. */
import type { CarNumber, Plan, PlannedCar, Standing } from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import { type Hold, later } from '../model/time.ts';
import type { Order, Train } from '../model/train.ts';
import type { Yard } from '../model/yard.ts';
import { blocksByStation, destinationsAmong, plannedCars } from '../rules/blocks.ts';
import { checkRailClosures } from '../rules/closures.ts';
import { fitsLead, metresOf } from '../rules/rails.ts';
import type { Job, Resume } from './request.ts';
import * as refuse from './wording/refusals.ts';

export interface CheckedJob {
  name: string;
  trains: Train[];
  cars: PlannedCar[];
  standing: Standing;
  resume?: Resume;
  /** Only destinations that the train has, spelt as on its cars. */
  order: Order;
  /** Named in the order, but without a car today. */
  absent: string[];
  humpEnd: Plan['humpEnd'];
  hold?: Hold;
  wantedRails?: number;
}

/** The first item whose name has come before, after that earlier one. */
function firstRepeat<Item>(items: Item[], nameOf: (item: Item) => string): [Item, Item] | undefined {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const key = nameKey(nameOf(item));
    const earlier = seen.get(key);
    if (earlier !== undefined) return [earlier, item];
    seen.set(key, item);
  }
  return undefined;
}

export function checkYard(yard: Yard): void {
  const rails = firstRepeat(yard.rails, ({ name }) => name);
  if (rails) throw refuse.railTwice(yard.name, rails[1].name);
  const blocks = blocksByStation(yard);
  const torn = yard.blocks.find(({ station, block }) => nameKey(blocks(station)) !== nameKey(block));
  if (torn) throw refuse.stationTwice(yard.name, torn.station);
  checkRailClosures(yard);
}

function checkCars(trains: Train[]): void {
  for (const { name, cars } of trains) {
    if (cars.length === 0) throw refuse.noCars(name);
    const lost = cars.filter(({ destination }) => !destination?.trim());
    if (lost.length > 0) throw refuse.noDestination(name, lost);
  }
  const listed = trains.flatMap(({ name, cars }) => cars.map(({ id }) => ({ id, train: name })));
  const twice = firstRepeat(listed, ({ id }) => id);
  if (twice) throw refuse.carTwice(twice[1].id, twice[0].train, twice[1].train);
}

function carsAtHump(trains: Train[], yard: Yard): PlannedCar[] {
  checkCars(trains);
  // Without a hump, the engine draws the whole train onto the lead before it sets the first wagon down.
  const tooLong = trains.find(({ cars }) => yard.kind === 'flat' && !fitsLead(metresOf(cars, yard), yard));
  if (tooLong) throw refuse.longerThanLead(tooLong.name);
  const cars = trains.flatMap(({ name, cars, humpEnd }) =>
    (humpEnd === 'rear' ? cars.toReversed() : cars).map((car) =>
      trains.length > 1 ? { ...car, train: name } : car,
    ),
  );
  return plannedCars(cars, yard);
}

const namesIn = (order?: Order): string[] => [...(order?.front ?? []), ...(order?.rear ?? [])];

function commonOrder(trains: Train[]): Order {
  const [first, ...others] = trains.filter(({ order }) => namesIn(order).length > 0);
  if (!first?.order) return { front: [], rear: [] };
  const twice = firstRepeat(namesIn(first.order), (name) => name);
  if (twice) throw refuse.orderedTwice(first.name, twice[1]);
  const keyOf = ({ order }: Train): string => nameKey(JSON.stringify([order?.front, order?.rear]));
  const other = others.find((train) => keyOf(train) !== keyOf(first));
  if (other) throw refuse.ordersDiffer(first.name, other.name);
  return first.order;
}

/** A station stands for its block, which takes the place of the first of its stations. */
function orderOf(trains: Train[], cars: PlannedCar[], yard: Yard): Pick<CheckedJob, 'order' | 'absent'> {
  const among = destinationsAmong(cars, yard);
  const asked = commonOrder(trains);
  const front = among(asked.front);
  return {
    order: { front, rear: among(asked.rear).filter((name) => !front.includes(name)) },
    absent: namesIn(asked).filter((name) => among([name]).length === 0),
  };
}

function holdOfTrain({ name, arrival, sortFrom, coupledBy }: Train, yard: Yard): Hold | undefined {
  const from = sortFrom ?? arrival;
  if (from === undefined) return undefined;
  if (coupledBy !== undefined && coupledBy <= from) throw refuse.coupledTooEarly(name, from, coupledBy);
  return { from, until: coupledBy ?? later(from, yard.holdMinutes) };
}

function holdOf(trains: Train[], yard: Yard): Hold | undefined {
  const holds = trains.flatMap((train) => holdOfTrain(train, yard) ?? []);
  if (holds.length < trains.length) return undefined;
  const times = holds.flatMap(({ from, until }) => [from, until]).sort();
  return { from: times[0], until: times[times.length - 1] };
}

function checkStanding(name: string, { cars, standing }: Resume): void {
  const placed: CarNumber[] = [
    ...standing.hump,
    ...standing.rails.flatMap((rail) => rail.cars),
    ...standing.outbound,
  ];
  const onceEach = placed.length === cars.length && placed.sort((a, b) => a - b).every((n, i) => n === i + 1);
  if (!onceEach || firstRepeat(standing.rails, ({ rail }) => rail)) throw refuse.badStanding(name);
}

export function takeIn({ trains, rails, resume }: Job, yard: Yard): CheckedJob {
  if (trains.length === 0) throw refuse.noTrain();
  const name = trains.map((train) => train.name).join(' + ');
  if (rails !== undefined && !(Number.isInteger(rails) && rails > 0)) throw refuse.badRailCount(name);
  if (resume) checkStanding(name, resume);
  const cars = resume?.cars ?? carsAtHump(trains, yard);
  const standing = resume?.standing ?? { hump: cars.map((_, index) => index + 1), rails: [], outbound: [] };
  return {
    name,
    trains,
    cars,
    standing: { ...standing, rails: standing.rails.filter((rail) => rail.cars.length > 0) },
    resume,
    ...orderOf(trains, cars, yard),
    humpEnd: trains[0].humpEnd ?? 'front',
    hold: holdOf(trains, yard),
    wantedRails: rails && Math.min(rails, cars.length),
  };
}
