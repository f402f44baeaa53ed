import { seededRandom, shuffled } from '../effort.ts';
import { range } from '../numbers.ts';
import type { Schedule, Track } from './network.ts';

const MOST_SCHEDULES = 400;
const SHUFFLES = 6;

/** Of empty tracks that are equally long, only the first not yet pulled need be tried. */
const distinctTracks = (tracks: Track[], pulled: number[]): number[] =>
  range(tracks.length).filter((track) => {
    const twin = tracks[track - 1];
    return !(twin?.standing === 0 && twin.room === tracks[track].room && !pulled.includes(track - 1));
  });

function* extensions(tracks: Track[], schedule: Schedule): Generator<Schedule> {
  const row = schedule.at(-1);
  for (const track of distinctTracks(tracks, schedule.flat())) {
    yield [...schedule, [track]];
    if (row && !row.includes(track)) yield schedule.with(-1, [...row, track]);
  }
}

/** Undefined where there are too many to try them all. */
export function everySchedule(tracks: Track[], pulls: number): Schedule[] | undefined {
  let schedules: Schedule[] = [[]];
  for (let pull = 0; pull < pulls; pull++) {
    schedules = schedules.flatMap((schedule) => [...extensions(tracks, schedule)]);
    if (schedules.length > MOST_SCHEDULES) return undefined;
  }
  return schedules;
}

/** Pulls the tracks in turn, `first` ahead of the others, in rows of `width`. */
export function inTurn(tracks: Track[], first: number[], pulls: number, width: number): Schedule {
  const others = range(tracks.length).filter((track) => !first.includes(track) && tracks[track].room > 0);
  const again = [...first, ...others].filter((track) => tracks[track].room > 0);
  const sequence = [...first, ...others];
  while (sequence.length < pulls && again.length > 0) sequence.push(...again);
  const rows: Schedule = [];
  for (const track of sequence.slice(0, pulls)) {
    const row = rows.at(-1);
    if (row && row.length < width && !row.includes(track)) row.push(track);
    else rows.push([track]);
  }
  return rows;
}

/**
 * The schedules worth trying first. Each of `musts` is a set of tracks whose pulling leaves the others in
 * order; `nearMiss` came closest with one pull fewer.
 */
export function likelySchedules(
  tracks: Track[],
  pulls: number,
  musts: number[][],
  nearMiss?: Schedule,
): Schedule[] {
  if (pulls === 0) return [[]];
  const random = seededRandom();
  const schedules: Schedule[] = [];
  for (const must of musts.filter(({ length }) => length <= pulls)) {
    const orders = [must, must.toReversed(), ...range(SHUFFLES).map(() => shuffled(must, random))];
    for (const order of orders) schedules.push(inTurn(tracks, order, pulls, 1));
    schedules.push(inTurn(tracks, must, pulls, tracks.length));
    if (must.length === pulls) continue;
    for (const track of distinctTracks(tracks, []).filter((other) => !must.includes(other))) {
      schedules.push(inTurn(tracks, [track, ...must], pulls, 1), inTurn(tracks, [...must, track], pulls, 1));
    }
  }
  if (nearMiss?.flat().every((track) => track < tracks.length))
    schedules.push(...extensions(tracks, nearMiss));
  return [...new Map(schedules.map((schedule) => [schedule.join(';'), schedule])).values()];
}
