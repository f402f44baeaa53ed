/** Where trains want more rails than there are, decides which of them make do with fewer, at the fewest pulls. */
import { range, sum } from '../numbers.ts';
import { type Claim, type Crowd, isShort, leastBalanceOf, roomsOf } from './crowd.ts';

export interface Ration {
  rails: number;
  /** `Infinity` for a train that must wait. */
  pulls: number;
}

const WAIT: Ration = { rails: 0, pulls: Infinity };
const COST = { wait: 1e13, earliness: 1e8, pull: 1e3 };

/** From the most rails to the fewest. */
function rationsOf({ problem, free, alone }: Claim): Ration[] {
  const rations = [{ rails: alone.loads.size, pulls: alone.pulls }];
  for (let pulls = alone.pulls + 1; pulls <= problem.amplePulls; pulls++) {
    const rails = problem.roomsNeeded(roomsOf(free), pulls);
    if (rails < rations[rations.length - 1].rails) rations.push({ rails, pulls });
  }
  return [...rations, WAIT];
}

/** One ration from each menu within `rails` in all: a knapsack. Of two trains, the later one waits. */
function cheapest(menus: Ration[][], rails: number): Ration[] {
  let best = range(rails + 1).map(() => ({ cost: 0, chosen: [] as Ration[] }));
  menus.forEach((menu, index) => {
    const before = best;
    const costOf = (ration: Ration): number =>
      ration === WAIT ? COST.wait - index * COST.earliness : ration.pulls * COST.pull + ration.rails;
    best = before.map((_, allowed) => {
      const total = (ration: Ration): number => before[allowed - ration.rails].cost + costOf(ration);
      const ration = menu
        .filter((one) => one.rails <= allowed)
        .reduce((a, b) => (total(b) < total(a) ? b : a));
      return { cost: total(ration), chosen: [...before[allowed - ration.rails].chosen, ration] };
    });
  });
  return best[rails].chosen;
}

export function ration({ claims, peaks }: Crowd): Map<Claim, Ration> {
  const menus = claims.map(rationsOf);
  const shortfall = (peak: Claim[]): number =>
    sum(peak.map((claim) => menuOf(claim)[0].rails)) - railsAt(peak);
  const menuOf = (claim: Claim): Ration[] => menus[claims.indexOf(claim)];
  for (const peak of peaks) {
    const present: Claim[] = [];
    for (const claim of peak.filter((one) => menuOf(one)[0] !== WAIT)) {
      if (isShort(leastBalanceOf([...present, claim]))) menus[claims.indexOf(claim)] = [WAIT];
      else present.push(claim);
    }
  }
  // The worst peak first, since what is given up there also eases those beside it.
  for (const peak of peaks.toSorted((a, b) => shortfall(b) - shortfall(a))) {
    if (shortfall(peak) <= 0) continue;
    cheapest(peak.map(menuOf), railsAt(peak)).forEach((chosen, i) => {
      const menu = menuOf(peak[i]);
      menu.splice(0, menu.indexOf(chosen));
    });
  }
  return new Map(claims.map((claim, index) => [claim, menus[index][0]]));
}

const railsAt = (peak: Claim[]): number => new Set(peak.flatMap(({ free }) => free)).size;
