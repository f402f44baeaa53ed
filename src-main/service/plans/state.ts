/** All that is stored of a yard and one of its plans, read once for a call. */
import { formatCarId } from '../../../shared/model/car.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Day } from '../../../shared/model/situation.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { QueuedStep, Work } from '../../../shared/model/shift.ts';
import type { Stay, YardNow } from '../../../shared/model/yard-now.ts';
import { minutesBetween, timeOfMoment } from '../../../shared/model/zone.ts';
import { railsIn } from '../../../shared/shift/work.ts';
import { firstObstacle, type Surroundings } from '../../../shared/standing/obstacles.ts';
import { inDeparture, LEAD, Standing } from '../../../shared/standing/standing.ts';
import { nowIn } from '../../store/clock.ts';
import type { Database } from '../../store/database.ts';
import { planInForce, type SinglePlan } from '../../store/plans/plans.ts';
import { findTrainPlan, trainPlan } from '../../store/plans/train-plans.ts';
import { yardIdOf } from '../../store/revisions.ts';
import { shiftClaims } from '../../store/shift/claims.ts';
import { leadOf, outboundOf } from '../../store/standing/bindings.ts';
import { ofTrain } from '../../store/standing/places.ts';
import { findSummary } from '../../store/summaries.ts';
import { getTimetable, timesOfTimetable } from '../../store/shift/timetables.ts';
import { yardAsDecided } from '../../store/standing/decisions.ts';
import { getYardNow } from '../../store/standing/now.ts';
import { staysIn } from '../../store/standing/stays.ts';
import { headingOf } from '../../store/shift/arrivals.ts';
import { outlookOf } from '../shift/expected.ts';
import { type Claim, claimsIn, hasBegun } from './claims.ts';
import { clockOf } from '../shift/clock.ts';
import { type DepartureInSight, departuresInSight, type DepartureSources } from '../shift/departures.ts';
import { notYetHappened } from '../shift/wording.ts';

export interface ShiftState extends DepartureSources {
  /** Where `plan` is that of a single train: the train whose engine works it. */
  trainId?: number;
  now: YardNow;
  /** Those of all single trains. */
  claims: Claim[];
  /** Those to which `plan` has to give way. */
  rivals: Claim[];
  /** The rails of released plans for single trains, and those that must be checked first. */
  barredRails: Set<string>;
  departures: DepartureInSight[];
  /** What is known of the lists still to come. Only a planner asks, since it reads a week of trains. */
  outlook(): Pick<Day, 'expected' | 'traffic'>;
  /** How long each wagon has been here. This too is read only for a planner. */
  stays(): Record<CarNumber, Stay>;
}

/** The desk reads the yard after every change, so a tick finds it read already. */
const readYard = (db: Database, yardId: number): ShiftState =>
  db.remember(`yard ${yardId} at ${nowIn(db, yardId)}`, () => readYardAnew(db, yardId));

function readYardAnew(db: Database, yardId: number): ShiftState {
  const yard = yardAsDecided(db, yardId);
  const now = getYardNow(db, yardId);
  const claims = claimsIn(db, yardId);
  const rivals = claims.filter(({ revision, begun }) => revision?.releasedAt || begun);
  const arrivals = now.rows
    .flatMap(({ place: { kind, trainId }, cars }) => {
      if (kind !== 'arrival' || !trainId) return [];
      const heading = headingOf(db, trainId);
      return {
        trainId,
        ...heading,
        cars,
        ...(rivals.some(({ trainIds }) => trainIds.includes(trainId)) && { ownPlan: true as const }),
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
    claims,
    rivals,
    barredRails: new Set([...rivals.flatMap(({ rails }) => rails), ...now.unchecked.map(({ rail }) => rail)]),
    plan,
    clock: clockOf(timeOfMoment(db.clock(), yard), yard, { entries: timetable, savedAt }, arrivals, plan),
  };
  return {
    ...state,
    departures: departuresInSight(db, state),
    outlook: () => outlookOf(db, state),
    stays: () => staysIn(db, yardId),
  };
}

export type SingleState = ShiftState & { plan: SinglePlan };

/** Gives a function that narrows a yard to the plan of a single train. The yard is read once for all of them. */
export function narrowing(db: Database, yardId: number): (plan: SinglePlan) => SingleState {
  const state = readYard(db, yardId);
  const whole = shiftClaims(db, yardId);
  return (plan) => {
    const ahead = hasBegun(plan.single.revision) ? [] : state.claims.filter(({ begun }) => begun);
    return { ...state, plan, trainId: plan.single.engineOf, rivals: [whole, ...ahead] };
  };
}

export function stateOfRevision(db: Database, id: number): SingleState {
  const plan = trainPlan(db, id);
  return narrowing(db, yardIdOf(db, id))(plan);
}

/** With the plan in force for the whole yard, or with `trainId` that for a single train. */
export function readState(db: Database, yardId: number, trainId?: number, revision?: number): ShiftState {
  if (!trainId) return readYard(db, yardId);
  const plan = findTrainPlan(db, yardId, trainId, revision);
  return plan ? narrowing(db, yardId)(plan) : { ...readYard(db, yardId), trainId, plan: undefined };
}

/** After a write. The plan of a single train is the revision `id`. */
export const readAgain = (db: Database, { yardId, trainId, plan }: ShiftState, id = plan?.id): ShiftState =>
  trainId && id && findSummary(db, id) ? stateOfRevision(db, id) : readState(db, yardId, trainId);

export const idOf = ({ now }: ShiftState, car: CarNumber): string => formatCarId(now.cars[car].id);

export function checkHasHappened({ clock, yard }: ShiftState, at: Time | undefined): void {
  if (at && minutesBetween(clock.wall, at, yard) > 0)
    throw new Refusal('input', notYetHappened(at, clock.wall));
}

export const surroundingsOf = ({ yard, now, plan }: ShiftState): Surroundings => ({
  yard,
  collectFrom: plan?.single?.revision.plan.collectFrom ?? yard.collectFrom,
  lead: plan?.single && leadOf(plan.single),
  carOf: (car) => now.cars[car] ?? plan?.basis.cars[car],
});

/** The cars that the engine holds, and then those of the arrivals that it is taking over the hump. */
export function atHump(state: ShiftState): CarNumber[] {
  const { standing, plan } = state;
  if (!plan?.single) return [...standing.carsAt(LEAD), ...(arrivalAtHump(state)?.cars ?? [])];
  const arrivals = plan.single.revision.trainIds.map((id) => ofTrain('arrival', id));
  return [leadOf(plan.single), ...arrivals].flatMap((place) => standing.carsAt(place));
}

/** The first of some steps that cannot be done. A single train's plan takes all that wait at the hump as one row. */
export function obstacleTo(state: ShiftState, steps: QueuedStep[]): ReturnType<typeof firstObstacle> {
  const single = state.plan?.single;
  const used = railsIn(steps);
  const own = new Set(single?.visits);
  const rails = state.now.rows.filter(
    ({ place, cars }) => place.kind === 'rail' && (used.has(place.name) || cars.some((car) => own.has(car))),
  );
  const standing = single
    ? new Standing([
        ...rails,
        { place: leadOf(single), cars: atHump(state) },
        {
          place: inDeparture(single.revision.plan.name),
          cars: [...state.standing.carsAt(outboundOf(single))],
        },
      ])
    : state.standing;
  return firstObstacle(standing, steps, surroundingsOf(state));
}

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
