/** What the destination in a slot is doing. After its gap it no longer matters, just as if the slot were empty. */
export const NOTHING = 0;
export const BEFORE_GAP = 1;
export const STRAIGHT = 2;
export const IN_GAP = 3;

/** Parts are numbered from the seam's. A gap that no edge touches is in none. */
const SEAM = 0;
const NO_PART = -1;

/**
 * One state of the sweep: the paper's boundary configuration, and for the repair which loose ends are connected.
 *
 * Its row has a cell a slot, with the role in the low two bits and above them the part that the arc's loose end
 * is in. Then come the part of the gap at hand, the number of splits, and the split arcs that have been chosen.
 */
export class Boundary {
  readonly row: Int32Array;
  readonly keyLength: number;
  private readonly width: number;
  private readonly renamed: Int32Array;

  constructor(width: number, maxSplits: number) {
    this.width = width;
    this.keyLength = width + 1;
    this.row = new Int32Array(width + 2 + maxSplits);
    this.renamed = new Int32Array(width + 3);
  }

  get splits(): number {
    return this.row[this.keyLength];
  }

  /** No split arc starts at car 0, so 0 marks the end of the list. */
  splitArcs(): Int32Array {
    return this.row.subarray(this.keyLength + 1).filter((arc) => arc > 0);
  }

  role(slot: number): number {
    return this.row[slot] & 3;
  }

  /** The load less the number of splits in the whole train. */
  netLoad(): number {
    let load = 0;
    for (let slot = 0; slot < this.width; slot++)
      load += Number(this.role(slot) === STRAIGHT) - Number(this.role(slot) === IN_GAP);
    return load;
  }

  split(slot: number): void {
    this.row[slot] = BEFORE_GAP;
    this.row[this.keyLength]++;
  }

  /** An edge leaves the gap at hand: a straight arc starts, or a split one ends and its destination's gap begins. */
  open(slot: number, role: typeof STRAIGHT | typeof IN_GAP): void {
    const { row, width } = this;
    if (row[width] === NO_PART) row[width] = width + 2;
    row[slot] = role | (row[width] << 2);
  }

  /** The slot's edge arrives at the gap at hand, which joins their parts. */
  close(slot: number): void {
    const { row, width } = this;
    const part = row[slot] >> 2;
    const here = row[width] === NO_PART ? part : row[width];
    const kept = Math.min(part, here);
    const lost = Math.max(part, here);
    row[slot] = NOTHING;
    row[width] = kept;
    for (let other = 0; other < width; other++)
      if (row[other] >> 2 === lost) row[other] = this.role(other) | (kept << 2);
  }

  recordSplit(arc: number): void {
    this.row[this.row.indexOf(0, this.keyLength + 1)] = arc;
  }

  /** Passes a car with no idle edge. False if that leaves a part behind that can never reach the seam. */
  detach(): boolean {
    const { row, width } = this;
    const part = row[width];
    row[width] = NO_PART;
    if (part === SEAM || part === NO_PART) return true;
    for (let slot = 0; slot < width; slot++) if (row[slot] >> 2 === part) return true;
    return false;
  }

  /** Numbers the parts in the order they appear, so that equal states have equal rows. */
  normalise(): void {
    const { row, width, renamed } = this;
    for (let part = 0; part < renamed.length; part++) renamed[part] = SEAM;
    let parts = 0;
    for (let slot = 0; slot < width; slot++) {
      const part = row[slot] >> 2;
      if (part !== SEAM) row[slot] = this.role(slot) | ((renamed[part] ||= ++parts) << 2);
    }
    if (row[width] > SEAM) row[width] = renamed[row[width]] || parts + 1;
  }
}
