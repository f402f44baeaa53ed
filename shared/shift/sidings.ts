/** What a flat yard's work means for each of its customers. */
import type { CarNumber } from '../model/plan.ts';
import type { QueuedStep, Work } from '../model/shift.ts';
import type { Yard } from '../model/yard.ts';

export interface SidingWork {
  rail: string;
  customer: string;
  steps: QueuedStep[];
  spotted: CarNumber[];
  pulled: CarNumber[];
  /** They are in the way, and go back afterwards. */
  putBack: CarNumber[];
}

/** For the sidings that a piece of work goes to, in the order in which it first does. */
export function workBySiding({ steps }: Work, yard: Yard): SidingWork[] {
  const onRails = Map.groupBy(steps, (step) => ('rail' in step ? step.rail : ''));
  return [...onRails].flatMap(([rail, own]) => {
    const customer = yard.rails.find(({ name }) => name === rail)?.customer;
    if (customer === undefined) return [];
    const cars = [...new Set(own.flatMap((step) => step.cars))];
    const thatAre = (first: QueuedStep['do'], last: QueuedStep['do']): CarNumber[] =>
      cars.filter((car) => {
        const moves = own.filter((step) => step.cars.includes(car));
        return moves[0].do === first && moves[moves.length - 1].do === last;
      });
    return {
      rail,
      customer,
      steps: own,
      spotted: thatAre('cut', 'cut'),
      pulled: thatAre('pull', 'pull'),
      putBack: thatAre('pull', 'cut'),
    };
  });
}
