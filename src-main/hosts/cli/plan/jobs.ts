/** Turns the trains that were read, and the flags, into the planner's jobs. */
import type { Train } from '../../../../shared/model/train.ts';
import type { Job } from '../../../../shared/planner/request.ts';
import type { PlanFlags } from './flags.ts';

/** Flags take the place of what a file says. */
export function jobsFor(trains: Train[], flags: PlanFlags): Job[] {
  const { order, front = order, rear, humpEnd, rails } = flags;
  const asked = trains.map((train) => ({
    ...train,
    ...(humpEnd && { humpEnd }),
    ...((front ?? rear) && { order: { front: front ?? [], rear: rear ?? [] } }),
  }));
  return (flags.oneJob ? [asked] : asked.map((train) => [train])).map((trains) => ({ trains, rails }));
}
