/** The changes that the search tries on a strategy. */
import type { Random } from '../../../search/random.ts';
import type { Weights } from '../parameters.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { targetsOf } from '../problem/loading.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Trouble } from '../simulation/outcome.ts';
import type { Route, Strategy } from '../simulation/strategy.ts';
import type { Change } from './judge.ts';
import { orderOf, withWeights } from './seeds.ts';

type BlockGene = 'openAt' | 'closeAt' | 'pullAt';
type Kind = keyof Problem['parameters']['changes'];

export class Changes {
  /** The units that the changes are about: one of each listed block. */
  readonly subjects: number[];
  private readonly problem: Problem;
  private readonly random: Random;
  private readonly start: Strategy;
  private readonly kinds: Kind[];
  /** For each unit its arrival, and for each block its units. */
  private readonly arrivalOf: Int32Array;
  private readonly members: number[][];
  /** For each departure and for those that stay, the first minute at which one of its cars may be placed. */
  private readonly bornAt: number[];
  private strategy: Strategy;

  constructor(problem: Problem, start: Strategy, random: Random) {
    const { arrivals, units, blocks, departures, expected, parameters } = problem;
    this.problem = problem;
    this.random = random;
    this.start = this.strategy = start;
    this.kinds = Object.entries(parameters.changes).flatMap(([kind, share]) =>
      new Array<Kind>(share).fill(kind as Kind),
    );
    this.arrivalOf = new Int32Array(units.length).fill(NONE);
    arrivals.forEach((train, arrival) => train.units.forEach((unit) => (this.arrivalOf[unit] = arrival)));
    this.members = blocks.map(() => []);
    this.bornAt = [...departures, undefined].map(() => NEVER);
    const bear = (block: number, minute: number): void => {
      const { departure } = blocks[block];
      this.bornAt[departure] = Math.min(this.bornAt[departure], minute);
    };
    start.target.forEach((block, unit) => {
      this.members[block].push(unit);
      bear(block, arrivals[this.arrivalOf[unit]]?.ready ?? 0);
      const next = units[unit].options[units[unit].options.indexOf(block) + 1];
      if (next !== undefined) bear(next, start.makeUpAt[blocks[block].departure]);
    });
    blocks.forEach(({ carsATrain, firstTrain }, block) => {
      if (carsATrain > 0) bear(block, (expected[firstTrain]?.came ?? NEVER) - parameters.guess.noticeMinutes);
    });
    this.subjects = this.members.flatMap((own) => own.slice(0, 1));
  }

