/** Where the units stand after some moves. Once the departures are made up, it is a solution. */
import type { Move } from '../../model/move.ts';
import { HOME, type Problem, secondsHome, secondsOf } from './problem.ts';
import { sizeOfAll, type Unit, type Units } from './units.ts';

/** A move of the search. It pulls so many units, or cuts them if the number is negative. */
export interface Transfer {
  rail: number;
  units: number;
}

const carCount = (units: Unit[]): number => units.reduce((count, { cars }) => count + cars.length, 0);

export class Layout {
  readonly problem: Problem;
  /** Each from the far end. A row is replaced, never changed, so that copies can share it. */
  readonly rails: Unit[][];
  /** The next to be cut first. */
  lead: Unit[] = [];
  /** The rail on which the engine last worked. */
  place = HOME;
  private spent = 0;
  private made: (Transfer & { moved: Unit[] })[] = [];

  private constructor(problem: Problem, rails: Unit[][]) {
    this.problem = problem;
    this.rails = rails;
  }

  static atStart(problem: Problem, { rows }: Units): Layout {
    const unitsAt = (kind: string, name: string): Unit[] =>
      problem.rows.flatMap(({ place }, row) => (place.kind === kind && place.name === name ? rows[row] : []));
    const rails = problem.rails.map(({ name }) => unitsAt('rail', name));
    return Object.assign(new Layout(problem, rails), { lead: unitsAt('lead', '') });
  }

  get units(): Unit[] {
    return [...this.rails.flat(), ...this.lead];
  }

  get transfers(): readonly Transfer[] {
    return this.made;
  }

  /** Of the moves so far. */
  get secondsSpent(): number {
    return this.spent;
  }

  /** With the engine's way home. */
  get seconds(): number {
    return this.spent + secondsHome(this.problem, this.place);
  }

  get moves(): Move[] {
    return this.made.map(({ rail, units, moved }) => ({
      do: units > 0 ? 'pull' : 'cut',
      rail: this.problem.rails[rail].name,
      cars: moved.flatMap(({ cars }) => cars),
    }));
  }

  /** A copy, which has also made these moves. */
  after(transfers: readonly Transfer[] = []): Layout {
    const { problem, rails, lead, place, spent, made } = this;
    const copy = new Layout(problem, [...rails]);
    Object.assign(copy, { lead, place, spent, made: [...made] });
    for (const transfer of transfers) copy.perform(transfer);
    return copy;
  }

  /** How many units the engine can pull from a rail now. */
  mostToPull(rail: number): number {
    if (!this.problem.rails[rail].reachable) return 0;
    const row = this.rails[rail];
    let room = this.problem.leadCapacity - sizeOfAll(this.lead);
    let units = 0;
    while (units < row.length && (room -= row[row.length - 1 - units].size) >= 0) units++;
    return units;
  }

  /** How many units the engine can cut onto a rail now. */
  mostToCut(rail: number): number {
    let room = this.problem.rails[rail].capacity - sizeOfAll(this.rails[rail]);
    const barred = this.lead.findIndex(({ size, admitted }) => !admitted[rail] || (room -= size) < 0);
    return barred < 0 ? this.lead.length : barred;
  }

  perform({ rail, units }: Transfer): void {
    const [row, held] = [this.rails[rail], this.lead];
    const moved = units > 0 ? row.slice(-units) : held.slice(0, -units).map(({ afterCut }) => afterCut);
    this.rails[rail] = units > 0 ? row.slice(0, -units) : [...row, ...moved];
    this.lead = units > 0 ? [...moved, ...held] : held.slice(-units);
    this.spent += secondsOf(this.problem, rail, this.place, carCount(held) + carCount(this.lead));
    this.place = rail;
    this.made.push({ rail, units, moved });
  }
}
