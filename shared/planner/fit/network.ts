/**
 * The ways that a schedule of pulls opens to a car. A track is a rail as a search sees it: a number and a
 * length. A berth is a track between two of its pulls, and is what must not overflow.
 */
import { range } from '../numbers.ts';
import { HUMP } from '../train/units.ts';

export interface Track {
  /** The metres that cuts may fill once it is empty; 0 if it is closed or another train's. */
  room: number;
  /** The metres of the job's own cars on it at the start. Such tracks come first, as in `standing.rails`. */
  standing: number;
}

/** Rows of pulls, each a list of tracks. Between two rows, all pulled cars go over the hump again. */
export type Schedule = number[][];

export interface Route {
  source: number;
  /** Where each of its cuts goes. */
  tracks: number[];
  berths: number[];
}

export interface Network {
  tracks: Track[];
  schedule: Schedule;
  /** For each track, the routes that end there, in the order in which their cars arrive. */
  routesTo: Route[][];
  /** The metres that cuts may bring to each berth. */
  rooms: number[];
}

export function networkOf(tracks: Track[], schedule: Schedule): Network {
  const rooms = tracks.map(({ room, standing }) => room - standing);
  const berthOf = range(tracks.length);
  const routesTo = tracks.map(({ standing }, source): Route[] =>
    standing > 0 ? [{ source, tracks: [], berths: [] }] : [],
  );
  const overHump = (routes: Route[]): void =>
    berthOf.forEach((berth, track) => {
      if (rooms[berth] <= 0) return;
      for (const { source, tracks, berths } of routes) {
        routesTo[track].push({ source, tracks: [...tracks, track], berths: [...berths, berth] });
      }
    });

  overHump([{ source: HUMP, tracks: [], berths: [] }]);
  for (const row of schedule) {
    const pulled = row.flatMap((track) => routesTo[track].splice(0));
    for (const track of row) berthOf[track] = rooms.push(tracks[track].room) - 1;
    overHump(pulled);
  }
  return { tracks, schedule, routesTo, rooms };
}

/** What any number of pulls could do at best: each track takes cars from anywhere, `rounds` times over. */
export function anyOrderNetwork(tracks: Track[], rounds: number): Network {
  const sources = [HUMP, ...range(tracks.length).filter((track) => tracks[track].standing > 0)];
  const routesTo = tracks.map(({ room }, track) => {
    const way = [track];
    const round = sources.map((source) => ({ source, tracks: way, berths: way }));
    return room > 0 ? range(rounds).flatMap(() => round) : [];
  });
  return { tracks, schedule: [], routesTo, rooms: tracks.map(({ room }) => room) };
}

/**
 * The most routes that `pulls` pulls open on `tracks` endless tracks, each route doing the work of one rail
 * of a one-pass plan. Pulling one track at a time, in turn, opens most: on two, the Fibonacci numbers.
 */
export function mostRoutes(tracks: number, pulls: number): number {
  if (pulls === 0) return tracks;
  let routes = new Array<number>(tracks).fill(1);
  for (let pull = 0; pull < pulls && tracks > 0; pull++) {
    const [fullest, ...others] = routes;
    routes = [...others.map((count) => count + fullest), fullest];
  }
  return routes.reduce((total, count) => total + count, 0);
}
