/** Small changes to an encoding, most of them where the day had trouble. */
import type { Random } from '../../../search/random.ts';
import type { Encoding, Weights } from '../decoder/encoding.ts';
import type { Spot } from '../decoder/outcome.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { fitsIn, roomAfter } from '../problem/loading.ts';

export interface Change {
  encoding: Encoding;
  /** The decoder meets it no sooner than `from`, and no later than `until`. */
  from: number;
  until: number;
}

type Vary = (encoding: Encoding, spot: Spot) => Change | undefined;
type BlockGene = 'openAt' | 'closeAt' | 'pullAt' | 'favourite';

/** A pass may be drawn forward, or held up, by one that is so much later. */
const KNOCK_ON_MINUTES = 90;
const TRIES = 12;

export class Neighbourhood {
  private readonly problem: Problem;
  private readonly random: Random;
  /** For each unit its arrival, or `NONE` if it stands. */
  private readonly arrivalOf: Int32Array;
  /** For each block, the units that it is the first or the intended option of, and when the decoder first meets it. */
  private readonly members: number[][];
  private readonly born: Int32Array;
  private readonly kinds: Vary[];

  /** With `isFine`, single cars are moved as often as whole blocks. */
  constructor(problem: Problem, { target, allocation }: Encoding, random: Random, isFine: boolean) {
    const { units, blocks, arrivals } = problem;
    this.problem = problem;
    this.random = random;
    this.arrivalOf = new Int32Array(units.length).fill(NONE);
    arrivals.forEach((arrival, index) => arrival.units.forEach((unit) => (this.arrivalOf[unit] = index)));
    this.members = blocks.map(() => []);
    this.born = new Int32Array(blocks.length).fill(NEVER);
    units.forEach(({ options }, unit) => {
      for (const block of new Set([options[0], target[unit]])) {
        this.members[block].push(unit);
        this.born[block] = Math.min(this.born[block], this.readyAt(unit));
        const next = options[options.indexOf(block) + 1];
        if (next !== undefined) this.born[next] = Math.min(this.born[next], this.cutOffOf(block));
      }
    });
    const byBlock = isFine || !allocation;
    const often: [Vary, number][] = [
      [this.reopen, byBlock ? 8 : 1],
      [this.close, byBlock ? 3 : 0],
      [this.shiftPull, byBlock ? 8 : 1],
      [this.favour, byBlock ? 6 : 1],
      [this.shiftPiece, allocation ? 12 : 0],
      [this.freePiece, allocation ? 3 : 0],
      [this.shiftHump, 8],
      [this.reorder, problem.departures.some(({ free: [from, until] }) => until - from > 1) ? 3 : 0],
      [this.reload, isFine ? 4 : 1],
      [this.wish, isFine ? 16 : allocation ? 8 : 3],
      [this.fixPull, isFine ? 4 : 1],
      [this.reweigh, 1],
    ];
    this.kinds = often.flatMap(([vary, times]) => new Array<Vary>(times).fill(vary.bind(this)));
  }

  vary(encoding: Encoding, spot: Spot): Change | undefined {
    return this.pick(this.kinds)(encoding, spot);
  }

  readyAt(unit: number): number {
    return this.problem.arrivals[this.arrivalOf[unit]]?.ready ?? 0;
  }

