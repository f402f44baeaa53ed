/** What is short when a job gets no plan, and what would help. */
import { carsOf } from '../../../model/plan.ts';
import type { Text } from '../../../model/text.ts';
import { fitsLead, leadCapacity, SLACK_M } from '../../../rules/rails.ts';
import { largest } from '../../numbers.ts';
import type { Shortage } from '../../request.ts';
import { sentences } from '../../wording/lists.ts';
import * as say from '../../wording/shortages.ts';
import { capacityAtEnd, capacityAtStart, fewestRails, unitWithoutRail } from '../1-problem/bounds.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';
import { ENDLESS_RAIL, isBegunTrain, type Rail } from '../1-problem/rails.ts';
import { HUMP } from '../1-problem/units.ts';
import type { Result } from '../3-search/search.ts';
import { Balance, type Component } from '../4-allocation/component.ts';

/** Rounded up, so that adding just so much is enough. */
const missing = (problem: Problem, metres: number): Text =>
  lengthText(problem, Math.ceil(metres * 10 - 1e-4) / 10);

function tooFewMetres(problem: Problem, needed: number, free: number): Text[] {
  if (needed <= free + SLACK_M) return [];
  const lacking = missing(problem, needed - free);
  return [say.tooFewMetres(lengthText(problem, needed), lengthText(problem, free), lacking)];
}

function whyBlocked(problem: Problem, rail: Rail): Text {
  const own = carsOf(problem, rail.cars);
  if (isBegunTrain(rail)) return say.begunTrainIsWrong(own);
  if (!fitsLead(rail.metres, problem.yard)) return say.tooLongToPull(own, rail.name);
  return say.inTheWay(own, rail.name, rail.others);
}

/** The first thing that counting shows to be short. */
function whatIsShort(problem: Problem): Text[] {
  const { starts, railsAtStart, onePass, metres, longestUnit, wantedRails = Infinity } = problem;
  const { units } = problem.formations.base;
  const rails = railsAtStart + problem.free.length;
  if (rails === 0) return [say.noFreeRail(missing(problem, metres), onePass?.rails ?? 1)];
  if (wantedRails > rails && wantedRails < Infinity) return [say.fewerFree(rails)];
  if (wantedRails < railsAtStart) return [say.standsOnMore(railsAtStart)];
  const unwanted = unitWithoutRail(problem, problem.free);
  if (unwanted) return [say.noRailFor(unwanted.cars)];

  const free = problem.free.slice(0, wantedRails - railsAtStart);
  const longest = largest([...free, ...starts].map(({ capacity }) => capacity));
  const unit = units.find((one) => one.source === HUMP && one.metres === longestUnit);
  if (unit && longestUnit > longest + SLACK_M) {
    return [say.unitTooLong(unit.cars, missing(problem, longestUnit), lengthText(problem, longest))];
  }
  const capacity = capacityAtStart(problem) + capacityAtEnd(problem, problem.free, free.length);
  const short = tooFewMetres(problem, metres, capacity);
  const endless = free.map(() => ENDLESS_RAIL);
  if (railsAtStart + free.length === 1 && fewestRails(problem, endless, 0) === Infinity) {
    short.push(say.oneRailCannotSort(onePass && Math.max(2, onePass.rails)));
  }
  if (short.length > 0) return short;
  return [say.cannotBePacked(missing(problem, largest(units.map((one) => one.metres))))];
}

/** The rails that the job cannot have, or not for everything. */
function* outOfReach(problem: Problem): Generator<Text> {
  const { yard, starts, free, held, wantedRails = Infinity } = problem;
  for (const rail of starts) if (!isBegunTrain(rail) && !rail.canPull) yield whyBlocked(problem, rail);
  const usual = new Set([...starts, ...free].flatMap(({ name, kind }) => (kind === '' ? name : [])));
  const others = yard.rails.filter(({ name }) => !usual.has(name) || held.includes(name));
  const byState = Map.groupBy(wantedRails <= usual.size ? [] : others, (rail) => {
    if (rail.closed) return 'closed';
    if (held.includes(rail.name)) return 'held';
    return rail.purpose || rail.customer || rail.destinations?.length ? 'kept' : 'occupied';
  });
  for (const [state, rails] of byState) yield say.railsThatAre(state, rails);
  const lead = Math.max(0, leadCapacity(yard));
  if (problem.metres > lead) yield say.shortLead(lengthText(problem, lead));
}

/** For a job that finds no plan even with all free rails to itself. */
export function shortageAlone({ problem, bound }: Result, timeRanOut: boolean): Shortage {
  const { name, wantedRails, formations } = problem;
  const blocked = formations.blocked.map((rail) => whyBlocked(problem, rail));
  if (blocked.length > 0) return { impossible: true, text: sentences(say.cannotGoOn(name), ...blocked) };
  const impossible = bound.pulls === Infinity;
  const texts = impossible
    ? [say.doesNotFit(name, wantedRails), ...whatIsShort(problem)]
    : [say.notFound(name, timeRanOut), say.moreRoomHelps];
  return { impossible, text: sentences(...texts, ...outOfReach(problem)) };
}

/** For a job whose rails have gone to others. */
export function shortageTogether(problem: Problem, component: Component, timeRanOut: boolean): Shortage {
  const { problems, peaks, solutions, settingAside, isOverfull } = component;
  const served = (some: Problem[]): Problem[] => some.filter((other) => solutions.has(other));
  const peak = peaks.find((one) => one.includes(problem) && Balance.of([...served(one), problem]).isShort);
  const rivals = served(peak ?? [...new Set([...component.rivalsOf(problem), ...settingAside])]);
  const names = rivals.map(({ name }) => name);
  const impossible = !!peak || (isOverfull && solutions.size === problems.length - 1);
  const { railsNeeded, metresNeeded, free, metresFree } = Balance.of(peak ? [...rivals, problem] : []);
  const text = sentences(
    say.crowdedOut(problem.name, names, impossible, timeRanOut),
    ...(railsNeeded > free.size ? [say.tooFewRailsTogether(railsNeeded, free.size)] : []),
    ...tooFewMetres(problem, metresNeeded, metresFree),
    say.anotherTimeHelps,
    ...outOfReach(problem),
  );
  return { impossible, text };
}
