/** What is short when a job gets no plan, and what would help. */
import type { Text } from '../../../model/text.ts';
import { leadCapacity, SLACK_M } from '../../../rules/rails.ts';
import { largest, sum } from '../../numbers.ts';
import type { Shortage } from '../../request.ts';
import { sentences } from '../../wording/lists.ts';
import { capacityAtStart, fewestRails, unitWithoutRail } from '../1-problem/bounds.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';
import { ENDLESS_RAIL, isBegunTrain, type Rail } from '../1-problem/rails.ts';
import { HUMP } from '../1-problem/units.ts';
import type { Result } from '../3-search/search.ts';
import { Balance, type Component } from '../4-allocation/component.ts';
import * as say from '../../wording/shortages.ts';

/** Rounded up, so that adding just so much is enough. */
const missing = (problem: Problem, metres: number): Text =>
  lengthText(problem, Math.ceil(metres * 10 - 1e-4) / 10);

const tooFewMetres = (problem: Problem, needed: number, free: number): Text[] =>
  needed > free + SLACK_M
    ? [
        say.tooFewMetres(
          lengthText(problem, needed),
          lengthText(problem, free),
          missing(problem, needed - free),
        ),
      ]
    : [];

function whyBlocked({ cars, yard }: Problem, rail: Rail): Text {
  const own = rail.cars.map((car) => cars[car - 1]);
  if (isBegunTrain(rail)) return say.begunTrainIsWrong(own);
  if (rail.metres > leadCapacity(yard) + SLACK_M) return say.tooLongToPull(own, rail.name);
  return say.inTheWay(own, rail.name, rail.others);
}

/** The first thing that counting shows to be short. */
function whatIsShort(problem: Problem): Text[] {
  const { starts, railsAtStart, onePass, metres, longestUnit, formations, wantedRails = Infinity } = problem;
  const rails = railsAtStart + problem.free.length;
  if (formations.blocked.length > 0) return formations.blocked.map((rail) => whyBlocked(problem, rail));
  if (rails === 0) return [say.noFreeRail(missing(problem, metres), onePass?.rails ?? 1)];
  if (wantedRails > rails && wantedRails < Infinity) return [say.fewerFree(rails)];
  if (wantedRails < railsAtStart) return [say.standsOnMore(railsAtStart)];
  const homeless = unitWithoutRail(problem, problem.free);
  if (homeless) return [say.noRailFor(homeless.cars)];

  const free = problem.free.slice(0, wantedRails - railsAtStart);
  const longest = largest([...free, ...starts].map(({ capacity }) => capacity));
  const unit = formations.base.units.find((one) => one.source === HUMP && one.metres === longestUnit);
  if (unit && longestUnit > longest + SLACK_M) {
    return [say.unitTooLong(unit.cars, missing(problem, longestUnit), lengthText(problem, longest))];
  }
  const ends = free.filter(({ canCouple }) => canCouple || problem.asideMetres > 0);
  const isSingle =
    railsAtStart + free.length === 1 &&
    fewestRails(
      problem,
      free.map(() => ENDLESS_RAIL),
      0,
    ) === Infinity;
  const short = [
    ...tooFewMetres(problem, metres, capacityAtStart(problem) + sum(ends.map(({ capacity }) => capacity))),
    ...(isSingle ? [say.oneRailCannotSort(onePass && Math.max(2, onePass.rails))] : []),
  ];
  return short.length > 0
    ? short
    : [say.cannotBePacked(missing(problem, largest(formations.base.units.map((one) => one.metres))))];
}

/** The rails that the job cannot have, or not for everything. */
function outOfReach(problem: Problem): Text[] {
  const { yard, starts, free, held, wantedRails = Infinity, formations } = problem;
  if (formations.blocked.length > 0) return [];
  const hindered = starts
    .filter((rail) => !isBegunTrain(rail) && !rail.canPull)
    .map((rail) => whyBlocked(problem, rail));
  const offered = new Set([...starts, ...free].filter(({ kind }) => kind === '').map(({ name }) => name));
  const others =
    wantedRails <= offered.size
      ? []
      : yard.rails.filter(({ name }) => !offered.has(name) && !held.includes(name));
  const {
    closed = [],
    kept = [],
    occupied = [],
  } = Object.groupBy(others, ({ closed, purpose, destinations }) =>
    closed ? 'closed' : purpose || destinations?.length ? 'kept' : 'occupied',
  );
  return [
    ...hindered,
    ...say.railsThatAre(
      'closed',
      closed.map(({ name }) => name),
    ),
    ...say.railsThatAre('held', wantedRails <= offered.size ? [] : held),
    ...say.railsThatAre(
      'kept',
      kept.map(({ name }) => name),
    ),
    ...say.railsThatAre(
      'occupied',
      occupied.map(({ name }) => name),
    ),
    ...(problem.metres > leadCapacity(yard)
      ? [say.shortLead(lengthText(problem, Math.max(0, leadCapacity(yard))))]
      : []),
  ];
}

/** For a job that finds no plan even with all free rails to itself. */
export function shortageAlone({ problem, bound }: Result, timeRanOut: boolean): Shortage {
  const { name, wantedRails, formations } = problem;
  const impossible = bound.pulls === Infinity;
  const heading = formations.blocked.length > 0 ? say.cannotGoOn(name) : say.doesNotFit(name, wantedRails);
  const texts = impossible
    ? [heading, ...whatIsShort(problem)]
    : [say.notFound(name, timeRanOut), say.moreRoomHelps];
  return { impossible, text: sentences(...texts, ...outOfReach(problem)) };
}

/** For a job whose rails have gone to others. */
export function shortageTogether(problem: Problem, component: Component): Shortage {
  const served = (problems: Problem[]): Problem[] =>
    problems.filter((other) => component.solutions.has(other));
  const peak = component.peaks.find(
    (members) => members.includes(problem) && Balance.of([...served(members), problem]).isShort,
  );
  const rivals = served(peak ?? [...new Set([...component.rivalsOf(problem), ...component.settingAside])]);
  const impossible =
    !!peak || (component.isOverfull && component.solutions.size === component.problems.length - 1);
  const { railsNeeded, metresNeeded, free, metresFree } = Balance.of(peak ? [...rivals, problem] : []);
  const text = sentences(
    say.crowdedOut(
      problem.name,
      rivals.map(({ name }) => name),
      impossible,
    ),
    ...(railsNeeded > free.size ? [say.tooFewRailsTogether(railsNeeded, free.size)] : []),
    ...tooFewMetres(problem, metresNeeded, metresFree),
    say.anotherTimeHelps,
    ...outOfReach(problem),
  );
  return { impossible, text };
}
