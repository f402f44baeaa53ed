import type { YardRecord } from '../../../shared/model/records.ts';
import { later, type Time, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import { saveTimetable } from '../../store/shift/timetables.ts';
import type { Context } from '../context.ts';
import { correct } from '../corrections.ts';
import { addExample, exampleFile } from '../examples.ts';
import { day } from '../plans/methods/day.ts';
import { flat } from '../plans/methods/flat.ts';
import type { Method } from '../plans/methods/method.ts';

interface Example {
  folder: string;
  method: Method;
  /** Its times move by a multiple of this, until its first arrival is `LEAD_TIME_MINUTES` away. */
  stepMinutes: number;
}

/** So that the clock does not overtake somebody who tries it. */
const LEAD_TIME_MINUTES = 120;

/** Adds an example of a whole yard, with trains that are yet to come, and plans it. */
async function addPlanned({ folder, method, stepMinutes }: Example, context: Context): Promise<YardRecord> {
  const { workers } = context;
  const { trains } = await workers.queue('readManifest', [exampleFile(`${folder}/arrivals.csv`), {}]);
  const { standing } = await workers.queue('readStanding', [exampleFile(`${folder}/standing.csv`), {}]);
  const { entries } = await workers.queue('readTimetable', [exampleFile(`${folder}/departures.csv`), {}]);

  const now = await context.storage.read((db) => db.now());
  const soonest = toMinutes(now) + LEAD_TIME_MINUTES;
  const steps = Math.ceil((soonest - toMinutes(trains[0].arrival ?? '')) / stepMinutes);
  const moved = (time?: Time): Time | undefined => time && later(time, steps * stepMinutes);
  const arrivals = trains.map((train) => ({ ...train, arrival: moved(train.arrival) }));
  const departures = entries.map((entry) => ({ ...entry, departure: moved(entry.departure) }));

  const record = await context.storage.write((db) => {
    const added = addExample(db, `${folder}/yard.json`, arrivals);
    correct(db, added.id, standing);
    saveTimetable(db, added.id, departures, now);
    return added;
  });
  await method.plan(
    { yardId: record.id },
    { name: 'example', signal: new AbortController().signal },
    context,
  );
  return record;
}

export const addNight = (context: Context): Promise<YardRecord> =>
  addPlanned({ folder: 'night', method: day, stepMinutes: DAY_MINUTES }, context);

export const addShortLine = (context: Context): Promise<YardRecord> =>
  addPlanned({ folder: 'short-line', method: flat, stepMinutes: 60 }, context);
