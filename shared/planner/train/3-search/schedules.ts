/** Which rails to pull, and in which order. */
import { range } from '../../numbers.ts';
import type { Rail } from '../1-problem/rails.ts';
import type { Schedule } from './network.ts';

const MOST_SCHEDULES = 400;

export const areAlike = (a: Rail, b: Rail): boolean =>
  a.metres === 0 && b.metres === 0 && a.capacity === b.capacity && a.kind === b.kind;

/** Of rails that are alike, only the first not yet pulled need be tried. */
const distinctRails = (rails: Rail[], pulled: number[]): number[] =>
  range(rails.length).filter((rail) => {
    const hasTwin = rail > 0 && areAlike(rails[rail - 1], rails[rail]) && !pulled.includes(rail - 1);
    return rails[rail].canPull && !hasTwin;
  });

function* extensions(rails: Rail[], schedule: Schedule): Generator<Schedule> {
  const row = schedule.at(-1);
  for (const rail of distinctRails(rails, schedule.flat())) {
    yield [...schedule, [rail]];
    if (row && !row.includes(rail)) yield schedule.with(-1, [...row, rail]);
  }
}

/** Undefined where there are too many to try them all. */
export function everySchedule(rails: Rail[], pulls: number): Schedule[] | undefined {
  let schedules: Schedule[] = [[]];
  for (let pull = 0; pull < pulls; pull++) {
    schedules = schedules.flatMap((schedule) => [...extensions(rails, schedule)]);
    if (schedules.length > MOST_SCHEDULES) return undefined;
  }
  return schedules;
}

/** Pulls the rails in turn, `first` ahead of the others, in rows of `width`. */
export function inTurn(rails: Rail[], first: number[], pulls: number, width: number): Schedule {
  const isOpen = (rail: number): boolean => rails[rail].capacity > 0 && rails[rail].canPull;
  const others = range(rails.length).filter((rail) => !first.includes(rail) && isOpen(rail));
  const again = [...first, ...others].filter(isOpen);
  const sequence = [...first, ...others];
  while (sequence.length < pulls && again.length > 0) sequence.push(...again);
  const rows: Schedule = [];
  for (const rail of sequence.slice(0, pulls)) {
    const row = rows.at(-1);
    if (row && row.length < width && !row.includes(rail)) row.push(rail);
    else rows.push([rail]);
  }
  return rows;
}

/** The schedules worth trying first. Each of `toPull` is a set of rails whose pulling leaves the others in order. */
export function likelySchedules(rails: Rail[], pulls: number, toPull: number[][]): Schedule[] {
  if (pulls === 0) return [[]];
  const schedules: Schedule[] = [];
  for (const must of toPull.filter(({ length }) => length <= pulls)) {
    schedules.push(inTurn(rails, must, pulls, 1), inTurn(rails, must.toReversed(), pulls, 1));
    schedules.push(inTurn(rails, must, pulls, rails.length));
    if (must.length === pulls) continue;
    for (const rail of distinctRails(rails, []).filter((other) => !must.includes(other))) {
      schedules.push(inTurn(rails, [rail, ...must], pulls, 1), inTurn(rails, [...must, rail], pulls, 1));
    }
  }
  return [...new Map(schedules.map((schedule) => [schedule.join(';'), schedule])).values()];
}