  /** A change for a unit in trouble, or for any. Nothing if the one that is drawn does not apply. */
  draw(strategy: Strategy, troubles: Trouble[]): Change | undefined {
    const { random, problem } = this;
    this.strategy = strategy;
    const trouble = troubles.length > 0 && random(2) === 0 ? this.pick(troubles) : undefined;
    let unit = trouble?.unit ?? this.pick(this.members[this.start.target[this.pick(this.subjects)]]);
    if (trouble && random(2) === 0) {
      // What went wrong may be the fault of the others that were in the yard then.
      const present = this.subjects.filter((other) => {
        const { departure } = problem.blocks[this.start.target[other]];
        return this.bornAt[departure] <= trouble.minute && trouble.minute <= this.leavesAt(departure);
      });
      if (present.length > 0) unit = this.pick(this.members[this.start.target[this.pick(present)]]);
    }
    // The fewer the cars, the more each one matters.
    const isSingle =
      random(problem.units.length + problem.parameters.search.fewUnits) <
      problem.parameters.search.fewUnits / 2;
    const kind = isSingle ? 'route' : this.pick(this.kinds);
    return (kind === 'defer' || kind === 'reload') && troubles.length === 0
      ? undefined
      : this[kind](unit, strategy.target[unit]);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)];
  }

  private leavesAt(departure: number): number {
    return this.strategy.makeUpAt[departure] ?? NEVER;
  }

  private humpAt(unit: number): number {
    return Math.floor(this.strategy.humpAt[this.arrivalOf[unit]] ?? 0);
  }

  private departureOf(block: number): number {
    return this.problem.blocks[block].departure;
  }

  /** A block alone, or with the rest of its train. */
  private some(block: number): number[] {
    const all = this.problem.departures[this.departureOf(block)]?.blocks ?? [block];
    const choice = this.random(4);
    return choice < 2 ? [block] : choice === 2 ? all : all.slice(all.indexOf(block));
  }

  /** A change to how the cars of a block's train are handled. */
  private about(block: number, changes: Partial<Strategy>): Change {
    const departure = this.departureOf(block);
    return {
      strategy: { ...this.strategy, ...changes },
      from: this.bornAt[departure],
      until: this.leavesAt(departure),
    };
  }

  private setting(gene: BlockGene, blocks: number[], value: number): Change | undefined {
    if (blocks.every((block) => this.strategy[gene][block] === value)) return undefined;
    const values = this.strategy[gene].slice();
    for (const block of blocks) values[block] = value;
    return this.about(blocks[0], { [gene]: values });
  }

  /** Just after some car of a block's train is humped. */
  private afterACar(block: number): number {
    const own = this.members[this.pick(this.problem.departures[this.departureOf(block)]?.blocks ?? [block])];
    return own.length === 0
      ? 0
      : this.humpAt(this.random(2) === 0 ? own[own.length - 1] : this.pick(own)) + 1;
  }

  private anyRail(unit: number): number {
    const { ownRails, rails } = this.problem.units[unit];
    return this.pick(ownRails.length > 0 && this.random(2) === 0 ? ownRails : rails) ?? NONE;
  }

  open(_unit: number, block: number): Change | undefined {
    return this.setting(
      'openAt',
      this.some(block),
      this.pick([0, 0, NEVER, NEVER, NONE, this.afterACar(block)]),
    );
  }

  close(_unit: number, block: number): Change | undefined {
    return this.setting(
      'closeAt',
      [block],
      this.pick([0, NEVER, NONE, this.afterACar(block), this.afterACar(block)]),
    );
  }

  /** To the time of another pull, to when some car has come, or by a little. */
  pull(_unit: number, block: number): Change | undefined {
    const { problem, random, strategy } = this;
    const { order, pullAt } = strategy;
    const leavesAt = this.leavesAt(this.departureOf(block));
    if (leavesAt === NEVER) return undefined;
    const near = order[Math.max(0, order.indexOf(block) - 1 - random(problem.capacity.length))];
    const nudged = pullAt[block] + random(4 * problem.usualPass) - 2 * problem.usualPass;
    const time = this.pick([
      pullAt[near],
      pullAt[near],
      this.afterACar(block),
      nudged,
      this.start.pullAt[block],
    ]);
    return time > Math.min(leavesAt, AFTER_ALL)
      ? undefined
      : this.setting('pullAt', this.some(block), Math.max(0, time));
  }

  /** Forgets what was decided for a train, so that the simulation decides again. */
  forget(_unit: number, block: number): Change | undefined {
    const blocks = this.some(block);
    const changes: Partial<Strategy> = {};
    for (const gene of ['openAt', 'closeAt'] as const) {
      if (blocks.every((own) => this.strategy[gene][own] === NONE)) continue;
      const values = (changes[gene] = this.strategy[gene].slice());
      for (const own of blocks) values[own] = NONE;
    }
    const routed = blocks.flatMap((own) => this.members[own]).filter((unit) => this.strategy.routes[unit]);
    if (routed.length > 0) changes.routes = this.routesWith(routed, () => undefined);
    return Object.keys(changes).length > 0 ? this.about(block, changes) : undefined;
  }

  private routesWith(units: number[], routeOf: (unit: number) => Route | undefined): Strategy['routes'] {
    const { routes } = this.strategy;
    const changed = routes.length > 0 ? [...routes] : this.problem.units.map(() => undefined);
    for (const unit of units) changed[unit] = routeOf(unit);
    return changed;
  }

  /** Sends a unit to a rail, alone or with those of its block that came with it. */
  route(unit: number, block: number): Change | undefined {
    const { random, arrivalOf, problem } = this;
    const rail = this.anyRail(unit);
    if (rail === NONE) return undefined;
    const together = this.members[block].filter((other) => arrivalOf[other] === arrivalOf[unit]);
    const units = this.pick([[unit], together, together.filter((other) => other >= unit)]);
    const stay = { rail, until: random(3) === 0 ? NONE : NEVER, turn: 0 };
    const where = (own: number): number => problem.standing.findIndex((row) => row.includes(own));
    const routeOf = (own: number): Route =>
      own < problem.standingUnits ? [{ rail: where(own), until: NONE, turn: 0 }, stay] : [stay];
    return this.about(block, { routes: this.routesWith(units, random(5) === 0 ? () => undefined : routeOf) });
  }

  /** Humps a train as soon as it is ready, beside another, or after a making-up or a pull. */
  hump(unit: number, block: number): Change | undefined {
    const { problem, random, strategy } = this;
    const arrival = this.arrivalOf[unit];
    if (arrival === NONE) return undefined;
    const { ready, neededBy, minutes } = problem.arrivals[arrival];
    const was = strategy.humpAt[arrival];
    const other = strategy.humpAt[arrival + random(9) - 4] ?? ready;
    const next = problem.departures.findIndex(({ cutOff }) => cutOff >= ready) + random(3);
    const afterNext = (strategy.makeUpAt[next] ?? 0) + (problem.departures[next]?.minutes ?? 0);
    const aside = (1 + random(9)) / 10;
    const time = this.pick([
      ready,
      other - aside,
      other + aside,
      other + aside,
      afterNext,
      strategy.pullAt[block] - aside,
    ]);
    const isTooLate = time + minutes > neededBy && time > was && random(8) > 0;
    // Nor does it wait to see what a train without a list brings.
    const latest = problem.expected.find((train) => train.ready > ready)?.came ?? problem.end + minutes;
    if (time === was || time > Math.max(was, latest) || isTooLate) return undefined;
    const humpAt = strategy.humpAt.with(arrival, time);
    return {
      strategy: { ...strategy, humpAt },
      from: Math.min(was, time, ready) - problem.usualPass,
      until: Math.max(was, time),
    };
  }

  /** Makes a train up at its cut-off, a little sooner or later, or as soon as it is complete. */
  makeUp(_unit: number, block: number): Change | undefined {
    const { problem, random, strategy } = this;
    const departure = this.departureOf(block);
    if (this.leavesAt(departure) >= AFTER_ALL) return undefined;
    const { cutOff, notBefore, blocks, minutes } = problem.departures[departure];
    const was = strategy.makeUpAt[departure];
    // Cars that trains without a list may bring are waited for.
    const awaited = blocks
      .map((own) => problem.blocks[own])
      .filter((own) => own.carsATrain > 0 && own.endTrain > own.firstTrain);
    const complete = Math.max(
      cutOff - problem.parameters.search.earliestMinutes,
      notBefore,
      ...awaited.map(({ endTrain }) => problem.expected[endTrain - 1].ready + 2 * problem.usualPass),
    );
    const humped = Math.max(
      ...blocks.flatMap((own) => this.members[own].slice(-1)).map((unit) => this.humpAt(unit)),
    );
    const soonest = Math.max(complete, humped + (1 + random(3)) * problem.usualPass);
    const nudged = was + random(2 * minutes + 1) - minutes;
    const least =
      problem.engines > 0 ? Math.min(complete, this.start.makeUpAt[departure] - minutes) : complete;
    const time = Math.min(
      cutOff,
      Math.max(0, this.pick([cutOff, soonest, soonest, Math.max(least, nudged)])),
    );
    if (time === was) return undefined;
    const pullAt = strategy.pullAt.slice();
    for (const own of blocks)
      pullAt[own] = Math.max(
        0,
        Math.min(
          this.start.pullAt[own],
          Math.max(pullAt[own] + time - was, pullAt[own]),
          time - problem.usualPass,
        ),
      );
    return {
      ...this.about(block, { makeUpAt: strategy.makeUpAt.with(departure, time), pullAt }),
      until: Math.max(was, time),
    };
  }

  /** Moves a destination in a train of free order. */
  reorder(_unit: number, block: number): Change | undefined {
    const { problem, random, strategy } = this;
    const index = this.departureOf(block);
    const [from, until] = problem.departures[index]?.free ?? [0, 0];
    if (until - from < 2) return undefined;
    const rank = new Map([...strategy.order].map((own, place) => [own, place]));
    const order = orderOf(problem, (free, departure) => {
      const sorted = free.toSorted((a, b) => (rank.get(a[0]) ?? 0) - (rank.get(b[0]) ?? 0));
      if (departure === index)
        sorted.splice(random(free.length), 0, ...sorted.splice(random(free.length), 1));
      return sorted;
    });
    return this.about(block, { order });
  }

  /** Changes how much of a rail counts as settled at the start. */
  keep(unit: number): Change | undefined {
    const { problem, strategy } = this;
    const rail =
      unit < problem.standingUnits ? problem.standing.findIndex((row) => row.includes(unit)) : NONE;
    if (rail === NONE) return undefined;
    const row = problem.standing[rail];
    const count = this.pick([0, row.length, row.indexOf(unit)]);
    return count === strategy.keep[rail]
      ? undefined
      : { strategy: { ...strategy, keep: strategy.keep.with(rail, count) }, from: 0, until: 0 };
  }

  /** Gives up a connection, or tries for it again, since that may save others. */
  defer(unit: number, block: number): Change | undefined {
    const { options } = this.problem.units[unit];
    const first = this.start.target[unit];
    const next = block === first ? options[options.indexOf(block) + 1] : first;
    if (next === undefined) return undefined;
    const target = this.strategy.target.slice();
    const together = this.members[first].filter((other) => this.arrivalOf[other] === this.arrivalOf[unit]);
    for (const own of this.random(2) === 0 ? [unit] : together)
      if (this.problem.units[own].options.includes(next)) target[own] = next;
    // A full train takes another in its place.
    const departure = this.departureOf(block);
    const placeOf = (other: number): number =>
      this.problem.units[other].options.find((own) => this.departureOf(own) === departure) ?? NONE;
    const left = [...target.keys()].filter(
      (other) => this.departureOf(this.strategy.target[other]) > departure && placeOf(other) !== NONE,
    );
    const other = this.pick(left);
    if (left.length > 0 && block === first && this.random(2) === 0) target[other] = placeOf(other);
    return { strategy: { ...this.strategy, target }, from: 0, until: NEVER };
  }

  /** Fills the trains anew: without the cars that are humped too late, or first with those that stand in the yard. */
  reload(): Change | undefined {
    const { problem, strategy } = this;
    const standing = Int32Array.from(problem.units, ({ options }, unit) =>
      unit < problem.standingUnits ? options[0] : NONE,
    );
    const target = targetsOf(problem, {
      humpAt: strategy.humpAt,
      kept: this.pick([standing, strategy.target]),
      maySwap: true,
    });
    return target.every((block, unit) => block === strategy.target[unit])
      ? undefined
      : { strategy: { ...strategy, target }, from: 0, until: NEVER };
  }

  /** Doubles or halves some weights for the whole day. */
  weigh(strategy: Strategy): Change {
    const { weights } = strategy;
    const names = Array.from({ length: 1 + this.random(this.problem.parameters.search.weightsAtOnce) }, () =>
      this.pick(Object.keys(weights) as (keyof Weights)[]),
    );
    const changed = Object.fromEntries(
      names.map((name) => [name, weights[name] * this.pick([0.5, 0.7, 1.4, 2])]),
    );
    return { strategy: withWeights(this.problem, strategy, changed), from: 0, until: NEVER };
  }
}
