import type { Place } from '../../shared/model/move.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Train } from '../../shared/model/train.ts';
import { call } from '../app/api.ts';

/** A list for more days than this is an archive, not a shift's work entered twice. */
const MOST_DAYS = 14;

type Arrival = Pick<Train, 'name' | 'arrival'>;

const keyOf = ({ name, arrival }: Arrival): string => `${arrival} ${nameKey(name)}`;

/** The days on which trains arrive, as one text, which stays equal while only their names change. */
export const daysOf = (trains: Train[]): string =>
  [...new Set(trains.flatMap(({ arrival }) => arrival?.slice(0, 10) ?? []))].slice(0, MOST_DAYS).join(' ');

/** Tells whether a yard has a train of some name and arrival, unfinished or on one of `days`. */
export async function arrivalsIn(yardId: number, days: string): Promise<(train: Arrival) => boolean> {
  const boards = [undefined, ...days.split(' ').filter(Boolean)].map((day) =>
    call('board.get', { yardId, day }),
  );
  const keys = new Set((await Promise.all(boards)).flat().map(keyOf));
  return (train) => keys.has(keyOf(train));
}

/** Where each of these wagons stands or is expected already, by its number as it is given. */
export async function wagonsIn(yardId: number, ids: string[]): Promise<Map<string, Place>> {
  const places = ids.length > 0 ? await call('cars.locate', { yardId, ids }) : [];
  return new Map(places.flatMap((place, index) => (place ? [[ids[index], place] as const] : [])));
}
