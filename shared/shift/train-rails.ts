/** Which arrival or departure rail each train stands on, in a hump yard that names them. */
import type { CarNumber } from '../model/plan.ts';
import type { Shift, ShiftArrival, ShiftDeparture, Work } from '../model/shift.ts';
import { nameKey } from '../model/text.ts';
import type { Time } from '../model/time.ts';
import { freeLength, type Rail, type Yard } from '../model/yard.ts';
import { instantOf, timeAt } from '../model/zone.ts';
import { closedDuring } from '../rules/closures.ts';
import { metresOf, SLACK_M } from '../rules/rails.ts';
import { endOfWork } from './times.ts';
import { isBegun, isDone, isRemarshalling } from './work.ts';

/** A train whose time is up is taken to stay this much longer. */
const OVERDUE_MINUTES = 60;

export type TrainRailPurpose = 'arrival' | 'departure';

/** The time for which a train needs a rail: an arrival until it is humped, a departure from its making-up until it leaves. */
export interface Stay {
  purpose: TrainRailPurpose;
  train: string;
  /** In minutes since 1970. Either may be endless. */
  from: number;
  until: number;
  lengthM: number;
  /** Its rail so far. */
  rail?: string;
  /** The dispatcher or the timetable has chosen that rail. */
  isChosen: boolean;
  /** It is there now. */
  hasBegun: boolean;
  /** The work that takes it off its rail, or brings it there. */
  work: Work[];
}

type Leaving = Pick<ShiftDeparture, 'name' | 'departure' | 'cars' | 'engineM' | 'rail' | 'state'>;

export type Trains = Pick<Shift, 'yard' | 'now' | 'arrivals' | 'present'> & { departures: Leaving[] };

/** A flat yard's trains stand on the rails that it sorts on. */
export const trainRailsOf = ({ rails, kind }: Yard, purpose: TrainRailPurpose): Rail[] =>
  kind === 'flat' ? [] : rails.filter((rail) => rail.purpose === purpose);

/** A planner knows only how many trains may wait. */
export function withArrivalLimit(yard: Yard): Yard {
  const named = trainRailsOf(yard, 'arrival');
  const arrivalRails = Math.max(1, named.filter(({ closed }) => !closed).length);
  return named.length > 0 ? { ...yard, arrivalRails } : yard;
}

export const humpingOf = ({ cars }: ShiftArrival, work: Work[]): Work | undefined =>
  work.findLast(({ kind, steps }) => kind === 'hump' && steps[0].cars.some((car) => cars.includes(car)));

/** Work that is done may have been for an earlier train of the same name. */
export const makingUpOf = (train: string, cars: readonly CarNumber[], work: Work[]): Work[] =>
  work
    .filter((one) => one.kind === 'couple' && one.train === train)
    .filter((one) => !isDone(one) || one.steps.some((step) => step.cars.some((car) => cars.includes(car))));

/** Of all trains that are on a named rail, or have yet to be. */
export function staysOf({ yard, now, arrivals, departures, present }: Trains, work: Work[]): Stay[] {
  const instant = (time: Time | undefined, otherwise: number): number =>
    time ? instantOf(time, yard) : otherwise;
  const clock = instant(present, -Infinity);
  const orSoon = (until: number): number => (until > clock ? until : clock + OVERDUE_MINUTES);
  const metres = (cars: CarNumber[]): number =>
    metresOf(
      cars.map((car) => now.cars[car]),
      yard,
    );

  const ofArrival = (arrival: ShiftArrival): Stay => {
    const humping = humpingOf(arrival, work);
    const from = instant(arrival.arrival, -Infinity);
    const until = instant(humping?.at && endOfWork(humping, humping.at, yard), Infinity);
    return {
      purpose: 'arrival',
      train: arrival.name,
      from,
      until: orSoon(until),
      lengthM: metres(arrival.cars),
      rail: arrival.rail ?? humping?.rail,
      isChosen: arrival.rail !== undefined,
      hasBegun: from <= clock || (humping !== undefined && isBegun(humping)),
      work: humping ? [humping] : [],
    };
  };

  const ofDeparture = ({ name, departure, cars, engineM = 0, rail, state }: Leaving): Stay => {
    const own = makingUpOf(name, cars, work);
    const hasBegun = state !== 'open' || own.some(isBegun);
    const last = own.findLast((one) => isRemarshalling(one) && !isDone(one));
    const until = instant(
      state === 'cancelled' ? last?.at && endOfWork(last, last.at, yard) : departure,
      Infinity,
    );
    const planned = own.at(-1)?.rail;
    return {
      purpose: 'departure',
      train: name,
      from: hasBegun ? -Infinity : instant(own.find((one) => !isDone(one))?.at, -Infinity),
      until: orSoon(until),
      lengthM: metres(cars) + engineM,
      rail: rail ?? planned,
      isChosen: rail !== undefined,
      hasBegun,
      work: own,
    };
  };

  const named = (purpose: TrainRailPurpose): boolean => trainRailsOf(yard, purpose).length > 0;
  return [
    ...(named('arrival') ? arrivals.map(ofArrival) : []),
    ...(named('departure') ? departures : [])
      .filter(({ state, cars }) => state !== 'left' && cars.length > 0)
      .map(ofDeparture),
  ];
}

export const overlap = (a: Stay, b: Stay): boolean => a.from < b.until && b.from < a.until;

export const fitsOn = ({ lengthM }: Stay, rail: Rail): boolean => lengthM <= freeLength(rail) + SLACK_M;

/** Until further notice, or for some of the stay. Of an endless stay, only the times of its work are known. */
export function isClosedFor({ from, until, work }: Stay, rail: Rail, yard: Yard): boolean {
  if (rail.closed || !yard.railsClosed) return rail.closed === true;
  const times = [from, until, ...work.flatMap(({ at }) => (at ? instantOf(at, yard) + 1 : []))].filter(
    Number.isFinite,
  );
  if (times.length === 0) return false;
  const during = { from: timeAt(Math.min(...times), yard), until: timeAt(Math.max(...times), yard) };
  return closedDuring(yard, during).some(({ closure }) => closure.rail === rail.name);
}

export const railNamed = (yard: Yard, name = ''): Rail | undefined =>
  yard.rails.find((rail) => nameKey(rail.name) === nameKey(name));
