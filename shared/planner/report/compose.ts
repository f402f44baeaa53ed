import type { Plan, Step } from '../../model/plan.ts';
import type { Sorting } from '../fit/layout.ts';
import type { Bound } from '../problem.ts';
import type { Found } from '../search.ts';
import { roomsOf } from '../share/crowd.ts';
import type { Placing } from '../share/place.ts';
import { breachesOf } from './breaches.ts';
import { notesOn } from './notes.ts';
import type { Subject } from './subject.ts';
import { whyOf } from './why.ts';

/** The fewest pulls of any plan, and the fewest rails of any with as few pulls as `sorting`. */
function boundFor({ problem, supply }: Subject, sorting: Sorting, alone: Found): Bound {
  const rooms = roomsOf(supply.free);
  // The search's own bound holds only for all the rails, and for plans that keep goods apart as well.
  const searched = problem.job.wantedRails === undefined && sorting.clashes <= problem.rules.clashes;
  const { pulls, rails } = searched ? alone.bound : problem.bound(rooms);
  const counted = problem.starts.length + problem.fewestRooms(rooms, sorting.pulls);
  return { pulls, rails: sorting.pulls <= pulls ? rails : counted };
}

/** `alone` is what the job could have if no other job of the request were there. */
export function planOf(subject: Subject, { sorting, rails }: Placing, alone: Found): Plan {
  const { job } = subject.problem;
  const { outbound, pulls, cuts } = sorting;
  const steps = sorting.moves.map(({ track, ...move }): Step => {
    return { ...move, rail: rails.get(track)?.name ?? job.standing.rails[track].rail };
  });
  const bound = boundFor(subject, sorting, alone);
  const asAlone = (['pulls', 'rails', 'cuts'] as const).every((key) => sorting[key] === alone.sorting?.[key]);
  const plan: Plan = {
    name: job.name,
    cars: job.cars,
    steps,
    outbound,
    railsUsed: sorting.rails,
    lowerBound: bound.rails,
    optimal:
      sorting.clashes <= subject.problem.rules.clashes &&
      pulls === bound.pulls &&
      sorting.rails === bound.rails,
    cuts,
    pulls,
    fewestCuts: alone.fewestCuts && asAlone,
    why: whyOf(subject, sorting, bound, alone.sorting ?? sorting),
    notes: [],
    humpEnd: job.humpEnd,
    collectFrom: subject.yard.collectFrom,
    ...(job.hold && { hold: job.hold }),
    ...(job.resume && { start: job.standing }),
  };
  return { ...plan, notes: [...breachesOf(subject, plan, sorting), ...notesOn(subject, plan)] };
}
