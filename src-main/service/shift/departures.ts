/** The departures in sight: each run, with what the plan gives it and what has become of it. */
import type { Departure } from '../../../shared/model/departure.ts';
import type { Move } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { runKey } from '../../../shared/model/timetable.ts';
import { timesOf } from '../../../shared/model/yard.ts';
import { minutesBetween } from '../../../shared/model/zone.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import { cutOffOf } from '../../../shared/shift/times.ts';
import { makingUpOf } from '../../../shared/shift/train-rails.ts';
import { openStepsOf } from '../../../shared/shift/work.ts';
import { inDeparture, onRail, type Standing } from '../../../shared/standing/standing.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { forgetOtherRuns, saveRun } from '../../store/shift/departures.ts';
import { setRunsFrom } from '../../store/shift/timetables.ts';
import { getCars, whereIs } from '../../store/standing/visits.ts';
import { LATELY_MINUTES } from './clock.ts';
import { type KnownRun, runsInSight, type RunSources } from './runs.ts';

/** So long after its time, a train that has not left is asked about. Until then it is taken to be late. */
const UNANSWERED_MINUTES = 3 * 60;

export interface DepartureInSight {
  /** As the timetable has it, but at its new time if it is late, and with the rail that was chosen for it. */
  departure: Departure;
  planned: PlannedDeparture;
  run: KnownRun;
  /** A planner may give it cars. One that is too near its time for that waits to be held or cancelled. */
  isPlannable: boolean;
}

/** What decides which departures are in sight, and how they stand. */
export interface DepartureSources extends RunSources {
  standing: Standing;
}

/** Its cars where they stand ready to leave, if they do. */
function madeUp(state: DepartureSources, { name, rail, cars }: PlannedDeparture, open: Move[]): CarNumber[] {
  const { yard, standing } = state;
  if (yard.kind !== 'flat') {
    const isCoupling = open.some((move) => move.do === 'couple' && move.train === name);
    return isCoupling ? [] : [...standing.carsAt(inDeparture(name))];
  }
  if (open.some((move) => move.cars.some((car) => cars.includes(car)))) return [];
  return rail && standing.carsAt(onRail(rail)).join() === cars.join() ? cars : [];
}

/** Changes with any move of one of the cars, and with the position of its brake. */
export function marksOf(db: Database, cars: CarNumber[]): string {
  const known = getCars(db, cars);
  return digestOf({ marks: cars.map((car) => [car, whereIs(db, car).move, known[car]?.brake]) });
}

export function departuresInSight(db: Database, state: DepartureSources): DepartureInSight[] {
  const { yard, standing, plan, clock } = state;
  const inPlan = new Map(plan?.departures.map((train) => [train.name, train]));
  const running = plan?.departures.filter(({ state }) => state !== 'cancelled');
  const takers = new Map(running?.flatMap(({ name, cars }) => cars.map((car) => [car, name])));
  const open = openStepsOf(plan?.work ?? []);
  const setOut = new Set(open.flatMap((move) => (move.do === 'set-out' ? move.cars : [])));

  /** Nothing for a train that is of no more concern. */
  function asPlanned(run: KnownRun, departure: Departure, overdue: number): PlannedDeparture | undefined {
    const { line, day, timetabled, fact } = run;
    const { name } = departure;
    const known = { run: { line, day }, ...(fact.departure && { due: timetabled.departure }) };
    if (fact.left) return { ...fact.left.train, ...known, leftAt: fact.left.at };

    const given = inPlan.get(name);
    const coupled = [...standing.carsAt(inDeparture(name))];
    const railOfWork = makingUpOf(name, coupled, plan?.work ?? []).at(-1)?.rail;
    const planned: PlannedDeparture = {
      ...departure,
      ...known,
      rail: (yard.kind === 'flat' ? given?.rail : railOfWork) ?? departure.rail,
      cutOff: cutOffOf(departure, yard) ?? given?.cutOff,
      state: 'open',
      cars: given?.cars.filter((car) => standing.placeOf(car)) ?? [],
      missing: given && runKey(given.run ?? run) === runKey(run) ? given.missing : [],
    };
    const ready = madeUp(state, { ...planned, cars: given?.cars ?? [] }, open);
    // A train that stands made up can still leave when the timetable has lost it.
    if (!fact.cancelled && (ready.length > 0 || !run.isStruckOff)) {
      return {
        ...planned,
        // It may run after all, or keep a car that was to be set out.
        missing: planned.missing.filter(({ car }) => !ready.includes(car) || setOut.has(car)),
        ...(ready.length > 0 && { state: 'made-up', cars: ready }),
        ...(fact.ready && fact.ready.train === marksOf(db, ready) && { inspectedAt: fact.ready.at }),
        ...(clock.present && overdue > UNANSWERED_MINUTES && { unanswered: true }),
      };
    }

    const missing = (typeof fact.cancelled === 'object' ? fact.cancelled.train.missing : []).map((miss) => {
      const next = takers.get(miss.car);
      return next && next !== name ? { ...miss, next } : miss;
    });
    const isOver = run.isStruckOff || overdue > LATELY_MINUTES;
    return isOver && coupled.length + missing.length === 0
      ? undefined
      : { ...planned, state: 'cancelled', cars: coupled, missing };
  }

  return runsInSight(db, state).flatMap((run) => {
    const { departure: time, rail } = run.fact;
    const departure = { ...run.timetabled, ...(time && { departure: time }), ...(rail && { rail }) };
    const overdue = departure.departure ? minutesBetween(departure.departure, clock.start, yard) : -Infinity;
    const planned = asPlanned(run, departure, overdue);
    if (!planned) return [];
    const hasTime = planned.cars.length > 0 || overdue <= -timesOf(yard).coupleMinutes;
    const runs = planned.state === 'open' || planned.state === 'made-up';
    return { departure, planned, run, isPlannable: runs && hasTime && !planned.unanswered };
  });
}

/** Stores the runs in sight, so that no later change to the timetable renames one or loses one that fell due. */
export function keepRuns(
  db: Database,
  { yardId, clock, departures }: DepartureSources & { departures: DepartureInSight[] },
): void {
  const { present } = clock;
  const ids = departures.map(({ run }) => {
    const due = run.timetabled.departure;
    const fellDue = run.fellDue || Boolean(present && due && due <= present && !run.isStruckOff);
    return (run.id = saveRun(db, yardId, Object.assign(run, { fellDue })));
  });
  forgetOtherRuns(db, yardId, ids);
  if (present) setRunsFrom(db, yardId, present);
}
