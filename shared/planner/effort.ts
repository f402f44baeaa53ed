/** Work that one search may do. It is counted, not timed, so that a run that finishes is repeatable. */
export class Budget {
  private left: number;
  private readonly deadline: number;

  constructor(work: number, deadline: number) {
    this.left = work;
    this.deadline = deadline;
  }

  get spent(): boolean {
    return this.left <= 0;
  }

  /** False once the work is used up or the time limit has come. */
  spend(work: number): boolean {
    this.left = performance.now() < this.deadline ? this.left - work : 0;
    return !this.spent;
  }
}

/** How hard to search: each search gets `share` of its usual work. */
export class Effort {
  readonly share: number;
  private readonly deadline: number;

  constructor(share: number, deadline: number) {
    this.share = share;
    this.deadline = deadline;
  }

  get timeLeftMs(): number {
    return Math.max(0, this.deadline - performance.now());
  }

  get late(): boolean {
    return this.timeLeftMs === 0;
  }

  budget(work: number): Budget {
    return new Budget(this.late ? 0 : work * this.share, this.deadline);
  }

  scaled(factor: number): Effort {
    return new Effort(this.share * factor, this.deadline);
  }
}

/** A whole number from 0 up to, but without, `limit`. */
export type Random = (limit: number) => number;

export function seededRandom(seed = 1): Random {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
