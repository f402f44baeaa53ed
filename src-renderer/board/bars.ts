import type { Rail } from '../../shared/model/yard.ts';
import { type Booking, clashesOf, holdsRails } from './shift.ts';

/** A plan on neighbouring rails, drawn as one block. */
export interface Bar {
  booking: Booking;
  clashes: Booking[];
  onClosedRail: boolean;
  /** How many rails it covers, from the one that it begins on. */
  span: number;
}

/** For each rail, the bars that begin on it. A bar ends where the trouble changes, so that shows at its rail. */
export function barsOf(rails: Rail[], bookings: Booking[]): Bar[][] {
  let above: Bar[] = [];
  return rails.map(({ name, closed = false }) => {
    const here = bookings.filter(({ revision }) => revision.rails.includes(name));
    above = here.map((booking) => {
      const clashes = clashesOf(booking, here, [name]);
      const onClosedRail = closed && holdsRails(booking);
      const bar = above.find(
        (bar) =>
          bar.booking === booking &&
          bar.onClosedRail === onClosedRail &&
          bar.clashes.length === clashes.length &&
          bar.clashes.every((other) => clashes.includes(other)),
      ) ?? { booking, clashes, onClosedRail, span: 0 };
      bar.span++;
      return bar;
    });
    return above.filter(({ span }) => span === 1);
  });
}
