/** Shares the yard among jobs: no two that meet in time have a rail in common. */
import type { Effort } from '../effort.ts';
import { byWishes, Search } from '../search.ts';
import { Allotment } from './allot.ts';
import { barter } from './barter.ts';
import { type Balance, leastBalanceOf, type Claim, type Crowd, isShort, roomsOf } from './crowd.ts';
import { type FreeRail, placeNeatly, placeTightly } from './place.ts';
import { ration } from './rations.ts';

/** The pulls that each train may take beyond its ration, tried in turn where lengths spoil the count. */
const MORE_PULLS = [0, 1, 3, Infinity];
const BARTER_WORK = 12e6;

/** Why a job got no rails. */
export interface CrowdedOut {
  /** The jobs that have them. */
  rivals: Claim[];
  /** Proven: it cannot be sorted together with them. */
  impossible: boolean;
  /** Where counting alone proves that. */
  balance?: Balance;
}

/** Gives every claim the plan that it would have alone, if that can be done. */
function placeAll(crowd: Crowd): boolean {
  const before = crowd.placings;
  const placed = [placeNeatly, placeTightly].some((place) => {
    crowd.placings = new Map();
    return crowd.claims.every((claim) => {
      const placing = place(claim.alone, crowd.railsFor(claim));
      return placing && crowd.placings.set(claim, placing);
    });
  });
  if (!placed) crowd.placings = before;
  return placed;
}

/** Plans a claim anew on `rails`, which are its own or spare, and keeps the better plan. */
function improve(
  crowd: Crowd,
  claim: Claim,
  rails: FreeRail[],
  finish: (search: Search) => Search,
  effort: Effort,
): void {
  const held = crowd.placings.get(claim)?.sorting;
  const sorting = placeTightly(claim.alone, rails)
    ? claim.alone
    : finish(new Search(claim.problem, roomsOf(rails), effort).run(held?.pulls)).found.sorting;
  if (!sorting || (held && byWishes(claim.problem, held, sorting) < 0)) return;
  const placing = placeTightly(sorting, crowd.railsFor(claim));
  if (placing) crowd.placings.set(claim, placing);
}

/** Finds rails for as many claims as it can, with the fewest pulls. */
export function share(crowd: Crowd, effort: Effort): void {
  if (placeAll(crowd)) return;
  const served = [...ration(crowd)].filter(([, { pulls }]) => pulls < Infinity);
  const allowing = (more: number): Map<Claim, number> =>
    new Map(served.map(([claim, { pulls }]) => [claim, pulls + more]));
  const done = MORE_PULLS.some((more) => {
    const result = new Allotment(crowd, allowing(more), effort).run();
    crowd.overfull = more === Infinity && result === 'impossible';
    if (result !== 'unknown') return result === 'done';
    return more < Infinity && barter(crowd, allowing(more), effort.budget(BARTER_WORK / (1 + more)));
  });
  const offer = (claim: Claim, rails: number): void =>
    improve(crowd, claim, crowd.railsFor(claim).slice(0, rails), (search) => search, effort);
  if (!done) for (const [claim, { rails }] of served) offer(claim, rails);
  for (const claim of crowd.claims) if (!crowd.placings.has(claim)) offer(claim, Infinity);
}

/** Hands out spare rails, saves cuts and tidies up, without taking a rail from anyone. */
export function refine(crowd: Crowd, effort: Effort): void {
  if (placeAll(crowd)) return;
  const pullsOf = (claim: Claim): number => crowd.placings.get(claim)?.sorting.pulls ?? 0;
  const placed = [...crowd.placings.keys()].sort((a, b) => pullsOf(b) - pullsOf(a));
  for (const claim of placed)
    improve(crowd, claim, crowd.railsFor(claim), (search) => search.polish(), effort);
  for (const [claim, { sorting }] of crowd.placings) {
    const placing = placeNeatly(sorting, crowd.railsFor(claim));
    if (placing) crowd.placings.set(claim, placing);
  }
}

export function crowdedOut(crowd: Crowd, claim: Claim): CrowdedOut {
  for (const peak of crowd.peaks.filter((members) => members.includes(claim))) {
    const rivals = peak.filter((other) => crowd.placings.has(other));
    const balance = leastBalanceOf([...rivals, claim]);
    if (isShort(balance)) return { rivals, impossible: true, balance };
  }
  const rivals = crowd.rivalsOf(claim).filter((other) => crowd.placings.has(other));
  return { rivals, impossible: crowd.overfull && crowd.placings.size === crowd.claims.length - 1 };
}
