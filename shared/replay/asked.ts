/** Holds a plan against the job that it answers. */
import { heeded } from '../model/cautions.ts';
import { blocksOf, type Plan } from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import { toMinutes } from '../model/time.ts';
import type { Train } from '../model/train.ts';
import type { Yard } from '../model/yard.ts';
import type { Job } from '../planner/request.ts';
import { type Ensure, same } from './faults.ts';

type BlockKey = (station: string) => string;

function checkCars(plan: Plan, { trains }: Job, yard: Yard, blockKey: BlockKey, ensure: Ensure): void {
  const listed = trains.flatMap(({ name, cars, humpEnd }) =>
    (humpEnd === 'rear' ? cars.toReversed() : cars).map((car) => ({ car, train: name })),
  );
  ensure(listed.length === plan.cars.length, 'differs', 'cars');
  listed.forEach(({ car, train }, index) => {
    const planned = plan.cars[index];
    const station = car.destination ?? '';
    const expected = {
      ...heeded(car),
      destination: blockKey(station),
      station: blockKey(station) === nameKey(station) ? undefined : station,
      lengthM: car.lengthM ?? yard.defaultCarLengthM,
      lengthAssumed: car.lengthM === undefined || undefined,
      train: trains.length > 1 ? train : undefined,
    };
    ensure(same({ ...planned, destination: nameKey(planned.destination) }, expected), 'differs', car.id);
  });
}

function checkOrder(plan: Plan, { order }: Train, blockKey: BlockKey, ensure: Ensure): void {
  const built = blocksOf(plan).map(({ destination }) => nameKey(destination));
  const known = new Set(plan.cars.map(({ destination }) => nameKey(destination)));
  const open = new Set(built);
  const pinned = (names: string[] = []): string[] =>
    names
      .map((name) => (known.has(nameKey(name)) ? nameKey(name) : blockKey(name)))
      .filter((key) => open.delete(key));
  pinned(order?.front).forEach((key, index) => ensure(built[index] === key, 'order', key));
  pinned(order?.rear).forEach((key, index, rear) =>
    ensure(built.at(index - rear.length) === key, 'order', key),
  );
}

function checkHold({ hold }: Plan, trains: Train[], yard: Yard, ensure: Ensure): void {
  const starts = trains.map(({ sortFrom, arrival }) => toMinutes(sortFrom ?? arrival ?? ''));
  const ends = trains.map(({ coupledBy }, i) =>
    coupledBy ? toMinutes(coupledBy) : starts[i] + yard.holdMinutes,
  );
  const expected = starts.some(Number.isNaN) ? undefined : [Math.min(...starts), Math.max(...ends)];
  ensure(same(hold && [toMinutes(hold.from), toMinutes(hold.until)], expected), 'differs', 'hold');
}

export function checkAsked(plan: Plan, job: Job, yard: Yard, ensure: Ensure): void {
  const blocks = new Map(yard.blocks.map(({ station, block }) => [nameKey(station), nameKey(block)]));
  const blockKey: BlockKey = (station) => blocks.get(nameKey(station)) ?? nameKey(station);
  if (job.resume) {
    const { cars, standing } = job.resume;
    ensure(same(plan.cars, cars), 'differs', 'cars');
    const rails = standing.rails.filter((rail) => rail.cars.length > 0);
    ensure(same(plan.start, { ...standing, rails }), 'differs', 'start');
  } else {
    checkCars(plan, job, yard, blockKey, ensure);
    ensure(plan.start === undefined, 'differs', 'start');
  }
  ensure(plan.humpEnd === (job.trains[0].humpEnd ?? 'front'), 'differs', 'humpEnd');
  ensure(plan.collectFrom === yard.collectFrom, 'differs', 'collectFrom');
  for (const train of job.trains) checkOrder(plan, train, blockKey, ensure);
  checkHold(plan, job.trains, yard, ensure);
}
