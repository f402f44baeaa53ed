/** What a situation's schema cannot see: names that are there twice, or not at all. */
import { Refusal } from '../../model/refusal.ts';
import type { Situation } from '../../model/situation.ts';
import { nameKey, type Text } from '../../model/text.ts';
import * as say from './wording.ts';

const MOST_CARS = 3000;

function* repeated(names: string[]): Generator<string> {
  const seen = new Set<string>();
  for (const name of names) if (seen.size === seen.add(nameKey(name)).size) yield name;
}

function* faultsOf({ yard, standing, lead = [], departures }: Situation): Generator<Text> {
  const rails = yard.rails.map(({ name }) => name);
  const cars = [...standing.flatMap(({ cars }) => cars), ...lead];
  if (cars.length > MOST_CARS) yield say.tooManyCars(cars.length, MOST_CARS);
  for (const rail of repeated(rails)) yield say.railTwice(rail);
  for (const name of repeated(departures.map(({ name }) => name))) yield say.departureTwice(name);
  for (const id of repeated(cars.map(({ id }) => id))) yield say.carTwice(id);
  for (const { rail } of standing) if (!rails.includes(rail)) yield say.noSuchRail(rail, rails);
  for (const { name, rail } of departures) {
    if (rail !== undefined && !rails.includes(rail)) yield say.noSuchRail(rail, rails, name);
  }
}

export function checkSituation(situation: Situation): void {
  for (const text of faultsOf(situation)) throw new Refusal('input', text);
}
