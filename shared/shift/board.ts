/** The departure board: what each train gets, and whether it is at risk. */
import type { Breach } from '../model/breach.ts';
import type { Departure } from '../model/departure.ts';
import type { CarNumber, Note } from '../model/plan.ts';
import type { Shift, ShiftDeparture } from '../model/shift.ts';
import type { MakeUpPlan } from '../model/situation.ts';
import type { Text } from '../model/text.ts';
import { type Time, toMinutes } from '../model/time.ts';
import { minutesBetween } from '../model/zone.ts';
import { brakesOf, lowestKmh } from '../rules/brakes.ts';
import { firstToMend } from '../planner/remarshal/changes.ts';
import { breachesOf, doubtsAbout, type TrainToCheck } from '../rules/breaches.ts';
import { metresOf } from '../rules/rails.ts';
import { lateOverHump, minutesBehind, switchedBy } from './progress.ts';
import { departureRailTroubles } from './rail-troubles.ts';
import { endOfWork, SPARE_MINUTES, spareMinutes } from './times.ts';
import * as say from './wording.ts';
import { BEHIND_MINUTES, isDone, isRemarshalling, openStepsOf } from './work.ts';

export type PlannedDeparture = Omit<ShiftDeparture, 'toCome' | 'lengthM' | 'grossT' | 'breaches' | 'risks'> &
  Partial<Pick<ShiftDeparture, 'breaches'>> &
  Pick<MakeUpPlan['departures'][number], 'openUntil'>;

function tightArrivals(
  { cutOff, toCome }: Omit<ShiftDeparture, 'risks'>,
  { yard, arrivals }: Omit<Shift, 'departures'>,
): Text[] {
  const awaited = new Set<CarNumber>(toCome);
  return arrivals.flatMap(({ name, arrival, cars }) => {
    if (!cutOff || !arrival || !cars.some((car) => awaited.has(car))) return [];
    const spare = spareMinutes(yard, arrival, cars.length, cutOff);
    return spare < 0 ? say.arrivesTooLate(name) : spare < SPARE_MINUTES ? say.littleToSpare(name, spare) : [];
  });
}

const coupledTo = ({ name }: Departure, { now }: Pick<Shift, 'now'>): CarNumber[] =>
  now.rows.find(({ place }) => place.kind === 'departure' && place.name === name)?.cars ?? [];

/** What is coupled, whether or not the plan knows of it, and what the plan has yet to add. */
export function trainToCheck(
  departure: PlannedDeparture,
  { yard, now }: Pick<Shift, 'yard' | 'now'>,
): TrainToCheck {
  const coupled = coupledTo(departure, { now });
  const unplanned = coupled.some((car) => !departure.cars.includes(car)) ? coupled : [];
  const rest = departure.cars.filter((car) => !unplanned.includes(car));
  const cars = yard.collectFrom === 'hump-end' ? [...rest, ...unplanned] : [...unplanned, ...rest];
  return { cars, carOf: (car) => now.cars[car], yard, departure, groups: now.groups };
}

function breachesOn(departure: PlannedDeparture, shift: Omit<Shift, 'departures'>): Breach[] {
  if (departure.state === 'left') return departure.breaches ?? [];
  if (departure.state === 'cancelled') return [];
  const train = trainToCheck(departure, shift);
  // What is coupled so far counts as it stands, even if the plan will put it right.
  const coupled = departure.state === 'open' ? coupledTo(departure, shift) : [];
  const sofar = breachesOf({ ...train, cars: coupled, groups: [], isUnfinished: true }).filter(
    ({ cars }) => cars.length > 0,
  );
  return sofar.length > 0 ? sofar : breachesOf(train);
}

/** What the clock says of a train that has not left. */
function delaysOf(
  { name, departure, cutOff, cars, unanswered }: Omit<ShiftDeparture, 'risks'>,
  { yard, plan, present }: Omit<Shift, 'departures'>,
  lateCars: Map<CarNumber, Time>,
): Text[] {
  if (unanswered) return [say.unanswered];
  if (!present || !departure || !cutOff) return [];
  const overdue = minutesBetween(departure, present, yard);
  if (overdue >= BEHIND_MINUTES) return [say.overdue(overdue)];
  const last = cars
    .flatMap((car) => lateCars.get(car) ?? [])
    .sort()
    .at(-1);
  const afterCutOff = last ? minutesBetween(cutOff, last, yard) : 0;
  if (afterCutOff > 0) return [say.humpBehind(afterCutOff)];
  const makingUp = plan?.work.find((work) => work.kind === 'couple' && work.train === name && !isDone(work));
  const behind =
    makingUp && minutesBetween(cutOff, present, yard) > 0 && minutesBehind(makingUp, present, yard);
  return behind ? [say.makingUpBehind(behind)] : [];
}