  private pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.random(items.length)];
  }

  private between(least: number, most: number): number {
    return least + this.random(Math.max(0, most - least) + 1);
  }

  private cutOffOf(block: number): number {
    const { departures, blocks } = this.problem;
    return departures[blocks[block].departure]?.cutOff ?? NEVER;
  }

  /** The last minute at which anything is done for a block. */
  private endOf(block: number): number {
    return Math.min(this.cutOffOf(block), this.problem.end + KNOCK_ON_MINUTES);
  }

  /** The block of the spot, or another that is in the yard at that time. */
  private blockNear({ target }: Encoding, { unit, minute }: Spot, ownInFour: number): number {
    for (let tries = this.random(4) < ownInFour ? 0 : TRIES; tries > 0; tries--) {
      const block = this.random(this.born.length);
      if (this.born[block] <= minute && minute <= this.cutOffOf(block) && this.members[block].length > 0)
        return block;
    }
    return target[unit];
  }

  /** When one of a block's cars is humped. */
  private passOf(encoding: Encoding, block: number): number {
    const arrival = this.arrivalOf[this.pick(this.members[block])] ?? NONE;
    return arrival === NONE ? 0 : Math.floor(encoding.humpAt[arrival]);
  }

  private set(encoding: Encoding, gene: BlockGene, blocks: number[], value: number): Change | undefined {
    if (blocks.every((block) => encoding[gene][block] === value)) return undefined;
    const values = encoding[gene].slice();
    for (const block of blocks) values[block] = value;
    const from = Math.min(...blocks.map((block) => this.born[block]));
    return { encoding: { ...encoding, [gene]: values }, from, until: this.cutOffOf(blocks[0]) };
  }

  private reopen(encoding: Encoding, spot: Spot): Change | undefined {
    const block = this.blockNear(encoding, spot, 2);
    const times = [0, 0, NEVER, spot.minute + 1, this.passOf(encoding, block), this.passOf(encoding, block)];
    return this.set(encoding, 'openAt', [block], this.pick(times));
  }

  private close(encoding: Encoding, spot: Spot): Change | undefined {
    const block = this.blockNear(encoding, spot, 1);
    return this.set(
      encoding,
      'closeAt',
      [block],
      this.pick([NEVER, spot.minute, this.passOf(encoding, block)]),
    );
  }

  private favour(encoding: Encoding, spot: Spot): Change | undefined {
    const block = this.blockNear(encoding, spot, 1);
    const rail = this.random(5) === 0 ? NONE : this.random(this.problem.capacity.length);
    return this.set(encoding, 'favourite', [block], rail);
  }

  private shiftPull(encoding: Encoding, spot: Spot): Change | undefined {
    const { departures, blocks, clock } = this.problem;
    const block = this.blockNear(encoding, spot, 4);
    const departure = departures[blocks[block].departure];
    if (!departure) return undefined;
    const end = departure.cutOff >= AFTER_ALL ? this.endOf(block) : departure.cutOff - clock.pulling(1, 1);
    const times = [
      this.between(Math.min(spot.minute, end), end),
      this.between(end - KNOCK_ON_MINUTES, end),
      encoding.pullAt[block] + this.between(-40, 40),
      encoding.pullAt[this.blockNear(encoding, spot, 0)],
      this.passOf(encoding, block),
    ];
    const time = Math.max(0, this.pick(times));
    if (time > end) return undefined;
    return this.set(encoding, 'pullAt', this.random(2) ? [block] : departure.destinations.flat(), time);
  }

  /** Pulls the parked cars of a piece at another time, and perhaps all that were to be pulled with them. */
  private shiftPiece(encoding: Encoding, { unit, minute }: Spot): Change | undefined {
    const { allocation } = encoding;
    const piece = allocation?.pieces[allocation.pieceOf[unit]];
    if (!allocation || !piece) return undefined;
    const { pieces } = allocation;
    const end = this.endOf(piece.block);
    const others = pieces.filter(({ pullAt }) => pullAt >= Math.min(piece.openAt, minute) && pullAt < end);
    const pulledWith = this.pick(others);
    const times = [
      piece.openAt,
      pulledWith?.pullAt ?? end,
      piece.pullAt + this.between(-40, 20),
      this.between(end - 200, end),
    ];
    const kind = this.random(times.length);
    const pullAt = Math.max(0, times[kind]);
    if (pullAt === piece.pullAt) return undefined;
    const withAll = kind === 2;
    const parkOn = kind === 1 && pulledWith ? pulledWith.parkOn : NONE;
    let [from, until] = [NEVER, 0];
    const shifted = pieces.map((other) => {
      if (withAll ? other.pullAt !== piece.pullAt : other !== piece) return other;
      from = Math.min(from, this.born[other.block]);
      until = Math.max(until, pullAt + KNOCK_ON_MINUTES, other.pullAt + KNOCK_ON_MINUTES);
      return { ...other, pullAt, openAt: Math.min(other.openAt, pullAt), ...(!withAll && { parkOn }) };
    });
    return { encoding: { ...encoding, allocation: { ...allocation, pieces: shifted } }, from, until };
  }

  /** Leaves the rail for the cars of a piece, or for those that come in one train, to the decoder. */
  private freePiece(encoding: Encoding, { unit }: Spot): Change | undefined {
    const { allocation } = encoding;
    if (!allocation || allocation.pieceOf[unit] === NONE) return undefined;
    const piece = allocation.pieceOf[unit];
    const { block } = allocation.pieces[piece];
    const pieceOf = allocation.pieceOf.slice();
    const isWhole = this.random(2) === 0;
    for (const other of this.members[block]) {
      if (pieceOf[other] === piece && (isWhole || this.arrivalOf[other] === this.arrivalOf[unit]))
        pieceOf[other] = NONE;
    }
    // What each piece awaits is counted at the start.
    return {
      encoding: { ...encoding, allocation: { ...allocation, pieceOf } },
      from: 0,
      until: this.cutOffOf(block),
    };
  }

  private shiftHump(encoding: Encoding, { unit, minute }: Spot): Change | undefined {
    const { arrivals, departures, clock } = this.problem;
    const near = arrivals.findLastIndex(({ ready }) => ready <= minute) + this.between(-4, 2);
    const arrival = this.random(2) ? this.arrivalOf[unit] : near;
    if (!arrivals[arrival]) return undefined;
    const { ready, neededBy, minutes } = arrivals[arrival];
    const latest = Math.min(neededBy - minutes, this.problem.end + KNOCK_ON_MINUTES);
    const other = encoding.humpAt[arrival + this.between(-3, 6)] ?? ready;
    const madeUp = departures.findIndex(({ cutOff }) => cutOff + clock.couple > ready) + this.random(4);
    const times = [
      ready,
      latest,
      this.between(ready, latest),
      encoding.humpAt[arrival] + this.between(-30, 30),
      other + 0.5,
      other - 0.5,
      (departures[madeUp]?.cutOff ?? ready) + clock.couple,
    ];
    const time = this.pick(times);
    const isTooLate = time > latest && (time >= AFTER_ALL || this.random(8) > 0);
    if (time === encoding.humpAt[arrival] || time < ready - KNOCK_ON_MINUTES || isTooLate) return undefined;
    const humpAt = encoding.humpAt.with(arrival, time);
    const [from, until] = [
      Math.min(time, encoding.humpAt[arrival]),
      Math.max(time, encoding.humpAt[arrival]),
    ];
    return {
      encoding: { ...encoding, humpAt },
      from: from - KNOCK_ON_MINUTES,
      until: until + KNOCK_ON_MINUTES,
    };
  }

  /** Moves one destination of a departure whose order is free. */
  private reorder(encoding: Encoding, spot: Spot): Change | undefined {
    const { departures, blocks } = this.problem;
    const departure = departures[blocks[this.blockNear(encoding, spot, 3)].departure];
    const free = departure?.destinations.slice(...departure.free) ?? [];
    if (free.length < 2) return undefined;
    const rankOf = ([block]: number[]): number => encoding.order.indexOf(block);
    free.sort((a, b) => rankOf(a) - rankOf(b));
    const first = rankOf(free[0]);
    const [moved] = free.splice(this.random(free.length), 1);
    free.splice(this.random(free.length + 1), 0, moved);
    const order = encoding.order.slice();
    order.set(free.flat(), first);
    return { encoding: { ...encoding, order }, from: 0, until: departure.cutOff };
  }

  /** Gives a unit to another departure. If that is full, one of its units goes to a later one. */
  private reload(encoding: Encoding, spot: Spot): Change | undefined {
    const { units, blocks, departures } = this.problem;
    const unit = this.random(2) ? spot.unit : this.pick(this.members[this.blockNear(encoding, spot, 2)]);
    if (unit === undefined) return undefined;
    const { options } = units[unit];
    const now = options.indexOf(encoding.target[unit]);
    const block = options[now > 0 && this.random(4) > 0 ? this.random(now) : now + 1];
    if (block === undefined) return undefined;
    const target = encoding.target.with(unit, block);
    const index = blocks[block].departure;
    if (index < departures.length) {
      const aboard = [...target.keys()].filter((other) => blocks[target[other]].departure === index);
      const fitsWithout = (left: number): boolean =>
        fitsIn(
          roomAfter(
            departures[index],
            aboard.filter((other) => other !== left).map((other) => units[other]),
          ),
          { metres: 0, tonnes: 0 },
        );
      if (!fitsWithout(NONE)) {
        const left = this.pick(aboard);
        if (left === unit || !fitsWithout(left)) return undefined;
        target[left] = units[left].options[units[left].options.indexOf(target[left]) + 1];
      }
    }
    return { encoding: { ...encoding, target }, from: 0, until: NEVER };
  }

  /** Sends a unit, or all of its block that come with it, to a certain rail or leaves them to the decoder. */
  private wish(encoding: Encoding, spot: Spot): Change | undefined {
    const { units, arrivals, standing } = this.problem;
    const block = this.blockNear(encoding, spot, 3);
    const unit = block === encoding.target[spot.unit] ? spot.unit : this.pick(this.members[block]);
    const { ownRails, rails } = units[unit];
    const forParking = rails.filter((rail) => encoding.allocation?.onRail[rail].length === 0);
    const among =
      ownRails.length > 0 ? ownRails : forParking.length > 0 && this.random(2) ? forParking : rails;
    const rail = this.random(5) === 0 ? NONE : this.pick(among);
    const cut = this.random(4) === 0 ? this.random(encoding.wishes.length + 1) : 0;
    const row = arrivals[this.arrivalOf[unit]]?.units ?? standing.flat();
    const scope = this.pick([[unit], row, row, row.filter((other) => other >= unit), this.members[block]]);
    const moved = scope.filter(
      (other) =>
        encoding.target[other] === encoding.target[unit] &&
        units[other].rails === rails &&
        units[other].ownRails.length === ownRails.length,
    );
    const wishes = encoding.wishes[cut]?.slice() ?? new Int32Array(units.length).fill(NONE);
    if (rail === undefined || moved.every((other) => wishes[other] === rail)) return undefined;
    for (const other of moved) wishes[other] = rail;
    const from = this.readyAt(moved[0]);
    return {
      encoding: { ...encoding, wishes: encoding.wishes.toSpliced(cut, 1, wishes) },
      from,
      until: this.cutOffOf(encoding.target[unit]),
    };
  }

  /** Adds, drops or shifts a pull that no departure asks for. */
  private fixPull(encoding: Encoding, { unit, minute }: Spot): Change | undefined {
    const { pulls, target } = encoding;
    const at = this.between(minute, this.endOf(target[unit])) + 0.75;
    const old = this.random(3) > 0 ? this.pick(pulls) : undefined;
    const others = pulls.filter((pull) => pull !== old);
    if (!old) {
      const rail = this.random(this.problem.capacity.length);
      others.push({ at, rails: [{ rail, units: this.random(2) ? undefined : new Set([unit]) }] });
    } else if (this.random(2))
      others.push({ ...old, at: this.random(2) ? at : Math.max(0, old.at + this.between(-30, 30)) });
    return { encoding: { ...encoding, pulls: others.sort((a, b) => a.at - b.at) }, from: 0, until: NEVER };
  }

  private reweigh(encoding: Encoding): Change {
    const name = this.pick(Object.keys(encoding.weights)) as keyof Weights;
    const weights = { ...encoding.weights, [name]: encoding.weights[name] * this.pick([0.4, 0.7, 1.4, 2.5]) };
    return { encoding: { ...encoding, weights }, from: 0, until: NEVER };
  }
}
