/** Union-find: which of the numbers below `size` have been joined. */
export class Parts {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let item = 0; item < size; item++) this.parent[item] = item;
  }

  /** The least item of the part. */
  of(item: number): number {
    const { parent } = this;
    for (; parent[item] !== item; item = parent[item]) parent[item] = parent[parent[item]];
    return item;
  }

  /** Whether the two were apart until now. */
  join(one: number, other: number): boolean {
    const a = this.of(one);
    const b = this.of(other);
    this.parent[Math.max(a, b)] = Math.min(a, b);
    return a !== b;
  }
}
