/** Plain reasons for which no plan can exist. */
import type { Text } from '../../model/text.ts';
import { Bound } from './bound.ts';
import { candidateRails, isOffered, matching } from './final-rails.ts';
import type { Layout } from './layout.ts';
import { carsOfUnits } from './order.ts';
import { metresIn, NONE } from './problem.ts';
import { sizeOfAll } from './units.ts';
import * as say from './wording.ts';

function* withoutRail({ problem }: Layout, candidates: number[][]): Generator<Text> {
  const { rails, yard } = problem;
  for (const [index, { name, size, rail: asked }] of problem.departures.entries()) {
    if (candidates[index].length > 0) continue;
    const open = rails.filter(
      (rail) => isOffered(yard, asked, rail.name) && rail.capacity > 0 && rail.takesTrains,
    );
    const longest = open.toSorted((a, b) => b.capacity - a.capacity).at(0);
    if (longest && longest.capacity < size) {
      yield say.railTooShort(
        name,
        metresIn(size),
        longest.name,
        metresIn(longest.capacity),
        asked !== undefined,
      );
    } else yield say.railsBarred(name, metresIn(size), asked);
  }
}

/** The rails that the departures leave must take the other cars. */
function* tooFewRails(start: Layout, candidates: number[][]): Generator<Text> {
  const { rails, departures } = start.problem;
  const room = rails.map(({ capacity, customer }, rail) =>
    customer !== NONE
      ? 0
      : Math.min(Number.MAX_SAFE_INTEGER, Math.max(capacity, sizeOfAll(start.rails[rail]))),
  );
  const shortestFirst = [...room.keys()].sort((a, b) => room[a] - room[b]);
  const given = matching(candidates, shortestFirst);
  const lacking = given.filter((rail) => rail === undefined).length;
  if (lacking > 0)
    return yield say.tooFewRails(
      departures.map(({ name }) => name),
      lacking,
    );
  const left = room.reduce((sum, size, rail) => sum + (given.includes(rail) ? 0 : size), 0);
  const others = sizeOfAll(
    start.units.filter(({ departure, customer }) => departure === NONE && customer === NONE),
  );
  if (others > left) yield say.noRoomForOthers(metresIn(others), metresIn(left));
}

/** To get at a unit, all that stands in front of it must fit on the lead and the other rails. */
function* outOfReach(start: Layout): Generator<Text> {
  const { problem } = start;
  const bound = new Bound(start);
  const rooms = start.rails.map((row, rail) => Math.max(0, problem.rails[rail].capacity - sizeOfAll(row)));
  for (const [rail, row] of start.rails.entries()) {
    const moving = row.slice(bound.mayStay(row, rail));
    if (moving.length === 0) continue;
    const { name, reachable } = problem.rails[rail];
    const longest = moving.reduce((a, b) => (b.size > a.size ? b : a));
    const elsewhere = rooms.reduce((sum, room, other) => sum + (other === rail ? 0 : room), 0);
    const excess = sizeOfAll([...moving, ...start.lead]) - problem.leadCapacity - elsewhere;
    if (!reachable) yield say.behindUnknownCars(name);
    else if (longest.size > problem.leadCapacity) {
      yield say.leadTooShort(
        carsOfUnits(problem, [longest]),
        metresIn(longest.size),
        metresIn(problem.leadCapacity),
      );
    } else if (excess > 0) yield say.buried(carsOfUnits(problem, [moving[0]]), name, metresIn(excess));
  }
}

/** What is short, as far as that can be seen without a search. */
export function shortagesOf(start: Layout): Text[] {
  const candidates = candidateRails(start);
  const plain = [...withoutRail(start, candidates)];
  return plain.length > 0 ? plain : [...tooFewRails(start, candidates), ...outOfReach(start)];
}
