/** The yard's rails as each job finds them. */
import type { Car } from '../../../model/car.ts';
import { type CarNumber, carsOf } from '../../../model/plan.ts';
import { byName, nameKey } from '../../../model/text.ts';
import { overlap } from '../../../model/time.ts';
import type { Yard, Rail as YardRail } from '../../../model/yard.ts';
import { admissionTo, capacityOf, fitsLead, isReachable, metresOf } from '../../../rules/rails.ts';
import type { CheckedJob } from '../../intake.ts';
import { descending, range, sum } from '../../numbers.ts';
import type { PlanRequest } from '../../request.ts';
import * as refuse from '../../wording/refusals.ts';

export interface Rail {
  name: string;
  /** Its place among the yard's rails in the natural order of names. */
  place: number;
  /** The metres that the job's cars may fill; 0 if it takes no cuts. */
  capacity: number;
  /** The job's own cars on it at the start, and their metres. */
  cars: CarNumber[];
  metres: number;
  /** The known cars on it that are not the job's, from the far end. */
  others: Car[];
  /** Other cars stand on it, known or not. */
  isOccupied: boolean;
  /** Whether an engine reaches the job's cars from the hump end, and from the end at which trains are coupled. */
  canPull: boolean;
  canCouple: boolean;
  /** Only where it is kept for some cars. */
  takes?: (car: Car) => boolean;
  /** Rails of one kind differ only in length. It is empty for the usual rail, which serves any purpose. */
  kind: string;
}

export interface JobRails {
  /** The rails on which its cars stand at the start. An outbound train that is begun comes last, without a name. */
  starts: Rail[];
  /** The other rails that it may use, longest first. */
  free: Rail[];
  /** Where rails are endless and all alike, only so many from the end of `free` need be looked at. */
  enough: number;
  /** The rails that other plans keep during its hold. */
  held: string[];
}

export const longestFirst = (a: Rail, b: Rail): number =>
  descending(a.capacity, b.capacity) || b.place - a.place;

export const isBegunTrain = ({ name }: Rail): boolean => name === '';

export const ENDLESS_RAIL: Rail = {
  name: '∞',
  place: -1,
  capacity: Infinity,
  cars: [],
  metres: 0,
  others: [],
  isOccupied: false,
  canPull: true,
  canCouple: true,
  kind: '',
};

/** `row` is all that stands on it, from the far end, and `isOwn` tells the job's cars from the others. */
function railWith(rail: YardRail, row: Car[], yard: Yard, isOwn: (car: Car) => boolean = () => false): Rail {
  const others = row.filter((car) => !isOwn(car));
  const own = row.length - others.length;
  // Cuts come behind all that stands there, so on a rail without own cars the hump end is always free.
  const isFreeAt = {
    'far-end': isReachable(rail, 'far-end') && row.slice(0, own || row.length).every(isOwn),
    'hump-end': isReachable(rail, 'hump-end') && row.slice(others.length).every(isOwn),
  };
  const metres = metresOf(row.filter(isOwn), yard);
  const canCouple = isFreeAt[yard.collectFrom];
  const takes = admissionTo(rail, yard);
  const isSiding = yard.kind === 'flat' && rail.customer !== undefined;
  return {
    ...ENDLESS_RAIL,
    name: rail.name,
    capacity:
      isFreeAt['hump-end'] && !isSiding ? Math.max(0, capacityOf(rail, yard) - metresOf(others, yard)) : 0,
    metres,
    others,
    isOccupied: !!rail.occupiedM || others.length > 0,
    canPull: isFreeAt['hump-end'] && fitsLead(metres, yard),
    canCouple,
    takes,
    kind: canCouple && !takes ? '' : JSON.stringify([canCouple, rail.purpose, rail.destinations]),
  };
}

/** `known` is all that stands on the rail, where the request says so. */
function startRail(job: CheckedJob, cars: CarNumber[], rail: YardRail, yard: Yard, known?: Car[]): Rail {
  const own = new Map(carsOf(job, cars).map((car) => [nameKey(car.id), car]));
  const isOwn = ({ id }: Car): boolean => own.has(nameKey(id));
  const row = known?.map((car) => own.get(nameKey(car.id)) ?? car) ?? [...own.values()];
  const found = row.filter(isOwn);
  if (found.length !== cars.length || found.some((car, place) => car !== job.cars[cars[place] - 1])) {
    throw refuse.standingDiffers(job.name, rail.name);
  }
  return { ...railWith(rail, row, yard, isOwn), cars };
}

function begunTrain(job: CheckedJob, yard: Yard): Rail[] {
  const cars = job.standing.outbound;
  const metres = metresOf(carsOf(job, cars), yard);
  return cars.length > 0 ? [{ ...ENDLESS_RAIL, name: '', capacity: 0, cars, metres, canPull: false }] : [];
}

/** No plan has use for more rails than it has cars, besides those that are taken. */
function endlessRails({ reserved = [], standing = [] }: PlanRequest, jobs: CheckedJob[]): YardRail[] {
  const starts = jobs.flatMap((job) => job.standing.rails.map(({ rail }) => rail));
  const count = sum([...jobs.map(({ cars }) => cars.length), ...reserved.map(({ rails }) => rails.length)]);
  const numbers = range(count + starts.length + standing.length).map((index) => `${index + 1}`);
  return [...new Set([...numbers, ...starts])].map((name) => ({ name }));
}

export function railsFor(request: PlanRequest, yard: Yard, jobs: CheckedJob[]): JobRails[] {
  const rails = request.yard?.rails.toSorted((a, b) => byName(a.name, b.name)) ?? endlessRails(request, jobs);
  const standing = new Map(request.standing?.map(({ rail, cars }) => [rail, cars]));
  const open = rails
    .map((rail, place) => ({ ...railWith(rail, standing.get(rail.name) ?? [], yard), place }))
    .filter(({ capacity }) => capacity > 0)
    .sort(longestFirst);
  const areKept = open.some(({ takes }) => takes);
  const begun = jobs
    .filter((job) => job.resume)
    .map((job) => ({ job, hold: job.hold, rails: job.standing.rails.map(({ rail }) => rail) }));

  return jobs.map((job) => {
    const others = [...(request.reserved ?? []), ...begun.filter((other) => other.job !== job)];
    const held = new Set(
      others.filter(({ hold }) => overlap(hold, job.hold)).flatMap((other) => other.rails),
    );
    const starts = job.standing.rails.map(({ rail: name, cars }) => {
      const rail = rails.find((one) => one.name === name) ?? { name, closed: true };
      const start = startRail(job, cars, rail, yard, standing.get(name));
      return held.has(name) ? { ...start, capacity: 0 } : start;
    });
    const taken = new Set([...held, ...starts.map(({ name }) => name)]);
    const isFree = ({ name, takes }: Rail): boolean => !taken.has(name) && (!takes || job.cars.some(takes));
    return {
      starts: [...starts, ...begunTrain(job, yard)],
      // Jobs with the same rails share one list, which is then counted once for all of them.
      free: taken.size === 0 && !areKept ? open : open.filter(isFree),
      enough: request.yard ? Infinity : job.cars.length + standing.size,
      held: [...held],
    };
  });
}
