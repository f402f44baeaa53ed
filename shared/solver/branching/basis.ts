import { type Arcs, straightArcs } from '../circle.ts';
import { Inverse } from './inverse.ts';
import type { Program } from './program.ts';

/** The column of the overload: by how much every row may exceed its limit. */
export const OVERLOAD = -1;
/** The column of a row's slack, which is in the basis only while that row comes or goes. */
const SLACK = -2;

const MAX_ROWS = 2048;

export interface SavedBasis {
  keys: Arcs;
  rows: Int32Array;
  weights: Float64Array;
  columns: Int32Array;
}

/**
 * A simplex basis that holds only what is not obvious. Each destination has a key, the arc that takes whatever share
 * its other arcs leave. The matrix has just the tight rows, and a column for each other arc in use: that arc less
 * its key. So it has some dozens of rows where the program has thousands.
 */
export class Basis {
  readonly keys: Arcs;
  /** How many columns each destination has. */
  readonly ties: Int32Array;
  readonly rows: Int32Array;
  /** The dual solution: a weight for each tight row. */
  readonly weights: Float64Array;
  readonly columns: Int32Array;
  readonly inverse = new Inverse();
  private readonly program: Program;
  /** What the keys leave of each tight row's limit. */
  private readonly room: Float64Array;
  private readonly vector: Float64Array;
  private readonly product: Float64Array;

  constructor(program: Program) {
    const capacity = Math.min(program.circle.n + 2, MAX_ROWS);
    this.program = program;
    this.keys = straightArcs(program.circle);
    this.ties = new Int32Array(program.circle.t);
    this.rows = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
    this.columns = new Int32Array(capacity);
    this.room = new Float64Array(capacity);
    this.vector = new Float64Array(capacity);
    this.product = new Float64Array(capacity);
  }

  get size(): number {
    return this.inverse.size;
  }

  get full(): boolean {
    return this.size === this.rows.length;
  }

  /** The value of each column. The array is good until the basis changes. */
  values(): Float64Array {
    this.inverse.times(this.room, this.product);
    return this.product;
  }

  /** For a destination without columns, whose key does not touch the matrix. */
  setKey(arc: number): void {
    for (let r = 0; r < this.size; r++) this.room[r] -= this.entry(this.rows[r], arc);
    this.keys[this.program.circle.destinationOf[arc]] = arc;
  }

  /** The arc of column c and its destination's key change roles. */
  swapWithKey(c: number): void {
    const { columns, inverse } = this;
    const { destinationOf } = this.program.circle;
    const arc = columns[c];
    const d = destinationOf[arc];
    for (let other = 0; other < this.size; other++)
      if (other !== c && columns[other] >= 0 && destinationOf[columns[other]] === d)
        inverse.addRow(c, other, 1);
    inverse.scaleRow(c, -1);
    columns[c] = this.keys[d];
    this.setKey(arc);
  }

  /** Takes in a row of the program, and returns the column of its slack. */
  addRow(row: number): number {
    const { program, keys, size } = this;
    for (let c = 0; c < size; c++) this.vector[c] = this.entry(row, this.columns[c]);
    this.inverse.grow(this.vector);
    this.rows[size] = row;
    this.weights[size] = 0;
    this.columns[size] = SLACK;
    this.room[size] = program.limit(row);
    for (let d = 0; d < keys.length; d++) this.room[size] -= program.factor(row, keys[d]);
    return size;
  }

  /** Column c leaves, and an arc or the overload takes its place. */
  exchange(c: number, column: number): void {
    this.express(column);
    this.replace(c, column);
  }

  /** Column c leaves, and row r is no longer tight. */
  dropRow(c: number, r: number): void {
    for (let i = 0; i < this.size; i++) this.product[i] = this.inverse.at(i, r);
    this.replace(c, SLACK);
    this.inverse.shrink(c, r);
    const last = this.size;
    this.columns[c] = this.columns[last];
    this.rows[r] = this.rows[last];
    this.weights[r] = this.weights[last];
    this.room[r] = this.room[last];
  }

  save(): SavedBasis {
    const { keys, rows, weights, columns, size } = this;
    return {
      keys: keys.slice(),
      rows: rows.slice(0, size),
      weights: weights.slice(0, size),
      columns: columns.slice(0, size),
    };
  }

  /** Builds the inverse anew, which also rids it of rounding errors. */
  restore({ keys, rows, weights, columns }: SavedBasis): void {
    this.inverse.size = 0;
    this.ties.fill(0);
    this.keys.set(keys);
    for (const row of rows) this.addRow(row);
    this.weights.set(weights);
    for (const column of columns) {
      this.express(column);
      this.replace(this.steadiestSlack(), column);
    }
  }

  private steadiestSlack(): number {
    const { columns, product } = this;
    let best = columns.indexOf(SLACK);
    for (let c = best + 1; c < this.size; c++)
      if (columns[c] === SLACK && Math.abs(product[c]) > Math.abs(product[best])) best = c;
    return best;
  }

  private express(column: number): void {
    for (let r = 0; r < this.size; r++) this.vector[r] = this.entry(this.rows[r], column);
    this.inverse.times(this.vector, this.product);
  }

  private replace(c: number, column: number): void {
    const { destinationOf } = this.program.circle;
    this.inverse.replace(c, this.product);
    if (this.columns[c] >= 0) this.ties[destinationOf[this.columns[c]]]--;
    if (column >= 0) this.ties[destinationOf[column]]++;
    this.columns[c] = column;
  }

  private entry(row: number, column: number): number {
    if (column < 0) return column === OVERLOAD ? -1 : 0;
    const { program } = this;
    return program.factor(row, column) - program.factor(row, this.keys[program.circle.destinationOf[column]]);
  }
}
