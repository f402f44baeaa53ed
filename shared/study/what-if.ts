/** A day with something changed, beside the day as it is. */
import { Refusal } from '../model/refusal.ts';
import type { Day } from '../model/situation.ts';
import type { Change, Studying, StudySubject, WhatIf } from '../model/study.ts';
import { comparedInTurn, type StudyOptions } from './compare.ts';
import { sortingRailsOf } from './rails.ts';
import * as say from './wording.ts';

type Car = Day['arrivals'][number]['cars'][number];

export const subjectOf = ({ yard, arrivals, departures }: Day): StudySubject => ({
  rails: sortingRailsOf(yard).map(({ name, lengthM }) => ({ name, lengthM })),
  arrivals: arrivals.map(({ name, arrival }) => ({ name, time: arrival })),
  departures: departures.map(({ name, departure }) => ({ name, time: departure })),
  engines: yard.makeUpEngines,
});

function named<Item extends { name: string }>(items: Item[], name: string): Item {
  const item = items.find((each) => each.name === name);
  if (!item) throw new Refusal('input', say.notInStudy(name));
  return item;
}

function withChanged<Item extends { name: string }>(
  items: Item[],
  name: string,
  change: Partial<Item>,
): Item[] {
  const changed = named(items, name);
  return items.map((item) => (item === changed ? { ...item, ...change } : item));
}

/** Another wagon like it, which is tied to nothing. */
const copyOf = (car: Car, mark: string): Car => ({
  ...car,
  id: car.id + mark,
  group: undefined,
  pinnedTo: undefined,
  bookedOn: undefined,
});

/** Doubles wagons at even distances. None is set into a group. */
function withMoreCars(arrivals: Day['arrivals'], percent: number, mark: string): Day['arrivals'] {
  let owed = 50;
  return arrivals.map((train) => ({
    ...train,
    cars: train.cars.flatMap((car) => {
      owed += percent;
      if (owed < 100 || car.group) return car;
      owed -= 100;
      return [car, copyOf(car, mark)];
    }),
  }));
}

function withChange(day: Day, change: Change, index: number): Day {
  const { yard, arrivals, departures } = day;
  const mark = `+${index + 1}`;
  switch (change.kind) {
    case 'close-rail':
      return { ...day, yard: { ...yard, rails: withChanged(yard.rails, change.rail, { closed: true }) } };
    case 'shorten-rail':
      return {
        ...day,
        yard: { ...yard, rails: withChanged(yard.rails, change.rail, { lengthM: change.lengthM }) },
      };
    case 'retime-arrival':
      return { ...day, arrivals: withChanged(arrivals, change.train, { arrival: change.time }) };
    case 'retime-departure':
      return { ...day, departures: withChanged(departures, change.train, { departure: change.time }) };
    case 'add-arrival': {
      const { name, cars, humpEnd } = named(arrivals, change.train);
      const train = {
        name: name + mark,
        arrival: change.time,
        humpEnd,
        cars: cars.map((car) => copyOf(car, mark)),
      };
      return { ...day, arrivals: [...arrivals, train] };
    }
    case 'add-departure': {
      const like = named(departures, change.train);
      const train = { ...like, name: like.name + mark, departure: change.time, coupled: undefined };
      return { ...day, departures: [...departures, train] };
    }
    case 'engines':
      return { ...day, yard: { ...yard, makeUpEngines: change.engines } };
    case 'more-cars':
      return { ...day, arrivals: withMoreCars(arrivals, change.percent, mark) };
  }
}

export const withChanges = (day: Day, changes: Change[]): Day => changes.reduce(withChange, day);

export function* studyingWhatIf(
  day: Day,
  changes: Change[],
  options: StudyOptions,
): Generator<Studying<WhatIf>, void> {
  for (const [share, [original, changed]] of comparedInTurn([day, withChanges(day, changes)], options))
    yield { share, ...(changed && { result: { original, changed } }) };
}
