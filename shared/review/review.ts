/** The figures of a period. The lists behind them come from the same selections. */
import { dateOf } from '../model/calendar.ts';
import type { Move } from '../model/move.ts';
import type { Review } from '../model/review.ts';
import { later, type Time } from '../model/time.ts';
import { DAY_MINUTES } from '../model/timetable.ts';
import { instantOf, timeAt } from '../model/zone.ts';
import { extraMinutesOf } from '../planner/day/extra-minutes.ts';
import { staysBehind } from '../rules/rails.ts';
import { secondsOf } from '../shift/times.ts';
import { isWithin, type Past, type PastCar, type PastRun } from './past.ts';

/** A train that leaves no later than this after its time in the timetable is on time. */
export const ON_TIME_MINUTES = 5;
const DWELL_BANDS_HOURS = [0, 3, 6, 9, 12, 18, 24, 36, 48];
const MOST_HOURS_SHOWN = 50;

export const carsIn = (past: Past): PastCar[] =>
  past.cars.filter(({ train, came }) => train && isWithin(came, past));

export const carsOut = (past: Past): PastCar[] =>
  past.cars.filter(({ leftWith, gone }) => leftWith !== undefined && isWithin(gone, past));

/** When a wagon came that was only entered is not known. */
export const dwelling = (past: Past): PastCar[] =>
  carsOut(past).filter(({ train, car }) => train && !staysBehind(car));

/** Times that are entered afterwards may contradict each other, but no wagon stays less than no time. */
export const hoursOf = ({ came, gone }: PastCar): number => Math.max(0, gone - came) / 60;

/** A flat yard pulls all the time, and humps nothing. */
export const pullsOf = ({ yard, moves }: Past): Past['moves'] =>
  yard.kind === 'flat' ? [] : moves.filter(({ move }) => move.do === 'pull');

/** Negative if it left early. Nothing for a train that was cancelled or has no time. */
export const minutesLate = (
  { departure: { departure }, left }: PastRun,
  { yard }: Past,
): number | undefined => (left !== undefined && departure ? left - instantOf(departure, yard) : undefined);

export const engineMinutesOf = (moves: Move[], { yard }: Past): number =>
  yard.kind === 'flat'
    ? Math.round(moves.length > 0 ? secondsOf(moves, yard) / 60 : 0)
    : extraMinutesOf(moves, yard);

/** The index of the last of some rising `bounds` that a value has reached, or else of the first. */
function bandOf(bounds: number[], value: number): number {
  let band = 0;
  while (band + 1 < bounds.length && bounds[band + 1] <= value) band++;
  return band;
}

function countsIn(bounds: number[], values: number[]): number[] {
  const counts = bounds.map(() => 0);
  for (const value of values) counts[bandOf(bounds, value)]++;
  return counts;
}

function flowOf(past: Past, arrived: PastCar[], left: PastCar[]): Review['flow'] {
  const { yard, period, from } = past;
  const hours = Math.ceil((instantOf(period.until, yard) - from) / 60);
  const step = hours <= MOST_HOURS_SHOWN ? 'hour' : 'day';
  const starts: Time[] = [];
  if (step === 'hour') for (let hour = 0; hour < hours; hour++) starts.push(timeAt(from + 60 * hour, yard));
  else
    for (let day = `${dateOf(period.from)}T00:00`; day < period.until; day = later(day, DAY_MINUTES))
      starts.push(day);
  const bounds = starts.map((time) => instantOf(time, yard));
  const ins = countsIn(
    bounds,
    arrived.map(({ came }) => came),
  );
  const outs = countsIn(
    bounds,
    left.map(({ gone }) => gone),
  );
  return { step, counts: starts.map((from, index) => ({ from, carsIn: ins[index], carsOut: outs[index] })) };
}

function dwellOf(cars: PastCar[]): Review['dwell'] {
  const hours = cars.map(hoursOf);
  const counts = countsIn(DWELL_BANDS_HOURS, hours);
  return {
    ...(cars.length > 0 && { meanHours: hours.reduce((sum, each) => sum + each, 0) / cars.length }),
    cars: cars.length,
    bands: DWELL_BANDS_HOURS.map((fromHours, index) => ({ fromHours, cars: counts[index] })),
  };
}

function connectionsOf({ runs }: Past): Review['connections'] {
  const missing = runs.flatMap(({ missing }) => missing);
  return {
    made: runs.reduce((sum, { cars }) => sum + cars.length, 0),
    missed: missing.length,
    causes: [...Map.groupBy(missing, ({ cause }) => cause)]
      .map(([cause, cars]) => ({ cause, cars: cars.length }))
      .sort((a, b) => b.cars - a.cars),
  };
}

function trainsOf(past: Past): Review['trains'] {
  const left = past.runs.filter(({ left }) => left !== undefined);
  const late = left.filter((run) => (minutesLate(run, past) ?? 0) > ON_TIME_MINUTES).length;
  return { onTime: left.length - late, late, cancelled: past.runs.length - left.length };
}

/** Sums, for each rail, the changes of its metres minute by minute. */
function railsOf({ yard, cars, from, until }: Past): Review['rails'] {
  const minutes = Math.max(0, until - from);
  const changesOn = new Map(yard.rails.map(({ name }) => [name, { at: [] as number[], by: [] as number[] }]));
  for (const { car, onRails } of cars) {
    for (const stay of onRails) {
      const changes = changesOn.get(stay.rail);
      if (!changes || stay.from >= until || stay.until <= from) continue;
      const metres = car.lengthM ?? yard.defaultCarLengthM;
      changes.at.push(Math.max(0, stay.from - from), Math.min(minutes, stay.until - from));
      changes.by.push(metres, -metres);
    }
  }
  const byMinute = new Float64Array(minutes + 1);
  return yard.rails.map(({ name, lengthM }) => {
    const { at = [], by = [] } = changesOn.get(name) ?? {};
    byMinute.fill(0);
    for (let index = 0; index < at.length; index++) byMinute[at[index]] += by[index];
    let metres = 0;
    let sum = 0;
    let most = 0;
    for (let minute = 0; minute < minutes; minute++) {
      metres += byMinute[minute];
      sum += metres;
      if (metres > most) most = metres;
    }
    return { rail: name, lengthM, meanM: Math.round(sum / (minutes || 1)), mostM: Math.round(most) };
  });
}

export function reviewOf(past: Past): Review {
  const [arrived, left] = [carsIn(past), carsOut(past)];
  const arrivals = new Set(arrived.map(({ train }) => train));
  return {
    period: past.period,
    carsIn: arrived.length,
    carsOut: left.length,
    flow: flowOf(past, arrived, left),
    dwell: dwellOf(dwelling(past)),
    connections: connectionsOf(past),
    trains: trainsOf(past),
    rehumped: pullsOf(past).reduce((sum, { move }) => sum + move.cars.length, 0),
    engineMinutes: engineMinutesOf(
      past.moves.map(({ move }) => move),
      past,
    ),
    isFlat: past.yard.kind === 'flat',
    rails: railsOf(past),
    untimed: {
      arrivals: [...arrivals].filter((train) => train?.time !== 'reported').length,
      departures: past.runs.filter(({ left, isTimed }) => left !== undefined && !isTimed).length,
    },
  };
}
