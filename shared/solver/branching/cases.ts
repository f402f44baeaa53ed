import type { Basis, SavedBasis } from './basis.ts';
import type { Program } from './program.ts';

/** Four bytes each, mostly the saved keys. */
const MAX_CELLS = 16_000_000;

interface Fork {
  destination: number;
  /** The destination's arcs before the fork. */
  low: number;
  high: number;
  /** The half that has yet to be tried, and the basis to go on from. */
  untried?: { low: number; high: number; basis: SavedBasis };
}

/** The path through the tree of cases, depth first. Each fork divides one destination's arcs in two. */
export class Cases {
  private readonly program: Program;
  private readonly basis: Basis;
  private readonly path: Fork[] = [];

  constructor(program: Program, basis: Basis) {
    this.program = program;
    this.basis = basis;
  }

  get atRoot(): boolean {
    return this.path.length === 0;
  }

  get full(): boolean {
    return this.path.length * (this.program.circle.t + 4 * this.basis.size) > MAX_CELLS;
  }

  /** Parts two allowed arcs of one destination, and enters the half with the favourite. */
  fork(favourite: number, other: number): void {
    const { cars, destinationOf } = this.program.circle;
    const destination = destinationOf[favourite];
    const low = this.program.low[destination];
    const high = this.program.high[destination];
    const middle = (cars.indexOf(favourite, low) + cars.indexOf(other, low) + 1) >> 1;
    const halves = [
      { low, high: middle },
      { low: middle, high },
    ];
    const [first, second] = favourite < other ? halves : halves.reverse();
    this.path.push({ destination, low, high, untried: { ...second, basis: this.basis.save() } });
    this.allow(destination, first);
  }

  /** Moves on to the next case. False if all have been tried. */
  next(): boolean {
    for (let fork = this.path.pop(); fork; fork = this.path.pop()) {
      const { untried, ...tried } = fork;
      this.allow(fork.destination, untried ?? tried);
      if (!untried) continue;
      this.path.push(tried);
      this.basis.restore(untried.basis);
      return true;
    }
    return false;
  }

  private allow(destination: number, { low, high }: { low: number; high: number }): void {
    this.program.low[destination] = low;
    this.program.high[destination] = high;
  }
}
