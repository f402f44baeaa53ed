/** The departure board: what each train gets, and whether it is at risk. */
import { formatCarId } from '../model/car.ts';
import type { Departure } from '../model/departure.ts';
import type { CarNumber } from '../model/plan.ts';
import type { Shift, ShiftDeparture } from '../model/shift.ts';
import type { Text } from '../model/text.ts';
import { later, type Time, toMinutes } from '../model/time.ts';
import { timesOf } from '../model/yard.ts';
import { metresOf, SLACK_M } from '../rules/rails.ts';
import { spareMinutes } from './times.ts';
import * as say from './wording.ts';

/** A train that waits for an arrival with less than this to spare is at risk. */
const SPARE_MINUTES = 15;

export type PlannedDeparture = Omit<ShiftDeparture, 'toCome' | 'lengthM' | 'grossT' | 'risks'>;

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

function risksOf(row: Omit<ShiftDeparture, 'risks'>, shift: Omit<Shift, 'departures'>, clock?: Time): Text[] {
  const { state, cars, missing, cutOff, maxLengthM = Infinity, maxT = Infinity } = row;
  const { plan, now } = shift;
  if (state === 'left') return [];
  if (state === 'cancelled') return cars.length > 0 ? [say.stillCoupled] : [];
  const own = new Set(cars);
  const risks = [
    ...cars.flatMap((car) =>
      now.cars[car].defective || now.cars[car].held ? say.mustNotLeave(formatCarId(now.cars[car].id)) : [],
    ),
    ...(missing.length > 0 ? [say.goesWithout(missing.length)] : []),
    ...(row.lengthM > maxLengthM + SLACK_M ? [say.tooLong] : []),
    ...(row.grossT > maxT + SLACK_M ? [say.tooHeavy] : []),
    ...(plan?.notes ?? []).flatMap((note) =>
      note.broken && note.cars?.some((car) => own.has(car)) ? note.text : [],
    ),
  ];
  if (state === 'made-up' || cars.length === 0) return risks;
  return [
    ...(plan?.stopped ? [say.planStopped] : []),
    ...(cutOff && clock && clock > later(cutOff, timesOf(shift.yard).coupleMinutes) ? [say.overdue] : []),
    ...tightArrivals(row, shift),
    ...risks,
  ];
}

/** In the order of leaving. `clock` is the present time, where that matters. */
export function boardOf(
  departures: PlannedDeparture[],
  shift: Omit<Shift, 'departures'>,
  clock?: Time,
): ShiftDeparture[] {
  const { yard, now, arrivals } = shift;
  const coming = new Set(arrivals.flatMap(({ cars }) => cars));
  const minuteOf = ({ departure }: Departure): number =>
    departure ? toMinutes(departure) : Number.MAX_VALUE;
  return departures
    .toSorted((a, b) => minuteOf(a) - minuteOf(b))
    .map((departure) => {
      const cars = departure.cars.map((car) => now.cars[car]);
      const row = {
        ...departure,
        toCome: departure.cars.filter((car) => coming.has(car)),
        lengthM: metresOf(cars, yard) + (departure.engineM ?? 0),
        grossT: cars.reduce((tonnes, { grossT = 0 }) => tonnes + grossT, departure.engineT ?? 0),
      };
      return { ...row, risks: risksOf(row, shift, clock) };
    });
}
