/**
 * Lays out a whole day ahead of time, where all its cars are still to come and are known. It anneals on how many rails
 * are held, and not on which. A change then takes microseconds and upsets no other train.
 */
import type { Budget } from '../../../search/budget.ts';
import { fractionOf, type Random } from '../../../search/random.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Strategy } from '../simulation/strategy.ts';
import { type Comer, type Layout, layoutOf, type Placing } from './layout.ts';
import { routed } from './routes.ts';
import { type Slot, slotsOf } from './slots.ts';
import { Tally, type Train } from './tally.ts';

/** The budget and the heat are looked at after so many changes. */
const BATCH = 256;

export const canAllocate = ({ standingUnits, expected, arrivals, commonRails }: Problem): boolean =>
  standingUnits === 0 && expected.length === 0 && arrivals.length > 1 && commonRails.length > 0;

function trainsOf(problem: Problem, { target, order, makeUpAt }: Strategy, slots: Slot[]): Train[] {
  const { arrivals, units, blocks, departures, hasPlenty, parameters } = problem;
  const comers = slots
    .flatMap(({ arrival }, slot) => (arrivals[arrival]?.units ?? []).map((unit) => ({ unit, slot })))
    .filter(({ unit }) => units[unit].ownRails.length === 0)
    .map(({ unit, slot }, turn): Comer => ({
      unit,
      slot,
      turn,
      size: units[unit].size,
      metres: units[unit].metres,
    }));
  const stays = (block: number): boolean => blocks[block].departure === departures.length;
  // Where rails are short, the cars that stay stand together.
  const byBlock = Map.groupBy(comers, ({ unit }) =>
    stays(target[unit]) && !hasPlenty ? order.at(-1) : target[unit],
  );
  const present = [...order].filter((block) => byBlock.has(block));
  return [...Map.groupBy(present, (block) => (stays(block) ? -1 - block : blocks[block].departure))].map(
    ([index, own]) => {
      const latest = makeUpAt[index] ?? NEVER;
      const { notBefore = 0, cutOff = NEVER } = departures[index] ?? {};
      const isFixed = hasPlenty || latest >= AFTER_ALL;
      return {
        departure: index < 0 ? undefined : index,
        blocks: own.map((block) => byBlock.get(block) ?? []),
        lastSlot: index < 0 ? NONE : slots.findLastIndex(({ until }) => until <= latest),
        earliest: isFixed ? latest : Math.max(notBefore, cutOff - parameters.allocation.earliestMinutes),
        latest,
      };
    },
  );
}

export class Allocation {
  private readonly problem: Problem;
  private readonly start: Strategy;
  private readonly random: Random;
  private readonly slots: Slot[];
  private readonly trains: Train[];
  private readonly tally: Tally;
  private readonly layouts: Layout[];
  /** Every block of a departure, as its train and its place in that. */
  readonly blocks: [number, number][];

  /** It keeps the times of humping, the loads and the order of `start`. */
  constructor(problem: Problem, start: Strategy, random: Random) {
    this.problem = problem;
    this.start = start;
    this.random = random;
    this.slots = slotsOf(problem, start.humpAt);
    this.trains = trainsOf(problem, start, this.slots);
    this.tally = new Tally(problem, this.slots);
    const placing: Placing = {
      way: 'own',
      opensAt: 0,
      pull: NONE,
      earlierPull: NONE,
      mostM: this.tally.lengths.at(-1) ?? 0,
    };
    this.layouts = this.trains.map((train, index) =>
      this.layoutOf(
        index,
        train.blocks.map(() => placing),
      ),
    );
    this.layouts.forEach((layout, index) => this.tally.count(this.trains[index], layout, 1));
    this.blocks = this.trains.flatMap((train, index) =>
      train.blocks.map((_, place): [number, number] => [index, place]),
    );
  }

