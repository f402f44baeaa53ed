import { byName } from '../model/text.ts';
import { overlap } from '../model/time.ts';
import { freeLength, type Rail } from '../model/yard.ts';
import type { Track } from './fit/network.ts';
import type { Intake } from './intake.ts';
import { range, sum } from './numbers.ts';
import type { PlanRequest } from './request.ts';
import { type FreeRail, longestFirst } from './share/place.ts';

/** The rails as one job finds them. */
export interface Supply {
  /** The rails on which its cars stand at the start. */
  starts: Track[];
  /** The other rails that it may use, longest first. */
  free: FreeRail[];
  closed: string[];
  /** By other plans, during its hold. */
  held: string[];
}

/** No plan has use for more rails than it has cars, besides those that they stand on. */
function endlessRails({ reserved = [] }: PlanRequest, jobs: Intake[]): Rail[] {
  const starts = jobs.flatMap(({ standing }) => standing.rails.map(({ rail }) => rail));
  const count = sum([...jobs.map(({ cars }) => cars.length), ...reserved.map(({ rails }) => rails.length)]);
  const names = new Set([...range(count + starts.length).map((index) => `${index + 1}`), ...starts]);
  return [...names].map((name) => ({ name }));
}

export function suppliesFor(request: PlanRequest, jobs: Intake[]): Supply[] {
  const rails = request.yard?.rails.toSorted((a, b) => byName(a.name, b.name)) ?? endlessRails(request, jobs);
  const closed = rails.filter((rail) => rail.closed).map(({ name }) => name);
  const open = rails
    .flatMap((rail, place) =>
      rail.closed ? [] : { name: rail.name, room: freeLength(rail), place, occupied: !!rail.occupiedM },
    )
    .filter(({ room }) => room > 0)
    .sort(longestFirst);
  const standings = jobs.map(({ hold, standing }) => ({
    hold,
    rails: standing.rails.map(({ rail }) => rail),
  }));

  return jobs.map((job, index) => {
    const others = [...(request.reserved ?? []), ...standings.toSpliced(index, 1)];
    const held = new Set(
      others.filter(({ hold }) => overlap(hold, job.hold)).flatMap((other) => other.rails),
    );
    const usable = open.filter(({ name }) => !held.has(name));
    return {
      starts: job.standing.rails.map(({ rail, cars }) => ({
        room: usable.find(({ name }) => name === rail)?.room ?? 0,
        standing: sum(cars.map((car) => job.cars[car - 1].lengthM)),
      })),
      free: usable.filter(({ name }) => !standings[index].rails.includes(name)),
      closed,
      held: open
        .map(({ name }) => name)
        .filter((name) => held.has(name))
        .sort(byName),
    };
  });
}
