import type { Departure, TimetableEntry } from '../../../../shared/model/departure.ts';
import { type Day, type DayPlan, daySchema } from '../../../../shared/model/situation.ts';
import { counted, nameKey } from '../../../../shared/model/text.ts';
import { later, type Time } from '../../../../shared/model/time.ts';
import { DAY_MINUTES, departuresOf, isTimeOfDay } from '../../../../shared/model/timetable.ts';
import { MAX_RAILS, type Yard } from '../../../../shared/model/yard.ts';
import { timeOfMoment } from '../../../../shared/model/zone.ts';
import { planDay } from '../../../../shared/planner/day/plan.ts';
import { onlyInFlatYards } from '../../../../shared/planner/flat/day/wording.ts';
import { listed } from '../../../../shared/planner/wording/lists.ts';
import { boundForBooking, takingBookings } from '../../../../shared/rules/bookings.ts';
import { savingOf } from '../../../../shared/shift/saving.ts';
import { hasCustomers } from '../../../../shared/rules/sidings.ts';
import { cutOffOf } from '../../../../shared/shift/times.ts';
import { withArrivalLimit } from '../../../../shared/shift/train-rails.ts';
import { badInput, readTrainFiles } from '../manifest-files.ts';
import { warn } from '../warn.ts';
import type { YardFlags } from './command.ts';
import {
  listedIn,
  noDepartures,
  readStandingFiles,
  readTimetableFile,
  standingIn,
  yardFor,
} from './input.ts';
import { readJsonFile } from './json-file.ts';
import { type Planner, run } from './run.ts';

export interface DayFlags extends YardFlags {
  start?: Time;
  until?: Time;
}

type Arrivals = Day['arrivals'];

const MOST_DAYS = 400;

const timesOfArrivals = (arrivals: Arrivals): Time[] =>
  arrivals.flatMap(({ arrival }) => arrival ?? []).sort();

/** With the first arrival, or with a making-up in the day before it. */
function startFor(arrivals: Arrivals, timetable: TimetableEntry[], yard: Yard): Time {
  const first = timesOfArrivals(arrivals).at(0);
  const cutOffs = timetable
    .flatMap((line) => (line.cancelled || isTimeOfDay(line.departure) ? [] : (cutOffOf(line, yard) ?? [])))
    .sort();
  if (first) return cutOffs.find((time) => time < first && time >= later(first, -DAY_MINUTES)) ?? first;
  const start = cutOffs.length > 0 ? later(cutOffs[0], -DAY_MINUTES / 2) : timeOfMoment(new Date(), yard);
  warn(`No arrival has a time, so the work begins at ${start}. To choose, use --start.`);
  return start;
}

function runsOf(
  timetable: TimetableEntry[],
  { yard, start: from, arrivals }: Pick<Day, 'yard' | 'start' | 'arrivals'>,
  flags: DayFlags,
): Departure[] {
  const last = [from, ...timesOfArrivals(arrivals)].sort().at(-1) as Time;
  const until = flags.until ?? later(last, DAY_MINUTES);
  if (until > later(from, MOST_DAYS * DAY_MINUTES)) {
    throw badInput(
      `The plan would run from ${from} to ${until}, which is over ${MOST_DAYS} days. Check the times.`,
    );
  }
  const runs = departuresOf(timetable, from, until, yard.holidays);
  const isOutside = ({ departure }: Departure): boolean =>
    departure !== undefined && (departure < from || departure > (flags.until ?? departure));
  const outside = runs.filter(isOutside).map(({ name }) => name);
  if (outside.length > 0)
    warn(
      `${flags.departures}: These departures are outside the time planned, and left out: ${listed(outside).en}.`,
    );
  return runs.filter((run) => !isOutside(run));
}

