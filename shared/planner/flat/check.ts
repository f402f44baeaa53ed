/** What a situation's schema cannot see: names that are there twice, or not at all. */
import { Refusal } from '../../model/refusal.ts';
import type { FlatSituation } from '../../model/situation.ts';
import { nameKey, type Text } from '../../model/text.ts';
import * as say from './wording.ts';

const MOST_CARS = 3000;

function* repeated(names: string[]): Generator<string> {
  const seen = new Set<string>();
  for (const name of names) if (seen.size === seen.add(nameKey(name)).size) yield name;
}

function* faultsOf(situation: FlatSituation): Generator<Text> {
  const { yard, start, standing, arrivals = [], lead = [], departures, sidings = [] } = situation;
  const rails = yard.rails.map(({ name }) => name);
  const cars = [...standing.flatMap(({ cars }) => cars), ...lead];
  const count = arrivals.reduce((sum, arrival) => sum + arrival.cars.length, cars.length);
  if (count > MOST_CARS) yield say.tooManyCars(count, MOST_CARS);
  if (arrivals.length > 0 && start === undefined) yield say.arrivalsNeedStart;
  for (const name of repeated(arrivals.map(({ name }) => name))) yield say.arrivalTwice(name);
  for (const rail of repeated(rails)) yield say.railTwice(rail);
  for (const name of repeated(departures.map(({ name }) => name))) yield say.departureTwice(name);
  for (const id of repeated(cars.map(({ id }) => id))) yield say.carTwice(id);
  for (const { rail } of standing) if (!rails.includes(rail)) yield say.noSuchRail(rail, rails);
  for (const { name, rail } of departures) {
    if (rail !== undefined && !rails.includes(rail)) yield say.noSuchRail(rail, rails, name);
  }
  for (const { id, doNotMove } of lead) if (doNotMove) yield say.workedOnLead(id);
  const free = new Set(standing.flatMap(({ rail, cars }) => (cars.length > 0 ? rail : [])));
  for (const { name, madeUp, rail = '' } of departures)
    if (madeUp && !free.delete(rail)) yield say.notOnItsRail(name);
  const given = new Set<number>();
  for (const { rail, cars } of sidings) {
    for (const car of cars)
      if (car > count || given.size === given.add(car).size) yield say.noSuchCar(car, rail);
  }
}

export function checkSituation(situation: FlatSituation): void {
  for (const text of faultsOf(situation)) throw new Refusal('input', text);
}
