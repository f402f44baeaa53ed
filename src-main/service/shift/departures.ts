/** The departures in sight: the timetable's, with what the plan gives them and what has become of them. */
import type { Departure, TimetableEntry } from '../../../shared/model/departure.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { ShiftArrival } from '../../../shared/model/shift.ts';
import { later, type Time, toMinutes, wallClock } from '../../../shared/model/time.ts';
import { DAY_MINUTES, departuresOf, lineOf } from '../../../shared/model/timetable.ts';
import { timesOf, type Yard } from '../../../shared/model/yard.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import { cutOffOf } from '../../../shared/shift/times.ts';
import { openStepsOf } from '../../../shared/shift/work.ts';
import { inDeparture, onRail, type Standing } from '../../../shared/standing/standing.ts';
import type { Database } from '../../store/database.ts';
import { type DepartureFact, departureFactsFrom } from '../../store/shift/departures.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { type Clock, LATELY_MINUTES } from './clock.ts';

/** So that the day of the month tells the runs of one train apart. */
const MOST_DAYS = { back: 7, ahead: 14 };

export interface DepartureInSight {
  /** As the timetable has it, but at its new time if it is late. */
  departure: Departure;
  planned: PlannedDeparture;
  /** What is known of it so far, to be added to. */
  fact: DepartureFact & { id?: number };
}

/** What decides which departures are in sight, and how they stand. */
export interface DepartureSources {
  yardId: number;
  yard: Yard;
  standing: Standing;
  timetable: TimetableEntry[];
  /** In the order of arrival. */
  arrivals: (ShiftArrival & { trainId: number })[];
  plan?: StoredPlan;
  clock: Clock;
}

function runsOf({ yard, timetable, arrivals, clock: { start } }: DepartureSources): Departure[] {
  const last = arrivals.reduce((time, { arrival = time }) => (arrival > time ? arrival : time), start);
  const until = [later(last, DAY_MINUTES), later(start, MOST_DAYS.ahead * DAY_MINUTES)].sort()[0];
  return departuresOf(timetable, later(start, -MOST_DAYS.back * DAY_MINUTES), until, yard.holidays);
}

/** Its cars where they stand ready to leave, if they do. */
function madeUp(
  state: DepartureSources,
  { name, rail, cars }: PlannedDeparture,
  stillMoved: Set<CarNumber>,
): CarNumber[] {
  const { yard, standing } = state;
  if (cars.some((car) => stillMoved.has(car))) return [];
  if (yard.kind !== 'flat') return [...standing.carsAt(inDeparture(name))];
  return rail && standing.carsAt(onRail(rail)).join() === cars.join() ? cars : [];
}

export function departuresInSight(db: Database, state: DepartureSources): DepartureInSight[] {
  const { yardId, yard, standing, plan, clock } = state;
  const wall = wallClock(new Date());
  const lately = later(wall, -LATELY_MINUTES);
  const from = later([wall, clock.start].sort()[0], -MOST_DAYS.back * DAY_MINUTES);
  const facts = Map.groupBy(departureFactsFrom(db, yardId, from), ({ name, due }) =>
    lineOf({ name, departure: due }),
  );
  const inPlan = new Map(plan?.departures.map((train) => [train.name, train]));
  const stillMoved = new Set(openStepsOf(plan?.work ?? []).flatMap(({ cars }) => cars));

  function inSight(run: Departure, listed: boolean): DepartureInSight | undefined {
    const due: Time = run.departure ?? wall;
    const isNear = (fact: DepartureFact): boolean =>
      Math.abs(toMinutes(fact.due) - toMinutes(due)) < LATELY_MINUTES;
    const fact: DepartureInSight['fact'] = facts.get(lineOf(run))?.find(isNear) ?? {
      name: run.name,
      due,
    };
    const departure = { ...run, ...(fact.departure && { departure: fact.departure }) };
    if (fact.left) return fact.left.at < lately ? undefined : { departure, fact, planned: fact.left.train };

    const { cars = [], missing = [], cutOff, rail = run.rail } = inPlan.get(run.name) ?? {};
    const planned: PlannedDeparture = {
      ...departure,
      rail,
      cutOff: cutOffOf(departure, yard) ?? cutOff,
      state: 'open',
      cars,
      missing,
    };
    const coupled = [...standing.carsAt(inDeparture(run.name))];
    const tooLate =
      departure.departure !== undefined &&
      departure.departure < later(clock.start, timesOf(yard).coupleMinutes);
    const ready = madeUp(state, planned, stillMoved);
    // A train that stands made up can still leave when the timetable has lost it.
    if (ready.length > 0 && !fact.cancelled)
      return { departure, fact, planned: { ...planned, state: 'made-up', cars: ready } };
    if (fact.cancelled || !listed) {
      if (coupled.length === 0 && (tooLate || !listed)) return undefined;
      return { departure, fact, planned: { ...planned, state: 'cancelled', cars: coupled, missing: [] } };
    }
    const awaited = cars.filter((car) => standing.placeOf(car));
    return tooLate && awaited.length === 0
      ? undefined
      : { departure, fact, planned: { ...planned, cars: awaited } };
  }

  const runs = runsOf(state);
  const names = new Set(runs.map(({ name }) => name));
  const struckOff = [...inPlan.values()].filter(({ name }) => !names.has(name));
  const all = [...runs.map((run) => inSight(run, true)), ...struckOff.map((run) => inSight(run, false))];
  // A train that has left keeps its old name, and may be met under both.
  return [...new Map(all.flatMap((one) => (one ? [[one.planned.name, one]] : []))).values()];
}