  /** Anneals for so many changes, of which the budget counts a share, and gives the best layout as a strategy. */
  improved(changes: number, budget: Budget): Strategy {
    const { tally, random, problem } = this;
    const { firstHeat, lastHeat, firstExcess, lastExcess, changesATry, changesAnExchange } =
      problem.parameters.allocation;
    const { pull } = problem.minutes;
    let best = { layouts: [...this.layouts], cost: Infinity };
    for (let done = 0; done < changes && budget.spend(BATCH / changesATry); done += BATCH) {
      const heat = pull * firstHeat * (lastHeat / firstHeat) ** (done / changes);
      const price = pull * firstExcess * (lastExcess / firstExcess) ** (done / changes);
      for (let count = 0; count < BATCH; count++) {
        const most = tally.minutes + price * tally.excess - heat * Math.log(1 - fractionOf(random));
        const before = this.replace(this.change());
        const cost = tally.minutes + problem.parameters.cost.miss * tally.excess;
        if (tally.minutes + price * tally.excess > most) this.replace(before);
        else if (cost < best.cost) best = { layouts: [...this.layouts], cost };
      }
    }
    this.replace([...best.layouts.entries()]);
    const listed = this.layouts.map(({ placings }, index) => this.layoutOf(index, placings, true));
    return routed(
      problem,
      this.start,
      { slots: this.slots, trains: this.trains, layouts: listed, tally },
      changes / changesAnExchange,
      random,
    );
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)];
  }

  /** One of the pulls that are made after one slot and by another. */
  private readonly pullAfter = (slot: number, last: number): number => {
    let [found, count] = [NONE, 0];
    for (let other = slot + 1; other <= last; other++)
      if (this.tally.stacks[other] && this.random(++count) === 0) found = other;
    return found;
  };

  /** Mostly one of those, and else any slot there in which a pull can be made. */
  private anyPull(slot: number, last: number): number {
    const made = this.random(4) > 0 ? this.pullAfter(slot, last) : NONE;
    if (made !== NONE) return made;
    let other = last - this.random(1 + this.random(Math.max(1, last - slot)));
    while (other > slot && this.slots[other].arrival !== NONE) other--;
    return other > slot ? other : NONE;
  }

  private layoutOf(index: number, placings: Placing[], withUnits = false): Layout {
    return this.tally.finish(
      this.trains[index],
      layoutOf(this.trains[index], placings, this.pullAfter, withUnits),
    );
  }

  /** Returns the layouts that were there. */
  private replace(changes: [number, Layout][]): [number, Layout][] {
    const { tally, trains, layouts } = this;
    const before = changes.map(([index]): [number, Layout] => [index, layouts[index]]);
    for (const [index, layout] of changes) {
      tally.count(trains[index], layouts[index], -1);
      tally.count(trains[index], (layouts[index] = layout), 1);
    }
    tally.settle();
    return before;
  }

  private change(): [number, Layout][] {
    const { random, trains, layouts } = this;
    const [index, place] = this.pick(this.blocks);
    const { parkings, placings } = layouts[index];
    if (parkings.length > 0 && random(this.problem.parameters.allocation.blocksAPull) === 0)
      return this.movingPull(this.pick(parkings).until);
    const changed = placings.with(place, this.placing(trains[index], place, placings[place]));
    const other = random(placings.length);
    if (random(3) === 0) changed[other] = this.placing(trains[index], other, changed[other]);
    return [[index, this.layoutOf(index, changed)]];
  }

  private placing({ blocks, lastSlot }: Train, place: number, was: Placing): Placing {
    const cars = blocks[place];
    const some = this.pick(cars).slot;
    const kind = this.pick(
      place > 0 ? CHANGES : CHANGES.filter((own) => own !== 'behind' && own !== 'split'),
    );
    switch (kind) {
      case 'own':
      case 'split':
        return { ...was, way: kind, opensAt: 0 };
      case 'behind':
        return {
          ...was,
          way: kind,
          opensAt: 0,
          pull: this.anyPull(blocks[place - 1][blocks[place - 1].length - 1].slot, lastSlot),
        };
      case 'park':
        return {
          ...was,
          way: 'own',
          opensAt: some + 1,
          pull: this.random(2) === 0 ? was.pull : this.anyPull(some, lastSlot),
        };
      case 'pull':
        return { ...was, pull: this.anyPull(some, lastSlot) };
      case 'earlier':
        return {
          ...was,
          earlierPull: was.earlierPull === NONE ? this.pullAfter(cars[0].slot, was.pull - 1) : NONE,
        };
      case 'length':
        return {
          ...was,
          mostM:
            this.tally.lengths[
              Math.max(this.random(this.tally.lengths.length), this.random(this.tally.lengths.length))
            ],
        };
    }
  }

  /** Moves a pull to a slot nearby, or gives its cars to the other pulls. */
  private movingPull(slot: number): [number, Layout][] {
    const { random, slots, tally } = this;
    const reach = this.problem.parameters.allocation.pullReach;
    const near = slot + random(2 * reach + 1) - reach;
    const to =
      near >= 0 && near < slots.length && slots[near].arrival === NONE && random(4) > 0 ? near : NONE;
    const moved = (placing: Placing): Placing => ({
      ...placing,
      pull: placing.pull === slot ? to : placing.pull,
      earlierPull: placing.earlierPull === slot ? to : placing.earlierPull,
    });
    const stack = tally.stacks[slot];
    tally.stacks[slot] = undefined;
    const changes: [number, Layout][] = [];
    this.layouts.forEach(({ parkings, placings }, index) => {
      if (parkings.some(({ until }) => until === slot))
        changes.push([index, this.layoutOf(index, placings.map(moved))]);
    });
    tally.stacks[slot] = stack;
    return changes;
  }
}

const CHANGES = [
  'own',
  'own',
  'behind',
  'behind',
  'behind',
  'split',
  'park',
  'park',
  'park',
  'pull',
  'pull',
  'earlier',
  'length',
] as const;
