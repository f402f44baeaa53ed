import { withoutCalendar } from '../../../../shared/model/calendar.ts';
import type { Departure, TimetableEntry } from '../../../../shared/model/departure.ts';
import {
  daySchema,
  type MakeUpPlan,
  type Situation,
  situationSchema,
} from '../../../../shared/model/situation.ts';
import { counted, nameKey } from '../../../../shared/model/text.ts';
import { isTimeOfDay } from '../../../../shared/model/timetable.ts';
import { planMakeUp } from '../../../../shared/planner/flat/plan.ts';
import { listed } from '../../../../shared/planner/wording/lists.ts';
import { takingBookings } from '../../../../shared/rules/bookings.ts';
import { badInput } from '../manifest-files.ts';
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
}

/** Arrivals are known, so that their wagons are not dropped with a mere warning. */
const fileSchema = situationSchema
  .partial({ yard: true, departures: true })
  .extend({ arrivals: daySchema.shape.arrivals });

/** A train is made up once, whenever it runs. */
function eachOnce(timetable: TimetableEntry[], path: string): Departure[] {
  const running = timetable.filter(({ cancelled }) => !cancelled);
  return [...Map.groupBy(running, ({ name }) => nameKey(name)).values()].map(([first, ...others]) => {
    if (others.length > 0)
      warn(`${path}: Train ${first.name} has several runs. The first that is listed is made up.`);
    const once = withoutCalendar(first);
    if (isTimeOfDay(once.departure)) delete once.departure;
    return once;
  });
}

function picked(departures: Departure[], only: string[], source: string): Departure[] {
  const names = departures.map(({ name }) => name);
  const unknown = only.find((name) => !names.some((other) => nameKey(other) === nameKey(name)));
  if (unknown !== undefined)
    throw badInput(`--only names ${unknown}, but ${source} has: ${listed(names).en || 'no departure'}.`);
  return departures.filter(({ name }) => only.some((other) => nameKey(other) === nameKey(name)));
}

async function readSituation(files: string[], flags: MakeUpFlags): Promise<Situation> {
  const given = await readJsonFile(files, flags, fileSchema);
  if (given?.arrivals.length) {
    throw badInput(
      `${files[0]}, arrivals: In a flat yard every wagon stands on a rail. List them under "standing", or use shuntplan day.`,
    );
  }
  const source = flags.departures ?? files[0];
  const all =
    flags.departures === undefined
      ? given?.departures
      : eachOnce(await readTimetableFile(source, flags), source);
  if (!all) throw noDepartures(files);
  const departures = flags.only ? picked(all, flags.only, source) : all;
  const rows = given ? listedIn(files[0], given.standing) : await readStandingFiles(files, flags);
  const named = [...rows, ...departures].flatMap(({ rail }) => rail ?? []);
  const yard = await yardFor(flags, given?.yard, named, departures.length + 1);
  const standing = standingIn(yard, rows);
  const cars = standing.flatMap((row) => row.cars);
  return {
    yard,
    standing,
    lead: given?.lead,
    departures: takingBookings(departures, cars).map(({ rail, ...departure }) =>
      rail === undefined
        ? departure
        : { ...departure, rail: railIn(yard, rail, `${source}, departure ${departure.name}`) },
    ),
  };
}

const planner: Planner<Situation, MakeUpPlan> = {
  plan: planMakeUp,
  figuresOf: ({ seconds, steps }) => ({ seconds, moves: steps.length }),
  summaryOf: ({ seconds, steps }) => ({
    en: `${counted(steps.length, 'move', 'moves')} in ${Math.round(seconds)} s`,
    de: `${counted(steps.length, 'Fahrt', 'Fahrten')} in ${Math.round(seconds)} s`,
  }),
  boundOf: ({ optimal, secondsAtLeast }) =>
    optimal
      ? { en: 'No plan is quicker.', de: 'Kein Plan ist schneller.' }
      : {
          en: `No plan takes less than ${Math.floor(secondsAtLeast)} s.`,
          de: `Kein Plan braucht weniger als ${Math.floor(secondsAtLeast)} s.`,
        },
};

export const runMakeUp = async (files: string[], flags: MakeUpFlags): Promise<void> =>
  run(await readSituation(files, flags), planner, files, flags);