/** A plan that is not stored is taken to begin on time. */
function switchingLate(
  row: Omit<ShiftDeparture, 'risks'>,
  { yard, plan, present }: Omit<Shift, 'departures'>,
): Text[] {
  const from = present ?? plan?.work.find((work) => !isDone(work))?.at;
  const ready = plan && from && switchedBy(row, plan.work, from, yard);
  const late = ready && row.cutOff ? minutesBetween(row.cutOff, ready, yard) : 0;
  return late > 0 ? [say.switchingTooLong(late)] : [];
}

/** What is left of making a train up comes after putting it right. */
function remarshallingLate(
  { name, departure }: Omit<ShiftDeparture, 'risks'>,
  { yard, plan, present }: Omit<Shift, 'departures'>,
): Text[] {
  const own =
    plan?.work.filter((work) => work.kind === 'couple' && work.train === name && !isDone(work)) ?? [];
  const planned = own.find(isRemarshalling)?.at;
  if (!planned || !departure) return [];
  const ready = own.reduce(
    (from, work) => endOfWork({ ...work, steps: openStepsOf([work]) }, from, yard),
    present && present > planned ? present : planned,
  );
  const late = minutesBetween(departure, ready, yard);
  return late > 0 ? [say.remarshallingTooLong(late)] : [];
}

function risksOf(
  row: Omit<ShiftDeparture, 'risks'>,
  shift: Omit<Shift, 'departures'>,
  lateCars: Map<CarNumber, Time>,
): Text[] {
  const { state, cars, missing, breaches } = row;
  const { plan } = shift;
  if (state === 'left') return breaches.map(({ text }) => say.leftDespite(text));
  const isRemarshalled = plan?.work.some(
    (work) => work.train === row.name && isRemarshalling(work) && !isDone(work),
  );
  if (state === 'cancelled')
    return cars.length === 0 ? [] : [isRemarshalled ? say.beingSetBack : say.stillCoupled];
  const own = new Set(cars);
  const isUntold = ({ broken, cars = [] }: Note): boolean =>
    broken !== undefined && cars.some((car) => own.has(car)) && !breaches.some(({ rule }) => rule === broken);
  const canBePlanned = state === 'made-up' && shift.yard.kind !== 'flat' && firstToMend(breaches);
  const risks = [
    ...breaches.map(({ text }) => text),
    ...(isRemarshalled ? [say.beingRemarshalled] : canBePlanned ? [say.planAgain] : []),
    ...remarshallingLate(row, shift),
    ...delaysOf(row, shift, lateCars),
    ...doubtsAbout(trainToCheck(row, shift)),
    ...(missing.length > 0 ? [say.goesWithout(missing.length)] : []),
  ];
  if (state === 'made-up' || cars.length === 0) return risks;
  return [
    ...risks,
    ...(plan?.stopped ? [say.planStopped] : []),
    ...switchingLate(row, shift),
    ...tightArrivals(row, shift),
    ...(plan?.notes ?? []).filter(isUntold).map(({ text }) => text),
  ];
}

/** The one count of missed wagons. A wagon counts for each train that goes without it, whatever the cause. */
export const missedOn = (departures: Pick<PlannedDeparture, 'missing'>[]): number =>
  departures.reduce((count, { missing }) => count + missing.length, 0);

/** In the order of leaving. */
export function boardOf(departures: PlannedDeparture[], shift: Omit<Shift, 'departures'>): ShiftDeparture[] {
  const { yard, now, arrivals, plan, present } = shift;
  const lateCars = plan && present ? lateOverHump(plan.work, present, yard) : new Map();
  const railTroubles = departureRailTroubles({ ...shift, departures }, plan?.work ?? []);
  const coming = new Set(arrivals.flatMap(({ cars }) => cars));
  const minuteOf = ({ departure }: Departure): number =>
    departure ? toMinutes(departure) : Number.MAX_VALUE;
  return departures
    .toSorted((a, b) => minuteOf(a) - minuteOf(b))
    .map((departure) => {
      const cars = departure.cars.map((car) => now.cars[car]);
      const row = {
        ...departure,
        breaches: breachesOn(departure, shift),
        toCome: departure.cars.filter((car) => coming.has(car)),
        lengthM: metresOf(cars, yard) + (departure.engineM ?? 0),
        grossT: cars.reduce((tonnes, { grossT = 0 }) => tonnes + grossT, departure.engineT ?? 0),
        brakePercent: cars.length > 0 ? brakesOf(cars, departure, yard).percent : undefined,
        maxKmh: lowestKmh(cars),
      };
      const railTrouble = railTroubles.get(departure.name);
      return { ...row, risks: [...risksOf(row, shift, lateCars), ...(railTrouble ? [railTrouble] : [])] };
    });
}
