/** What a yard knows of the trains whose wagon lists have not come. */
import { dateOf, daysAfter } from '../../../shared/model/calendar.ts';
import type { ExpectedArrival } from '../../../shared/model/shift.ts';
import type { Day } from '../../../shared/model/situation.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { later } from '../../../shared/model/time.ts';
import { blocksByStation } from '../../../shared/rules/blocks.ts';
import { expectedArrivals } from '../../../shared/shift/expected.ts';
import type { Database } from '../../store/database.ts';
import { listsFrom } from '../../store/shift/arrivals.ts';
import { lastCouples } from '../../store/standing/entries.ts';
import { getPlace } from '../../store/standing/places.ts';
import { getCars } from '../../store/standing/visits.ts';
import { LATELY_MINUTES } from './clock.ts';
import { horizonOf, type RunSources } from './runs.ts';

/** A week has each running day once. */
const TRAFFIC_DAYS = 7;
/** So far back the log is read for the rails that blocks had. */
const COUPLES_FOR_A_RAIL = 3;

/** One that is overdue stays for some hours. */
export function expectedIn(db: Database, sources: RunSources): ExpectedArrival[] {
  const { yardId, yard, clock } = sources;
  if (!yard.arrivalLines || !clock.present) return [];
  const during = { from: later(clock.present, -LATELY_MINUTES), until: horizonOf(sources) };
  return expectedArrivals(yard, during, listsFrom(db, yardId, dateOf(later(during.from, -LATELY_MINUTES))));
}

/** The rail from which each block last left, by the key of its name. */
function lastRailsOf(db: Database, { yardId, yard }: RunSources): Map<string, string> {
  const blockOf = blocksByStation(yard);
  const couples = lastCouples(db, yardId, COUPLES_FOR_A_RAIL * yard.rails.length).toReversed();
  const cars = getCars(
    db,
    couples.map(({ car }) => car),
  );
  return new Map(
    couples.map(({ car, from }) => [nameKey(blockOf(cars[car]?.destination ?? '')), getPlace(db, from).name]),
  );
}

/** What usually comes, by some lists. */
function trafficOf(db: Database, sources: RunSources, lists: ReturnType<typeof listsFrom>): Day['traffic'] {
  const days = new Set(lists.map(({ arrival, addedAt }) => dateOf(arrival ?? addedAt))).size;
  const blockOf = blocksByStation(sources.yard);
  const rails = lastRailsOf(db, sources);
  const blocks = lists.flatMap(({ cars }) =>
    cars.flatMap(({ destination }) => (destination ? blockOf(destination) : [])),
  );
  return [...Map.groupBy(blocks, nameKey)].map(([key, alike]) => ({
    destination: alike[0],
    carsADay: alike.length / days,
    rail: rails.get(key),
  }));
}

/**
 * For a planner, which keeps room for what is still to come: by the lists of the last week and those that are in.
 * Without a timetable of arrivals, a yard that has had trains on earlier days is taken to get more.
 */
export function outlookOf(db: Database, sources: RunSources): Pick<Day, 'expected' | 'traffic'> {
  const { yardId, yard, clock } = sources;
  const today = dateOf(clock.wall);
  const lists = listsFrom(db, yardId, daysAfter(today, -TRAFFIC_DAYS));
  const expected = expectedIn(db, sources).map(({ name, arrival }) => ({ name, arrival }));
  const hasPast = clock.present && lists.some(({ addedAt }) => dateOf(addedAt) < today);
  if (expected.length === 0 && !hasPast) return {};
  return { ...(yard.arrivalLines?.length && { expected }), traffic: trafficOf(db, sources, lists) };
}
