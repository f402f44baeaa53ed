/**
 * Anneals several trains at once, changing their plans and trading their rails, until each fits.
 * It finds tight fits that trying one set of rails after another would take too long to reach.
 */
import { type Budget, type Random, seededRandom } from '../effort.ts';
import { neighbour, tolerates, type Trial, trialOf } from '../fit/climb.ts';
import type { Choices } from '../fit/fill.ts';
import { sortingOf } from '../fit/layout.ts';
import { networkOf } from '../fit/network.ts';
import { inTurn } from '../fit/schedules.ts';
import { sum } from '../numbers.ts';
import { type Claim, type Crowd, roomsOf } from './crowd.ts';
import type { FreeRail } from './place.ts';

/** Steps for each unit without a gain, before the rails are dealt anew. */
const PATIENCE = 400;

interface Party {
  claim: Claim;
  pulls: number;
  /** By track. */
  rails: FreeRail[];
  trial: Trial;
}

function partyOf(claim: Claim, pulls: number, rails: FreeRail[], choices: Choices): Party {
  const { problem } = claim;
  const tracks = problem.tracksOn(roomsOf(rails));
  const network = networkOf(tracks, inTurn(tracks, [], pulls, 1));
  return { claim, pulls, rails, trial: trialOf(problem.shapes.loose, network, choices, problem.rules) };
}

/** The party with `given` in place of `taken`. Either may be missing. */
function traded({ claim, pulls, rails, trial }: Party, taken?: FreeRail, given?: FreeRail): Party {
  const { choices } = trial;
  const track = taken ? rails.indexOf(taken) : rails.length;
  const others = choices.tracks
    .filter((other) => other !== track)
    .map((other) => other - Number(other > track));
  const tracks = given && taken ? choices.tracks : [...others, ...(given ? [track] : [])];
  return partyOf(claim, pulls, rails.toSpliced(track, 1, ...(given ? [given] : [])), { ...choices, tracks });
}

const strainOf = (parties: Iterable<Party>): number => sum([...parties].map(({ trial }) => trial.strain));

class Market {
  readonly parties = new Map<Claim, Party>();
  private readonly crowd: Crowd;
  private readonly random: Random;
  private readonly budget: Budget;

  /** Deals rails one at a time, each to the party that is furthest from fitting. */
  constructor(crowd: Crowd, allowances: Map<Claim, number>, random: Random, budget: Budget) {
    this.crowd = crowd;
    this.random = random;
    this.budget = budget;
    for (const [claim, pulls] of allowances) {
      const [recipe] = claim.problem.recipes(claim.problem.shapes.loose).toReversed();
      this.parties.set(claim, partyOf(claim, pulls, [], { ...recipe, tracks: [] }));
    }
    for (let wanting = [...this.parties.values()]; wanting.length > 0;) {
      const [party, ...others] = wanting.sort((a, b) => b.trial.strain - a.trial.strain);
      const spare = party.claim.free.filter(
        (rail) => !party.rails.includes(rail) && this.holders(party, rail).length === 0,
      );
      const served =
        party.trial.strain > 0 && spare.length > 0 && traded(party, undefined, spare[random(spare.length)]);
      if (served) this.parties.set(party.claim, served);
      wanting =
        served && budget.spend(served.trial.filling.work + spare.length) ? [served, ...others] : others;
    }
  }

  /** True once all fit. */
  anneal(): boolean {
    const claims = [...this.parties.keys()];
    const patience = PATIENCE * sum(claims.map(({ problem }) => problem.shapes.loose.units.length));
    let least = Infinity;
    for (let idle = 0; idle < patience && this.budget.spend(claims.length); idle++) {
      const strained = [...this.parties.values()].filter(({ trial }) => trial.strain > 0);
      if (strained.length === 0) return true;
      if (strainOf(strained) < least) [least, idle] = [strainOf(strained), 0];
      const changed = this.change(this.pick(strained));
      const before = strainOf(changed.flatMap(({ claim }) => this.parties.get(claim) ?? []));
      if (!tolerates(strainOf(changed) - before, this.random)) continue;
      for (const party of changed) this.parties.set(party.claim, party);
    }
    return false;
  }

  private rivalsOf({ claim }: Party): Party[] {
    return this.crowd.rivalsOf(claim).flatMap((rival) => this.parties.get(rival) ?? []);
  }

  private holders(party: Party, rail: FreeRail): Party[] {
    return this.rivalsOf(party).filter(({ rails }) => rails.includes(rail));
  }

  /** A party that does not fit, or one that is in its way. */
  private pick(strained: Party[]): Party {
    const party = strained[this.random(strained.length)];
    const rivals = this.rivalsOf(party);
    return rivals.length > 0 && this.random(3) === 0 ? rivals[this.random(rivals.length)] : party;
  }

  private change(party: Party): Party[] {
    const { claim, rails, trial } = party;
    const wanted = claim.free[this.random(claim.free.length)];
    if (this.random(3) > 0 || rails.includes(wanted)) {
      return [{ ...party, trial: neighbour(trial, claim.problem.rules, this.random, this.budget) }];
    }
    const offered = rails.at(this.random(rails.length + 1));
    const mayHave = (holder: Party, rail: FreeRail): boolean =>
      holder.claim.free.includes(rail) && this.holders(holder, rail).every((other) => other === party);
    const changed = [
      traded(party, offered, wanted),
      ...this.holders(party, wanted).map((holder) =>
        traded(holder, wanted, offered && mayHave(holder, offered) ? offered : undefined),
      ),
    ];
    this.budget.spend(2 * sum(changed.map((one) => one.trial.filling.work)));
    return changed;
  }
}

/** `allowances` has the claims to be served, and their pulls. On success the crowd has its placings. */
export function barter(crowd: Crowd, allowances: Map<Claim, number>, budget: Budget): boolean {
  const plain = ({ problem }: Claim): boolean =>
    problem.starts.length === 0 && problem.job.wantedRails === undefined;
  const random = seededRandom();
  while ([...allowances.keys()].every(plain) && !budget.spent) {
    const market = new Market(crowd, allowances, random, budget);
    if (!market.anneal()) continue;
    for (const { claim, rails, trial } of market.parties.values()) {
      const sorting = sortingOf(trial.filling, claim.problem.rules.cutLimit);
      crowd.placings.set(claim, {
        sorting,
        rails: new Map([...sorting.loads.keys()].map((track) => [track, rails[track]])),
      });
    }
    return true;
  }
  return false;
}
