/** The inverse of a small square matrix, kept up to date as the matrix grows, shrinks and changes columns. */
export class Inverse {
  size = 0;
  private stride = 16;
  /** Row c of the inverse belongs to column c of the matrix. */
  private cells = new Float64Array(this.stride ** 2);

  /** Writes inverse · vector to `product`. */
  times(vector: Float64Array, product: Float64Array): void {
    const { size, stride, cells } = this;
    for (let c = 0; c < size; c++) {
      let sum = 0;
      for (let r = 0, at = c * stride; r < size; r++) sum += cells[at + r] * vector[r];
      product[c] = sum;
    }
  }

  at(c: number, r: number): number {
    return this.cells[c * this.stride + r];
  }

  squaredLength(c: number): number {
    const { size, stride, cells } = this;
    let sum = 0;
    for (let at = c * stride; at < c * stride + size; at++) sum += cells[at] * cells[at];
    return sum;
  }

  /** The matrix gains this last row, and a last column that is zero but for a 1 in it. */
  grow(row: Float64Array): void {
    if (this.size === this.stride) this.widen();
    const { stride, cells } = this;
    const last = this.size++;
    cells.fill(0, last * stride, last * stride + last);
    for (let c = 0; c < last; c++) {
      cells[c * stride + last] = 0;
      this.addRow(last, c, -row[c]);
    }
    cells[last * stride + last] = 1;
  }

  /** The matrix loses column c, which is zero but for row r, and that row. The last ones take their places. */
  shrink(c: number, r: number): void {
    const { stride, cells } = this;
    const last = --this.size;
    cells.copyWithin(c * stride, last * stride, last * stride + last + 1);
    for (let i = 0; i < last; i++) cells[i * stride + r] = cells[i * stride + last];
  }

  /** Column c of the matrix is replaced by one whose product with the inverse is `product`. */
  replace(c: number, product: Float64Array): void {
    this.scaleRow(c, 1 / product[c]);
    for (let i = 0; i < this.size; i++) if (i !== c) this.addRow(i, c, -product[i]);
  }

  scaleRow(c: number, factor: number): void {
    const { size, stride, cells } = this;
    for (let at = c * stride; at < c * stride + size; at++) cells[at] *= factor;
  }

  addRow(to: number, from: number, factor: number): void {
    if (Math.abs(factor) < 1e-13) return;
    const { size, stride, cells } = this;
    for (let r = 0, a = to * stride, b = from * stride; r < size; r++) cells[a + r] += factor * cells[b + r];
  }

  private widen(): void {
    const { size, stride, cells } = this;
    this.stride *= 2;
    this.cells = new Float64Array(this.stride ** 2);
    for (let c = 0; c < size; c++)
      this.cells.set(cells.subarray(c * stride, c * stride + size), c * this.stride);
  }
}
