/** Refuses a day that contradicts itself. */
import type { Day } from '../../../model/situation.ts';
import { nameKey } from '../../../model/text.ts';
import * as refuse from '../wording/refusals.ts';

function firstRepeat(names: string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

export function checkDay({ yard, standing, arrivals, departures }: Day): void {
  const rails = yard.rails.map(({ name }) => name);
  const rail = firstRepeat(rails);
  if (rail !== undefined) throw refuse.railTwice(rail);
  const unknown = standing.find(({ rail }) => !rails.includes(rail));
  if (unknown) throw refuse.noSuchRail(unknown.rail);

  const arrival = firstRepeat(arrivals.map(({ name }) => name));
  if (arrival !== undefined) throw refuse.arrivalTwice(arrival);
  const departure = firstRepeat(departures.map(({ name }) => name));
  if (departure !== undefined) throw refuse.departureTwice(departure);

  const blocks = new Map<string, string>();
  for (const { station, block } of yard.blocks) {
    if ((blocks.get(nameKey(station)) ?? nameKey(block)) !== nameKey(block))
      throw refuse.stationTwice(station);
    blocks.set(nameKey(station), nameKey(block));
  }
  const backwards = yard.humpClosed?.find(({ from, until }) => until < from);
  if (backwards) throw refuse.closureBackwards(backwards.from, backwards.until);
}