/** A train that comes on several days bears its day, as a departure does. */
function toldApart(arrivals: Arrivals): Arrivals {
  const namesakes = Map.groupBy(arrivals, ({ name }) => nameKey(name));
  return arrivals.map((train) => {
    const same = namesakes.get(nameKey(train.name)) ?? [];
    const runs = same.map(({ name, arrival }) => ({ name, departure: arrival, destinations: [] }));
    const any = train.arrival;
    return any ? { ...train, name: departuresOf(runs, any, any)[same.indexOf(train)].name } : train;
  });
}

export async function readDay(files: string[], flags: DayFlags): Promise<Day> {
  const given = await readJsonFile(
    files,
    flags,
    daySchema.partial({ yard: true, start: true, departures: true }),
  );
  if (flags.departures === undefined && !given?.departures) throw noDepartures(files);
  const trains = given?.arrivals ?? toldApart((await readTrainFiles(files, flags)).trains);
  const arrivals = trains.map((train) => ({ ...train, cars: train.cars.map(boundForBooking) }));
  const timetable =
    flags.departures === undefined
      ? (given?.departures ?? [])
      : await readTimetableFile(
          flags.departures,
          flags,
          flags.start ?? given?.start ?? timesOfArrivals(arrivals).at(0),
        );
  const rows =
    flags.standing === undefined
      ? listedIn(files[0], given?.standing ?? [])
      : await readStandingFiles([flags.standing], flags);
  const blocks = timetable.reduce((count, { destinations }) => count + Math.max(1, destinations.length), 1);
  const yard = await yardFor(
    flags,
    given?.yard,
    rows.map(({ rail }) => rail),
    Math.min(2 * blocks, MAX_RAILS - rows.length),
  );
  if (yard.kind === 'flat')
    throw badInput(`${flags.yard ?? files[0]}: The yard has no hump. Use shuntplan make-up.`);

  const start = flags.start ?? given?.start ?? startFor(arrivals, timetable, yard);
  if (flags.until !== undefined && flags.until < start)
    throw badInput(`--until is before the start, ${start}.`);
  const isListed = flags.departures === undefined && flags.until === undefined;
  const departures = isListed ? timetable : runsOf(timetable, { yard, start, arrivals }, flags);
  const standing = standingIn(yard, rows);
  const cars = [...standing, ...arrivals].flatMap((row) => row.cars);
  if (hasCustomers(yard) || cars.some(({ doNotMove }) => doNotMove)) warn(onlyInFlatYards.en);
  return {
    ...given,
    yard: withArrivalLimit(yard),
    start,
    standing,
    arrivals,
    departures: takingBookings(departures, cars),
  };
}

const planner: Planner<Day, DayPlan> = {
  plan: planDay,
  figuresOf: ({ missed, extraMinutes = 0, rehumped, pulls }) => ({ missed, extraMinutes, rehumped, pulls }),
  summaryOf: ({ missed, rehumped, pulls }) => ({
    en: `${counted(missed, 'missed connection', 'missed connections')}, ${counted(rehumped, 'wagon', 'wagons')} humped again, ${counted(pulls, 'pull', 'pulls')}`,
    de: `${counted(missed, 'verpasster Anschluss', 'verpasste Anschlüsse')}, ${rehumped} Wagen erneut über den Berg, ${pulls}-mal Abziehen`,
  }),
  boundOf(plan) {
    const { missed, missedAtLeast, extraMinutes } = plan;
    const saving = savingOf(plan);
    return {
      en: `No plan misses fewer${missed === missedAtLeast ? '' : ` than ${missedAtLeast}`}.\nExtra engine time: ${extraMinutes} min. ${saving.en}`,
      de: `Kein Plan verpasst weniger${missed === missedAtLeast ? '' : ` als ${missedAtLeast}`}.\nZusätzliche Lokzeit: ${extraMinutes} min. ${saving.de}`,
    };
  },
};

export const runDay = async (files: string[], flags: DayFlags): Promise<void> =>
  run(await readDay(files, flags), planner, files, flags);
