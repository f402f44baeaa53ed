/** A binary heap of indices into `priorities`, least first. It holds each at most once, and never allocates. */
export class Heap {
  private readonly priorities: Float64Array;
  private readonly items: Int32Array;
  private size = 0;

  constructor(priorities: Float64Array) {
    this.priorities = priorities;
    this.items = new Int32Array(priorities.length);
  }

  clear(): void {
    this.size = 0;
  }

  push(item: number): void {
    const { items, priorities } = this;
    let at = this.size++;
    for (; at > 0 && priorities[item] < priorities[items[(at - 1) >> 1]]; at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  /** −1 if there is none. */
  pop(): number {
    if (this.size === 0) return -1;
    const { items, priorities } = this;
    const least = items[0];
    const item = items[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && priorities[items[child + 1]] < priorities[items[child]]) child++;
      if (priorities[item] <= priorities[items[child]]) break;
      items[at] = items[child];
    }
    items[at] = item;
    return least;
  }
}
