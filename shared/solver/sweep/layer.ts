/** Four bytes each, and there are two layers. */
const MAX_CELLS = 16_000_000;

/**
 * The states at one gap, as rows of whole numbers. The first `keyLength` of a row say what state it is,
 * and the next is its cost. Of equal states only the cheapest is kept.
 */
export class Layer {
  cells = new Int32Array(0);
  count = 0;
  /** Whether a state was lost for lack of memory. */
  overflowed = false;
  private readonly keyLength: number;
  private readonly stride: number;
  /** A hash table of row numbers, from 1. */
  private table = new Int32Array(0);
  private mask = 0;

  constructor(keyLength: number, stride: number) {
    this.keyLength = keyLength;
    this.stride = stride;
  }

  /** Empties the layer and makes room for this many states, as far as memory allows. */
  reset(expected: number): void {
    const cells = Math.min(expected * this.stride, MAX_CELLS);
    if (cells > this.cells.length) this.cells = new Int32Array(Math.min(2 * cells, MAX_CELLS));
    const slots = 2 << (32 - Math.clz32(cells / this.stride));
    if (slots > this.table.length) this.table = new Int32Array(slots);
    else this.table.fill(0, 0, slots);
    this.mask = slots - 1;
    this.count = 0;
  }

  read(index: number, row: Int32Array): void {
    for (let i = 0, at = index * this.stride; i < row.length; i++) row[i] = this.cells[at + i];
  }

  add(row: Int32Array): void {
    const { cells, table, keyLength, stride } = this;
    const slot = this.slotOf(row);
    if (table[slot] === 0) {
      this.overflowed ||= (this.count + 1) * stride > cells.length;
      if (this.overflowed) return;
      table[slot] = ++this.count;
    } else if (cells[(table[slot] - 1) * stride + keyLength] <= row[keyLength]) return;
    for (let i = 0, at = (table[slot] - 1) * stride; i < stride; i++) cells[at + i] = row[i];
  }

  /** The slot that holds this state, or else the free one where it belongs. */
  private slotOf(row: Int32Array): number {
    const { cells, table, keyLength, stride, mask } = this;
    let hash = 0;
    for (let i = 0; i < keyLength; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ row[i], 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      if (table[slot] === 0) return slot;
      let same = 0;
      while (same < keyLength && cells[(table[slot] - 1) * stride + same] === row[same]) same++;
      if (same === keyLength) return slot;
    }
  }
}
