import type { ShiftArrival } from '../../../shared/model/shift.ts';
import type { Entry } from '../queue.ts';

/** The rail on which the open work expects an arrival. */
export const plannedRailOf = (arrival: ShiftArrival | undefined, open: Entry[]): string | undefined =>
  open
    .flatMap(({ step }) => step.awaits ?? [])
    .find(({ does, cars }) => does === 'arrive' && cars.some((car) => arrival?.cars.includes(car)))?.rail;
