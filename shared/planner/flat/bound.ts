/** A lower bound on the time that is left. It holds for every choice of rails and every order within the rules. */
import { candidateRails } from './final-rails.ts';
import type { Layout } from './layout.ts';
import { HOME, NONE, type Problem } from './problem.ts';
import { sizeOfAll, type Unit } from './units.ts';

/** The rails and then the lead, each as a string with one letter for each unit's kind. Strings make cheap keys. */
export type Rows = string[];

/** No kind has this letter. */
export const BETWEEN_ROWS = '\0';
export const letterOf = ({ kind }: Unit): string => String.fromCharCode(kind + 1);
export const rowsOf = ({ rails, lead }: Layout): Rows =>
  [...rails, lead].map((row) => row.map(letterOf).join(''));

export class Bound {
  /** A unit of each kind, by the code of its letter. */
  readonly kinds: Unit[] = [];
  private readonly problem: Problem;
  private readonly candidates: number[][];
  private readonly isCandidate: Uint8Array[];
  private readonly cheapest: number;
  /** The engine may begin with more than the lead takes. */
  private readonly largestCut: number;
  /** The units of all departures, each of which needs the right neighbour ahead of it. */
  private readonly wanted: number;
  /** By departure: the blocks that have the right neighbour behind them, and whether one is at a buffer stop. */
  private readonly met: Uint8Array[];
  private readonly begun: Uint8Array;
  /** By rail: the size that may stay, the departure that it belongs to, and the size on the rail. */
  private readonly staying: Float64Array;
  private readonly owner: Int32Array;
  private readonly filled: Float64Array;
  /** Those that are to have cars: their sidings, the quickest move there, and the size of their cars. */
  private readonly customers: { sidings: number[]; seconds: number; size: number }[];

  constructor(start: Layout) {
    const { problem, units } = start;
    for (const unit of units) for (const form of [unit, unit.afterCut]) this.kinds[form.kind + 1] = form;
    this.problem = problem;
    this.candidates = candidateRails(start);
    this.isCandidate = this.candidates.map((own) =>
      Uint8Array.from(problem.rails, (_, rail) => +own.includes(rail)),
    );
    this.cheapest = Math.min(...problem.rails.map(({ seconds }) => seconds));
    this.largestCut = Math.max(problem.leadCapacity, sizeOfAll(start.lead));
    this.wanted = units.filter(({ departure }) => departure !== NONE).length;
    this.met = problem.departures.map(({ blocks }) => new Uint8Array(blocks.length));
    this.begun = new Uint8Array(problem.departures.length);
    this.staying = new Float64Array(problem.rails.length);
    this.owner = new Int32Array(problem.rails.length);
    this.filled = new Float64Array(problem.rails.length);
    const spotted = units.filter(({ customer }) => customer !== NONE);
    this.customers = [...Map.groupBy(spotted, ({ customer }) => customer)].map(([customer, own]) => {
      const sidings = problem.rails.flatMap((rail, index) => (rail.customer === customer ? index : []));
      const seconds = Math.min(...sidings.map((rail) => problem.rails[rail].seconds));
      return { sidings, seconds, size: sizeOfAll(own) };
    });
  }

  /** With the way home. Infinite if no plan can exist. */
  secondsLeft(rows: Rows, place: number): number {
    const { rails, times, departures } = this.problem;
    const { cheapest, staying, owner, filled } = this;
    const lead = rows[rails.length];
    let [visits, seconds, surcharge, held, farthest] = [0, 0, 0, 0, place];
    for (let at = 0; at < lead.length; at++) held += this.kinds[lead.charCodeAt(at)].cars.length;

    for (let rail = 0; rail < rails.length; rail++) {
      held += 2 * this.survey(rows[rail], rail);
      const pulls = this.trips(filled[rail] - staying[rail]);
      if (pulls === 0) continue;
      if (pulls === Infinity || !rails[rail].reachable) return Infinity;
      visits += pulls;
      seconds += pulls * rails[rail].seconds;
      surcharge += pulls * (rails[rail].seconds - cheapest);
      farthest = Math.max(farthest, rail);
    }

    // Each departure needs a rail cleared and filled, which may be another one for each of the three sums.
    for (let departure = 0; departure < departures.length; departure++) {
      let [fewest, quickest, leastSurcharge] = [Infinity, Infinity, Infinity];
      for (const rail of this.candidates[departure]) {
        const isOwn = owner[rail] === departure;
        const clearing = isOwn ? 0 : this.trips(filled[rail]) - this.trips(filled[rail] - staying[rail]);
        const missing = departures[departure].size - (isOwn ? staying[rail] : 0);
        const moves = clearing + (missing > 0 ? Math.max(1, Math.ceil(missing / this.largestCut)) : 0);
        if (!Number.isFinite(moves)) continue;
        fewest = Math.min(fewest, moves);
        quickest = Math.min(quickest, moves * rails[rail].seconds);
        leastSurcharge = Math.min(leastSurcharge, moves * (rails[rail].seconds - cheapest));
      }
      if (fewest === Infinity) return Infinity;
      visits += fewest;
      seconds += quickest;
      surcharge += leastSurcharge;
    }

    for (const customer of this.customers) {
      let missing = customer.size;
      for (const rail of customer.sidings) missing -= staying[rail];
      if (missing === 0) continue;
      const cuts = Math.max(1, Math.ceil(missing / this.largestCut));
      visits += cuts;
      seconds += cuts * customer.seconds;
      surcharge += cuts * (customer.seconds - cheapest);
      farthest = Math.max(farthest, customer.sidings[0]);
    }

    const moves = Math.max(visits, this.movesForNeighbours(rows));
    const way = 2 * farthest - place - HOME;
    const work = moves === 0 ? 0 : Math.max(seconds, moves * cheapest + surcharge);
    return work + times.heldCarSeconds * held + times.ladderSeconds * way;
  }

