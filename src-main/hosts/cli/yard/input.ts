/** The parts of a situation that both commands take from files. A flag takes the place of what a JSON file says. */
import { railMeant } from '../../../../shared/cells/rail-name.ts';
import { dateOf } from '../../../../shared/model/calendar.ts';
import { formatCarId } from '../../../../shared/model/car.ts';
import type { TimetableEntry } from '../../../../shared/model/departure.ts';
import type { Refusal } from '../../../../shared/model/refusal.ts';
import type { Situation } from '../../../../shared/model/situation.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import type { Time } from '../../../../shared/model/time.ts';
import { type Yard, yardSchema } from '../../../../shared/model/yard.ts';
import { listed } from '../../../../shared/planner/wording/lists.ts';
import { boundForBooking } from '../../../../shared/rules/bookings.ts';
import { checkRailClosures } from '../../../../shared/rules/closures.ts';
import { badInput, load, readStandingFile, readYardFile, settle } from '../manifest-files.ts';
import { warn } from '../warn.ts';
import type { YardFlags } from './command.ts';

/** What stands on a rail, and where a file says so. */
export type Listed = Situation['standing'][number] & { source: string };

export const noDepartures = (files: string[]): Refusal =>
  badInput(
    `${files.join(', ')}: No departures are given. Add --departures FILE, or give one JSON file with "departures".`,
  );

export async function readTimetableFile(
  path: string,
  flags: YardFlags,
  start?: Time,
): Promise<TimetableEntry[]> {
  const { readTimetable } = await import('../../../manifests/timetable/read.ts');
  const reading = await readTimetable(await load(path), {
    answers: flags.answer,
    today: start && dateOf(start),
  });
  settle([reading]);
  return reading.entries;
}

export async function readStandingFiles(paths: string[], flags: YardFlags): Promise<Listed[]> {
  const rows: Listed[] = [];
  for (const source of paths)
    rows.push(...(await readStandingFile(source, flags)).standing.map((row) => ({ ...row, source })));
  return rows;
}

export const listedIn = (path: string, standing: Situation['standing']): Listed[] =>
  standing.map((row, index) => ({ ...row, source: `${path}, standing[${index}]` }));

/** Without a yard's rails, those that are named and `spare` more are all endless. */
export async function yardFor(
  flags: YardFlags,
  given: Yard | undefined,
  named: string[],
  spare: number,
): Promise<Yard> {
  const read = flags.yard === undefined ? undefined : (await readYardFile(flags.yard, flags)).yard;
  for (const yard of [read, given]) if (yard?.rails.length) checkRailClosures(yard);
  if (read?.rails.length) return read;
  if (given) return read ? { ...given, blocks: read.blocks } : given;
  const rails = new Map(named.map((name) => [nameKey(name), name]));
  for (let number = 1, wanted = rails.size + spare; rails.size < wanted; number++)
    rails.set(`${number}`, `${number}`);
  warn(
    read
      ? `${flags.yard}: The file lists no rails, so the plan has ${rails.size} endless ones.`
      : `No yard is given, so the plan has ${rails.size} endless rails and the usual times. Add --yard FILE.`,
  );
  return yardSchema.parse({ ...read, rails: [...rails.values()].map((name) => ({ name })) });
}

/** The yard's spelling of a rail's name. */
export function railIn(yard: Yard, name: string, source: string): string {
  const names = yard.rails.map((rail) => rail.name);
  const own = railMeant(name, names);
  if (own !== undefined) return own;
  throw badInput(`${source}: The yard has no rail ${name}. Its rails are: ${listed(names).en || 'none'}.`);
}

export function standingIn(yard: Yard, rows: Listed[]): Situation['standing'] {
  const sources = new Map<string, string>();
  const once = (what: string, source: string): void => {
    const first = sources.get(nameKey(what));
    if (first !== undefined)
      throw badInput(`${source}: ${what} is already listed in ${first}. List it once.`);
    sources.set(nameKey(what), source);
  };
  return rows.flatMap(({ rail, cars, source }) => {
    if (cars.length === 0) return [];
    const own = railIn(yard, rail, source);
    once(`Rail ${own}`, source);
    for (const { id } of cars) once(`Wagon ${formatCarId(id)}`, source);
    return { rail: own, cars: cars.map(boundForBooking) };
  });
}
