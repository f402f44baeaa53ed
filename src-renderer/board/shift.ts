import type { BoardRow, RevisionSummary } from '../../shared/model/records.ts';
import { overlap } from '../../shared/model/time.ts';

/** A plan on the board, with the one or more arrivals that it sorts. */
export interface Booking {
  revision: RevisionSummary;
  rows: BoardRow[];
  name: string;
}

export function bookingsOf(rows: BoardRow[]): Booking[] {
  const groups = Map.groupBy(rows, ({ revision }) => revision?.id).values();
  return [...groups].flatMap((rows) => {
    const { revision } = rows[0];
    return revision ? { revision, rows, name: rows.map(({ name }) => name).join(' + ') } : [];
  });
}

export const holdsRails = ({ rows }: Booking): boolean => rows[0].state !== 'done';

/** A plan that is being worked has given up the rails on which it has no step left. */
const railsHeld = ({ revision }: Booking): string[] => revision.railsLeft ?? revision.rails;

/** The other plans that need a rail while `booking` holds it. With `rails`, only those are looked at. */
export const clashesOf = (booking: Booking, all: Booking[], rails = railsHeld(booking)): Booking[] =>
  all.filter(
    (other) =>
      other !== booking &&
      holdsRails(other) &&
      holdsRails(booking) &&
      overlap(other.revision.hold, booking.revision.hold) &&
      rails.some((rail) => railsHeld(booking).includes(rail) && railsHeld(other).includes(rail)),
  );

/** The jobs that plan these arrivals anew. Those that are sorted as one stay so. */
export const jobsOf = (rows: BoardRow[]): number[][] =>
  [...Map.groupBy(rows, ({ id, revision }) => revision?.id ?? -id).values()].map((job) =>
    job.map(({ id }) => id),
  );

/** Not released yet, on its own or with the whole yard, so no crew has its orders in hand. */
export const isDraft = ({ state, inShift }: BoardRow): boolean =>
  !inShift && (state === 'expected' || state === 'planned');
