/** Work that a search may do. It is counted, not timed, so a slow PC finds the same plan as a fast one. */
export class Budget {
  readonly work: number;
  private readonly deadline: number;
  private used = 0;

  /** `deadline` is on the clock of `performance.now()`, and only ever cuts a search short. */
  constructor(work: number, deadline: number) {
    this.work = work;
    this.deadline = deadline;
  }

  get isLate(): boolean {
    return performance.now() >= this.deadline;
  }

  get timeLeftMs(): number {
    return Math.max(0, this.deadline - performance.now());
  }

  get workLeft(): number {
    return Math.max(0, this.work - this.used);
  }

  get isSpent(): boolean {
    return this.used >= this.work || this.isLate;
  }

  /** From 0 at the start to 1 when the work is used up. */
  get progress(): number {
    return Math.min(1, this.used / this.work);
  }

  /** False once the work is used up or the deadline has come. It reads the clock, so spend in lumps. */
  spend(work: number): boolean {
    this.used += work;
    return !this.isSpent;
  }

  /** Another budget, with the same deadline. */
  of(work: number): Budget {
    return new Budget(work, this.deadline);
  }

  /** Another budget, of so many times this one's work. */
  times(factor: number): Budget {
    return this.of(this.work * factor);
  }
}
