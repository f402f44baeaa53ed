const STEP_MS = 1100;

/** Which task is being looked at. Looking ticks nothing. */
export class Player {
  /** The index of the task shown, or `end` for the finished train. */
  at = $state(0);
  readonly end: number;
  #timer = $state.raw<ReturnType<typeof setInterval>>();

  constructor(at: number, end: number) {
    this.at = at;
    this.end = end;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  jump(to: number): void {
    this.pause();
    this.at = Math.max(0, Math.min(this.end, to));
  }

  toggle(): void {
    if (this.playing) return this.pause();
    this.at = this.at === this.end ? 0 : this.at + 1;
    this.#timer = setInterval(() => (this.at < this.end ? this.at++ : this.pause()), STEP_MS);
  }

  pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
