/** What the search varies. The decoder turns any encoding into moves that can be made. */
import { NONE, type Problem } from '../problem/problem.ts';

/** A row of pulls that is made whether or not a departure needs it. */
export interface FixedPull {
  at: number;
  /** Each rail is pulled down to the deepest of `units`, or whole. */
  rails: { rail: number; units?: Set<number> }[];
}

/** Cars of one block that are to leave from one rail. */
export interface Piece {
  block: number;
  rail: number;
  /** When it first needs the rail. */
  from: number;
  /** For its cars, these take the place of the block's times. */
  openAt: number;
  pullAt: number;
  /** Where its cars are parked, or `NONE` if that is left to the decoder. */
  parkOn: number;
}

/** Rails given out ahead of time. A unit joins its piece once the pieces ahead are complete, and is parked until then. */
export interface Allocation {
  pieces: Piece[];
  /** For each unit its piece, and for each rail its pieces from the far end. */
  pieceOf: Int32Array;
  onRail: number[][];
}

/** The pieces are by rail, and on each from the far end. */
export function allocationOf(
  pieces: (Piece & { units: number[] })[],
  { units, capacity }: Problem,
): Allocation {
  const pieceOf = new Int32Array(units.length).fill(NONE);
  const onRail = capacity.map((): number[] => []);
  pieces.forEach((piece, index) => {
    for (const unit of piece.units) pieceOf[unit] = index;
    onRail[piece.rail].push(index);
  });
  return { pieces, pieceOf, onRail };
}

/** What the choice of a rail weighs, each in re-humped cars. */
export const WEIGHTS = {
  /** Parking the cars of an open block: at all, and for each car that is yet to come. */
  park: 3,
  parkEach: 0.5,
  /** Closing a rail to a block that is not complete: at all, and for each of its cars that is parked. */
  close: 3,
  closeParked: 0.5,
  /** Beginning to park on a rail, and the share of `close` that counts then. */
  stack: 8,
  stackClose: 0.7,
  /** Parking on cars that are pulled later, sooner, or before the block is open. */
  onLater: 3,
  onSooner: 1,
  onTooSoon: 10,
  /** Each car of a block for which the rail will have no room. */
  overflow: 0.2,
  /** Standing in the way of a piece. */
  displace: 40,
};
export type Weights = typeof WEIGHTS;

/** Arrays are shared between encodings, so they are copied before a change. */
export interface Encoding {
  /** For each arrival, when it is humped if the hump is free. Fractions order the passes of one minute. */
  humpAt: Float64Array;
  /** For each unit, the block in which it is to leave. */
  target: Int32Array;
  /** The blocks by departure, and in each from the front. */
  order: Int32Array;
  /** For each block: from when it takes a rail, from when others may stand behind it, and when its parked cars are pulled. */
  openAt: Int32Array;
  closeAt: Int32Array;
  pullAt: Int32Array;
  /** For each block, the rail that it prefers. */
  favourite: Int32Array;
  /** For the first cut of each unit, then for the second, and so on: the rail that it goes to if there is room. */
  wishes: Int32Array[];
  /** In the order of time. */
  pulls: FixedPull[];
  weights: Weights;
  allocation?: Allocation;
}

/** The work that the crews already have. What it does not name is `NONE`. */
export interface Released extends Pick<Encoding, 'humpAt' | 'target' | 'wishes' | 'pulls'> {
  /** For each unit, the number of the move that was to couple it. */
  coupledAs: Int32Array;
  /** For each departure, the units that it was to take, from the front. */
  trains: number[][];
  /** For each unit, when it was last to be cut. */
  lastCutAt: Int32Array;
}

/** The rail of a unit's last cut. */
export const lastWish = ({ wishes }: Pick<Encoding, 'wishes'>, unit: number): number =>
  wishes.findLast((rails) => rails[unit] !== NONE)?.[unit] ?? NONE;
