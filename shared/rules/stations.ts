/** The stations on a wagon list for which no train of a yard leaves. */
import type { Car } from '../model/car.ts';
import type { TimetableEntry } from '../model/departure.ts';
import { byName, nameKey } from '../model/text.ts';
import { answersTo } from '../model/timetable.ts';
import type { Yard } from '../model/yard.ts';
import { blocksByStation } from './blocks.ts';

/** The blocks that the departures take or a rail is kept for, each once. */
export function knownBlocks(yard: Yard, timetable: TimetableEntry[]): string[] {
  const blockOf = blocksByStation(yard);
  const names = [
    ...timetable.flatMap(({ destinations }) => destinations),
    ...yard.rails.flatMap(({ destinations = [], customer }) =>
      customer ? [customer, ...destinations] : destinations,
    ),
  ].map((station) => blockOf(station));
  return [...new Map(names.map((name) => [nameKey(name), name])).values()].sort(byName);
}

/** Each with its count of cars. A yard without a timetable sorts trains by whatever they bring, so it knows them all. */
export function unknownStations(
  cars: Car[],
  yard: Yard,
  timetable: TimetableEntry[],
): { station: string; count: number }[] {
  if (timetable.length === 0) return [];
  const answered = yard.blocks.flatMap(({ station, block }) => [station, block]);
  const known = new Set([...knownBlocks(yard, timetable), ...answered].map(nameKey));
  const open = timetable.filter(({ destinations }) => destinations.length === 0);
  const unknown = cars.flatMap(({ destination, bookedOn = '' }) =>
    !destination || known.has(nameKey(destination)) || open.some((line) => answersTo(line, bookedOn))
      ? []
      : destination,
  );
  return [...Map.groupBy(unknown, nameKey).values()].map((alike) => ({
    station: alike[0],
    count: alike.length,
  }));
}
