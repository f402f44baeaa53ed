/** The cars that each departure goes without, and why. */
import { carsOf, type CarNumber } from '../../../model/plan.ts';
import type { Miss } from '../../../model/situation.ts';
import { answersTo } from '../../../model/timetable.ts';
import { hasRoomFor } from './loading.ts';
import type { MadeUp, Progress } from './progress.ts';

/** A car that comes after the cut-off is listed only if it was booked on that train. */
export function missesOf(start: Progress, end: Progress): Miss[] {
  const { sidings, cars } = start;
  const comes = new Map(start.expected.flatMap(({ at, cars }) => cars.map((car) => [car, at])));
  const trains = end.madeUp.toSorted((a, b) => a.run.turn - b.run.turn);
  const takers = new Map(trains.flatMap((train) => train.cars.map((car) => [car, train.run])));

  function causeOf(car: CarNumber, { run, passedOver, cars: own }: MadeUp): Miss['cause'] | undefined {
    const taker = takers.get(car);
    if (sidings.claims(car) || (taker && (taker.turn <= run.turn || taker.departure.madeUp)))
      return undefined;
    if ((comes.get(car) ?? -Infinity) > run.cutOff)
      return answersTo(run.departure, cars[car - 1].bookedOn ?? '') ? 'arrived-too-late' : undefined;
    if (sidings.fixed.has(car)) return 'out-of-reach';
    if (end.turnedAway.includes(car)) return 'no-rail';
    if (run.departure.madeUp) return 'made-up';
    const { group } = cars[car - 1];
    const lot = group === undefined ? [car] : run.wanted.filter((other) => cars[other - 1].group === group);
    const hasRoom = hasRoomFor(run.departure, carsOf(start, [...own, ...lot]));
    return passedOver.get(car) ?? (hasRoom ? 'too-few-brakes' : 'train-full');
  }

  return trains.flatMap((train, at) =>
    train.run.wanted.flatMap((car) => {
      const cause = causeOf(car, train);
      if (!cause) return [];
      const next = takers.get(car) ?? trains.slice(at + 1).find(({ run }) => run.wanted.includes(car))?.run;
      return { car, departure: train.run.departure.name, cause, ...(next && { next: next.departure.name }) };
    }),
  );
}
