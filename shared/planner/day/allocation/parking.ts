import type { Problem } from '../problem/problem.ts';

const SLOT_MINUTES = 32;
/** In re-humped cars, for one car and minute. Even with room to spare, a parked car may be pulled before its time. */
const LEAST_PRICE = 1 / 1000;
const MOST_PRICE = 1 / 60;
/** Cars for different pulls cannot fill the rails to the brim. */
const FILLED = 0.7;

/** Cars that wait on a rail for a pull. */
export interface Stay {
  from: number;
  until: number;
  metres: number;
}

/** The price of parking, which rises at the times when more cars are parked than the rails kept for that hold. */
export class ParkingPrices {
  private readonly prices: Float64Array;
  private readonly sums: Float64Array;

  constructor({ end }: Problem) {
    this.prices = new Float64Array(Math.ceil(end / SLOT_MINUTES) + 1).fill(LEAST_PRICE);
    this.sums = new Float64Array(this.prices.length);
    this.addUp();
  }

  /** What a car would have paid from the start of the day. */
  upTo(minute: number): number {
    return this.sums[this.slotOf(minute)];
  }

  adjust(stays: Stay[], roomM: number): void {
    const change = new Float64Array(this.prices.length);
    for (const { from, until, metres } of stays) {
      change[this.slotOf(from)] += metres;
      change[this.slotOf(until)] -= metres;
    }
    let parkedM = 0;
    change.forEach((metres, slot) => {
      parkedM += metres;
      const factor = Math.min(3, Math.max(0.5, (parkedM / (FILLED * roomM)) ** 3));
      this.prices[slot] = Math.min(MOST_PRICE, Math.max(LEAST_PRICE, this.prices[slot] * factor));
    });
    this.addUp();
  }

  private slotOf(minute: number): number {
    return Math.min(this.sums.length - 1, (minute / SLOT_MINUTES) | 0);
  }

  private addUp(): void {
    for (let slot = 1; slot < this.sums.length; slot++)
      this.sums[slot] = this.sums[slot - 1] + SLOT_MINUTES * this.prices[slot - 1];
  }
}
