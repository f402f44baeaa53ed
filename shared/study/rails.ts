/** How a day goes on fewer rails. */
import { Refusal } from '../model/refusal.ts';
import type { Day } from '../model/situation.ts';
import type { Compared, Outcome, RailStudy, Studying } from '../model/study.ts';
import { isForTrains, type Rail, type Yard } from '../model/yard.ts';
import { comparedInTurn, type StudyOptions } from './compare.ts';
import * as say from './wording.ts';

export interface RailRange {
  least: number;
  most: number;
}

/** Arrival and departure rails are not counted, and always stay. */
export const sortingRailsOf = ({ rails }: Yard): Rail[] => rails.filter((rail) => !isForTrains(rail));

/** Takes rails from the end of the list. One on which cars stand is closed instead: it is cleared, and takes no more. */
export function onFewerRails(day: Day, count: number): Day {
  const taken = new Set(
    sortingRailsOf(day.yard)
      .slice(count)
      .map(({ name }) => name),
  );
  const standing = day.standing.filter(({ cars }) => cars.length > 0);
  const rails = day.yard.rails.flatMap((rail) => {
    if (!taken.has(rail.name)) return rail;
    return standing.some((row) => row.rail === rail.name) ? { ...rail, closed: true } : [];
  });
  const unpinned = <Row extends { cars: Day['standing'][number]['cars'] }>(row: Row): Row => ({
    ...row,
    cars: row.cars.map((car) => (taken.has(car.pinnedTo ?? '') ? { ...car, pinnedTo: undefined } : car)),
  });
  return {
    ...day,
    yard: { ...day.yard, rails, railsClosed: day.yard.railsClosed?.filter(({ rail }) => !taken.has(rail)) },
    standing: standing.map(unpinned),
    arrivals: day.arrivals.map(unpinned),
    lead: day.lead && unpinned({ cars: day.lead }).cars,
    departures: day.departures.map((train) =>
      taken.has(train.rail ?? '') ? { ...train, rail: undefined } : train,
    ),
    traffic: day.traffic?.map((flow) => (taken.has(flow.rail ?? '') ? { ...flow, rail: undefined } : flow)),
  };
}

const missesMore = ({ missed = Infinity }: Outcome, { missed: other = Infinity }: Outcome): boolean =>
  missed > other;
const takesLonger = (a: Outcome, b: Outcome): boolean =>
  a.missed === b.missed && (a.extraMinutes ?? 0) > (b.extraMinutes ?? 0);

/** What can be done on fewer rails can be done on more, by leaving some empty. */
function atLeastAsGood({ usual, ...own }: Compared, { usual: usualOnFewer, ...onFewer }: Compared): Compared {
  return {
    ...(missesMore(own, onFewer) || takesLonger(own, onFewer) ? onFewer : own),
    usual: missesMore(usual, usualOnFewer) ? usualOnFewer : usual,
  };
}

/** `results` are those of the first of `counts`, which run from the most rails to the fewest. */
function studyOf(counts: number[], results: Compared[], most: number, noticeHours?: number): RailStudy {
  const best: Compared[] = [];
  for (const result of results.toReversed())
    best.unshift(best.length > 0 ? atLeastAsGood(result, best[0]) : result);
  const all = best.map((result, index) => ({ rails: counts[index], ...result }));
  const [today] = all;
  const rows = all.filter(({ rails }) => rails <= most).reverse();
  const fewest = [...rows, today].find((row) => !row.whyNot && !missesMore(row, today));
  return { rows, today, fewestRails: fewest?.rails, noticeHours };
}

/** Begins with all rails, so that a study which is stopped early still has its yardstick. */
export function* studyingRails(
  day: Day,
  { least, most }: RailRange,
  options: StudyOptions,
): Generator<Studying<RailStudy>, void> {
  const { length } = sortingRailsOf(day.yard);
  if (least < 1 || least > most || most > length)
    throw new Refusal('input', say.badRange(least, most, length));
  const counts = [
    ...new Set([length, ...Array.from({ length: most - least + 1 }, (_, index) => most - index)]),
  ];
  for (const [share, results] of comparedInTurn(
    counts.map((count) => onFewerRails(day, count)),
    options,
  ))
    yield {
      share,
      ...(results.length > 0 && { result: studyOf(counts, results, most, options.noticeHours) }),
    };
}
