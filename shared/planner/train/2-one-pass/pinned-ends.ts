/**
 * Puts a train with pinned ends to the solver, which knows no pins. The circle is opened where the pinned front
 * ends. The stretch of the last turn that the pinned rear needs is filled by a made-up destination; that ends
 * at the seam, so the solver's closed walk can be turned to put it last.
 */
import { solve, type SolveOptions } from '../../../solver/solve.ts';
import { finish, type Circle, setOutBy, START } from './circle.ts';

const FILLER = -1;

/** What the solver found. With `isOpen`, it ran out of work before the proof. */
export interface Solved {
  order: number[];
  fewestTurns: number;
  isOpen: boolean;
}

/** For a train whose movable chains are all of one tier. */
export function solveBetweenPins(circle: Circle, order: number[], limits: SolveOptions): Solved {
  const { size, chains, movable } = circle;
  const loose = new Set(movable);
  const first = order.findIndex((chain) => loose.has(chain));
  const [front, rear] = [order.slice(0, first), order.slice(first + movable.length)];
  const partsOf = (some: number[]): number[][] => some.flatMap((chain) => chains[chain]);
  const from = partsOf(front).reduce((place, part) => finish(size, part, place), START);
  const until = partsOf(rear).reduceRight((place, part) => setOutBy(size, part, place), size - 1);
  const onTurn = (distance: number): number => ((distance % size) + size) % size;
  const lastTurn = onTurn(until - from);

  // The parts of a chain count as destinations of their own, which can only lower the bound.
  const chainOf = movable.flatMap((chain) => chains[chain].map(() => chain));
  const train = partsOf(movable)
    .flatMap((spots, part) => spots.map((spot) => ({ part, offset: onTurn(spot - from - 1) })))
    .sort((a, b) => a.offset - b.offset)
    .flatMap(({ part, offset }) => (offset < lastTurn ? part : [FILLER, part]))
    .concat(FILLER);
  const { railOf, lowerBound, stopped } = solve(train, limits);

  const parts = [...new Set([...train.keys()].sort((a, b) => railOf[a] - railOf[b]).map((i) => train[i]))];
  const last = parts.indexOf(FILLER);
  const middle = new Set([...parts.slice(last + 1), ...parts.slice(0, last)].map((part) => chainOf[part]));
  return {
    order: [...front, ...middle, ...rear],
    fewestTurns: lowerBound + (from + lastTurn - until) / size,
    isOpen: stopped === 'work',
  };
}
