/** One way for the yard to stand at the end: a rail for each departure, and an order for its units and each siding's. */
import type { Budget } from '../../search/budget.ts';
import { type Random, shuffled } from '../../search/random.ts';
import { candidateRails, matching } from './final-rails.ts';
import type { Layout } from './layout.ts';
import { leaningOf, penaltyOf, ranksOf } from './order.ts';
import { isParticular, NONE } from './problem.ts';
import { asItStands, sidingTargets, variedSiding } from './siding-goals.ts';
import type { Goal, Target } from './target.ts';
import { sizeOfAll, type Unit, type Units } from './units.ts';

const SEPARATING_WORK = 300_000;
const MOST_ORDERS_TRIED = 30;

/** Makes goals for a yard in which every departure can have a rail. */
export class Goals {
  private readonly start: Layout;
  private readonly joined: Units['joined'];
  private readonly candidates: number[][];
  private readonly random: Random;
  private readonly budget: Budget;

  constructor(start: Layout, { joined }: Units, random: Random, budget: Budget) {
    this.start = start;
    this.joined = joined;
    this.candidates = candidateRails(start);
    this.random = random;
    this.budget = budget;
  }

  /** Gives the departures the rails that are quickest to clear and to reach, or else the shortest that will do. */
  first(rails: 'quickest' | 'shortest'): Goal {
    const { problem } = this.start;
    const figures = problem.rails.map(({ seconds, capacity }, rail) => {
      const trips = sizeOfAll(this.start.rails[rail]) / Math.max(1, Math.min(problem.leadCapacity, capacity));
      return rails === 'quickest' ? seconds * (1 + trips) : Math.min(capacity, Number.MAX_SAFE_INTEGER);
    });
    const offered = [...figures.keys()].sort((a, b) => figures[a] - figures[b]);
    const trains = matching(this.candidates, offered).map((rail, departure) => {
      let target = this.targetOf(departure, rail as number, this.chainsOf(departure), [
        ...this.start.rails,
        this.start.lead,
      ]);
      const mayVary = problem.departures[departure].anyOrder;
      for (let tries = MOST_ORDERS_TRIED; mayVary && target.penalty > 0 && tries > 0; tries--)
        target = this.reordered(target);
      return target;
    });
    const sidings = sidingTargets(this.start);
    return rails === 'quickest' ? [...sidings, ...trains] : [...trains, ...sidings];
  }

  /** Changes one choice, if there is any. No more restrictions are broken than before. */
  varied(goal: Goal): Goal {
    const { random } = this;
    const at = random(goal.length);
    const target = goal[at];
    if (target.departure === NONE) return variedSiding(goal, target, this.start.problem, random);
    const departure = this.start.problem.departures[target.departure];
    if ((departure.anyOrder || isParticular(departure)) && random(3) > 0)
      return goal.with(at, this.reordered(target));
    if (goal.length > 1 && random(4) === 0)
      return goal.toSpliced(at, 1).toSpliced(random(goal.length), 0, target);

    const rails = this.candidates[target.departure];
    const rail = rails[random(rails.length)];
    const owner = goal.find((other) => other !== target && other.rail === rail);
    if (owner && !this.candidates[owner.departure].includes(target.rail)) return goal;
    return goal.map((other) =>
      other === target ? { ...target, rail } : other === owner ? { ...owner, rail: target.rail } : other,
    );
  }

  /** The goal that some moves were heading for: each departure where most of it stands, in the order that it has there. */
  continued(layout: Layout, goal: Goal): Goal {
    const sizeOn = (departure: number, rail: number): number =>
      sizeOfAll(layout.rails[rail].filter((unit) => unit.departure === departure));
    const fullest = this.candidates.map((rails, departure) =>
      rails.reduce((best, rail) => (sizeOn(departure, rail) > sizeOn(departure, best) ? rail : best)),
    );
    const areApart = new Set(fullest).size === fullest.length;
    return goal.map((target) => {
      const { departure } = target;
      if (departure === NONE) return asItStands(target, layout);
      const rail = areApart ? fullest[departure] : target.rail;
      const rows = [layout.rails[rail], ...layout.rails.toSpliced(rail, 1), layout.lead];
      const units = rows.flat().filter((unit) => unit.departure === departure);
      const placeOf = (chain: number[]): number => units.findIndex(({ first }) => chain.includes(first));
      const chains = target.chains.toSorted((a, b) => placeOf(a) - placeOf(b));
      const other = this.targetOf(departure, rail, chains, rows);
      return other.penalty <= target.penalty ? other : { ...target, rail };
    });
  }

  private reordered(target: Target): Target {
    const { random, start } = this;
    const { departure, rail } = target;
    let { chains } = target;
    if (start.problem.departures[departure].anyOrder) {
      const [from, to] = [random(chains.length), random(chains.length)];
      chains = chains.toSpliced(from, 1).toSpliced(to, 0, chains[from]);
    }
    const other = this.targetOf(departure, rail, chains, shuffled([...start.rails, start.lead], random));
    return other.penalty <= target.penalty ? other : target;
  }

  /** Where the order is free, blocks come as their cars mostly stand. */
  private chainsOf(departure: number): number[][] {
    const { problem, rails, lead } = this.start;
    const { blocks, anyOrder } = problem.departures[departure];
    if (!anyOrder) return [[...blocks.keys()]];
    const joined = this.joined[departure];
    const followers = new Set(joined.values());
    const placed = [...rails, lead].flatMap((row) =>
      row.flatMap((unit, at) => (unit.departure === departure ? { unit, depth: at / row.length } : [])),
    );
    return [...blocks.keys()]
      .filter((block) => !followers.has(block))
      .map((head) => {
        const chain = [head];
        for (let block = joined.get(head); block !== undefined; block = joined.get(block)) chain.push(block);
        const own = placed.filter(({ unit }) => chain.includes(unit.first));
        const units = own.map(({ unit }) => unit);
        const depth = own.reduce((sum, { depth }) => sum + depth, 0) / own.length;
        return { chain, place: leaningOf(problem, units) + depth };
      })
      .sort((a, b) => a.place - b.place)
      .map(({ chain }) => chain);
  }

  private targetOf(departure: number, rail: number, chains: number[][], rows: Unit[][]): Target {
    const { problem } = this.start;
    const units = rows.flat().filter((unit) => unit.departure === departure);
    const ranks = ranksOf(problem, units, chains.flat(), this.random, this.budget.of(SEPARATING_WORK));
    const penalty = penaltyOf(problem, problem.departures[departure], ranks.flat());
    return { departure, rail, chains, ranks, penalty };
  }
}
