import { withoutCalendar } from '../../../../shared/model/calendar.ts';
import type { Departure, TimetableEntry } from '../../../../shared/model/departure.ts';
import {
  type FlatSituation,
  flatSituationSchema,
  type MakeUpPlan,
  type YardRequest,
} from '../../../../shared/model/situation.ts';
import { counted, nameKey } from '../../../../shared/model/text.ts';
import { later, type Time } from '../../../../shared/model/time.ts';
import { answersTo, DAY_MINUTES, departuresOf, isTimeOfDay } from '../../../../shared/model/timetable.ts';
import { timeOfMoment } from '../../../../shared/model/zone.ts';
import { planMakeUp } from '../../../../shared/planner/flat/plan.ts';
import { listed } from '../../../../shared/planner/wording/lists.ts';
import { takingBookings } from '../../../../shared/rules/bookings.ts';
import { yardDuring } from '../../../../shared/rules/closures.ts';
import { hasCustomers } from '../../../../shared/rules/sidings.ts';
import { aroundClosures } from '../../../../shared/shift/closures.ts';
import { badInput, readTrainFiles } from '../manifest-files.ts';
import { warn } from '../warn.ts';
import type { YardFlags } from './command.ts';
import {
  listedIn,
  noDepartures,
  railIn,
  readStandingFiles,
  readTimetableFile,
  standingIn,
  yardFor,
} from './input.ts';
import { readJsonFile } from './json-file.ts';
import { type Planner, run } from './run.ts';

export interface MakeUpFlags extends YardFlags {
  only?: string[];
  start?: Time;
}

const fileSchema = flatSituationSchema.partial({ yard: true, departures: true });

/** A train is made up once, whenever it runs. Times of day give only the order of leaving. */
function eachOnce(timetable: TimetableEntry[], path: string): Departure[] {
  const running = timetable.filter(({ cancelled }) => !cancelled);
  const lines = [...Map.groupBy(running, ({ name }) => nameKey(name)).values()];
  const timeOf = ([{ departure = '24:00' }]: TimetableEntry[]): string => departure;
  return lines
    .sort((a, b) => timeOf(a).localeCompare(timeOf(b)))
    .map(([first, ...others]) => {
      if (others.length > 0)
        warn(`${path}: Train ${first.name} has several runs. The first that is listed is made up.`);
      const once = withoutCalendar(first);
      if (isTimeOfDay(once.departure)) delete once.departure;
      return once;
    });
}

function picked(departures: Departure[], only: string[], source: string): Departure[] {
  const names = departures.map(({ name }) => name);
  const unknown = only.find((name) => !departures.some((train) => answersTo(train, name)));
  if (unknown !== undefined)
    throw badInput(`--only names ${unknown}, but ${source} has: ${listed(names).en || 'no departure'}.`);
  return departures.filter((train) => only.some((name) => answersTo(train, name)));
}

async function readSituation(files: string[], flags: MakeUpFlags): Promise<FlatSituation> {
  const given = await readJsonFile(files, flags, fileSchema);
  const start = flags.start ?? given?.start;
  const arrivals = flags.arrivals ? (await readTrainFiles([flags.arrivals], flags)).trains : given?.arrivals;
  const source = flags.departures ?? files[0];
  const timetable =
    flags.departures === undefined ? undefined : await readTimetableFile(source, flags, start);
  const rows = given ? listedIn(files[0], given.standing) : await readStandingFiles(files, flags);
  const lines = timetable ?? given?.departures ?? [];
  const named = [...rows, ...lines].flatMap(({ rail }) => rail ?? []);
  const trains = flags.only?.length ?? new Set(lines.map(({ name }) => nameKey(name))).size;
  const yard = await yardFor(flags, given?.yard, named, trains + 1);
  if (!timetable && !given?.departures && !hasCustomers(yard)) throw noDepartures(files);
  const runs =
    start && timetable && departuresOf(timetable, start, later(start, DAY_MINUTES - 1), yard.holidays);
  const all = runs || (timetable ? eachOnce(timetable, source) : (given?.departures ?? []));
  const departures = flags.only ? picked(all, flags.only, source) : all;
  const standing = standingIn(yard, rows);
  const cars = [...standing, ...(arrivals ?? [])].flatMap((row) => row.cars);
  const begins = start ?? timeOfMoment(new Date(), yard);
  return {
    ...given,
    yard: yardDuring(yard, { from: begins, until: later(begins, DAY_MINUTES) }),
    start,
    standing,
    arrivals,
    departures: takingBookings(departures, cars).map(({ rail, ...departure }) =>
      rail === undefined
        ? departure
        : { ...departure, rail: railIn(yard, rail, `${source}, departure ${departure.name}`) },
    ),
  };
}

/** A plan that runs into a closure is made again, so each try gets half of the time that is left. */
function planAroundClosures({ situation, timeLimitMs }: YardRequest<FlatSituation>): MakeUpPlan {
  const { yard, start = timeOfMoment(new Date(), yard) } = situation;
  if (!yard.railsClosed?.length) return planMakeUp({ situation, timeLimitMs });
  const plan = planMakeUp({ situation, timeLimitMs: timeLimitMs / 2 });
  const instead = aroundClosures(situation, plan, start);
  return instead ? planAroundClosures({ situation: instead, timeLimitMs: timeLimitMs / 2 }) : plan;
}

const planner: Planner<FlatSituation, MakeUpPlan> = {
  plan: planAroundClosures,
  figuresOf: ({ seconds, steps }) => ({ seconds, moves: steps.length }),
  summaryOf: ({ seconds, steps }) => ({
    en: `${counted(steps.length, 'move', 'moves')} in ${Math.round(seconds)} s`,
    de: `${counted(steps.length, 'Fahrt', 'Fahrten')} in ${Math.round(seconds)} s`,
  }),
  boundOf: ({ optimal, secondsAtLeast }) =>
    optimal
      ? { en: 'No plan is quicker.', de: 'Kein Plan ist schneller.' }
      : secondsAtLeast === 0
        ? { en: 'A quicker plan may exist.', de: 'Es kann einen schnelleren Plan geben.' }
        : {
            en: `No plan takes less than ${Math.floor(secondsAtLeast)} s.`,
            de: `Kein Plan braucht weniger als ${Math.floor(secondsAtLeast)} s.`,
          },
};

export const runMakeUp = async (files: string[], flags: MakeUpFlags): Promise<void> =>
  run(await readSituation(files, flags), planner, files, flags);
