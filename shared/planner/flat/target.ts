/** What a search is to reach on one rail, and on all of them. */
import type { Ranks } from './order.ts';

export interface Target {
  /** `NONE` for a siding. */
  departure: number;
  rail: number;
  /** Its blocks from the far end. Those that groups tie together form one chain. */
  chains: number[][];
  ranks: Ranks;
  penalty: number;
}

/** In the order in which the rails are best dealt with. */
export type Goal = Target[];

export const penaltyOfGoal = (goal: Goal): number => goal.reduce((sum, { penalty }) => sum + penalty, 0);
