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
import { LATELY_MINUTES } from './clock.ts';
import { horizonOf, type RunSources } from './runs.ts';

/** A week has each running day once. */
const TRAFFIC_DAYS = 7;

/** One that is overdue stays for some hours. */
export function expectedIn(db: Database, sources: RunSources): ExpectedArrival[] {
  const { yardId, yard, clock } = sources;
  if (!yard.arrivalLines || !clock.present) return [];
  const during = { from: later(clock.present, -LATELY_MINUTES), until: horizonOf(sources) };
  return expectedArrivals(yard, during, listsFrom(db, yardId, dateOf(later(during.from, -LATELY_MINUTES))));
}

/** What usually comes, by the lists of the last week and those that are in. */
function trafficOf(db: Database, { yardId, yard, clock }: RunSources): Day['traffic'] {
  const lists = listsFrom(db, yardId, daysAfter(dateOf(clock.wall), -TRAFFIC_DAYS));
  const days = new Set(lists.map(({ arrival, addedAt }) => dateOf(arrival ?? addedAt))).size;
  const blockOf = blocksByStation(yard);
  const blocks = lists.flatMap(({ cars }) =>
    cars.flatMap(({ destination }) => (destination ? blockOf(destination) : [])),
  );
  return [...Map.groupBy(blocks, nameKey).values()].map((alike) => ({
    destination: alike[0],
    carsADay: alike.length / days,
  }));
}

/** For a planner, which keeps room for what is still to come. */
export function outlookOf(db: Database, sources: RunSources): Pick<Day, 'expected' | 'traffic'> {
  const expected = expectedIn(db, sources).map(({ name, arrival }) => ({ name, arrival }));
  return expected.length > 0 ? { expected, traffic: trafficOf(db, sources) } : {};
}
