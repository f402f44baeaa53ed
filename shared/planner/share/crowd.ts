import { overlap } from '../../model/time.ts';
import { remembered, SLACK_M, sum } from '../numbers.ts';
import type { Problem } from '../problem.ts';
import type { Sorting } from '../fit/layout.ts';
import type { FreeRail, Placing } from './place.ts';

/** A job that could be done if it had the yard to itself. */
export interface Claim {
  problem: Problem;
  /** Open and not reserved during its hold, longest first. */
  free: FreeRail[];
  alone: Sorting;
}

export const roomsOf = (rails: FreeRail[]): number[] => rails.map(({ room }) => room);

const meet = (a: Claim, b: Claim): boolean => overlap(a.problem.job.hold, b.problem.job.hold);
const startOf = ({ problem }: Claim): string => problem.job.hold?.from ?? '';

/** The metres that a claim must find on empty rails. */
const metresNeeded = ({ problem }: Claim): number =>
  Math.max(0, problem.metres - sum(problem.starts.map(({ room, standing }) => Math.max(room, standing))));

/** Claims whose holds hang together in time, and the rails that each has so far. */
export class Crowd {
  /** In the order of their start. */
  readonly claims: Claim[];
  /** The largest sets of claims that hold rails at one moment. */
  readonly peaks: Claim[][];
  placings = new Map<Claim, Placing>();
  /** Proven: they cannot all be served. */
  overfull = false;
  private readonly rivals = new Map<Claim, Claim[]>();

  static among(claims: Claim[]): Crowd[] {
    const crowds: Claim[][] = [];
    for (const claim of claims.toSorted((a, b) => startOf(a).localeCompare(startOf(b)))) {
      const last = crowds.at(-1);
      if (last?.some((other) => meet(claim, other))) last.push(claim);
      else crowds.push([claim]);
    }
    return crowds.map((members) => new Crowd(members));
  }

  private constructor(claims: Claim[]) {
    this.claims = claims;
    const atStarts = claims.map((claim, i) => claims.slice(0, i + 1).filter((other) => meet(claim, other)));
    this.peaks = atStarts.filter((present, i) => present.length >= (atStarts[i + 1]?.length ?? 0));
  }

  rivalsOf(claim: Claim): Claim[] {
    return remembered(this.rivals, claim, () =>
      this.claims.filter((other) => other !== claim && meet(claim, other)),
    );
  }

  /** The rails that no rival has, longest first. */
  railsFor(claim: Claim): FreeRail[] {
    const taken = new Set<FreeRail>();
    for (const rival of this.rivalsOf(claim))
      this.placings.get(rival)?.rails.forEach((rail) => taken.add(rail));
    return claim.free.filter((rail) => !taken.has(rail));
  }
}

export interface Demand {
  claim: Claim;
  rails: FreeRail[];
  pulls: number;
}

export interface Balance {
  rails: { needed: number; free: number };
  metres: { needed: number; free: number };
}

/** What claims that stand in the yard together need at the least, against what they can have. */
export function balanceOf(demands: Demand[]): Balance {
  const all = [...new Set(demands.flatMap(({ rails }) => rails))];
  const needs = demands.map(({ claim, rails, pulls }) => claim.problem.roomsNeeded(roomsOf(rails), pulls));
  return {
    rails: { needed: sum(needs), free: all.length },
    metres: { needed: sum(demands.map(({ claim }) => metresNeeded(claim))), free: sum(roomsOf(all)) },
  };
}

/** With as many pulls as it takes. */
export const leastBalanceOf = (claims: Claim[]): Balance =>
  balanceOf(claims.map((claim) => ({ claim, rails: claim.free, pulls: claim.problem.amplePulls })));

export const isShort = ({ rails, metres }: Balance): boolean =>
  rails.needed > rails.free || metres.needed > metres.free + SLACK_M * rails.free;
