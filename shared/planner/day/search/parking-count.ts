/** The number of parking rails is found by trial: each round of allocation says which way to go. */

/** Their share of the rails: at first, and at most. */
const FIRST_SHARE = 0.1;
const MOST_SHARE = 0.25;

export class ParkingCount {
  count: number;
  private readonly step: number;
  private readonly most: number;
  private before?: { count: number; energy: number };

  constructor(rails: number) {
    this.count = Math.round(rails * FIRST_SHARE);
    this.step = Math.ceil(rails / 50);
    this.most = Math.min(rails - 1, Math.ceil(rails * MOST_SHARE));
  }

  /** Fewer if the decoder could work an allocation much as estimated, and otherwise more. */
  adjust(energy: number, isWorkable: boolean): void {
    const { count, before, step } = this;
    // More do not help where all rails together are too few. An estimate with none is too low to compare.
    const wasInVain = before && before.count > 0 && count > before.count && energy > before.energy;
    this.before = { count, energy };
    this.count = isWorkable || wasInVain ? Math.max(0, count - step) : Math.min(this.most, count + step);
  }
}