  /** How many units at the far end of a rail need not move, as far as each pair of neighbours shows. */
  mayStay(row: Unit[], rail: number): number {
    let turn = 0;
    for (const [at, unit] of row.entries()) {
      if (!this.mayStand(unit, row[at - 1], rail, turn)) return at;
      if (unit.turn !== NONE) turn += unit.cars.length;
    }
    return row.length;
  }

  private trips(size: number): number {
    return size > 0 ? Math.max(1, Math.ceil(size / this.problem.leadCapacity)) : 0;
  }

  /** Notes what may stay at the far end of a rail, and gives the number of the other cars. */
  private survey(row: string, rail: number): number {
    let [staying, filled, moving, turn] = [0, 0, 0, 0];
    let ahead: Unit | undefined;
    for (let at = 0; at < row.length; at++) {
      const unit = this.kinds[row.charCodeAt(at)];
      filled += unit.size;
      if (moving === 0 && this.mayStand(unit, ahead, rail, turn)) staying = filled;
      else moving += unit.cars.length;
      if (unit.turn !== NONE) turn += unit.cars.length;
      ahead = unit;
    }
    this.staying[rail] = staying;
    this.filled[rail] = filled;
    this.owner[rail] = staying > 0 ? this.kinds[row.charCodeAt(0)].departure : NONE;
    return moving;
  }

  /** `turn` counts the cars ahead of it that went back to this siding. */
  private mayStand(unit: Unit, ahead: Unit | undefined, rail: number, turn: number): boolean {
    if (unit.turn !== NONE && (unit.turn !== turn || unit.siding !== rail)) return false;
    return ahead ? this.mayFollow(ahead, unit) : this.mayBegin(unit, rail);
  }

  private mayBegin({ departure, customer, first }: Unit, rail: number): boolean {
    if (departure === NONE) return customer === this.problem.rails[rail].customer;
    return (
      this.isCandidate[departure][rail] === 1 &&
      (first === 0 || !!this.problem.departures[departure].anyOrder)
    );
  }

  private mayFollow({ departure, customer, last }: Unit, behind: Unit): boolean {
    if (departure !== behind.departure || customer !== behind.customer) return false;
    return (
      behind.first === last || behind.first === last + 1 || !!this.problem.departures[departure].anyOrder
    );
  }

  /** A move makes one new pair of neighbours and parts one. The buffer stops and the engine count as neighbours. */
  private movesForNeighbours(rows: Rows): number {
    const { met, begun } = this;
    for (const blocks of met) blocks.fill(0);
    begun.fill(0);
    const lead = rows.length - 1;
    let [right, pairs] = [0, 0];
    for (let rail = 0; rail <= lead; rail++) {
      const row = rows[rail];
      let ahead: Unit | undefined;
      for (let at = 0; at < row.length; at++) {
        const unit = this.kinds[row.charCodeAt(at)];
        const { departure } = unit;
        if (departure === NONE) {
          if (ahead ? !this.mayFollow(ahead, unit) : rail < lead && !this.mayBegin(unit, rail)) pairs++;
        } else if (ahead) {
          pairs++;
          if (
            this.mayFollow(ahead, unit) &&
            (ahead.last === unit.first || met[departure][ahead.last]++ === 0)
          )
            right++;
        } else if (rail < lead) {
          pairs++;
          if (this.mayBegin(unit, rail) && begun[departure]++ === 0) right++;
        }
        ahead = unit;
      }
    }
    // The engine is a wrong neighbour, which an empty one must first become.
    const [joins, partings] = [this.wanted - right, pairs - right];
    if (rows[lead]) return Math.max(joins, partings + 1);
    return joins + partings === 0 ? 0 : Math.max(joins, partings) + 1;
  }
}
