/** The yard's rails as each job finds them. */
import type { Car } from '../../../model/car.ts';
import type { CarNumber } from '../../../model/plan.ts';
import { byName, nameKey } from '../../../model/text.ts';
import { overlap } from '../../../model/time.ts';
import type { Yard, Rail as YardRail } from '../../../model/yard.ts';
import {
  admissionTo,
  capacityOf,
  isReachable,
  leadCapacity,
  metresOf,
  SLACK_M,
} from '../../../rules/rails.ts';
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

function freeRail(rail: YardRail, place: number, others: Car[], yard: Yard): Rail {
  const canCouple =
    isReachable(rail, yard.collectFrom) && (yard.collectFrom === 'hump-end' || others.length === 0);
  const takes = admissionTo(rail, yard);
  return {
    ...ENDLESS_RAIL,
    name: rail.name,
    place,
    capacity: Math.max(0, capacityOf(rail, yard) - metresOf(others, yard)),
    others,
    isOccupied: !!rail.occupiedM || others.length > 0,
    canCouple,
    takes,
    kind: canCouple && !takes ? '' : JSON.stringify([canCouple, rail.purpose, rail.destinations]),
  };
}

/** `all` is everything that stands on the rail, if that is known. No cut may join own cars behind other ones. */
function startRail(
  job: CheckedJob,
  cars: CarNumber[],
  rail: YardRail,
  all: Car[] | undefined,
  yard: Yard,
): Rail {
  const own = cars.map((car) => job.cars[car - 1]);
  const ids = new Set(own.map(({ id }) => nameKey(id)));
  const isOwn = ({ id }: Car): boolean => ids.has(nameKey(id));
  const row = all ?? own;
  const found = row.filter(isOwn).map(({ id }) => nameKey(id));
  if (found.join() !== [...ids].join()) throw refuse.standingDiffers(job.name, rail.name);

  const isFreeAt = {
    'far-end': isReachable(rail, 'far-end') && row.slice(0, own.length).every(isOwn),
    'hump-end': isReachable(rail, 'hump-end') && row.slice(-own.length).every(isOwn),
  };
  const metres = metresOf(own, yard);
  const canPull = isFreeAt['hump-end'] && metres <= leadCapacity(yard) + SLACK_M;
  const free = freeRail(
    rail,
    -1,
    row.filter((car) => !isOwn(car)),
    yard,
  );
  const capacity = isFreeAt['hump-end'] ? free.capacity : 0;
  return { ...free, capacity, cars, metres, canPull, canCouple: isFreeAt[yard.collectFrom] };
}

function begunTrain({ cars, standing: { outbound } }: CheckedJob): Rail[] {
  if (outbound.length === 0) return [];
  const metres = sum(outbound.map((car) => cars[car - 1].lengthM));
  return [{ ...ENDLESS_RAIL, name: '', capacity: 0, cars: outbound, metres, canPull: false }];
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
    .map((rail, place) => freeRail(rail, place, standing.get(rail.name) ?? [], yard))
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
      const start = startRail(job, cars, rail, standing.get(name), yard);
      return held.has(name) ? { ...start, capacity: 0 } : start;
    });
    const taken = new Set([...held, ...starts.map(({ name }) => name)]);
    const isFree = ({ name, takes }: Rail): boolean => !taken.has(name) && (!takes || job.cars.some(takes));
    return {
      starts: [...starts, ...begunTrain(job)],
      // Jobs with the same rails share one list, which is then counted once for all of them.
      free: taken.size === 0 && !areKept ? open : open.filter(isFree),
      enough: request.yard ? Infinity : job.cars.length + standing.size,
      held:
        held.size === 0 ? [] : rails.flatMap(({ name, closed }) => (held.has(name) && !closed ? name : [])),
    };
  });
}
