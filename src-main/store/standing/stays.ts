/** How long the wagons have been where they are, by the log. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import type { Stay } from '../../../shared/model/yard-now.ts';
import type { Database } from '../database.ts';
import { headingOf } from '../shift/arrivals.ts';
import { getEntry, type StoryLine, storyOf, withoutTakenBack } from './entries.ts';
import { getPlace, getRows } from './places.ts';
import { readingOnce } from './reading-once.ts';
import { hasArrived } from './twins.ts';
import { getVisits } from './visits.ts';

const AWAY_MINUTES = 12 * 60;

/** A wagon that was only in the way, and is soon back on its rail, has not been elsewhere. */
function cameTo(rail: number | undefined, story: StoryLine[]): Time | undefined {
  let [came, left]: (Time | undefined)[] = [];
  for (const { at, from, to } of story) {
    const [wasThere, isThere] = [from, to].map((spot) => spot !== null && spot[0] === rail);
    if (wasThere && !isThere) left = at;
    if (isThere && !wasThere && (!left || at > later(left, AWAY_MINUTES))) came = at;
  }
  return came;
}

/** For each wagon that has left its arrival. */
export function staysIn(db: Database, yardId: number): Record<CarNumber, Stay> {
  const [entry, place, heading] = [
    readingOnce(db, getEntry),
    readingOnce(db, getPlace),
    readingOnce(db, headingOf),
  ];

  const present = getRows(db, yardId)
    .filter(hasArrived)
    .flatMap(({ cars }) => cars);
  const releases = new Map(getVisits(db, present).map(({ id, facts }) => [id, facts.releasedAt]));

  function stayOf(car: CarNumber): [CarNumber, Stay][] {
    const story = withoutTakenBack(storyOf(db, car, entry));
    const entered = story.find(({ to }) => to && place(to[0]).kind !== 'arrival');
    if (!entered) return [];
    const trainId = entered.from && place(entered.from[0]).trainId;
    const arrival: Time | undefined = trainId ? heading(trainId).arrival : undefined;
    const rail = story.findLast(({ to }) => to && place(to[0]).kind === 'rail')?.to?.[0];
    const since = arrival && arrival < entered.at ? arrival : entered.at;
    return [[car, { since, onRailSince: cameTo(rail, story), releasedAt: releases.get(car) }]];
  }

  return Object.fromEntries(present.flatMap(stayOf));
}
