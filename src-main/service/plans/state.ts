/** All that is stored of a yard's shift, read once for a call. */
import type { Work } from '../../../shared/model/shift.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import { timeOfMoment } from '../../../shared/model/zone.ts';
import type { Surroundings } from '../../../shared/standing/obstacles.ts';
import { Standing } from '../../../shared/standing/standing.ts';
import type { Database } from '../../store/database.ts';
import { planInForce } from '../../store/plans/plans.ts';
import { getTimetable, timesOfTimetable } from '../../store/shift/timetables.ts';
import { getYardNow } from '../../store/standing/now.ts';
import { headingOf } from '../../store/shift/arrivals.ts';
import { getYard } from '../../store/yards.ts';
import { singleTrainClaims } from '../claims.ts';
import { clockOf } from '../shift/clock.ts';
import { type DepartureInSight, departuresInSight, type DepartureSources } from '../shift/departures.ts';

export interface ShiftState extends DepartureSources {
  now: YardNow;
  /** The rails of released plans for single trains, and those that must be checked first. */
  barredRails: Set<string>;
  departures: DepartureInSight[];
}

export function readState(db: Database, yardId: number): ShiftState {
  const { yard } = getYard(db, yardId);
  const now = getYardNow(db, yardId);
  const claims = singleTrainClaims(db, yardId);
  const arrivals = now.rows
    .flatMap(({ place: { kind, trainId }, cars }) => {
      if (kind !== 'arrival' || !trainId) return [];
      const heading = headingOf(db, trainId);
      return {
        trainId,
        ...heading,
        cars,
        ...(claims.trainIds.includes(trainId) && { ownPlan: true as const }),
      };
    })
    .sort((a, b) => (a.arrival ?? '').localeCompare(b.arrival ?? ''));
  const timetable = getTimetable(db, yardId).entries;
  const { savedAt, runsFrom } = timesOfTimetable(db, yardId);
  const plan = planInForce(db, yardId);
  const state = {
    yardId,
    yard,
    now,
    standing: new Standing(now.rows),
    timetable,
    runsFrom,
    arrivals,
    barredRails: new Set([...claims.rails, ...now.unchecked.map(({ rail }) => rail)]),
    plan,
    clock: clockOf(timeOfMoment(db.clock(), yard), yard, { entries: timetable, savedAt }, arrivals, plan),
  };
  return { ...state, departures: departuresInSight(db, state) };
}

export const surroundingsOf = ({ yard, now }: ShiftState): Surroundings => ({
  yard,
  collectFrom: yard.collectFrom,
  carOf: (car) => now.cars[car],
});

/** The pass that is begun and not finished. The hump does one at a time. */
export const passUnderWay = ({ plan }: ShiftState): Work | undefined =>
  plan?.work.find(({ kind, steps }) => kind !== 'couple' && steps[0].done && !steps[steps.length - 1].done);

/** The arrival that is going over the hump. Its cars keep their place until each is cut. */
export function arrivalAtHump(state: ShiftState): ShiftState['arrivals'][number] | undefined {
  const pass = passUnderWay(state);
  if (pass?.kind !== 'hump') return undefined;
  const own = new Set(pass.steps.flatMap(({ cars }) => cars));
  return state.arrivals.find(({ cars }) => cars.some((car) => own.has(car)));
}
