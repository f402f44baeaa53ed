/** How long the wagons have been where they are, by the log. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Stay } from '../../../shared/model/yard-now.ts';
import type { Database } from '../database.ts';
import { headingOf } from '../shift/arrivals.ts';
import { type Entry, getEntry, storyOf } from './entries.ts';
import { getPlace, getRows } from './places.ts';
import { hasArrived } from './twins.ts';

/** Many wagons share each entry, place and train. */
function readingOnce<Value>(
  db: Database,
  read: (db: Database, id: number) => Value,
): (db: Database, id: number) => Value {
  const values = new Map<number, Value>();
  return (_, id) => {
    if (!values.has(id)) values.set(id, read(db, id));
    return values.get(id) as Value;
  };
}

/** Without the entries that were taken back, and those that took them back. */
function withoutTakenBack<Line extends Entry>(story: Line[]): Line[] {
  const undone = new Set<number | undefined>();
  for (const { id, takesBack } of story.toReversed()) if (!undone.has(id)) undone.add(takesBack);
  return story.filter(({ id, takesBack }) => !undone.has(id) && !takesBack);
}

/** For each wagon that has left its arrival. */
export function staysIn(db: Database, yardId: number): Record<CarNumber, Stay> {
  const [entry, place, heading] = [
    readingOnce(db, getEntry),
    readingOnce(db, getPlace),
    readingOnce(db, headingOf),
  ];

  function stayOf(car: CarNumber): [CarNumber, Stay][] {
    const story = withoutTakenBack(storyOf(db, car, entry));
    const entered = story.find(({ to }) => to && place(db, to[0]).kind !== 'arrival');
    if (!entered) return [];
    const trainId = entered.from && place(db, entered.from[0]).trainId;
    const arrival: Time | undefined = trainId ? heading(db, trainId).arrival : undefined;
    // A wagon that is drawn out and put back has not been elsewhere.
    const onRails = story.flatMap(({ at, to }) =>
      to && place(db, to[0]).kind === 'rail' ? { at, rail: to[0] } : [],
    );
    const came = onRails.findLastIndex(({ rail }) => rail !== onRails.at(-1)?.rail) + 1;
    return [
      [
        car,
        { since: arrival && arrival < entered.at ? arrival : entered.at, onRailSince: onRails.at(came)?.at },
      ],
    ];
  }

  return Object.fromEntries(
    getRows(db, yardId)
      .filter(hasArrived)
      .flatMap(({ cars }) => cars.flatMap(stayOf)),
  );
}
