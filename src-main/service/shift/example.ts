import type { YardRecord } from '../../../shared/model/records.ts';
import { later, type Time, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import { saveTimetable } from '../../store/shift/timetables.ts';
import type { Context } from '../context.ts';
import { correct } from '../corrections.ts';
import { addExample, exampleFile } from '../examples.ts';
import { day } from '../plans/methods/day.ts';

/** The night begins no sooner than this, so that the clock does not overtake somebody who tries it. */
const LEAD_TIME_MINUTES = 120;

/** Adds the example night, as the coming one, and plans it. */
export async function addNight(context: Context): Promise<YardRecord> {
  const { workers } = context;
  const { trains } = await workers.queue('readManifest', [exampleFile('night/arrivals.csv'), {}]);
  const { standing } = await workers.queue('readStanding', [exampleFile('night/standing.csv'), {}]);
  const { entries } = await workers.queue('readTimetable', [exampleFile('night/departures.csv'), {}]);

  const now = await context.storage.read((db) => db.now());
  const soonest = toMinutes(now) + LEAD_TIME_MINUTES;
  const days = Math.ceil((soonest - toMinutes(trains[0].arrival ?? '')) / DAY_MINUTES);
  const tonight = (time?: Time): Time | undefined => time && later(time, days * DAY_MINUTES);
  const arrivals = trains.map((train) => ({ ...train, arrival: tonight(train.arrival) }));
  const departures = entries.map((entry) => ({ ...entry, departure: tonight(entry.departure) }));

  const record = await context.storage.write((db) => {
    const added = addExample(db, 'night/yard.json', arrivals);
    correct(db, added.id, standing);
    saveTimetable(db, added.id, departures, now);
    return added;
  });
  await day.plan({ yardId: record.id }, { name: 'example', signal: new AbortController().signal }, context);
  return record;
}
